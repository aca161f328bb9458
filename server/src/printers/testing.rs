//! Printers on in-memory links, for the tests of this module and of the faces.

use std::fmt;
use std::io;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use markbridge_core::tag::Role;
use markbridge_core::testing::Simulation;
use markbridge_core::{Command, Memory, Outcome, Snapshot, VolatileMemory, Wire};

use super::beat::Beat;
use super::link::Link;
use super::transport::Transport;
use super::{Origin, Printer};
use crate::config::{Config, ConfiguredPrinter};
use crate::gateway::Tasks;

/// A link whose stream comes from a function.
pub struct Pipe<F>(pub F);

impl<F> fmt::Display for Pipe<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a pipe")
    }
}

impl<F, S> Transport for Pipe<F>
where
    F: Fn() -> io::Result<S> + Send + Sync + 'static,
    S: markbridge_core::Stream + 'static,
{
    async fn open(&self) -> io::Result<Wire> {
        Ok(Wire::new(self.0()?, Duration::ZERO, Duration::ZERO))
    }
}

/// A printer `line1` on unit 1, with `more` added to its section.
pub fn configure(protocol: &str, more: &str) -> ConfiguredPrinter {
    let text = format!(
        "[[printer]]\nname = 'line1'\nprotocol = '{protocol}'\nunit = 1\ntcp = '127.0.0.1:1'\n{more}"
    );
    let config = Config::parse(&text, Path::new("test.toml"), &[]);
    config
        .unwrap_or_else(|error| panic!("{error}"))
        .printers
        .remove(0)
}

/// A printer with its link's task, and the simulator at the other end.
pub struct Line {
    pub printer: Arc<Printer>,
    pub simulation: Arc<Simulation>,
    pub tasks: Tasks,
}

impl Line {
    /// Starts the default simulator of `protocol`, and waits until it is online.
    pub async fn start(protocol: &str, more: &str) -> Self {
        Self::with_memory(
            configure(protocol, more),
            Arc::new(VolatileMemory::default()),
        )
        .await
    }

    /// The same with a given configuration and `memory`.
    pub async fn with_memory(printer: ConfiguredPrinter, memory: Arc<dyn Memory>) -> Self {
        let protocol = printer.config.protocol;
        let simulation = Arc::new(Simulation::new(protocol, protocol.simulator.variants[0].0));
        let (tasks, far_end) = (Tasks::default(), Arc::clone(&simulation));
        let mut link = Link::new(
            Pipe(move || Ok(far_end.connect())),
            Beat::starting_now(),
            tasks.clone(),
        );
        let printer = link.add(printer, memory, None);
        tasks.spawn(link.run());
        let line = Self {
            printer,
            simulation,
            tasks,
        };
        line.until(Snapshot::is_online).await;
        line
    }

    /// Waits for a snapshot that meets `condition`.
    pub async fn until(&self, condition: impl Fn(&Snapshot) -> bool) -> Arc<Snapshot> {
        let mut snapshots = self.printer.watch();
        let met = snapshots.wait_for(|snapshot| condition(snapshot));
        let met = tokio::time::timeout(Duration::from_secs(60), met).await;
        Arc::clone(
            &met.expect("the condition within a minute")
                .expect("a running printer"),
        )
    }

    /// Publishes the latest snapshot as changed by `change`.
    pub fn show(&self, change: impl FnOnce(&mut Snapshot)) {
        self.printer.publish(change);
    }

    /// Runs `command` to its end.
    pub async fn run(&self, command: Command) -> Outcome {
        self.printer.submit(command, origin()).await
    }
}

/// A client that may write.
pub fn origin() -> Origin {
    Origin {
        face: "test",
        client: "127.0.0.1".into(),
        role: Role::Write,
    }
}
