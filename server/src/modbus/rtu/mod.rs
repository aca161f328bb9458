//! Modbus RTU: keeps the serial port open, and answers when the bus lets it.

mod decoder;
#[cfg(any(test, feature = "fuzzing"))]
pub mod fuzzing;
mod shape;
#[cfg(test)]
mod tests;

use std::io;
use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use markbridge_core::Stream;
use markbridge_core::tag::Role;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::time::{Instant, sleep, timeout, timeout_at};

use self::decoder::{Decoder, Request};
use super::ownership::Client;
use super::service::Service;
use crate::config::RtuConfig;
use crate::serial;

/// The wait between two attempts to open the port.
const REOPEN_PAUSE: Duration = Duration::from_secs(1);

/// A port counts as back once it has worked this long. Some open well and fail at the first read.
const SETTLING: Duration = Duration::from_millis(200);

/// How long flow control may hold an answer back.
const PATIENCE: Duration = Duration::from_secs(1);

/// The specification's pause between frames above 19200 baud.
const SHORTEST_PAUSE: Duration = Duration::from_micros(1750);

/// A USB adapter holds bytes back for 16 ms, and a UART until its FIFO fills. Only a longer gap
/// than both shows that a frame has ended.
const ADAPTER_DELAY: Duration = Duration::from_millis(40);
const FIFO_BYTES: u32 = 16;

/// A transmitter that lets go of the line may leave this many bytes. More are another frame.
const STRAY_BYTES: usize = 2;

/// Serves the port for ever, whenever it is there.
pub async fn serve(config: RtuConfig, service: Arc<Service>) {
    let (path, line) = (&config.port.path, config.port.line);
    let name = path.display();
    let mut reported = false;
    loop {
        let error = match serial::open(path, line).await {
            Ok(port) => {
                let mut served = pin!(converse(port, &config, &service));
                match timeout(SETTLING, &mut served).await {
                    Ok(error) => error,
                    Err(_still_working) => {
                        tracing::info!("Modbus RTU listens on {name} ({line})");
                        reported = false;
                        served.await
                    }
                }
            }
            Err(error) => error,
        };
        if !std::mem::replace(&mut reported, true) {
            tracing::warn!("Modbus RTU cannot use {name}, and keeps trying: {error}");
        }
        sleep(REOPEN_PAUSE).await;
    }
}

/// Answers the master until the port fails.
async fn converse(port: impl Stream, config: &RtuConfig, service: &Service) -> io::Error {
    let role = if config.writable {
        Role::Write
    } else {
        Role::Read
    };
    let master = Client::serial(&config.port.path, role);
    service.welcome(&master);
    let mut bus = Bus {
        port,
        decoder: Decoder::new(|unit| service.has_printer(unit), config.echo),
        byte_time: config.port.line.byte_time(),
        busy_until: Instant::now(),
        request: None,
    };
    loop {
        if let Err(error) = bus.exchange(service, &master).await {
            return error;
        }
    }
}

/// An open port, and what was heard on it.
struct Bus<S, F> {
    port: S,
    decoder: Decoder<F>,
    byte_time: Duration,
    /// When the last byte came, or our last one will have left.
    busy_until: Instant,
    /// The latest request for us. The master no longer waits for an earlier one.
    request: Option<Request>,
}

impl<S: Stream, F: Fn(u8) -> bool> Bus<S, F> {
    /// Waits for a request, and answers it unless the master has moved on.
    async fn exchange(&mut self, service: &Service, master: &Arc<Client>) -> io::Result<()> {
        let Request { unit, pdu } = self.next_request().await?;
        let mut answer = vec![unit];
        if let Some(receipt) = service.answer(master, unit, &pdu, &mut answer) {
            receipt.wait().await;
            // An answer that waited for the disk must not run into the master's next frame.
            self.listen(Instant::now()).await?;
            if self.request.is_some() || self.master_has_moved_on() {
                return Ok(());
            }
        }
        shape::seal(&mut answer);
        let sent = timeout(PATIENCE, self.port.write_all(&answer)).await;
        sent.map_err(|_| io::Error::other("the port does not send; check flow_control"))??;
        self.busy_until = Instant::now() + self.byte_time * answer.len() as u32;
        self.decoder.sent(answer);
        Ok(())
    }

    /// Returns a request for us once the pause of 3.5 characters has followed it.
    async fn next_request(&mut self) -> io::Result<Request> {
        let pause = (self.byte_time * 7 / 2).max(SHORTEST_PAUSE);
        let silence = ADAPTER_DELAY + self.byte_time * FIFO_BYTES;
        loop {
            if self.request.is_some() {
                if !self.listen(self.busy_until + pause).await?
                    && let Some(request) = self.request.take()
                    && !self.master_has_moved_on()
                {
                    return Ok(request);
                }
            } else if !self.listen(self.busy_until + silence).await? {
                self.request = self.decoder.silence().pop();
                if self.request.is_none() {
                    self.read().await?;
                }
            }
        }
    }

    fn master_has_moved_on(&self) -> bool {
        self.decoder.bytes_since_request() > STRAY_BYTES
    }

    /// Whether bytes came before `deadline`.
    async fn listen(&mut self, deadline: Instant) -> io::Result<bool> {
        let read = timeout_at(deadline, self.read()).await;
        Ok(read.ok().transpose()?.is_some())
    }

    async fn read(&mut self) -> io::Result<()> {
        let mut bytes = [0; 512];
        let count = self.port.read(&mut bytes).await?;
        if count == 0 {
            return Err(io::Error::other("the device is gone"));
        }
        self.busy_until = Instant::now();
        if let Some(request) = self.decoder.push(&bytes[..count]).pop() {
            self.request = Some(request);
        }
        Ok(())
    }
}
