//! The simulator against the manual's examples, and against an Ax printer as logged in
//! `Data-Analyst4/domino-printer-middleware` on GitHub.

mod front_panel;
mod messages;
mod noise;
mod settings;
mod status;

use std::time::Duration;

use jiff::civil::date;
use markbridge_core::sim::{Action, Bench, EventKind, Simulator, SimulatorOptions};
use markbridge_core::testing::hex;
use markbridge_domino::simulator::MODEL;

const ACK: &str = "\x06";

struct Line {
    printer: Box<dyn Simulator>,
    bench: Bench,
}

impl Line {
    fn new(variant: &'static str) -> Self {
        assert!(MODEL.variants.iter().any(|&(name, _)| name == variant));
        let addresses = Vec::new();
        let mut line = Self {
            printer: (MODEL.build)(&SimulatorOptions { variant, addresses }),
            bench: Bench::new(Duration::ZERO, date(2026, 3, 20).at(16, 19, 5, 0)),
        };
        line.wait(0);
        line
    }

    fn send(&mut self, bytes: &[u8]) -> Vec<u8> {
        self.printer.receive(bytes, &mut self.bench);
        self.bench.take_output()
    }

    /// Sends each command in a frame, with `~` as an embedded ESC. An expected answer writes ESC
    /// as `<` and EOT as `>`.
    #[track_caller]
    fn talk(&mut self, dialogue: &[(&str, &str)]) {
        for (command, expected) in dialogue {
            let answer = self.send(format!("~{command}\x04").replace('~', "\x1B").as_bytes());
            let answer = String::from_utf8_lossy(&answer)
                .replace('\x1B', "<")
                .replace('\x04', ">");
            assert_eq!(answer, *expected, "the answer to {command:?}");
        }
    }

    fn wait(&mut self, seconds: u64) {
        let time = Duration::from_secs(seconds);
        self.bench.uptime += time;
        self.bench.local_time += time;
        self.printer.advance(&mut self.bench);
    }

    fn products(&mut self, count: usize) {
        (0..count).for_each(|_| self.printer.product(&mut self.bench));
    }

    fn fault(&mut self, name: &str, active: bool) {
        self.printer.set_fault(name, active, &mut self.bench);
    }

    fn prints(&self) -> Vec<String> {
        let events = self.bench.events.iter();
        let prints = events.filter_map(|event| match &event.kind {
            EventKind::Printed { job, lines } => Some(format!("{job}: {}", lines.join("|"))),
            EventKind::Obeyed { .. } => None,
        });
        prints.collect()
    }
}

#[test]
fn the_ax_answers_as_captured() {
    let mut line = Line::new("ax");
    for (sent, received) in [
        ("1B 41 3F 04", "1B 41 30 31 35 36 30 36 37 30 36 30 30 04"),
        ("1B 4F 31 3F 04", "1B 4F 31 30 30 31 30 31 04"),
        ("1B 31 43 3F 04", "1B 31 43 30 30 30 31 31 36 31 39 04"),
        ("1B 51 31 3F 04", "1B 51 31 59 04"),
        ("1B 4F 4E 31 30 39 50 45 41 53 20 34 30 30 47 04", "06"),
        ("1B 50 31 3F 04", "1B 50 31 50 45 41 04"),
        ("1B 7D 44 3F 04", "15 30 30 33"),
    ] {
        assert_eq!(line.send(&hex(sent)), hex(received), "{sent}");
    }
}

#[test]
fn the_ax_adds_raw_bytes_and_can_give_an_empty_name() {
    let mut line = Line::new("ax");
    line.talk(&[("ON1?", "<ON100>"), ("OS0", ACK)]);
    assert_eq!(line.send(b"\x1BOS?\x04"), hex("1B 4F 53 30 E3 07 04"));
}

#[test]
fn the_manuals_examples_work() {
    let identity = Line::new("a-series").send(&hex("1B 41 3F 04"));
    assert_eq!(identity, hex("1B 41 30 33 35 36 30 30 36 30 31 30 30 04"));
    let mut line = Line::new("a-plus");
    let select = hex("1B 4F 4E 31 30 35 42 45 41 4E 53 04");
    assert_eq!(line.send(&select), hex("06"));
    assert_eq!(line.send(b"\x1BON1?\x04"), select);
}

#[test]
fn each_model_has_only_its_own_commands() {
    for (variant, lacking) in [
        (
            "codebox",
            ["O1?", "O2?", "OS?", "ON1?", "OE0001A"].as_slice(),
        ),
        ("a-series", &["ON1?", "OE0001A"]),
        ("a-plus", &["O2?"]),
    ] {
        for command in lacking {
            Line::new(variant).talk(&[(command, "\x15003")]);
        }
    }
}

#[test]
fn a_refused_command_gets_its_code_and_changes_nothing() {
    let mut line = Line::new("a-plus");
    line.talk(&[
        ("", "\x15003"),
        ("A?x", "\x15004"),
        ("Q1N\x1BA?", "\x15004"),
        ("OE0002ABC", "\x15004"),
        (&"A".repeat(70_000), "\x15004"),
        ("P2001", "\x15005"),
        ("I1e", "\x15006"),
        ("Q1y", "\x15007"),
        ("T2?", "\x15007"),
        ("0Y8", "\x15007"),
        ("OE1025", "\x15007"),
        ("OE00003", "\x15007"),
        ("C2026023000120000", "\x15007"),
        ("C2000010100120000", "\x15007"),
        ("P1000", "\x15008"),
        ("P1256", "\x15008"),
        ("P12", "\x15009"),
        ("OE0004ABC", "\x15009"),
        ("OE0003A\x07B", "\x15013"),
        ("P1004", "\x15017"),
        ("N2", "\x15040"),
        ("ON104RICE", "\x15052"),
        ("P1?", "<P1001>"),
        ("O1?", "<O100101>"),
    ]);
    assert_eq!(line.send(b"A?\x04"), b"\x15002");
    assert_eq!(line.bench.events, []);
}

#[test]
fn nul_and_line_ends_are_dropped_and_a_new_host_starts_afresh() {
    let mut line = Line::new("a-plus");
    assert_eq!(line.send(b"\r\n\x1BQ\x001\n?\x04\x1BP1"), b"\x1BQ1Y\x04");
    line.printer.connected();
    line.talk(&[("Q1?", "<Q1Y>")]);
}

#[test]
fn acknowledgements_follow_the_panel_settings() {
    Line::new("fixed-ack").talk(&[("Q1Y", "\x06\0\0\0"), ("Q2Y", "\x15005")]);
    Line::new("ax-fixed-ack").talk(&[("Q1Y", "\x06000"), ("Q1?", "<Q1Y>")]);
    let mut line = Line::new("ack-on-receipt");
    line.talk(&[("P1099", ACK), ("P1?", "<P1001>"), ("}D?", "\x15003")]);
    assert_eq!(line.bench.orders(), []);
}

#[test]
fn the_clock_runs_on_from_where_it_was_set() {
    let mut line = Line::new("a-plus");
    line.talk(&[("C?", "<C2026032000161905>"), ("C2028022800235959", ACK)]);
    line.wait(2);
    line.talk(&[("C?", "<C2028022900000001>"), ("1C?", "<1C00011619>")]);
    assert_eq!(
        line.bench.orders(),
        [(Action::SetClock, "2028-02-28T23:59:59")]
    );
}

#[test]
fn the_jet_takes_two_seconds_each_way() {
    let mut line = Line::new("a-plus");
    line.talk(&[("OS0", ACK), ("O1?", "<O100310>"), ("OS?", "<OS0>")]);
    line.wait(2);
    line.talk(&[("O1?", "<O100900>"), ("1C?", "<1C10011619>"), ("OS1", ACK)]);
    line.wait(1);
    line.talk(&[("O1?", "<O100210>"), ("N1", "\x15027"), ("OS1", ACK)]);
    line.wait(1);
    line.talk(&[("O1?", "<O100101>"), ("OS?", "<OS1>")]);
}

#[test]
fn a_disabled_head_counts_products_and_prints_none() {
    let mut line = Line::new("a-plus");
    line.talk(&[("Q1N", ACK), ("O1?", "<O107300>")]);
    line.products(3);
    line.talk(&[
        ("T1?", "<T10000000003>"),
        ("T10", ACK),
        ("T1?", "<T10000000000>"),
    ]);
    assert!(line.prints().is_empty());
    assert_eq!(
        line.bench.orders(),
        [(Action::StopPrinting, "Q"), (Action::ResetCounter, "T1")]
    );
}

#[test]
fn an_old_printer_prints_fixed_text_and_wraps_at_six_digits() {
    let mut line = Line::new("codebox");
    line.talk(&[("P1003", ACK), ("N1", ACK), ("Q1N", ACK)]);
    line.products(1_000_001);
    line.talk(&[("T1?", "<T1000002>"), ("T2?", "<T2000001>")]);
    assert_eq!(line.prints(), ["003: CORN|LOT 0001"]);
}

#[test]
fn each_print_uses_one_record_and_warns_when_there_is_none() {
    let mut line = Line::new("a-plus");
    line.talk(&[
        ("OE0003OLD", ACK),
        ("OE00000", ACK),
        ("OE0002L1", ACK),
        ("OE0001?", ACK),
    ]);
    line.talk(&[("N1", ACK), ("P1002", ACK)]);
    line.products(2);
    assert_eq!(
        line.prints(),
        ["001: BEANS|L1", "002: PEAS|?", "002: PEAS|"]
    );
    assert_eq!(
        line.bench.orders(),
        [
            (Action::SetText, "OLD"),
            (Action::Other, "clear queue"),
            (Action::SetText, "L1"),
            (Action::SetText, "?"),
            (Action::TriggerPrint, "N"),
            (Action::SelectJob, "002"),
        ]
    );
    line.talk(&[
        ("O1?", "<O105102>"),
        ("OE0002L2", ACK),
        ("O1?", "<O100101>"),
    ]);
}

#[test]
fn a_full_queue_refuses_records_and_still_prints() {
    let mut line = Line::new("ax");
    line.talk(&[("OE0001A", ACK); 256]);
    line.talk(&[("OE0001B", "\x15000"), ("N1", ACK), ("OE0001B", ACK)]);
}

#[test]
fn a_restart_stops_the_jet_and_loses_the_queue() {
    let mut line = Line::new("a-plus");
    line.talk(&[("P1002", ACK), ("N1", ACK), ("OE0001A", ACK)]);
    assert_eq!(line.send(b"\x03"), b"");
    line.talk(&[
        ("O1?", "<O100900>"),
        ("T1?", "<T10000000001>"),
        ("OS1", ACK),
    ]);
    line.wait(2);
    line.products(1);
    assert_eq!(line.prints(), ["002: PEAS|", "002: PEAS|"]);
}
