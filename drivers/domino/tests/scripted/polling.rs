//! What the printer's answers mean.

use markbridge_core::testing::Script;
use markbridge_core::{Alarm, Bad, Command, ResultCode, Severity, State, Status};

use crate::{Codenet, named, rig, text};

async fn after(query: &str, script: Script) -> Status {
    let mut rig = rig(script);
    rig.query(query).await.expect("a usable answer");
    rig.status().clone()
}

#[tokio::test(start_paused = true)]
async fn the_state_follows_the_panel_and_the_head() {
    for (panel, head, state) in [
        ("O100101", "Q1N", State::Idle),
        ("O107300", "Q1N", State::Idle),
        ("O100102", "Q1Y", State::Ready),
        ("O100210", "Q1Y", State::Starting),
        ("O100310", "Q1Y", State::Stopping),
        ("O100900", "Q1Y", State::Stopped),
        ("O101100", "Q1Y", State::Fault),
        ("O104104", "Q1Y", State::Fault),
        ("O100140", "Q1Y", State::Fault),
    ] {
        let script = Script::new().answers("O1?", panel).answers("Q1?", head);
        assert_eq!(after("status", script).await.state, state, "{panel}");
    }
}

#[tokio::test(start_paused = true)]
async fn a_warning_that_hides_the_state_is_ready_only_with_the_jet_running() {
    let amber = |jet| {
        let script = Script::new().answers("O1?", "O103602");
        script.answers("OS?", jet).answers("Q1?", "Q1Y")
    };
    for (script, state) in [
        (amber("OS0"), State::Stopped),
        (amber("OS1").answers("1C?", "1C10011619"), State::Starting),
        (amber("OS1").answers("1C?", "1C10711619"), State::Ready),
    ] {
        assert_eq!(after("status", script).await.state, state);
    }
}

#[tokio::test(start_paused = true)]
async fn an_old_printer_is_asked_for_extended_commands_only_until_it_refuses() {
    let script = Script::new().refuses("O1?", "003");
    let script = script.answers("1C?", "1C00011619").answers("Q1?", "Q1Y");
    let script = script.answers("1C?", "1C22611620").answers("Q1?", "Q1Y");
    let mut rig = rig(script.answers("T1?", "T1000042").ready());
    for state in [State::Ready, State::Fault] {
        rig.query("status").await.unwrap();
        assert_eq!(rig.status().state, state);
    }
    rig.query("count").await.unwrap();
    assert_eq!(rig.status().product_count, Ok(42));
    for command in [named("A"), text("A"), Command::StartJet, Command::StopJet] {
        assert_eq!(rig.run(command).await.result, ResultCode::Unsupported);
    }

    // Another printer may have taken its place.
    rig.coder.reset();
    rig.query("status").await.unwrap();
    assert!(rig.coder.check(&Command::StartJet).is_ok());
}

#[tokio::test(start_paused = true)]
async fn an_alert_in_both_tables_is_one_alarm_as_grave_as_the_lamp() {
    let script = Script::new().answers("O1?", "O104202");
    let script = script.refuses("O2?", "003").answers("1C?", "1C20511619");
    let status = after("alarms", script).await;
    let alarm = Alarm::new(42, Severity::Warning, "Make-up low");
    assert_eq!(status.alarms, Ok(vec![alarm]));
    assert_eq!(status.solvent_low, Ok(true));
    assert_eq!(status.ink_low, Err(Bad::Unavailable), "it may be hidden");
}

#[tokio::test(start_paused = true)]
async fn an_undefined_alert_is_no_second_alarm_if_the_panel_names_it() {
    for (panel, list, codes) in [
        ("O105102", "O2019991", &[51][..]),
        ("O105102", "O20299919991", &[51, 999]),
        ("O103602", "O20210719991", &[36, 999]),
        ("O100102", "O2019991", &[999]),
    ] {
        let script = Script::new().answers("O1?", panel).answers("O2?", list);
        let alarms = after("alarms", script).await.alarms.unwrap();
        assert_eq!(Vec::from_iter(alarms.iter().map(|it| it.code)), codes);
    }
}

#[tokio::test(start_paused = true)]
async fn a_list_of_alerts_tells_all_that_is_wrong() {
    let script = Script::new().answers("O1?", "O101104");
    let status = after("alarms", script.answers("O2?", "O20210712260")).await;
    let alarms = vec![
        Alarm::new(107, Severity::Warning, "Ink low"),
        Alarm::new(226, Severity::Fault, "High voltage tripped"),
    ];
    assert_eq!(status.alarms, Ok(alarms));
    assert_eq!((status.ink_low, status.solvent_low), (Ok(true), Ok(false)));
}

#[tokio::test(start_paused = true)]
async fn a_lamp_or_an_unknown_code_is_still_an_alarm() {
    for (panel, code, severity, text) in [
        ("O101104", 11, Severity::Fault, "Fault"),
        ("O100102", 1, Severity::Warning, "Warning"),
        ("O120004", 200, Severity::Fault, "Alert 200"),
    ] {
        let script = Script::new().answers("O1?", panel).answers("O2?", "O200");
        let alarm = Alarm::new(code, severity, format!("{text}: see the printer's panel"));
        assert_eq!(after("alarms", script).await.alarms, Ok(vec![alarm]));
    }
}

#[tokio::test(start_paused = true)]
async fn only_a_whole_name_is_shown_and_only_three_digits_are_a_number() {
    let whole = |answer| Script::new().answers("ON1?", answer);
    let slot = |answer| whole("ON1").answers("P1?", answer);
    for (script, number, name) in [
        (whole("ON105BEANS"), None, Ok("BEANS")),
        (whole("ON103007"), Some(7), Ok("007")),
        (whole("ON1040071"), None, Ok("0071")),
        (slot("P1007"), Some(7), Err(Bad::Unavailable)),
        (slot("P1000"), None, Err(Bad::Unavailable)),
        (slot("P1+12"), None, Err(Bad::Unavailable)),
    ] {
        let status = after("job", script).await;
        assert_eq!((status.job_number(), status.job_name()), (Ok(number), name));
    }
}

#[tokio::test(start_paused = true)]
async fn text_is_forgotten_when_only_the_start_of_the_name_shows_a_job_change() {
    let job = |script: Script, slot| script.answers("ON1?", "ON100").answers("P1?", slot);
    let script = job(Script::new(), "P1PEA").acks("OE00000").acks("OE0001A");
    let mut rig = rig(job(job(script, "P1PEA"), "P1BEA"));
    rig.query("job").await.unwrap();
    assert!(rig.run(text("A")).await.is_done());
    for shown in [Ok("A"), Err(Bad::Waiting)] {
        rig.query("job").await.unwrap();
        assert_eq!(rig.status().text(1), shown);
    }
}
