//! A simulated printer on a stream, whose answers an input can replace.

use std::collections::VecDeque;
use std::io;
use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll};

use markbridge_core::Protocol;
use markbridge_core::sim::{Bench, Event, EventKind, Simulator, SimulatorOptions};
use markbridge_core::testing::LOCAL_TIME;
use markbridge_imaje::frame as imaje;
use parking_lot::{Mutex, MutexGuard};
use tokio::io::{AsyncRead, AsyncWrite, ReadBuf};
use tokio::time::Instant;

use super::script::Step;

/// A driver that sends more in one step is in a loop.
const MOST_REQUESTS: usize = 20_000;

/// Starts a word whose bytes go out as they are.
const RAW: u8 = b'!';
/// Starts a word whose frame gets its right length and check byte first.
const MENDED: u8 = b'=';

/// The bytes that `word` stands for, or `None` if it is empty.
pub fn bytes_of(protocol: &Protocol, word: &[u8]) -> Option<Vec<u8>> {
    Some(match word.split_first()? {
        (&RAW, bytes) => bytes.into(),
        (_, bytes) => mend(protocol, bytes),
    })
}

/// The word that stands for `bytes`.
fn word_of(protocol: &Protocol, bytes: &[u8]) -> Vec<u8> {
    let is_sound = mend(protocol, bytes) == bytes;
    [&[if is_sound { MENDED } else { RAW }], bytes].concat()
}

/// Few mutations of a Markem-Imaje frame would pass its check.
fn mend(protocol: &Protocol, bytes: &[u8]) -> Vec<u8> {
    let is_signal = |byte: &&u8| [imaje::ENQ, imaje::ACK, imaje::NAK].contains(byte);
    match bytes.split_at(bytes.iter().take_while(is_signal).count()) {
        (signals, [identifier, _, _, data @ .., _]) if protocol.name == "imaje" => {
            [signals, &imaje::encode(*identifier, data)].concat()
        }
        _ => bytes.into(),
    }
}

/// The simulator of `variant`, with stations 1 and 2 if it is a bus.
pub fn simulator(protocol: &Protocol, variant: &'static str) -> Box<dyn Simulator> {
    let addresses = vec![1, 2];
    (protocol.simulator.build)(&SimulatorOptions { variant, addresses })
}

/// The driver's end. Clones lead to the same printer.
#[derive(Clone)]
pub struct Cable(Arc<Mutex<FarEnd>>);

/// The printer's end.
pub struct FarEnd {
    protocol: &'static Protocol,
    simulator: Box<dyn Simulator>,
    started: Instant,
    unread: VecDeque<u8>,
    /// A word to answer each request with. An empty one leaves the answer to the simulator.
    pub forgeries: Step,
    /// A word for each request so far.
    pub requests: Vec<Vec<u8>>,
    /// A word for the simulator's answer to each.
    pub answers: Vec<Vec<u8>>,
    /// What the simulator did.
    pub events: Vec<Event>,
}

impl Cable {
    pub fn to(protocol: &'static Protocol, variant: &'static str) -> Self {
        Self(Arc::new(Mutex::new(FarEnd {
            protocol,
            simulator: simulator(protocol, variant),
            started: Instant::now(),
            unread: VecDeque::new(),
            forgeries: Step::default(),
            requests: Vec::new(),
            answers: Vec::new(),
            events: Vec::new(),
        })))
    }

    pub fn far_end(&self) -> MutexGuard<'_, FarEnd> {
        self.0.lock()
    }
}

impl FarEnd {
    /// Forgets what happened so far, and answers with `forgeries` from now on.
    pub fn start_step(&mut self, forgeries: Step) {
        self.forgeries = forgeries;
        self.requests.clear();
        self.answers.clear();
        self.events.clear();
    }

    /// Does something to the printer. The driver hears what that makes it say.
    pub fn operate(&mut self, act: impl FnOnce(&mut dyn Simulator, &mut Bench)) {
        let output = self.output_of(act);
        self.unread.extend(output);
    }

    /// Whether the printer took an order in this step. The end of a Codeology's purge is none, as
    /// any byte brings it about.
    pub fn has_obeyed(&self) -> bool {
        let mut kinds = self.events.iter().map(|event| &event.kind);
        kinds.any(|kind| matches!(kind, EventKind::Obeyed { detail, .. } if detail != "end purge"))
    }

    fn output_of(&mut self, act: impl FnOnce(&mut dyn Simulator, &mut Bench)) -> Vec<u8> {
        let mut bench = Bench::new(self.started.elapsed(), LOCAL_TIME);
        self.simulator.advance(&mut bench);
        // These are the late effects of earlier steps.
        bench.events.clear();
        act(self.simulator.as_mut(), &mut bench);
        self.events.append(&mut bench.events);
        bench.take_output()
    }

    fn hear(&mut self, request: &[u8]) {
        assert!(self.requests.len() < MOST_REQUESTS, "the driver never ends");
        let answer = self.output_of(|printer, bench| printer.receive(request, bench));
        self.requests.push(word_of(self.protocol, request));
        self.answers.push(word_of(self.protocol, &answer));
        let forgery = bytes_of(self.protocol, &self.forgeries.word());
        self.unread.extend(forgery.unwrap_or(answer));
    }
}

impl AsyncRead for Cable {
    /// Output comes only of the driver's own task, so there is nobody to wake.
    fn poll_read(
        self: Pin<&mut Self>,
        _: &mut Context<'_>,
        buffer: &mut ReadBuf<'_>,
    ) -> Poll<io::Result<()>> {
        let unread = &mut self.far_end().unread;
        if unread.is_empty() {
            return Poll::Pending;
        }
        let count = io::Read::read(unread, buffer.initialize_unfilled())?;
        buffer.advance(count);
        Poll::Ready(Ok(()))
    }
}

impl AsyncWrite for Cable {
    fn poll_write(
        self: Pin<&mut Self>,
        _: &mut Context<'_>,
        bytes: &[u8],
    ) -> Poll<io::Result<usize>> {
        self.far_end().hear(bytes);
        Poll::Ready(Ok(bytes.len()))
    }

    fn poll_flush(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<io::Result<()>> {
        Poll::Ready(Ok(()))
    }

    fn poll_shutdown(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<io::Result<()>> {
        Poll::Ready(Ok(()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_question_that_ends_a_purge_is_no_order() {
        let cable = Cable::to(&markbridge_codeology::PROTOCOL, "i500");
        let mut far_end = cable.far_end();
        far_end.hear(b"\x02\x09I\xFF\xFF\0\0\0\0\r");
        assert!(far_end.has_obeyed());
        far_end.start_step(Step::default());
        far_end.hear(b"\x02\x03s\r");
        assert!(!far_end.events.is_empty() && !far_end.has_obeyed());
    }
}
