//! `state_dir`: its lock, its formats, and a disk that takes nothing.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::Path;
use std::process::Command as Program;

use crate::cli::RUN;
use crate::support::Command::{Changeover, QueueRecord, ResetCounter, StopPrinting};
use crate::support::{DOMINO, Face, Outcome, Plant, Plc, Process, Setup, State};
use crate::support::{becomes, eventually, map};

#[tokio::test]
async fn a_second_gateway_is_refused_and_the_first_runs_on() {
    let mut plant = Plant::start(DOMINO).await;
    let mut second = Process::start(plant.gateway.folder.path(), RUN, &[]);
    assert_eq!(second.exit_code().await, Some(1));
    assert_eq!(second.count_in_log("another gateway is using state_dir"), 1);
    plant.done(Face::Modbus, ResetCounter).await;
}

#[tokio::test]
async fn each_file_in_a_format_of_ours_starts_with_its_version() {
    let mut plant = Plant::start(DOMINO).await;
    plant.done(Face::Modbus, ResetCounter).await;
    plant.done(Face::Modbus, QueueRecord("CODE")).await;
    plant.gateway.process.terminate().await;
    let state = plant.gateway.folder.path().join("state");
    let names = |folder: &str| {
        let entries = fs::read_dir(state.join(folder)).unwrap();
        let mut names: Vec<_> = entries.map(|it| it.unwrap().file_name()).collect();
        names.sort();
        names
    };
    assert_eq!(names(""), ["journal", "lock", "pki", "printers"]);
    for folder in ["journal", "printers"] {
        assert!(names(folder).len() >= 2);
        for path in names(folder).iter().map(|it| state.join(folder).join(it)) {
            let start = match path.extension().unwrap().to_str().unwrap() {
                "jsonl" => r#"{"format":1,"#.into(),
                // It is only a copy for people, and is never read back.
                "csv" => continue,
                kind => format!("markbridge {kind} 1\n"),
            };
            let text = fs::read_to_string(&path).unwrap();
            assert!(text.starts_with(&start), "{}", path.display());
        }
    }
}

/// Runs `script` in a mount namespace of its own, which ends with it.
fn in_namespace(script: &str) -> Program {
    let mut program = Program::new("unshare");
    let script = format!("mkdir -p state && mount -t tmpfs -o size=256k tmpfs state && {script}");
    program.args(["--user", "--map-root-user", "--mount", "sh", "-c", &script]);
    program.arg(env!("CARGO_BIN_EXE_markbridge"));
    program
}

#[tokio::test]
async fn a_full_disk_refuses_what_needs_it_and_recovers() {
    let printer = DOMINO.start().await;
    let folder = Setup::modbus_only().printer(&printer, "").write();
    let trial = in_namespace("true").current_dir(&folder).output();
    if !trial.is_ok_and(|it| it.status.success()) {
        // Past the test harness, which would hide it.
        let line = b"SKIPPED the full disk: this system does not permit `unshare --user --mount`\n";
        return io::Write::write_all(&mut io::stderr(), line).unwrap();
    }
    let path = std::env::var("PATH").unwrap();
    let gateway = in_namespace(&format!("exec \"$0\" {RUN}"));
    let gateway = Process::of(gateway, folder.path(), &[("PATH", &path)]);
    let address = gateway.logged("Modbus TCP listens on ").await;
    let disk = Path::new("/proc")
        .join(gateway.id().to_string())
        .join("cwd/state");
    let mut plc = Plc::connect_from([127, 0, 0, 1], address.parse().unwrap(), 1).await;
    plc.wait_for(State::Ready).await;

    let mut ballast = File::create(disk.join("ballast")).unwrap();
    let filled = io::copy(&mut io::repeat(0).take(1 << 20), &mut ballast);
    assert_eq!(filled.unwrap_err().kind(), io::ErrorKind::StorageFull);
    plc.arm().await;
    for command in [ResetCounter, QueueRecord("CODE"), Changeover(1, false, "")] {
        assert_eq!(plc.run(command).await, Outcome::StorageFailed);
    }
    let message = plc.text(map::MESSAGE).await.unwrap();
    assert!(message.contains("state_dir: No space left"), "{message}");
    printer.assert_untouched();
    printer.products(3);
    becomes(3, async || plc.dint(map::PRODUCT_COUNT).await).await;
    gateway.logged("cannot write the journal").await;
    assert_eq!(plc.run(StopPrinting).await, Outcome::Done);
    printer.polled(10).await;

    ballast.set_len(0).unwrap();
    gateway.logged("state_dir can be written again").await;
    gateway.logged("the journal can be written again").await;
    assert_eq!(plc.run(ResetCounter).await, Outcome::Done);
    let journal = || fs::read_to_string(disk.join("journal/commands.jsonl")).unwrap();
    eventually(async || journal().lines().count() == 4).await;
    assert_eq!(journal().matches("StorageFailed").count(), 2);
    for words in ["cannot write the journal", "Modbus can only stop printing"] {
        assert_eq!(gateway.count_in_log(words), 1, "{words}");
    }
}
