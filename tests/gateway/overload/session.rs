//! An OPC UA client on a bare socket, without security, which can go on to misbehave.

use std::net::SocketAddr;

use opcua::core::comms::tcp_types::HelloMessage;
use opcua::core::{Message, RequestMessage};
use opcua::types::{
    ActivateSessionRequest, ActivateSessionResponse, BinaryDecodable, BinaryEncodable,
    ContextOwned, CreateSessionRequest, CreateSessionResponse, MessageSecurityMode, NodeId,
    OpenSecureChannelRequest, OpenSecureChannelResponse, RequestHeader, SimpleBinaryEncodable,
};
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::TcpStream;

use super::habits::connect;
use crate::support::in_time;

/// The largest chunk that the gateway offers to take.
pub const CHUNK: usize = 65_535;

const NO_SECURITY: &[u8] = b"http://opcfoundation.org/UA/SecurityPolicy#None";

pub fn hello(address: SocketAddr) -> Vec<u8> {
    let hello = HelloMessage::new(&format!("opc.tcp://{address}"), CHUNK, CHUNK, 0, 0);
    SimpleBinaryEncodable::encode_to_vec(&hello)
}

/// The start of a chunk that claims `size` bytes.
pub fn chunk_header(kind: &[u8; 4], size: usize) -> Vec<u8> {
    [*kind, (size as u32).to_le_bytes()].concat()
}

/// A request as a chunk carries it.
pub fn body(request: impl Into<RequestMessage>) -> Vec<u8> {
    let (request, context) = (request.into(), ContextOwned::default());
    let id = request.type_id().encode_to_vec(&context.context());
    [id, request.encode_to_vec(&context.context())].concat()
}

/// What each chunk has to name.
#[derive(Default)]
pub struct Channel {
    /// The channel's id, and that of its token or else its security policy.
    ids: Vec<u8>,
    sequence: u32,
    requests: u32,
    /// For each request. It names the session, once there is one.
    pub header: RequestHeader,
}

impl Channel {
    /// A secure channel on which nobody has logged in.
    pub async fn open(address: SocketAddr) -> (TcpStream, Self) {
        let mut stream = connect(address).await;
        assert!(
            exchange(&mut stream, &hello(address))
                .await
                .starts_with(b"ACKF")
        );
        let policy_length = (NO_SECURITY.len() as u32).to_le_bytes();
        let mut channel = Self {
            ids: [&[0; 4][..], &policy_length, NO_SECURITY, &[0xFF; 8]].concat(),
            ..Self::default()
        };
        let request = body(OpenSecureChannelRequest {
            security_mode: MessageSecurityMode::None,
            requested_lifetime: 3_600_000,
            ..Default::default()
        });
        let opened: OpenSecureChannelResponse = channel.ask(&mut stream, b"OPNF", &request).await;
        let ids = [
            opened.security_token.channel_id,
            opened.security_token.token_id,
        ];
        channel.ids = ids.map(u32::to_le_bytes).concat();
        (stream, channel)
    }

    /// The same with an anonymous session.
    pub async fn log_in(address: SocketAddr) -> (TcpStream, Self) {
        let (mut stream, mut channel) = Self::open(address).await;
        let request = body(CreateSessionRequest {
            endpoint_url: format!("opc.tcp://{address}").into(),
            requested_session_timeout: 60_000.0,
            ..Default::default()
        });
        let created: CreateSessionResponse = channel.ask(&mut stream, b"MSGF", &request).await;
        channel.header.authentication_token = created.authentication_token;
        let request = body(ActivateSessionRequest {
            request_header: channel.header.clone(),
            ..Default::default()
        });
        let activated: ActivateSessionResponse = channel.ask(&mut stream, b"MSGF", &request).await;
        assert!(activated.response_header.service_result.is_good());
        (stream, channel)
    }

    /// The next chunk. The last letter of `kind` is `F` if it ends its request, and else `C`.
    pub fn chunk(&mut self, kind: &[u8; 4], body: &[u8]) -> Vec<u8> {
        self.sequence += 1;
        let numbers = [self.sequence, self.requests + 1].map(u32::to_le_bytes);
        self.requests += u32::from(kind.ends_with(b"F"));
        let rest = [&self.ids[..], numbers.as_flattened(), body].concat();
        [chunk_header(kind, 8 + rest.len()), rest].concat()
    }

    async fn ask<T: BinaryDecodable>(
        &mut self,
        stream: &mut TcpStream,
        kind: &[u8; 4],
        body: &[u8],
    ) -> T {
        let answer = exchange(stream, &self.chunk(kind, body)).await;
        assert!(answer.starts_with(kind), "{}", answer.escape_ascii());
        let (mut body, context) = (&answer[8 + self.ids.len() + 8..], ContextOwned::default());
        NodeId::decode(&mut body, &context.context()).unwrap();
        T::decode(&mut body, &context.context()).unwrap()
    }
}

/// Sends one chunk, and returns the next that comes.
async fn exchange(stream: &mut TcpStream, chunk: &[u8]) -> Vec<u8> {
    stream.write_all(chunk).await.unwrap();
    let mut answer = vec![0; 8];
    in_time(stream.read_exact(&mut answer)).await.unwrap();
    answer.resize(
        u32::from_le_bytes(*answer.last_chunk().unwrap()) as usize,
        0,
    );
    in_time(stream.read_exact(&mut answer[8..])).await.unwrap();
    answer
}
