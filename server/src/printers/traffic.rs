//! The last bytes to and from a printer, grouped by the query or command that they belong to.
//!
//! Recording copies the bytes and decodes nothing. That is left to whoever looks.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Duration;

use jiff::Timestamp;
use markbridge_core::{Direction, Error, Outcome, Query, Status, Wire};
use parking_lot::Mutex;
use smallvec::SmallVec;
use tokio::time::Instant;

/// How many exchanges that went well are kept.
const LATEST: usize = 16;

/// How many commands are kept besides, and how many failures. Polls do not push these out.
const NOTABLE: usize = 8;

/// How many frames of one exchange are kept: its last, as a failure is at the end.
const FRAMES: usize = 32;

/// How many bytes of one frame are kept.
const FRAME_BYTES: usize = 512;

/// A frame of up to so many bytes needs no memory of its own.
const USUAL_FRAME_BYTES: usize = 32;

/// One query or command, with its bytes and what came of them.
pub struct Exchange {
    /// Later exchanges have higher numbers.
    pub number: u64,
    /// When it ended.
    pub time: Timestamp,
    /// How long it took.
    pub duration: Duration,
    /// What it was for.
    pub purpose: Purpose,
    /// Its bytes.
    pub frames: Frames,
    /// Why it failed, if it did.
    pub error: Option<String>,
}

/// What an [`Exchange`] was for.
pub enum Purpose {
    /// A step of polling, with the status that it left.
    Query(Arc<Query>, Arc<Status>),
    /// The command of this name.
    Command(&'static str),
    /// A step of feeding the record queue.
    Records,
    /// Nothing: the bytes came between two exchanges.
    Unasked,
}

impl Purpose {
    /// Its name for a person.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Query(query, _) => query.name,
            Self::Command(name) => name,
            Self::Records => "record queue",
            Self::Unasked => "between requests",
        }
    }
}

/// The last frames of an exchange.
#[derive(Default)]
pub struct Frames {
    /// How many came before those that are kept.
    pub dropped: usize,
    /// The rest, in order.
    pub kept: VecDeque<Frame>,
}

/// What was sent at once, or received with nothing sent in between.
pub struct Frame {
    /// Which way it went.
    pub direction: Direction,
    /// Its first bytes.
    pub bytes: SmallVec<[u8; USUAL_FRAME_BYTES]>,
    /// How many it had.
    pub length: usize,
}

impl Frames {
    fn add(&mut self, direction: Direction, bytes: &[u8]) {
        let goes_on = |last: &&mut Frame| [last.direction, direction] == [Direction::Received; 2];
        let start = |room: usize| &bytes[..bytes.len().min(room)];
        if let Some(last) = self.kept.back_mut().filter(goes_on) {
            last.bytes
                .extend_from_slice(start(FRAME_BYTES - last.bytes.len()));
            last.length += bytes.len();
            return;
        }
        self.dropped += usize::from(self.kept.len() == FRAMES);
        let frame = Frame {
            direction,
            bytes: SmallVec::from_slice(start(FRAME_BYTES)),
            length: bytes.len(),
        };
        keep(&mut self.kept, frame, FRAMES);
    }
}

/// One printer's recent exchanges. Clones share them.
#[derive(Clone, Default)]
pub struct Traffic(Arc<Mutex<Log>>);

#[derive(Default)]
struct Log {
    count: u64,
    /// When the exchange under way began, and the bytes since the last one ended.
    began: Option<Instant>,
    frames: Frames,
    latest: VecDeque<Arc<Exchange>>,
    commands: VecDeque<Arc<Exchange>>,
    failures: VecDeque<Arc<Exchange>>,
}

impl Traffic {
    /// All that are kept, the newest first.
    pub fn exchanges(&self) -> Vec<Arc<Exchange>> {
        let log = self.0.lock();
        let all = [&log.latest, &log.commands, &log.failures].into_iter();
        let mut all: Vec<_> = all.flatten().cloned().collect();
        all.sort_by_key(|it| std::cmp::Reverse(it.number));
        all.dedup_by_key(|it| it.number);
        all
    }

    /// Begins an exchange. What `wire` carries is this printer's until another printer begins one.
    pub(super) fn begin(&self, wire: &mut Wire) {
        let shared = Arc::clone(&self.0);
        wire.observe(move |direction, bytes| {
            tracing::trace!(target: "wire", "{direction:?} {bytes:02X?}");
            shared.lock().frames.add(direction, bytes);
        });
        let mut log = self.0.lock();
        log.end(Purpose::Unasked, None);
        log.began = Some(Instant::now());
    }

    /// Ends it as `query`, which left `status`.
    pub(super) fn end_query(&self, query: Arc<Query>, status: Arc<Status>, error: Option<&Error>) {
        let error = error.map(Error::to_string);
        self.0.lock().end(Purpose::Query(query, status), error);
    }

    /// Ends it as the command `name`.
    pub(super) fn end_command(&self, name: &'static str, outcome: &Outcome) {
        let error =
            (!outcome.is_done()).then(|| format!("{}: {}", outcome.result, outcome.message));
        self.0.lock().end(Purpose::Command(name), error);
    }

    /// Ends it as a step of feeding records.
    pub(super) fn end_records(&self, error: Option<&Error>) {
        let error = error.map(Error::to_string);
        self.0.lock().end(Purpose::Records, error);
    }
}

impl Log {
    fn end(&mut self, purpose: Purpose, error: Option<String>) {
        let began = self.began.take();
        if self.frames.kept.is_empty() {
            return;
        }
        self.count += 1;
        let new = Arc::new(Exchange {
            number: self.count,
            time: Timestamp::now(),
            duration: began.map(|it| it.elapsed()).unwrap_or_default(),
            purpose,
            frames: std::mem::take(&mut self.frames),
            error,
        });
        if new.error.is_some() {
            // A night of timeouts must not push out the garbled answer that began it.
            let name = new.purpose.name();
            let failures = &mut self.failures;
            failures.retain(|old| (old.purpose.name(), &old.error) != (name, &new.error));
            keep(failures, Arc::clone(&new), NOTABLE);
        } else {
            keep(&mut self.latest, Arc::clone(&new), LATEST);
        }
        if let Purpose::Command(_) = new.purpose {
            keep(&mut self.commands, new, NOTABLE);
        }
    }
}

/// Appends `item` to `ring`, which keeps the last `limit`.
pub fn keep<T>(ring: &mut VecDeque<T>, item: T, limit: usize) {
    if ring.len() == limit {
        ring.pop_front();
    }
    ring.push_back(item);
}

#[cfg(test)]
mod tests {
    use markbridge_core::Pace;

    use super::*;

    fn poll(traffic: &Traffic, error: Option<Error>) {
        traffic.0.lock().frames.add(Direction::Sent, b"?");
        let query = Query::new("status", Pace::Status, &[]);
        traffic.end_query(query.into(), Arc::default(), error.as_ref());
    }

    #[test]
    fn polls_and_timeouts_push_out_neither_a_command_nor_another_failure() {
        let traffic = Traffic::default();
        traffic.0.lock().frames.add(Direction::Sent, b"!");
        traffic.end_command("SelectJob", &Outcome::done(Vec::new()));
        poll(&traffic, Some(Error::Garbled("noise".into())));
        (0..500).for_each(|_| poll(&traffic, None));
        (0..500).for_each(|_| poll(&traffic, Some(Error::Timeout)));
        let numbers: Vec<_> = traffic.exchanges().iter().map(|it| it.number).collect();
        assert_eq!(numbers[..2], [1002, 502]);
        assert_eq!(numbers[1 + LATEST..], [2, 1]);
    }

    #[test]
    fn a_long_exchange_keeps_its_end_and_tells_what_is_missing() {
        let mut frames = Frames::default();
        (0..100).for_each(|_| frames.add(Direction::Sent, &[1; 600]));
        (0..100).for_each(|_| frames.add(Direction::Received, &[2; 100]));
        assert_eq!((frames.dropped, frames.kept.len()), (101 - FRAMES, FRAMES));
        let last = frames.kept.back().unwrap();
        assert_eq!(
            (last.length, &last.bytes[..]),
            (10_000, &[2; FRAME_BYTES][..])
        );
    }
}
