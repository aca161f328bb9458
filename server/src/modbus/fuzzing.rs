//! The fuzz target for Modbus TCP, from the socket's bytes to the printer.
//!
//! The first step picks the size of the pieces, a protocol and a format. The words of each other
//! step arrive together. One that starts with `!` goes as it is, and any other is a unit and a PDU.

use std::net::Ipv4Addr;
use std::sync::Arc;
use std::time::Duration;

use markbridge_core::tag::Role;
use tokio::io::{AsyncReadExt, AsyncWriteExt};

use super::connections::Seat;
use super::ownership::Client;
use super::pdu::EXCEPTION_FLAG;
pub use super::rtu::fuzzing::MODBUS_RTU;
use super::service::Service;
use super::tcp::converse;
use crate::fuzzing::script::{self, Step};
use crate::fuzzing::{Target, in_paused_time};
use crate::printers::testing::Line;
use crate::protocols;

/// Modbus TCP framing, PDUs, the command block and its text.
pub const MODBUS_TCP: Target = Target { run, seeds };

const FORMATS: [&str; 3] = [
    "",
    "word_order = 'low_first'\ntext_order = 'low_first'\ntext_encoding = 'windows-1252'",
    "text_encoding = 'shift_jis'",
];

/// A unit and a PDU for each function.
pub(super) const REQUESTS: [&[u8]; 11] = [
    b"\x01\x01\x00\x00\x00\x05",
    b"\x00\x02\x00\x00\x00\x10",
    b"\xFF\x03\x00\x00\x00\x7D",
    b"\x01\x04\x00\x82\x00\x46",
    b"\x01\x05\x00\x03\xFF\x00",
    b"\x01\x06\x00\xCF\x00\x01",
    b"\x01\x0F\x00\x00\x00\x05\x01\x11",
    b"\x01\x10\x00\xC8\x00\x0B\x16\0\x01\0\x04\0\0\0\x01\0\0\0\0\0\x02\0\0\0\0\0\0L7",
    b"\x01\x16\x00\xC8\x00\xF2\x00\x25",
    b"\x01\x17\x00\x10\x00\x02\x00\xC8\x00\x06\x0C\0\x02\0\x0E\0\0\x01\x90\0\0\0\x01",
    b"\x01\x2B\x0E\x01\x00",
];

fn run(input: &[u8]) {
    let (mut scene, steps) = script::read(input);
    let bursts = steps
        .into_iter()
        .map(|step| step.flat_map(framed).collect());
    let bursts: Vec<Vec<u8>> = bursts.collect();
    let mut output = Vec::new();
    in_paused_time(async {
        let (near, far) = tokio::io::duplex(8192 - scene.index(8192));
        let line = Line::start(scene.pick(protocols::ALL).name, scene.pick(&FORMATS)).await;
        let (service, printers) = (Service::default(), [Arc::clone(&line.printer)]);
        let shown = service.show(&printers, true, &line.tasks).await;
        shown.expect("a printer with a unit");
        let (client, seat) = (
            Client::connect(Ipv4Addr::LOCALHOST.into(), Role::Write),
            Seat::default(),
        );
        let (mut reader, mut writer) = tokio::io::split(near);
        let send = async {
            for burst in &bursts {
                writer.write_all(burst).await?;
                // Lets a command run.
                tokio::time::sleep(Duration::from_millis(5)).await;
            }
            writer.shutdown().await
        };
        let serve = converse(far, &service, &client, &seat);
        let _either_may_fail = tokio::join!(send, serve, reader.read_to_end(&mut output));
    });

    // Each request before the first bad header has one answer, in order.
    let input = bursts.concat();
    let (mut requests, mut answers) = (&input[..], &output[..]);
    while let Some(request) = take_frame(&mut requests, 266) {
        let answer = take_frame(&mut answers, 254).expect("an answer");
        assert_eq!((&answer[..4], answer[6]), (&request[..4], request[6]));
        let is_exception = answer[7] == request[7] | EXCEPTION_FLAG && answer.len() == 9;
        assert!(is_exception || answer[7] == request[7]);
    }
    assert_eq!(answers, b"");
}

fn framed(word: Vec<u8>) -> Vec<u8> {
    match word.strip_prefix(b"!") {
        Some(bytes) => bytes.into(),
        None => [b"MB\0\0", &(word.len() as u16).to_be_bytes()[..], &word].concat(),
    }
}

/// The next frame, if its header is sound and counts at most `limit` bytes.
fn take_frame<'a>(stream: &mut &'a [u8], limit: u16) -> Option<&'a [u8]> {
    let &[_, _, 0, 0, high, low] = stream.first_chunk()? else {
        return None;
    };
    let length = Some(u16::from_be_bytes([high, low])).filter(|it| (2..=limit).contains(it))?;
    stream.split_off(..6 + usize::from(length))
}

fn seeds() -> Vec<Vec<u8>> {
    let seed = |(index, request): (usize, &[u8])| {
        let scene = Step::default()
            .with("0")
            .with_number(index)
            .with_number(index);
        let after = Step::default().with(b"!MB\0\0\0\x06\x01\x03\0\0\0\x7D");
        script::write([scene, Step::default().with(request), after])
    };
    REQUESTS.into_iter().enumerate().map(seed).collect()
}
