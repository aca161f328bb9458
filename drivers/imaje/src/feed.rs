//! Feeds records to the printer's data queue.
//!
//! The queue tells how many records wait, but not why the others left: a power cycle empties it
//! too. So a record counts as printed only if the queue stayed on and the total rose for it.

use std::ops::Range;
use std::sync::Arc;
use std::time::Duration;

use async_trait::async_trait;
use markbridge_core::{
    Error, FeedState, Memory, RecordCheck, RecordFeed, Result, Settlement, Turn, Wire,
};
use serde::{Deserialize, Serialize};
use tokio::time::Instant;

use crate::counter::prints_between;
use crate::driver::Imaje;
use crate::queue::{self, LIST_LIMIT, QueueStatus, Request, VARIABLE_OVERHEAD};
use crate::reply::{Printing, Reply};
use crate::request::{Order, Question, VARIABLES};

const KEY: &str = "feed";

/// The most that a record's fields add to its text in the queue, even if they are all padding.
pub const RECORD_OVERHEAD: usize = VARIABLES as usize * (VARIABLE_OVERHEAD + 1);

/// How long the total may take to count a record that has left the queue.
const PRINT_TIME: Duration = Duration::from_secs(5);

/// What a restart must know of the records. This is a stored format.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
struct Marks {
    /// Nothing once the run is settled, as the queue no longer tells of it then.
    anchor: Option<Anchor>,
    /// How many variables may hold a record's text.
    width: u8,
}

/// The total at a moment when `record` was the next to print.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
struct Anchor {
    record: u64,
    total: u32,
}

impl Anchor {
    /// The most records from `first` on that can have been printed at `total`.
    fn prints(self, first: u64, total: u32) -> usize {
        let next = self.record + u64::from(prints_between(self.total, total).unwrap_or(0));
        next.saturating_sub(first).try_into().unwrap_or(usize::MAX)
    }
}

/// What the driver knows of the run. It outlasts a lost link.
#[derive(Debug, Default)]
pub struct Run {
    /// The first record that certainly did not reach the queue.
    unsent: Option<u64>,
    /// Whether the queue may have been off. Asking switches it on, so only one answer tells.
    may_have_lapsed: bool,
    /// Since when the queue is empty, with records that the total has not counted.
    short_since: Option<Instant>,
}

/// Refuses a record of more than `limit` bytes, or one that is not plain text.
pub fn record_check(limit: usize) -> RecordCheck {
    Arc::new(move |record| {
        let length = record.len();
        if length > limit {
            return Err(Error::Invalid(format!(
                "the record has {length} bytes in UTF-8, and record_bytes is {limit}"
            )));
        }
        queue::group(record, queue::width(record)?, "").map(drop)
    })
}

fn marks(memory: &dyn Memory) -> Marks {
    let width = VARIABLES;
    let damaged = Some(Marks {
        anchor: None,
        width,
    });
    memory.load(KEY).unwrap_or(damaged).unwrap_or_default()
}

async fn set_anchor(anchor: Option<Anchor>, memory: &dyn Memory) -> Result<()> {
    let old = marks(memory);
    match old.anchor == anchor {
        true => Ok(()),
        false => memory.store(KEY, &Marks { anchor, ..old }).await,
    }
}

/// Whether records have the printer's variables, so that nothing else may change job or text.
pub fn is_queueing(memory: &dyn Memory) -> bool {
    marks(memory) != Marks::default()
}

fn count(records: &Range<u64>) -> usize {
    let count = records.end.saturating_sub(records.start);
    count.try_into().unwrap_or(usize::MAX)
}

impl Imaje {
    pub(crate) async fn queue(
        &mut self,
        request: Request<'_>,
        wire: &mut Wire,
    ) -> Result<QueueStatus> {
        let data = self.dialogue.order(wire, &request.order()).await?;
        QueueStatus::parse(&data)
            .ok_or_else(|| Error::Garbled(format!("{data:02X?} is no status of the data queue")))
    }

    pub(crate) async fn total(&mut self, wire: &mut Wire) -> Result<u32> {
        self.dialogue.ask(wire, Question::Total).await
    }

    /// Whether the queue has been on since the run began.
    async fn has_stayed_on(&mut self, queue: QueueStatus, wire: &mut Wire) -> Result<bool> {
        if self.run.may_have_lapsed || queue.is_disabled() {
            return Ok(false);
        }
        // The manual does not say that a status request fails while the queue is off.
        if queue.accepted()?.waiting == 0 {
            self.run.may_have_lapsed = true;
            self.run.may_have_lapsed =
                !self.queue(Request::Enable(true), wire).await?.was_already();
        }
        Ok(!self.run.may_have_lapsed)
    }

    async fn empty_queue(&mut self, wire: &mut Wire) -> Result<QueueStatus> {
        let queue = self.queue(Request::Reset, wire).await?;
        match queue.is_disabled() {
            true => Ok(queue),
            false => queue.accepted(),
        }
    }

    /// Gives an `order` that nothing reads back. An old ACK in place of a lost one would let a record
    /// print again and again. So it goes twice, which does no harm.
    async fn insist(&mut self, order: &Order, wire: &mut Wire) -> Result<()> {
        self.dialogue.order(wire, order).await?;
        self.dialogue.order(wire, order).await.map(drop)
    }

    async fn blank_variables(&mut self, width: u8, wire: &mut Wire) -> Result<()> {
        if width > 0 {
            let blanks = (1..=width).map(|number| (number, self.options.blank));
            self.insist(&Order::set_variables(blanks)?, wire).await?;
        }
        Ok(())
    }
}

#[async_trait]
impl RecordFeed for Imaje {
    async fn begin(&mut self, first: u64, turn: &mut Turn<'_>) -> Result<()> {
        if self
            .queue(Request::Status, turn.wire)
            .await?
            .lacks_variable()
        {
            let why = "the active job has no external variable to print a record in";
            return Err(Error::Busy(why.into()));
        }
        let wire = &mut *turn.wire;
        self.queue(Request::Enable(true), wire).await?.accepted()?;
        self.queue(Request::Reset, wire).await?.accepted()?;
        self.insist(&Order::forbid_double_prints(true), wire)
            .await?;
        let (record, total) = (first, self.total(wire).await?);
        set_anchor(Some(Anchor { record, total }), turn.memory).await?;
        self.run = Run::default();
        turn.status.forget_text();
        Ok(())
    }

    async fn progress(&mut self, in_flight: Range<u64>, turn: &mut Turn<'_>) -> Result<FeedState> {
        let queue = self.queue(Request::Status, turn.wire).await?;
        let total = self.total(turn.wire).await?;
        let waiting = usize::from(queue.waiting);
        let (Some(anchor), Some(gone)) = (
            marks(turn.memory).anchor,
            count(&in_flight).checked_sub(waiting),
        ) else {
            return Ok(FeedState::Broken);
        };
        if !self.has_stayed_on(queue, turn.wire).await? {
            return Ok(FeedState::Broken);
        }
        let prints = anchor.prints(in_flight.start, total);
        let printed = prints.min(gone);
        if waiting == 0 && prints < gone {
            // More records now would have their prints credited to these.
            let since = self.run.short_since.get_or_insert_with(Instant::now);
            return Ok(match since.elapsed() < PRINT_TIME {
                true => FeedState::Running { printed, room: 0 },
                false => FeedState::Broken,
            });
        }
        self.run.short_since = None;
        if waiting == 0 && prints > gone {
            // Prints without a record must not vouch for later ones.
            let record = in_flight.end;
            set_anchor(Some(Anchor { record, total }), turn.memory).await?;
        }
        let fitting = queue.free as usize / (self.options.record_bytes + RECORD_OVERHEAD);
        let room = match queue.lacks_variable() {
            true => 0,
            false => fitting.min(self.options.record_window.saturating_sub(waiting)),
        };
        Ok(FeedState::Running { printed, room })
    }

    async fn send(&mut self, first: u64, records: &[String], turn: &mut Turn<'_>) -> Result<()> {
        self.run.unsent = Some(first);
        // A variable that a record left out would keep the text of the record before.
        let old = marks(turn.memory);
        let mut width = old.width;
        for record in records {
            width = width.max(queue::width(record)?);
        }
        if width != old.width {
            turn.memory.store(KEY, &Marks { width, ..old }).await?;
        }
        let blank = self.options.blank;
        let groups = records.iter().map(|it| queue::group(it, width, blank));
        let groups = groups.collect::<Result<Vec<_>>>()?;
        let (mut rest, mut next) = (groups.as_slice(), first);
        while !rest.is_empty() {
            let mut size = 0;
            let fitting = rest.iter().take_while(|group| {
                size += group.len();
                size <= LIST_LIMIT
            });
            let (frame, later) = rest.split_at(fitting.count().max(1));
            let end = next + frame.len() as u64;
            self.run.unsent = Some(end);
            let answer = self.queue(Request::Append(width, frame), turn.wire).await;
            if let Err(error) = answer.and_then(QueueStatus::accepted) {
                if matches!(error, Error::Refused { .. }) {
                    self.run.unsent = Some(next);
                }
                return Err(error);
            }
            (rest, next) = (later, end);
        }
        Ok(())
    }

    async fn settle(&mut self, in_flight: Range<u64>, turn: &mut Turn<'_>) -> Result<Settlement> {
        let (anchor, wire) = (marks(turn.memory).anchor, &mut *turn.wire);
        let printing: Printing = self.dialogue.ask(wire, Question::Printing).await?;
        // If this is cut short, the next try must not take the emptied queue for a printed one.
        set_anchor(None, turn.memory).await?;
        let before = self.total(wire).await?;
        let queue = self.queue(Request::Status, wire).await?;
        self.empty_queue(wire).await?;
        let after = self.total(wire).await?;
        let emptied = self.queue(Request::Status, wire).await?;
        if emptied.waiting > 0 && !emptied.is_disabled() {
            return Err(Error::NotVerified("its data queue did not empty".into()));
        }
        let anchor = match anchor {
            Some(anchor) if !queue.is_disabled() && self.has_stayed_on(emptied, wire).await? => {
                Some(anchor)
            }
            _ => None,
        };

        let unsent = self.run.unsent.unwrap_or(in_flight.end);
        let unsent = count(&(unsent.max(in_flight.start)..in_flight.end));
        let sent = count(&in_flight) - unsent;
        let waiting = usize::from(queue.waiting);
        let (Some(anchor), Some(meanwhile), true) =
            (anchor, prints_between(before, after), waiting <= sent)
        else {
            return Ok(Settlement {
                printed: 0,
                unprinted: unsent,
            });
        };
        // A record leaves the queue at the trigger, which may be before the total counts it.
        let under_way = usize::from(printing != Printing::Paused);
        let taken = waiting.saturating_sub(meanwhile as usize);
        // The queue's answer may be a copy of an older one, so the total has to agree.
        let prints = anchor.prints(in_flight.start, after);
        let uncounted = taken.min(sent.saturating_sub(prints));
        Ok(Settlement {
            printed: prints.min(sent - taken),
            unprinted: unsent + uncounted.saturating_sub(under_way),
        })
    }

    async fn finish(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        let wire = &mut *turn.wire;
        let width = match self.empty_queue(wire).await?.lacks_variable() {
            true => 0,
            false => marks(turn.memory).width,
        };
        // The manual does not say whether variables can be set while the queue is on.
        match self.blank_variables(width, wire).await {
            Ok(()) | Err(Error::Refused { .. }) => {}
            Err(error) => return Err(error),
        }
        self.queue(Request::Enable(false), wire).await?.accepted()?;
        self.blank_variables(width, wire).await?;
        self.insist(&Order::forbid_double_prints(false), wire)
            .await?;
        turn.status.forget_text();
        turn.memory.store(KEY, &Marks::default()).await
    }
}
