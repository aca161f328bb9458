//! Oversize, endless, slow and deaf peers on every port, many at once and under a memory cap.
//!
//! Each test has all its peers misbehave side by side, so it takes as long as one time limit.
//! With `--nocapture` it prints how long each kind lasted, and what memory that took.

mod habits;
mod opcua;
mod printers;
mod session;

use std::net::SocketAddr;
use std::time::Duration;

use markbridge_core::testing::hex;
use rustix::process::{Pid, Resource, Rlimit, prlimit};
use tokio::net::TcpStream;

use self::habits::{Crowd, Habit, connect};
use crate::support::{
    Cable, Command, DOMINO, Gateway, Hmi, Outcome, Plc, Printer, Process, RawPlc, Setup, Simulate,
    State, eventually,
};
use crate::web::get;

const MIB: u64 = 1 << 20;

/// A limit on how much more memory a process may take. It aborts if it asks for more.
struct Cap {
    resident_kib: u64,
}

impl Cap {
    fn on(process: &Process, more: u64) -> Self {
        let limit = Some((process.status("VmData") << 10) + more);
        let (current, maximum) = (limit, limit);
        let pid = Pid::from_raw(process.id() as i32);
        prlimit(pid, Resource::Data, Rlimit { current, maximum }).unwrap();
        let resident_kib = process.status("VmRSS");
        Self { resident_kib }
    }

    fn report(&self, process: &Process) {
        let growth = process.status("VmHWM").saturating_sub(self.resident_kib);
        println!("memory grew by {:.1} MiB", growth as f64 / 1024.0);
    }
}

/// A capped gateway whose `line1` is sound, with a good client on each face.
struct Site {
    _printer: Printer,
    gateway: Gateway,
    plc: Plc,
    hmi: Hmi,
    cap: Cap,
}

impl Site {
    async fn start(more_memory: u64, adjust: impl FnOnce(Setup) -> Setup) -> Self {
        let printer = DOMINO.start().await;
        let setup = adjust(Setup::new().http().printer(&printer, ""));
        let gateway = setup.start().await;
        let (mut plc, hmi) = (gateway.plc(1).await, gateway.hmi().await);
        plc.wait_for(State::Ready).await;
        plc.arm().await;
        Self {
            cap: Cap::on(&gateway.process, more_memory),
            _printer: printer,
            gateway,
            plc,
            hmi,
        }
    }

    /// Commands `line1` through both faces, over the same connections, until `trouble` is over.
    async fn works_during(&mut self, trouble: impl Future<Output = ()>) {
        let mut trouble = std::pin::pin!(trouble);
        let mut is_over = false;
        while !is_over {
            let work = async {
                let command = Command::SetText(1, "L7");
                assert_eq!(self.plc.run(command).await, Outcome::Done);
                assert_eq!(self.hmi.run("line1", command).await, Outcome::Done);
            };
            let pause = tokio::time::timeout(Duration::from_millis(500), &mut trouble);
            is_over = tokio::join!(work, pause).1.is_ok();
        }
        assert_eq!(get(&self.gateway, "/healthz").await, "ok\n");
        self.cap.report(&self.gateway.process);
    }
}

#[tokio::test]
async fn modbus_drops_each_bad_client() {
    let mut site = Site::start(64 * MIB, |setup| setup).await;
    let read = RawPlc::frame(1, 1, &hex("03 00 00 00 7D"));
    let write = RawPlc::frame(1, 1, &[&hex("10 00 D2 00 64 C8")[..], &[0; 200]].concat());
    let mut crowd = Crowd::default();
    for _ in 0..8 {
        for (kind, habit) in [
            ("oversize", Habit::once(hex("00 01 00 00 FF FF"))),
            ("endless noise", Habit::endless(&read, [0xFF; 4096])),
            ("half a request", Habit::once(&write[..100])),
            ("trickling", Habit::Trickling(write.clone())),
            ("deaf", Habit::deaf(read.repeat(100))),
        ] {
            crowd.add(kind, connect(site.gateway.modbus_address()).await, habit);
        }
    }
    site.works_during(crowd.until_dropped()).await;
}

#[tokio::test]
async fn the_status_page_drops_each_bad_client() {
    let mut site = Site::start(64 * MIB, |setup| setup).await;
    let request = |rest: &str| format!("GET /api/status HTTP/1.1\r\n{rest}").into_bytes();
    let huge = request("Content-Length: 999999999999\r\n\r\n");
    let chunked = request("Transfer-Encoding: chunked\r\n\r\n");
    let mut crowd = Crowd::default();
    for _ in 0..4 {
        for (kind, habit) in [
            ("silent", Habit::once([])),
            ("endless path", Habit::endless("GET /", [b'x'; 4096])),
            ("endless headers", Habit::endless(request(""), "A: b\r\n")),
            ("endless body", Habit::endless(&huge, [0; 4096])),
            ("endless chunks", Habit::endless(&chunked, "1\r\nx\r\n")),
            ("trickling", Habit::Trickling(request(&"A".repeat(999)))),
        ] {
            crowd.add(kind, connect(site.gateway.http_address()).await, habit);
        }
    }
    assert_eq!(get(&site.gateway, "/healthz").await, "ok\n");
    site.works_during(crowd.until_dropped()).await;
}

#[tokio::test]
async fn a_simulator_bounds_its_hosts_and_what_they_leave_unread() {
    let printer = Simulate::start(DOMINO, Cable::Tcp, "").await;
    let setup = Setup::modbus_only().simulated(DOMINO, &printer, "");
    let gateway = setup.start().await;
    let mut plc = gateway.plc(1).await;
    plc.wait_for(State::Ready).await;
    plc.arm().await;
    let (address, cap) = (
        printer.place.parse::<SocketAddr>().unwrap(),
        Cap::on(&printer.process, 64 * MIB),
    );

    let mut silent = Vec::new();
    for _ in 0..100 {
        silent.push(RawPlc(TcpStream::connect(address).await.unwrap()));
    }
    // The gateway has one of the 16 places.
    eventually(async || silent.iter().filter(|it| !it.is_closed()).count() == 15).await;
    assert_eq!(plc.run(Command::SetText(1, "L7")).await, Outcome::Done);
    let descriptors = printer.process.descriptors();
    drop(silent);
    eventually(async || printer.process.descriptors() <= descriptors - 15).await;

    // All hosts share the printer's one receiver, so these garble the gateway's requests too.
    let mut crowd = Crowd::default();
    for _ in 0..8 {
        let deaf = Habit::deaf(b"\x1BX1A?\x04".repeat(100));
        crowd.add("deaf", connect(address).await, deaf);
    }
    crowd.until_dropped().await;
    cap.report(&printer.process);
    plc.wait_for(State::Ready).await;
}
