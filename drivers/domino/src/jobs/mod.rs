//! Downloads jobs with `lines` into their slots, and keeps track of what the printer has online.

mod compile;
mod counters;

use std::collections::BTreeSet;

use markbridge_core::job::{Holding, Job, Template};
use markbridge_core::read_back::unread;
use markbridge_core::{Bad, Error, Field, Result, Turn};

use self::compile::{Inputs, compile};
use crate::commands::verdict;
use crate::driver::Domino;
use crate::message::{Element, Message};
use crate::polling::Poll;
use crate::request::{Inquiry, Order, Question, Shelf};

/// The key of the slots that were written since a job was last put online. A printer may go on
/// printing the old copy, of which a read-back shows nothing.
const REWRITTEN: &str = "domino.rewritten";

/// The key of the labels under which the printer may be printing a job that it has not stored.
const UNSAVED: &str = "domino.unsaved";

impl Domino {
    /// The message for `job`, with its counter at `count`.
    pub(crate) fn compile(&self, job: &Job, fields: &[String], count: u64) -> Result<Message> {
        let no_file = || Error::Unsupported("a Domino takes lines, and no job file".into());
        let template = job.template().ok_or_else(no_file)?;
        slot_of(job)?;
        let is_older = self.lacks(Question::JobName);
        compile(
            template,
            &Inputs {
                options: self.options,
                fields,
                count,
                is_older,
            },
        )
    }

    pub(crate) async fn download(
        &mut self,
        job: &Job,
        fields: &[String],
        turn: &mut Turn<'_>,
    ) -> Result<()> {
        let slot = slot_of(job)?;
        self.poll(Poll::Status, turn).await?;
        self.poll(Poll::Job, turn).await?;
        let handover = self.secure_counters(job, slot, turn).await?;
        let message = self.compile(job, fields, handover.as_ref().map_or(0, |it| it.start()))?;
        self.store(&Shelf::Numbered(slot), &message, turn).await?;
        self.select_job(slot, turn).await?;
        let Some(handover) = handover else {
            return Ok(());
        };
        let has_counter = job.template().and_then(Template::counter_digits).is_some();
        self.hand_over(handover, has_counter, turn).await
    }

    pub(crate) async fn inspect(
        &mut self,
        job: &Job,
        fields: &[String],
        turn: &mut Turn<'_>,
    ) -> Result<Holding> {
        let slot = slot_of(job)?;
        if turn.status.job_number() != Ok(Some(slot)) || rewritten(turn)?.contains(&slot) {
            return Ok(Holding::Differs);
        }
        let stored = self.read_message(&Shelf::Numbered(slot), turn).await?;
        Ok(match (stored, self.compile(job, fields, 0)) {
            (Some(stored), Ok(wanted)) if print_alike(&stored, &wanted) => Holding::JobAndText,
            _ => Holding::Differs,
        })
    }

    /// Stores `message`, and reads it back.
    pub(crate) async fn store(
        &mut self,
        shelf: &Shelf,
        message: &Message,
        turn: &mut Turn<'_>,
    ) -> Result<()> {
        let before = self.note_rewrite(shelf, turn).await?;
        let stored = self
            .dialogue
            .order(turn.wire, &Order::store(shelf, message))
            .await;
        if let Err(Error::Refused { .. }) = stored {
            turn.memory.store(REWRITTEN, &before).await?;
        }
        stored?;
        let stored = self.read_message(shelf, turn).await.map_err(unread)?;
        let is_same = stored.is_some_and(|stored| print_alike(&stored, message));
        verdict(is_same, "the job reads back differently".into())
    }

    /// Notes that `shelf` is about to be written, and returns the slots that were noted before.
    pub(crate) async fn note_rewrite(
        &self,
        shelf: &Shelf,
        turn: &mut Turn<'_>,
    ) -> Result<BTreeSet<i32>> {
        let before = rewritten(turn)?;
        let slots: BTreeSet<i32> = before.iter().copied().chain(shelf.slot()).collect();
        if slots != before {
            turn.memory.store(REWRITTEN, &slots).await?;
        }
        Ok(before)
    }

    /// The stored job, or `None` if the printer has none there that can be understood.
    pub(crate) async fn read_message(
        &mut self,
        shelf: &Shelf,
        turn: &mut Turn<'_>,
    ) -> Result<Option<Message>> {
        match self
            .dialogue
            .inquire(turn.wire, &Inquiry::message(shelf))
            .await
        {
            Err(Error::Refused { .. } | Error::Unsupported(_)) => Ok(None),
            result => Ok(Message::decode(&result?).ok()),
        }
    }

    /// Prints `message` from now on, as job `slot`, without storing it.
    pub(crate) async fn print_unsaved(
        &mut self,
        slot: i32,
        message: &Message,
        turn: &mut Turn<'_>,
    ) -> Result<()> {
        self.poll(Poll::Job, turn).await?;
        let before = unsaved(turn)?;
        let labels = [
            self.job_label.clone().unwrap_or_default(),
            format!("{slot:03}").into(),
        ];
        turn.memory.store(UNSAVED, &labels).await?;
        self.interrupt_run();
        let result = self
            .dialogue
            .order(turn.wire, &Order::download_unsaved(slot, message))
            .await;
        match result {
            Err(Error::Refused { .. }) => turn.memory.store(UNSAVED, &before).await?,
            _ => turn.status.forget_text(),
        }
        let _shows_in_status = self.refresh(Poll::Job, turn).await;
        result
    }

    /// Whether the job that the printer calls `label` may be one that it has not stored.
    pub(crate) fn is_unsaved(label: &[u8], turn: &Turn<'_>) -> Result<bool> {
        Ok(unsaved(turn)?.iter().any(|it| it == label))
    }

    /// Takes it that the printer has loaded its active job from the store, and returns the doubts
    /// about that which stood until now.
    pub(crate) async fn assume_loaded(turn: &mut Turn<'_>) -> Result<Doubts> {
        let doubts = Doubts(rewritten(turn)?, unsaved(turn)?);
        if !doubts.1.is_empty() {
            // While this stands, the job cannot be read back.
            turn.memory.store(UNSAVED, &[(); 0]).await?;
        }
        Ok(doubts)
    }
}

/// Why the job that a printer has online may not be the stored one: its rewritten slots, and its
/// unsaved labels.
pub struct Doubts(BTreeSet<i32>, Vec<Vec<u8>>);

impl Doubts {
    /// Ends them if a selection `is_verified`, and else upholds them: a printer that acknowledges
    /// on receipt may have loaded nothing.
    pub async fn settle(self, is_verified: bool, turn: &mut Turn<'_>) -> Result<()> {
        match self {
            Self(rewritten, _) if is_verified && !rewritten.is_empty() => {
                turn.memory.store(REWRITTEN, &[(); 0]).await
            }
            Self(_, unsaved) if !is_verified && !unsaved.is_empty() => {
                turn.status.mark_bad(Field::Job, Bad::Waiting);
                turn.memory.store(UNSAVED, &unsaved).await
            }
            _ => Ok(()),
        }
    }
}

fn rewritten(turn: &Turn<'_>) -> Result<BTreeSet<i32>> {
    Ok(turn.memory.load(REWRITTEN)?.unwrap_or_default())
}

fn unsaved(turn: &Turn<'_>) -> Result<Vec<Vec<u8>>> {
    Ok(turn.memory.load(UNSAVED)?.unwrap_or_default())
}

fn slot_of(job: &Job) -> Result<i32> {
    let missing =
        || Error::Invalid("give it a slot: the printer's job that it may overwrite".into());
    let &slot = job.slots.first().ok_or_else(missing)?;
    Order::select_job(slot).map(|_| slot)
}

/// Whether two messages print the same, whatever their style and the state of their counters.
fn print_alike(one: &Message, other: &Message) -> bool {
    let essence = |message: &Message| {
        let is_offset = |element: &Element| matches!(element, Element::Offset { .. });
        let (offsets, rest): (Vec<_>, Vec<_>) =
            content(&message.0).into_iter().partition(is_offset);
        let offsets = offsets
            .into_iter()
            .map(|offset| Message(vec![offset]).encode());
        (BTreeSet::from_iter(offsets), Message(rest).encode())
    };
    essence(one) == essence(other)
}

fn content(elements: &[Element]) -> Vec<Element> {
    let kept = elements.iter().cloned().filter_map(|mut element| {
        match &mut element {
            Element::Height(_) | Element::Bold(_) | Element::DoubleSpace(_) => return None,
            Element::Serial(serial) => serial.next.clear(),
            Element::Barcode(_, inside) | Element::Code2d(_, inside) => *inside = content(inside),
            _ => {}
        }
        Some(element)
    });
    kept.collect()
}
