//! The command line.

use std::fs;

use rustix::process::Signal;
use serde_json::{Value, json};
use tempfile::{TempDir, tempdir};
use tokio::io::AsyncWriteExt;
use tokio::net::TcpStream;

use crate::support::{Command, DOMINO, Gateway, Outcome, Plant, Process, Setup, State};
use crate::support::{MODELS, becomes, eventually, good, map};

pub const RUN: &str = "run --config gateway.toml";
pub const CHECK: &str = "check --config gateway.toml";

const FOUR_PROBLEMS: &str = "
    [modbus]
    listen = '127.0.0.1:0'
    allow_write = ['the plc']
    [[printer]]
    name = 'line 1'
    protocol = 'domino'
    unit = 248
    pol_ms = 100
    tcp = 'PRINTER'
";

fn folder_with(configuration: &str) -> TempDir {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("gateway.toml"), configuration).unwrap();
    folder
}

/// The exit code and the log of a command that ends by itself.
pub async fn finish(
    folder: &TempDir,
    arguments: &str,
    environment: &[(&str, &str)],
) -> (i32, String) {
    let mut process = Process::start(folder.path(), arguments, environment);
    (process.exit_code().await.unwrap(), process.log())
}

#[tokio::test]
async fn a_misspelt_time_zone_stops_the_start() {
    let printer = DOMINO.start().await;
    let folder = Setup::new().printer(&printer, "").write();
    let (code, log) = finish(&folder, RUN, &[("TZ", "Europe/Berln")]).await;
    assert_eq!(code, 1);
    assert!(log.contains(r#"TZ is "Europe/Berln", which is no time zone"#));
    assert_eq!(printer.tap.sent(), b"");
}

#[tokio::test]
async fn check_passes_a_good_file_and_touches_nothing() {
    let printer = DOMINO.start().await;
    let folder = Setup::new().printer(&printer, "").write();
    assert_eq!(finish(&folder, CHECK, &[]).await, (0, String::new()));
    assert_eq!(printer.tap.sent(), b"");
    assert!(!folder.path().join("state").exists());
}

#[tokio::test]
async fn check_names_every_problem_by_file_key_and_cause_and_run_refuses_alike() {
    let address = DOMINO.start().await.tap.address.to_string();
    let folder = folder_with(&FOUR_PROBLEMS.replace("PRINTER", &address));
    let (code, log) = finish(&folder, CHECK, &[]).await;
    assert_eq!((code, log.lines().count()), (2, 4), "{log}");
    for (key, cause) in [
        ("modbus.allow_write", "the plc"),
        ("printer[1].name", "line 1"),
        ("printer[1].unit", "247"),
        ("printer[1].pol_ms", "poll_ms"),
    ] {
        let start = format!("gateway.toml: {key}");
        let names_it = |line: &str| line.starts_with(&start) && line.contains(cause);
        assert!(log.lines().any(names_it), "no {key} in {log}");
    }
    assert_eq!(finish(&folder, RUN, &[]).await, (code, log));
}

#[tokio::test]
async fn a_missing_or_broken_file_is_a_configuration_problem() {
    for (folder, cause) in [
        (tempdir().unwrap(), "gateway.toml: cannot be read"),
        (folder_with("[modbus]\nlisten = "), "gateway.toml: line 2"),
    ] {
        for arguments in [CHECK, RUN] {
            let (code, log) = finish(&folder, arguments, &[]).await;
            assert!(code == 2 && log.starts_with(cause), "{code}: {log}");
        }
    }
}

#[tokio::test]
async fn the_environment_overrides_the_file_and_is_blamed_for_its_problems() {
    let printer = DOMINO.start().await;
    let folder = Setup::modbus_only().printer(&printer, "").write();
    let variable = "MARKBRIDGE__MODBUS__WORD_ORDER";
    let (code, log) = finish(&folder, CHECK, &[(variable, "sideways")]).await;
    assert!(code == 2 && log.contains(variable), "{code}: {log}");

    let gateway = Gateway::start(folder, RUN, &[(variable, "low_first")]).await;
    let check = gateway.plc(1).await.read(map::ORDER_CHECK, 2).await;
    assert_eq!(check, [0x5678, 0x1234]);
}

#[tokio::test]
async fn a_second_gateway_cannot_take_the_port() {
    let printer = DOMINO.start().await;
    let setup = || Setup::modbus_only().printer(&printer, "");
    let first = setup().start().await;
    let address = first.modbus_address().to_string();
    let same_port = [("MARKBRIDGE__MODBUS__LISTEN", address.as_str())];
    let (code, log) = finish(&setup().write(), RUN, &same_port).await;
    assert!(code != 0 && log.contains(&address), "{code}: {log}");
    assert!(log.contains("Another program has this port"), "{log}");
}

#[tokio::test]
async fn sigterm_lets_a_running_command_end_and_exits_with_0() {
    let mut plant = Plant::start(DOMINO).await;
    plant.printer.tap.hold_answers_from(DOMINO.one_shot.request);
    plant.plc.send(1, Command::ResetCounter).await;
    plant.printer.tap.holding().await;
    plant.gateway.process.signal(Signal::TERM);
    plant.gateway.process.logged("stopping").await;
    plant.printer.tap.release();
    assert_eq!(plant.gateway.process.exit_code().await, Some(0));

    plant.restart().await;
    assert_eq!(plant.plc.outcome(1).await, Outcome::Done);
}

#[tokio::test]
async fn the_demo_starts_armed_on_loopback_with_every_printer_ready() {
    let arguments = "demo --opcua-port 0 --modbus-port 0 --http-port 0";
    let mut demo = Gateway::start(tempdir().unwrap(), arguments, &[]).await;
    for address in [demo.modbus_address(), demo.opcua_address()] {
        assert!(address.ip().is_loopback());
        eventually(async || demo.process.output().contains(&address.to_string())).await;
    }
    let printers = demo.process.logged("running, with ").await;
    let printers: u8 = printers.trim_end_matches(" printers").parse().unwrap();
    assert_eq!(usize::from(printers), MODELS.len());

    let hmi = demo.hmi().await;
    assert_eq!(hmi.read("line1.Text.Field1").await, good("0001"));
    for (unit, model) in (1..).zip(MODELS) {
        let mut plc = demo.plc(unit).await;
        plc.wait_for(State::Ready).await;
        assert_eq!(plc.run(Command::SelectJob(3)).await, Outcome::Done);
        assert_eq!(hmi.read(&format!("line{unit}.Job.Number")).await, good(3));
        let name = hmi.read(&format!("line{unit}.Job.Name")).await;
        assert_eq!(name, good("CORN"));
        // A station must print a line before it changes again.
        let count = plc.dint(map::PRODUCT_COUNT).await;
        eventually(async || plc.dint(map::PRODUCT_COUNT).await > count).await;
        let lot = model.with_jobs().lot("LOT 42");
        assert_eq!(plc.run(lot).await, Outcome::Done);
    }
    for unit in [1, 3, 4] {
        let name = format!("line{unit}");
        demo.process
            .logged(&format!(r#"{name} now prints ["CORN", "LOT 42"]"#))
            .await;
        let outcome = hmi.run(&name, Command::Changeover(4, false, "7")).await;
        assert_eq!(outcome, Outcome::Done);
        demo.process
            .logged(&format!(r#"{name} now prints ["SOUP LOT 7", "EXP "#))
            .await;
    }
    assert_eq!(demo.process.terminate().await, Some(0));
}

#[tokio::test]
async fn simulate_reports_what_it_obeys_and_prints_as_json_lines() {
    let folder = tempdir().unwrap();
    let arguments = "simulate leibinger --listen 127.0.0.1:0 --line-speed 0";
    let mut simulator = Process::start(folder.path(), arguments, &[]);
    let address = simulator.logged("listens on ").await;
    let mut host = TcpStream::connect(address).await.unwrap();
    host.write_all(b"^0=ETLOT 42\r").await.unwrap();
    becomes(1, async || simulator.output().lines().count()).await;
    simulator.tell("product");
    simulator.logged("done: product").await;
    assert_eq!(simulator.terminate().await, Some(0));

    let output = simulator.output();
    let events = output.lines().map(|it| serde_json::from_str(it).unwrap());
    let expected = [
        json!({"event": "obeyed", "action": "set_text", "detail": "LOT 42"}),
        json!({"event": "printed", "job": "BEANS", "lines": ["BEANS", "LOT 42"]}),
    ];
    assert_eq!(events.collect::<Vec<Value>>(), expected);
}

#[tokio::test]
async fn simulate_names_the_choices_when_one_is_wrong() {
    let folder = tempdir().unwrap();
    for (wrong, choice) in [
        ("zzzzzz", "leibinger"),
        ("domino --variant zzzzzz", "codebox"),
        ("domino --fault zzzzzz", "gutter"),
    ] {
        let arguments = format!("simulate {wrong} --listen 127.0.0.1:0");
        let (code, log) = finish(&folder, &arguments, &[]).await;
        assert!(code != 0 && log.contains(choice), "{code}: {log}");
    }
}
