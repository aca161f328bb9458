//! Matches answers to requests on a shared bus.
//!
//! Every answer names its station, but an ACK or a NAK need not name its request, and a late
//! answer looks like a fresh one. A station answers in order and at most once, though. So each
//! frame is credited to the oldest unanswered request that it fits, and nothing that matters is
//! sent while an answer is owed. A question that is not owed settles the account: it is a
//! *barrier*, because nothing older can follow its answer.
//!
//! Echoes need no setting. That of a query has an SOH. That of a download is data, which fits no
//! order, and it has passed by the time that the order is settled.

mod orders;

use std::time::Duration;

use markbridge_core::corroborate::{ReadBack, Recall, Surprises};
use markbridge_core::{Error, Result, Wire};
use tokio::time::sleep;

use self::orders::Verdict;
use crate::frame::{self, Body};
use crate::refusal;
use crate::request::Question;

/// Questions that every station answers, and that no download resembles.
const BARRIERS: [Question; 4] = [
    Question::Configuration,
    Question::Flags,
    Question::Head,
    Question::Ink,
];

/// How many reads may go into clearing old input, so that endless noise cannot hold up a request.
const CLEARING_READS: usize = 8;

/// How long to keep trying a busy station. The whole bus waits meanwhile.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Patience {
    /// For polling, which comes round again.
    Short,
    /// For a command and its read-back, to outlast a print.
    Long,
}

impl Patience {
    fn pauses(self) -> impl Iterator<Item = Duration> {
        let millis: &[u64] = match self {
            Self::Short => &[10, 30],
            Self::Long => &[20, 50, 100, 200, 400, 700],
        };
        millis.iter().copied().map(Duration::from_millis)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Request {
    Question(Question),
    /// An order with this letter.
    Order(u8),
}

impl Request {
    fn fits(self, answer: &Body) -> bool {
        let letter = match self {
            Self::Question(question) => question.letter(),
            Self::Order(letter) => letter,
        };
        match (self, answer) {
            (Self::Question(question), Body::Data(data)) => question.values_in(data).is_some(),
            (Self::Order(_), Body::Ack(named)) | (_, Body::Nak(named, _)) => {
                named.is_none_or(|named| named == letter)
            }
            _ => false,
        }
    }
}

/// The conversation with one station.
#[derive(Debug)]
pub struct Dialogue {
    address: u8,
    patience: Patience,
    /// Requests whose answers may still come, oldest first, and how often each was sent in a row.
    /// There is at most one entry besides the barriers.
    owed: Vec<(Request, u64)>,
    recall: Recall<Question>,
    read_back: ReadBack,
    /// The answer to the last order.
    verdict: Option<Verdict>,
}

impl Dialogue {
    pub fn new(address: u8) -> Self {
        Self {
            address,
            patience: Patience::Short,
            owed: Vec::new(),
            recall: Recall::default(),
            read_back: ReadBack::default(),
            verdict: None,
        }
    }

    /// Begins a poll or a command.
    pub fn begin(&mut self, patience: Patience) {
        (self.patience, self.read_back) = (patience, ReadBack::default());
    }

    /// Asks `question`, and in a command again for as long as the answer is a surprise.
    pub async fn ask<T>(
        &mut self,
        wire: &mut Wire,
        question: Question,
        parse: impl FnOnce(&[u8]) -> Option<T>,
    ) -> Result<T> {
        let mut surprises = Surprises::default();
        let data = loop {
            let data = self.ask_patiently(wire, question).await?;
            if self.believes(question, &data) {
                break data;
            }
            surprises.count()?;
        };
        question.values_in(&data).and_then(parse).ok_or_else(|| {
            // It may have been noise, with the true answer still to come.
            self.owe(Request::Question(question));
            let (letter, data) = (char::from(question.letter()), data.escape_ascii());
            Error::Garbled(format!("\"{data}\" is no answer to the query {letter}"))
        })
    }

    /// Whether `data` needs no second asking.
    fn believes(&mut self, question: Question, data: &[u8]) -> bool {
        /// The letter, and the hours in which the counter counts.
        const BEFORE_COUNT: usize = 9;
        let suffices = self.read_back.suffices(question.letter());
        let steady = match question {
            Question::Clock | Question::Head | Question::Ink => return true,
            Question::Counter => &data[..data.len().min(BEFORE_COUNT)],
            _ => data,
        };
        if let Question::Objects(_) = question {
            self.recall.await_first(question);
        }
        // Commands rely on the configuration that was last polled.
        let is_acted_on = self.patience == Patience::Long || question == Question::Configuration;
        let is_confirmed = self.recall.confirms(question, steady);
        suffices.unwrap_or(is_confirmed || !is_acted_on)
    }

    /// Asks `question`, again if the station is busy or heard it damaged.
    async fn ask_patiently(&mut self, wire: &mut Wire, question: Question) -> Result<Vec<u8>> {
        let is_passing = |error: &Error| {
            refusal::found_busy(error) || refusal::code(error) == Some(refusal::DAMAGED)
        };
        let mut pauses = self.patience.pauses();
        loop {
            match self.ask_once(wire, question).await {
                Err(error) if is_passing(&error) => sleep(pauses.next().ok_or(error)?).await,
                result => return result,
            }
        }
    }

    async fn ask_once(&mut self, wire: &mut Wire, question: Question) -> Result<Vec<u8>> {
        self.get_in_step(wire).await?;
        self.send(wire, question).await?;
        self.wait_for(wire, |body, is_settled| match body {
            Body::Data(data) if is_settled => Some(Ok(data)),
            Body::Nak(_, code) if is_settled => Some(Err(refusal::error(code))),
            _ => None,
        })
        .await
    }

    /// Makes sure that no answer is owed. A busy NAK meanwhile may belong to any request, so it
    /// shows only that the station is there, as [`Error::Busy`].
    async fn get_in_step(&mut self, wire: &mut Wire) -> Result<()> {
        self.clear_input(wire)?;
        // The answer to a repeated barrier leaves just that one owed, so this takes two rounds.
        while let Some(&(newest, _)) = self.owed.last() {
            let is_owed = |barrier| self.owed.iter().any(|owed| owed.0 == barrier);
            let mut barriers = BARRIERS.into_iter();
            let free = barriers.find(|&barrier| !is_owed(Request::Question(barrier)));
            let barrier = match (free, newest) {
                (Some(barrier), _) | (None, Request::Question(barrier)) => barrier,
                (None, Request::Order(_)) => BARRIERS[0],
            };
            self.send(wire, barrier).await?;
            self.wait_for(wire, |body, is_settled| match body {
                _ if is_settled => Some(Ok(())),
                Body::Data(data) => barrier.values_in(&data).map(|_| Ok(())),
                Body::Nak(_, code) if refusal::is_busy(code) => {
                    Some(Err(Error::Busy("the printer is busy".into())))
                }
                _ => None,
            })
            .await?;
        }
        Ok(())
    }

    async fn send(&mut self, wire: &mut Wire, question: Question) -> Result<()> {
        self.owe(Request::Question(question));
        let bytes = frame::encode(self.address, &question.body());
        wire.ask(&bytes).await
    }

    fn owe(&mut self, request: Request) {
        match self.owed.last_mut() {
            Some((newest, times)) if *newest == request => *times += 1,
            _ => self.owed.push((request, 1)),
        }
    }

    /// Credits `answer` to the oldest request that it fits. Older ones will get none now.
    fn credit(&mut self, answer: &Body) {
        if let Some(verdict) = &mut self.verdict {
            verdict.overhear(answer, !self.owed.is_empty());
        }
        if let Some(oldest) = self.owed.iter().position(|owed| owed.0.fits(answer)) {
            self.owed[oldest].1 -= 1;
            let is_paid = self.owed[oldest].1 == 0;
            self.owed.drain(..oldest + usize::from(is_paid));
        }
    }

    /// Shows `pick` this station's frames, and whether each settled the account, until it takes one.
    async fn wait_for<T>(
        &mut self,
        wire: &mut Wire,
        mut pick: impl FnMut(Body, bool) -> Option<Result<T>>,
    ) -> Result<T> {
        let address = self.address;
        wire.receive(|input| {
            let frames = std::iter::from_fn(|| frame::decode(input));
            let mut own = frames.filter(|frame| frame.address == address);
            own.find_map(|frame| {
                self.credit(&frame.body);
                pick(frame.body, self.owed.is_empty())
            })
        })
        .await?
    }

    /// Takes what came before a request, as it cannot be the answer.
    fn clear_input(&mut self, wire: &mut Wire) -> Result<()> {
        for _ in 0..CLEARING_READS {
            let input = wire.arrived()?;
            if input.is_empty() {
                break;
            }
            while let Some(frame) = frame::decode(input) {
                if frame.address == self.address {
                    self.credit(&frame.body);
                }
            }
        }
        // A frame that has begun already is no answer either.
        let input = wire.arrived()?;
        if !input.is_empty() {
            input.clear();
            self.verdict.iter_mut().for_each(Verdict::miss);
        }
        Ok(())
    }
}
