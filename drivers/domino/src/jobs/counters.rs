//! Keeps each job's counter going across downloads.
//!
//! The printer counts inside the stored job, so a download overwrites the count. It is read first.
//! Where it cannot be, no more numbers were used than products have passed.

use std::collections::BTreeMap;

use markbridge_core::job::{Job, Template};
use markbridge_core::{Error, Result, State, Turn};
use serde::{Deserialize, Serialize};

use crate::driver::Domino;
use crate::frame::number;
use crate::reply::Count;
use crate::request::Inquiry;

/// The key of the [`Counter`]s in the printer's memory, by job number.
const KEY: &str = "domino.counters";

/// The numbers that are left to the old copy of a job that prints while it is replaced.
const GAP: u64 = 100;

/// What is known of one job's counter. This is a stored format.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
struct Counter {
    /// No number from this one on had been printed when the product count was `products`.
    next: u64,
    products: u64,
    /// Where it rolls over.
    end: u64,
    /// The printer's job in which it may have gone on since.
    slot: Option<i32>,
    /// Whether the serial number in that slot is certainly this counter.
    is_readable: bool,
}

impl Counter {
    fn passed(self, products: u64) -> u64 {
        // A count that fell was reset.
        products.checked_sub(self.products).unwrap_or(products)
    }

    /// Moves on to the serial number that the printer has `shown`, unless someone set that back.
    fn catch_up(&mut self, shown: Option<u64>, products: u64) {
        let passed = self.passed(products);
        let is_ahead = |&shown: &u64| {
            let may_have_rolled_over =
                || shown + self.end - self.next <= passed || products < self.products;
            shown < self.end && (shown >= self.next || may_have_rolled_over())
        };
        self.next = shown
            .filter(is_ahead)
            .unwrap_or((self.next + passed) % self.end);
        self.products = products;
    }
}

/// The counters while a job is being downloaded.
pub struct Handover {
    counters: BTreeMap<i32, Counter>,
    job: i32,
    slot: i32,
    /// How many numbers are skipped, if the job's old copy is printing.
    gap: Option<u64>,
}

impl Handover {
    /// The number with which the download starts.
    pub fn start(&self) -> u64 {
        self.counters
            .get(&self.job)
            .map_or(0, |counter| counter.next)
    }
}

impl Domino {
    /// Reads the counters that a download of `job` to `slot` bears on, and stores them.
    pub(super) async fn secure_counters(
        &mut self,
        job: &Job,
        slot: i32,
        turn: &mut Turn<'_>,
    ) -> Result<Option<Handover>> {
        let mut counters: BTreeMap<i32, Counter> = turn.memory.load(KEY)?.unwrap_or_default();
        let digits = job.template().and_then(Template::counter_digits);
        if digits.is_none() && counters.values().all(|it| it.slot != Some(slot)) {
            return Ok(None);
        }
        let Count(products) = self.dialogue.ask(turn.wire).await?;
        for (&owner, counter) in &mut counters {
            let Some(home) = counter.slot.filter(|&it| it == slot || owner == job.number) else {
                continue;
            };
            let shown = match counter.is_readable {
                true => self.read_serial(home, turn).await?,
                false => None,
            };
            counter.catch_up(shown, products);
            counter.is_readable = false;
        }
        let mut gap = None;
        if let Some(digits) = digits {
            let (end, old) = (10u64.pow(digits.into()), counters.get(&job.number));
            let home = old.and_then(|old| old.slot);
            let is_active = home.is_some() && turn.status.job_number() == Ok(home);
            let may_print =
                turn.status.state != State::Stopped && turn.status.print_enabled != Ok(false);
            gap = (is_active && may_print).then_some(GAP.min(end / 10));
            let next = old.map_or(job.counter_start.into(), |old| old.next) + gap.unwrap_or(0);
            let counter = Counter {
                next: next % end,
                products,
                end,
                slot: Some(slot),
                is_readable: false,
            };
            counters.insert(job.number, counter);
        }
        turn.memory.store(KEY, &counters).await?;
        Ok(Some(Handover {
            counters,
            job: job.number,
            slot,
            gap,
        }))
    }

    /// Notes that the download is online. Its counter is in the slot now, and no other is.
    pub(super) async fn hand_over(
        &mut self,
        mut handover: Handover,
        has_counter: bool,
        turn: &mut Turn<'_>,
    ) -> Result<()> {
        let Count(products) = self.dialogue.ask(turn.wire).await?;
        for (&owner, counter) in &mut handover.counters {
            if counter.slot != Some(handover.slot) {
                continue;
            }
            if owner != handover.job || !has_counter {
                counter.catch_up(None, products);
                counter.slot = None;
                continue;
            }
            let passed = counter.passed(products);
            if let Some(gap) = handover.gap.filter(|&gap| passed > gap) {
                return Err(Error::NotVerified(format!(
                    "{passed} products passed during the download, and {gap} numbers were left \
                     for them; check for repeated numbers, and select the job again"
                )));
            }
            counter.is_readable = true;
        }
        turn.memory.store(KEY, &handover.counters).await
    }

    /// The middle of three answers, as one may be corrupted and the number may be moving.
    async fn read_serial(&mut self, slot: i32, turn: &mut Turn<'_>) -> Result<Option<u64>> {
        let mut answers = [None; 3];
        for answer in &mut answers {
            *answer = self.ask_serial(slot, turn).await?;
        }
        answers.sort_unstable();
        Ok(answers[1])
    }

    async fn ask_serial(&mut self, slot: i32, turn: &mut Turn<'_>) -> Result<Option<u64>> {
        match self
            .dialogue
            .inquire(turn.wire, &Inquiry::serial(slot, 1))
            .await
        {
            // Someone deleted the job, or took the serial number out.
            Err(Error::Refused { .. }) => Ok(None),
            result => Ok(number(&result?)),
        }
    }
}
