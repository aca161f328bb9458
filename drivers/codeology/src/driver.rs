//! The driver, and what it has learnt about its printer.

use std::time::Duration;

use async_trait::async_trait;
use markbridge_core::job::{Holding, Job};
use markbridge_core::{Command, Driver, Error, Query, Result, Turn, Value};
use tokio::time::Instant;

use crate::dialogue::Dialogue;
use crate::messages::first_difference;
use crate::options::Options;
use crate::polling::POLLS;
use crate::request::{Setting, message_number};

/// Speaks to one i500 or i100.
pub struct Codeology {
    pub(crate) options: Options,
    pub(crate) dialogue: Dialogue,
    /// How many characters a line holds, once a message was read. Special software differs from 40.
    pub(crate) line_length: Option<usize>,
    /// The settings that this printer refuses to tell.
    pub(crate) lacking: Vec<Setting>,
    /// When the running purge is to end. Until then, nothing is sent.
    pub(crate) purge_end: Option<Instant>,
}

impl Codeology {
    pub fn new(options: Options) -> Self {
        Self {
            options,
            dialogue: Dialogue::new(options.attempts),
            line_length: None,
            lacking: Vec::new(),
            purge_end: None,
        }
    }
}

#[async_trait]
impl Driver for Codeology {
    fn queries(&self) -> Vec<Query> {
        POLLS.iter().map(|poll| poll.query()).collect()
    }

    async fn query(&mut self, index: usize, turn: &mut Turn<'_>) -> Result<()> {
        self.dialogue.begin(false);
        match POLLS.get(index) {
            Some(&poll) => self.poll(poll, turn).await,
            None => Err(Error::Unsupported(format!("there is no query {index}"))),
        }
    }

    fn check(&self, command: &Command) -> Result<()> {
        self.check_arguments(command)
    }

    async fn execute(&mut self, command: &Command, turn: &mut Turn<'_>) -> Result<Vec<Value>> {
        self.dialogue.begin(true);
        self.carry_out(command, turn).await
    }

    fn reset(&mut self) {
        self.dialogue.restart();
        self.line_length = None;
        self.lacking.clear();
        self.purge_end = None;
    }

    fn tolerated_silence(&self) -> Duration {
        self.options.tolerated_silence
    }

    fn check_job(&self, job: &Job) -> Result<()> {
        self.check_template(job)
    }

    fn check_fields(&self, job: &Job, fields: &[String]) -> Result<()> {
        self.check_not_purging()?;
        self.lines_of(job, fields).map(drop)
    }

    async fn load_job(&mut self, job: &Job, fields: &[String], turn: &mut Turn<'_>) -> Result<()> {
        self.dialogue.begin(true);
        self.swap_slots(job, fields, turn).await
    }

    async fn inspect_job(
        &mut self,
        job: &Job,
        fields: &[String],
        turn: &mut Turn<'_>,
    ) -> Result<Holding> {
        self.compare_job(job, fields, turn).await
    }

    async fn prepare_fields(
        &mut self,
        selection: &Command,
        fields: &[String],
        turn: &mut Turn<'_>,
    ) -> Result<bool> {
        let &Command::SelectJob(number) = selection else {
            return Err(selection.lacking());
        };
        self.dialogue.begin(true);
        self.write_message(message_number(number)?, None, fields, turn)
            .await?;
        Ok(true)
    }

    async fn verify_fields(&mut self, fields: &[String], turn: &mut Turn<'_>) -> Result<()> {
        self.dialogue.begin(true);
        let (_, message) = self.read_text(turn).await?;
        match first_difference(&message, fields) {
            Some(line) => Err(Error::NotVerified(format!("line {line} reads otherwise"))),
            None => Ok(()),
        }
    }
}
