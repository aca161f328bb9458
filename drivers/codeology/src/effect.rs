//! Judges by a read-back what became of an order.

use std::time::Duration;

use jiff::civil::DateTime;

use crate::dialogue::Verdict;
use crate::reply::{Clock, Counts, Message};

/// A hidden count that rose by more than this during one command has jumped, and proves nothing.
const MOST_PRODUCTS: u64 = 100_000;

/// The printer's clock shows whole minutes.
const MINUTE: Duration = Duration::from_secs(60);

/// What a read-back shows. Each text says what was found.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Effect {
    /// The printer is as the order wanted it.
    Achieved,
    /// The order provably did nothing, so it may be given again.
    Nothing(String),
    /// Neither.
    Other(String),
}

impl Effect {
    fn missed(is_untouched: bool, finding: String) -> Self {
        match is_untouched {
            true => Self::Nothing(finding),
            false => Self::Other(finding),
        }
    }

    pub fn of_selection(wanted: u8, before: u16, after: u16) -> Self {
        if after == u16::from(wanted) {
            return Self::Achieved;
        }
        Self::missed(after == before, format!("message {after} is selected"))
    }

    /// Products keep passing, so the box count alone cannot tell: it may be back where it was. The
    /// hidden count says how many passed.
    pub fn of_reset(verdict: Verdict, before: Counts, after: Counts) -> Self {
        let passed = (after.hidden + Counts::MODULUS - before.hidden) % Counts::MODULUS;
        let passed = Some(passed).filter(|&passed| passed <= MOST_PRODUCTS);
        let has_gone_on = passed.is_some() && after.hidden_at_reset() == before.hidden_at_reset();
        let is_untouched = has_gone_on && before.boxes > 0;
        // A count of 0 that went on looks like one that was reset, so only an ACK tells them apart.
        let is_doubtful = has_gone_on && after.boxes > 0 && verdict != Verdict::Ack;
        let is_reset = after.boxes < before.boxes || after.boxes <= passed.unwrap_or(0);
        if is_reset && !is_untouched && !is_doubtful {
            return Self::Achieved;
        }
        let finding = format!("the count went from {} to {}", before.boxes, after.boxes);
        Self::missed(is_untouched, finding)
    }

    pub fn of_setting(wanted: &[u8], before: &[u8], after: &[u8]) -> Self {
        if after == wanted {
            return Self::Achieved;
        }
        Self::missed(
            after == before,
            format!("it holds {after:02X?} in hexadecimal"),
        )
    }

    /// The whole message counts, as data that arrives during a print can corrupt any of it.
    pub fn of_download(wanted: &Message, before: &Message, after: &Message) -> Self {
        if after == wanted {
            return Self::Achieved;
        }
        let mut lines = (1..).zip(after.lines.iter().zip(&wanted.lines));
        let finding = match lines.find(|(_, (found, wanted))| found != wanted) {
            Some((line, (found, _))) => format!("line {line} reads \"{}\"", found.escape_ascii()),
            None => "the message's print parameters changed".into(),
        };
        Self::missed(after == before, finding)
    }

    /// `elapsed` is the time since `before` was asked for.
    pub fn of_clock(wanted: DateTime, before: Clock, after: Clock, elapsed: Duration) -> Self {
        let Clock(Some(shown)) = after else {
            return Self::missed(after == before, "its clock shows no possible date".into());
        };
        // The seconds of `wanted` were not sent, and those of the printer may have run on.
        let seconds = Duration::from_secs(wanted.second().unsigned_abs().into());
        let follows = |start: DateTime| {
            let ahead = shown.duration_since(start);
            !ahead.is_negative() && ahead.unsigned_abs() <= MINUTE + elapsed
        };
        let fraction = Duration::from_nanos(wanted.subsec_nanosecond().unsigned_abs().into());
        let is_untouched = before.0.is_some_and(follows);
        let start = wanted - seconds - fraction;
        // A clock that was a minute fast, and still is, has not just rolled over.
        let was_fast = before == after && shown > wanted + elapsed;
        if follows(start) && !was_fast {
            return Self::Achieved;
        }
        Self::missed(is_untouched, format!("its clock shows {shown}"))
    }
}
