//! Commands other than text, and their read-backs.

use markbridge_core::{ResultCode, State};

use super::*;

#[tokio::test(start_paused = true)]
async fn starting_keeps_the_other_control_flags() {
    let script = Script::new().answers("8", "<>").acks("84?");
    let mut rig = rig(script.status("4?", EV_2, "0", "00"));
    assert!(rig.run(Command::StartPrinting).await.is_done());
    assert_eq!(rig.status().state, State::Ready);
}

#[tokio::test(start_paused = true)]
async fn an_acknowledged_stop_that_did_nothing_is_not_verified() {
    let mut rig = rig(Script::new().answers("8", "01").acks("800").ready());
    let outcome = rig.run(Command::StopPrinting).await;
    assert_eq!(outcome.result, ResultCode::NotVerified);
}

#[tokio::test(start_paused = true)]
async fn an_unanswered_stop_is_repeated_only_if_it_did_nothing() {
    let lost = || Script::new().answers("8", "01").expect(frame("800"));
    // The read-back has to come twice, as the first may be corrupted.
    let looks = |first| lost().answers("#", EV_2).answers("8", first);
    let obeyed = [looks("00"), looks("01").answers("8", "00")];
    let unheard = [looks("01"), looks("00").answers("8", "01")];
    let repeated = unheard.map(|script| script.ready().acks("800"));
    for script in obeyed.into_iter().chain(repeated) {
        let mut rig = rig(script.status("00", EV_2, "0", "00"));
        assert!(rig.run(Command::StopPrinting).await.is_done());
    }
    let outcome = rig(lost().expect(query("#")))
        .run(Command::StopPrinting)
        .await;
    assert_eq!(outcome.result, ResultCode::OutcomeUnknown);
}

#[tokio::test(start_paused = true)]
async fn a_reset_keeps_the_time_window() {
    for (after, result) in [
        ("06302200000001\r", ResultCode::Done),
        ("06302200004711\r", ResultCode::NotVerified),
        ("00000000000000\r", ResultCode::NotVerified),
    ] {
        let script = Script::new()
            .answers("#", EV_2)
            .answers("/", "063022004711\r")
            .acks("/06302200000000\r")
            .answers("/", after);
        assert_eq!(rig(script).run(Command::ResetCounter).await.result, result);
    }
}

#[tokio::test(start_paused = true)]
async fn a_trigger_is_an_order_although_it_looks_like_a_query() {
    let idle = || Script::new().status("00", EV_2, "0", "00");
    let done = idle().acks("6\x01").answers("/", "00000000000001\r");
    for (script, result, code) in [
        (done, ResultCode::Done, 0),
        (idle().expect(query("6")), ResultCode::OutcomeUnknown, 0),
        (
            Script::new().ready().rejects("6\x01", 3, 1),
            ResultCode::Rejected,
            3,
        ),
        (idle().rejects("6\x01", 8, 7), ResultCode::Rejected, 8),
        (
            Script::new().status("00", EV_2, "2", "00"),
            ResultCode::Rejected,
            0,
        ),
    ] {
        let outcome = rig(script).run(Command::TriggerPrint).await;
        assert_eq!((outcome.result, outcome.vendor_code), (result, code));
    }
}

#[tokio::test(start_paused = true)]
async fn the_clock_is_verified_to_the_minute() {
    for (settings, weekday, shown, result) in [
        ("", "06", "00051406200326", ResultCode::Done),
        (
            "week_starts = 'monday'",
            "05",
            "09051405200326",
            ResultCode::Done,
        ),
        ("", "06", "00041406200326", ResultCode::NotVerified),
        ("", "06", "00061406200326", ResultCode::NotVerified),
    ] {
        let script = Script::new()
            .answers("8", "01")
            .acks(&format!("2090514{weekday}200326\r"))
            .answers("2", shown);
        let mut rig = Rig::new(&PROTOCOL, settings, script);
        assert_eq!(rig.run(Command::SyncClock).await.result, result);
    }
}
