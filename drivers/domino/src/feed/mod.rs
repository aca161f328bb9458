//! Feeds queued records to the printer's external data queue.
//!
//! Codenet cannot report that queue, so the driver counts print acknowledgements. A record that
//! went to the printer and may have been taken is never sent again.

mod tally;

use std::ops::Range;

use async_trait::async_trait;
use markbridge_core::{CommandKind, Error, FeedState, RecordFeed, Result, Settlement, State, Turn};

use self::tally::Tally;
use crate::codes;
use crate::dialogue::is_lacking;
use crate::driver::Domino;
use crate::message::Element;
use crate::polling::Poll;
use crate::reply::{Count, Panel, PrintAck};
use crate::request::{Inquiry, Order, Shelf};
use crate::vendor::PRINT_ACK;

/// The key in the printer's memory of its own [`PrintAck`], for as long as ours replaces it.
const OWN_PRINT_ACK: &str = "domino.print_ack";

/// One run of records.
#[derive(Debug)]
pub struct Run {
    /// The queue's number for its first record.
    first: u64,
    tally: Tally,
    /// The prints that were credited when job and buffer were last seen to be in order.
    confirmed: usize,
    /// Records that went to the printer and may have been taken.
    offered: usize,
    /// The active job.
    job: Option<Vec<u8>>,
    /// Whether the printer refused a record. Those before it may still print.
    is_draining: bool,
    /// Whether an alert about missing data could be from a time when none was waiting.
    may_have_starved: bool,
    /// Whether the printer has been unable to print since the last look at its progress.
    has_paused: bool,
    /// Whether the buffer may have been emptied, so that no further print counts.
    is_over: bool,
}

impl Run {
    /// Notes that the product count was reset when it stood at `products`.
    pub fn restart_count(&mut self, products: u64) {
        self.tally.restart_count(products);
    }

    /// Notes that a print is about to be ordered.
    pub fn expect_print(&mut self) {
        self.tally.expect_print();
    }

    /// How many of the records `in_flight` are among the first `count` of this run.
    fn among(&self, in_flight: &Range<u64>, count: usize) -> usize {
        let end = (self.first + count as u64).min(in_flight.end);
        end.saturating_sub(in_flight.start) as usize
    }
}

impl Domino {
    /// Shows the run, if there is one, what a status poll found.
    pub(crate) fn watch_run(&mut self, state: State, panel: Option<Panel>) {
        let Some(run) = &mut self.run else { return };
        run.has_paused |= state != State::Ready;
        if panel.is_some_and(|panel| panel.code == codes::NO_DATA) {
            // Someone else emptied the buffer, at an unknown time.
            let has_records = run.tally.waiting() > self.dialogue.prints();
            run.is_over |= has_records && !run.may_have_starved;
        } else {
            run.may_have_starved = run.tally.waiting() == 0;
        }
        // A power cycle empties the buffer, and may show as nothing more than this.
        if matches!(state, State::Stopped | State::Starting) {
            self.dialogue.stop_counting();
        }
    }

    /// Ends the run, if there is one, as the buffer may be emptied from now on.
    pub(crate) fn interrupt_run(&mut self) {
        self.dialogue.stop_counting();
    }

    /// Brings the run up to date. A printer can be set to empty its buffer when the job changes.
    async fn review(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        let mut products = None;
        if self.dialogue.is_counting() {
            let Count(count) = self.dialogue.ask(turn.wire).await?;
            turn.status.product_count = Ok(count);
            products = Some(count);
        }
        let prints = self.dialogue.take_prints();
        let Some(run) = &mut self.run else {
            return Ok(());
        };
        match products {
            Some(products) => run.tally.update(prints, products),
            None => run.tally.close(prints),
        }
        run.may_have_starved |= run.tally.waiting() == 0;
        if self.dialogue.is_counting() {
            self.poll(Poll::Status, turn).await?;
            self.poll(Poll::Job, turn).await?;
        }
        if let Some(run) = &mut self.run {
            run.is_over |= self.job_label.is_some() && run.job != self.job_label;
            if !run.is_over {
                run.confirmed = run.tally.printed();
            }
            if std::mem::replace(&mut run.has_paused, turn.status.state != State::Ready) {
                run.tally.forget_products();
            }
        }
        Ok(())
    }

    /// Empties the printer's queue of external data.
    pub(crate) async fn clear_data(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        self.interrupt_run();
        let clear = Order::clear_queue(self.options.data_queue);
        match self.dialogue.order(turn.wire, &clear).await {
            Err(error) if is_lacking(&error) => {
                turn.status.unsupported.insert(CommandKind::SetText);
                let why = "this printer takes no external data";
                return Err(Error::Unsupported(why.into()));
            }
            result => result?,
        }
        turn.status.forget_text();
        Ok(())
    }

    /// Empties the queue between runs. No read-back shows that, and an old ACK in place of a lost
    /// order would leave records to print. So the order goes twice, which does no harm.
    async fn empty_buffer(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        self.clear_data(turn).await?;
        self.clear_data(turn).await
    }

    /// Refuses a printer that would acknowledge prints without using up one record for each.
    async fn check_one_record_a_print(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        let shelf = match (turn.status.job_number(), turn.status.job_name()) {
            (Ok(Some(slot)), _) => Some(Shelf::Numbered(slot)),
            (_, Ok(name)) => Shelf::named(name, self.options.code_page).ok(),
            _ => None,
        };
        if let Some(shelf) = shelf
            && let Some(job) = self.read_message(&shelf, turn).await?
            && !job
                .elements()
                .any(|it| matches!(it, Element::External(_) | Element::Script(_)))
        {
            return Err(Error::Busy(
                "the active job has no updateable text field".into(),
            ));
        }
        match self.dialogue.inquire(turn.wire, &Inquiry::new("G1")).await {
            Ok(repeat) if !repeat.starts_with(b"00") => Err(Error::Busy(
                "RepeatCount would print each record more than once".into(),
            )),
            Err(error) if error.is_unanswered() => Err(error),
            _ => Ok(()),
        }
    }

    async fn read_print_ack(&mut self, turn: &mut Turn<'_>) -> Result<PrintAck> {
        match self.dialogue.ask(turn.wire).await {
            // The manual allows a refusal in place of the answer "off".
            Err(error @ Error::Refused { .. }) if !is_lacking(&error) => Ok(PrintAck::OFF),
            result => result,
        }
    }

    async fn set_print_ack(&mut self, wanted: PrintAck, turn: &mut Turn<'_>) -> Result<()> {
        let order = Order::acknowledge_prints(wanted);
        self.dialogue.order(turn.wire, &order).await?;
        let shown = self.read_print_ack(turn).await?;
        turn.status
            .set_vendor(PRINT_ACK, char::from(shown.0).to_string());
        if shown != wanted {
            let why = "the printer did not change its print acknowledgement";
            return Err(Error::NotVerified(why.into()));
        }
        Ok(())
    }
}

#[async_trait]
impl RecordFeed for Domino {
    async fn begin(&mut self, first: u64, turn: &mut Turn<'_>) -> Result<()> {
        self.run = None;
        self.poll(Poll::Status, turn).await?;
        let state = turn.status.state;
        if !matches!(state, State::Ready | State::Idle) {
            return Err(Error::Busy(format!("the printer's state is {state}")));
        }
        self.poll(Poll::Job, turn).await?;
        self.empty_buffer(turn).await?;
        self.check_one_record_a_print(turn).await?;
        let own = self.read_print_ack(turn).await?;
        if own != PrintAck::COUNTED {
            turn.memory.store(OWN_PRINT_ACK, &Some(own.0)).await?;
            self.set_print_ack(PrintAck::COUNTED, turn).await?;
        }
        let Count(products) = self.dialogue.ask(turn.wire).await?;
        self.dialogue.start_counting();
        self.run = Some(Run {
            first,
            tally: Tally::new(products),
            confirmed: 0,
            offered: 0,
            job: self.job_label.clone(),
            is_draining: false,
            may_have_starved: true,
            has_paused: state != State::Ready,
            is_over: false,
        });
        Ok(())
    }

    async fn progress(&mut self, in_flight: Range<u64>, turn: &mut Turn<'_>) -> Result<FeedState> {
        self.review(turn).await?;
        let is_sound = |run: &&Run| !run.is_over && self.dialogue.is_counting();
        let Some(run) = self.run.as_ref().filter(is_sound) else {
            return Ok(FeedState::Broken);
        };
        let room = match (run.is_draining, run.tally.waiting()) {
            (true, 0) => return Ok(FeedState::Broken),
            (true, _) => 0,
            (false, waiting) => self.options.record_buffer.saturating_sub(waiting),
        };
        let printed = run.among(&in_flight, run.confirmed);
        Ok(FeedState::Running { printed, room })
    }

    async fn send(&mut self, _first: u64, records: &[String], turn: &mut Turn<'_>) -> Result<()> {
        let no_run = || Error::Busy("the run of records has ended".into());
        let run = self.run.as_mut().ok_or_else(no_run)?;
        for record in records {
            let order = self.options.record(record)?;
            self.dialogue.get_in_step(turn.wire).await?;
            if run.is_over || !self.dialogue.is_counting() {
                return Err(no_run());
            }
            run.offered += 1;
            let (verdict, Count(products)) = self.dialogue.offer(turn.wire, &order).await?;
            run.tally.update(self.dialogue.take_prints(), products);
            if run.has_paused {
                run.tally.forget_products();
            }
            run.may_have_starved |= run.tally.waiting() == 0;
            let Err(refusal) = verdict else {
                run.tally.accept();
                continue;
            };
            // Nothing says whether a record that is flagged as a duplicate is queued all the same.
            if !matches!(refusal, Error::Refused { code, .. } if code == codes::RECORD_REFUSED) {
                run.offered -= 1;
            }
            run.is_draining = true;
            if run.tally.waiting() == 0 {
                return Err(refusal);
            }
            tracing::warn!("a record was not taken; is record_buffer too high? {refusal}");
            break;
        }
        Ok(())
    }

    async fn settle(&mut self, in_flight: Range<u64>, turn: &mut Turn<'_>) -> Result<Settlement> {
        self.review(turn).await?;
        match self.empty_buffer(turn).await {
            Err(Error::Unsupported(_)) => {}
            result => result?,
        }
        let all = (in_flight.end - in_flight.start) as usize;
        let run = self.run.as_ref().filter(|run| run.first <= in_flight.start);
        Ok(run.map_or_else(Settlement::default, |run| Settlement {
            printed: run.among(&in_flight, run.confirmed),
            unprinted: all - run.among(&in_flight, run.offered),
        }))
    }

    async fn finish(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        self.run = None;
        if let Some(own) = turn.memory.load::<Option<u8>>(OWN_PRINT_ACK)?.flatten() {
            self.set_print_ack(PrintAck(own), turn).await?;
            turn.memory.store(OWN_PRINT_ACK, &None::<u8>).await?;
        }
        Ok(())
    }
}
