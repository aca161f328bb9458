//! The whole plant at work: printers, the gateway, and an operator for each printer.

use std::sync::Arc;
use std::time::Duration;

use fastrand::Rng;
use parking_lot::Mutex;
use tempfile::TempDir;
use tokio::sync::watch;
use tokio::task::JoinSet;

use crate::cable::Cable;
use crate::clients::Doors;
use crate::fault::Dice;
use crate::line::Line;
use crate::operator::{Operator, Printer};
use crate::plant::kinds;
use crate::score::Score;
use crate::support::{Gateway, Setup};

/// The gateway's `timeout_ms`. On a loaded machine it also runs out by itself: one more fault.
const TIMEOUT: Duration = Duration::from_millis(200);

pub struct Rigging {
    // This goes first, so that it never follows a link to a pty that is no longer ours.
    pub gateway: Gateway,
    pub printers: Vec<Printer>,
    pub score: Arc<Mutex<Score>>,
    doors: watch::Sender<Option<Doors>>,
    operators: JoinSet<()>,
    _ports: TempDir,
}

impl Rigging {
    /// Starts it all. Each operator makes this `pause` after a command, on average.
    pub async fn start(random: &mut Rng, pause: Duration) -> Self {
        let (ports, mut printers) = (tempfile::tempdir().unwrap(), Vec::new());
        for (index, kind) in kinds().into_iter().enumerate() {
            let mut line = || Line::new(kind, Dice::Seeded(random.fork()), TIMEOUT);
            let path = ports.path().join(format!("port{index}"));
            for cable in [Cable::pty(line(), &path), Cable::tcp(line()).await] {
                for station in 1..=kind.stations {
                    printers.push(Printer {
                        kind,
                        cable: cable.clone(),
                        station,
                        unit: printers.len() as u8 + 1,
                    });
                }
            }
        }
        let mut rigging = Self {
            gateway: setup(&printers).start().await,
            printers,
            score: Arc::default(),
            doors: watch::Sender::default(),
            operators: JoinSet::new(),
            _ports: ports,
        };
        rigging.open_doors().await;
        for printer in rigging.printers.clone() {
            let (entrance, score) = (rigging.doors.subscribe(), Arc::clone(&rigging.score));
            let operator = Operator::new(printer, random.fork(), entrance, score);
            rigging.operators.spawn(operator.work(pause));
        }
        rigging
    }

    /// Sends SIGKILL to the gateway, and starts another.
    pub async fn kill(&mut self) {
        self.doors.send_replace(None);
        self.gateway.process.kill();
        self.assert_no_panic();
        self.cables().for_each(|printer| printer.cable.replug());
        self.gateway.restart().await;
        self.open_doors().await;
        self.score.lock().kills += 1;
    }

    /// Brings the score's count of faults up to date, and passes on an operator's panic.
    pub async fn inspect(&mut self) {
        if let Some(ended) = self.operators.try_join_next() {
            ended.unwrap();
        }
        let mut injected = Vec::new();
        for printer in self.cables() {
            let faults = printer
                .cable
                .visit(|line| std::mem::take(&mut line.injected));
            injected.push((printer.kind.brand(), faults.await));
        }
        let mut score = self.score.lock();
        for (brand, faults) in injected {
            score.add_faults(brand, faults);
        }
    }

    /// Lets the last commands end, and returns the score.
    pub async fn finish(mut self) -> Score {
        self.score.lock().is_closed = true;
        while let Some(ended) = self.operators.join_next().await {
            ended.unwrap();
        }
        self.inspect().await;
        self.assert_no_panic();
        std::mem::take(&mut *self.score.lock())
    }

    /// One printer on each cable.
    fn cables(&self) -> impl Iterator<Item = &Printer> {
        self.printers.iter().filter(|printer| printer.station == 1)
    }

    async fn open_doors(&self) {
        self.doors.send_replace(Some(Doors {
            modbus: self.gateway.modbus_address(),
            hmi: Arc::new(self.gateway.hmi().await),
        }));
    }

    fn assert_no_panic(&self) {
        assert_eq!(self.gateway.process.find_in_log("panicked"), None);
    }
}

/// The configuration for `printers`.
pub fn setup(printers: &[Printer]) -> Setup {
    let pace = format!("poll_ms = 1000\ntimeout_ms = {}", TIMEOUT.as_millis());
    printers.iter().fold(Setup::new().http(), |setup, printer| {
        let (link, own) = (&printer.cable.link, printer.kind.settings(printer.station));
        setup.section(printer.kind.brand(), &format!("{link}\n{pace}\n{own}"))
    })
}
