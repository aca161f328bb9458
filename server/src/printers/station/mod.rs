//! One printer on a link: polls it, runs its commands, and publishes what it says.

mod records;

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Duration;

use jiff::Timestamp;
use markbridge_core::{Coder, Error, LinkStatistics, Pace, Query, ResultCode, State, Status, Wire};
use tokio::time::Instant;

use super::request::Request;
use super::schedule::{Schedule, back_off};
use super::{LEAVING, Origin, Printer};
use crate::queue::Feeder;

/// A printer is offline after this many unanswered status queries in a row.
const MISSES_UNTIL_OFFLINE: u32 = 3;

/// The shortest wait before a silent printer or a lost link is tried again. A Leibinger drops a
/// connection that follows the last one within milliseconds.
pub const FIRST_RETRY: Duration = Duration::from_millis(250);

/// The longest such wait.
pub const LAST_RETRY: Duration = Duration::from_secs(5);

/// What the tags and the log last said of a printer.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Presence {
    /// It was neither heard nor given up on since the gateway started.
    Unknown,
    Online,
    /// It is offline, and the log said so.
    Missing {
        was_online: bool,
    },
}

/// One printer on a link.
pub struct Station {
    pub printer: Arc<Printer>,
    /// Its commands that wait for the link.
    pub queue: VecDeque<Request>,
    coder: Coder,
    /// The coder's queries, and its status as last seen, to share with snapshots and traffic.
    queries: Vec<Arc<Query>>,
    status: Arc<Status>,
    feeder: Option<Feeder>,
    schedule: Schedule,
    presence: Presence,
    /// Unanswered status queries in a row.
    misses: u32,
    /// Whether the last exchange went unanswered. Until the status is, nothing else is polled.
    doubtful: bool,
    /// When it last answered, or the link was opened.
    heard: Instant,
    polled: Option<Instant>,
    statistics: LinkStatistics,
}

impl Station {
    pub fn new(printer: Arc<Printer>, coder: Coder, feeder: Option<Feeder>) -> Self {
        if let Some(outcome) = coder.unfinished_changeover() {
            printer.publish(|snapshot| snapshot.failed_step = outcome.failed_step);
            if outcome.result == ResultCode::OutcomeUnknown {
                printer.conclude(None, &Origin::last_run(), &outcome);
            }
        }
        let mut station = Self {
            schedule: Schedule::new(coder.queries(), printer.config.poll),
            printer,
            queue: VecDeque::new(),
            queries: shared_queries(&coder),
            status: Arc::default(),
            coder,
            feeder,
            presence: Presence::Unknown,
            misses: 0,
            doubtful: true,
            heard: Instant::now(),
            polled: None,
            statistics: LinkStatistics::default(),
        };
        station.follow_feeder();
        station
    }

    /// Carries on, without going offline, as this revision of its `printer`.
    pub fn revise(&mut self, printer: Arc<Printer>) {
        let config = &printer.config;
        self.coder
            .set_jobs(Arc::clone(&config.capabilities), Arc::clone(&config.jobs));
        self.schedule = Schedule::new(self.coder.queries(), config.poll);
        self.queries = shared_queries(&self.coder);
        self.printer = printer;
        if self.is_online() {
            self.publish();
        }
    }

    /// Starts afresh on a link that was just opened.
    pub fn connected(&mut self) {
        self.misses = 0;
        self.heard = Instant::now();
        self.schedule.ask_status_at(self.heard);
    }

    pub fn is_online(&self) -> bool {
        self.presence == Presence::Online
    }

    /// Whether it has been silent for long enough to count as offline.
    pub fn is_silent(&self) -> bool {
        self.misses >= MISSES_UNTIL_OFFLINE
            && self.heard.elapsed() >= self.coder.driver().tolerated_silence()
    }

    /// Whether commands have kept its status from being polled for a whole period.
    pub fn is_overdue(&self, now: Instant) -> bool {
        self.is_online() && self.schedule.status_due() + self.printer.config.poll < now
    }

    /// The query to ask next, and when.
    pub fn next_query(&self, now: Instant) -> (Instant, usize) {
        if self.doubtful {
            (self.schedule.status_due(), 0)
        } else {
            self.schedule.next(now)
        }
    }

    /// How long its last answer took, if it answers.
    pub fn round_trip(&self) -> Option<Duration> {
        self.statistics
            .round_trip
            .filter(|_| self.coder.status().state != State::Offline)
    }

    /// Asks query `index`, and allows `timeout` for each answer.
    pub async fn poll(&mut self, index: usize, wire: &mut Wire, timeout: Duration) {
        wire.set_timeout(timeout);
        self.printer.traffic.begin(wire);
        let error = self.coder.query(index, wire).await.err();
        let (query, status) = (Arc::clone(&self.queries[index]), self.shared_status());
        let traffic = &self.printer.traffic;
        traffic.end_query(query, status, error.as_ref());
        self.count_traffic(wire);
        self.schedule.asked(index, error.as_ref());
        if let Some(error) = &error {
            let (printer, query) = (self.printer.name(), self.queries[index].name);
            tracing::debug!("{printer}: {query}: {error}");
        }
        match error.filter(Error::is_unanswered) {
            Some(Error::Link(error)) => return self.lose(&error.to_string()),
            Some(error) if index == 0 => return self.miss(&error),
            Some(_) => self.doubt(),
            None if index == 0 => {
                (self.misses, self.doubtful) = (0, false);
                self.heard = Instant::now();
                self.polled = Some(self.heard);
            }
            None => {}
        }
        if self.is_online() {
            if index == 0 || !Arc::ptr_eq(&self.printer.snapshot().status, &self.status) {
                self.publish();
            }
        } else if self.schedule.is_first_poll_done() {
            // On a full bus the first poll takes seconds, and its status is too old to show.
            if index == 0 || self.schedule.status_due() > Instant::now() {
                self.welcome();
            } else {
                self.doubt();
            }
        }
    }

    /// Runs the first waiting command.
    pub async fn run_command(&mut self, wire: &mut Wire) {
        let Some(request) = self.queue.pop_front().and_then(Request::unless_cancelled) else {
            return;
        };
        if !self.is_online() {
            return request.refuse_offline("the printer is offline");
        }
        wire.set_timeout(self.printer.config.timeout);
        self.printer.traffic.begin(wire);
        let ended = self.consult_queue(&request.command, wire).await;
        let printer = &self.printer;
        let mut show = |status: &Status| {
            printer.publish(|snapshot| snapshot.status = Arc::new(status.clone()));
        };
        let outcome = match ended {
            Some(outcome) => outcome,
            None => self.coder.execute(&request.command, wire, &mut show).await,
        };
        printer
            .traffic
            .end_command(request.command.name(), &outcome);
        self.feeder.iter_mut().for_each(Feeder::wake);
        let sent = self.count_traffic(wire);
        if sent && !outcome.is_done() {
            self.doubt();
            self.schedule.refresh(&[Pace::Fast, Pace::Slow]);
        }
        self.publish();
        request.finish(outcome);
    }

    /// Takes the printer offline, and refuses its waiting commands.
    pub fn lose(&mut self, why: &str) {
        let was_online = self.is_online();
        if !matches!(self.presence, Presence::Missing { .. }) {
            let config = &self.printer.config;
            let (name, link, checklist) = (&config.name, &config.link, config.protocol.checklist);
            tracing::warn!("{name} is offline at {link}: {why}. {checklist}");
            self.presence = Presence::Missing { was_online };
        }
        self.forget(why);
    }

    /// The same without a word in the log.
    pub fn forget(&mut self, why: &str) {
        self.printer.explain_offline(why);
        self.coder.reset();
        if let Some(feeder) = &mut self.feeder {
            feeder.interrupt(&format!("the printer went offline: {why}"));
        }
        self.doubtful = true;
        self.publish();
        self.schedule = Schedule::new(self.coder.queries(), self.printer.config.poll);
        for request in self.queue.drain(..) {
            request.refuse_offline(why);
        }
    }

    fn welcome(&mut self) {
        tracing::info!("{} is online", self.printer.name());
        if self.presence == (Presence::Missing { was_online: true }) {
            self.statistics.reconnects += 1;
        }
        self.presence = Presence::Online;
        self.publish();
    }

    fn doubt(&mut self) {
        self.doubtful = true;
        self.schedule.ask_status_at(Instant::now());
    }

    fn miss(&mut self, error: &Error) {
        self.misses += 1;
        if self.is_silent() {
            self.lose(&error.to_string());
            let wait = back_off(
                FIRST_RETRY,
                self.misses + 1 - MISSES_UNTIL_OFFLINE,
                LAST_RETRY,
            );
            self.schedule.ask_status_at(Instant::now() + wait);
            return;
        }
        self.doubtful = true;
        if matches!(error, Error::Timeout) {
            self.doubt();
        }
        if self.is_online() {
            self.publish();
        }
    }

    /// Adds the wire's traffic to the statistics, and says whether anything was sent.
    fn count_traffic(&mut self, wire: &mut Wire) -> bool {
        let activity = wire.take_activity();
        self.statistics.requests += activity.requests;
        self.statistics.timeouts += activity.timeouts;
        if activity.round_trip.is_some() && activity.timeouts < activity.requests {
            self.statistics.round_trip = activity.round_trip;
            self.statistics.last_answer = Some(Timestamp::now());
        }
        activity.requests > 0
    }

    /// The coder's status, in the same `Arc` for as long as it does not change.
    fn shared_status(&mut self) -> Arc<Status> {
        if *self.status != *self.coder.status() {
            self.status = Arc::new(self.coder.status().clone());
        }
        Arc::clone(&self.status)
    }

    fn publish(&mut self) {
        let new = self.shared_status();
        self.printer.publish(|snapshot| {
            snapshot.link = self.statistics;
            snapshot.polled = self.polled;
            snapshot.queue_problem = self.feeder.as_ref().and_then(Feeder::problem);
            let old = &snapshot.status;
            if Arc::ptr_eq(old, &new) {
                return;
            }
            let is_same_job =
                (old.job_number(), old.job_name()) == (new.job_number(), new.job_name());
            if old.state != new.state && old.state != State::Offline {
                self.feeder.iter_mut().for_each(Feeder::wake);
            }
            match old.state {
                State::Offline => {}
                _ if !is_same_job => self.schedule.refresh(&[Pace::Slow, Pace::Rare]),
                state if state != new.state => self.schedule.refresh(&[Pace::Slow]),
                _ => {}
            }
            snapshot.status = new;
        });
    }
}

fn shared_queries(coder: &Coder) -> Vec<Arc<Query>> {
    coder.queries().iter().cloned().map(Arc::new).collect()
}

/// However its task ends, even by a panic in a driver, no stale `Ready` stays behind.
impl Drop for Station {
    fn drop(&mut self) {
        self.forget(LEAVING);
    }
}
