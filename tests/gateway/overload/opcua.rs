//! The OPC UA port, before and after a login.

use std::fs;
use std::net::SocketAddr;

use opcua::types::{ActivateSessionRequest, GetEndpointsRequest, ReadRequest, ReadValueId};
use tokio::io::{AsyncReadExt, AsyncWriteExt};

use super::habits::{Crowd, Habit, connect};
use super::session::{Channel, body, chunk_header, hello};
use super::{MIB, Site};
use crate::support::{Gateway, Hmi};

/// Each way to misbehave on an open channel. A deaf client repeats `request`.
fn habit(index: usize, mut channel: Channel, request: Vec<u8>) -> (&'static str, Habit) {
    let part = [0; 8000];
    match index % 6 {
        0 => ("oversize", Habit::once(chunk_header(b"MSGF", 5 << 20))),
        1 => (
            "trickling",
            Habit::Trickling(channel.chunk(b"MSGF", &part[..200])),
        ),
        2 => (
            "half a chunk",
            Habit::once(&channel.chunk(b"MSGF", &part)[..100]),
        ),
        3 => ("half a request", Habit::once(channel.chunk(b"MSGC", &part))),
        4 => {
            let more = move || channel.chunk(b"MSGC", &part);
            ("endless", Habit::Endless(Box::new(more)))
        }
        _ => {
            let again = move || channel.chunk(b"MSGF", &request);
            ("deaf", Habit::Deaf(Box::new(again)))
        }
    }
}

/// Where the library listens behind the relay: the gateway's one port that its log does not name.
fn inner_address(gateway: &Gateway) -> SocketAddr {
    const LISTENING: &str = "0A";
    let process = format!("/proc/{}", gateway.process.id());
    let files = fs::read_dir(format!("{process}/fd")).unwrap().flatten();
    let files = Vec::from_iter(files.flat_map(|file| fs::read_link(file.path())));
    let named = [
        gateway.opcua_address(),
        gateway.modbus_address(),
        gateway.http_address(),
    ];
    let table = fs::read_to_string(format!("{process}/net/tcp")).unwrap();
    let mut listeners = table.lines().filter_map(|row| {
        let row = Vec::from_iter(row.split_whitespace());
        let port = u16::from_str_radix(row[1].split_once(':')?.1, 16).ok()?;
        let is_its_own = files.contains(&format!("socket:[{}]", row[9]).into());
        (is_its_own && row[3] == LISTENING).then(|| SocketAddr::from(([127, 0, 0, 1], port)))
    });
    listeners.find(|address| !named.contains(address)).unwrap()
}

#[tokio::test]
async fn each_bad_stranger_is_dropped() {
    let mut site = Site::start(64 * MIB, |setup| setup).await;
    let (address, mut crowd) = (site.gateway.opcua_address(), Crowd::default());
    let request = body(GetEndpointsRequest {
        endpoint_url: format!("opc.tcp://{address}").into(),
        ..Default::default()
    });
    for _ in 0..4 {
        for (kind, habit) in [
            ("silent", Habit::once([])),
            (
                "oversize hello",
                Habit::once(chunk_header(b"HELF", 1 << 30)),
            ),
            ("trickling hello", Habit::Trickling(hello(address))),
            ("only a hello", Habit::once(hello(address))),
        ] {
            crowd.add(kind, connect(address).await, habit);
        }
    }
    let inner = inner_address(&site.gateway);
    for (kind, habit) in [
        ("inner, silent", Habit::once([])),
        (
            "inner, oversize",
            Habit::once(chunk_header(b"HELF", 1 << 30)),
        ),
        ("inner, trickling", Habit::Trickling(hello(address))),
    ] {
        crowd.add(kind, connect(inner).await, habit);
    }
    for index in 0..24 {
        let (stream, channel) = Channel::open(address).await;
        let (kind, habit) = habit(index, channel, request.clone());
        crowd.add(kind, stream, habit);
    }
    let _newcomer = site.gateway.hmi().await;
    site.works_during(crowd.until_dropped()).await;
}

#[tokio::test]
async fn an_argument_that_claims_two_billion_dimensions_takes_no_memory() {
    // The id of its encoding, and 15 bytes: no name or type, the rank, no dimensions, no description.
    const ARGUMENT: &[u8] = b"\x01\0\x2A\x01\x01\x0F\0\0\0\0\0\0\0\0\0\xFF\xFF\xFF\x7F\0\0\0\0\0";
    const NO_STRUCTURE: [u8; 3] = [0; 3];
    let site = Site::start(64 * MIB, |setup| setup).await;
    let (mut stream, mut channel) = Channel::open(site.gateway.opcua_address()).await;
    let mut request = body(ActivateSessionRequest::default());
    // The user's token comes last but for a signature of two null strings.
    let token = request.len() - 8 - NO_STRUCTURE.len();
    let replaced = request.splice(token..token + 3, ARGUMENT.iter().copied());
    assert!(replaced.eq(NO_STRUCTURE));
    let chunk = channel.chunk(b"MSGF", &request);
    stream.write_all(&chunk).await.unwrap();
    let mut answer = [0; 4];
    stream.read_exact(&mut answer).await.unwrap();
    assert_eq!(&answer, b"MSGF");
}

#[tokio::test]
async fn each_bad_client_is_dropped_after_its_login() {
    let mut site = Site::start(128 * MIB, |setup| setup).await;
    let (address, mut crowd) = (site.gateway.opcua_address(), Crowd::default());
    let mut clients = Vec::new();
    for _ in 0..24 {
        clients.push(Channel::log_in(address).await);
    }
    for (index, (stream, channel)) in clients.into_iter().enumerate() {
        let tag = ReadValueId::new_value(Hmi::node("line1.Identification.Model"));
        let request = body(ReadRequest {
            request_header: channel.header.clone(),
            nodes_to_read: Some(vec![tag; 100]),
            ..Default::default()
        });
        let (kind, habit) = habit(index, channel, request);
        crowd.add(kind, stream, habit);
    }
    site.works_during(crowd.until_dropped()).await;
}
