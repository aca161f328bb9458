//! A driver together with its printer's status, and the rules that hold for every protocol.

mod changeover;
mod commands;
mod download;
mod jobs;
mod labels;

use std::sync::Arc;

use jiff::civil::DateTime;

pub use self::changeover::ChangeoverStep;
use self::download::{Finding, is_gateways};
use crate::corroborate::SecondLook;
use crate::job::Jobs;
use crate::{
    Alarm, Bad, Capabilities, Driver, Error, Field, Memory, Outcome, Pace, Query, Result, Severity,
    State, Status, Turn, Wire,
};

/// Is shown the status between the steps of a long command.
pub type Progress<'a> = dyn FnMut(&Status) + Send + 'a;

/// A driver together with its printer's status.
///
/// It applies the rules that hold for every protocol, so that no driver can forget one: a failed
/// query marks its readings bad, arguments are checked before a byte is sent, and a command that
/// went out is never reported as not sent.
pub struct Coder {
    driver: Box<dyn Driver>,
    capabilities: Arc<Capabilities>,
    jobs: Arc<Jobs>,
    /// The driver's queries, and then one that inspects the active job if any job has `lines`.
    queries: Vec<Query>,
    /// The status as the driver keeps it.
    status: Status,
    /// The same with job and text as PLCs know them, if that makes a difference.
    labelled: Option<Status>,
    finding: Finding,
    /// Whether queued records print in place of the text fields.
    is_in_queue_mode: bool,
    memory: Arc<dyn Memory>,
    local_time: fn() -> DateTime,
}

const INSPECTION: &str = "gateway job";

fn queries_for(driver: &dyn Driver, jobs: &Jobs) -> Vec<Query> {
    let mut queries = driver.queries();
    if jobs.with_lines().next().is_some() {
        queries.push(Query::new(INSPECTION, Pace::Slow, &[]));
    }
    queries
}

impl Coder {
    /// A coder whose printer has not been heard from.
    pub fn new(
        driver: Box<dyn Driver>,
        capabilities: Arc<Capabilities>,
        jobs: Arc<Jobs>,
        memory: Arc<dyn Memory>,
    ) -> Self {
        Self {
            queries: queries_for(driver.as_ref(), &jobs),
            driver,
            capabilities,
            jobs,
            status: Status::default(),
            labelled: None,
            finding: Finding::Unknown(Bad::Waiting),
            is_in_queue_mode: false,
            memory,
            local_time: || jiff::ZonedDateTime::now().datetime(),
        }
    }

    /// Replaces the gateway's clock.
    #[must_use]
    pub fn with_clock(self, local_time: fn() -> DateTime) -> Self {
        Self { local_time, ..self }
    }

    /// Carries on with other `jobs`, and the `capabilities` that they give. The queries may change.
    pub fn set_jobs(&mut self, capabilities: Arc<Capabilities>, jobs: Arc<Jobs>) {
        let still_holds = matches!(&self.finding, Finding::Active { download, .. }
            if self.jobs.numbered(download.number) == jobs.numbered(download.number));
        if !still_holds {
            self.finding = Finding::Unknown(Bad::Waiting);
        }
        self.queries = queries_for(self.driver.as_ref(), &jobs);
        (self.capabilities, self.jobs) = (capabilities, jobs);
        self.labelled = None;
        self.relabel();
    }

    /// The driver.
    pub fn driver(&self) -> &dyn Driver {
        self.driver.as_ref()
    }

    /// The steps of polling.
    pub fn queries(&self) -> &[Query] {
        &self.queries
    }

    /// What the printer last said, with job and text as PLCs know them.
    pub fn status(&self) -> &Status {
        self.labelled.as_ref().unwrap_or(&self.status)
    }

    /// Forgets all that the printer said, as it went offline.
    pub fn reset(&mut self) {
        self.driver.reset();
        self.status = Status::default();
        self.labelled = None;
        self.finding = Finding::Unknown(Bad::Waiting);
    }

    /// Asks `queries()[index]`.
    ///
    /// An unanswered status query leaves the status alone: the caller counts those, and calls
    /// [`Coder::reset`] when the printer is offline.
    pub async fn query(&mut self, index: usize, wire: &mut Wire) -> Result<()> {
        let result = match self.queries[index].name {
            INSPECTION => self.inspect_job(wire).await,
            _ if self.is_hidden_by_job(index) => {
                self.status.forget_text();
                Ok(())
            }
            _ => self.ask(index, wire).await,
        };
        self.relabel();
        result
    }

    /// Notes whether queued records print in place of the text fields, which are bad meanwhile and
    /// not known afterwards. Says whether that is a change.
    pub fn set_queue_mode(&mut self, is_on: bool) -> bool {
        let has_changed = std::mem::replace(&mut self.is_in_queue_mode, is_on) != is_on;
        if has_changed {
            self.status.forget_text();
            if let Finding::Active { is_text_known, .. } = &mut self.finding {
                *is_text_known = false;
            }
            self.relabel();
        }
        has_changed
    }

    /// Lends out the driver, and what it works with.
    pub fn turn<'a>(&'a mut self, wire: &'a mut Wire) -> (&'a mut dyn Driver, Turn<'a>) {
        let turn = Turn {
            wire,
            status: &mut self.status,
            memory: self.memory.as_ref(),
            local_time: self.local_time,
        };
        (self.driver.as_mut(), turn)
    }

    /// Asks one of the driver's queries.
    async fn ask(&mut self, index: usize, wire: &mut Wire) -> Result<()> {
        let (driver, mut turn) = self.turn(wire);
        let result = driver.query(index, &mut turn).await;
        self.follow_job();
        let Err(error) = &result else {
            return result;
        };
        let query = &self.queries[index];
        if query.pace == Pace::Status && error.is_unanswered() {
            return result;
        }
        let why = match error {
            Error::Unsupported(_) => Bad::Unsupported,
            _ if error.is_unanswered() => Bad::NoAnswer,
            _ => Bad::Unavailable,
        };
        for &field in &query.fills {
            self.status.mark_bad(field, why);
        }
        if query.pace == Pace::Status {
            // A refusal is an answer, so the printer is online. But it must not stay `Ready`.
            let code = Outcome::failed(error, false).vendor_code;
            let text = format!("no status: {error}");
            self.status.state = State::Fault;
            self.status.alarms = Ok(vec![Alarm::new(code, Severity::Fault, text)]);
        }
        result
    }

    /// Whether a query reads only the printer's own text, in whose place a job's fields are shown.
    fn is_hidden_by_job(&self, index: usize) -> bool {
        matches!(self.queries[index].fills[..], [Field::Text(_)])
            && is_gateways(&self.jobs, &self.status) == Ok(true)
    }

    /// The same for a command that acts on the answer.
    async fn ask_until_sure(&mut self, index: usize, wire: &mut Wire) -> Result<()> {
        let mut look = SecondLook::after(&self.status);
        loop {
            self.ask(index, wire).await?;
            if look.agrees(&self.status)? {
                return Ok(());
            }
        }
    }

    /// Asks which job is active.
    async fn read_job(&mut self, wire: &mut Wire) -> Result<()> {
        match self
            .queries
            .iter()
            .position(|query| query.fills.contains(&Field::Job))
        {
            Some(index) => self.ask_until_sure(index, wire).await,
            None => Ok(()),
        }
    }
}
