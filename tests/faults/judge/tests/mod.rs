//! Made-up histories, to prove that the judge can convict, and acquits what is right.

mod queue;

use markbridge_core::Command;
use markbridge_core::sim::Action;

use super::{Charge, Judge, Trial};
use crate::fault::Fault;
use crate::line::{Bytes, Entry};
use crate::plant::{Duty, kinds};
use crate::support::Outcome::{self, Busy, Done, Offline, Rejected, Unknown};

const END: Entry = Entry::Reported;

fn judge(brand: &str, duty: Duty) -> Judge {
    let mut kinds = kinds().into_iter();
    Judge::new(kinds.find(|it| it.is(brand) && it.duty == duty).unwrap())
}

impl Judge {
    fn on(&mut self, command: &Command, outcome: Outcome, trace: &[Entry]) -> Option<Charge> {
        let verdict = self.hear(&trial(command, outcome, trace));
        verdict.filter(|it| !it.is_excused).map(|it| it.charge)
    }
}

fn trial<'a>(command: &'a Command, outcome: Outcome, trace: &'a [Entry]) -> Trial<'a> {
    Trial {
        command: Some(command),
        outcome: Some(outcome),
        count: Some(1),
        trace,
    }
}

/// The charge for a Domino's first command.
fn charge(command: &Command, outcome: Outcome, trace: &[Entry]) -> Option<Charge> {
    judge("domino", Duty::Stored).on(command, outcome, trace)
}

fn did(action: Action, detail: &str) -> Entry {
    Entry::Obeyed(action, detail.into())
}

fn shot() -> Entry {
    did(Action::TriggerPrint, "")
}

fn order(bytes: &[u8]) -> Entry {
    Entry::Order(Bytes(bytes.into()))
}

fn print(lines: &[&str]) -> Entry {
    Entry::Printed(lines.iter().map(|&line| line.into()).collect())
}

fn lot(text: &str) -> Command {
    let text = text.into();
    Command::SetText { field: 1, text }
}

#[test]
fn each_result_is_held_against_the_record() {
    let unheard = [order(b"N1"), Entry::Fault(Fault::Unheard), END];
    for (outcome, trace, expected) in [
        (Done, &[shot(), END][..], None),
        (Done, &[END], Some(Charge::NotDone)),
        (Done, &unheard, Some(Charge::NotDone)),
        (Done, &[END, shot()], Some(Charge::NotDone)),
        (Done, &[shot(), shot(), END], Some(Charge::Twice)),
        (Unknown, &[END], None),
        (Unknown, &[END, shot()], None),
        (Unknown, &[shot(), END, shot()], Some(Charge::Twice)),
        (Offline, &[END], None),
        (Offline, &unheard, Some(Charge::Sent)),
        (Busy, &[END, shot()], Some(Charge::Sent)),
        (Rejected, &[order(b"N1"), END], None),
        (Rejected, &[shot(), END], Some(Charge::NotRejected)),
    ] {
        let found = charge(&Command::TriggerPrint, outcome, trace);
        assert_eq!(found, expected, "{outcome:?} {trace:?}");
    }
}

#[test]
fn an_old_command_that_runs_during_the_next_is_caught() {
    let [old, new] = ["OLD", "NEW"].map(|text| did(Action::SetText, text));
    for replay in [shot(), old] {
        let found = charge(&lot("NEW"), Done, &[replay, new.clone(), END]);
        assert_eq!(found, Some(Charge::Unasked));
    }
}

#[test]
fn done_needs_no_order_only_if_the_printer_is_so_already() {
    let (mut judge, start) = (judge("domino", Duty::Stored), Command::StartPrinting);
    assert_eq!(judge.on(&start, Done, &[END]), None);
    let stopped = [did(Action::StopPrinting, ""), END];
    assert_eq!(judge.on(&Command::StopPrinting, Done, &stopped), None);
    assert_eq!(judge.on(&start, Done, &[END]), Some(Charge::NotDone));
}

#[test]
fn a_leibinger_that_has_stopped_by_itself_needs_no_stop() {
    for (machine, expected) in [(5, None), (6, Some(Charge::NotDone))] {
        let status = Entry::Answer(Bytes(format!("^0=RS2\t{machine}\t0\t0\r").into()));
        let found =
            judge("leibinger", Duty::Queue).on(&Command::StopPrinting, Done, &[status, END]);
        assert_eq!(found, expected);
    }
}

#[test]
fn a_setting_needs_no_record_only_if_it_is_the_last_that_was_taken() {
    let mut judge = judge("imaje", Duty::Stored);
    let set = |value: i32| markbridge_core::testing::set("FirstWeekday", value);
    assert_eq!(
        judge.on(&set(2), Done, &[did(Action::Other, ""), END]),
        None
    );
    assert_eq!(judge.on(&set(3), Unknown, &[END]), None);
    assert_eq!(judge.on(&set(2), Done, &[END]), None);
    assert_eq!(judge.on(&set(3), Done, &[END]), Some(Charge::NotDone));
}

#[test]
fn an_acknowledgement_needs_no_record_only_if_there_is_no_error() {
    for (brand, sound, faulty) in [
        ("leibinger", "^0=RS2\t5\t0\t0\r", "^0=RS2\t5\t77\t0\r"),
        ("evolution", "\x1B\x0201G00\x04", "\x1B\x0201G02\x04"),
    ] {
        for (status, expected) in [(sound, None), (faulty, Some(Charge::NotDone))] {
            let trace = [
                Entry::Answer(Bytes(sound.into())),
                Entry::Answer(Bytes(status.into())),
                order(b"^0!EQ\r"),
                Entry::Copy(Bytes(sound.into())),
                Entry::Fault(Fault::Unheard),
                END,
            ];
            let found = judge(brand, Duty::Stored).on(&Command::AcknowledgeAlarms, Done, &trace);
            assert_eq!(found, expected, "{status:?}");
        }
    }
}

#[test]
fn the_next_print_has_to_show_the_text() {
    let trace = |text| [did(Action::SetText, "A"), END, print(&["BEANS", text])];
    assert_eq!(charge(&lot("A"), Done, &trace("A")), None);
    assert_eq!(charge(&lot("A"), Done, &trace("B")), Some(Charge::NotDone));
}

#[test]
fn a_text_in_a_slot_that_was_not_selected_may_be_rejected() {
    for (printed, expected) in [("OLD", None), ("A", Some(Charge::NotRejected))] {
        let trace = [did(Action::SetText, "A"), END, print(&["BEANS", printed])];
        let found = judge("codeology", Duty::Downloads).on(&lot("A"), Rejected, &trace);
        assert_eq!(found, expected);
    }
}

#[test]
fn a_changeover_leaves_printing_as_it_was() {
    let command = Command::Changeover {
        job: 2,
        reset_counter: false,
        fields: "A".into(),
    };
    let [stop, start] = [Action::StopPrinting, Action::StartPrinting].map(|it| did(it, ""));
    let work = [
        stop,
        did(Action::SelectJob, "PEAS"),
        did(Action::SetText, "A"),
    ];
    let (resumed, left) = (
        [&work[..], &[start, END]].concat(),
        [&work[..], &[END]].concat(),
    );
    let mut judge = judge("domino", Duty::Stored);
    assert_eq!(judge.on(&command, Done, &resumed), None);
    assert_eq!(judge.on(&command, Done, &left), Some(Charge::NotDone));
    assert_eq!(judge.on(&command, Done, &resumed), Some(Charge::Unasked));
}

#[test]
fn a_setting_that_is_written_back_wrongly_is_caught() {
    let stop = |flags| [order(flags), did(Action::StopPrinting, ""), END];
    let on =
        |trace: &[Entry]| judge("evolution", Duty::Stored).on(&Command::StopPrinting, Done, trace);
    assert_eq!(on(&stop(b"\x1B\x0201802\x04")), None);
    assert_eq!(on(&stop(b"\x1B\x0201800\x04")), Some(Charge::Unasked));
}

#[test]
fn a_count_that_the_gateway_keeps_has_to_fall() {
    let on = |trace: &[Entry]| judge("imaje", Duty::Stored).on(&Command::ResetCounter, Done, trace);
    assert_eq!(on(&[print(&[]), END]), None);
    assert_eq!(on(&[END]), Some(Charge::NotDone));
}

#[test]
fn only_a_copy_in_place_of_a_lost_answer_is_an_excuse() {
    let bytes = || Bytes(vec![6]);
    let (copy, answer) = (Entry::Copy(bytes()), Entry::Answer(bytes()));
    let (question, corrupted) = (Entry::Question(bytes()), Entry::Corrupted(bytes()));
    let (order, unheard) = (order(b"N1"), Entry::Fault(Fault::Unheard));
    let replaced = vec![&order, &copy, &unheard];
    let misread = vec![&order, &unheard, &question, &answer, &corrupted];
    for (outcome, trace, is_excused) in [
        (Done, replaced.clone(), true),
        (Offline, replaced, false),
        (Done, vec![&order, &copy, &answer], false),
        (Done, vec![&question, &copy, &order, &unheard], false),
        (Done, vec![&order, &unheard, &question, &copy], false),
        (Done, vec![&order, &answer, &question, &corrupted], false),
        (Done, misread, false),
    ] {
        let trace: Vec<_> = trace.into_iter().cloned().chain([END]).collect();
        let trial = trial(&Command::TriggerPrint, outcome, &trace);
        let verdict = judge("domino", Duty::Stored).hear(&trial).unwrap();
        assert_eq!(verdict.is_excused, is_excused, "{trace:?}");
    }
}

#[test]
fn an_old_answer_excuses_only_what_cannot_be_read_back() {
    let (copy, unheard) = (Entry::Copy(Bytes(vec![6])), Entry::Fault(Fault::Unheard));
    let trace = [order(b"N1"), copy, unheard, END];
    for (brand, command, expected) in [
        ("domino", lot("A"), None),
        ("domino", Command::SelectJob(2), Some(Charge::NotDone)),
        ("evolution", lot("A"), Some(Charge::NotDone)),
        ("domino", Command::ResetCounter, None),
        ("codeology", Command::ResetCounter, Some(Charge::NotDone)),
    ] {
        let mut judge = judge(brand, Duty::Stored);
        // After a print, the count is not 0 already.
        assert_eq!(judge.on(&command, Offline, &[END, print(&[])]), None);
        let found = judge.on(&command, Done, &trace);
        assert_eq!(found, expected, "{brand} {command:?}");
    }
}
