//! Decides which of a printer's queries to ask next.

use std::time::Duration;

use markbridge_core::{Error, Pace, Query};
use tokio::time::Instant;

const SLOW: Duration = Duration::from_secs(2);
const RARE: Duration = Duration::from_secs(30);

/// The longest wait before a slow query that the printer keeps ignoring is tried again.
const IGNORED: Duration = Duration::from_secs(300);

/// When each query is due. Index 0 is the status query.
pub struct Schedule {
    period: Duration,
    slots: Vec<Slot>,
    /// Each period has room for one slow query, even on a link too slow for the period.
    slow_turn: bool,
    /// Whether any query but the status has gone unanswered.
    has_ignored: bool,
}

struct Slot {
    pace: Pace,
    /// `None` once it needs no more asking.
    due: Option<Instant>,
    asked: bool,
    failures: u32,
}

impl Slot {
    fn is_lively(&self) -> bool {
        matches!(self.pace, Pace::Status | Pace::Fast)
    }
}

impl Schedule {
    /// A schedule in which everything is due.
    pub fn new(queries: &[Query], period: Duration) -> Self {
        let due = Some(Instant::now());
        let slots = queries.iter().map(|query| Slot {
            pace: query.pace,
            due,
            asked: false,
            failures: 0,
        });
        Self {
            period,
            slots: slots.collect(),
            slow_turn: false,
            has_ignored: false,
        }
    }

    /// When the status query is due.
    pub fn status_due(&self) -> Instant {
        self.slots[0].due.unwrap_or_else(Instant::now)
    }

    /// The query to ask next, and when.
    pub fn next(&self, now: Instant) -> (Instant, usize) {
        // Nothing is shown until the first poll is done, so nothing in it is asked twice.
        if let Some(unasked) = self.unasked() {
            return (now, unasked);
        }
        let earliest = |lively: bool| {
            let slots = self.slots.iter().enumerate();
            let candidates = slots.filter(|(_, slot)| slot.is_lively() == lively);
            // Of those that are due together, the settings wait for the rest.
            let order = candidates.filter_map(|(i, slot)| Some((slot.due?, slot.pace, i)));
            let first =
                order.min_by_key(|&(due, pace, i)| (due.max(now), pace == Pace::Rare, due, i));
            first.map(|(due, _, index)| (due, index))
        };
        let lively = earliest(true).unwrap_or((now, 0));
        let gives_way = self.slow_turn && lively.1 == 0;
        if lively.0 <= now && !gives_way {
            return lively;
        }
        match earliest(false) {
            Some(slow) if slow.0 <= now && gives_way => slow,
            Some(slow) if lively.0 > now && slow.0 < lively.0 => slow,
            _ => lively,
        }
    }

    /// Notes that query `index` ended with `error`, or without one.
    pub fn asked(&mut self, index: usize, error: Option<&Error>) {
        let now = Instant::now();
        let round = self.status_due();
        let slot = &mut self.slots[index];
        slot.asked = true;
        slot.failures = error.map_or(0, |_| slot.failures.saturating_add(1));
        slot.due = match (slot.pace, error) {
            (Pace::Status, _) if round + self.period > now => Some(round + self.period),
            (Pace::Status, _) => Some(now + self.period),
            // Each ignored query costs a timeout, during which commands and the status wait.
            (_, Some(error)) if error.is_unanswered() => {
                self.has_ignored = true;
                let (first, limit) = match slot.pace {
                    Pace::Fast => (self.period, RARE),
                    _ => (SLOW, IGNORED),
                };
                Some(now + back_off(first, slot.failures, limit))
            }
            (Pace::Fast, _) => Some(round.max(now)),
            (Pace::Slow, _) => Some(now + SLOW.max(self.period)),
            (Pace::Once, None) => None,
            (Pace::Rare | Pace::Once, _) => Some(now + RARE.max(self.period)),
        };
        if index == 0 || !slot.is_lively() {
            self.slow_turn = index == 0;
        }
    }

    /// Puts the next status query at `due`.
    pub fn ask_status_at(&mut self, due: Instant) {
        self.slots[0].due = Some(due);
    }

    /// Makes the queries of these `paces` due now, and all that failed last time.
    pub fn refresh(&mut self, paces: &[Pace]) {
        let now = Instant::now();
        for slot in &mut self.slots {
            if paces.contains(&slot.pace) || slot.failures > 0 {
                slot.due = Some(slot.due.map_or(now, |due| due.min(now)));
            }
        }
    }

    /// Whether enough has been asked to show the printer as online.
    pub fn is_first_poll_done(&self) -> bool {
        self.unasked().is_none()
    }

    /// The next query of the first poll. That leaves out the settings; and of a printer that
    /// ignores queries it asks only state, job and counts, as each other may cost a timeout.
    fn unasked(&self) -> Option<usize> {
        self.slots.iter().position(|slot| {
            !slot.asked && (slot.is_lively() || slot.pace != Pace::Rare && !self.has_ignored)
        })
    }
}

/// `first` after one failure, and twice as long after each further one, up to `limit`.
pub fn back_off(first: Duration, failures: u32, limit: Duration) -> Duration {
    let factor = 2u32.saturating_pow(failures.saturating_sub(1));
    first.saturating_mul(factor).min(limit)
}
