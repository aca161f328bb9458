//! Commands, their read-backs, and when they are sent again.

use markbridge_core::Bad;
use markbridge_core::ResultCode::{
    Done, InvalidArgument, NotVerified, OutcomeUnknown, Rejected, Unsupported,
};

use super::*;

const SELECT_13: &[u8] = b"\x02\x07S\r013\r";
const CLEAR: &[u8] = b"\x02\x03C\r";
const ASK_CLOCK: &[u8] = b"\x02\x03a\r";
const SET_LINE_2: &[u8] = b"\x02\x10M\x01\r\n\x06\x15\nB\0\n\n\n\n\n\r";

#[tokio::test(start_paused = true)]
async fn a_job_is_selected_in_the_configured_format() {
    for (settings, order) in [
        ("", SELECT_13),
        ("select_format = 'byte'", b"\x02\x04S\r\r"),
        ("select_format = 'digits'", b"\x02\x06S013\r"),
    ] {
        let script = start()
            .selected(1)
            .exchange(order, ACK)
            .barrier()
            .selected(13);
        let mut rig = Rig::new(&PROTOCOL, settings, script);
        assert!(rig.run(Command::SelectJob(13)).await.is_done());
        assert_eq!(rig.status().job_number(), Ok(Some(13)));
    }
}

#[tokio::test(start_paused = true)]
async fn an_order_is_repeated_only_if_unacknowledged_and_without_effect() {
    let silence: &[u8] = b"";
    for (verdict, after, sent, result) in [
        (silence, 13, 1, Done),
        (b"\x06\r", 13, 1, Done),
        (silence, 1, 3, Rejected),
        (NAK, 1, 3, Rejected),
        (ACK, 1, 1, NotVerified),
        (NAK, 7, 1, NotVerified),
        (silence, 7, 1, OutcomeUnknown),
    ] {
        let mut script = start();
        for _ in 0..sent {
            script = script.selected(1).expect(SELECT_13);
            if !verdict.is_empty() {
                script = script.reply(verdict);
            }
            script = script.barrier().selected(after);
            if !verdict.starts_with(ACK) {
                script = script.selected(after);
            }
        }
        let outcome = run(script, Command::SelectJob(13)).await;
        assert_eq!(outcome.result, result, "{verdict:?}, then {after}");
    }
}

/// A box count of 0 is read twice.
fn from_0(hidden: u32) -> Script {
    start().counts(0, hidden).counts(0, hidden)
}

#[tokio::test(start_paused = true)]
async fn the_hidden_count_tells_whether_an_unanswered_reset_happened() {
    for (before, after, result) in [
        // The box count is back where it was, or beyond, but five products passed.
        ((3, 100), (3, 105), Done),
        ((3, 100), (5, 105), Done),
        ((0, 100), (0, 100), Done),
        ((0, 100), (2, 105), Done),
        ((3, 99_999_998), (4, 3), Done),
        ((0, 100), (5, 105), OutcomeUnknown),
        ((3, 100), (7, 105), OutcomeUnknown),
        ((3, 100), (7, 50), OutcomeUnknown),
    ] {
        let script = match before {
            (0, hidden) => from_0(hidden),
            (boxes, hidden) => start().counts(boxes, hidden),
        };
        let script = script.expect(CLEAR);
        let script = script.surely_counts(after.0, after.1);
        let outcome = run(script, Command::ResetCounter).await;
        assert_eq!(outcome.result, result, "{before:?} to {after:?}");
    }
}

#[tokio::test(start_paused = true)]
async fn a_count_that_rose_from_0_was_reset_only_if_the_printer_says_so() {
    let reset = |verdict| from_0(100).exchange(CLEAR, verdict);
    for (script, result) in [
        (reset(ACK).barrier().counts(5, 105), Done),
        (reset(NAK).surely_counts(5, 105), NotVerified),
    ] {
        assert_eq!(run(script, Command::ResetCounter).await.result, result);
    }
}

#[tokio::test(start_paused = true)]
async fn the_copy_of_an_old_0_does_not_let_an_old_ack_pass_for_a_reset() {
    let script = start().counts(0, 100).counts(1, 101).exchange(CLEAR, ACK);
    let outcome = run(script.barrier().counts(1, 101), Command::ResetCounter).await;
    assert_eq!(outcome.result, NotVerified);
}

#[tokio::test(start_paused = true)]
async fn a_corrupted_read_back_does_not_decide_an_unanswered_order() {
    let lost = || start().counts(1, 100).expect(CLEAR).barrier();
    let obeyed = lost().counts(1, 100).counts(0, 100).counts(1, 101);
    let unheard = lost().counts(0, 100).counts(1, 100).counts(2, 101);
    let repeated = unheard.counts(2, 101).exchange(CLEAR, ACK);
    for script in [obeyed, repeated.barrier().counts(0, 101)] {
        assert!(run(script, Command::ResetCounter).await.is_done());
    }
}

#[tokio::test(start_paused = true)]
async fn a_corrupted_count_is_not_what_a_reset_is_held_against() {
    let polled = start().counts(2, 822);
    let script = polled.counts(10_000_003, 823).counts(3, 823).counts(3, 823);
    let unheard = script.expect(CLEAR).surely_counts(3, 823);
    let mut rig = Rig::new(&PROTOCOL, "attempts = 1", unheard);
    rig.query("counts").await.unwrap();
    assert_eq!(rig.run(Command::ResetCounter).await.result, Rejected);
}

#[tokio::test(start_paused = true)]
async fn a_reset_is_repeated_when_both_counts_went_on_alike() {
    for (before, after) in [(3, 8), (99_999_998, 3)] {
        let lost = start()
            .counts(before, 100)
            .expect(CLEAR)
            .surely_counts(after, 105);
        let script = lost.counts(after, 105).exchange(CLEAR, ACK);
        let mut rig = rig(script.barrier().counts(1, 106));
        assert!(rig.run(Command::ResetCounter).await.is_done());
        assert_eq!(rig.status().product_count, Ok(1));
        assert_eq!(rig.status().total_count, Ok(106));
    }
}

#[tokio::test(start_paused = true)]
async fn an_order_without_a_read_back_is_unknown_and_not_repeated() {
    let script = start().counts(3, 100).exchange(CLEAR, ACK);
    let mut rig = rig(script
        .expect(ASK_COUNTS)
        .expect(ASK_SELECTION)
        .expect(ASK_SELECTION));
    assert_eq!(rig.run(Command::ResetCounter).await.result, OutcomeUnknown);
    assert_eq!(rig.status().product_count, Err(Bad::Waiting));
}

#[tokio::test(start_paused = true)]
async fn a_line_ends_with_a_null_unless_it_is_full() {
    for (new, order) in [
        ("B", SET_LINE_2),
        ("", b"\x02\x0FM\x01\r\n\x06\x15\n\0\n\n\n\n\n\r"),
        ("FULL", b"\x02\x12M\x01\r\n\x06\x15\nFULL\n\n\n\n\n\r"),
    ] {
        let script = start()
            .surely_holds(&dump(AWKWARD, 4, &["A", "OLD"]))
            .exchange(order, ACK);
        let mut rig = rig(script.reads_back(&dump(AWKWARD, 4, &["A", new])));
        assert!(rig.run(text(2, new)).await.is_done(), "{new:?}");
        assert_eq!(rig.status().text(2), Ok(new));
    }
}

#[tokio::test(start_paused = true)]
async fn a_download_that_damages_the_message_is_not_verified() {
    for (after, finding) in [
        (dump(AWKWARD, 40, &["A", "BLD"]), "line 2 reads \"BLD\""),
        (dump(AWKWARD, 40, &["?", "B"]), "line 1"),
        (dump([0; 4], 40, &["A", "B"]), "parameters"),
    ] {
        let script = start().surely_holds(&dump(AWKWARD, 40, &["A", "OLD"]));
        let script = script.exchange(SET_LINE_2, ACK).reads_back(&after);
        let outcome = run(script, text(2, "B")).await;
        assert_eq!(outcome.result, NotVerified);
        assert!(outcome.message.contains(finding), "{outcome:?}");
    }
}

#[tokio::test(start_paused = true)]
async fn text_is_not_done_if_another_message_was_selected_meanwhile() {
    let script = start()
        .surely_holds(&dump(AWKWARD, 40, &[]))
        .exchange(SET_LINE_2, ACK)
        .barrier();
    let mut rig = rig(script
        .exchange(ASK_MESSAGE_1, dump(AWKWARD, 40, &["", "B"]))
        .selected(2)
        .selected(2));
    assert_eq!(rig.run(text(2, "B")).await.result, NotVerified);
    assert_eq!(rig.status().text(2), Err(Bad::Waiting));
}

#[tokio::test(start_paused = true)]
async fn unfit_commands_send_nothing() {
    for (command, result) in [
        (text(1, "A\nB"), InvalidArgument),
        (text(1, "A\0"), InvalidArgument),
        (text(1, "A\r"), InvalidArgument),
        (text(1, "é"), InvalidArgument),
        (text(1, &"X".repeat(241)), InvalidArgument),
        (text(0, "A"), InvalidArgument),
        (text(7, "A"), InvalidArgument),
        (Command::SelectJob(-1), InvalidArgument),
        (Command::SelectJob(101), InvalidArgument),
        (Command::SelectJobByName("PEAS".into()), Unsupported),
        (Command::StopPrinting, Unsupported),
    ] {
        assert_eq!(run(Script::new(), command).await.result, result);
    }
}

#[tokio::test(start_paused = true)]
async fn the_line_length_is_the_printers_own() {
    let mut rig = rig(start().surely_holds(&dump(AWKWARD, 13, &[])));
    // The first has to ask for the length. The second sends nothing at all.
    for _ in 0..2 {
        let outcome = rig.run(text(1, &"X".repeat(14))).await;
        assert_eq!(outcome.result, InvalidArgument);
        assert!(outcome.message.contains("takes 13"), "{outcome:?}");
    }
}

#[tokio::test(start_paused = true)]
async fn the_clock_is_set_in_bcd_and_read_back_to_the_minute() {
    let clock = |minute| [6, minute, 0x14, 6, 0x20, 0x03, 0x26, 13];
    for (settings, friday, before, after, result) in [
        ("", 6, 0xFF, 0x05, Done),
        ("weekdays = 'monday-1'", 5, 0x15, 0x05, Done),
        ("weekdays = 'sunday-0'", 5, 0x15, 0x06, Done),
        ("", 6, 0x06, 0x06, NotVerified),
        ("", 6, 0x15, 0x04, NotVerified),
        ("", 6, 0x15, 0x0D, NotVerified),
    ] {
        let script = start()
            .exchange(ASK_CLOCK, clock(before))
            .exchange([2, 9, b'A', 0x05, 0x14, friday, 0x20, 0x03, 0x26, 13], ACK)
            .barrier()
            .exchange(ASK_CLOCK, clock(after));
        let outcome = Rig::new(&PROTOCOL, settings, script)
            .run(Command::SyncClock)
            .await;
        assert_eq!(outcome.result, result, "{before:02X} to {after:02X}");
    }
}
