//! Clients that block and do next to nothing, so that a figure shows the server's work.

pub mod channel;
pub mod modbus;
pub mod opcua;

use std::net::{SocketAddr, TcpStream};
use std::time::{Duration, Instant};

use anyhow::Result;

/// A server that is silent for this long has failed.
const PATIENCE: Duration = Duration::from_secs(30);

pub fn connect(address: SocketAddr) -> Result<TcpStream> {
    let socket = TcpStream::connect(address)?;
    socket.set_nodelay(true)?;
    socket.set_read_timeout(Some(PATIENCE))?;
    Ok(socket)
}

/// Repeats `step`, which says how many answers it got, for `length`. Returns the answers a second.
pub fn rate(length: Duration, mut step: impl FnMut() -> Result<usize>) -> Result<f64> {
    let (start, mut answers) = (Instant::now(), 0);
    while start.elapsed() < length {
        answers += step()?;
    }
    Ok(answers as f64 / start.elapsed().as_secs_f64())
}
