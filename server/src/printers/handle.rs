//! A printer as the faces see it: snapshots to read, and a way to submit commands.

use std::sync::Arc;

use jiff::Timestamp;
use markbridge_core::tag::{self, Method, Role, Tag};
use markbridge_core::{Command, CommandKind, Error, Memory, Outcome, RecordCheck, Snapshot};
use parking_lot::Mutex;
use tokio::sync::{Semaphore, mpsc, watch};

use super::events::Reporter;
use super::repeats::Repeats;
use super::request::Request;
use super::traffic::Traffic;
use super::{EventKind, Events, Origin, Ticket};
use crate::config::PrinterConfig;
use crate::journal::{Ending, Entry, Recorder};
use crate::queue::{Journal, Uncertain};

/// How many commands may wait for one printer.
pub(super) const QUEUE_LIMIT: usize = 64;

/// Places beyond that limit for `StopPrinting`, which a flood of other commands must not keep out.
const STOP_RESERVE: usize = 8;

/// How many commands that queue records may wait for the disk.
const RECORD_CALLS: usize = 10_000;

/// The faces' side of a record queue.
pub(super) struct Records {
    pub journal: Journal,
    pub check: RecordCheck,
}

/// A printer as the faces see it. Nothing here waits for the printer or for a disk.
///
/// A clone is the same printer: it shares all that changes.
#[derive(Clone)]
pub struct Printer {
    /// Its settings.
    pub config: PrinterConfig,
    /// The descriptions of its tags.
    pub tags: Vec<Tag>,
    /// The descriptions of its methods.
    pub methods: Vec<Method>,
    /// What is kept for it across restarts. Faces start their keys with their own name.
    pub memory: Arc<dyn Memory>,
    /// The last bytes to and from it.
    pub traffic: Traffic,
    snapshot: watch::Sender<Arc<Snapshot>>,
    /// Held while a snapshot is published, so that events keep the order of the snapshots.
    reporter: Arc<Mutex<Reporter>>,
    link: mpsc::UnboundedSender<Request>,
    places: Arc<Semaphore>,
    records: Option<Arc<Records>>,
    record_places: Arc<Semaphore>,
    recorder: Recorder,
    repeats: Arc<Mutex<Repeats>>,
}

impl Printer {
    pub(super) fn new(
        config: PrinterConfig,
        memory: Arc<dyn Memory>,
        link: mpsc::UnboundedSender<Request>,
        records: Option<Records>,
        recorder: Recorder,
    ) -> Self {
        let printer = Self {
            tags: tag::tags(&config.capabilities),
            methods: tag::methods(&config.capabilities),
            snapshot: watch::Sender::new(Arc::new(Snapshot::offline(config.protocol.manufacturer))),
            places: Arc::new(Semaphore::new(QUEUE_LIMIT + STOP_RESERVE)),
            reporter: Arc::default(),
            traffic: Traffic::default(),
            config,
            memory,
            link,
            records: records.map(Arc::new),
            recorder,
            repeats: Arc::default(),
            record_places: Arc::new(Semaphore::new(RECORD_CALLS)),
        };
        printer.publish(|_| {});
        printer
    }

    /// The same printer under a `config` that differs only on the surface.
    pub(super) fn revised(&self, config: PrinterConfig) -> Self {
        Self {
            tags: tag::tags(&config.capabilities),
            methods: tag::methods(&config.capabilities),
            config,
            ..self.clone()
        }
    }

    /// Whether one is a revision of the other, so that they share snapshots, events and commands.
    pub fn continues(&self, other: &Self) -> bool {
        self.snapshot.same_channel(&other.snapshot)
    }

    /// Whether it has the stored state of `name`, for which letter case does not count.
    pub fn is_called(&self, name: &str) -> bool {
        self.name().eq_ignore_ascii_case(name)
    }

    /// Its name.
    pub fn name(&self) -> &str {
        &self.config.name
    }

    /// The latest snapshot.
    pub fn snapshot(&self) -> Arc<Snapshot> {
        Arc::clone(&self.snapshot.borrow())
    }

    /// Follows the snapshots. Parts that did not change keep their `Arc`.
    pub fn watch(&self) -> watch::Receiver<Arc<Snapshot>> {
        self.snapshot.subscribe()
    }

    /// Follows its events, beginning with the last few. When one arrives, the snapshot shows it.
    pub fn events(&self) -> Events {
        self.reporter.lock().listen()
    }

    /// Why it is offline, once an attempt to reach it has failed.
    pub fn offline_cause(&self) -> Option<String> {
        self.reporter.lock().offline_cause.clone()
    }

    /// Whether a command from any client is waiting or running.
    pub fn is_busy(&self) -> bool {
        self.places.available_permits() < QUEUE_LIMIT + STOP_RESERVE
            || self.record_places.available_permits() < RECORD_CALLS
    }

    /// At most `limit` of the uncertain records whose numbers are above `number`, in order.
    pub fn uncertain_after(&self, number: u64, limit: usize) -> Vec<Uncertain> {
        self.records.as_ref().map_or_else(Vec::new, |records| {
            let journal = &records.journal;
            journal.read(|it| it.uncertain_after(number).take(limit).cloned().collect())
        })
    }

    /// Queues `command` behind those submitted before. When its ticket yields, the snapshot already
    /// shows what it did.
    pub fn submit(self: &Arc<Self>, command: Command, origin: Origin) -> Ticket {
        let admitted = self.admit(&command, &origin);
        let places = match command {
            Command::QueueRecords(_) => &self.record_places,
            _ => &self.places,
        };
        let (mut request, ticket) = Request::new(Arc::clone(self), command, origin);
        if let Err(error) = admitted {
            request.finish(error.into());
        } else if let Ok(place) = Arc::clone(places).try_acquire_owned() {
            request.place = Some(place);
            request.pass_to(&self.link);
        } else {
            request.finish(queue_full().into());
        }
        ticket
    }

    /// Shows, logs and journals how a command ended. A face calls it for one that it refused by itself, with
    /// `None` if the request made no sense as a command.
    pub fn conclude(&self, command: Option<&Command>, origin: &Origin, outcome: &Outcome) {
        let (printer, name) = (self.name(), command.map_or("a command", Command::name));
        let is_queued = outcome.is_done() && matches!(command, Some(Command::QueueRecords(_)));
        if is_queued {
            // There may be thousands in a second.
            tracing::debug!("{printer}: {name} from {origin}: done");
        } else if outcome.is_done() {
            self.repeats.lock().forget(&format!("{name} from {origin}"));
            tracing::info!("{printer}: {name} from {origin}: done");
        } else {
            let (result, message) = (outcome.result, &outcome.message);
            self.log_refusal(
                &format!("{name} from {origin}"),
                &format!("{result}: {message}"),
            );
        }
        let outcome = Arc::new(Outcome {
            outputs: Vec::new(),
            ..outcome.clone()
        });
        self.record(command, origin, Ending::Concluded(Arc::clone(&outcome)));
        self.publish(|snapshot| {
            snapshot.last_failure = (!outcome.is_done()).then(|| outcome.message.as_str().into());
            if matches!(command, Some(Command::Changeover { .. })) {
                // One that never reached the printer's link failed at its first step.
                snapshot.failed_step = outcome.failed_step.max((!outcome.is_done()).into());
            }
            snapshot.last_command = Arc::clone(&outcome);
        });
        if !is_queued {
            let (command, origin) = (command.cloned(), origin.clone());
            let ended = EventKind::CommandEnded {
                command,
                origin,
                outcome,
            };
            self.reporter.lock().report(Timestamp::now(), ended);
        }
    }

    /// Gives the cause for the event that the next snapshot makes, if that is offline.
    pub(super) fn explain_offline(&self, cause: &str) {
        self.reporter.lock().offline_cause = Some(cause.into());
    }

    /// Logs and journals that `origin` may not use `what`. That stays out of the tags, which such a
    /// client may not change.
    pub fn deny(&self, what: &str, origin: &Origin, why: &str) {
        self.log_refusal(&format!("{what} refused to {origin}"), why);
        self.record(None, origin, Ending::Denied(format!("{what}: {why}")));
    }

    /// Adds a line to the journal.
    pub fn record(&self, command: Option<&Command>, origin: &Origin, ending: Ending) {
        self.recorder.record(Entry {
            time: Timestamp::now(),
            printer: self.name().into(),
            origin: origin.clone(),
            command: command.cloned(),
            ending,
        });
    }

    fn log_refusal(&self, what: &str, why: &str) {
        if self.repeats.lock().is_news(what, why) {
            tracing::warn!("{}: {what}: {why}", self.name());
        } else {
            tracing::debug!("{}: {what}: {why}", self.name());
        }
    }

    /// Publishes the latest snapshot as changed by `change`, with the queue's counts as stored.
    pub(super) fn publish(&self, change: impl FnOnce(&mut Snapshot)) {
        let mut reporter = self.reporter.lock();
        self.snapshot.send_modify(|snapshot| {
            let snapshot = Arc::make_mut(snapshot);
            snapshot.time = Timestamp::now();
            if let Some(records) = &self.records {
                snapshot.queue = records.journal.read(|ledger| ledger.status());
            }
            change(snapshot);
        });
        reporter.follow(&self.snapshot());
    }

    /// Whether `command` could change what the queue's records print on, or erase them.
    pub(super) fn needs_empty_queue(&self, command: &Command) -> bool {
        use CommandKind::{Changeover, SelectJob, SelectJobByName, SetText};
        matches!(
            command.kind(),
            Some(SelectJob | SelectJobByName | SetText | Changeover)
        ) || self.config.capabilities.role_for(command) == Role::Service
    }

    /// Refuses `records` unless the printer can print each exactly as given.
    fn check_records(&self, command: &Command, records: &[String]) -> Result<(), Error> {
        let lacking = self.snapshot.borrow().status.unsupported;
        let queue = self.records.as_ref();
        let queue = queue.filter(|_| !lacking.contains(CommandKind::QueueRecord));
        let check = &queue.ok_or_else(|| command.lacking())?.check;
        match records {
            [] => Err(Error::Invalid("no record was given".into())),
            [only] => check(only),
            _ => (1..).zip(records).try_for_each(|(place, record)| {
                let count = records.len();
                check(record).map_err(|why| {
                    Error::Invalid(format!("record {place} of {count}: {why}; none was queued"))
                })
            }),
        }
    }

    /// Refuses what can be refused without the driver.
    fn admit(&self, command: &Command, origin: &Origin) -> Result<(), Error> {
        let commands = self.config.capabilities.commands;
        let needed = self.config.capabilities.role_for(command);
        if origin.role < needed {
            Err(Error::Unsupported(format!("it needs the role {needed:?}")))
        } else if needed == Role::Service && !self.config.allow_service {
            let why = "it needs allow_service = true in this printer's configuration";
            Err(Error::Unsupported(why.into()))
        } else if command.kind().is_some_and(|kind| !commands.contains(kind)) {
            Err(command.lacking())
        } else if let Command::QueueRecords(records) = command {
            self.check_records(command, records)
        } else if self.places.available_permits() <= STOP_RESERVE
            && *command != Command::StopPrinting
        {
            Err(queue_full())
        } else {
            Ok(())
        }
    }
}

fn queue_full() -> Error {
    Error::Busy(format!(
        "{QUEUE_LIMIT} or more commands are already waiting for this printer"
    ))
}
