//! Queued records, and the counts that the gateway keeps of them.

use super::*;
use crate::judge::Account;

#[test]
fn a_record_prints_once_and_only_while_it_is_queued() {
    let mut judge = judge("domino", Duty::Queue);
    let queue = |record: &str| Command::QueueRecords(vec![record.into()]);
    let prints = |record| [END, print(&[record])];
    assert_eq!(judge.on(&queue("SN1"), Done, &prints("SN1")), None);
    assert_eq!(
        judge.on(&queue("SN2"), Done, &prints("SN1")),
        Some(Charge::Twice)
    );
    assert_eq!(
        judge.on(&queue("SN3"), Busy, &prints("SN3")),
        Some(Charge::Sent)
    );
    let cleared = judge.on(&Command::ClearQueue, Done, &prints("SN2"));
    assert_eq!(cleared, Some(Charge::NotDone));
}

/// The charge for these counts, and whether it is excused. Of three records, the first two were
/// printed, and `mishap` followed.
fn audit(mishap: &[Entry], counts: [u64; 3], uncertain: &[&str]) -> Option<(Charge, bool)> {
    let mut judge = judge("domino", Duty::Queue);
    let last = [&[END, print(&["SN1"]), print(&["SN2"])], mishap].concat();
    for (record, trace) in [("SN1", &[END][..]), ("SN2", &[END]), ("SN3", &last)] {
        let command = Command::QueueRecords(vec![record.into()]);
        assert_eq!(judge.on(&command, Done, trace), None);
    }
    let [accepted, printed, cleared] = counts;
    let verdict = judge.audit(&Account {
        accepted,
        printed,
        uncertain: uncertain.iter().map(|&it| it.into()).collect(),
        cleared,
    });
    verdict.map(|it| (it.charge, it.is_excused))
}

#[test]
fn the_counts_of_a_queue_are_held_against_its_prints() {
    for (counts, uncertain, expected) in [
        ([3, 2, 1], &[][..], None),
        ([3, 0, 0], &[], None),
        ([3, 1, 0], &["SN2", "SN3"], None),
        ([4, 2, 1], &[], Some(Charge::Twice)),
        ([2, 2, 0], &[], Some(Charge::NotDone)),
        ([3, 3, 0], &[], Some(Charge::NotDone)),
        ([3, 2, 0], &["SN1"], Some(Charge::NotDone)),
        ([3, 1, 2], &[], Some(Charge::Sent)),
        ([3, 1, 1], &["SN3"], Some(Charge::Sent)),
    ] {
        let expected = expected.map(|charge| (charge, false));
        assert_eq!(audit(&[], counts, uncertain), expected, "{counts:?}");
    }
}

#[test]
fn a_print_acknowledgement_that_comes_twice_excuses_one_record() {
    for (answer, fault, uncertain, is_excused) in [
        (0x1C, Fault::Doubled, &[][..], true),
        (0x1C, Fault::Repeated, &[], true),
        (0x1C, Fault::Doubled, &["SN1"], false),
        (0x1C, Fault::Late, &[], false),
        (0x06, Fault::Doubled, &[], false),
    ] {
        let mishap = [Entry::Answer(Bytes(vec![answer])), Entry::Fault(fault)];
        let verdict = audit(&mishap, [3, 3, 0], uncertain);
        assert_eq!(verdict, Some((Charge::NotDone, is_excused)), "{mishap:?}");
    }
}

#[test]
fn a_record_that_is_lost_behind_a_copy_excuses_one() {
    let (copy, unheard) = (Entry::Copy(Bytes(vec![6])), Entry::Fault(Fault::Unheard));
    for (mishap, is_excused) in [
        (vec![order(b"SN3"), copy.clone(), unheard.clone()], true),
        (vec![order(b"SN3"), unheard.clone()], false),
        (vec![order(b"SN3"), copy.clone()], false),
        (vec![order(b"N1"), copy, unheard], false),
    ] {
        let verdict = audit(&mishap, [3, 3, 0], &[]);
        assert_eq!(verdict, Some((Charge::NotDone, is_excused)), "{mishap:?}");
    }
}

#[test]
fn an_excuse_ends_with_the_next_clearing() {
    let mut judge = judge("domino", Duty::Queue);
    let doubled = [
        Entry::Answer(Bytes(vec![0x1C])),
        Entry::Fault(Fault::Doubled),
        END,
    ];
    let account = |count| Account {
        accepted: count,
        printed: count,
        uncertain: Vec::new(),
        cleared: 0,
    };
    assert_eq!(judge.on(&Command::ClearQueue, Done, &doubled), None);
    assert!(judge.audit(&account(0)).is_none());
    let record = Command::QueueRecords(vec!["SN1".into()]);
    assert_eq!(judge.on(&record, Done, &[END]), None);
    assert!(!judge.audit(&account(1)).unwrap().is_excused);
}
