//! Gives one printer its commands, one at a time, and has each one judged.

use std::sync::Arc;
use std::time::Duration;

use fastrand::Rng;
use markbridge_core::{Command, CommandKind};
use parking_lot::Mutex;
use tokio::time::{sleep, timeout};

use crate::account::Accountant;
use crate::cable::Cable;
use crate::clients::{COILS, CyclicPlc, Entrance, call};
use crate::judge::{Account, Judge, Trial};
use crate::line::{Entry, tell};
use crate::plant::{Duty, Kind};
use crate::score::{Face, Score};
use crate::support::{Outcome, map};

/// Only a gateway that hangs or has died takes this long.
const PATIENCE: Duration = Duration::from_secs(300);

/// The pause after a command that needs no printer, or found none. Those would else crowd out the rest.
const REST: Duration = Duration::from_millis(300);

/// One printer of the plant.
#[derive(Clone)]
pub struct Printer {
    pub kind: Kind,
    pub cable: Cable,
    pub station: u8,
    pub unit: u8,
}

/// The PLC and the HMI of one printer. They take turns, so all that happens there has one cause.
pub struct Operator {
    printer: Printer,
    name: String,
    random: Rng,
    entrance: Entrance,
    plc: CyclicPlc,
    /// Only where there is a queue.
    accountant: Option<Accountant>,
    judge: Judge,
    score: Arc<Mutex<Score>>,
    /// The last command and its trace.
    last: (String, Vec<Entry>),
}

impl Operator {
    pub fn new(
        printer: Printer,
        random: Rng,
        entrance: Entrance,
        score: Arc<Mutex<Score>>,
    ) -> Self {
        let name = format!("line{}", printer.unit);
        Self {
            accountant: (printer.kind.duty == Duty::Queue).then(|| Accountant::new(&name)),
            name,
            random,
            plc: CyclicPlc::new(entrance.clone(), printer.unit),
            entrance,
            judge: Judge::new(printer.kind),
            printer,
            score,
            last: Default::default(),
        }
    }

    /// Gives commands, with a `pause` after each, until the score is closed.
    pub async fn work(mut self, pause: Duration) {
        self.plc.cycle(true).await;
        let mut serial = 0;
        while !self.score.lock().is_closed {
            serial += 1;
            let command = self.printer.kind.pick(&mut self.random, serial);
            let outcome = timeout(PATIENCE, self.give(&command)).await;
            let outcome = outcome.unwrap_or_else(|_| panic!("{}: {command:?} hangs", self.name));
            let is_idle =
                outcome == Some(Outcome::Offline) || self.printer.kind.duty == Duty::Queue;
            let pause = if is_idle { pause.max(REST) } else { pause };
            sleep(pause.mul_f32(self.random.f32() * 2.0)).await;
        }
        self.close().await;
    }

    async fn give(&mut self, command: &Command) -> Option<Outcome> {
        let Printer { kind, station, .. } = self.printer;
        let cable = self.printer.cable.clone();
        let code = command.kind().unwrap();
        if code == CommandKind::SyncClock {
            cable.visit(|line| line.upset_clock()).await;
        }
        let coil = COILS.iter().position(|it| it == command);
        // What a protocol lacks has no OPC UA node.
        let (face, outcome) = match (self.random.u8(..6), coil) {
            (0..3, _) if kind.offers(code) => {
                self.plc.cycle(false).await;
                let outcome = call(&mut self.entrance, &self.name, kind, command);
                (Face::OpcUa, outcome.await)
            }
            (3, Some(coil)) => (Face::Coil, Some(self.plc.pulse(coil).await)),
            _ => (Face::Block, Some(self.plc.run(kind, command).await)),
        };
        let mut count = None;
        if kind.is("imaje") && code == CommandKind::ResetCounter {
            let status = self.plc.cycle(false).await;
            let [high, low] = [0, 1].map(|it| status[usize::from(map::PRODUCT_COUNT) + it]);
            count = u64::try_from(i32::from(high) << 16 | i32::from(low)).ok();
        }
        let account = self.account().await;
        let trace = cable.visit(move |line| line.conclude(station)).await;
        let printed_before = self.judge.records_printed();
        let verdict = self.judge.hear(&Trial {
            command: Some(command),
            outcome,
            count,
            trace: &trace,
        });
        let verdict = verdict.or_else(|| self.judge.audit(&account?));
        let before = std::mem::replace(
            &mut self.last,
            (format!("{command:?} by {face:?}: {outcome:?}"), trace),
        );
        let mut score = self.score.lock();
        score.count(kind.brand(), face, code, outcome);
        score.add_records(kind.brand(), self.judge.records_printed() - printed_before);
        if let Some(verdict) = verdict {
            score.convict(kind.brand(), verdict, self.story(&[&before, &self.last]));
        }
        outcome
    }

    /// Judges what happened after the last command.
    async fn close(&mut self) {
        let Printer { kind, station, .. } = self.printer;
        let account = self.account().await;
        let trace = self.printer.cable.visit(move |line| line.conclude(station));
        let end = ("the end".into(), trace.await);
        let verdict = self.judge.hear(&Trial {
            command: None,
            outcome: None,
            count: None,
            trace: &end.1,
        });
        if let Some(verdict) = verdict.or_else(|| self.judge.audit(&account?)) {
            let story = self.story(&[&self.last, &end]);
            self.score.lock().convict(kind.brand(), verdict, story);
        }
    }

    /// What the gateway says of the queue. It has to be read before the trace that it is held against.
    async fn account(&mut self) -> Option<Account> {
        self.accountant.as_mut()?.read(&mut self.entrance).await
    }

    fn story(&self, commands: &[&(String, Vec<Entry>)]) -> String {
        let Printer { kind, cable, .. } = &self.printer;
        let told = String::from_iter(commands.iter().map(|(it, trace)| tell(it, trace)));
        format!("{}: {}, {}\n{told}", self.name, kind.label(), cable.link)
    }
}
