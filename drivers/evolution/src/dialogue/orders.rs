//! Gives orders, and makes sure that the ACK or NAK is not a copy of an earlier one.
//!
//! If it is, the true one follows it, and comes before the answer to the next question.

use markbridge_core::corroborate::ReadBack;
use markbridge_core::{Error, Result, Wire};
use tokio::time::sleep;

use super::{Dialogue, Request};
use crate::frame::{self, Body};
use crate::refusal;
use crate::request::{Order, Question};

/// The first answer to an order, and what has been heard since.
#[derive(Debug)]
pub struct Verdict {
    letter: u8,
    is_ack: bool,
    is_disputed: bool,
    /// Whether a later question has been answered, so that no other can follow.
    is_final: bool,
}

impl Verdict {
    /// Takes note of a later `answer`, which may be to a question if one `is_out`.
    pub fn overhear(&mut self, answer: &Body, is_out: bool) {
        if self.is_final {
            return;
        }
        let fits = Request::Order(self.letter).fits(answer);
        match *answer {
            Body::Ack(_) => self.is_disputed |= fits && !self.is_ack,
            // A station that has just begun to print refuses the question.
            Body::Nak(None, code) if is_out && refusal::is_busy(code) => {}
            Body::Nak(..) => self.is_disputed |= fits && self.is_ack,
            // With the order's letter, it may be the order's echo.
            Body::Data(ref data) => self.is_final = is_out && data.first() != Some(&self.letter),
            Body::Query => {}
        }
    }

    /// Takes note that the start of a frame was dropped. It may have been the true verdict.
    pub fn miss(&mut self) {
        self.is_disputed |= !self.is_final;
    }
}

impl Dialogue {
    /// Gives `order`, and again only after a busy refusal. `Ok` means that an ACK came: read the
    /// order back, or else [`confirm`](Self::confirm) it.
    pub async fn order(&mut self, wire: &mut Wire, order: &Order) -> Result<()> {
        let mut pauses = self.patience.pauses();
        loop {
            let refusal = match self.order_once(wire, order).await {
                Err(refusal @ Error::Refused { .. }) => refusal,
                result => return result,
            };
            let pause = pauses.next().filter(|_| refusal::found_busy(&refusal));
            if let Some(pause) = pause {
                sleep(pause).await;
            }
            self.confirm(wire).await?;
            if pause.is_none() {
                return Err(refusal);
            }
        }
    }

    /// Fails unless the last order had just one answer. It asks a question if none has followed.
    pub async fn confirm(&mut self, wire: &mut Wire) -> Result<()> {
        self.clear_input(wire)?;
        if self
            .verdict
            .as_ref()
            .is_some_and(|it| !it.is_final && !it.is_disputed)
        {
            match self.ask_once(wire, Question::Flags).await {
                Err(error) if error.is_unanswered() => return Err(error),
                // A refusal comes in order too.
                _ => {}
            }
        }
        match self.verdict.take() {
            Some(verdict) if verdict.is_disputed => Err(Error::Garbled(
                "it answered the command twice, and not alike".into(),
            )),
            _ => Ok(()),
        }
    }

    async fn order_once(&mut self, wire: &mut Wire, order: &Order) -> Result<()> {
        let letter = order.letter();
        self.get_in_step(wire).await?;
        self.owe(Request::Order(letter));
        self.verdict = None;
        let bytes = frame::encode(self.address, &order.body());
        wire.act(&bytes).await?;
        let answer = self.wait_for(wire, |body, is_settled| match body {
            Body::Ack(_) if is_settled => Some(Ok(Ok(()))),
            Body::Nak(_, code) if is_settled => Some(Ok(Err(refusal::error(code)))),
            _ => None,
        });
        let answer = answer.await;
        self.read_back = ReadBack::of(letter, matches!(answer, Ok(Ok(()))));
        let answer = answer?;
        self.verdict = Some(Verdict {
            letter,
            is_ack: answer.is_ok(),
            is_disputed: false,
            is_final: false,
        });
        answer
    }
}
