//! Carries out commands: look, send once, and read back until the effect shows.

use std::time::Duration;

use jiff::SignedDuration;
use jiff::civil::DateTime;
use markbridge_core::{Bad, Error, Field, Result, State, Turn};
use tokio::time::{Instant, sleep};

use crate::driver::Leibinger;
use crate::patience::Patience;
use crate::reply::{ErrorWord, ExternalText, JobPath, Machine, MachineStatus};
use crate::request::Order;
use crate::{clock, vendor};

/// The manual's longest reaction times. They are waited out only where no read-back can tell.
const JOB_REACTION: Duration = Duration::from_millis(150);
const TEXT_REACTION: Duration = Duration::from_millis(40);

/// The manual warns against setting the clock more often than every few minutes.
const CLOCK_REST: Duration = Duration::from_secs(300);

/// After this long, nobody expects a `StartJet` to open the nozzle any more.
const POWER_ON_LIMIT: Duration = Duration::from_secs(600);

/// How far a clock that counts whole seconds may be off and still be right.
const CLOCK_TOLERANCE: SignedDuration = SignedDuration::from_secs(2);

impl Leibinger {
    /// Loads the job `name`, also if it is loaded already.
    pub async fn select_job(&mut self, name: &str, turn: &mut Turn<'_>) -> Result<()> {
        let wanted = JobPath::of(name, self.options.code_page)?;
        self.load(&[], &wanted, turn).await
    }

    /// Loads `wanted` from the lines of its `script`, or without any from its file.
    pub async fn load(
        &mut self,
        script: &[Order],
        wanted: &JobPath,
        turn: &mut Turn<'_>,
    ) -> Result<()> {
        let before = self.require_awake(turn).await?;
        // The last poll counts too, in case this answer is corrupted.
        let was_loaded =
            turn.status.job_name().ok() == wanted.name(self.options.code_page).as_deref();
        let reloading = self.read_job(turn).await?.is(wanted) || was_loaded;
        turn.status.forget_text();
        vendor::forget_job_parameters(turn.status);
        turn.status.mark_bad(Field::Job, Bad::Waiting);
        match script {
            [] => {
                self.send(&Order::LoadJob(wanted.encode(self.has_escapes())), turn)
                    .await?
            }
            lines => self.send_all(lines, turn).await?,
        };
        if reloading {
            sleep(JOB_REACTION).await;
        }
        let mut patience = Patience::new();
        let mut loaded = self.read_job(turn).await?;
        while patience.wants_another(loaded.is(wanted)).await {
            loaded = self.read_job(turn).await?;
        }
        // This also takes the job-changed flag, which would else cast doubt on the next text.
        let after = self.read_status(turn).await?;
        if loaded.is(wanted) {
            return Ok(());
        }
        let finding = format!("the printer still has {loaded}; check that {wanted} exists");
        Err(failure(before.error, after, finding))
    }

    /// Zeroes the product count.
    pub async fn reset_counter(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        self.require_awake(turn).await?;
        let before = self.read_counters(turn).await?;
        self.send(&Order::ZeroProductCount, turn).await?;
        let mut patience = Patience::new();
        let mut after = self.read_counters(turn).await?;
        while patience.wants_another(after.were_reset_since(before)).await {
            after = self.read_counters(turn).await?;
        }
        Err(Error::NotVerified(if !after.were_reset_since(before) {
            format!("the product count is still {}", after.product)
        } else if after.stop_after != before.stop_after {
            let (old, new) = (before.stop_after, after.stop_after);
            format!("the count was reset, but the stop-after count went from {old} to {new}")
        } else {
            return Ok(());
        }))
    }

    /// Replaces the external text.
    pub async fn set_text(&mut self, text: &str, turn: &mut Turn<'_>) -> Result<()> {
        let bytes = self.encode_text(text)?;
        let before = self.require_awake(turn).await?;
        turn.status.forget_text();
        self.send(&Order::SetText(bytes), turn).await?;
        // A product that passes before this may still get the old text.
        sleep(TEXT_REACTION).await;
        let after = self.read_status(turn).await?;
        // It was awake before, and may have taken the text. So this is no refusal.
        if after.in_standby() {
            return Err(Error::NotVerified("the printer has gone to standby".into()));
        }
        if self.options.verify_text {
            self.verify_text(text, turn)
                .await
                .map_err(|error| match error {
                    Error::NotVerified(finding) => failure(before.error, after, finding),
                    other => other,
                })?;
        }
        turn.status.set_text(1, Ok(text.to_owned()));
        Ok(())
    }

    /// Reads the external text back, and fails unless it is `text`.
    pub async fn verify_text(&mut self, text: &str, turn: &mut Turn<'_>) -> Result<()> {
        let held: ExternalText = self.dialogue.ask(turn.wire).await?;
        if held.is(&self.encode_text(text)?) {
            return Ok(());
        }
        let held = held.0.trim_ascii_end().escape_ascii();
        Err(Error::NotVerified(format!(
            "the printer holds the text \"{held}\""
        )))
    }

    /// Enables printing.
    pub async fn start_printing(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        let before = self.read_status_until_sure(turn).await?;
        match before.machine {
            Machine::PRINTING => Ok(()),
            Machine::READY_TO_PRINT => {
                let done = MachineStatus::is_printing;
                self.switch(Order::StartPrinting, before.error, done, turn)
                    .await
            }
            _ => Err(unable(before)),
        }
    }

    /// Disables printing. It does not look first, so that nothing can hold a stop back.
    pub async fn stop_printing(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        let first = self.send(&Order::StopPrinting, turn).await?;
        let done = |now: &MachineStatus| !now.is_printing();
        self.await_status(first, first.error, done, turn).await
    }

    /// Opens the nozzle. In standby it powers on, and [`Self::continue_start`] does the rest.
    pub async fn start_jet(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        let before = self.read_status_until_sure(turn).await?;
        match before.machine {
            Machine::STANDBY => {
                let done = |now: &MachineStatus| !now.in_standby();
                self.switch(Order::PowerOn, None, done, turn).await?;
                self.powered_on_at = Some(Instant::now());
                Ok(())
            }
            Machine::INITIALISING if self.powered_on_at.is_some() => Ok(()),
            Machine::INITIALISING | Machine::SERVICE => Err(unable(before)),
            _ if before.jet_on() => Ok(()),
            _ => {
                let done = MachineStatus::jet_on;
                self.switch(Order::OpenNozzle, before.error, done, turn)
                    .await
            }
        }
    }

    /// Opens the nozzle, once, when a printer that `StartJet` powered on has initialised.
    pub async fn continue_start(&mut self, now: MachineStatus, turn: &mut Turn<'_>) -> Result<()> {
        if now.machine == Machine::INITIALISING {
            return Ok(());
        }
        let wanted = self
            .powered_on_at
            .take()
            .is_some_and(|at| at.elapsed() < POWER_ON_LIMIT);
        if wanted && now.machine == Machine::READY_FOR_ACTION && now.state() == State::Stopped {
            self.send(&Order::OpenNozzle, turn).await?;
        }
        Ok(())
    }

    /// Closes the nozzle.
    pub async fn stop_jet(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        self.powered_on_at = None;
        let before = self.read_status_until_sure(turn).await?;
        match before.machine {
            Machine::INITIALISING => Err(unable(before)),
            _ if before.jet_off() => Ok(()),
            _ => {
                let done = MachineStatus::jet_off;
                self.switch(Order::CloseNozzle, before.error, done, turn)
                    .await
            }
        }
    }

    /// Acknowledges the error that the panel shows. Another may be waiting behind it.
    pub async fn acknowledge_alarms(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        let shown = self.require_awake(turn).await?.error;
        let done = |now: &MachineStatus| shown.is_none() || now.error != shown;
        self.switch(Order::AcknowledgeError, shown, done, turn)
            .await
    }

    /// Sets the printer to the gateway's local time.
    pub async fn sync_clock(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        self.require_awake(turn).await?;
        let (_, right) = self.compare_clock(turn).await?;
        let resting = self
            .clock_set_at
            .is_some_and(|at| at.elapsed() < CLOCK_REST);
        if right && resting {
            return Ok(());
        }
        let now = (turn.local_time)();
        let known = self.firmware.clock_order.or(self.options.clock_order);
        let order = clock::safe_order(known, now).ok_or_else(|| {
            Error::Unsupported(
                "the printer's date does not show whether it takes the day or the weekday first; \
                 set its clock on the panel this once, or set clock_order"
                    .into(),
            )
        })?;
        self.clock_set_at = Some(Instant::now());
        self.send(&Order::SetClock(now, order), turn).await?;
        let mut patience = Patience::new();
        let (mut shown, mut right) = self.compare_clock(turn).await?;
        while patience.wants_another(right).await {
            (shown, right) = self.compare_clock(turn).await?;
        }
        if right {
            return Ok(());
        }
        Err(Error::NotVerified(format!(
            "the printer's clock shows {}; set it on the panel before printing dates",
            clock::words(shown)
        )))
    }

    /// The printer's time, and whether the gateway's was the same while it was being read.
    async fn compare_clock(&mut self, turn: &mut Turn<'_>) -> Result<(DateTime, bool)> {
        let asked = (turn.local_time)();
        let shown = self.read_clock(turn).await?.time;
        let right = asked.duration_since(shown) <= CLOCK_TOLERANCE
            && shown.duration_since((turn.local_time)()) <= CLOCK_TOLERANCE;
        Ok((shown, right))
    }

    /// Reads the status, and refuses in standby, where the printer would ignore an order.
    pub async fn require_awake(&mut self, turn: &mut Turn<'_>) -> Result<MachineStatus> {
        match self.read_status(turn).await? {
            status if status.in_standby() => Err(unable(status)),
            status => Ok(status),
        }
    }

    /// Sends an `order` whose effect shows in the status.
    pub async fn switch(
        &mut self,
        order: Order,
        old_error: Option<ErrorWord>,
        done: impl Fn(&MachineStatus) -> bool,
        turn: &mut Turn<'_>,
    ) -> Result<()> {
        let first = self.send(&order, turn).await?;
        self.await_status(first, old_error, done, turn).await
    }

    async fn await_status(
        &mut self,
        mut status: MachineStatus,
        old_error: Option<ErrorWord>,
        done: impl Fn(&MachineStatus) -> bool,
        turn: &mut Turn<'_>,
    ) -> Result<()> {
        let mut patience = Patience::new();
        while patience.wants_another(done(&status)).await {
            status = self.read_status(turn).await?;
        }
        if done(&status) {
            return Ok(());
        }
        let now = format!("the printer is {}", situation(status));
        Err(match patience.has_shown() {
            // It may have obeyed, so a new error is no refusal.
            true => Error::NotVerified(format!("the effect did not last: {now}")),
            false => failure(old_error, status, format!("nothing changed: {now}")),
        })
    }
}

/// The refusal of a command that the printer would ignore.
fn unable(status: MachineStatus) -> Error {
    let code = status.error.map_or(0, ErrorWord::code);
    Error::refused(code, format!("it is {}", situation(status)))
}

/// Why an order had no effect. A new error is as near as the printer comes to a refusal.
fn failure(old_error: Option<ErrorWord>, after: MachineStatus, finding: String) -> Error {
    match after.error {
        Some(new) if after.error != old_error => {
            Error::refused(new.code(), format!("{} ({finding})", new.alarm().text))
        }
        _ => Error::NotVerified(finding),
    }
}

fn situation(status: MachineStatus) -> String {
    let words = status.machine.words();
    match status.error {
        Some(error) => format!("{words}, and shows {}", error.alarm().text),
        None => words,
    }
}
