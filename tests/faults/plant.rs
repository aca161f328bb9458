//! The printers of the campaign, and the commands that each gets.

use fastrand::Rng;
use markbridge_core::{Command, CommandKind, Value};

use crate::fault::weighted;
use crate::support::{CODEOLOGY, DOMINO, EVOLUTION, IMAJE, LEIBINGER, Model};

pub const JOBS: [&str; 3] = ["BEANS", "PEAS", "CORN"];

/// What a printer is used for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Duty {
    /// Jobs that it stores, or on an EVOLUTION its bare lines.
    Stored,
    /// Jobs that the gateway downloads.
    Downloads,
    /// Queued records.
    Queue,
}

/// A printer, or a bus of like stations.
#[derive(Clone, Copy)]
pub struct Kind {
    pub model: Model,
    pub duty: Duty,
    /// More keys for its section.
    pub keys: &'static str,
    pub stations: u8,
}

/// Each of these is there twice: on TCP, and on a pty.
pub fn kinds() -> Vec<Kind> {
    use Duty::{Downloads, Queue, Stored};
    let kind = |model: Model, variant, duty, keys| Kind {
        model: model.variant(variant),
        duty,
        keys,
        stations: 1,
    };
    vec![
        kind(DOMINO, "ax-fixed-ack", Stored, ""),
        kind(DOMINO, "ack-on-receipt", Stored, ""),
        kind(DOMINO, "chatty", Downloads, ""),
        kind(DOMINO, "a-plus", Queue, ""),
        kind(IMAJE, "9450", Stored, ""),
        kind(IMAJE, "chatty", Stored, "enq = true"),
        kind(IMAJE, "9410", Downloads, ""),
        kind(IMAJE, "9450", Queue, ""),
        kind(LEIBINGER, "jet3", Stored, "crc = true"),
        kind(LEIBINGER, "jet3-echo", Stored, ""),
        kind(LEIBINGER, "jet3-old", Stored, "verify_text = true"),
        kind(LEIBINGER, "jet3", Queue, ""),
        kind(EVOLUTION, "bare-ack", Stored, ""),
        kind(EVOLUTION, "busy", Downloads, ""),
        Kind {
            stations: 3,
            ..kind(EVOLUTION, "echo", Downloads, "")
        },
        kind(CODEOLOGY, "i500", Stored, ""),
        kind(CODEOLOGY, "i500", Downloads, ""),
        kind(CODEOLOGY, "i100", Stored, ""),
    ]
}

impl Kind {
    pub fn brand(self) -> &'static str {
        self.model.protocol.name
    }

    pub fn is(self, brand: &str) -> bool {
        self.brand() == brand
    }

    pub fn label(self) -> String {
        let (brand, variant) = (self.brand(), self.model.variant);
        format!("{brand} {variant} {:?} {}", self.duty, self.keys)
    }

    /// Whether its jobs are downloaded into numbered slots.
    pub fn is_in_slots(self) -> bool {
        self.duty == Duty::Downloads && !self.model.slots.is_empty()
    }

    pub fn reads_text_back(self) -> bool {
        self.is("evolution") || self.is("codeology") || self.keys.contains("verify_text")
    }

    /// The keys of its section that its driver reads.
    pub fn settings(self, station: u8) -> String {
        let job = |(number, name): (u8, &str)| {
            let content = match self.duty {
                Duty::Downloads => format!("{} lines = ['{name}', '{{text1}}']", self.model.slots),
                _ if self.is("codeology") => format!("slot = {number}, fields = 2"),
                _ => "fields = 1".into(),
            };
            format!("{{ number = {number}, name = '{name}', {content} }}")
        };
        let jobs: Vec<_> = (1..)
            .zip(JOBS)
            .filter(|_| self.has_jobs())
            .map(job)
            .collect();
        let own = match self.brand() {
            "evolution" => format!("address = {station}"),
            "codeology" => "tolerated_silence_ms = 0".into(),
            "leibinger" if self.model.variant == "jet3-old" => "clock_order = 'day_first'".into(),
            "leibinger" => "clock_order = 'weekday_first'".into(),
            _ => String::new(),
        };
        format!("{}\n{own}\njob = [{}]", self.keys, jobs.join(", "))
    }

    pub fn has_jobs(self) -> bool {
        self.model.has_jobs || self.duty == Duty::Downloads
    }

    /// Whether it has this command, and the jobs that it needs.
    pub fn offers(self, command: CommandKind) -> bool {
        use CommandKind::{Changeover, SelectJob, SelectJobByName};
        match command {
            SelectJob | SelectJobByName | Changeover => self.has_jobs(),
            CommandKind::SetVendor => true,
            _ => (self.model.protocol.capabilities)()
                .commands
                .contains(command),
        }
    }

    /// The station for which `request` is meant, on a bus.
    pub fn addressee(self, request: &[u8]) -> Option<u8> {
        self.is("evolution").then(|| request[3] - b'0')
    }

    /// A vendor value that does not bear on the print: its tag, its register, and its highest value.
    pub fn vendor_value(self) -> (&'static str, u16, u64) {
        match self.brand() {
            "domino" => ("RepeatPitch", 414, 9999),
            "imaje" => ("FirstWeekday", 470, 6),
            "leibinger" => ("PrintGoDelay", 426, 9999),
            "evolution" => ("ExpiryDays2", 424, 999),
            _ => ("RepeatInterval", 412, 999),
        }
    }

    /// Whether `order` alters what no command asks it to: settings that travel with the one that is
    /// set, and so have to be read first and written back.
    pub fn is_spoilt(self, order: &[u8]) -> bool {
        match (self.brand(), order) {
            ("domino", [_, b'G', _, repeats @ ..]) => !repeats.starts_with(b"00"),
            ("evolution", [_, _, _, _, b'8', flags @ .., _]) => !matches!(flags, b"02" | b"03"),
            ("evolution", [_, _, _, _, b'/', window @ ..]) => !window.starts_with(b"00002359"),
            ("codeology", [_, _, b'M', _, rest @ ..]) => !rest.starts_with(&[150, 55, 25, 35]),
            _ => false,
        }
    }

    /// The commands that it gets, and how often. It lacks some, and has to say so.
    pub fn mix(self) -> &'static [(CommandKind, u32)] {
        use CommandKind::*;
        match self.duty {
            Duty::Queue => &[
                (QueueRecord, 56),
                (ClearQueue, 5),
                (StartPrinting, 16),
                (StopPrinting, 2),
                (StartJet, 10),
                (AcknowledgeAlarms, 8),
                (SelectJob, 3),
            ],
            _ => &[
                (SelectJob, 7),
                (SelectJobByName, 5),
                (ResetCounter, 12),
                (SetText, 20),
                (StartPrinting, 12),
                (StopPrinting, 6),
                (StartJet, 7),
                (StopJet, 1),
                (TriggerPrint, 12),
                (AcknowledgeAlarms, 3),
                (SyncClock, 3),
                (SetVendor, 4),
                (Changeover, 8),
            ],
        }
    }

    /// Any command of its mix. `serial` makes the arguments unlike those of any other.
    pub fn pick(self, random: &mut Rng, serial: u64) -> Command {
        // What it lacks never reaches the line, so that is mostly drawn again.
        let draws = [(); 3].map(|()| weighted(self.mix(), random.u32(..100)).unwrap());
        let offered = draws.into_iter().find(|&kind| self.offers(kind));
        let kind = offered.unwrap_or(draws[0]);
        let mut command = self.command(kind, random.usize(..JOBS.len()), serial);
        match &mut command {
            Command::SetText { field, .. } if random.u8(..25) == 0 => *field = 99,
            Command::Changeover { reset_counter, .. } => *reset_counter = random.bool(),
            _ => {}
        }
        command
    }

    /// The command of this `kind`, which names `JOBS[job]` if it names any.
    pub fn command(self, kind: CommandKind, job: usize, serial: u64) -> Command {
        let (number, name, text) = (job as i32 + 1, JOBS[job], format!("LOT {serial:06}"));
        let field = match self.duty {
            Duty::Downloads => 1,
            _ => self.model.lot_field,
        };
        match kind {
            CommandKind::SelectJob => Command::SelectJob(number),
            CommandKind::SelectJobByName => Command::SelectJobByName(name.into()),
            CommandKind::ResetCounter => Command::ResetCounter,
            CommandKind::SetText => Command::SetText { field, text },
            CommandKind::StartPrinting => Command::StartPrinting,
            CommandKind::StopPrinting => Command::StopPrinting,
            CommandKind::StartJet => Command::StartJet,
            CommandKind::StopJet => Command::StopJet,
            CommandKind::TriggerPrint => Command::TriggerPrint,
            CommandKind::AcknowledgeAlarms => Command::AcknowledgeAlarms,
            CommandKind::SyncClock => Command::SyncClock,
            CommandKind::QueueRecord => Command::QueueRecords(vec![format!("SN{serial:06}")]),
            CommandKind::ClearQueue => Command::ClearQueue,
            CommandKind::SetVendor => {
                let (name, _, highest) = self.vendor_value();
                let value = Value::Int32((1 + serial % highest) as i32);
                Command::SetVendor { name, value }
            }
            CommandKind::Changeover => Command::Changeover {
                job: number,
                reset_counter: true,
                fields: match field {
                    1 => text,
                    _ => format!("{name}\t{text}"),
                },
            },
        }
    }
}
