//! Carries out commands and reads them back.
//!
//! An ACK may say no more than that a frame arrived whole. So it counts alone only where there is
//! nothing to read back.

use std::time::Duration;

use markbridge_core::read_back::not_verified;
use markbridge_core::{Bad, Command, Error, Result, State, Status, Turn};

use crate::driver::Imaje;
use crate::jobs::refuse_gateways;
use crate::library::{UNSTORED, unstored};
use crate::polling::Poll;
use crate::reply::{Jet, Printing, selection_failure};
use crate::request::{Order, Question};

/// The pauses, in milliseconds, before each try of a read-back. Together they outlast the 800 ms
/// that the manual gives for its slowest command.
const READ_BACK_PAUSES: [u64; 4] = [0, 50, 250, 700];

impl Imaje {
    pub(crate) fn check_arguments(&self, command: &Command) -> Result<()> {
        match command {
            Command::SelectJob(number) => Order::select_job(*number).map(drop),
            Command::SelectJobByName(name) => {
                refuse_gateways(name.as_bytes())?;
                Order::select_job_by_name(name).map(drop)
            }
            Command::SetText { field, text } => self.text_order(*field, text).map(drop),
            _ => Ok(()),
        }
    }

    pub(crate) async fn carry_out(&mut self, command: &Command, turn: &mut Turn<'_>) -> Result<()> {
        match command {
            Command::SelectJob(number) => {
                self.select_number(*number, turn).await?;
                self.leave_counters(None, turn).await.map(drop)
            }
            Command::SelectJobByName(name) => {
                let is_active = |status: &Status| status.job_name() == Ok(name);
                self.select(&Order::select_job_by_name(name)?, turn, is_active)
                    .await?;
                self.leave_counters(None, turn).await.map(drop)
            }
            Command::ResetCounter => self.reset_counter(turn).await,
            Command::SetText { field, text } => self.set_text(*field, text, turn).await,
            Command::StartPrinting => self.enable_printing(true, turn).await,
            Command::StopPrinting => self.enable_printing(false, turn).await,
            Command::StartJet => self.switch_jet(true, turn).await,
            Command::StopJet => self.switch_jet(false, turn).await,
            Command::TriggerPrint => self.trigger_print(turn).await,
            Command::AcknowledgeAlarms => {
                self.dialogue
                    .order(turn.wire, &Order::acknowledge_faults())
                    .await?;
                // A fault whose cause remains comes back, so any answer will do.
                self.refresh(Poll::Status, turn).await
            }
            Command::SetVendor { name, value } => self.write_setting(name, value, turn).await,
            other => Err(other.lacking()),
        }
    }

    pub(crate) async fn select_number(&mut self, number: i32, turn: &mut Turn<'_>) -> Result<()> {
        let is_active = |status: &Status| status.job_number() == Ok(Some(number));
        self.select(&Order::select_job(number)?, turn, is_active)
            .await
    }

    pub(crate) async fn select(
        &mut self,
        order: &Order,
        turn: &mut Turn<'_>,
        is_active: impl Fn(&Status) -> bool,
    ) -> Result<()> {
        let report = self.dialogue.order(turn.wire, order).await?;
        if let Some(&code) = report.first()
            && let Some(meaning) = selection_failure(code)
        {
            return Err(Error::refused(code.into(), meaning));
        }
        // Loading a job, even the same one, may bring back the text that was stored with it.
        turn.status.forget_text();
        self.unlisted = None;
        if !unstored(turn.memory).is_empty() {
            turn.memory.store(UNSTORED, &[0u16; 0]).await?;
        }
        let is_active = self
            .read_back(Poll::Job, turn, |_, status| is_active(status))
            .await?;
        // A job that cannot be printed raises a fault.
        self.refresh(Poll::Status, turn).await?;
        if is_active {
            return Ok(());
        }
        Err(not_verified(
            match (turn.status.job_number(), turn.status.job_name()) {
                (Ok(Some(number)), Ok(name)) => format!("the active job is {number}, {name:?}"),
                (Ok(Some(number)), Err(_)) => {
                    format!(
                        "the active job is {number}, and the library does not give its whole name"
                    )
                }
                _ => "no job of the library is active".into(),
            },
        ))
    }

    async fn reset_counter(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        let total: u32 = self.dialogue.ask_anew(turn.wire, Question::Total).await?;
        self.counter.reset(total, turn.memory).await?;
        turn.status.total_count = Ok(total.into());
        turn.status.product_count = Ok(0);
        Ok(())
    }

    fn text_order(&self, field: i32, text: &str) -> Result<Order> {
        let unknown = |_| Error::Invalid(format!("there is no text field {field}"));
        let text = if text.is_empty() {
            self.options.blank
        } else {
            text
        };
        Order::set_variables([(field.try_into().map_err(unknown)?, text)])
    }

    /// A variable cannot be read back, so its tag shows the last text that the printer took.
    async fn set_text(&mut self, field: i32, text: &str, turn: &mut Turn<'_>) -> Result<()> {
        let order = self.text_order(field, text)?;
        self.dialogue.order(turn.wire, &order).await?;
        turn.status
            .set_text(field.unsigned_abs() as usize, Ok(text.to_owned()));
        Ok(())
    }

    async fn enable_printing(&mut self, enabled: bool, turn: &mut Turn<'_>) -> Result<()> {
        if enabled {
            self.poll(Poll::Status, turn).await?;
            match self.condition {
                // The order to resume is also called "abort", so it could spoil a print.
                Some((_, Printing::Operational)) => return Ok(()),
                // It could not be verified, and a failed command must not leave a printer armed.
                Some((_, Printing::NotReady)) if !self.options.trust_suspension => {
                    return Err(Error::refused(0, "it is not ready to print"));
                }
                _ => {}
            }
        }
        self.was_enabled = None;
        self.dialogue
            .order(turn.wire, &Order::enable_printing(enabled))
            .await?;
        self.was_enabled = Some(enabled);
        let has_switched = |_: &mut Self, status: &Status| status.print_enabled == Ok(enabled);
        if self.read_back(Poll::Status, turn, has_switched).await? {
            return Ok(());
        }
        Err(not_verified(match (self.is_not_ready(), enabled) {
            (true, _) => "it is not ready, which hides whether it will print once it is",
            (false, true) => "printing is still suspended",
            (false, false) => "it still prints",
        }))
    }

    async fn switch_jet(&mut self, on: bool, turn: &mut Turn<'_>) -> Result<()> {
        self.dialogue
            .order(turn.wire, &Order::switch_jet(on))
            .await?;
        let has_begun = |driver: &mut Self, status: &Status| {
            // A status that does not yet show the stop clears this.
            driver.is_stopping = !on;
            status.jet_on == Ok(on)
        };
        self.is_stopping = !on;
        let has_begun = self.read_back(Poll::Status, turn, has_begun).await;
        self.is_stopping &= matches!(has_begun, Ok(true));
        if has_begun? {
            return Ok(());
        }
        let jet = self.condition.map_or(Jet::RUNNING, |(jet, _)| jet);
        Err(not_verified(format!("the jet is {}", jet.meaning().1)))
    }

    async fn trigger_print(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        // A printer that cannot print acknowledges all the same.
        self.poll(Poll::Status, turn).await?;
        match turn.status.state {
            State::Ready => {
                self.dialogue
                    .order(turn.wire, &Order::trigger_print())
                    .await?
            }
            state => {
                return Err(Error::refused(
                    0,
                    format!("it is {state}, and would not print"),
                ));
            }
        };
        // The count proves nothing: the print waits for the job's margin, and products pass too.
        let _shows_in_status = self.refresh(Poll::Count, turn).await;
        Ok(())
    }

    fn is_not_ready(&self) -> bool {
        matches!(self.condition, Some((_, Printing::NotReady)))
    }

    /// Repeats `poll` until the status `agrees`, and says whether it came to.
    pub(crate) async fn read_back(
        &mut self,
        poll: Poll,
        turn: &mut Turn<'_>,
        agrees: impl Fn(&mut Self, &Status) -> bool,
    ) -> Result<bool> {
        for pause in READ_BACK_PAUSES {
            if pause > 0 {
                tokio::time::sleep(Duration::from_millis(pause)).await;
            }
            self.refresh(poll, turn).await?;
            if agrees(self, turn.status) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Polls after an order. If that fails, the readings from before the order must not stand,
    /// and a refused read-back must not pass for a refused order.
    pub(crate) async fn refresh(&mut self, poll: Poll, turn: &mut Turn<'_>) -> Result<()> {
        self.poll(poll, turn).await.map_err(|error| {
            let fills = poll.query().fills.into_iter();
            fills.for_each(|field| turn.status.mark_bad(field, Bad::Waiting));
            match error {
                Error::Refused { .. } => not_verified("it refused the read-back"),
                other => other,
            }
        })
    }
}
