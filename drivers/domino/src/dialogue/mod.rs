//! Matches answers to requests, and gets back in step when one goes missing.
//!
//! An ACK or a NAK does not name its request, but the printer answers in order. So once the answer
//! to a question has come, nothing older is still under way: such a question is a *barrier*. An
//! order is only judged by what arrives between two barriers.

mod occasional;

use std::time::Duration;

use markbridge_core::{Error, Result, Wire};

use crate::codes;
use crate::frame::{self, Frame};
use crate::reply::{Count, Reply, Report};
use crate::request::{Order, Question};

/// Questions that every printer answers, and whose answers never come unasked.
const BARRIERS: [Question; 4] = [
    Question::Identity,
    Question::Head,
    Question::Count,
    Question::Clock,
];

/// How many reads may go into clearing old input, so that endless noise cannot hold up a request.
const CLEARING_READS: usize = 8;

/// How sure it is that nothing old is still under way.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
enum Step {
    /// The last thing heard was the answer to the last question.
    Kept,
    /// A stray ACK or NAK may follow. An order needs a barrier first.
    #[default]
    Unproven,
    /// An answer is overdue. Every request needs a barrier first.
    Lost,
}

/// The conversation with one printer.
#[derive(Debug, Default)]
pub struct Dialogue {
    step: Step,
    /// Questions whose answers may still come, oldest first. They are no good as barriers.
    owed: Vec<Question>,
    /// The last status report heard since one was asked for.
    report: Option<Report>,
    /// Print acknowledgements that were counted and not yet taken.
    prints: usize,
    /// Whether they are counted. A missing answer ends that, as the printer may have restarted.
    is_counting: bool,
}

impl Dialogue {
    /// Starts afresh with a printer that was offline. What it owes may still come on a serial line.
    pub fn restart(&mut self) {
        self.step = Step::Unproven;
        self.stop_counting();
    }

    /// Counts print acknowledgements from 0.
    pub fn start_counting(&mut self) {
        (self.prints, self.is_counting) = (0, true);
    }

    pub fn stop_counting(&mut self) {
        self.is_counting = false;
    }

    pub fn is_counting(&self) -> bool {
        self.is_counting
    }

    /// The prints that were counted and not yet taken.
    pub fn prints(&self) -> usize {
        self.prints
    }

    pub fn take_prints(&mut self) -> usize {
        std::mem::take(&mut self.prints)
    }

    /// Asks the question that `R` answers.
    pub async fn ask<R: Reply>(&mut self, wire: &mut Wire) -> Result<R> {
        self.clear_input(wire)?;
        if self.step == Step::Lost {
            self.barrier(wire, Duration::ZERO, |_| {}).await?;
        }
        let values = match self.ask_once(wire, R::QUESTION).await {
            // The NAK may be a stray one, or be due to line noise. Asking again does no harm.
            Err(Error::Refused { .. }) => self.ask_once(wire, R::QUESTION).await?,
            result => result?,
        };
        R::parse(&values).ok_or_else(|| self.garbled(&values, R::QUESTION.code()))
    }

    /// The newest status report. An unsolicited one looks like the answer to [`Question::Report`],
    /// so this is what counts once a later question has been answered.
    pub fn newest_report(&self) -> Option<Report> {
        self.report
    }

    /// Makes sure that no ACK or NAK is under way.
    pub async fn get_in_step(&mut self, wire: &mut Wire) -> Result<()> {
        self.clear_input(wire)?;
        if self.step != Step::Kept {
            self.barrier(wire, Duration::ZERO, |_| {}).await?;
        }
        Ok(())
    }

    /// Gives `order`, once. `Ok` means that the printer acknowledged it and did not refuse it.
    pub async fn order(&mut self, wire: &mut Wire, order: &Order) -> Result<()> {
        self.get_in_step(wire).await?;
        self.step = Step::Lost;
        wire.act(&order.encode()).await?;
        wire.allow(order.extra_time());
        let is_verdict = |frame: &Frame| matches!(frame, Frame::Ack | Frame::Nak(_));
        let verdict = self
            .wait_for(wire, |frame| Some(frame).filter(is_verdict))
            .await?;

        // If that was a stray one, the true verdict comes before the barrier's answer.
        let mut is_disputed = false;
        let closed = self.barrier(wire, order.extra_time(), |frame| {
            is_disputed |= is_verdict(&frame) && frame != verdict;
        });
        closed.await?;
        match verdict {
            _ if is_disputed => Err(disputed()),
            Frame::Nak(code) => Err(refused(code)),
            _ => Ok(()),
        }
    }

    /// Gives `order` with the count as its barrier, in one write, so that hardly a product fits in
    /// between. Returns the printer's verdict and the count.
    pub async fn offer(&mut self, wire: &mut Wire, order: &Order) -> Result<(Result<()>, Count)> {
        self.get_in_step(wire).await?;
        self.step = Step::Lost;
        self.owed.push(Count::QUESTION);
        wire.act(&[order.encode(), Count::QUESTION.encode()].concat())
            .await?;
        let mut verdicts = Vec::new();
        let count = self.wait_for(wire, |frame| match frame {
            Frame::Data(body) => Count::QUESTION.values_in(&body).and_then(Count::parse),
            Frame::Ack | Frame::Nak(_) => {
                verdicts.push(frame);
                None
            }
            Frame::Printed | Frame::Broken => None,
        });
        let count = count.await?;
        self.prove_step();
        verdicts.dedup();
        match verdicts[..] {
            [Frame::Ack] => Ok((Ok(()), count)),
            [Frame::Nak(code)] => Ok((Err(refused(code)), count)),
            _ => Err(disputed()),
        }
    }

    async fn ask_once(&mut self, wire: &mut Wire, question: Question) -> Result<Vec<u8>> {
        // An Ax's answer about the jet can leave a raw byte behind that looks like an ACK.
        let is_proof =
            !self.owed.contains(&question) && !matches!(question, Question::Report | Question::Jet);
        self.send(wire, question).await?;
        let answer = self.wait_for(wire, |frame| match frame {
            Frame::Data(body) => question.values_in(&body).map(|values| Ok(values.to_vec())),
            Frame::Nak(code) => Some(Err(refused(code))),
            Frame::Ack | Frame::Printed | Frame::Broken => None,
        });
        let answer = answer.await?;
        self.step = Step::Unproven;
        if is_proof && answer.is_ok() {
            self.prove_step();
        }
        answer
    }

    /// Asks a barrier, and shows `overhear` every frame that comes before its answer.
    async fn barrier(
        &mut self,
        wire: &mut Wire,
        extra_time: Duration,
        mut overhear: impl FnMut(Frame),
    ) -> Result<()> {
        // One that is not owed, or else the one that has been owed the longest.
        let age = |question: &Question| self.owed.iter().position(|owed| owed == question);
        let question = BARRIERS.into_iter().min_by_key(age);
        let question = question.unwrap_or(Question::Identity);
        self.send(wire, question).await?;
        wire.allow(extra_time);
        self.wait_for(wire, |frame| match frame {
            Frame::Data(body) if question.values_in(&body).is_some() => Some(()),
            other => {
                overhear(other);
                None
            }
        })
        .await?;
        self.prove_step();
        Ok(())
    }

    /// Sends `question`, and counts it as unanswered until its answer has come.
    async fn send(&mut self, wire: &mut Wire, question: Question) -> Result<()> {
        self.step = Step::Lost;
        self.owed.retain(|&owed| owed != question);
        self.owed.push(question);
        if question == Question::Report {
            self.report = None;
        }
        wire.ask(&question.encode()).await
    }

    fn prove_step(&mut self) {
        self.step = Step::Kept;
        self.owed.clear();
    }

    /// Skips frames until `pick` takes one.
    async fn wait_for<T>(
        &mut self,
        wire: &mut Wire,
        mut pick: impl FnMut(Frame) -> Option<T>,
    ) -> Result<T> {
        let picked = wire.receive(|input| {
            std::iter::from_fn(|| frame::decode(input))
                .inspect(|frame| self.note(frame))
                .find_map(&mut pick)
        });
        picked.await.inspect_err(|_| self.stop_counting())
    }

    /// Drops what came before a request, as it cannot be the answer.
    fn clear_input(&mut self, wire: &mut Wire) -> Result<()> {
        let mut is_suspect = false;
        for _ in 0..CLEARING_READS {
            let input = wire.arrived()?;
            if input.is_empty() {
                break;
            }
            while let Some(frame) = frame::decode(input) {
                self.note(&frame);
                is_suspect |= !matches!(frame, Frame::Data(_) | Frame::Printed);
            }
            is_suspect |= !input.is_empty();
        }
        if is_suspect && self.step == Step::Kept {
            self.step = Step::Unproven;
        }
        Ok(())
    }

    /// Keeps what comes unasked. Every frame passes here.
    fn note(&mut self, frame: &Frame) {
        self.prints += usize::from(self.is_counting && *frame == Frame::Printed);
        if let Frame::Data(body) = frame
            && let Some(report) = Question::Report.values_in(body).and_then(Report::parse)
        {
            self.report = Some(report);
        }
    }
}

/// Whether `error` is a refusal which says that the printer lacks the command.
pub fn is_lacking(error: &Error) -> bool {
    matches!(error, Error::Refused { code, .. } if u16::try_from(*code).is_ok_and(codes::means_lacking))
}

fn disputed() -> Error {
    Error::Garbled("it gave no single answer to the command".into())
}

fn refused(code: u16) -> Error {
    Error::refused(code.into(), codes::refusal(code))
}
