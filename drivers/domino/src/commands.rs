//! Carries out commands and reads them back.
//!
//! A printer can be set to acknowledge on receipt, before it has checked a command. So an ACK
//! alone counts only where there is nothing to read back.

use std::time::Duration;

use markbridge_core::corroborate::SecondLook;
use markbridge_core::read_back::{most_products_since, not_verified, unread};
use markbridge_core::{Bad, Command, Error, Result, State, Status, Turn};
use tokio::time::{Instant, sleep};

use crate::driver::Domino;
use crate::polling::Poll;
use crate::reply::{Clock, JobSlot};
use crate::request::Order;
use crate::vendor;

/// The pauses before a read-back that differs is tried again. Together they outlast the 750 ms
/// that the manual gives for loading a job.
const READ_BACK_PAUSES: [Duration; 3] = [
    Duration::from_millis(50),
    Duration::from_millis(250),
    Duration::from_millis(700),
];

/// Both clocks are read in whole seconds.
const CLOCK_TOLERANCE: Duration = Duration::from_secs(2);

/// The only text field.
const TEXT_FIELD: usize = 1;

impl Domino {
    pub(crate) fn check_arguments(&self, command: &Command) -> Result<()> {
        let code_page = self.options.code_page;
        match command {
            Command::SelectJob(number) => Order::select_job(*number).map(drop),
            Command::SelectJobByName(name) => Order::select_job_by_name(name, code_page).map(drop),
            Command::SetText { text, .. } => self.options.text(text).map(drop),
            Command::SetVendor { name, value } => vendor::check_value(name, value),
            Command::CallVendor { name, arguments } => {
                vendor::plan(name, arguments, self.options).map(drop)
            }
            _ => Ok(()),
        }
    }

    pub(crate) async fn carry_out(&mut self, command: &Command, turn: &mut Turn<'_>) -> Result<()> {
        match command {
            Command::SelectJob(number) => self.select_job(*number, turn).await,
            Command::SelectJobByName(name) => self.select_job_by_name(name, turn).await,
            Command::ResetCounter => self.reset_counter(turn).await,
            Command::SetText { text, .. } => self.set_text(text, turn).await,
            Command::StartPrinting => self.enable_printing(true, turn).await,
            Command::StopPrinting => self.enable_printing(false, turn).await,
            Command::StartJet => self.sequence_jet(true, turn).await,
            Command::StopJet => self.sequence_jet(false, turn).await,
            Command::TriggerPrint => self.trigger_print(turn).await,
            Command::SyncClock => self.sync_clock(turn).await,
            Command::SetVendor { name, value } => self.write_tag(name, value, turn).await,
            other => Err(other.lacking()),
        }
    }

    pub(crate) async fn select_job(&mut self, number: i32, turn: &mut Turn<'_>) -> Result<()> {
        self.put_online(&Order::select_job(number)?, turn, |_, status| {
            status.job_number() == Ok(Some(number))
        })
        .await
    }

    async fn select_job_by_name(&mut self, name: &str, turn: &mut Turn<'_>) -> Result<()> {
        let order = Order::select_job_by_name(name, self.options.code_page)?;
        let start = self.options.code_page.encode(name, usize::MAX)?;
        let start = &start[..start.len().min(JobSlot::WIDTH)];
        self.put_online(&order, turn, |driver, status| match status.job_name() {
            Ok(active) => active == name,
            Err(_) => {
                let label = driver.job_label.as_deref().unwrap_or_default();
                driver.options.trust_short_names && label.trim_ascii_end() == start.trim_ascii_end()
            }
        })
        .await
    }

    async fn put_online(
        &mut self,
        order: &Order,
        turn: &mut Turn<'_>,
        is_active: impl Fn(&Self, &Status) -> bool,
    ) -> Result<()> {
        self.interrupt_run();
        self.dialogue.order(turn.wire, order).await?;
        let doubts = Self::assume_loaded(turn).await?;
        // The printer can be set to empty its queue whenever a job is loaded, even the same one.
        turn.status.forget_text();
        let polls = [Poll::Job, Poll::Status];
        let is_verified = self.read_back(&polls, turn, is_active).await;
        doubts.settle(matches!(is_verified, Ok(true)), turn).await?;
        if is_verified? {
            return Ok(());
        }
        let label = self.job_label.as_deref().unwrap_or_default().escape_ascii();
        Err(not_verified(match turn.status.job_name() {
            Ok(name) => format!("the active job is {name:?}"),
            Err(_) => format!("it tells only that the active job's name starts with \"{label}\""),
        }))
    }

    async fn reset_counter(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        self.poll(Poll::Count, turn).await?;
        let before = turn.status.product_count.unwrap_or_default();
        let sent = Instant::now();
        let order = Order::reset_counter();
        self.dialogue.order(turn.wire, &order).await?;
        if let Some(run) = &mut self.run {
            run.restart_count(before);
        }
        // Products keep passing, so the count need not read 0, nor fall if it was next to 0.
        let passed = most_products_since(sent);
        let is_reset = |_: &Self, status: &Status| {
            let count = status.product_count;
            count.is_ok_and(|count| before == 0 || count < before || count <= passed)
        };
        let is_reset = self.read_back(&[Poll::Count], turn, is_reset).await?;
        verdict(is_reset, format!("the count did not fall from {before}"))
    }

    /// Codenet cannot read a queue back, so the tag shows the last text that the printer took.
    async fn set_text(&mut self, text: &str, turn: &mut Turn<'_>) -> Result<()> {
        let record = self.options.text(text)?;
        self.clear_data(turn).await?;
        self.dialogue.order(turn.wire, &record).await?;
        turn.status.set_text(TEXT_FIELD, Ok(text.to_owned()));
        Ok(())
    }

    async fn enable_printing(&mut self, enabled: bool, turn: &mut Turn<'_>) -> Result<()> {
        let order = Order::enable_head(enabled);
        self.dialogue.order(turn.wire, &order).await?;
        let has_switched = |_: &Self, status: &Status| status.print_enabled == Ok(enabled);
        let has_switched = self.read_back(&[Poll::Status], turn, has_switched).await?;
        let still = if enabled { "disabled" } else { "enabled" };
        verdict(has_switched, format!("printing is still {still}"))
    }

    async fn sequence_jet(&mut self, on: bool, turn: &mut Turn<'_>) -> Result<()> {
        let order = Order::sequence_jet(on);
        self.dialogue.order(turn.wire, &order).await?;
        let (under_way, still) = match on {
            true => (State::Starting, "off"),
            false => (State::Stopping, "on"),
        };
        let has_begun =
            |_: &Self, status: &Status| status.jet_on == Ok(on) || status.state == under_way;
        let polls = [Poll::Jet, Poll::Status];
        let has_begun = self.read_back(&polls, turn, has_begun).await?;
        verdict(has_begun, format!("the jet is still {still}"))
    }

    async fn trigger_print(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        // An ACK does not say that anything was printed, so the printer has to be ready beforehand.
        let mut look = SecondLook::after(turn.status);
        self.poll(Poll::Status, turn).await?;
        while turn.status.state == State::Ready && !look.agrees(turn.status)? {
            self.poll(Poll::Status, turn).await?;
        }
        let state = turn.status.state;
        if state != State::Ready {
            let meaning = format!("its state is {state}, so it would not print");
            return Err(Error::refused(0, meaning));
        }
        if let Some(run) = &mut self.run {
            run.expect_print();
        }
        self.dialogue.order(turn.wire, &Order::print_go()).await?;
        // The print is confirmed, whatever becomes of the count.
        let _shows_in_status = self.refresh(Poll::Count, turn).await;
        Ok(())
    }

    async fn sync_clock(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        // First, so that the time is fresh when it is sent.
        self.dialogue.get_in_step(turn.wire).await?;
        let (time, sent) = ((turn.local_time)(), Instant::now());
        let order = Order::set_clock(time)?;
        self.dialogue.order(turn.wire, &order).await?;
        let Clock(shown) = self.dialogue.ask(turn.wire).await.map_err(unread)?;
        let ahead = shown.duration_since(time);
        let passed = if ahead.is_negative() {
            Duration::ZERO
        } else {
            sent.elapsed()
        };
        let agrees = ahead.unsigned_abs() <= passed + CLOCK_TOLERANCE;
        verdict(agrees, format!("its clock shows {shown}"))
    }

    /// Repeats `polls` until the status `agrees`, and says whether it came to.
    async fn read_back(
        &mut self,
        polls: &[Poll],
        turn: &mut Turn<'_>,
        agrees: impl Fn(&Self, &Status) -> bool,
    ) -> Result<bool> {
        let mut pauses = READ_BACK_PAUSES.into_iter();
        loop {
            for &poll in polls {
                self.refresh(poll, turn).await.map_err(unread)?;
            }
            if agrees(self, turn.status) {
                return Ok(true);
            }
            match pauses.next() {
                Some(pause) => sleep(pause).await,
                None => return Ok(false),
            }
        }
    }

    /// Polls after an order. If that fails, the readings from before the order must not stand.
    pub(crate) async fn refresh(&mut self, poll: Poll, turn: &mut Turn<'_>) -> Result<()> {
        self.poll(poll, turn).await.inspect_err(|_| {
            for field in poll.query().fills {
                turn.status.mark_bad(field, Bad::Waiting);
            }
        })
    }
}

pub(crate) fn verdict(is_verified: bool, otherwise: String) -> Result<()> {
    is_verified
        .then_some(())
        .ok_or_else(|| not_verified(otherwise))
}
