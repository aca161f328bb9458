//! What happens to a printer, as a stream that misses nothing.
//!
//! Whoever watches snapshots sees only the latest. Events are found as each snapshot is made.

use std::collections::VecDeque;
use std::fmt;
use std::sync::Arc;

use jiff::Timestamp;
use markbridge_core::{Alarm, Command, Outcome, Snapshot, Status};
use tokio::sync::mpsc;

use super::{Origin, keep};

/// How many past events a new listener gets. They cover the gateway's start.
const RECENT: usize = 32;

/// Something that happened to a printer. It displays as a sentence without the printer's name.
#[derive(Debug)]
pub struct Event {
    /// When the gateway learned of it.
    pub time: Timestamp,
    /// What happened.
    pub kind: EventKind,
}

/// What can happen to a printer.
#[derive(Debug)]
pub enum EventKind {
    /// It answers, for the first time or again.
    LinkUp,
    /// It was online, and is no longer.
    LinkDown {
        /// Why, in plain words.
        cause: String,
    },
    /// It reports an alarm that it did not report before, or not with this code and severity.
    AlarmRaised(Alarm),
    /// It reports its alarms, and none has the text of this one.
    AlarmCleared(Alarm),
    /// It reports another job than before, whoever selected it.
    JobChanged {
        /// The job before.
        from: Job,
        /// The job now.
        to: Job,
    },
    /// A command ended. Records that were queued are left out: the queue has its own journal.
    CommandEnded {
        /// The command with its arguments. `None` if the request made no sense as a command, or
        /// if it was given before the gateway restarted.
        command: Option<Command>,
        /// Who gave it.
        origin: Origin,
        /// How it ended, without a vendor method's outputs.
        outcome: Arc<Outcome>,
    },
}

/// A job, as far as the printer has told it.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Job {
    /// Its number, which is -1 if it has none.
    pub number: Option<i32>,
    /// Its name.
    pub name: Option<String>,
}

/// A printer's events, in order. Those not yet taken are kept without limit, so keep taking them.
pub type Events = mpsc::UnboundedReceiver<Arc<Event>>;

/// Finds the events in a printer's snapshots, and tells the listeners.
///
/// It compares with what the printer last told, however long ago, so that a reading that is bad
/// for a while makes no event.
#[derive(Default)]
pub(super) struct Reporter {
    /// Why the printer is offline, or about to be.
    pub offline_cause: Option<String>,
    is_online: bool,
    alarms: Vec<Alarm>,
    job: Job,
    recent: VecDeque<Arc<Event>>,
    listeners: Vec<mpsc::UnboundedSender<Arc<Event>>>,
}

impl Reporter {
    /// The recent events, and all to come.
    pub fn listen(&mut self) -> Events {
        let (listener, events) = mpsc::unbounded_channel();
        for event in &self.recent {
            let _cannot_be_closed = listener.send(Arc::clone(event));
        }
        self.listeners.push(listener);
        events
    }

    /// Reports what is new in `snapshot`.
    pub fn follow(&mut self, snapshot: &Snapshot) {
        let was_online = std::mem::replace(&mut self.is_online, snapshot.is_online());
        let mut news = Vec::new();
        if self.is_online {
            self.offline_cause = None;
            news.extend((!was_online).then_some(EventKind::LinkUp));
            news.extend(self.alarm_changes(&snapshot.status));
            news.extend(self.job_change(&snapshot.status));
        } else if was_online {
            let cause = self.offline_cause.clone();
            let cause = cause.unwrap_or_else(|| "no answer".into());
            news.push(EventKind::LinkDown { cause });
        }
        for kind in news {
            self.report(snapshot.time, kind);
        }
    }

    /// Reports one event.
    pub fn report(&mut self, time: Timestamp, kind: EventKind) {
        let event = Arc::new(Event { time, kind });
        self.listeners
            .retain(|listener| listener.send(Arc::clone(&event)).is_ok());
        keep(&mut self.recent, event, RECENT);
    }

    fn alarm_changes(&mut self, status: &Status) -> Vec<EventKind> {
        let Ok(active) = &status.alarms else {
            return Vec::new();
        };
        let gone = self.alarms.extract_if(.., |alarm| !active.contains(alarm));
        // A Domino tells one alarm under two codes, and its gravity a moment later.
        let gone = gone.filter(|old| active.iter().all(|alarm| alarm.text != old.text));
        let mut changes: Vec<_> = gone.map(EventKind::AlarmCleared).collect();
        for alarm in active {
            if !self.alarms.contains(alarm) {
                self.alarms.push(alarm.clone());
                changes.push(EventKind::AlarmRaised(alarm.clone()));
            }
        }
        changes
    }

    /// Number and name can be bad apart, and only a part that is known both times tells a change.
    fn job_change(&mut self, status: &Status) -> Option<EventKind> {
        let number = status.job_number().ok().map(|it| it.unwrap_or(-1));
        let name = status.job_name().ok();
        if (number, name) == (self.job.number, self.job.name.as_deref()) {
            return None;
        }
        let name = name.map(str::to_owned);
        let to = Job { number, name };
        let numbers = self.job.number.zip(to.number);
        let names = self.job.name.as_ref().zip(to.name.as_ref());
        let same = [numbers.map(|(a, b)| a == b), names.map(|(a, b)| a == b)];
        if same.contains(&Some(false)) {
            let from = std::mem::replace(&mut self.job, to.clone());
            return Some(EventKind::JobChanged { from, to });
        }
        if same.contains(&Some(true)) || self.job == Job::default() {
            self.job.number = self.job.number.or(to.number);
            self.job.name = self.job.name.take().or(to.name);
        }
        None
    }
}

impl fmt::Display for Event {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.kind {
            EventKind::LinkUp => f.write_str("online"),
            EventKind::LinkDown { cause } => write!(f, "offline: {cause}"),
            EventKind::AlarmRaised(it) => write!(f, "alarm {} raised: {}", it.code, it.text),
            EventKind::AlarmCleared(it) => write!(f, "alarm {} cleared: {}", it.code, it.text),
            EventKind::JobChanged { from, to } => write!(f, "job changed from {from} to {to}"),
            EventKind::CommandEnded {
                command,
                origin,
                outcome,
            } => {
                let name = command.as_ref().map_or("a command", Command::name);
                match outcome.is_done() {
                    true => write!(f, "{name} from {origin}: done"),
                    false => write!(
                        f,
                        "{name} from {origin}: {}: {}",
                        outcome.result, outcome.message
                    ),
                }
            }
        }
    }
}

impl fmt::Display for Job {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.number.filter(|&number| number >= 0), &self.name) {
            (Some(number), Some(name)) => write!(f, "{number} {name:?}"),
            (Some(number), None) => number.fmt(f),
            (None, Some(name)) => write!(f, "{name:?}"),
            (None, None) => f.write_str("one without a number"),
        }
    }
}
