//! Tools for testing a driver on an in-memory pipe, in paused time.
//!
//! They panic on anything unexpected, as tests should.

mod commands;
mod delay;
mod line;
mod record;
mod script;

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use bytes::BytesMut;
use jiff::civil::{DateTime, datetime};
use parking_lot::Mutex;

pub use commands::{call, changeover, set, text};
pub use delay::Delay;
pub use line::Line;
pub use script::Script;

use crate::job::read_jobs;
use crate::settings::{Problem, Settings};
use crate::sim::{Action, Event, EventKind, SimulatedPrinter};
use crate::{
    Coder, Command, Outcome, Protocol, Result, Status, Stream, Value, VolatileMemory, Wire,
};

/// The local time in every [`Rig`] and [`Simulation`]: a Friday.
pub const LOCAL_TIME: DateTime = datetime(2026, 3, 20, 14, 5, 9, 0);

/// The time that a [`Rig`] allows for one answer.
pub const TIMEOUT: Duration = Duration::from_secs(1);

/// The bytes that `text` gives in hexadecimal, such as `"1B 41 3F 04"`.
pub fn hex(text: &str) -> Vec<u8> {
    let bytes = text
        .split_whitespace()
        .map(|byte| u8::from_str_radix(byte, 16));
    bytes.collect::<Result<_, _>>().expect("hexadecimal bytes")
}

/// Feeds `stream` to `decode` in pieces of the given `sizes`, and then the rest. Returns the
/// frames, and the most bytes that the decoder left in its buffer.
pub fn decode_in_pieces<T>(
    stream: &[u8],
    sizes: &[usize],
    mut decode: impl FnMut(&mut BytesMut) -> Option<T>,
) -> (Vec<T>, usize) {
    let (mut rest, mut input) = (stream, BytesMut::new());
    let (mut frames, mut most_kept) = (Vec::new(), 0);
    for &size in sizes.iter().chain([&usize::MAX]) {
        let (piece, later) = rest.split_at(size.min(rest.len()));
        rest = later;
        input.extend_from_slice(piece);
        frames.extend(std::iter::from_fn(|| decode(&mut input)));
        most_kept = most_kept.max(input.len());
    }
    (frames, most_kept)
}

/// The problems that `markbridge check` finds in a printer's own keys and `[[job]]` sections.
pub fn problems(protocol: &Protocol, settings: &str) -> Vec<String> {
    let (_, problems) = configure(protocol, settings, &VolatileMemory::default());
    problems.iter().map(Problem::to_string).collect()
}

fn configure(
    protocol: &Protocol,
    settings: &str,
    memory: &VolatileMemory,
) -> (Coder, Vec<Problem>) {
    let mut problems = Vec::new();
    let coder = Settings::read(
        settings.parse().expect("valid TOML"),
        &mut problems,
        |settings| {
            let driver = (protocol.driver)(settings);
            let mut capabilities = (protocol.capabilities)();
            let jobs = read_jobs(settings, driver.as_ref(), &mut capabilities, Path::new(""));
            Coder::new(
                driver,
                Arc::new(capabilities),
                Arc::new(jobs),
                Arc::new(memory.clone()),
            )
        },
    );
    (coder, problems)
}

/// A driver on the near end of a pipe.
pub struct Rig {
    /// The driver and its status.
    pub coder: Coder,
    /// Its end of the pipe.
    pub wire: Wire,
}

impl Rig {
    /// A driver for `protocol`, with its own keys and any `[[job]]` as TOML in `settings`.
    pub fn new(protocol: &Protocol, settings: &str, stream: impl Stream + 'static) -> Self {
        Self::with_memory(protocol, settings, stream, &VolatileMemory::default())
    }

    /// The same with `memory`, which a second rig can take over, as after a restart.
    pub fn with_memory(
        protocol: &Protocol,
        settings: &str,
        stream: impl Stream + 'static,
        memory: &VolatileMemory,
    ) -> Self {
        let (coder, problems) = configure(protocol, settings, memory);
        assert_eq!(problems, []);
        Self {
            coder: coder.with_clock(|| LOCAL_TIME),
            wire: Wire::new(stream, TIMEOUT, Duration::ZERO),
        }
    }

    /// What the printer last said.
    pub fn status(&self) -> &Status {
        self.coder.status()
    }

    /// Asks the query called `name`.
    pub async fn query(&mut self, name: &str) -> Result<()> {
        let index = self
            .coder
            .queries()
            .iter()
            .position(|query| query.name == name);
        self.coder
            .query(index.expect("a known query"), &mut self.wire)
            .await
    }

    /// Asks every query once, whatever comes of each.
    pub async fn poll(&mut self) -> &Status {
        for index in 0..self.coder.queries().len() {
            let _shows_in_status = self.coder.query(index, &mut self.wire).await;
        }
        self.status()
    }

    /// Carries out `command`.
    pub async fn run(&mut self, command: Command) -> Outcome {
        self.coder
            .execute(&command, &mut self.wire, &mut |_| {})
            .await
    }

    /// Carries out a `command` that must succeed, and returns its outputs.
    pub async fn done(&mut self, command: Command) -> Vec<Value> {
        let outcome = self.run(command.clone()).await;
        assert!(outcome.is_done(), "{command:?}: {outcome:?}");
        outcome.outputs
    }
}

/// A simulated printer and its record.
pub struct Simulation {
    /// Controls the printer.
    pub printer: SimulatedPrinter,
    events: Arc<Mutex<Vec<Event>>>,
}

impl Simulation {
    /// Starts `variant` of the simulator of `protocol`, with one station at address 1.
    pub fn new(protocol: &Protocol, variant: &str) -> Self {
        Self::bus(protocol, variant, vec![1])
    }

    /// The same with a station at each of `addresses`.
    pub fn bus(protocol: &Protocol, variant: &str, addresses: Vec<u8>) -> Self {
        let events: Arc<Mutex<Vec<Event>>> = Arc::default();
        let record = Arc::clone(&events);
        let observer = move |event| record.lock().push(event);
        let printer = SimulatedPrinter::new(protocol.simulator, Some(variant), addresses, observer)
            .expect("a known variant");
        printer.set_clock(|| LOCAL_TIME);
        Self { printer, events }
    }

    /// A new connection to the printer.
    pub fn connect(&self) -> impl Stream + use<> {
        let (near, far) = tokio::io::duplex(64 * 1024);
        let printer = self.printer.clone();
        tokio::spawn(async move { printer.serve(far).await });
        near
    }

    /// All that the printer did.
    pub fn events(&self) -> Vec<Event> {
        self.events.lock().clone()
    }

    /// The lines of each print.
    pub fn prints(&self) -> Vec<Vec<String>> {
        let prints = self
            .events()
            .into_iter()
            .filter_map(|event| match event.kind {
                EventKind::Printed { lines, .. } => Some(lines),
                EventKind::Obeyed { .. } => None,
            });
        prints.collect()
    }

    /// Each request that changed something.
    pub fn actions(&self) -> Vec<Action> {
        let actions = self
            .events()
            .into_iter()
            .filter_map(|event| match event.kind {
                EventKind::Obeyed { action, .. } => Some(action),
                EventKind::Printed { .. } => None,
            });
        actions.collect()
    }
}
