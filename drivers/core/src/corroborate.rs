//! Keeps a command from acting on a corrupted answer, where the protocol has no checksum.
//!
//! A command reads before it orders: to skip what is so already, to pick a slot, or to write back
//! the settings that travel with the one that it changes. Such a reading counts once it has come
//! twice in a row. The last poll is usually the first time, so a sound line seldom pays.

use crate::{Error, Reading, Result, State, Status};

/// How many answers in a row may each differ from the one before.
const MOST_SURPRISES: u8 = 4;

/// Counts the answers to one question that were unlike the one before.
#[derive(Debug, Default)]
pub struct Surprises(u8);

impl Surprises {
    /// Counts one more, and fails if there have been too many.
    pub fn count(&mut self) -> Result<()> {
        self.0 += 1;
        match self.0 {
            ..MOST_SURPRISES => Ok(()),
            _ => Err(Error::Garbled("it gives another answer each time".into())),
        }
    }
}

/// The last answer to each question.
#[derive(Debug)]
pub struct Recall<Q>(Vec<(Q, Option<Vec<u8>>)>);

impl<Q> Default for Recall<Q> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<Q: PartialEq> Recall<Q> {
    /// Notes `answer`, and says whether it is like the last. The first of all is, unless
    /// [`Recall::await_first`] was called: it is that of a poll.
    pub fn confirms(&mut self, question: Q, answer: &[u8]) -> bool {
        match self.0.iter_mut().find(|(asked, _)| *asked == question) {
            Some((_, last)) if last.as_deref() == Some(answer) => true,
            Some((_, last)) => {
                *last = Some(answer.into());
                false
            }
            None => {
                self.0.push((question, Some(answer.into())));
                true
            }
        }
    }

    /// Makes even the first answer to `question` need a second, as no poll may have asked it.
    pub fn await_first(&mut self, question: Q) {
        if !self.0.iter().any(|(asked, _)| *asked == question) {
            self.0.push((question, None));
        }
    }
}

/// The answer that is to show what the last order did, while it is awaited.
#[derive(Debug, Default)]
pub struct ReadBack {
    /// The letter of its question.
    letter: Option<u8>,
    is_acknowledged: bool,
}

impl ReadBack {
    /// Awaits the answer to the question with this `letter`.
    pub fn of(letter: u8, is_acknowledged: bool) -> Self {
        Self {
            letter: Some(letter),
            is_acknowledged,
        }
    }

    /// Whether one answer will do, if that to `letter` is the awaited one. After an ACK it will, as
    /// it is held against what was ordered. Without one, it alone decides between `Done` and a
    /// second try, and has to come twice.
    pub fn suffices(&mut self, letter: u8) -> Option<bool> {
        let awaited = self.letter.take_if(|it| *it == letter);
        awaited.map(|_| self.is_acknowledged)
    }
}

/// The readings on which commands base their decisions.
type Gist = (State, Reading<bool>, Reading<bool>, Reading<Option<i32>>);

/// The same as [`Recall`] for a poll that a command repeats, however many answers that takes.
#[derive(Debug)]
pub struct SecondLook {
    last: Gist,
    surprises: Surprises,
}

impl SecondLook {
    /// Starts from what the last poll found.
    pub fn after(status: &Status) -> Self {
        Self {
            last: gist(status),
            surprises: Surprises::default(),
        }
    }

    /// Whether `status`, which was just read, is like the last. If not, read it again.
    pub fn agrees(&mut self, status: &Status) -> Result<bool> {
        let last = std::mem::replace(&mut self.last, gist(status));
        if last == self.last || last.0 == State::Offline {
            return Ok(true);
        }
        self.surprises.count().map(|()| false)
    }
}

fn gist(status: &Status) -> Gist {
    let job = status.job_number();
    (status.state, status.print_enabled, status.jet_on, job)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_changed_answer_counts_when_it_comes_again() {
        let mut recall = Recall::default();
        recall.await_first('m');
        let answers = [('s', 1), ('s', 1), ('s', 3), ('m', 7), ('s', 3), ('m', 7)];
        let confirmed = answers.map(|(question, answer)| recall.confirms(question, &[answer]));
        assert_eq!(confirmed, [true, true, false, false, true, true]);
    }

    #[test]
    fn only_the_first_answer_to_its_question_is_a_read_back() {
        for is_acknowledged in [true, false] {
            let mut read_back = ReadBack::of(b's', is_acknowledged);
            let verdicts = b"mss".map(|letter| read_back.suffices(letter));
            assert_eq!(verdicts, [None, Some(is_acknowledged), None]);
        }
    }

    #[test]
    fn a_status_that_keeps_changing_is_garbled() {
        let status = |state| {
            let mut status = Status::default();
            status.state = state;
            status
        };
        let mut look = SecondLook::after(&status(State::Ready));
        for state in [State::Idle, State::Ready, State::Idle] {
            assert!(!look.agrees(&status(state)).unwrap());
        }
        assert!(look.agrees(&status(State::Idle)).unwrap());
        assert!(matches!(
            look.agrees(&status(State::Ready)),
            Err(Error::Garbled(_))
        ));
    }
}
