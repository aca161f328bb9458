//! An OPC UA channel without security, on a blocking socket.
//!
//! The library encodes and decodes the messages. Its own client would spend longer on a request
//! than the servers do, which would bring every ratio close to 1.

use std::io::{BufReader, Read, Write};
use std::net::{SocketAddr, TcpStream};

use anyhow::{Context, Result, ensure};
use opcua::core::comms::tcp_types::HelloMessage;
use opcua::crypto::SecurityPolicy;
use opcua::types::{
    BinaryDecodable, BinaryEncodable, ContextOwned, MessageInfo, MessageSecurityMode, NodeId,
    OpenSecureChannelRequest, OpenSecureChannelResponse, ResponseHeader, SimpleBinaryEncodable,
    UAString,
};

/// The kind of chunk and its size.
const HEADER: usize = 8;

/// The channel, its token, the sequence number and the request's id.
const MESSAGE_HEADER: usize = 16;

const CHUNK_LIMIT: usize = 65_535;
const LIFETIME_MS: u32 = 3_600_000;

/// One connection.
pub struct Channel {
    socket: BufReader<TcpStream>,
    /// The ids of the channel and of its token.
    ids: [u32; 2],
    sequence: u32,
    chunk: Vec<u8>,
    answer: Vec<u8>,
}

impl Channel {
    pub fn open(address: SocketAddr, url: &str) -> Result<Self> {
        let mut channel = Self {
            socket: BufReader::with_capacity(CHUNK_LIMIT, super::connect(address)?),
            ids: [0; 2],
            sequence: 1,
            chunk: Vec::new(),
            answer: Vec::new(),
        };
        let hello = HelloMessage::new(url, CHUNK_LIMIT, CHUNK_LIMIT, 0, 0);
        let hello = SimpleBinaryEncodable::encode_to_vec(&hello);
        channel.socket.get_mut().write_all(&hello)?;
        channel.read_chunk(b"ACK")?;

        let request = OpenSecureChannelRequest {
            security_mode: MessageSecurityMode::None,
            requested_lifetime: LIFETIME_MS,
            ..OpenSecureChannelRequest::default()
        };
        let policy = encode(&UAString::from(SecurityPolicy::None.to_uri()));
        let (no_certificates, numbers) = (words(&[u32::MAX; 2]), words(&[1, 1]));
        let header = [words(&[0]), policy, no_certificates, numbers].concat();
        channel.write_chunk(b"OPNF", &header, &message(&request))?;
        channel.read_chunk(b"OPN")?;
        let body = channel.chunk.get(header.len()..).unwrap_or_default();
        let token = response::<OpenSecureChannelResponse>(body)?.security_token;
        channel.ids = [token.channel_id, token.token_id];
        Ok(channel)
    }

    /// Sends an encoded [`message`], which has to fit one chunk.
    pub fn send(&mut self, message: &[u8]) -> Result<()> {
        self.sequence += 1;
        let header = [self.ids[0], self.ids[1], self.sequence, self.sequence];
        self.write_chunk(
            b"MSGF",
            header.map(u32::to_le_bytes).as_flattened(),
            message,
        )
    }

    /// The next message, for [`response`].
    pub fn receive(&mut self) -> Result<&[u8]> {
        self.answer.clear();
        loop {
            let is_final = self.read_chunk(b"MSG")?;
            let body = self.chunk.get(MESSAGE_HEADER..).context("a short chunk")?;
            self.answer.extend(body);
            if is_final {
                return Ok(&self.answer);
            }
        }
    }

    fn write_chunk(&mut self, kind: &[u8; 4], header: &[u8], body: &[u8]) -> Result<()> {
        let size = HEADER + header.len() + body.len();
        ensure!(size <= CHUNK_LIMIT, "a request of {size} bytes");
        let chunk = [kind, &(size as u32).to_le_bytes(), header, body].concat();
        Ok(self.socket.get_mut().write_all(&chunk)?)
    }

    /// Reads a chunk of this `kind`, and says whether it ends its message.
    fn read_chunk(&mut self, kind: &[u8; 3]) -> Result<bool> {
        let mut header = [0; HEADER];
        self.socket.read_exact(&mut header)?;
        let [.., place, a, b, c, d] = header;
        let size = u32::from_le_bytes([a, b, c, d]) as usize;
        self.chunk.resize(size.saturating_sub(HEADER), 0);
        self.socket.read_exact(&mut self.chunk)?;
        ensure!(
            header.starts_with(kind),
            "the OPC UA server answered {}{}",
            header.escape_ascii(),
            self.chunk.escape_ascii()
        );
        Ok(place == b'F')
    }
}

/// The bytes of `request`, behind the id of its type.
pub fn message(request: &(impl BinaryEncodable + MessageInfo)) -> Vec<u8> {
    [encode(&NodeId::from(request.type_id())), encode(request)].concat()
}

/// Decodes the answer of a service. One that failed is an error.
pub fn response<T: BinaryDecodable>(mut message: &[u8]) -> Result<T> {
    decode::<NodeId>(&mut message)?;
    let status = decode::<ResponseHeader>(&mut { message })?.service_result;
    ensure!(status.is_good(), "the OPC UA server answered {status}");
    decode(&mut message)
}

pub fn encode(value: &impl BinaryEncodable) -> Vec<u8> {
    value.encode_to_vec(&ContextOwned::default().context())
}

pub fn decode<T: BinaryDecodable>(bytes: &mut &[u8]) -> Result<T> {
    Ok(T::decode(bytes, &ContextOwned::default().context())?)
}

fn words(words: &[u32]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_le_bytes()).collect()
}
