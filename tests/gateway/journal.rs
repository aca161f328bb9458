//! The journal of commands.

use std::fs;

use serde_json::{Value, json};

use crate::support::{Command, DOMINO, Face, Gateway, Outcome, Plant, Setup, State, map};

/// The lines of one of the journal's files, once the gateway has ended.
fn lines(gateway: &Gateway, name: &str) -> Vec<Value> {
    let text = fs::read_to_string(gateway.folder.path().join("state/journal").join(name)).unwrap();
    text.lines().map(|line| line.parse().unwrap()).collect()
}

fn columns(lines: &[Value], keys: &[&str]) -> Value {
    let row = |line: &Value| keys.iter().map(|key| line[key].clone()).collect::<Value>();
    lines.iter().map(row).collect()
}

#[tokio::test]
async fn commands_of_both_faces_are_there_with_their_results() {
    let mut plant = Plant::start(DOMINO).await;
    plant.done(Face::Modbus, Command::SetText(1, "LOT 7")).await;
    plant.run(Face::OpcUa, Command::SetText(0, "LOT 8")).await;
    plant.plc.write(map::SEQUENCE, &[9, 99]).await;
    plant.plc.outcome(9).await;
    plant.printer.tap.set_unplugged(true);
    plant.wait_for(State::Offline).await;
    plant.run(Face::OpcUa, Command::StopPrinting).await;
    plant.gateway.process.terminate().await;

    let lines = lines(&plant.gateway, "commands.jsonl");
    let expected = json!([
        ["Modbus", "SetText", {"field": 1, "text": "LOT 7"}, "Done"],
        ["OPC UA", "SetText", {"field": 0, "text": "LOT 8"}, "InvalidArgument"],
        ["Modbus", null, {}, "InvalidArgument"],
        ["OPC UA", "StopPrinting", {}, "Offline"],
    ]);
    assert_eq!(
        columns(&lines, &["face", "command", "arguments", "result"]),
        expected
    );
    assert_eq!(lines[2]["message"], "99 is not a command code");
    for line in &lines {
        assert_eq!(
            (&line["format"], &line["printer"]),
            (&json!(1), &json!("line1"))
        );
        assert!(line["client"].as_str().unwrap().contains("127.0.0.1"));
        let time: jiff::Timestamp = line["time"].as_str().unwrap().parse().unwrap();
        assert!(time <= jiff::Timestamp::now());
    }
}

#[tokio::test]
async fn a_burst_just_before_sigterm_is_there_whole() {
    let mut plant = Plant::start(DOMINO).await;
    let texts: Vec<_> = (0..200).map(|it| format!("LOT {it}")).collect();
    let writes = texts.iter().map(|it| {
        (
            "line1.Text.Field1",
            opcua::types::DataValue::value_only(it.as_str()),
        )
    });
    plant.hmi.write_all(writes.collect()).await;
    assert_eq!(plant.gateway.process.terminate().await, Some(0));
    let lines = lines(&plant.gateway, "commands.jsonl");
    let written = lines
        .iter()
        .map(|it| it["arguments"]["text"].as_str().unwrap());
    assert_eq!(written.collect::<Vec<_>>(), texts);
}

#[tokio::test]
async fn clients_without_rights_are_journalled_each_time_and_logged_once() {
    let printer = DOMINO.start().await;
    let setup = Setup::new().modbus("").printer(&printer, "");
    let setup = setup.opcua("allow_unencrypted = true\nanonymous = 'read'");
    let mut gateway = setup.start().await;
    let (mut plc, hmi) = (gateway.plc(1).await, gateway.hmi().await);
    for _ in 0..20 {
        assert!(plc.try_write(map::SEQUENCE, &[0]).await.is_err());
        assert!(hmi.call("line1", "StopPrinting", vec![]).await.is_bad());
    }
    gateway.process.terminate().await;
    let pair = [json!(["Modbus", "Denied"]), json!(["OPC UA", "Denied"])];
    let expected: Value = pair.into_iter().cycle().take(40).collect();
    assert_eq!(
        columns(&lines(&gateway, "denied.jsonl"), &["face", "result"]),
        expected
    );
    for words in ["refused a write from", "StopPrinting refused to"] {
        assert_eq!(gateway.process.count_in_log(words), 1, "{words}");
    }
}

#[tokio::test]
async fn a_command_that_is_given_up_while_it_waits_is_there_as_cancelled() {
    let mut plant = Plant::start(DOMINO).await;
    plant.printer.tap.hold_answers_from(DOMINO.status_request);
    plant.printer.tap.holding().await;
    plant.plc.send(1, Command::ResetCounter).await;
    plant.plc.arm().await;
    plant.printer.tap.release();
    assert_eq!(plant.plc.run(Command::StopPrinting).await, Outcome::Done);
    plant.gateway.process.terminate().await;
    let expected = json!([["ResetCounter", "Cancelled"], ["StopPrinting", "Done"]]);
    let lines = lines(&plant.gateway, "commands.jsonl");
    assert_eq!(columns(&lines, &["command", "result"]), expected);
}
