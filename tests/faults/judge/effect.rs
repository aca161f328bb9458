//! What commands are meant to do, and what a simulator's records say that it did.

use markbridge_core::Command;
use markbridge_core::sim::Action;

use crate::fault::Fault;
use crate::line::Entry;
use crate::plant::{Duty, JOBS, Kind};

/// A change in a printer.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Effect {
    Job(String),
    Text(String),
    Printing(bool),
    Jet(bool),
    Reset,
    Trigger,
    Acknowledgement,
    Clock,
    /// A setting, or a step on the way to something else.
    Other,
}

impl Effect {
    /// The effect that `entry` records, if any.
    pub fn of(kind: Kind, entry: &Entry) -> Option<Self> {
        let Entry::Obeyed(action, detail) = entry else {
            return None;
        };
        Some(match action {
            Action::SelectJob if kind.is("codeology") && kind.duty == Duty::Stored => {
                let name = detail.parse().ok().and_then(|it: usize| JOBS.get(it - 1));
                Self::Job(name.map_or(detail.clone(), |&name| name.into()))
            }
            Action::SelectJob => Self::Job(detail.clone()),
            Action::SetText if kind.is("evolution") && JOBS.contains(&detail.as_str()) => {
                Self::Job(detail.clone())
            }
            // A Codeology records all lines of a request together, and the lot is the last.
            Action::SetText => Self::Text(detail.lines().last().unwrap_or("").trim().into()),
            Action::ResetCounter => Self::Reset,
            Action::StartPrinting => Self::Printing(true),
            Action::StopPrinting => Self::Printing(false),
            Action::StartJet => Self::Jet(true),
            Action::StopJet => Self::Jet(false),
            Action::TriggerPrint => Self::Trigger,
            Action::AcknowledgeAlarms => Self::Acknowledgement,
            Action::SetClock => Self::Clock,
            Action::Other => Self::Other,
        })
    }

    /// All that `command` is given for.
    pub fn wanted_by(command: &Command) -> Vec<Self> {
        let job = |number: &i32| Self::Job(JOBS[*number as usize - 1].into());
        vec![match command {
            Command::SelectJob(number) => job(number),
            Command::SelectJobByName(name) => Self::Job(name.clone()),
            Command::ResetCounter => Self::Reset,
            Command::SetText { text, .. } => Self::Text(text.clone()),
            Command::StartPrinting => Self::Printing(true),
            Command::StopPrinting => Self::Printing(false),
            Command::StartJet => Self::Jet(true),
            Command::StopJet => Self::Jet(false),
            Command::TriggerPrint => Self::Trigger,
            Command::AcknowledgeAlarms => Self::Acknowledgement,
            Command::SyncClock => Self::Clock,
            Command::SetVendor { .. } | Command::CallVendor { .. } => Self::Other,
            Command::QueueRecords(_) | Command::ClearQueue => return Vec::new(),
            Command::Changeover {
                job: number,
                reset_counter,
                fields,
            } => {
                let text = Self::Text(fields.rsplit('\t').next().unwrap().into());
                let reset = reset_counter.then_some(Self::Reset);
                return [job(number), text].into_iter().chain(reset).collect();
            }
        }]
    }

    /// The job's name or the lot, which a print has to show afterwards.
    pub fn line(&self) -> Option<&str> {
        match self {
            Self::Job(line) | Self::Text(line) => Some(line),
            _ => None,
        }
    }
}

/// A printer's state, as its records add up.
#[derive(Debug, Clone)]
pub struct State {
    job: String,
    /// The job that an EVOLUTION has after a power cut.
    stored_job: String,
    /// The job that it had before, which a new text may bring back.
    pub lost_job: Option<String>,
    pub is_printing: bool,
    is_jet_on: bool,
    /// Whether a Leibinger or an EVOLUTION last meant to tell of an error.
    pub has_error: bool,
    /// Prints since the count was reset.
    count: u64,
}

impl State {
    /// That of every new simulator.
    pub fn new() -> Self {
        Self {
            job: JOBS[0].into(),
            stored_job: JOBS[0].into(),
            lost_job: None,
            is_printing: true,
            is_jet_on: true,
            has_error: false,
            count: 0,
        }
    }

    /// Whether `effect` would change nothing.
    pub fn has(&self, effect: &Effect) -> bool {
        match effect {
            Effect::Job(job) => self.job == *job,
            Effect::Printing(on) => self.is_printing == *on,
            Effect::Jet(on) => self.is_jet_on == *on,
            Effect::Reset => self.count == 0,
            _ => false,
        }
    }

    pub fn follow(&mut self, kind: Kind, entry: &Entry) {
        match (entry, Effect::of(kind, entry)) {
            (_, Some(Effect::Job(job))) => (self.job, self.lost_job) = (job, None),
            (_, Some(Effect::Printing(on))) => self.is_printing = on,
            (_, Some(Effect::Jet(on))) => self.is_jet_on = on,
            (_, Some(Effect::Reset)) => self.count = 0,
            (Entry::Printed(_), _) => self.count += 1,
            (Entry::Answer(answer), _) if kind.is("leibinger") => {
                // It stops by itself when its records run out.
                if let Some([_, machine, error]) = leibinger_status(&answer.0) {
                    (self.is_printing, self.has_error) = (machine == "6", error != "0");
                }
            }
            (Entry::Answer(answer), _) if kind.is("evolution") => {
                if let [.., b'G', high @ b'0'..=b'?', low, 0x04] = answer.0[..] {
                    self.has_error = [high, low] != *b"00";
                }
            }
            (Entry::Obeyed(_, detail), _) if detail == "store message" => {
                self.stored_job = self.job.clone();
            }
            (Entry::Fault(Fault::Restart), _) => {
                self.is_jet_on = false;
                self.is_printing |= kind.is("imaje");
                if kind.is("evolution") && self.job != self.stored_job {
                    self.lost_job = Some(std::mem::replace(&mut self.job, self.stored_job.clone()));
                }
            }
            _ => {}
        }
        self.is_printing &= self.is_jet_on || !kind.is("leibinger");
    }
}

/// Whether `entry` is a Leibinger's or an EVOLUTION's order to acknowledge an error.
pub fn is_acknowledgement(entry: &Entry) -> bool {
    matches!(entry, Entry::Order(it) if matches!(&it.0[..], b"^0!EQ\r" | [0x1B, _, _, _, b'G', ..]))
}

/// The nozzle state, the machine state and the error, if `answer` is a Leibinger's status.
fn leibinger_status(answer: &[u8]) -> Option<[&str; 3]> {
    let (_, status) = str::from_utf8(answer).ok()?.split_once("=RS")?;
    Vec::from_iter(status.split('\t')).first_chunk().copied()
}
