//! The acknowledgement dialogue: matches answers to requests, and gets back in step.
//!
//! The printer answers a frame with ACK or NAK. For a question a frame follows, which the host has
//! to acknowledge. ACK and NAK name nothing, and some questions share an identifier. But answers
//! come in order, so nothing older is under way after the answer to a *barrier*: a question with
//! an identifier of its own. An order is only judged by what arrives between two barriers.

use std::time::Duration;

use markbridge_core::{Error, Result, Wire};

use crate::frame::{self, ACK, ENQ, Frame, LONG_LIMIT};
use crate::queue;
use crate::reply::Reply;
use crate::request::{Order, Question};

const BARRIERS: [Question; 4] = [
    Question::Total,
    Question::ActiveJob,
    Question::Faults,
    Question::Versions,
];

/// How long an answer may still follow a NAK, which was then a stray one.
const AFTER_NAK: Duration = Duration::from_millis(100);

/// The manual's longest time for work on the job store.
const STORE_TIME: Duration = Duration::from_millis(800);

/// How many reads may go into clearing old input, so that endless noise cannot hold up a request.
const CLEARING_READS: usize = 8;

/// The conversation with one printer.
#[derive(Debug, Default)]
pub struct Dialogue {
    uses_enq: bool,
    /// Whether no ACK or NAK can be under way. If one can, an order needs a barrier first.
    is_settled: bool,
    /// The last question that was answered. A copy of its answer may follow.
    answered: Option<Question>,
    /// Whether an answer is overdue, so that every request needs a barrier first.
    is_lost: bool,
    /// Questions whose answers may still come, oldest first. They are no good as barriers.
    owed: Vec<Question>,
    /// How many ACKs and NAKs came since the last order got its first.
    acks: usize,
    naks: usize,
}

impl Dialogue {
    pub fn new(uses_enq: bool) -> Self {
        Self {
            uses_enq,
            ..Self::default()
        }
    }

    /// Starts afresh with a printer that was offline. What it owes may still come on a serial line.
    pub fn restart(&mut self) {
        self.is_settled = false;
    }

    /// Asks `question`, and reads its answer as an `R`.
    pub async fn ask<R: Reply>(&mut self, wire: &mut Wire, question: Question) -> Result<R> {
        self.clear_input(wire).await?;
        let looks_alike = |last: Question| last != question && last.answer() == question.answer();
        if self.is_lost || self.answered.is_some_and(looks_alike) {
            self.barrier(wire).await?;
        }
        let data = match self.ask_once(wire, question).await {
            // Line noise draws a NAK too, and asking again does no harm.
            Err(Error::Refused { .. }) => self.ask_once(wire, question).await?,
            result => result?,
        };
        R::parse(&data).ok_or_else(|| {
            self.is_lost = true;
            Error::Garbled(format!("{data:02X?} is no answer to {question:?}"))
        })
    }

    /// The same for an answer that must be newer than the last, of which a copy may still come.
    pub async fn ask_anew<R: Reply>(&mut self, wire: &mut Wire, question: Question) -> Result<R> {
        if self.answered == Some(question) {
            let other = BARRIERS.into_iter().find(|&other| other != question);
            self.ask::<Vec<u8>>(wire, other.unwrap_or(question)).await?;
        }
        self.ask(wire, question).await
    }

    /// Gives `order`, once. Returns the data of its report, which is empty if it has none.
    pub async fn order(&mut self, wire: &mut Wire, order: &Order) -> Result<Vec<u8>> {
        self.clear_input(wire).await?;
        if self.is_lost || !self.is_settled {
            self.barrier(wire).await?;
        }
        self.open(wire).await?;
        wire.act(&order.frame).await?;
        if order.report.is_some_and(|it| it != queue::IDENTIFIER) {
            wire.allow(STORE_TIME);
        }
        let is_taken = self.verdict(wire).await?;
        if is_taken && let Some(report) = order.report {
            let report = self.answer(wire, report, None).await;
            self.is_lost = report.is_err();
            return report.map_err(disputed);
        }

        // If that was a stray one, the true verdict comes before the barrier's answer.
        (self.acks, self.naks) = (0, 0);
        self.barrier(wire).await.map_err(disputed)?;
        let barriers_own = 1 + usize::from(self.uses_enq);
        match is_taken {
            true if self.naks == 0 => Ok(Vec::new()),
            false if self.acks <= barriers_own => Err(refused()),
            _ => Err(disputed(refused())),
        }
    }

    /// Asks a barrier that is not owed, or else the one that has been owed the longest.
    async fn barrier(&mut self, wire: &mut Wire) -> Result<()> {
        let age = |question: &Question| self.owed.iter().position(|owed| owed == question);
        let question = BARRIERS.into_iter().min_by_key(age);
        let question = question.unwrap_or(Question::Total);
        self.ask_once(wire, question).await?;
        if !self.is_settled {
            // All were owed. Now the others are not, so the next one is proof.
            let other = BARRIERS.into_iter().find(|&other| other != question);
            self.ask_once(wire, other.unwrap_or(question)).await?;
        }
        Ok(())
    }

    async fn ask_once(&mut self, wire: &mut Wire, question: Question) -> Result<Vec<u8>> {
        let was_owed = self.owed.contains(&question);
        self.open(wire).await?;
        self.owed.retain(|&owed| owed != question);
        self.owed.push(question);
        wire.ask(&question.encode()).await?;
        let long = question.is_long().then_some(question.answer());
        if long.is_some() {
            wire.allow(STORE_TIME);
            wire.allow_bytes(LONG_LIMIT);
        }
        let data = self.answer(wire, question.answer(), long).await?;
        self.is_lost = false;
        self.answered = Some(question);
        // If it was owed, this may be the older answer, with the newer one still to come.
        self.is_settled = !was_owed;
        self.owed.retain(|&owed| was_owed && owed == question);
        Ok(data)
    }

    /// Begins an exchange, which counts as lost until its answer has come.
    async fn open(&mut self, wire: &mut Wire) -> Result<()> {
        (self.is_lost, self.is_settled) = (true, false);
        if self.uses_enq {
            wire.ask(&[ENQ]).await?;
            if !self.verdict(wire).await? {
                return Err(refused());
            }
        }
        Ok(())
    }

    /// Waits for an ACK or a NAK, and says whether it is an ACK.
    async fn verdict(&mut self, wire: &mut Wire) -> Result<bool> {
        loop {
            match self.next(wire, None).await? {
                Frame::Ack => return Ok(true),
                Frame::Nak => return Ok(false),
                _ => {}
            }
        }
    }

    /// Waits for the frame with `identifier`, and acknowledges it.
    async fn answer(
        &mut self,
        wire: &mut Wire,
        identifier: u8,
        long: Option<u8>,
    ) -> Result<Vec<u8>> {
        let mut give_up = None;
        let answer = loop {
            let next = self.next(wire, long);
            let frame = match give_up {
                None => next.await?,
                Some(time) => match tokio::time::timeout_at(time, next).await {
                    Err(_) | Ok(Err(Error::Timeout)) => return Err(refused()),
                    Ok(frame) => frame?,
                },
            };
            match frame {
                Frame::Data(found, data) if found == identifier => break Ok(data),
                Frame::Broken(found) if found == identifier => {
                    break Err(Error::Garbled("its check byte is wrong".into()));
                }
                Frame::Nak => give_up = Some(tokio::time::Instant::now() + AFTER_NAK),
                Frame::Ack => give_up = None,
                _ => {}
            }
        };
        // Even for a broken one: left waiting for two seconds, the printer raises a fault.
        if identifier != queue::IDENTIFIER {
            wire.tell(&[ACK]).await?;
        }
        answer
    }

    async fn next(&mut self, wire: &mut Wire, long: Option<u8>) -> Result<Frame> {
        let frame = wire.receive(|input| frame::decode(input, long)).await?;
        match frame {
            Frame::Enq => wire.tell(&[ACK]).await?,
            Frame::Ack => self.acks = self.acks.saturating_add(1),
            Frame::Nak => self.naks = self.naks.saturating_add(1),
            Frame::Data(..) | Frame::Broken(_) => {}
        }
        Ok(frame)
    }

    /// Drops what came before a request, as it cannot be the answer.
    async fn clear_input(&mut self, wire: &mut Wire) -> Result<()> {
        let (mut last, mut kept) = (None, 0);
        for _ in 0..CLEARING_READS {
            let input = wire.arrived()?;
            let is_dry = input.len() == kept;
            last = std::iter::from_fn(|| frame::decode(input, None))
                .last()
                .or(last);
            kept = input.len();
            if is_dry && last.is_none() {
                break;
            }
        }
        // One byte is a print acknowledgement. More is a cut-off frame, which would swallow the
        // answer, and whose rest could pass for an ACK.
        let is_cut_off = kept > 1;
        if is_cut_off {
            wire.arrived()?.clear();
        }
        if is_cut_off || last.is_some() {
            self.is_settled = false;
        }
        let is_printer_waiting = match last {
            Some(Frame::Enq) => true,
            Some(Frame::Data(found, _) | Frame::Broken(found)) => {
                self.is_lost && found != queue::IDENTIFIER
            }
            _ => false,
        };
        if is_printer_waiting {
            wire.tell(&[ACK]).await?;
        }
        Ok(())
    }
}

fn refused() -> Error {
    Error::refused(0, "it answered NAK, which gives no reason")
}

/// A NAK after an order's first answer must not pass for a refusal of the order.
fn disputed(error: Error) -> Error {
    match error {
        Error::Refused { .. } => Error::Garbled("it is unclear which request it refused".into()),
        other => other,
    }
}
