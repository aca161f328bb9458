//! The simulated bus, against the bytes in the manual.

mod messages;
mod noise;

use std::time::Duration;

use jiff::civil::date;
use markbridge_core::sim::{Action, Bench, EventKind, Simulator, SimulatorOptions};
use markbridge_evolution::simulator::MODEL;

struct Bus {
    stations: Box<dyn Simulator>,
    bench: Bench,
}

impl Bus {
    /// The time is 14:05:09 on Friday 27 February 2026.
    fn with(variant: &'static str, addresses: &[u8]) -> Self {
        let addresses = addresses.to_vec();
        Self {
            stations: (MODEL.build)(&SimulatorOptions { variant, addresses }),
            bench: Bench::new(Duration::ZERO, date(2026, 2, 27).at(14, 5, 9, 0)),
        }
    }

    fn new(variant: &'static str) -> Self {
        Self::with(variant, &[1])
    }

    fn send(&mut self, bytes: &[u8]) -> Vec<u8> {
        self.stations.receive(bytes, &mut self.bench);
        self.bench.take_output()
    }

    /// Checks station 1's answer to `request`. Both are without address and framing.
    #[track_caller]
    fn check(&mut self, request: &str, answer: &str) {
        let frame = |body| format!("\x1B\x0201{body}\x04");
        let output = self.send(frame(request).as_bytes());
        assert_eq!(
            String::from_utf8_lossy(&output),
            frame(answer),
            "{request:?}"
        );
    }

    #[track_caller]
    fn reads(&mut self, command: char, value: &str) {
        self.check(&format!("{command}\x01"), &format!("{command}{value}"));
    }

    #[track_caller]
    fn takes(&mut self, request: &str) {
        self.check(request, &format!("{}\x06", &request[..1]));
    }

    #[track_caller]
    fn refuses(&mut self, request: &str, code: u8) {
        self.check(request, &format!("{}\x15{code}", &request[..1]));
    }

    /// Downloads line 1 with objects, each a position, a length and an attribute.
    fn download(&mut self, text: &str, objects: &[&str]) {
        let list: String = objects
            .iter()
            .flat_map(|object| [object, "0000000000"])
            .collect();
        self.takes(&format!(
            "P000{}{list}",
            char::from(b"0123456789:;<=>?"[objects.len()])
        ));
        self.takes(&format!("${text}\r"));
    }

    /// Lets a product pass, and returns the lines on it.
    fn print(&mut self) -> Vec<String> {
        self.bench.events.clear();
        self.stations.product(&mut self.bench);
        match self.bench.events.pop().map(|event| event.kind) {
            Some(EventKind::Printed { lines, .. }) => lines,
            _ => Vec::new(),
        }
    }

    fn fault(&mut self, fault: &str, active: bool) {
        self.stations.set_fault(fault, active, &mut self.bench);
    }
}

#[test]
fn the_c_examples_reach_their_own_stations() {
    let mut bus = Bus::with("ev2", &[2, 7]);
    assert_eq!(
        bus.send(b"\x1B\x02\x30\x37\x26\x01\x04"),
        b"\x1B\x0207&64\x04"
    );
    assert_eq!(
        bus.send(b"\x1B\x02\x30\x32\x26\x36\x34\x04"),
        b"\x1B\x0202&\x06\x04"
    );
    assert_eq!(bus.bench.orders(), [(Action::Other, "line speed 100")]);
    assert_eq!(bus.bench.events[0].station, Some(2));
    assert_eq!(
        bus.send(b"\x1B\x0207\\\x01\x04"),
        b"\x1B\x0207\\240007\r\x04"
    );
    assert_eq!(bus.send(b"\x1B\x0203&\x01\x04"), b"");
}

#[test]
fn the_basic_example_downloads_line_2() {
    let mut bus = Bus::new("ev1");
    for request in ["800", "&32", "P01010010000100000000\r", "%ABCDEFGHJIJ\r"] {
        bus.takes(request);
    }
    let record = [
        (Action::StopPrinting, ""),
        (Action::Other, "line speed 50"),
        (Action::Other, "objects of line 2"),
        (Action::SetText, "ABCDEFGHJIJ"),
    ];
    assert_eq!(bus.bench.orders(), record);
    bus.check("P\x010100", "P01010010000100000000");
    assert!(bus.print().is_empty());
    bus.takes("801");
    assert_eq!(bus.print(), ["BEANS", "ABCDEFGHJIJ"]);
}

#[test]
fn a_station_moves_to_address_15() {
    let mut bus = Bus::new("ev2");
    bus.takes("B\x31\x35");
    assert_eq!(bus.send(b"\x1B\x0201U\x01\x04"), b"");
    assert_eq!(bus.send(b"\x1B\x0215U\x01\x04"), b"\x1B\x0215U0\x04");
}

#[test]
fn a_request_without_an_address_works_with_one_station_alone() {
    assert_eq!(Bus::new("ev2").send(b"\x1B&\x01\x04"), b"\x1B&64\x04");
    assert_eq!(Bus::with("ev2", &[1, 2]).send(b"\x1B&\x01\x04"), b"");
}

#[test]
fn each_model_has_its_own_identity_line_length_and_commands() {
    for (variant, version, configuration, length, missing) in [
        ("ev2", "EV2 3.13B++++\r", "2?", 48, ""),
        ("ev1", "PRINTER 2.09H----\r", "30", 24, "l1>4^_[3@0/wz\".*n"),
        ("ev1-op3", "PRINTER 2.09H---+\r", "38", 48, ">wz\".*n"),
        ("evsc", "EVSC 3.13B++++\r", "0?", 96, ">`wz\".*n"),
    ] {
        let mut bus = Bus::new(variant);
        bus.check("!\x01", version);
        bus.reads('#', configuration);
        assert_eq!(bus.print(), ["BEANS", ""]);
        bus.refuses(&format!("${}\r", "A".repeat(length + 1)), 1);
        bus.takes(&format!("${}\r", "A".repeat(length)));
        let refused = "!#\\l8GRU1&d')>4^_[3@r0/`$%wzEQ2\".*n"
            .chars()
            .filter(|letter| {
                bus.send(format!("\x1B{letter}\x01\x04").as_bytes())
                    .contains(&0x15)
            });
        assert_eq!(refused.collect::<String>(), missing, "{variant}");
    }
}

#[test]
fn settings_keep_to_their_ranges() {
    let mut bus = Bus::new("ev2");
    for (command, good, bad) in [
        ('&', ":5", "A5"),
        ('&', "<8", "<9"),
        ('&', "0:", "09"),
        ('d', "07", "08"),
        ('\'', "??", "00"),
        (')', "19", "1:"),
        ('>', "10", "11"),
        ('"', "03", "02"),
        ('.', "03", "04"),
        ('*', "96", "97"),
        ('3', "0999", "1000"),
        ('@', "0030", "30"),
        ('^', "9999\r", "10000\r"),
        ('4', "999999999\r", "9999999999\r"),
        ('`', "7\r", "0\r"),
        ('[', "173;", "1800"),
        ('0', "060001180002\r", "240001\r"),
        ('/', "06001800000042\r", "060018001000000\r"),
    ] {
        bus.takes(&format!("{command}{good}"));
        bus.refuses(&format!("{command}{bad}"), 1);
        bus.reads(command, good);
    }
    assert_eq!(bus.bench.orders().len(), 18);
}

#[test]
fn each_refusal_has_its_code_and_changes_nothing() {
    let mut bus = Bus::new("ev2");
    let endless = format!("${}\r", "A".repeat(100_000));
    for (request, code) in [
        ("$lower\r", 1),
        ("$NO CR", 1),
        (&endless, 1),
        ("P00010002110000000000", 1),
        ("P000200020800000000000202080000000000", 1),
        ("P000200020000000000000102000000000000", 1),
        ("200000001300226\r", 1),
        ("X\x01", 2),
        ("6\x01", 3),
        ("u\x01", 4),
        ("R00", 5),
        ("=074006381333932\r", 9),
    ] {
        bus.refuses(request, code);
    }
    assert_eq!(bus.bench.orders(), []);
    assert_eq!(bus.print(), ["BEANS", ""]);
}

#[test]
fn the_product_counter_counts_within_its_window() {
    let mut bus = Bus::new("ev2");
    bus.print();
    bus.reads('/', "00002359000001\r");
    bus.takes("/220006000\r");
    assert_eq!(bus.bench.orders(), [(Action::ResetCounter, "")]);
    bus.print();
    bus.reads('/', "22000600000000\r");
}

#[test]
fn barcodes_and_logos_have_names() {
    let mut bus = Bus::new("ev2");
    bus.reads('n', "90");
    bus.check("?\x010700", "?EAN13\r");
    bus.check(";\x0100", ";LOGO2\r");
    bus.takes("=074006381333931\r");
}

#[test]
fn each_fault_shows_until_it_is_cleared() {
    let signs = [
        ('U', "2", "0", false),
        ('r', "05", "57", true),
        ('#', ":?", "2?", false),
        ('8', "\x157", "03", true),
        ('G', "01", "00", true),
        ('G', "02", "00", true),
        ('G', "10", "00", true),
        ('G', "80", "00", true),
    ];
    assert_eq!(signs.len(), MODEL.faults.len());
    let mut bus = Bus::new("ev2");
    for ((fault, _), (command, raised, cleared, prints)) in MODEL.faults.iter().zip(signs) {
        bus.fault(fault, true);
        bus.reads(command, raised);
        assert_eq!(!bus.print().is_empty(), prints, "{fault}");
        bus.fault(fault, false);
        bus.reads(command, cleared);
    }
}

#[test]
fn the_manuals_mask_clears_the_clock_and_parity_errors() {
    let mut bus = Bus::new("ev2");
    for fault in ["clock_error", "parity_error", "font_error"] {
        bus.fault(fault, true);
    }
    bus.takes("G11");
    bus.reads('G', "02");
}

#[test]
fn an_echo_comes_before_the_answer() {
    let output = Bus::new("echo").send(b"\x1B\x0201&\x01\x04");
    assert_eq!(output, b"\x1B\x0201&\x01\x04\x1B\x0201&64\x04");
}

#[test]
fn a_bare_acknowledgement_has_no_command_letter() {
    let mut bus = Bus::new("bare-ack");
    bus.check("&32", "\x06");
    bus.check("&00", "\x151");
    bus.reads('&', "32");
}

#[test]
fn a_busy_station_refuses_or_ignores_requests_for_a_moment() {
    let mut bus = Bus::new("busy");
    bus.print();
    bus.refuses("&32", 8);
    bus.print();
    assert_eq!(bus.send(b"\x1B\x0201&32\x04"), b"");
    bus.bench.uptime += Duration::from_millis(40);
    bus.reads('&', "64");
}
