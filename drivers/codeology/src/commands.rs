//! Carries out commands and reads them back.
//!
//! The printer ignores an order that starts during a print, and an ACK can be lost. So the
//! read-back decides, and it is compared with a reading from just before the order.

use jiff::civil::DateTime;
use markbridge_core::{Bad, Command, Error, Field, Result, Turn, Value};
use tokio::time::Instant;

use crate::dialogue::{Verdict, refused};
use crate::driver::Codeology;
use crate::effect::Effect;
use crate::messages::Edit;
use crate::reply::Message;
use crate::request::{LONGEST_LINE, LineChange, Order, message_number};
use crate::settings::{self, CLOCK, Part};
use crate::vendor::Call;

/// One order's verdict, and what its read-back showed.
pub type Attempt = (Verdict, Effect);

/// A change that takes one order, and can be read back.
#[derive(Clone, Copy)]
pub enum Change<'a> {
    Select(u8),
    ResetCounter,
    /// To this time, or else to the gateway's.
    Clock(Option<DateTime>),
    /// Of the selected message.
    Edit(Edit<'a>),
    /// Of the message with this number.
    Download {
        number: u8,
        before: &'a Message,
        wanted: &'a Message,
    },
    Setting(&'a Part, &'a Value),
}

impl Codeology {
    pub(crate) fn check_arguments(&self, command: &Command) -> Result<()> {
        if let Command::CallVendor { name, arguments } = command {
            return self.check_call(Call::named(name)?, arguments);
        }
        self.check_not_purging()?;
        self.change_for(command).map(drop)
    }

    pub(crate) async fn carry_out(
        &mut self,
        command: &Command,
        turn: &mut Turn<'_>,
    ) -> Result<Vec<Value>> {
        if let Command::CallVendor { name, arguments } = command {
            return self.call(Call::named(name)?, arguments, turn).await;
        }
        self.make(self.change_for(command)?, turn).await?;
        Ok(Vec::new())
    }

    fn change_for<'a>(&self, command: &'a Command) -> Result<Change<'a>> {
        Ok(match command {
            Command::SelectJob(number) => Change::Select(message_number(*number)?),
            Command::ResetCounter => Change::ResetCounter,
            Command::SetText { field, text } => {
                LineChange::replace(text, self.line_length.unwrap_or(LONGEST_LINE))?;
                Change::Edit(Edit::Line(field.unsigned_abs() as usize - 1, text))
            }
            Command::SyncClock => Change::Clock(None),
            Command::SetVendor { name, value } => settings::change_for(name, value)?,
            other => return Err(other.lacking()),
        })
    }

    /// Gives the order for `change`, and again for as long as it provably did nothing.
    pub(crate) async fn make(&mut self, change: Change<'_>, turn: &mut Turn<'_>) -> Result<()> {
        let mut attempts_left = self.options.attempts;
        // An edit is meant for the message that was selected at first, whatever is selected later.
        let mut target = None;
        loop {
            let attempt = match change {
                Change::Select(number) => self.select_job(number, turn).await,
                Change::ResetCounter => self.reset_counter(turn).await,
                Change::Clock(time) => self.set_clock(time, turn).await,
                Change::Edit(edit) => self.edit(edit, &mut target, turn).await,
                Change::Download {
                    number,
                    before,
                    wanted,
                } => self.download(number, before, wanted, turn).await,
                Change::Setting(part, value) => self.set_part(part, value, turn).await,
            };
            attempts_left -= 1;
            match attempt? {
                (Verdict::Nak | Verdict::Silence, Effect::Nothing(finding))
                    if attempts_left > 0 =>
                {
                    tracing::debug!("sending the order again, as {finding}");
                }
                attempt => return conclude(attempt),
            }
        }
    }

    async fn select_job(&mut self, number: u8, turn: &mut Turn<'_>) -> Result<Attempt> {
        let order = Order::select(number, self.options.select_format)?;
        let before = self.read_selection(turn).await?;
        let verdict = self.dialogue.order(turn.wire, &order).await?;
        turn.status.mark_bad(Field::Job, Bad::Waiting);
        let after = self.read_selection(turn).await.map_err(unread)?;
        Ok((verdict, Effect::of_selection(number, before, after)))
    }

    async fn reset_counter(&mut self, turn: &mut Turn<'_>) -> Result<Attempt> {
        let order = Order::clear_count()?;
        let mut before = self.read_counts(turn).await?;
        // From 0, an ACK alone can decide. So that must not be the copy of an older count.
        if before.boxes == 0 {
            before = self.read_counts(turn).await?;
        }
        let verdict = self.dialogue.order(turn.wire, &order).await?;
        turn.status.mark_bad(Field::ProductCount, Bad::Waiting);
        let after = self.read_counts(turn).await.map_err(unread)?;
        Ok((verdict, Effect::of_reset(verdict, before, after)))
    }

    async fn set_clock(&mut self, time: Option<DateTime>, turn: &mut Turn<'_>) -> Result<Attempt> {
        let start = Instant::now();
        let before = self.read_clock(turn).await?;
        let time = time.unwrap_or_else(turn.local_time);
        let order = Order::set_clock(time, self.options.weekdays)?;
        let verdict = self.dialogue.order(turn.wire, &order).await?;
        turn.status
            .mark_bad(Field::Vendor(CLOCK.name), Bad::Waiting);
        let after = self.read_clock(turn).await.map_err(unread)?;
        let effect = Effect::of_clock(time, before, after, start.elapsed());
        Ok((verdict, effect))
    }
}

/// How a command ends after its last attempt.
fn conclude(attempt: Attempt) -> Result<()> {
    match attempt {
        (_, Effect::Achieved) => Ok(()),
        (Verdict::Nak, Effect::Nothing(_)) => Err(refused()),
        (Verdict::Silence, Effect::Nothing(finding)) => Err(Error::refused(
            0,
            format!("it ignored the command, as it does while it prints, and {finding}"),
        )),
        (Verdict::Silence, Effect::Other(finding)) => Err(Error::Garbled(format!(
            "no acknowledgement came, and {finding}"
        ))),
        (_, Effect::Nothing(finding) | Effect::Other(finding)) => Err(Error::NotVerified(format!(
            "the printer answered the command, but {finding}"
        ))),
    }
}

/// A refused read-back must not pass for a refused command.
pub fn unread(error: Error) -> Error {
    match error {
        Error::Refused { .. } => Error::Garbled("it refused the read-back".into()),
        error => error,
    }
}
