//! The byte stream to a printer, with a deadline for each answer.

use std::io;
use std::pin::pin;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use bytes::BytesMut;
use tokio::io::{AsyncRead, AsyncReadExt, AsyncWrite, AsyncWriteExt};
use tokio::time::{Instant, timeout_at};

use crate::{Error, Result};

/// More undecoded input than this is noise, and is dropped. The longest real answer, a Codebox
/// file, has 64 KiB.
const BUFFER_LIMIT: usize = 128 * 1024;

/// So much more than its answer between two requests is a flood. Reading on would take the
/// processor from the other printers, so the stream counts as broken.
const FLOOD_LIMIT: usize = 256 * 1024;

/// The least room for one read.
const READ_BYTES: usize = 2048;

/// The length of answer whose travel time on a slow line is allowed for without being asked.
const USUAL_ANSWER_BYTES: usize = 300;

/// A socket, a serial port or an in-memory pipe.
pub trait Stream: AsyncRead + AsyncWrite + Send + Unpin {}

impl<T: AsyncRead + AsyncWrite + Send + Unpin> Stream for T {}

/// What happened on a [`Wire`] since [`Wire::take_activity`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Activity {
    /// Requests sent.
    pub requests: u64,
    /// Requests that got no answer in time.
    pub timeouts: u64,
    /// The time from the last answered request to its answer.
    pub round_trip: Option<Duration>,
}

/// Which way bytes went.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    /// To the printer.
    Sent,
    /// From the printer.
    Received,
}

type Observer = Box<dyn FnMut(Direction, &[u8]) + Send>;

/// The byte stream to a printer.
///
/// Sending starts the clock for the answer. A driver sends what only looks with [`Wire::ask`],
/// and what may change the printer with [`Wire::act`]: that alone decides whether an unanswered
/// command ends as "not sent" or as "outcome unknown".
pub struct Wire {
    stream: Box<dyn Stream>,
    input: BytesMut,
    timeout: Duration,
    byte_time: Duration,
    sent_at: Instant,
    deadline: Instant,
    /// When [`Wire::receive`] last read, unless it has timed out since. One read after the
    /// deadline is the last, however many frames a flood makes the driver skip.
    received_at: Option<Instant>,
    /// How many more bytes push the deadline back as they arrive. Bounded, so that endless
    /// noise still times out.
    byte_allowance: usize,
    /// How many more bytes may come before the next request.
    until_flood: usize,
    acted: bool,
    broken: bool,
    activity: Activity,
    observer: Observer,
}

impl Wire {
    /// Wraps `stream`, on which one byte takes `byte_time`, and an answer at most `timeout` more.
    pub fn new(stream: impl Stream + 'static, timeout: Duration, byte_time: Duration) -> Self {
        let now = Instant::now();
        Self {
            stream: Box::new(stream),
            input: BytesMut::new(),
            timeout,
            byte_time,
            sent_at: now,
            deadline: now,
            received_at: None,
            byte_allowance: 0,
            until_flood: FLOOD_LIMIT,
            acted: false,
            broken: false,
            activity: Activity::default(),
            observer: Box::new(|direction, bytes| {
                tracing::trace!(target: "wire", "{direction:?} {bytes:02X?}");
            }),
        }
    }

    /// Shows all bytes to `observer` instead of to the trace log.
    pub fn observe(&mut self, observer: impl FnMut(Direction, &[u8]) + Send + 'static) {
        self.observer = Box::new(observer);
    }

    /// The time allowed for one answer.
    pub fn timeout(&self) -> Duration {
        self.timeout
    }

    /// Changes the time allowed for one answer: printers on one bus each have their own.
    pub fn set_timeout(&mut self, timeout: Duration) {
        self.timeout = timeout;
    }

    /// Sends bytes that change nothing in the printer.
    pub async fn ask(&mut self, bytes: &[u8]) -> Result<()> {
        self.activity.requests += 1;
        self.sent_at = Instant::now();
        self.deadline = self.sent_at + self.timeout + self.travel_time(bytes.len());
        (self.byte_allowance, self.until_flood) = (USUAL_ANSWER_BYTES, FLOOD_LIMIT);
        self.write_by(self.deadline, bytes).await
    }

    /// Sends bytes that get no answer, such as an acknowledgement. They are no request, so a
    /// pending answer keeps its deadline.
    pub async fn tell(&mut self, bytes: &[u8]) -> Result<()> {
        self.write_by(Instant::now() + self.timeout, bytes).await
    }

    async fn write_by(&mut self, deadline: Instant, bytes: &[u8]) -> Result<()> {
        (self.observer)(Direction::Sent, bytes);
        let written = match timeout_at(deadline, self.stream.write_all(bytes)).await {
            Ok(written) => written,
            // Part of a frame may be out, so the stream cannot be used again.
            Err(_) => Err(io::Error::new(
                io::ErrorKind::TimedOut,
                "the printer takes no more data",
            )),
        };
        written.map_err(|error| self.break_with(error))
    }

    /// Sends bytes that may change the printer.
    pub async fn act(&mut self, bytes: &[u8]) -> Result<()> {
        self.acted = true;
        self.ask(bytes).await
    }

    /// Gives the pending answer `extra` time, for a request that is known to be slow.
    pub fn allow(&mut self, extra: Duration) {
        self.deadline += extra;
    }

    /// Allows for a pending answer that is `bytes` longer than usual.
    pub fn allow_bytes(&mut self, bytes: usize) {
        self.byte_allowance += bytes;
        self.until_flood += bytes;
    }

    /// Waits until `decode` takes a frame off the front of the input, or the deadline passes.
    ///
    /// `decode` returns `None` for as long as it needs more bytes. Calling this again, to skip a
    /// frame that is not the answer, keeps the deadline.
    pub async fn receive<T>(
        &mut self,
        mut decode: impl FnMut(&mut BytesMut) -> Option<T>,
    ) -> Result<T> {
        loop {
            if let Some(frame) = decode(&mut self.input) {
                self.activity.round_trip = Some(self.sent_at.elapsed());
                return Ok(frame);
            }
            let overdue = self.received_at.take().is_some_and(|at| at > self.deadline);
            if !overdue && let Ok(read) = timeout_at(self.deadline, self.listen()).await {
                read?;
                self.received_at = Some(Instant::now());
                if self.input.len() >= READ_BYTES {
                    // More is likely to be there at once, and other printers wait for this thread.
                    tokio::task::yield_now().await;
                }
                continue;
            }
            self.activity.timeouts += 1;
            return Err(Error::Timeout);
        }
    }

    /// The input that has arrived and is not decoded yet, without waiting.
    ///
    /// Before a request, nothing in it can be that request's answer: decode it or clear it.
    pub fn arrived(&mut self) -> Result<&mut BytesMut> {
        let read = pin!(self.listen()).poll(&mut Context::from_waker(Waker::noop()));
        if let Poll::Ready(read) = read {
            read?;
        }
        Ok(&mut self.input)
    }

    /// Discards input until the line has been quiet for `period`.
    ///
    /// Fails if it is still not quiet after one timeout more.
    pub async fn discard_until_quiet(&mut self, period: Duration) -> Result<()> {
        let give_up = Instant::now() + period + self.timeout;
        while Instant::now() < give_up {
            self.input.clear();
            match tokio::time::timeout(period, self.listen()).await {
                Ok(read) => read?,
                Err(_) => return Ok(()),
            }
        }
        Err(Error::Garbled("the line does not fall quiet".into()))
    }

    /// Waits for more input and keeps it. This is how an idle link notices that it was closed.
    /// It is safe to cancel.
    pub async fn listen(&mut self) -> Result<()> {
        if self.input.len() >= BUFFER_LIMIT {
            self.input.clear();
        }
        self.input.reserve(READ_BYTES);
        let start = self.input.len();
        match self.stream.read_buf(&mut self.input).await {
            Ok(0) => Err(self.break_with(io::Error::new(
                io::ErrorKind::UnexpectedEof,
                "the other end closed it",
            ))),
            Ok(count) => {
                (self.observer)(Direction::Received, &self.input[start..]);
                if count > self.until_flood {
                    return Err(self.break_with(flood()));
                }
                self.until_flood -= count;
                let allowed = count.min(self.byte_allowance);
                self.byte_allowance -= allowed;
                self.deadline += self.travel_time(allowed);
                Ok(())
            }
            Err(error) => Err(self.break_with(error)),
        }
    }

    /// Whether the stream failed and has to be opened anew.
    pub fn is_broken(&self) -> bool {
        self.broken
    }

    /// Returns what happened since the last call.
    pub fn take_activity(&mut self) -> Activity {
        std::mem::take(&mut self.activity)
    }

    /// Whether [`Wire::act`] was called since the last call.
    pub fn take_acted(&mut self) -> bool {
        std::mem::take(&mut self.acted)
    }

    fn travel_time(&self, bytes: usize) -> Duration {
        self.byte_time * u32::try_from(bytes).unwrap_or(u32::MAX)
    }

    fn break_with(&mut self, error: io::Error) -> Error {
        self.broken = true;
        Error::Link(error)
    }
}

fn flood() -> io::Error {
    let kibibytes = FLOOD_LIMIT / 1024;
    io::Error::other(format!(
        "the other end floods it, with over {kibibytes} KiB that nobody asked for"
    ))
}
