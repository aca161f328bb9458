//! Checks and carries out commands, and marks bad what an unanswered one may have changed.

use super::download::Finding;
use super::{Coder, Progress, changeover};
use crate::{Bad, Command, Field, Outcome, Result, ResultCode, Value, Wire};

impl Coder {
    /// Checks and carries out `command`.
    pub async fn execute(
        &mut self,
        command: &Command,
        wire: &mut Wire,
        progress: &mut Progress<'_>,
    ) -> Outcome {
        // Reading first turns a link that is already closed into "not sent".
        if let Err(error) = self
            .check_offered(command)
            .and_then(|()| wire.arrived().map(drop))
        {
            return error.into();
        }
        wire.take_acted();
        let outcome = match command {
            Command::Changeover {
                job,
                reset_counter,
                fields,
            } => {
                self.change_over((*job, *reset_counter, fields), wire, progress)
                    .await
            }
            _ => {
                let result = self.carry_out(command, wire).await;
                let has_acted = wire.take_acted();
                if has_acted && is_vendors(command) {
                    self.review_job(wire).await;
                }
                result.map_or_else(|error| Outcome::failed(&error, has_acted), Outcome::done)
            }
        };
        if outcome.result == ResultCode::OutcomeUnknown {
            self.doubt(command);
        }
        self.relabel();
        outcome
    }

    async fn carry_out(&mut self, command: &Command, wire: &mut Wire) -> Result<Vec<Value>> {
        match command {
            Command::SelectJob(_) | Command::SelectJobByName(_) => {
                let target = self.target(command)?;
                self.select(&target, None, wire).await?;
            }
            Command::SetText { field, text } => self.set_text(*field, text, wire).await?,
            _ => {
                self.check(command)?;
                let (driver, mut turn) = self.turn(wire);
                return driver.execute(command, &mut turn).await;
            }
        }
        Ok(Vec::new())
    }

    /// Refuses a command that this printer lacks.
    pub(super) fn check_offered(&self, command: &Command) -> Result<()> {
        // With jobs of its own, the gateway may not need what the printer lacks.
        let is_gateways = match command {
            Command::SelectJob(number) => self.jobs.numbered(*number).is_some(),
            Command::SelectJobByName(name) => self.jobs.named(name).is_some(),
            Command::SetText { .. } => self.jobs.with_lines().next().is_some(),
            _ => false,
        };
        let commands = self.capabilities.commands.without(self.status.unsupported);
        match command.kind() {
            Some(kind) if !is_gateways && !commands.contains(kind) => Err(command.lacking()),
            _ => Ok(()),
        }
    }

    /// Refuses a command for the driver that this printer lacks, or cannot take exactly as given.
    pub fn check(&self, command: &Command) -> Result<()> {
        self.check_offered(command)?;
        if is_vendors(command) {
            self.capabilities.check_vendor(command)?;
        }
        self.driver.check(command)
    }

    /// Marks bad what `command` may or may not have changed.
    fn doubt(&mut self, command: &Command) {
        let fields: &[Field] = match *command {
            Command::SelectJob(_) | Command::SelectJobByName(_) => &[Field::Job],
            Command::Changeover { .. } => changeover::TOUCHED,
            Command::SetText { field, .. } => &[Field::Text(field.unsigned_abs() as usize)],
            Command::ResetCounter => &[Field::ProductCount],
            Command::StartPrinting | Command::StopPrinting => &[Field::PrintEnabled],
            Command::StartJet | Command::StopJet => &[Field::JetOn],
            Command::SetVendor { name, .. } => &[Field::Vendor(name)],
            _ => &[],
        };
        if fields.contains(&Field::Job) {
            self.status.forget_text();
            self.finding = Finding::Unknown(Bad::Waiting);
        }
        for &field in fields {
            self.status.mark_bad(field, Bad::Waiting);
        }
    }
}

fn is_vendors(command: &Command) -> bool {
    matches!(
        command,
        Command::SetVendor { .. } | Command::CallVendor { .. }
    )
}
