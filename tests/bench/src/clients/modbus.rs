//! A Modbus TCP client.

use std::io::{Read, Write};
use std::net::{SocketAddr, TcpStream};

use anyhow::{Result, ensure};

const READ_REGISTERS: u8 = 3;
const WRITE_REGISTERS: u8 = 16;

/// The transaction, the protocol and the length.
const PREFIX: usize = 6;

/// The prefix, the unit, the function and the count of bytes.
pub const READ_HEADER: usize = PREFIX + 3;

const STATUS_BITS: u16 = 2;

/// One connection.
pub struct Plc(TcpStream);

impl Plc {
    pub fn connect(address: SocketAddr) -> Result<Self> {
        Ok(Self(super::connect(address)?))
    }

    pub fn read(&mut self, unit: u8, address: u16, count: u16) -> Result<Vec<u16>> {
        self.send(&read_request(unit, address, count))?;
        let answer = self.receive()?;
        let (pairs, _) = answer[READ_HEADER - PREFIX..].as_chunks();
        Ok(pairs.iter().copied().map(u16::from_be_bytes).collect())
    }

    pub fn is_online(&mut self, unit: u8) -> Result<bool> {
        Ok(self.read(unit, STATUS_BITS, 1)?[0] & 1 == 1)
    }

    pub fn send(&mut self, request: &[u8]) -> Result<()> {
        Ok(self.0.write_all(request)?)
    }

    /// The next answer from its unit on. An exception is an error.
    pub fn receive(&mut self) -> Result<Vec<u8>> {
        let mut prefix = [0; PREFIX];
        self.0.read_exact(&mut prefix)?;
        let mut answer = vec![0; u16::from_be_bytes([prefix[4], prefix[5]]).into()];
        self.0.read_exact(&mut answer)?;
        let is_good = matches!(answer[..], [_, ..0x80, _, ..]);
        ensure!(is_good, "the Modbus server answered {answer:02X?}");
        Ok(answer)
    }
}

pub fn read_request(unit: u8, address: u16, count: u16) -> Vec<u8> {
    frame(unit, READ_REGISTERS, address, count, &[])
}

pub fn write_request(unit: u8, address: u16, values: &[u16]) -> Vec<u8> {
    let mut data = vec![2 * values.len() as u8];
    data.extend(values.iter().flat_map(|value| value.to_be_bytes()));
    frame(unit, WRITE_REGISTERS, address, values.len() as u16, &data)
}

fn frame(unit: u8, function: u8, address: u16, count: u16, data: &[u8]) -> Vec<u8> {
    let length = 6 + data.len() as u16;
    let words = [
        0,
        0,
        length,
        u16::from_be_bytes([unit, function]),
        address,
        count,
    ];
    let words = words.into_iter().flat_map(u16::to_be_bytes);
    words.chain(data.iter().copied()).collect()
}
