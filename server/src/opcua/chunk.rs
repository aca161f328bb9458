//! The pieces in which OPC UA messages travel on TCP.

use std::io;

use tokio::io::{AsyncRead, AsyncReadExt};

const HEADER: usize = 8;

/// The most memory that a header's claim reserves. Beyond that, the bytes have to come first.
const RESERVED: usize = 64 << 10;

/// Three letters for the type, one for the place in the message, the size, and the rest.
pub struct Chunk(Vec<u8>);

impl Chunk {
    /// Reads the next one. One of more than `limit` bytes is `InvalidData`, as soon as its header says so.
    pub async fn read(stream: &mut (impl AsyncRead + Unpin), limit: usize) -> io::Result<Self> {
        let mut header = [0; HEADER];
        stream.read_exact(&mut header).await?;
        let [.., a, b, c, d] = header;
        let size = u32::from_le_bytes([a, b, c, d]) as usize;
        if !(HEADER + 1..=limit).contains(&size) {
            let why = format!("a chunk of {size} bytes, where {limit} are left for the message");
            return Err(io::Error::new(io::ErrorKind::InvalidData, why));
        }
        let mut bytes = Vec::with_capacity(size.min(RESERVED));
        bytes.extend(header);
        let mut rest = stream.take((size - HEADER) as u64);
        while bytes.len() < size {
            if rest.read_buf(&mut bytes).await? == 0 {
                return Err(io::ErrorKind::UnexpectedEof.into());
            }
        }
        Ok(Self(bytes))
    }

    /// All of it, with its header.
    pub fn bytes(&self) -> &[u8] {
        &self.0
    }

    /// Whether more of its message follows.
    pub fn is_continued(&self) -> bool {
        self.0[3] == b'C'
    }

    /// Whether it completes its message, rather than abandons it.
    pub fn is_final(&self) -> bool {
        self.0[3] == b'F'
    }

    /// The channel's id, which is never encrypted, if this answers OpenSecureChannel.
    pub fn opened_channel(&self) -> Option<u32> {
        let id = self.0[HEADER..].first_chunk()?;
        self.0.starts_with(b"OPN").then(|| u32::from_le_bytes(*id))
    }
}
