//! The pair of faults that the gateway cannot see: an order's true answer is lost, and a
//! copy of an earlier one comes. No answer is numbered. These cases are counted apart, never dropped.
//!
//! A Domino's print acknowledgement has no number either, so one that comes twice can pass for that
//! of a product which went unprinted. Nothing excuses "not sent", a record that is printed wrongly,
//! or a change that nobody asked for.

use markbridge_core::Command;

use super::{Charge, Trial};
use crate::fault::Fault;
use crate::line::Entry;
use crate::plant::Kind;

/// What a Domino sends for each print while a queue feeds it.
const PRINT_ACK: u8 = 0x1C;

/// Whether `trial` has that pair, and it explains `charge`.
pub fn excuses(kind: Kind, charge: Charge, trial: &Trial<'_>) -> bool {
    let before_result = trial.trace.split(|it| *it == Entry::Reported).take(1);
    let mut after_orders =
        before_result.flat_map(|it| it.split(|it| matches!(it, Entry::Order(_))).skip(1));
    can_copy_cause(kind, charge, trial) && after_orders.any(|it| is_answered_by_copy(kind, it))
}

/// How many records `trace` may get counted as printed that never are.
pub fn miscounts(kind: Kind, trace: &[Entry]) -> u64 {
    doubled_prints(kind, trace) + lost_records(trace)
}

/// How many records went unheard, with a copy in place of the answer.
fn lost_records(trace: &[Entry]) -> u64 {
    let is_record =
        |it: &Entry| matches!(it, Entry::Order(it) if it.0.windows(2).any(|it| it == b"SN"));
    let is_sent = |it: &Entry| matches!(it, Entry::Order(_) | Entry::Question(_) | Entry::Copy(_));
    let writes = trace.split_inclusive(|it| !is_sent(it));
    let lost = writes.filter(|it| matches!(it, [.., Entry::Copy(_), Entry::Fault(Fault::Unheard)]));
    lost.flatten().filter(|it| is_record(it)).count() as u64
}

/// How many of a Domino's print acknowledgements went out a second time.
fn doubled_prints(kind: Kind, trace: &[Entry]) -> u64 {
    let doubled = trace.windows(2).filter(|pair| match pair {
        [
            Entry::Answer(answer),
            Entry::Fault(Fault::Doubled | Fault::Repeated),
        ] => kind.is("domino") && answer.0.contains(&PRINT_ACK),
        _ => false,
    });
    doubled.count() as u64
}

/// A read-back gives an old ACK away, and only an EVOLUTION's NAK leads to a second try.
fn can_copy_cause(kind: Kind, charge: Charge, trial: &Trial<'_>) -> bool {
    match (charge, trial.command) {
        (Charge::NotDone, Some(command)) => !can_read_back(kind, command),
        (Charge::NotRejected, _) => true,
        (Charge::Twice, _) => kind.is("evolution"),
        _ => false,
    }
}

fn can_read_back(kind: Kind, command: &Command) -> bool {
    match command {
        Command::TriggerPrint => false,
        Command::SetText { .. } => kind.reads_text_back(),
        Command::Changeover { .. } => kind.reads_text_back() || kind.is("leibinger"),
        // The slot's number is the same whether or not its new content was loaded.
        Command::SelectJob(_) | Command::SelectJobByName(_) => {
            !kind.is_in_slots() || kind.is("codeology")
        }
        // An alarm whose cause remains comes back.
        Command::AcknowledgeAlarms => !kind.is("imaje"),
        // A count next to 0 need not fall.
        Command::ResetCounter => !kind.is("domino") && !kind.is("evolution"),
        _ => true,
    }
}

/// Whether the order that these `entries` follow got a copy in place of its answer.
fn is_answered_by_copy(kind: Kind, entries: &[Entry]) -> bool {
    // A Leibinger's order goes out together with the question whose answer stands for it.
    let own = entries
        .iter()
        .take_while(|it| kind.is("leibinger") && is_question(it));
    let rest = entries[own.count()..].iter();
    let exchange = || rest.clone().take_while(|it| !is_question(it));
    let is_answered = exchange().any(|it| matches!(it, Entry::Answer(_)));
    (!is_answered || exchange().any(hides_answer))
        && exchange().any(|it| matches!(it, Entry::Copy(_)))
}

fn is_question(entry: &Entry) -> bool {
    matches!(entry, Entry::Question(_))
}

fn hides_answer(entry: &Entry) -> bool {
    use Fault::{Dropped, Restart};
    matches!(entry, Entry::Fault(Dropped | Restart) | Entry::Corrupted(_))
}
