//! Matches answers to inquiries, and gets back in step.
//!
//! An answer bears its inquiry's name but no sequence number, and in echo mode an order comes back
//! looking like an answer. The printer works in order, though. So once it has answered an inquiry
//! whose name nothing else in flight has, all that was sent before is settled.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use markbridge_core::{Error, Result, Wire};
use tokio::time::Instant;

use crate::checksum::Checksums;
use crate::frame::{Frame, Group, Name, decode, receive};
use crate::reply::{MachineStatus, Reply};
use crate::request::{Inquiry, Order};

/// Quick inquiries whose answer can mark the end of what is late.
const MARKERS: [Inquiry; 4] = [
    Inquiry::Job,
    Inquiry::Counters,
    Inquiry::Signals,
    Inquiry::Hydraulics,
];

/// A JET3 takes 3.05 s to tell its external text.
const TEXT_DELAY: Duration = Duration::from_secs(4);

/// The length of the longest external text, with every character escaped.
const TEXT_BYTES: usize = 4096;

/// Bounds a long answer, so that an endless one cannot hold the link.
const MAX_PARTS: usize = 8192;

/// Bounds the reads that empty the input, so that endless noise cannot hold the link.
const MAX_DRAIN_READS: usize = 64;

/// What is in flight between the gateway and one printer.
#[derive(Debug, Default)]
pub struct Dialogue {
    /// The names under which a late answer or an echo may still come.
    unsettled: BTreeSet<Name>,
    /// The names of the last orders, each with its echo if one came.
    echoes: BTreeMap<Name, Option<Frame>>,
    /// Whether any order has come back. The gateway does not ask for the mode.
    is_echoing: bool,
    job_may_have_changed: bool,
    is_watching: bool,
    /// Those of the present exchange, if the configuration asks for them.
    checksums: Option<Checksums>,
    /// How many frames of the present answer have come.
    parts: usize,
}

impl Dialogue {
    /// A dialogue in which nothing is in flight, with or without `crc`.
    pub fn new(crc: bool) -> Self {
        Self {
            checksums: crc.then(Checksums::default),
            ..Self::default()
        }
    }

    /// Asks for an `R`, and returns the answer to this very inquiry.
    pub async fn ask<R: Reply>(&mut self, wire: &mut Wire) -> Result<R> {
        self.ask_with(wire, R::INQUIRY, R::parse).await
    }

    /// The same for an answer that has no type of its own.
    pub async fn inquire(&mut self, wire: &mut Wire, inquiry: Inquiry) -> Result<Frame> {
        self.ask_with(wire, inquiry, |frame| Ok(frame.clone()))
            .await
    }

    /// Sends `orders` and a `request` whose answer is read with [`Self::next`].
    pub async fn open(&mut self, wire: &mut Wire, orders: &[Order], request: Frame) -> Result<()> {
        self.get_in_step(wire, request.name).await?;
        self.send(wire, orders, request).await
    }

    /// The next frame that is part of a long answer. Each has a timeout of its own.
    pub async fn next(
        &mut self,
        wire: &mut Wire,
        is_part: impl Fn(&Frame) -> bool,
    ) -> Result<Frame> {
        wire.allow_bytes(TEXT_BYTES);
        let waiting_since = Instant::now();
        let frame = self.receive(wire, is_part).await?;
        wire.allow(waiting_since.elapsed());
        self.parts += 1;
        match self.parts {
            ..=MAX_PARTS => Ok(frame),
            _ => Err(Error::Garbled(format!(
                "it has more than {MAX_PARTS} frames"
            ))),
        }
    }

    /// Notes that the answer is complete, so that nothing is in flight.
    pub fn close(&mut self) {
        self.unsettled.clear();
    }

    async fn ask_with<T>(
        &mut self,
        wire: &mut Wire,
        inquiry: Inquiry,
        parse: fn(&Frame) -> Result<T>,
    ) -> Result<T> {
        let name = inquiry.name();
        loop {
            self.get_in_step(wire, name).await?;
            let answer = self.exchange(wire, &[], inquiry).await?;
            // An order's echo would pass for its read-back, so that is asked for again.
            if !self.may_be_echo(&answer) {
                let reply = parse(&answer)?;
                self.close();
                return Ok(reply);
            }
            self.echoes.remove(&answer.name);
        }
    }

    /// Whether `answer` equals the echo of an order, or comes while one is overdue.
    fn may_be_echo(&self, answer: &Frame) -> bool {
        match self.echoes.get(&answer.name) {
            Some(Some(echo)) => echo == answer,
            Some(None) => self.is_echoing,
            None => false,
        }
    }

    /// Waits out any late answer under this `name`.
    async fn get_in_step(&mut self, wire: &mut Wire, name: Name) -> Result<()> {
        if self.unsettled.contains(&name) && self.status(wire, &[]).await?.in_standby() {
            return Err(standby());
        }
        Ok(())
    }

    /// Sends `orders`, if any, and asks for the status.
    ///
    /// The answer shows that the printer has read the order, and comes after its echo.
    pub async fn status(&mut self, wire: &mut Wire, orders: &[Order]) -> Result<MachineStatus> {
        let inquiry = Inquiry::MachineStatus;
        let doubtful = self.is_unsettled(inquiry);
        // Even in doubt this goes first: a printer that is silent or in standby answers no marker.
        let answer = self.exchange(wire, orders, inquiry).await;
        let mut status = answer.and_then(|answer| MachineStatus::parse(&answer));
        if doubtful && let Ok(first) = &status {
            if first.in_standby() {
                return status;
            }
            status = self.status_after_marker(wire).await;
        }
        match status {
            Ok(_) => self.unsettled.clear(),
            // The printer tells a job change once, and this may have been the time.
            Err(_) => self.job_may_have_changed = true,
        }
        status
    }

    /// Whether the job may have been edited or replaced since the last call.
    pub fn take_job_changed(&mut self) -> bool {
        std::mem::take(&mut self.job_may_have_changed)
    }

    /// Starts to watch for a silence in which the printer could have been switched off and on.
    pub fn watch(&mut self) {
        self.is_watching = true;
    }

    /// Notes such a silence.
    pub fn look_away(&mut self) {
        self.is_watching = false;
    }

    /// Whether there was none since [`Self::watch`].
    pub fn is_watching(&self) -> bool {
        self.is_watching
    }

    async fn status_after_marker(&mut self, wire: &mut Wire) -> Result<MachineStatus> {
        match MARKERS.into_iter().find(|&m| !self.is_unsettled(m)) {
            Some(marker) => drop(self.exchange(wire, &[], marker).await?),
            None => wire.discard_until_quiet(wire.timeout()).await?,
        }
        self.unsettled.clear();
        MachineStatus::parse(&self.exchange(wire, &[], Inquiry::MachineStatus).await?)
    }

    /// Sends `orders` and `inquiry`, and returns the first frame that could be the answer.
    async fn exchange(
        &mut self,
        wire: &mut Wire,
        orders: &[Order],
        inquiry: Inquiry,
    ) -> Result<Frame> {
        self.send(wire, orders, inquiry.frame()).await?;
        if inquiry == Inquiry::Text {
            wire.allow(TEXT_DELAY);
            wire.allow_bytes(TEXT_BYTES);
        }
        self.receive(wire, |frame| inquiry.matches(frame)).await
    }

    /// One write, so that the deadline allows for all of it on a slow line.
    async fn send(&mut self, wire: &mut Wire, orders: &[Order], request: Frame) -> Result<()> {
        self.drain(wire)?;
        self.parts = 0;
        self.checksums = self.checksums.as_ref().map(|_| Checksums::default());
        let (orders, mut bytes) = (Vec::from_iter(orders.iter().map(Order::frame)), Vec::new());
        for frame in orders.iter().chain([&request]) {
            self.unsettled.insert(frame.name);
            bytes.extend(match &mut self.checksums {
                Some(checksums) => checksums.secure(frame),
                None => frame.encode(),
            });
        }
        if orders.is_empty() {
            return wire.ask(&bytes).await;
        }
        self.echoes = orders.iter().map(|it| (it.name, None)).collect();
        wire.act(&bytes).await?;
        // For echoes and confirmations.
        wire.allow_bytes(2 * bytes.len());
        Ok(())
    }

    async fn receive(
        &mut self,
        wire: &mut Wire,
        is_wanted: impl Fn(&Frame) -> bool,
    ) -> Result<Frame> {
        loop {
            let received = wire
                .receive(receive)
                .await
                .inspect_err(|_| self.look_away())?;
            self.overhear(&received.frame);
            let is_wanted = is_wanted(&received.frame);
            if let Some(checksums) = &mut self.checksums {
                checksums.hear(&received)?;
                if is_wanted && needs_checksum(&received.frame) {
                    checksums.vouch()?;
                }
            }
            if is_wanted {
                return Ok(received.frame);
            }
            if let Some(echo @ None) = self.echoes.get_mut(&received.frame.name) {
                *echo = Some(received.frame);
                self.is_echoing = true;
            }
        }
    }

    /// Drops all that has arrived, whole or in part: it cannot answer what is not yet sent.
    fn drain(&mut self, wire: &mut Wire) -> Result<()> {
        let mut kept = 0;
        for _ in 0..MAX_DRAIN_READS {
            let input = wire.arrived()?;
            if input.len() == kept {
                break;
            }
            while let Some(frame) = decode(input) {
                self.overhear(&frame);
            }
            kept = input.len();
        }
        wire.arrived()?.clear();
        Ok(())
    }

    /// Keeps the job-changed flag of any status, as reading it has cleared it in the printer.
    fn overhear(&mut self, frame: &Frame) {
        if Inquiry::MachineStatus.matches(frame) {
            let status = MachineStatus::parse(frame);
            self.job_may_have_changed |= status.is_ok_and(|status| status.job_changed);
        }
    }

    fn is_unsettled(&self, inquiry: Inquiry) -> bool {
        self.unsettled.contains(&inquiry.name())
    }
}

/// Files have their own check, an end mark has no data, and a printer in standby hears no `=NR`.
fn needs_checksum(frame: &Frame) -> bool {
    let in_standby = Inquiry::MachineStatus.matches(frame)
        && MachineStatus::parse(frame).is_ok_and(|status| status.in_standby());
    !in_standby && !matches!(frame.group, Group::File | Group::Action)
}

/// Why an inquiry is not sent.
pub fn standby() -> Error {
    Error::Busy("the printer is in standby".into())
}
