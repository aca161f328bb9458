//! Matches answers to requests, and gets back in step when one goes missing.
//!
//! An answer does not name its request, and a missing one may be lost or only late. But the
//! printer answers in order, and the answers to two questions can be told from all others by their
//! shape. Once such a *barrier* is answered, nothing older is still under way. An answer is only
//! used if nothing was under way when its request was sent.

use bytes::BytesMut;
use markbridge_core::corroborate::{ReadBack, Recall, Surprises};
use markbridge_core::{Error, Result, Wire};

use crate::frame::{self, ACK, Frame, LONGEST_ANSWER, NAK, Shape};
use crate::reply::Counts;
use crate::request::{Order, Question};

/// The first is preferred, as its longer answer is the least likely to be mimicked by noise.
const BARRIERS: [Question; 2] = [Question::Counts, Question::Selection];

/// How many reads may go into clearing old input, so that endless noise cannot hold up a request.
const CLEARING_READS: usize = 8;

/// What the printer said to an order.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Ack,
    Nak,
    /// Nothing, or nothing intelligible.
    Silence,
}

impl Verdict {
    /// How an order ends that no read-back can confirm.
    pub fn taken(self) -> Result<()> {
        match self {
            Self::Ack => Ok(()),
            Self::Nak => Err(refused()),
            Self::Silence => Err(Error::Timeout),
        }
    }
}

/// An answer that may still come, and has the shape of a barrier's: `d` is answered just like `s`.
#[derive(Debug)]
struct Owed {
    shape: Shape,
    /// It was asked several times in a row, so one answer does not settle it.
    is_repeated: bool,
}

/// The conversation with one printer.
#[derive(Debug)]
pub struct Dialogue {
    attempts: u8,
    /// Whether nothing is under way.
    is_in_step: bool,
    /// Oldest first. Any other request that is unanswered is older than all of these.
    owed: Vec<Owed>,
    /// Whether a command is running, which must not act on a corrupted answer.
    is_wary: bool,
    recall: Recall<Question>,
    read_back: ReadBack,
}

impl Dialogue {
    /// A conversation in which a question is asked up to `attempts` times.
    pub fn new(attempts: u8) -> Self {
        Self {
            attempts,
            is_in_step: false,
            owed: Vec::new(),
            is_wary: false,
            recall: Recall::default(),
            read_back: ReadBack::default(),
        }
    }

    /// Starts afresh with a printer that was offline. What it owes may still come on a serial line.
    pub fn restart(&mut self) {
        self.is_in_step = false;
    }

    /// Begins a command, or else a poll.
    pub fn begin(&mut self, is_command: bool) {
        (self.is_wary, self.read_back) = (is_command, ReadBack::default());
    }

    /// Asks `question` until an answer comes that `parse` takes, or the attempts are used up.
    ///
    /// A NAK is tried again too: it is what the rest of a request gets whose start fell in a print.
    pub async fn ask<T>(
        &mut self,
        wire: &mut Wire,
        question: Question,
        parse: impl Fn(&[u8]) -> Option<T>,
    ) -> Result<T> {
        for _ in 1..self.attempts {
            match self.ask_once(wire, question, &parse).await {
                Err(error) if !wire.is_broken() => tracing::debug!("asking again: {error}"),
                result => return result,
            }
        }
        self.ask_once(wire, question, &parse).await
    }

    /// Asks `question` without trying again after a failure.
    pub async fn ask_once<T>(
        &mut self,
        wire: &mut Wire,
        question: Question,
        parse: impl Fn(&[u8]) -> Option<T>,
    ) -> Result<T> {
        let mut surprises = Surprises::default();
        loop {
            self.get_in_step(wire).await?;
            self.send(wire, question).await?;
            let shape = question.shape();
            let answer = match wire.receive(|input| frame::decode(input, shape)).await? {
                Frame::Data(data) => parse(&data).map(|answer| (answer, data)),
                Frame::Nak => return Err(refused()),
                Frame::Noise => None,
            };
            let letter = char::from(question.letter());
            let (answer, data) =
                answer.ok_or_else(|| Error::Garbled(format!("it is no answer to {letter}")))?;
            self.settle(question);
            if self.believes(question, &data) {
                return Ok(answer);
            }
            surprises.count()?;
        }
    }

    /// Whether `data` needs no second asking.
    fn believes(&mut self, question: Question, data: &[u8]) -> bool {
        // Polls read only the selected message, and a command may follow its selection at once.
        if let Question::Message { .. } = question {
            self.recall.await_first(question);
        }
        let is_confirmed = match (question == Question::Counts).then(|| Counts::parse(data)) {
            Some(Some(counts)) => {
                let steady = counts.hidden_at_reset().to_be_bytes();
                self.recall.confirms(question, &steady)
            }
            _ => self.recall.confirms(question, data),
        };
        let suffices = self.read_back.suffices(question.letter());
        suffices.unwrap_or(is_confirmed || !self.is_wary)
    }

    /// Gives `order`, once. The next request waits for a barrier, so a late verdict, further NAKs
    /// or a CR after the ACK do no harm.
    pub async fn order(&mut self, wire: &mut Wire, order: &Order) -> Result<Verdict> {
        self.get_in_step(wire).await?;
        self.interrupt(wire, order).await
    }

    /// Gives `order` with no barrier before it, so its verdict may be an older request's.
    pub async fn interrupt(&mut self, wire: &mut Wire, order: &Order) -> Result<Verdict> {
        self.is_in_step = false;
        wire.act(order.bytes()).await?;
        let verdict = match wire.receive(|input| input.first().copied()).await {
            Ok(ACK) => Verdict::Ack,
            Ok(NAK) => Verdict::Nak,
            Ok(_) | Err(Error::Timeout) => Verdict::Silence,
            Err(error) => return Err(error),
        };
        if let Some(letter) = order.bytes().get(2) {
            self.read_back = ReadBack::of(letter.to_ascii_lowercase(), verdict == Verdict::Ack);
        }
        Ok(verdict)
    }

    /// Makes sure that nothing is under way. This takes two answered barriers at most.
    async fn get_in_step(&mut self, wire: &mut Wire) -> Result<()> {
        self.clear_input(wire)?;
        while !self.is_in_step {
            self.barrier(wire).await?;
            // A printer that babbles after each answer must not hold this loop for ever.
            let is_proven = self.is_in_step;
            self.clear_input(wire)?;
            if is_proven && !self.is_in_step {
                return Err(Error::Garbled("it sends more than was asked for".into()));
            }
        }
        Ok(())
    }

    async fn barrier(&mut self, wire: &mut Wire) -> Result<()> {
        // One that is not owed, or else the one whose answer would settle the most.
        let [first, second] =
            BARRIERS.map(|question| self.place_of(question).unwrap_or(usize::MAX));
        let question = BARRIERS[usize::from(second > first)];
        self.send(wire, question).await?;
        let (mut has_nak, mut has_noise) = (false, false);
        let skip_to_answer = |input: &mut BytesMut| loop {
            match frame::decode(input, question.shape())? {
                Frame::Data(_) => return Some(()),
                Frame::Nak => has_nak = true,
                Frame::Noise => has_noise = true,
            }
        };
        match wire.receive(skip_to_answer).await {
            Err(Error::Timeout) if has_nak && !has_noise => return Err(refused()),
            result => result?,
        }
        self.settle(question);
        Ok(())
    }

    /// Sends `question`, and counts it as unanswered until it is settled.
    async fn send(&mut self, wire: &mut Wire, question: Question) -> Result<()> {
        self.is_in_step = false;
        let shape = question.shape();
        match self.owed.last_mut() {
            Some(last) if last.shape == shape => last.is_repeated = true,
            _ if BARRIERS.map(Question::shape).contains(&shape) => self.owed.push(Owed {
                shape,
                is_repeated: false,
            }),
            _ => {}
        }
        wire.ask(&question.encode()).await?;
        wire.allow_bytes(LONGEST_ANSWER);
        Ok(())
    }

    /// Credits an answer to the oldest request that it fits, which is all that it proves.
    fn settle(&mut self, question: Question) {
        if let Some(place) = self.place_of(question) {
            let settled = place + usize::from(!self.owed[place].is_repeated);
            self.owed.drain(..settled);
        }
        self.is_in_step = self.owed.is_empty();
    }

    fn place_of(&self, question: Question) -> Option<usize> {
        self.owed
            .iter()
            .position(|owed| owed.shape == question.shape())
    }

    /// Drops what came before a request. The printer never speaks unasked, so more may follow.
    fn clear_input(&mut self, wire: &mut Wire) -> Result<()> {
        for _ in 0..CLEARING_READS {
            let input = wire.arrived()?;
            if input.is_empty() {
                break;
            }
            input.clear();
            self.is_in_step = false;
        }
        Ok(())
    }
}

/// A NAK, which gives no reason.
pub fn refused() -> Error {
    Error::refused(
        0,
        "it answered NAK, as it does to a request that is malformed or cut short",
    )
}
