//! Split, joined, late, foreign, echoed and garbled answers.

use std::time::Duration;

use markbridge_core::testing::TIMEOUT;
use markbridge_core::{Bad, Error, ResultCode, State};

use super::*;

const LATE: Duration = TIMEOUT.saturating_add(Duration::from_millis(200));

fn idle() -> Script {
    Script::new().status("00", EV_2, "0", "00")
}

#[tokio::test(start_paused = true)]
async fn an_answer_is_found_however_it_arrives() {
    let answer = frame("r32");
    let split = answer
        .bytes()
        .fold(Script::new().expect(query("r")), |script, byte| {
            script.reply_after(Duration::from_millis(1), [byte])
        });
    let before = [
        query("r"),
        frame_of("02", "r01"),
        frame_of("10", "\x152"),
        frame("G\x152"),
        frame(ACK),
        "noise\x04\x1B\x0201r0".into(),
    ];
    let joined = before.map(|bytes| Script::new().exchange(query("r"), bytes + &answer));
    for script in joined.into_iter().chain([split]) {
        let mut rig = rig(script);
        rig.query("ink").await.unwrap();
        assert_eq!(rig.status().ink_percent, Ok(50));
    }
}

#[tokio::test(start_paused = true)]
async fn garbled_values_are_bad() {
    for values in ["", "3", "3A", "323", "??"] {
        let mut rig = rig(Script::new().answers("r", values));
        assert!(matches!(rig.query("ink").await, Err(Error::Garbled(_))));
        assert_eq!(rig.status().ink_percent, Err(Bad::NoAnswer));
    }
}

#[tokio::test(start_paused = true)]
async fn ack_and_nak_count_with_and_without_the_letter() {
    for letter in ["", "8"] {
        let script = Script::new()
            .answers("8", "00")
            .exchange(frame("801"), frame(&format!("{letter}\x158")))
            .answers("U", "0")
            .exchange(frame("801"), frame(&format!("{letter}{ACK}")));
        assert!(
            rig(script.ready())
                .run(Command::StartPrinting)
                .await
                .is_done()
        );
    }
}

#[tokio::test(start_paused = true)]
async fn a_verdict_does_not_count_while_another_has_begun() {
    let trigger = |copy: String, truth: String| {
        let heard = format!("{copy}{}", &truth[..3]);
        Script::new().ready().exchange(query("6"), heard)
    };
    for script in [
        trigger(frame(ACK), nak(3)).answers("/", "00000000000001\r"),
        trigger(nak(3), frame(ACK)),
    ] {
        let outcome = rig(script).run(Command::TriggerPrint).await;
        assert_eq!(outcome.result, ResultCode::OutcomeUnknown);
    }
}

#[tokio::test(start_paused = true)]
async fn the_echo_of_a_download_is_not_its_read_back() {
    let script = Script::new()
        .answers("8", "00")
        .expect(frame("801"))
        .reply_after(LATE, frame("801") + &frame(ACK))
        .answers("#", EV_2)
        .answers("8", "00")
        .status("00", EV_2, "0", "00")
        .exchange(frame("801"), frame("801") + &nak(1))
        .answers("U", "0");
    let mut rig = rig(script);
    assert_eq!(
        rig.run(Command::StartPrinting).await.result,
        ResultCode::Rejected
    );
    assert_eq!(rig.status().print_enabled, Ok(false));
}

#[tokio::test(start_paused = true)]
async fn a_late_answer_is_not_taken_for_the_next_even_after_being_offline() {
    let script = Script::new()
        .expect(query("r"))
        .reply_after(LATE, frame("r32"))
        .answers("#", EV_2)
        .answers("r", "31");
    let mut rig = rig(script);
    rig.query("ink").await.unwrap_err();
    rig.coder.reset();
    rig.query("ink").await.unwrap();
    assert_eq!(rig.status().ink_percent, Ok(49));
}

#[tokio::test(start_paused = true)]
async fn a_late_ack_does_not_confirm_the_next_command() {
    let script = idle()
        .expect(query("6"))
        .reply_after(LATE, frame(ACK))
        .answers("#", EV_2)
        .status("00", EV_2, "0", "00")
        .expect(query("6"));
    let mut rig = rig(script);
    for _ in 0..2 {
        let outcome = rig.run(Command::TriggerPrint).await;
        assert_eq!(outcome.result, ResultCode::OutcomeUnknown);
    }
}

#[tokio::test(start_paused = true)]
async fn a_busy_refusal_that_an_ack_follows_is_not_repeated() {
    let script = idle().exchange(query("6"), nak(8) + &frame(ACK));
    let outcome = rig(script).run(Command::TriggerPrint).await;
    assert_eq!(outcome.result, ResultCode::OutcomeUnknown);
}

#[tokio::test(start_paused = true)]
async fn a_late_answer_in_another_stations_turn_counts_for_neither() {
    let script = Script::new()
        .expect(query("r"))
        .reply_after(LATE, frame("r32"))
        .exchange(frame_of("02", "r\x01"), frame_of("02", "r07"))
        .answers("#", EV_2)
        .answers("r", "31");
    let mut first = rig(script);
    let mut second = Rig::new(&PROTOCOL, "address = 2", Script::new()).coder;
    let ink = second
        .queries()
        .iter()
        .position(|query| query.name == "ink");
    first.query("ink").await.unwrap_err();
    second.query(ink.unwrap(), &mut first.wire).await.unwrap();
    first.query("ink").await.unwrap();
    assert_eq!(second.status().ink_percent, Ok(7));
    assert_eq!(first.status().ink_percent, Ok(49));
}

#[tokio::test(start_paused = true)]
async fn a_long_absence_ends_with_two_barriers() {
    let unanswered = ["8", "#", "U", "R", "r", "r", "r"];
    let script = unanswered
        .map(query)
        .iter()
        .fold(Script::new(), Script::expect);
    let mut rig = rig(script.answers("r", "32").answers("#", EV_2).ready());
    for _ in unanswered {
        assert!(matches!(rig.query("status").await, Err(Error::Timeout)));
    }
    rig.query("status").await.unwrap();
    assert_eq!(rig.status().state, State::Ready);
}

#[tokio::test(start_paused = true)]
async fn a_station_that_comes_back_busy_is_online_but_not_ready() {
    let script = Script::new()
        .expect(query("8"))
        .refuses("#\x01", 8, 1)
        .refuses("U\x01", 8, 1)
        .refuses("#\x01", 8, 1);
    let mut rig = rig(script);
    rig.query("status").await.unwrap_err();
    rig.query("status").await.unwrap();
    assert_eq!(rig.status().state, State::Idle);
}
