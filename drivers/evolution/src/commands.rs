//! Carries out commands and reads them back.

use std::time::Duration;

use jiff::civil::DateTime;
use markbridge_core::read_back::{most_products_since, not_verified, unread};
use markbridge_core::{Bad, Command, Error, Field, Result, State, Turn};
use tokio::time::Instant;

use crate::driver::Evolution;
use crate::job::Layout;
use crate::lines::print_alike;
use crate::polling::Poll;
use crate::reply::{self, Object};
use crate::request::{Line, Order, Question};

/// What an order sets, where a read-back tells for certain whether it did.
#[derive(Debug, Clone, Copy)]
pub enum Effect<'a> {
    Printing(bool),
    Text(Line, &'a [u8]),
    /// The text of a job's line.
    Layout(Line, &'a Layout),
    Objects(Line, &'a [Object]),
}

impl Effect<'_> {
    /// The reading that is in doubt until the read-back.
    fn field(self) -> Field {
        match self {
            Self::Printing(_) => Field::PrintEnabled,
            Self::Text(line, _) | Self::Layout(line, _) | Self::Objects(line, _) => {
                Field::Text(line.number.into())
            }
        }
    }

    fn absence(self) -> String {
        match self {
            Self::Printing(true) => "printing is still disabled".into(),
            Self::Printing(false) => "printing is still enabled".into(),
            Self::Text(line, _) | Self::Layout(line, _) => {
                format!("line {} holds other text", line.number)
            }
            Self::Objects(line, _) => format!("line {} has other objects", line.number),
        }
    }
}

impl Evolution {
    pub(crate) async fn carry_out(&mut self, command: &Command, turn: &mut Turn<'_>) -> Result<()> {
        match command {
            Command::ResetCounter => self.reset_counter(turn).await,
            Command::SetText { field, text } => {
                self.set_text(Line::of_field(*field)?, text, turn).await?;
                Self::accept_message(turn).await
            }
            Command::StartPrinting => {
                Self::require_whole_message(turn)?;
                self.switch_printing(true, turn).await
            }
            Command::StopPrinting => self.switch_printing(false, turn).await,
            Command::TriggerPrint => self.trigger_print(turn).await,
            Command::AcknowledgeAlarms => self.acknowledge_alarms(turn).await,
            Command::SyncClock => self.sync_clock(turn).await,
            Command::SetVendor { name, value } => self.set_vendor(name, value, turn).await,
            other => Err(other.lacking()),
        }
    }

    /// Gives `order` and reads its `effect` back. A station that is printing may not hear it, so
    /// an unanswered order is given once more if the read-back proves that it did nothing.
    pub(crate) async fn apply(
        &mut self,
        order: &Order,
        effect: Effect<'_>,
        turn: &mut Turn<'_>,
    ) -> Result<()> {
        for _ in 0..2 {
            let is_acknowledged = match self.dialogue.order(turn.wire, order).await {
                Err(Error::Timeout) => false,
                result => result.map(|()| true)?,
            };
            let shown = self.shows(effect, turn).await;
            if shown.is_err() {
                turn.status.mark_bad(effect.field(), Bad::Waiting);
            }
            match shown {
                Ok(true) => return Ok(()),
                Ok(false) if is_acknowledged => return Err(not_verified(effect.absence())),
                Ok(false) => {}
                Err(error) if is_acknowledged => return Err(unread(error)),
                Err(_) => break,
            }
        }
        Err(Error::Timeout)
    }

    async fn shows(&mut self, effect: Effect<'_>, turn: &mut Turn<'_>) -> Result<bool> {
        Ok(match effect {
            Effect::Printing(on) => self.read_status(turn).await?.control.is_enabled() == on,
            Effect::Text(line, bytes) => self.read_line(line, turn).await? == bytes,
            Effect::Layout(line, layout) => layout.has_text(&self.read_line(line, turn).await?),
            Effect::Objects(line, objects) => {
                print_alike(&self.read_objects(line, turn).await?, objects)
            }
        })
    }

    /// The same register holds the direction and other settings, so it is read first.
    pub(crate) async fn switch_printing(
        &mut self,
        enabled: bool,
        turn: &mut Turn<'_>,
    ) -> Result<()> {
        let order = Order::control(self.read_control(turn).await?.with_printing(enabled));
        self.apply(&order, Effect::Printing(enabled), turn).await
    }

    async fn reset_counter(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        let (window, before) = self.read_count(turn).await?;
        let order = Order::counter(window, 0);
        self.dialogue.order(turn.wire, &order).await?;
        let taken = Instant::now();
        turn.status.mark_bad(Field::ProductCount, Bad::Waiting);
        let (kept, count) = self.read_count(turn).await.map_err(unread)?;
        // Products keep passing, so the count need not read 0, nor fall if it was next to 0.
        if count >= before && count > most_products_since(taken) {
            Err(not_verified(format!(
                "the count did not fall from {before}"
            )))
        } else if kept != window {
            Err(not_verified("the counter's time window changed"))
        } else {
            Ok(())
        }
    }

    async fn trigger_print(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        // An ACK does not say that anything was printed, so the head has to be able beforehand.
        let state = self.read_status(turn).await?.state();
        if !matches!(state, State::Idle | State::Ready) {
            let meaning = format!("its state is {state}, so it would not print");
            return Err(Error::refused(0, meaning));
        }
        self.dialogue.order(turn.wire, &Order::cycle_head()).await?;
        match self.poll(Poll::Count, turn).await {
            Ok(()) | Err(Error::Unsupported(_)) => {}
            Err(_) => turn.status.mark_bad(Field::ProductCount, Bad::Waiting),
        }
        self.dialogue.confirm(turn.wire).await
    }

    /// Clears only the errors that were read, so that none vanishes unseen.
    async fn acknowledge_alarms(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        let errors = self.read_status(turn).await?.errors;
        let order = Order::clear_errors(errors);
        self.dialogue.order(turn.wire, &order).await?;
        turn.status.mark_bad(Field::Alarms, Bad::Waiting);
        match self.read_status(turn).await.map_err(unread)?.errors & errors {
            0 => Ok(()),
            _ => Err(not_verified("an error is still set")),
        }
    }

    async fn sync_clock(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        // This waits out a busy station, so that the time is fresh when it is sent.
        self.read_control(turn).await?;
        self.set_clock((turn.local_time)(), turn).await
    }

    pub(crate) async fn set_clock(&mut self, time: DateTime, turn: &mut Turn<'_>) -> Result<()> {
        let sent = Instant::now();
        let order = Order::clock(time, self.options.week_starts_monday)?;
        self.dialogue.order(turn.wire, &order).await?;
        let shown = self.dialogue.ask(turn.wire, Question::Clock, reply::clock);
        let shown = shown.await.map_err(unread)?;
        // The clock is read to the minute, so it may seem up to one behind.
        let ahead = shown.duration_since(time);
        let agrees = match ahead.is_negative() {
            true => ahead.unsigned_abs() < Duration::from_secs(60),
            false => ahead.unsigned_abs() <= sent.elapsed() + Duration::from_secs(1),
        };
        let differs = || not_verified(format!("its clock shows {shown}"));
        agrees.then_some(()).ok_or_else(differs)
    }
}
