//! A whole driver, with the input as its clients and as its printer.
//!
//! The first step picks a variant and settings. Each other step is an [`Operation`], its
//! arguments, and then the printer's answers. Where those are missing, the simulator answers.

use std::ops::Range;

use markbridge_core::testing::Rig;
use markbridge_core::{
    Capabilities, Command, FeedState, Outcome, Pace, Protocol, ResultCode, VolatileMemory,
};

use super::cable::Cable;
use super::operations::{Incident, Order, is_of, pause};
use super::script::{self, Step};
use super::{Target, in_paused_time, recordings};

macro_rules! targets {
    ($($name:ident: $protocol:path),+) => {$(
        /// That protocol's driver.
        pub const $name: Target = Target {
            run: |input| run(&$protocol, input),
            seeds: || recordings::of(&$protocol).map(|it| it.for_driver).collect(),
        };
    )+};
}

targets!(
    CODEOLOGY: markbridge_codeology::PROTOCOL,
    DOMINO: markbridge_domino::PROTOCOL,
    EVOLUTION: markbridge_evolution::PROTOCOL,
    IMAJE: markbridge_imaje::PROTOCOL,
    LEIBINGER: markbridge_leibinger::PROTOCOL
);

/// The settings under which a driver reads or writes something else. The first are the defaults.
pub fn dialects(protocol: &Protocol) -> &'static [&'static str] {
    match protocol.name {
        "codeology" => &["", "dump_has_number = false\nselect_format = 'digits'"],
        "domino" => &["", "code_page = 'windows-1252'"],
        "evolution" => &["", "ink_digits = 'decimal'\naddress_digits = 'hex'"],
        "imaje" => &["", "enq = true\nbcd_expiry = true\ntrust_suspension = true"],
        "leibinger" => &[
            "",
            "code_page = 'windows-1252'\ncrc = true",
            "unicode_font = true\nverify_text = true",
        ],
        _ => &[""],
    }
}

/// The `[[job]]` with the number 9 and these `lines`, which are a TOML array.
pub fn job_with_lines(protocol: &Protocol, lines: &str) -> String {
    let slot = match protocol.name {
        "evolution" => "",
        "domino" => "slot = 20",
        _ => "slot = [20, 21]",
    };
    format!("[[job]]\nnumber = 9\n{slot}\nlines = {lines}")
}

fn jobs(protocol: &Protocol) -> String {
    match protocol.name {
        "leibinger" => "[[job]]\nnumber = 9\nname = 'PEAS'".into(),
        "codeology" => job_with_lines(protocol, "['LOT {text1}']"),
        _ => job_with_lines(
            protocol,
            "['LOT {text1} {counter:5}', '{day+9d}.{month+9d}']",
        ),
    }
}

/// What one step does.
#[derive(Debug, Clone, Copy)]
pub enum Operation {
    /// Asks the queries that come first when a printer is found.
    Greet,
    Query(usize),
    Order(Order),
    Incident(Incident),
    Wait,
    /// The gateway starts again, with what it has stored.
    Restart,
    /// Begins a run of records, sends one, and asks how it goes.
    Feed,
    /// Ends that run.
    Settle,
}

/// A driver and its printer.
pub struct Session {
    protocol: &'static Protocol,
    capabilities: Capabilities,
    settings: String,
    memory: VolatileMemory,
    rig: Rig,
    pub cable: Cable,
    pub operations: Vec<Operation>,
    in_flight: Range<u64>,
    is_feeding: bool,
    /// Whether nothing but queries has been asked of the driver.
    has_only_looked: bool,
}

fn run(protocol: &'static Protocol, input: &[u8]) {
    let (scene, steps) = script::read(input);
    in_paused_time(async {
        let mut session = Session::new(protocol, scene);
        for step in steps {
            session.take(step).await;
        }
    });
}

impl Session {
    pub fn new(protocol: &'static Protocol, mut scene: Step) -> Self {
        use Operation::{Feed, Greet, Restart, Settle, Wait};
        let variant = scene.pick(protocol.simulator.variants).0;
        // A request to the front panel would restart any other Domino.
        let panel = (variant == "codebox-3").then_some("front_panel = true");
        let dialect = scene.pick(dialects(protocol));
        let settings = [panel.unwrap_or_default(), dialect, &jobs(protocol)].join("\n");
        let cable = Cable::to(protocol, variant);
        let (capabilities, memory) = ((protocol.capabilities)(), VolatileMemory::default());
        let rig = Rig::with_memory(protocol, &settings, cable.clone(), &memory);
        let mut operations = vec![Greet, Wait, Restart, Feed, Settle];
        operations.extend(Incident::ALL.map(Operation::Incident));
        operations.extend((0..rig.coder.queries().len()).map(Operation::Query));
        operations.extend(Order::all(&capabilities).into_iter().map(Operation::Order));
        Self {
            protocol,
            capabilities,
            settings,
            memory,
            rig,
            cable,
            operations,
            in_flight: 1..1,
            is_feeding: false,
            has_only_looked: true,
        }
    }

    /// Takes `step`, and returns the outcome if it is an order.
    pub async fn take(&mut self, mut step: Step) -> Option<Outcome> {
        let mut outcome = None;
        let operation = step.pick(&self.operations);
        self.cable.far_end().start_step(step.clone());
        match operation {
            Operation::Greet => {
                for (index, query) in self.rig.coder.queries().to_vec().iter().enumerate() {
                    if matches!(query.pace, Pace::Status | Pace::Once | Pace::Fast) {
                        self.query(index).await;
                    }
                }
            }
            Operation::Query(index) => self.query(index).await,
            Operation::Order(order) => {
                let command = order.command(&mut self.cable.far_end().forgeries);
                outcome = Some(self.order(order, command).await);
            }
            Operation::Incident(incident) => {
                let (model, mut far_end) = (self.protocol.simulator, self.cable.far_end());
                far_end.operate(|printer, bench| incident.befall(printer, model, &mut step, bench));
            }
            Operation::Wait => tokio::time::sleep(pause(&mut step)).await,
            Operation::Restart => {
                let cable = self.cable.clone();
                self.rig = Rig::with_memory(self.protocol, &self.settings, cable, &self.memory);
                self.is_feeding = false;
            }
            Operation::Feed => {
                let record = self.cable.far_end().forgeries.text();
                self.is_feeding = self.feed(record).await.is_some();
            }
            Operation::Settle => _ = self.settle().await,
        }
        for tag in &self.capabilities.vendor_tags {
            let value = self.rig.status().vendor(tag.name);
            let fits = value.iter().all(|it| is_of(tag.data_type, it));
            assert!(fits, "{} is {value:?}", tag.name);
        }
        let ink = self.rig.status().ink_percent;
        assert!(ink.unwrap_or(0) <= 100, "the ink is at {ink:?} %");
        outcome
    }

    async fn query(&mut self, index: usize) {
        let _shows_in_status = self.rig.coder.query(index, &mut self.rig.wire).await;
        let far_end = self.cable.far_end();
        let has_changed = self.has_only_looked && far_end.has_obeyed();
        assert!(!has_changed, "looking did {:?}", far_end.events);
    }

    async fn order(&mut self, order: Order, command: Command) -> Outcome {
        use ResultCode::{Busy, Done, InvalidArgument, Offline, StorageFailed};
        self.has_only_looked = false;
        let outcome = self.rig.run(command.clone()).await;
        let is_true = match outcome.result {
            Done => {
                let mut pairs = order.outputs().iter().zip(&outcome.outputs);
                order.outputs().len() == outcome.outputs.len()
                    && pairs.all(|(output, value)| is_of(output.data_type, value))
            }
            // A changeover's earlier steps stay done.
            Offline | InvalidArgument | Busy | StorageFailed if outcome.failed_step <= 1 => {
                !self.cable.far_end().has_obeyed()
            }
            _ => true,
        };
        let events = &self.cable.far_end().events;
        assert!(is_true, "{command:?} ended as {outcome:?} after {events:?}");
        outcome
    }

    /// Keeps to the order of calls that `RecordFeed` asks for. `None` if the run has to be settled.
    async fn feed(&mut self, record: String) -> Option<()> {
        self.has_only_looked = false;
        let is_fit = self.rig.coder.driver().record_check()?(&record).is_ok();
        if !self.is_feeding && !self.in_flight.is_empty() {
            self.settle().await?;
        }
        let (driver, mut turn) = self.rig.coder.turn(&mut self.rig.wire);
        let (feed, in_flight) = (driver.record_feed()?, &mut self.in_flight);
        if !self.is_feeding {
            feed.begin(in_flight.end, &mut turn).await.ok()?;
        }
        let state = feed.progress(in_flight.clone(), &mut turn).await.ok()?;
        let FeedState::Running { printed, room } = state else {
            return None;
        };
        in_flight.start =
            Some(in_flight.start + printed as u64).filter(|&it| it <= in_flight.end)?;
        if is_fit && room > 0 {
            in_flight.end += 1;
            let sent = feed.send(in_flight.end - 1, &[record], &mut turn).await;
            sent.ok()?;
        }
        Some(())
    }

    async fn settle(&mut self) -> Option<()> {
        (self.has_only_looked, self.is_feeding) = (false, false);
        let (driver, mut turn) = self.rig.coder.turn(&mut self.rig.wire);
        let feed = driver.record_feed()?;
        feed.settle(self.in_flight.clone(), &mut turn).await.ok()?;
        self.in_flight.start = self.in_flight.end;
        feed.finish(&mut turn).await.ok()
    }
}
