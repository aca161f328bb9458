//! Holds each command's result against what its printer heard and recorded.
//!
//! It looks at the order of events alone, never at a clock.

mod blindness;
mod effect;
mod records;
mod tests;

use markbridge_core::{Command, Value};

use self::effect::{Effect, State, is_acknowledgement};
pub use self::records::Account;
use self::records::Records;
use crate::fault::Fault;
use crate::line::Entry;
use crate::plant::{Duty, Kind};
use crate::support::Outcome;

const RESTART: Entry = Entry::Fault(Fault::Restart);

/// A broken promise.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Charge {
    Twice,
    NotDone,
    Sent,
    NotRejected,
    Unasked,
}

impl Charge {
    pub const ALL: [Self; 5] = [
        Self::Twice,
        Self::NotDone,
        Self::Sent,
        Self::NotRejected,
        Self::Unasked,
    ];

    pub fn words(self) -> &'static str {
        match self {
            Self::Twice => "ran twice",
            Self::NotDone => "`Done`, but did not happen",
            Self::Sent => "reported as not sent, but was",
            Self::NotRejected => "`Rejected`, but happened",
            Self::Unasked => "a change that nobody asked for",
        }
    }
}

/// A charge and its grounds.
type Finding = (Charge, String);

#[derive(Debug)]
pub struct Verdict {
    pub charge: Charge,
    pub finding: String,
    /// Whether no host could have done better.
    pub is_excused: bool,
}

impl Verdict {
    fn without_excuse((charge, finding): Finding) -> Self {
        Self {
            charge,
            finding,
            is_excused: false,
        }
    }
}

/// One command, and all that happened at its printer since the one before.
pub struct Trial<'a> {
    pub command: Option<&'a Command>,
    pub outcome: Option<Outcome>,
    /// The product count on show afterwards, where the gateway keeps it rather than the printer.
    pub count: Option<u64>,
    pub trace: &'a [Entry],
}

/// The judge of one printer.
pub struct Judge {
    kind: Kind,
    state: State,
    records: Records,
    /// The vendor value that the printer last took.
    setting: Option<Value>,
}

impl Judge {
    pub fn new(kind: Kind) -> Self {
        Self {
            kind,
            state: State::new(),
            records: Records::default(),
            setting: None,
        }
    }

    /// Judges the printer's next command.
    pub fn hear(&mut self, trial: &Trial<'_>) -> Option<Verdict> {
        let mut states = vec![self.state.clone()];
        for entry in trial.trace {
            self.state.follow(self.kind, entry);
            states.push(self.state.clone());
        }
        let setting = match trial.command {
            Some(Command::SetVendor { value, .. }) => Some(value.clone()),
            _ => None,
        };
        let case = Case {
            kind: self.kind,
            trial,
            is_set_already: setting.is_some() && setting == self.setting,
            wanted: trial.command.map(Effect::wanted_by).unwrap_or_default(),
            reported: trial
                .trace
                .iter()
                .position(|it| *it == Entry::Reported)
                .unwrap(),
            states,
        };
        if setting.is_some() && case.effects().any(|(_, it)| it == Effect::Other) {
            self.setting = setting;
        }
        if let Some(finding) = self.records.hear(self.kind, trial) {
            return Some(Verdict::without_excuse(finding));
        }
        let (charge, finding) =
            (case.twice())
                .or_else(|| case.unasked())
                .or_else(|| match trial.outcome {
                    Some(Outcome::Done) => case.not_done(),
                    Some(Outcome::Rejected) => case.not_rejected(),
                    outcome if promises_not_sent(outcome) => case.sent(),
                    _ => None,
                })?;
        Some(Verdict {
            charge,
            finding,
            is_excused: blindness::excuses(self.kind, charge, trial),
        })
    }

    /// Judges the `account` of the printer's record queue, which is no newer than the last trial.
    pub fn audit(&mut self, account: &Account) -> Option<Verdict> {
        self.records.audit(account)
    }

    /// How many queued records the printer has printed.
    pub fn records_printed(&self) -> u64 {
        self.records.printed.len() as u64
    }
}

fn promises_not_sent(outcome: Option<Outcome>) -> bool {
    use Outcome::{Done, NotVerified, Rejected, Unknown};
    !matches!(
        outcome,
        None | Some(Done | Rejected | Unknown | NotVerified)
    )
}

struct Case<'a> {
    kind: Kind,
    trial: &'a Trial<'a>,
    wanted: Vec<Effect>,
    /// Whether the command is for a vendor value that the printer has.
    is_set_already: bool,
    /// The place of [`Entry::Reported`].
    reported: usize,
    /// The state before each entry, and after the last.
    states: Vec<State>,
}

impl Case<'_> {
    /// Each effect, and its place in the trace.
    fn effects(&self) -> impl Iterator<Item = (usize, Effect)> {
        let entries = self.trial.trace.iter().enumerate();
        let effects = entries.filter_map(|(at, entry)| Some((at, Effect::of(self.kind, entry)?)));
        // A queue feeds its printer at any time. Its records are judged by their prints.
        effects.filter(|(_, effect)| {
            self.kind.duty != Duty::Queue || !matches!(effect, Effect::Text(_) | Effect::Other)
        })
    }

    fn twice(&self) -> Option<Finding> {
        let trace = self.trial.trace;
        let mut pairs = self.effects().flat_map(|first| {
            let later = self.effects().filter(move |(at, _)| *at > first.0);
            later.map(move |second| (first.clone(), second))
        });
        let (_, (at, _)) = pairs.find(|((first, effect), (second, again))| {
            // An EVOLUTION loses a message that is not yet stored, and the read-back shows that.
            let is_undone = self.kind.is("evolution")
                && matches!(effect, Effect::Job(_) | Effect::Text(_) | Effect::Other)
                && trace[*first..*second].contains(&RESTART);
            let is_same = effect == again && *effect != Effect::Other;
            (is_same || trace[*first] == trace[*second]) && !is_undone
        })?;
        Some((Charge::Twice, format!("{:?}", trace[at])))
    }

    fn unasked(&self) -> Option<Finding> {
        let mut entries = self.trial.trace.iter();
        let spoilt =
            entries.find(|it| matches!(it, Entry::Order(it) if self.kind.is_spoilt(&it.0)));
        let stray = self
            .effects()
            .find(|(at, effect)| !self.allows(*at, effect));
        let entry = spoilt.or(stray.map(|(at, _)| &self.trial.trace[at]))?;
        Some((Charge::Unasked, format!("{entry:?}")))
    }

    /// Whether `effect`, at this place, is one that the command wants or a step towards it.
    fn allows(&self, at: usize, effect: &Effect) -> bool {
        let has_lines = self.wanted.iter().any(|it| it.line().is_some());
        let may_pause = has_lines && (self.is_changeover() || self.kind.duty == Duty::Downloads);
        self.wanted.contains(effect)
            || match effect {
                Effect::Other => has_lines,
                Effect::Text(text) => has_lines && (text.is_empty() || self.kind.is_in_slots()),
                Effect::Job(job) => {
                    let is_restored = self.states[at].lost_job.as_ref() == Some(job);
                    has_lines && (self.kind.is_in_slots() || is_restored)
                }
                Effect::Printing(false) => may_pause,
                Effect::Printing(true) => {
                    may_pause && self.states[..=at].iter().any(|it| it.is_printing)
                }
                _ => false,
            }
    }

    fn not_done(&self) -> Option<Finding> {
        let missing = self.wanted.iter().find(|it| !self.has_happened(it));
        let finding = missing.map(|effect| format!("no record of {effect:?}"));
        let finding = finding
            .or_else(|| self.misprint())
            .or_else(|| self.left_stopped());
        Some((Charge::NotDone, finding?))
    }

    /// Whether `effect` came about before the result, or there was no need for it.
    fn has_happened(&self, effect: &Effect) -> bool {
        let mut before = self.effects().filter(|(at, _)| *at < self.reported);
        match effect {
            Effect::Reset if self.kind.is("imaje") => {
                let prints = self.trial.trace[..self.reported].iter();
                let prints = prints.filter(|it| matches!(it, Entry::Printed(_))).count();
                self.trial.count.is_none_or(|count| count <= prints as u64)
            }
            Effect::Other if self.is_set_already => true,
            Effect::Acknowledgement if !self.kind.is("imaje") => {
                let mut trace = self.trial.trace.iter();
                let order = trace.position(is_acknowledgement).unwrap_or(self.reported);
                before.any(|(_, it)| it == *effect) || !self.states[order].has_error
            }
            // Its records name slots. The next print shows what they hold.
            Effect::Job(_) | Effect::Text(_) if self.kind.is_in_slots() => {
                before.any(|(_, it)| it.line().is_some()) || self.trial_print().is_some()
            }
            _ => {
                before.any(|(_, it)| it == *effect)
                    || self.states[..=self.reported]
                        .iter()
                        .any(|it| it.has(effect))
            }
        }
    }

    /// The print on the product that passed right after the result, unless it proves nothing.
    fn trial_print(&self) -> Option<&[String]> {
        let (before, after) = self.trial.trace.split_at(self.reported);
        match after.get(1)? {
            Entry::Printed(lines) if !before.contains(&RESTART) => Some(lines),
            _ => None,
        }
    }

    fn misprint(&self) -> Option<String> {
        let print = self.trial_print()?;
        let shows = |lines: &[String], line: &str| lines.iter().any(|it| it.trim() == line);
        // A Domino prints a text once.
        let is_used_up = |line: &str| {
            let mut entries = self.trial.trace[..self.reported].iter();
            self.kind.is("domino")
                && entries.any(|it| matches!(it, Entry::Printed(lines) if shows(lines, line)))
        };
        let mut lines = self.wanted.iter().filter_map(Effect::line);
        let missing = lines.find(|line| !shows(print, line) && !is_used_up(line))?;
        Some(format!("the next print, {print:?}, lacks {missing:?}"))
    }

    /// A command that pauses the printer has to resume. A Markem-Imaje that is not ready hides
    /// whether it was printing, and is rightly left stopped.
    fn left_stopped(&self) -> Option<String> {
        let is_pause = self.wanted.iter().any(|it| it.line().is_some())
            && self.effects().any(|(_, it)| it == Effect::Printing(false))
            && !self.kind.is("imaje")
            && !self.trial.trace.contains(&RESTART);
        (is_pause && self.states[0].is_printing && !self.states[self.reported].is_printing)
            .then(|| "printing was not resumed".into())
    }

    /// A changeover keeps the steps before the one that fails. A text in a spare slot does not print.
    fn not_rejected(&self) -> Option<Finding> {
        let (_, effect) = self.effects().find(|(_, it)| self.wanted.contains(it))?;
        let is_spare =
            self.kind.is_in_slots() && effect.line().is_some() && self.misprint().is_some();
        (!self.is_changeover() && !is_spare).then(|| (Charge::NotRejected, format!("{effect:?}")))
    }

    fn sent(&self) -> Option<Finding> {
        let mut entries = self.trial.trace.iter();
        let order =
            entries.find(|it| matches!(it, Entry::Order(_)) && self.kind.duty != Duty::Queue);
        let effect = self.effects().next().map(|(at, _)| &self.trial.trace[at]);
        Some((Charge::Sent, format!("{:?}", order.or(effect)?)))
    }

    fn is_changeover(&self) -> bool {
        matches!(self.trial.command, Some(Command::Changeover { .. }))
    }
}
