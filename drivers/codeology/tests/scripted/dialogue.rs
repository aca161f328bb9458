//! Polling, with answers that are split, joined, late, lost or garbled.

use std::time::Duration;

use markbridge_core::testing::TIMEOUT;
use markbridge_core::{Bad, Error, State};

use super::*;

const LATE: Duration = TIMEOUT.saturating_add(Duration::from_millis(100));

#[tokio::test(start_paused = true)]
async fn a_printer_that_answers_is_ready() {
    let script = start().selected(1).counts(12, 3456);
    let script = script.holds(&dump(AWKWARD, 40, &["LOT 7", "\x01"]));
    let mut rig = rig(script.exchange(b"\x02\x03v\r", "\x06V2.1 \r"));
    for query in ["status", "counts", "text", "version"] {
        rig.query(query).await.unwrap();
    }
    let status = rig.status();
    assert_eq!(
        (status.state, status.print_enabled),
        (State::Ready, Ok(true))
    );
    assert_eq!(status.job_number(), Ok(Some(1)));
    assert_eq!(status.job_name(), Err(Bad::Unsupported));
    assert_eq!(
        (status.product_count, status.total_count),
        (Ok(12), Ok(3456))
    );
    assert_eq!(status.text(1), Ok("LOT 7"));
    assert_eq!(status.text(2), Err(Bad::Unavailable));
    assert_eq!(status.software_revision.as_deref(), Ok("V2.1"));
}

#[tokio::test(start_paused = true)]
async fn a_dump_is_read_by_length_however_it_is_split() {
    for length in [6, 10, 13, 21, 255] {
        let mut script = start().selected(1).expect(ASK_MESSAGE_1);
        for byte in dump(AWKWARD, length, &["", "", "", "", "", "LAST"]) {
            script = script.reply([byte]);
        }
        let mut rig = rig(script);
        rig.query("text").await.unwrap();
        assert_eq!(rig.status().text(6), Ok("LAST"));
    }
}

#[tokio::test(start_paused = true)]
async fn a_dump_without_its_number_is_a_setting() {
    let mut bare = dump(AWKWARD, 40, &["LOT 7"]);
    bare.remove(1);
    let mut rig = Rig::new(&PROTOCOL, "dump_has_number = false", start().holds(&bare));
    rig.query("text").await.unwrap();
    assert_eq!(rig.status().text(1), Ok("LOT 7"));
}

#[tokio::test(start_paused = true)]
async fn a_lost_or_garbled_answer_is_asked_for_again() {
    let garbled = [
        "\x15\x15\x15",
        "\x060000000X,00000001\r",
        "\x060000001,00000001\r",
        "\x06000",
    ];
    for answer in garbled.map(Some).into_iter().chain([None]) {
        let script = start().expect(ASK_COUNTS);
        let script = answer.into_iter().fold(script, Script::reply);
        let mut rig = rig(script.selected(1).counts(7, 8));
        rig.query("counts").await.unwrap();
        assert_eq!(rig.status().product_count, Ok(7), "{answer:?}");
    }
}

#[tokio::test(start_paused = true)]
async fn another_messages_dump_is_not_shown() {
    let mut other = dump(AWKWARD, 40, &["OTHER"]);
    other[1] = 2;
    let script = start().holds(&other).barrier();
    let mut rig = rig(script.exchange(ASK_MESSAGE_1, dump(AWKWARD, 40, &["OWN"])));
    rig.query("text").await.unwrap();
    assert_eq!(rig.status().text(1), Ok("OWN"));
}

#[tokio::test(start_paused = true)]
async fn a_late_dump_joined_to_the_next_answer_is_skipped() {
    let late = dump(AWKWARD, 40, &["OLD\0\x06002\r"]);
    let script = start()
        .selected(1)
        .expect(ASK_MESSAGE_1)
        .exchange(ASK_COUNTS, [&late[..], b"\x0600000001,00000001\r"].concat())
        .exchange(ASK_MESSAGE_1, dump(AWKWARD, 40, &["NEW"]));
    let mut rig = rig(script);
    rig.query("text").await.unwrap();
    assert_eq!(rig.status().text(1), Ok("NEW"));
}

#[tokio::test(start_paused = true)]
async fn a_late_ack_does_not_start_the_read_back() {
    let script = start()
        .counts(50, 50)
        .expect(b"\x02\x03C\r")
        .reply_after(LATE, ACK);
    assert!(
        run(script.surely_counts(0, 50), Command::ResetCounter)
            .await
            .is_done()
    );
}

#[tokio::test(start_paused = true)]
async fn answers_that_pile_up_are_never_taken_for_newer_ones() {
    let (old, pause) = ("\x06001\r", Duration::from_millis(10));
    let script = start()
        .expect(ASK_SELECTION)
        .expect(ASK_COUNTS)
        .expect(ASK_COUNTS)
        .reply(old)
        .reply_after(pause, "\x0600000001,00000001\r")
        .reply_after(pause, "\x0600000001,00000001\r")
        // The first `s` is settled by now, so this one proves that the second `c` is too.
        .selected(1)
        .selected(2);
    let mut rig = rig(script);
    for _ in 0..2 {
        assert!(matches!(rig.query("status").await, Err(Error::Timeout)));
    }
    rig.query("status").await.unwrap();
    assert_eq!(rig.status().job_number(), Ok(Some(2)));
}

#[tokio::test(start_paused = true)]
async fn a_missed_status_leaves_the_tags_alone() {
    let script = start().selected(1).expect(ASK_SELECTION);
    let mut rig = Rig::new(&PROTOCOL, "tolerated_silence_ms = 8000", script);
    rig.query("status").await.unwrap();
    let before = rig.status().clone();
    assert!(matches!(rig.query("status").await, Err(Error::Timeout)));
    assert_eq!(*rig.status(), before);
    assert_eq!(
        rig.coder.driver().tolerated_silence(),
        Duration::from_secs(8)
    );
}

#[tokio::test(start_paused = true)]
async fn a_printer_that_refuses_everything_is_not_ready() {
    let script = Script::new()
        .exchange(ASK_COUNTS, NAK)
        .exchange(ASK_SELECTION, NAK);
    let mut rig = Rig::new(
        &PROTOCOL,
        "attempts = 1",
        script.selected(1).barrier().selected(1),
    );
    rig.query("status").await.unwrap_err();
    assert_eq!(rig.status().state, State::Fault);
    // Either refusal may have been a stray one, so both barriers are still owed.
    rig.query("status").await.unwrap();
    assert_eq!(rig.status().state, State::Ready);
    assert_eq!(rig.status().alarms, Err(Bad::Unsupported));
}
