//! Modbus RTU over a pty.

use std::fs;
use std::io::{Read, Write};
use std::os::unix::fs::symlink;

use markbridge_core::testing::hex;
use nix::fcntl::OFlag;
use nix::pty::{PtyMaster, posix_openpt, ptsname_r, unlockpt};

use crate::support::{DOMINO, Gateway, Printer, Setup, State, becomes, eventually};

const READ: &str = "01 03 00 18 00 02 44 0C";
const READ_ANSWER: &str = "01 03 04 12 34 56 78 81 07";
const ARM: &str = "01 06 00 C8 00 00 08 34";

/// The master's end of a pty.
///
/// `SerialStream::pair` would leave it open in each gateway that another test starts meanwhile, and
/// then dropping it would not unplug the port.
struct Master(PtyMaster);

impl Master {
    /// Plugs the port in, and waits until the gateway has it open.
    async fn plug(gateway: &Gateway) -> Self {
        let openings = || gateway.process.log().matches("RTU listens").count();
        let before = openings();
        let flags = OFlag::O_RDWR | OFlag::O_NOCTTY | OFlag::O_NONBLOCK | OFlag::O_CLOEXEC;
        let pty = posix_openpt(flags).unwrap();
        unlockpt(&pty).unwrap();
        symlink(ptsname_r(&pty).unwrap(), gateway.folder.path().join("bus")).unwrap();
        eventually(async || openings() > before).await;
        Self(pty)
    }

    async fn expect(&mut self, request: &str, answer: &str) {
        self.0.write_all(&hex(request)).unwrap();
        let mut heard = Vec::new();
        eventually(async || {
            let _would_block = self.0.read_to_end(&mut heard);
            heard.len() >= hex(answer).len()
        })
        .await;
        assert_eq!(heard, hex(answer), "{request}");
    }
}

/// A gateway whose port is missing.
async fn start(keys: &str) -> (Printer, Gateway) {
    let printer = DOMINO.start().await;
    let setup = Setup::modbus_only().modbus(&format!("rtu = {{serial = 'bus', {keys}}}"));
    let gateway = setup.printer(&printer, "").start().await;
    gateway.plc(1).await.wait_for(State::Ready).await;
    gateway.process.logged("Modbus RTU cannot use").await;
    (printer, gateway)
}

#[tokio::test]
async fn a_command_among_other_traffic_runs_once_and_shows_on_tcp_too() {
    let (printer, gateway) = start("writable = true").await;
    let mut master = Master::plug(&gateway).await;
    master.expect(ARM, ARM).await;
    let others = "02 03 00 00 00 01 84 39 02 03 02 00 2A 7D 9B";
    let reset = "01 10 00 C8 00 02 04 00 01 00 03 EF 98";
    for before in ["", others, "FF 00 FE"] {
        master
            .expect(&format!("{before} {reset}"), "01 10 00 C8 00 02 C0 36")
            .await;
    }
    let mut plc = gateway.plc(1).await;
    becomes(vec![1, 1], async || plc.read(16, 2).await).await;
    master
        .expect("01 03 00 10 00 02 C5 CE", "01 03 04 00 01 00 01 6A 33")
        .await;
    assert_eq!(printer.shots(), 1);
}

#[tokio::test]
async fn the_master_may_not_write_by_default() {
    let (_printer, gateway) = start("").await;
    let mut master = Master::plug(&gateway).await;
    master.expect(ARM, "01 86 01 83 A0").await;
    gateway.process.logged("modbus.rtu.writable is false").await;
}

#[tokio::test]
async fn a_port_that_is_missing_or_unplugged_comes_back_and_leaves_nothing_open() {
    let (_printer, gateway) = start("").await;
    let warnings = async || gateway.process.log().matches("RTU cannot use").count();
    let inherited = gateway.process.ptys();
    for outages in 1..=3 {
        becomes(outages, warnings).await;
        assert_eq!(gateway.process.ptys(), inherited);
        let mut master = Master::plug(&gateway).await;
        master.expect(READ, READ_ANSWER).await;
        assert_eq!(warnings().await, outages);
        fs::remove_file(gateway.folder.path().join("bus")).unwrap();
    }
}
