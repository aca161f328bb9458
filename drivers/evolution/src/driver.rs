//! The driver, and what it has learnt about its station.

use std::time::Duration;

use async_trait::async_trait;
use markbridge_core::job::{Holding, Job};
use markbridge_core::{Command, Driver, Error, Query, Result, Turn, Value};
use tokio::time::Instant;

use crate::condition::Condition;
use crate::dialogue::{Dialogue, Patience};
use crate::options::Options;
use crate::polling::polls;
use crate::reply::Configuration;
use crate::request::{Line, Question};
use crate::{job, vendor};

/// Speaks to one station. Those of one bus take turns on the same wire.
pub struct Evolution {
    pub(crate) options: Options,
    pub(crate) dialogue: Dialogue,
    pub(crate) configuration: Option<Configuration>,
    /// The last whole status, and when it was read.
    pub(crate) condition: Option<(Condition, Instant)>,
    /// The questions that this station turned out not to know.
    pub(crate) lacking: Vec<Question>,
}

impl Evolution {
    pub fn new(options: Options) -> Self {
        Self {
            options,
            dialogue: Dialogue::new(options.wire_address()),
            configuration: None,
            condition: None,
            lacking: Vec::new(),
        }
    }
}

#[async_trait]
impl Driver for Evolution {
    fn queries(&self) -> Vec<Query> {
        polls().map(|(name, poll)| poll.query(name)).collect()
    }

    async fn query(&mut self, index: usize, turn: &mut Turn<'_>) -> Result<()> {
        let unknown = || Error::Unsupported(format!("there is no query {index}"));
        let (_, poll) = polls().nth(index).ok_or_else(unknown)?;
        self.dialogue.begin(Patience::Short);
        self.poll(poll, turn).await
    }

    fn check(&self, command: &Command) -> Result<()> {
        match command {
            Command::SetText { field, text } => {
                self.glyphs_for(Line::of_field(*field)?, text).map(drop)
            }
            Command::SelectJob(_) | Command::SelectJobByName(_) => Err(Error::Invalid(
                "this printer stores no jobs: select a [[printer.job]] that has lines".into(),
            )),
            Command::SetVendor { name, value } => vendor::check_setting(name, value).map(drop),
            Command::CallVendor { name, arguments } => self.parse_call(name, arguments).map(drop),
            _ => Ok(()),
        }
    }

    async fn execute(&mut self, command: &Command, turn: &mut Turn<'_>) -> Result<Vec<Value>> {
        self.dialogue.begin(Patience::Long);
        match command {
            Command::CallVendor { name, arguments } => {
                self.call_vendor(name, arguments, turn).await
            }
            _ => self.carry_out(command, turn).await.map(|()| Vec::new()),
        }
    }

    fn check_job(&self, job: &Job) -> Result<()> {
        // One character stands in for each field, as a job is unfit if it has room for none.
        self.check_fields(job, &vec!["0".into(); job.field_count])
    }

    fn check_fields(&self, job: &Job, fields: &[String]) -> Result<()> {
        job::check(
            job,
            fields,
            self.configuration,
            self.options.week_starts_monday,
        )
    }

    async fn load_job(&mut self, job: &Job, fields: &[String], turn: &mut Turn<'_>) -> Result<()> {
        self.dialogue.begin(Patience::Long);
        self.load(job, fields, turn).await
    }

    async fn inspect_job(
        &mut self,
        job: &Job,
        fields: &[String],
        turn: &mut Turn<'_>,
    ) -> Result<Holding> {
        self.inspect(job, fields, turn).await
    }

    /// The dialogue stays, as what the station owes may still come.
    fn reset(&mut self) {
        self.configuration = None;
        self.condition = None;
        self.lacking.clear();
    }

    fn tolerated_silence(&self) -> Duration {
        self.options.silence
    }

    fn bus_address(&self) -> Option<u8> {
        Some(self.options.address)
    }
}
