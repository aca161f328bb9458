//! Each command, its read-back and its refusals.

use std::time::Duration;

use markbridge_core::settings::Settings;
use markbridge_core::testing::{Rig, Script};
use markbridge_core::{Bad, Command, ResultCode, State};
use markbridge_domino::PROTOCOL;

use crate::{ACK, Codenet, frame, named, rig, run, text};

#[tokio::test(start_paused = true)]
async fn unfit_arguments_send_nothing() {
    for (command, cause) in [
        (text("?"), "query"),
        (text("A\x04"), "control"),
        (text("A\x1Bn1A"), "control"),
        (text("\x03"), "control"),
        (text("A\r\nB"), "control"),
        (text("é"), "ASCII"),
        (text(&"A".repeat(1025)), "takes 1024"),
        (named("?"), "query"),
        (named(""), "empty"),
        (named("A\x04"), "control"),
        (named(&"A".repeat(51)), "takes 50"),
        (Command::SelectJob(0), "1 to 999"),
        (Command::SelectJob(1000), "1 to 999"),
    ] {
        let outcome = run(Script::new(), command).await;
        assert_eq!(outcome.result, ResultCode::InvalidArgument);
        assert!(outcome.message.contains(cause), "{}", outcome.message);
    }
}

#[tokio::test(start_paused = true)]
async fn text_replaces_the_queue_whichever_form_the_ack_has() {
    for ack in [ACK, "\x06\0\0\0", "\x06000"] {
        let script = Script::new().barrier().order("OE00000", ack);
        let mut rig = rig(script.order("OE0006LOT 7?", ack));
        assert!(rig.run(text("LOT 7?")).await.is_done());
        assert_eq!(rig.status().text(1), Ok("LOT 7?"));
    }
}

#[tokio::test(start_paused = true)]
async fn settings_choose_the_queue_and_the_code_page() {
    let script = Script::new().barrier().acks("OE00001");
    let script = script.exchange(b"\x1BOE0001\xE9\x04", ACK).barrier();
    let settings = "data_queue = 'serial'\ncode_page = 'iso-8859-1'";
    let mut rig = Rig::new(&PROTOCOL, settings, script);
    assert!(rig.run(text("é")).await.is_done());
}

#[tokio::test(start_paused = true)]
async fn a_serial_link_clears_the_serial_queue() {
    let protocol = markbridge_core::Protocol {
        driver: |settings: &mut Settings<'_>| {
            let driver = (PROTOCOL.driver)(settings);
            settings.text("serial");
            driver
        },
        ..PROTOCOL
    };
    let script = Script::new().barrier().acks("OE00001").acks("OE0001A");
    let mut rig = Rig::new(&protocol, "serial = 'line'", script);
    assert!(rig.run(text("A")).await.is_done());
}

#[tokio::test(start_paused = true)]
async fn a_refused_record_leaves_no_text_on_show() {
    let script = Script::new().barrier().acks("OE00000").acks("OE0001A");
    let mut rig = rig(script.acks("OE00000").order("OE0001B", "\x15000"));
    assert!(rig.run(text("A")).await.is_done());
    let outcome = rig.run(text("B")).await;
    assert_eq!(outcome.result, ResultCode::Rejected);
    assert!(outcome.message.contains("queue is full"));
    assert_eq!(rig.status().text(1), Err(Bad::Waiting));
}

#[tokio::test(start_paused = true)]
async fn a_refusal_keeps_its_code() {
    let script = Script::new().barrier().order("P1009", "\x15017");
    let outcome = run(script, Command::SelectJob(9)).await;
    assert_eq!(outcome.result, ResultCode::Rejected);
    assert_eq!(outcome.vendor_code, 17);
    assert!(outcome.message.contains("no job with that number"));
}

#[tokio::test(start_paused = true)]
async fn a_job_may_take_its_time_to_load() {
    let script = Script::new().barrier().expect(frame("P1002"));
    let script = script.reply_after(Duration::from_secs(2), ACK).barrier();
    let script = script.answers("ON1?", "ON103001").ready();
    let mut rig = rig(script.answers("ON1?", "ON103002").ready());
    assert!(rig.run(Command::SelectJob(2)).await.is_done());
    assert_eq!(rig.status().job_number(), Ok(Some(2)));
}

#[tokio::test(start_paused = true)]
async fn an_acknowledged_command_without_effect_is_not_verified() {
    let script = Script::new().barrier().acks("Q1N");
    let script = script.ready().ready().ready().ready();
    let outcome = run(script, Command::StopPrinting).await;
    assert_eq!(outcome.result, ResultCode::NotVerified);
}

#[tokio::test(start_paused = true)]
async fn a_switch_is_in_doubt_only_if_its_order_went_out() {
    let mut rig = rig(Script::new().ready().expect(frame("Q1N")));
    rig.query("status").await.unwrap();
    let outcome = rig.run(Command::StopPrinting).await;
    assert_eq!(outcome.result, ResultCode::OutcomeUnknown);
    assert_eq!(rig.status().print_enabled, Err(Bad::Waiting));

    let script = Script::new().ready().expect(frame("T1?"));
    let mut rig = crate::rig(script.expect(frame("A?")));
    rig.query("status").await.unwrap();
    rig.query("count").await.unwrap_err();
    let outcome = rig.run(Command::StopPrinting).await;
    assert_eq!(outcome.result, ResultCode::Offline);
    assert_eq!(rig.status().print_enabled, Ok(true));
}

#[tokio::test(start_paused = true)]
async fn a_refused_read_back_is_not_a_refused_command() {
    let script = Script::new().barrier().acks("P1002").refuses("ON1?", "051");
    let mut rig = rig(script);
    let outcome = rig.run(Command::SelectJob(2)).await;
    assert_eq!(outcome.result, ResultCode::NotVerified);
}

#[tokio::test(start_paused = true)]
async fn a_reset_allows_for_products_that_pass() {
    for (before, after, result) in [
        (500, &[0][..], ResultCode::Done),
        (500, &[3], ResultCode::Done),
        (0, &[2], ResultCode::Done),
        (1, &[1], ResultCode::Done),
        (500, &[500, 501, 502, 503], ResultCode::NotVerified),
        (5, &[5; 4], ResultCode::NotVerified),
    ] {
        let count = |script: Script, count: &u64| script.answers("T1?", &format!("T1{count:010}"));
        let script = count(Script::new(), &before).acks("T10");
        let mut rig = rig(after.iter().fold(script, count));
        assert_eq!(rig.run(Command::ResetCounter).await.result, result);
        assert_eq!(rig.status().product_count.ok().as_ref(), after.last());
    }
}

#[tokio::test(start_paused = true)]
async fn the_clock_may_move_on_before_it_is_read_back() {
    for (millis, shown, result) in [
        (0, "C2026032000140509", ResultCode::Done),
        (0, "C2026032000140510", ResultCode::Done),
        (900, "C2026032000140511", ResultCode::Done),
        (0, "C2026032000140609", ResultCode::NotVerified),
        (0, "C2026031900140509", ResultCode::NotVerified),
    ] {
        let script = Script::new().barrier().acks("C2026032000140509");
        let delay = Duration::from_millis(millis);
        let script = script.expect(frame("C?")).reply_after(delay, frame(shown));
        assert_eq!(run(script, Command::SyncClock).await.result, result);
    }
}

#[tokio::test(start_paused = true)]
async fn a_gateway_that_has_lost_its_time_does_not_pass_that_on() {
    let mut rig = rig(Script::new().barrier());
    rig.coder = rig
        .coder
        .with_clock(|| jiff::civil::date(1970, 1, 1).into());
    let outcome = rig.run(Command::SyncClock).await;
    assert_eq!(outcome.result, ResultCode::InvalidArgument);
}

#[tokio::test(start_paused = true)]
async fn starting_the_jet_is_done_once_it_has_begun() {
    let script = Script::new().barrier().acks("OS1").answers("OS?", "OS1");
    let mut rig = rig(script.answers("O1?", "O100210").answers("Q1?", "Q1Y"));
    assert!(rig.run(Command::StartJet).await.is_done());
    assert_eq!(rig.status().state, State::Starting);
    assert_eq!(rig.status().jet_on, Ok(true));
}

#[tokio::test(start_paused = true)]
async fn only_a_ready_printer_is_triggered() {
    let script = Script::new().ready().acks("N1").answers("T1?", "T1000008");
    let mut rig = rig(script.answers("O1?", "O100900").answers("Q1?", "Q1Y"));
    assert!(rig.run(Command::TriggerPrint).await.is_done());
    assert_eq!(rig.status().product_count, Ok(8));
    let outcome = rig.run(Command::TriggerPrint).await;
    assert_eq!(outcome.result, ResultCode::Rejected);
}
