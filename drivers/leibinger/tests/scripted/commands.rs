//! Printing, the jet, alarms and the counter.

use markbridge_core::{Command::*, State};

use super::*;

const INITIALISING: &str = "^0=RS0\t2\t0\t0\t0\t0\r";
const OPENING: &str = "^0=RS1\t4\t0\t0\t0\t0\r";
const CLOSING: &str = "^0=RS3\t4\t0\t0\t0\t0\r";
const ERROR_77: &str = "^0=RS2\t5\t77\t0\t0\t0\r";
const ERROR_78: &str = "^0=RS2\t5\t78\t0\t0\t0\r";

#[tokio::test(start_paused = true)]
async fn an_order_is_sent_once_and_done_when_the_status_shows_it() {
    for (command, before, order, after, state) in [
        (StartPrinting, IDLE, "^0!GO\r", PRINTING, State::Ready),
        (StartJet, CLOSED, "^0!NO\r", OPENING, State::Starting),
        (StartJet, STANDBY, "^0!PO\r", INITIALISING, State::Starting),
        (StopJet, PRINTING, "^0!NC\r", CLOSING, State::Stopping),
        (AcknowledgeAlarms, ERROR_77, "^0!EQ\r", IDLE, State::Idle),
        (
            AcknowledgeAlarms,
            ERROR_77,
            "^0!EQ\r",
            ERROR_78,
            State::Fault,
        ),
    ] {
        let sent = || Script::new().status(before).order(order, before);
        let mut slow = rig(sent().status(before).repeat(2, RS, after));
        assert_done(slow.run(command.clone()).await);
        assert_eq!(slow.status().state, state);

        let outcome = rig(sent().repeat(REREADS, RS, before)).run(command).await;
        assert_ends(&outcome, ResultCode::NotVerified, "nothing changed");
    }
}

/// The one status that shows the effect may be an old one, or corrupted. It may also be true, so a
/// new error is no refusal.
#[tokio::test(start_paused = true)]
async fn an_effect_that_shows_only_once_is_not_verified() {
    for (command, before, order, once, after) in [
        (AcknowledgeAlarms, ERROR_77, "^0!EQ\r", PRINTING, ERROR_77),
        (StartPrinting, IDLE, "^0!GO\r", PRINTING, ERROR_77),
        (StartJet, CLOSED, "^0!NO\r", OPENING, CLOSED),
        (StopJet, PRINTING, "^0!NC\r", CLOSING, PRINTING),
    ] {
        let sent = |answer| Script::new().status(before).order(order, answer);
        for script in [
            sent(once).repeat(1 + REREADS, RS, after),
            sent(before).status(once).repeat(REREADS, RS, after),
        ] {
            let outcome = rig(script).run(command.clone()).await;
            assert_ends(&outcome, ResultCode::NotVerified, "did not last");
        }
    }
}

#[tokio::test(start_paused = true)]
async fn a_stop_goes_out_before_anything_is_asked() {
    for answer in [IDLE, STANDBY] {
        let mut rig = rig(Script::new().order("^0!ST\r", answer).status(answer));
        assert_done(rig.run(StopPrinting).await);
        assert_eq!(rig.status().print_enabled, Ok(false));
    }
}

#[tokio::test(start_paused = true)]
async fn what_is_already_so_is_done_without_an_order() {
    for (command, status) in [
        (StartPrinting, PRINTING),
        (StartJet, OPENING),
        (StopJet, CLOSED),
        (StopJet, STANDBY),
    ] {
        assert_done(rig(Script::new().status(status)).run(command).await);
    }
}

#[tokio::test(start_paused = true)]
async fn what_the_printer_would_ignore_is_refused_unsent() {
    for (command, status, cause) in [
        (set_text("A"), STANDBY, "standby"),
        (select("A"), STANDBY, "standby"),
        (ResetCounter, STANDBY, "standby"),
        (SyncClock, STANDBY, "standby"),
        (AcknowledgeAlarms, STANDBY, "standby"),
        (StartPrinting, STANDBY, "standby"),
        (StartPrinting, CLOSED, "jet is not ready"),
        (StartJet, INITIALISING, "initialising"),
        (StopJet, INITIALISING, "initialising"),
    ] {
        let outcome = rig(Script::new().status(status)).run(command).await;
        assert_ends(&outcome, ResultCode::Rejected, cause);
    }
}

#[tokio::test(start_paused = true)]
async fn a_new_error_after_an_order_without_effect_is_a_refusal() {
    let script = Script::new().status(IDLE).order("^0!GO\r", ERROR_77);
    let outcome = rig(script.repeat(REREADS, RS, ERROR_77))
        .run(StartPrinting)
        .await;
    assert_ends(&outcome, ResultCode::Rejected, "error 77");
    assert_eq!(outcome.vendor_code, 77);
}

#[tokio::test(start_paused = true)]
async fn the_protocol_cannot_trigger_a_print() {
    let outcome = rig(Script::new()).run(TriggerPrint).await;
    assert_ends(&outcome, ResultCode::Unsupported, "TriggerPrint");
}

fn reset_from(before: &str) -> Script {
    let echo_and_status = format!("^0=CC0\r{PRINTING}");
    printing()
        .exchange(CC, before)
        .order("^0=CC0\r", &echo_and_status)
}

#[tokio::test(start_paused = true)]
async fn a_reset_is_verified_while_products_pass() {
    for (before, after, count) in [
        ("^0=CC133\t500\t900\r", "^0=CC0\t500\t900\r", 0),
        ("^0=CC133\t500\t900\r", "^0=CC2\t500\t903\r", 2),
        ("^0=CC1\t0\t900\r", "^0=CC3\t0\t903\r", 3),
        ("^0=CC0\t0\r", "^0=CC1\t0\r", 1),
    ] {
        let mut rig = rig(reset_from(before).repeat(2, CC, after));
        assert_done(rig.run(ResetCounter).await);
        assert_eq!(rig.status().product_count, Ok(count));
    }
}

#[tokio::test(start_paused = true)]
async fn a_count_that_is_misread_once_does_not_verify_a_reset() {
    let count = "^0=CC133\t0\t900\r";
    let script = reset_from(count).exchange(CC, "^0=CC13\t0\t900\r");
    let mut rig = rig(script.repeat(1 + REREADS, CC, count));
    let outcome = rig.run(ResetCounter).await;
    assert_ends(&outcome, ResultCode::NotVerified, "still 133");
}

#[tokio::test(start_paused = true)]
async fn a_reset_that_fails_or_changes_the_stop_after_count_is_not_verified() {
    for (reads, after, cause) in [
        (1 + REREADS, "^0=CC4\t500\t903\r", "still 4"),
        (2, "^0=CC0\t0\t900\r", "from 500 to 0"),
    ] {
        let script = reset_from("^0=CC1\t500\t900\r").repeat(reads, CC, after);
        assert_ends(
            &rig(script).run(ResetCounter).await,
            ResultCode::NotVerified,
            cause,
        );
    }
}
