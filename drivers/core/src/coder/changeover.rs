//! Changes job and text as one command, with printing stopped.

use serde::{Deserialize, Serialize};

use super::download::Finding;
use super::jobs::Target;
use super::{Coder, Progress};
use crate::{Command, CommandKind, Error, Field, Outcome, Result, ResultCode, State, Wire};

/// The key of the [`Mark`] in the printer's memory.
const KEY: &str = "changeover";

numbered_enum! {
    /// A step of a changeover.
    pub enum ChangeoverStep {
        Check = 1: "check the arguments",
        Stop = 2: "stop printing",
        Select = 3: "select the job",
        SetFields = 4: "set the fields",
        ResetCounter = 5: "reset the counter",
        Verify = 6: "verify",
        Resume = 7: "resume printing",
    }
}

/// How far the last changeover got. This is a stored format.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Mark {
    Running(ChangeoverStep),
    Failed(ChangeoverStep),
    Done,
}

/// A changeover's checked arguments.
struct Plan {
    target: Target,
    fields: Vec<String>,
    reset_counter: bool,
}

/// A changeover under way.
struct Run<'a, 'p> {
    coder: &'a mut Coder,
    wire: &'a mut Wire,
    progress: &'a mut Progress<'p>,
    step: ChangeoverStep,
    /// Whether a step before this one gave the printer an order.
    has_acted_before: bool,
}

impl Coder {
    /// How the last changeover before the gateway started ended, unless it succeeded.
    pub fn unfinished_changeover(&self) -> Option<Outcome> {
        let (step, outcome) = match self.memory.load(KEY).ok()?? {
            Mark::Running(step) => {
                let why = "a restart of the gateway interrupted it; check the printer";
                (step, Outcome::new(ResultCode::OutcomeUnknown, why))
            }
            Mark::Failed(step) => (
                step,
                Outcome::new(ResultCode::None, "before the gateway started"),
            ),
            Mark::Done => return None,
        };
        Some(at_step(step, outcome))
    }

    pub(super) async fn change_over(
        &mut self,
        (job, reset_counter, fields): (i32, bool, &str),
        wire: &mut Wire,
        progress: &mut Progress<'_>,
    ) -> Outcome {
        let plan = match self.plan(job, reset_counter, fields) {
            Ok(plan) => plan,
            Err(error) => return at_step(ChangeoverStep::Check, error.into()),
        };
        let mut run = Run {
            coder: self,
            wire,
            progress,
            step: ChangeoverStep::Check,
            has_acted_before: false,
        };
        let (mark, outcome) = match run.carry_out(plan).await {
            Ok(()) => (Mark::Done, Outcome::done(Vec::new())),
            Err(error) => (Mark::Failed(run.step), at_step(run.step, run.fail(error))),
        };
        // At worst, a restart reports as interrupted what has ended.
        let _outcome_stands = self.memory.store(KEY, &mark).await;
        outcome
    }

    fn plan(&self, job: i32, reset_counter: bool, fields: &str) -> Result<Plan> {
        let target = self.target(&Command::SelectJob(job))?;
        let wanted = target.field_count();
        let fields: Vec<String> = match fields {
            "" if wanted == 0 => Vec::new(),
            _ => fields.split('\t').map(str::to_owned).collect(),
        };
        if fields.len() != wanted {
            let given = fields.len();
            return Err(Error::Invalid(format!(
                "job {job} has {wanted} fields and {given} were given; give each, separated by TAB"
            )));
        }
        match &target {
            Target::Lines(job) => self.check_fields(job, &fields)?,
            Target::Own(..) => {
                for (field, text) in (1..).zip(&fields) {
                    let command =
                        self.check_own_text(field, text)
                            .map_err(|error| match error {
                                Error::Invalid(why) => {
                                    Error::Invalid(format!("field {field}: {why}"))
                                }
                                other => other,
                            })?;
                    self.check_offered(&command)?;
                }
            }
        }
        if reset_counter {
            self.check(&Command::ResetCounter)?;
        }
        Ok(Plan {
            target,
            fields,
            reset_counter,
        })
    }
}

impl Run<'_, '_> {
    async fn carry_out(&mut self, plan: Plan) -> Result<()> {
        self.begin(ChangeoverStep::Stop).await?;
        let was_printing = self.stop().await?;

        self.begin(ChangeoverStep::Select).await?;
        let mut are_fields_set = true;
        if let Target::Own(selection, ..) = &plan.target {
            let (driver, mut turn) = self.coder.turn(self.wire);
            are_fields_set = driver
                .prepare_fields(selection, &plan.fields, &mut turn)
                .await
                .inspect_err(|_| self.step = ChangeoverStep::SetFields)?;
        }
        self.coder
            .select(&plan.target, Some(plan.fields.clone()), self.wire)
            .await?;
        let selected = self.active_job();

        if !are_fields_set {
            self.begin(ChangeoverStep::SetFields).await?;
            for (field, text) in (1..).zip(plan.fields.clone()) {
                self.order(&Command::SetText { field, text }).await?;
            }
        }
        if plan.reset_counter {
            self.begin(ChangeoverStep::ResetCounter).await?;
            self.order(&Command::ResetCounter).await?;
        }

        self.begin(ChangeoverStep::Verify).await?;
        self.verify(&plan).await?;
        if self.active_job() != selected {
            return Err(Error::NotVerified(
                "the printer has changed to another job".into(),
            ));
        }
        if was_printing {
            self.begin(ChangeoverStep::Resume).await?;
            self.order(&Command::StartPrinting).await?;
        }
        Ok(())
    }

    /// The outcome if the present step ends with `error`.
    fn fail(&mut self, error: Error) -> Outcome {
        let has_acted = self.wire.take_acted();
        match error {
            // It is too late for "not sent", but nothing is unknown.
            Error::Invalid(why) if self.has_acted_before && !has_acted => {
                Outcome::new(ResultCode::Rejected, why)
            }
            error => Outcome::failed(&error, self.has_acted_before || has_acted),
        }
    }

    /// Stops the printer, if it can be stopped, and says whether it was printing.
    async fn stop(&mut self) -> Result<bool> {
        if !self
            .coder
            .capabilities
            .commands
            .contains(CommandKind::StopPrinting)
        {
            return Ok(false);
        }
        self.coder.ask_until_sure(0, self.wire).await?;
        let was_enabled = self.coder.status.print_enabled;
        if was_enabled != Ok(false) {
            match self.order(&Command::StopPrinting).await {
                // Some printers hide the switch for as long as they could not print anyway.
                Err(Error::NotVerified(_))
                    if was_enabled.is_err() && self.coder.status.state != State::Ready => {}
                result => result?,
            }
        }
        Ok(was_enabled == Ok(true))
    }

    async fn verify(&mut self, plan: &Plan) -> Result<()> {
        if let Target::Own(..) = plan.target {
            let (driver, mut turn) = self.coder.turn(self.wire);
            let verified = driver.verify_fields(&plan.fields, &mut turn).await;
            verified.inspect_err(|_| self.coder.status.forget_text())?;
        }
        self.coder.read_job(self.wire).await?;
        if let Target::Lines(_) = plan.target {
            self.coder.inspect_job(self.wire).await?;
            if !matches!(self.coder.finding, Finding::Active { .. }) {
                return Err(Error::NotVerified(
                    "the printer does not hold the job as downloaded".into(),
                ));
            }
        }
        Ok(())
    }

    /// Shows what the last step did, and notes on disk that the next has begun.
    async fn begin(&mut self, step: ChangeoverStep) -> Result<()> {
        self.coder.relabel();
        (self.progress)(self.coder.status());
        self.step = step;
        self.has_acted_before |= self.wire.take_acted();
        self.coder.memory.store(KEY, &Mark::Running(step)).await
    }

    async fn order(&mut self, command: &Command) -> Result<()> {
        let (driver, mut turn) = self.coder.turn(self.wire);
        driver.execute(command, &mut turn).await.map(drop)
    }

    fn active_job(&self) -> (Option<Option<i32>>, Option<String>) {
        let status = &self.coder.status;
        (
            status.job_number().ok(),
            status.job_name().ok().map(str::to_owned),
        )
    }
}

/// What a changeover whose outcome is unknown may have changed, besides the text.
pub(super) const TOUCHED: &[Field] = &[Field::Job, Field::PrintEnabled, Field::ProductCount];

fn at_step(step: ChangeoverStep, outcome: Outcome) -> Outcome {
    let (number, action) = (step.code(), step.meaning());
    Outcome {
        failed_step: number,
        message: format!(
            "the changeover failed at step {number} ({action}): {}",
            outcome.message
        ),
        ..outcome
    }
}
