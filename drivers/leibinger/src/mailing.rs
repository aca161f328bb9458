//! Feeds the record queue to the printer's mailing buffer.
//!
//! The printer repeats a record with the number 0, so none of the queue's has it. It also stops at
//! a number that does not follow the last printed one, unless that was 0. So each run goes on from
//! the printer's last number, and a record that is sent again gets the number it had: the printer
//! itself would refuse to print it twice.

use std::ops::Range;

use async_trait::async_trait;
use markbridge_core::corroborate::Surprises;
use markbridge_core::{Error, FeedState, RecordFeed, Result, Settlement, Turn};
use serde::{Deserialize, Serialize};

use crate::dialogue::standby;
use crate::driver::Leibinger;
use crate::reply::MailStatus;
use crate::request::Order;
use crate::text;

/// The key of the [`Run`] in the printer's memory.
const KEY: &str = "leibinger.mailing";

/// A stop-at number that is never reached. The printer erases it together with its buffer, so it
/// shows a stop that was over before the next poll.
const SEAL: u32 = i32::MAX.cast_unsigned();

/// A run starts no higher than this, which leaves it a thousand million numbers.
const LAST_START: u32 = 1_000_000_000;

/// How a run's records are numbered in the printer. This is a stored format.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
struct Run {
    /// The queue's number for the first record.
    first: u64,
    /// The printer's number for it.
    first_number: u32,
    /// The printer's total count before it.
    total: Option<u64>,
}

impl Run {
    fn load(turn: &Turn<'_>) -> Option<Self> {
        turn.memory.load(KEY).ok().flatten()
    }

    /// The printer's number for the queue's `record`.
    fn number(self, record: u64) -> Option<u32> {
        let offset = u32::try_from(record.checked_sub(self.first)?).ok()?;
        let number = self.first_number.checked_add(offset)?;
        (number < SEAL).then_some(number)
    }

    /// How many of `in_flight` are not after the printer's number `last`, if that is one of them
    /// or the one before. 0 says nothing: a printer that was switched off shows it too.
    fn reached(self, in_flight: &Range<u64>, last: u32) -> Option<usize> {
        let count = last.checked_sub(self.number(in_flight.start)? - 1)? as usize;
        (last != 0 && count <= length(in_flight)).then_some(count)
    }
}

/// Refuses a vendor command that would upset the count of the queue's records.
pub fn require_no_run(turn: &Turn<'_>) -> Result<()> {
    match Run::load(turn) {
        Some(_) => Err(Error::Busy(
            "the record queue has the mailing buffer; call ClearQueue first".into(),
        )),
        None => Ok(()),
    }
}

fn length(records: &Range<u64>) -> usize {
    usize::try_from(records.end.saturating_sub(records.start)).unwrap_or(usize::MAX)
}

impl Leibinger {
    /// The manual vouches only for the second of two answers.
    pub async fn read_mail_status(&mut self, turn: &mut Turn<'_>) -> Result<MailStatus> {
        let [_, mail] = self.read_mail_twice(turn).await?;
        Ok(mail)
    }

    async fn read_mail_twice(&mut self, turn: &mut Turn<'_>) -> Result<[MailStatus; 2]> {
        let earlier = self.dialogue.ask(turn.wire).await?;
        Ok([earlier, self.dialogue.ask(turn.wire).await?])
    }

    async fn send_flush(&mut self, then: &[Order], turn: &mut Turn<'_>) -> Result<()> {
        let orders = [&[Order::FlushRecords], then].concat();
        if self.in_standby || self.send_all(&orders, turn).await?.in_standby() {
            return Err(standby());
        }
        Ok(())
    }

    /// Empties the buffer, sends `then`, and reads where the printer has got to.
    pub async fn flush(&mut self, then: &[Order], turn: &mut Turn<'_>) -> Result<MailStatus> {
        self.send_flush(then, turn).await?;
        // Records after the last number are sent again, so a corrupted one would print some twice.
        let mut surprises = Surprises::default();
        let mut earlier = self.read_mail_status(turn).await?;
        let mail = loop {
            let mail: MailStatus = self.dialogue.ask(turn.wire).await?;
            if mail.last == earlier.last {
                break mail;
            }
            surprises.count()?;
            earlier = mail;
        };
        match mail {
            mail if mail.entries == 0 => Ok(mail),
            mail => Err(Error::NotVerified(format!(
                "the printer keeps {} records; switch off Extra > Database setting > Activate database",
                mail.entries
            ))),
        }
    }
}

#[async_trait]
impl RecordFeed for Leibinger {
    async fn begin(&mut self, first: u64, turn: &mut Turn<'_>) -> Result<()> {
        let mail = self.flush(&[Order::StopAtRecord(SEAL)], turn).await?;
        // A print that is under way may yet move the last number.
        let is_moving = !mail.finished && mail.last != 0 && turn.status.print_enabled == Ok(true);
        if mail.stop_at != SEAL || is_moving {
            return Err(Error::Busy("the printer is not ready for records".into()));
        }
        let first_number = match mail.last {
            0 => (first % u64::from(LAST_START)).max(1) as u32,
            last if last < SEAL - LAST_START / 2 => last + 1,
            _ => {
                let why = "its record numbers are used up; switch it off and on";
                return Err(Error::refused(0, why));
            }
        };
        let total = self.read_counters(turn).await?.total;
        let run = Run {
            first,
            first_number,
            total,
        };
        turn.memory.store(KEY, &run).await?;
        self.dialogue.watch();
        Ok(())
    }

    async fn progress(&mut self, in_flight: Range<u64>, turn: &mut Turn<'_>) -> Result<FeedState> {
        let Some(run) = Run::load(turn).filter(|_| !self.in_standby) else {
            return Ok(FeedState::Broken);
        };
        let [earlier, mail] = self.read_mail_twice(turn).await?;
        let none_yet = mail.last == 0 && in_flight.start == run.first;
        let reached = run.reached(&in_flight, mail.last);
        let Some(reached) = reached.or(none_yet.then_some(0)) else {
            return Ok(FeedState::Broken);
        };
        let under_way = usize::from(!mail.finished);
        let waiting = length(&in_flight) - reached;
        // The entries leave out the record that is loaded for the next print.
        if mail.stop_at != SEAL || mail.entries + 1 + under_way < waiting {
            return Ok(FeedState::Broken);
        }
        // A corrupted number would count records that never print, so a new one needs a witness.
        let mut witnessed = reached;
        if reached > 0 && earlier.last != mail.last {
            let later: MailStatus = self.dialogue.ask(turn.wire).await?;
            witnessed = reached.min(run.reached(&in_flight, later.last).unwrap_or(0));
        }
        Ok(FeedState::Running {
            printed: witnessed.saturating_sub(under_way),
            room: mail.depth.saturating_sub(waiting.max(mail.entries)),
        })
    }

    async fn send(&mut self, first: u64, records: &[String], turn: &mut Turn<'_>) -> Result<()> {
        let run = Run::load(turn);
        let orders = (first..).zip(records).map(|(index, record)| {
            let number = run.and_then(|run| run.number(index));
            let number = number.ok_or_else(|| Error::Busy("the run has no more numbers".into()))?;
            Ok(Order::Record(number, text::record(record, &self.options)?))
        });
        let orders = orders.collect::<Result<Vec<_>>>()?;
        self.send_all(&orders, turn).await.map(drop)
    }

    async fn settle(&mut self, in_flight: Range<u64>, turn: &mut Turn<'_>) -> Result<Settlement> {
        // No read-back shows the record that is loaded for the next print, and an old status in place
        // of a lost flush would leave it there. So that goes twice, which does no harm.
        self.send_flush(&[], turn).await?;
        let mail = self.flush(&[], turn).await?;
        let total = self.read_counters(turn).await?.total;
        let Some(run) = Run::load(turn) else {
            return Ok(Settlement::default());
        };
        let prints = total.zip(run.total);
        let prints = prints.map(|(now, then)| now.saturating_sub(then));
        // A power cut may lose the last counts, so they prove nothing unless there was none.
        let stayed_on = mail.stop_at == SEAL || self.dialogue.is_watching();
        let none_yet = stayed_on && in_flight.start == run.first && prints == Some(0);
        let reached = run.reached(&in_flight, mail.last);
        let Some(reached) = reached.or(none_yet.then_some(0)) else {
            return Ok(Settlement::default());
        };
        // The manual does not say whether an unfinished print has the last number or the next.
        let under_way = usize::from(!mail.finished);
        let printed = reached.saturating_sub(under_way);
        // After the number 0 any may follow, so records that a stop erased can have been skipped.
        let needed = in_flight.start.saturating_sub(run.first) + printed as u64;
        let skipped = prints.is_some_and(|prints| prints < needed);
        Ok(Settlement {
            printed: if skipped { 0 } else { printed },
            unprinted: (length(&in_flight) - reached).saturating_sub(under_way),
        })
    }

    /// After numbered records, a product without one is an error. A record 0 ends that.
    async fn finish(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        let blank = Order::Record(0, text::blank_record(&self.options)?);
        let orders = [Order::StopAtRecord(0), blank];
        self.flush(&orders, turn).await?;
        turn.memory.store(KEY, &None::<Run>).await
    }
}
