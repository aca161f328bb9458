//! Asks the printer, and records its answers in the status.

use markbridge_core::corroborate::SecondLook;
use markbridge_core::tag::Tag;
use markbridge_core::{Bad, Field, Pace, Query, Result, Status, Turn};

use crate::dialogue::standby;
use crate::driver::Leibinger;
use crate::reply::{Clock, Counters, Hydraulics, JobPath, MachineStatus, Signals, Version};
use crate::request::Order;
use crate::{clock, tags, vendor};

#[derive(Clone, Copy)]
enum Step {
    Status,
    Identification,
    Job,
    Counters,
    Signals,
    Hydraulics,
    Clock,
    /// One of the pages, which follow the [`STEPS`].
    Page,
}

const fn vendor(tag: Tag) -> Field {
    Field::Vendor(tag.name)
}

#[rustfmt::skip]
const STEPS: &[(Step, &str, Pace, &[Field])] = &[
    (Step::Status, "status", Pace::Status, &[
        Field::PrintEnabled, Field::JetOn, Field::Alarms, vendor(tags::MACHINE_STATE),
        vendor(tags::NOZZLE_STATE), vendor(tags::HEAD_COVER_OPEN), vendor(tags::SPEED),
    ]),
    (Step::Identification, "identification", Pace::Once, &[
        Field::Model, Field::SerialNumber, Field::SoftwareRevision,
    ]),
    (Step::Job, "job", Pace::Fast, &[Field::Job]),
    (Step::Counters, "counters", Pace::Fast, &[
        Field::ProductCount, Field::TotalCount, vendor(tags::STOP_AFTER),
    ]),
    (Step::Signals, "signals", Pace::Slow, &[
        vendor(tags::MAX_SPEED), vendor(tags::INPUTS), vendor(tags::ENCODER_FORWARD),
    ]),
    (Step::Hydraulics, "hydraulics", Pace::Slow, &[
        vendor(tags::FALL_TIME), vendor(tags::PRESSURE), vendor(tags::SUCTION_PUMP),
        vendor(tags::DIAPHRAGM), vendor(tags::MIX_RATIO),
    ]),
    (Step::Clock, "clock", Pace::Slow, &[vendor(tags::CLOCK)]),
];

/// The steps of polling.
pub fn queries() -> Vec<Query> {
    let query = |&(_, name, pace, fills)| Query::new(name, pace, fills);
    let page = |page: &vendor::Page| {
        let fills = Vec::from_iter(page.tags.iter().map(|&(_, tag)| vendor(tag)));
        Query::new(page.name, page.pace, &fills)
    };
    STEPS
        .iter()
        .map(query)
        .chain(vendor::PAGES.iter().map(page))
        .collect()
}

impl Leibinger {
    /// Asks `queries()[index]`.
    pub async fn poll(&mut self, index: usize, turn: &mut Turn<'_>) -> Result<()> {
        let result = match STEPS.get(index).map_or(Step::Page, |step| step.0) {
            Step::Status => match self.read_status(turn).await {
                Ok(status) => self.continue_start(status, turn).await,
                Err(error) => Err(error),
            },
            _ if self.in_standby => Err(standby()),
            Step::Identification => self.read_identification(turn).await,
            Step::Job => self.read_job(turn).await.map(drop),
            Step::Counters => self.read_counters(turn).await.map(drop),
            Step::Signals => self.read_signals(turn).await,
            Step::Hydraulics => self.read_hydraulics(turn).await,
            Step::Page => {
                self.read_page(&vendor::PAGES[index - STEPS.len()], turn)
                    .await
            }
            Step::Clock => self.read_clock(turn).await.map(drop),
        };
        self.doubt_text(turn.status);
        result
    }

    /// Reads nozzle, machine state and error.
    pub async fn read_status(&mut self, turn: &mut Turn<'_>) -> Result<MachineStatus> {
        self.send_all(&[], turn).await
    }

    /// The same for a command that is done without an order if the printer is so already.
    pub async fn read_status_until_sure(&mut self, turn: &mut Turn<'_>) -> Result<MachineStatus> {
        let mut look = SecondLook::after(turn.status);
        loop {
            let status = self.read_status(turn).await?;
            if look.agrees(turn.status)? {
                return Ok(status);
            }
        }
    }

    /// Sends `order`, and returns the status with which the printer shows that it has read it.
    pub async fn send(&mut self, order: &Order, turn: &mut Turn<'_>) -> Result<MachineStatus> {
        self.send_all(std::slice::from_ref(order), turn).await
    }

    /// The same for several `orders`, in one write.
    pub async fn send_all(
        &mut self,
        orders: &[Order],
        turn: &mut Turn<'_>,
    ) -> Result<MachineStatus> {
        let reply = self.dialogue.status(turn.wire, orders).await?;
        self.record_status(reply, turn.status);
        Ok(reply)
    }

    /// Reads which job is loaded.
    pub async fn read_job(&mut self, turn: &mut Turn<'_>) -> Result<JobPath> {
        let job: JobPath = self.dialogue.ask(turn.wire).await?;
        self.firmware.escapes = job.escaped.or(self.firmware.escapes);
        let name = job.name(self.options.code_page).ok_or(Bad::Unavailable);
        turn.status.set_job(Ok(None), name);
        Ok(job)
    }

    /// Reads the counts.
    pub async fn read_counters(&mut self, turn: &mut Turn<'_>) -> Result<Counters> {
        let counters: Counters = self.dialogue.ask(turn.wire).await?;
        let status = &mut *turn.status;
        status.product_count = Ok(counters.product);
        status.total_count = counters.total.ok_or(Bad::Unsupported);
        status.set_vendor(tags::STOP_AFTER.name, counters.stop_after);
        Ok(counters)
    }

    /// Reads date and time.
    pub async fn read_clock(&mut self, turn: &mut Turn<'_>) -> Result<Clock> {
        let clock: Clock = self.dialogue.ask(turn.wire).await?;
        self.firmware.clock_order = clock.order.or(self.firmware.clock_order);
        let words = clock::words(clock.time);
        turn.status.set_vendor(tags::CLOCK.name, words);
        Ok(clock)
    }

    /// Reads model, serial number and firmware.
    pub async fn read_identification(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        let version: Version = self.dialogue.ask(turn.wire).await?;
        if let Some(firmware) = &version.firmware {
            self.firmware.learn_version(firmware);
        }
        turn.status.model = version.model.ok_or(Bad::Unsupported);
        turn.status.serial_number = version.serial_number.ok_or(Bad::Unsupported);
        turn.status.software_revision = version.firmware.ok_or(Bad::Unsupported);
        Ok(())
    }

    async fn read_signals(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        let signals: Signals = self.dialogue.ask(turn.wire).await?;
        let status = &mut *turn.status;
        status.set_vendor(tags::MAX_SPEED.name, self.firmware.speed(signals.max_speed));
        status.set_vendor(tags::INPUTS.name, signals.inputs);
        status.set_vendor(tags::ENCODER_FORWARD.name, signals.forward);
        Ok(())
    }

    async fn read_hydraulics(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        let hydraulics: Hydraulics = self.dialogue.ask(turn.wire).await?;
        for (tag, value) in [
            (tags::FALL_TIME, hydraulics.fall_time),
            (tags::PRESSURE, hydraulics.pressure),
            (tags::SUCTION_PUMP, hydraulics.suction_pump),
            (tags::DIAPHRAGM, hydraulics.diaphragm),
            (tags::MIX_RATIO, hydraulics.mix_ratio),
        ] {
            turn.status.set_vendor(tag.name, value);
        }
        Ok(())
    }

    fn record_status(&mut self, reply: MachineStatus, status: &mut Status) {
        self.in_standby = reply.in_standby();
        self.doubt_text(status);
        if self.in_standby {
            let changing = queries()
                .into_iter()
                .filter(|query| query.pace != Pace::Once);
            for field in changing.flat_map(|query| query.fills) {
                status.mark_bad(field, Bad::Unavailable);
            }
        } else {
            status.alarms = Ok(reply.alarms());
            status.set_vendor(tags::NOZZLE_STATE.name, reply.nozzle.0);
            status.set_vendor(tags::HEAD_COVER_OPEN.name, reply.cover_open);
            status.set_vendor(tags::SPEED.name, self.firmware.speed(reply.speed));
        }
        status.state = reply.state();
        status.print_enabled = Ok(reply.is_printing());
        status.jet_on = Ok(reply.jet_on());
        status.set_vendor(tags::MACHINE_STATE.name, reply.machine.0);
    }

    /// Forgets the job's text and parameters if the printer may no longer hold them.
    fn doubt_text(&mut self, status: &mut Status) {
        if self.dialogue.take_job_changed() || self.in_standby {
            status.forget_text();
            vendor::forget_job_parameters(status);
        }
    }
}
