//! Serial ports that come and go, and the simulator's pty.

use std::fs;
use std::time::Duration;

use crate::support::{CODEOLOGY, Cable, Command, DOMINO, EVOLUTION, Model, Outcome, Process};
use crate::support::{Setup, Simulate, State, becomes, eventually};

// Between them, these have 7E1 and RTS/CTS, which a pty takes without having them.
on_protocols!([evolution, codeology]: a_port_that_comes_and_goes_leaves_no_descriptor_open);

async fn a_port_that_comes_and_goes_leaves_no_descriptor_open(model: Model) {
    let mut printer = Simulate::start(model, Cable::Pty, "").await;
    printer.unplug().await;
    let gateway = Setup::modbus_only()
        .simulated(model, &printer, "")
        .start()
        .await;
    let cause = gateway.process.logged("line1 is offline at ").await;
    assert!(
        cause.contains(&printer.place) && cause.contains("plugged in"),
        "{cause}"
    );
    let mut plc = gateway.plc(1).await;
    plc.arm().await;
    assert_eq!(plc.run(Command::ResetCounter).await, Outcome::Offline);
    let unplugged = gateway.process.descriptors();

    for _ in 0..4 {
        printer.plug_in().await;
        plc.wait_for(State::Ready).await;
        assert_eq!(plc.run(Command::ResetCounter).await, Outcome::Done);
        assert_eq!(gateway.process.ptys().len(), 1);
        printer.unplug().await;
        plc.wait_for(State::Offline).await;
        eventually(async || gateway.process.ptys().is_empty()).await;
        eventually(async || gateway.process.descriptors() <= unplugged).await;
    }
}

#[tokio::test]
async fn a_port_in_use_is_left_to_its_user() {
    let printer = Simulate::start(EVOLUTION, Cable::Pty, "").await;
    let setup = || Setup::modbus_only().simulated(EVOLUTION, &printer, "");
    let mut first = setup().start().await;
    first.plc(1).await.wait_for(State::Ready).await;
    let second = setup().start().await;
    let cause = second.process.logged("line1 is offline at ").await;
    assert!(cause.contains("another program"), "{cause}");
    assert!(!first.process.log().contains("offline"));

    first.process.kill();
    second.plc(1).await.wait_for(State::Ready).await;
}

#[tokio::test]
async fn the_simulator_outlives_killed_hosts_and_rests_without_one() {
    let mut printer = Simulate::start(CODEOLOGY, Cable::Pty, "").await;
    let descriptors = printer.process.descriptors();
    for _ in 0..3 {
        let mut gateway = Setup::modbus_only()
            .simulated(CODEOLOGY, &printer, "")
            .start()
            .await;
        gateway.plc(1).await.wait_for(State::Ready).await;
        let used = printer.device();
        gateway.process.kill();
        eventually(async || printer.device() != used).await;
    }
    becomes(descriptors, async || printer.process.descriptors()).await;

    // Load can only lower this figure. A spinning process would use up to 50 ticks.
    let before = printer.process.processor_ticks();
    tokio::time::sleep(Duration::from_millis(500)).await;
    assert!(printer.process.processor_ticks() - before <= 3);
    printer.unplug().await;
    assert!(fs::symlink_metadata(&printer.place).is_err());
}

#[tokio::test]
async fn the_simulator_replaces_no_file_with_its_link() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("file"), "mine").unwrap();
    std::os::unix::fs::symlink("file", folder.path().join("link")).unwrap();
    for name in ["file", "link"] {
        let arguments = format!("simulate {} --pty {name}", DOMINO.protocol.name);
        let mut simulator = Process::start(folder.path(), &arguments, &[]);
        assert_eq!(simulator.exit_code().await, Some(1));
        assert!(
            simulator.log().contains("exists already"),
            "{}",
            simulator.log()
        );
        assert_eq!(fs::read(folder.path().join(name)).unwrap(), b"mine");
    }
}
