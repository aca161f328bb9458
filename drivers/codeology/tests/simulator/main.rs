//! The simulator against the manual's literal bytes.

mod noise;
mod refusals;

use std::time::Duration;

use jiff::civil::date;
use markbridge_codeology::simulator::MODEL;
use markbridge_core::sim::{Action, Bench, EventKind, Simulator, SimulatorOptions};

const ACK: &[u8] = b"\x06";
const NAK: &[u8] = b"\x15";
const SILENCE: &[u8] = b"";
const GET_SELECTED: &[u8] = b"\x02\x03s\r";
const FIRST_SELECTED: &[u8] = b"\x06001\r";

struct Rig {
    printer: Box<dyn Simulator>,
    bench: Bench,
}

impl Rig {
    fn new(variant: &'static str) -> Self {
        let addresses = Vec::new();
        Self {
            printer: (MODEL.build)(&SimulatorOptions { variant, addresses }),
            bench: Bench::new(Duration::ZERO, date(2026, 3, 9).at(14, 30, 0, 0)),
        }
    }

    /// An i500 holding the message that the manual's examples start from.
    fn example() -> Self {
        let mut rig = Self::new("i500");
        assert_eq!(
            rig.download(b"BATCH 1234\0\nSPECIAL OFFER\0\n10 CENTS\0\n\n\n\n"),
            ACK
        );
        rig.bench.events.clear();
        rig
    }

    fn send(&mut self, bytes: &[u8]) -> Vec<u8> {
        self.printer.receive(bytes, &mut self.bench);
        self.bench.take_output()
    }

    fn ask(&mut self, request: &[u8]) -> Vec<u8> {
        self.send(&frame(request))
    }

    fn download(&mut self, text: &[u8]) -> Vec<u8> {
        self.ask(&[b"M\x01\x96\x37\x19\x23", text].concat())
    }

    fn wait(&mut self, millis: u64) -> Vec<u8> {
        self.bench.uptime += Duration::from_millis(millis);
        self.bench.local_time = self
            .bench
            .local_time
            .saturating_add(Duration::from_millis(millis));
        self.printer.advance(&mut self.bench);
        self.bench.take_output()
    }

    fn fault(&mut self, fault: &str, active: bool) {
        self.printer.set_fault(fault, active, &mut self.bench);
    }

    /// Passes a product, and gives its print as `job:line|line`, or nothing.
    fn print(&mut self) -> String {
        let earlier = self.bench.events.len();
        self.printer.product(&mut self.bench);
        let prints = self
            .bench
            .events
            .drain(earlier..)
            .map(|event| match event.kind {
                EventKind::Printed { job, lines } => format!("{job}:{}", lines.join("|")),
                other => panic!("not a print: {other:?}"),
            });
        prints.collect()
    }
}

fn frame(request: &[u8]) -> Vec<u8> {
    [&[2, request.len() as u8 + 2], request, b"\r"].concat()
}

#[test]
fn example_1_changes_only_the_parameters() {
    let mut rig = Rig::example();
    assert_eq!(rig.send(&[2, 8, b'M', 1, 165, 55, 25, 35, 13]), ACK);
    assert_eq!(rig.ask(b"m\x01")[..8], [6, 1, 165, 55, 25, 35, 6, 40]);
    assert_eq!(rig.print(), "1:BATCH 1234|SPECIAL OFFER|10 CENTS");
    rig.bench
        .assert_obeyed(&[(Action::Other, "message parameters")]);
}

#[test]
fn example_2_keeps_the_skipped_lines() {
    let mut rig = Rig::example();
    assert_eq!(
        rig.send(b"\x02\x19M\x01\xA5\x41\x2D\x4BBATCH 9876\0\n\n\n\n\n\n\r"),
        ACK
    );
    assert_eq!(rig.ask(b"m\x01")[2..6], [165, 65, 45, 75]);
    assert_eq!(rig.print(), "1:BATCH 9876|SPECIAL OFFER|10 CENTS");
    rig.bench.assert_obeyed(&[(Action::SetText, "BATCH 9876")]);
}

#[test]
fn example_3_leaves_old_text_until_the_nulls_are_sent() {
    let mut rig = Rig::example();
    assert_eq!(
        rig.send(b"\x02\x22M\x01\xA5\x41\x2D\x4BBATCH 9876\0\nNEW PRICE\n\n\n\n\n\r"),
        ACK
    );
    // The manual shows "5 CENTS" here, though line 3 began as "10 CENTS" and was skipped.
    assert_eq!(rig.print(), "1:BATCH 9876|NEW PRICEFFER|10 CENTS");
    rig.bench
        .assert_obeyed(&[(Action::SetText, "BATCH 9876\nNEW PRICEFFER")]);

    assert_eq!(
        rig.send(b"\x02\x24M\x01\xA5\x41\x2D\x4BBATCH 9876\0\nNEW PRICE\0\n\0\n\n\n\n\r"),
        ACK
    );
    assert_eq!(rig.print(), "1:BATCH 9876|NEW PRICE");
    let dump = rig.send(b"\x02\x04m\x01\r");
    assert_eq!((dump.len(), dump[248]), (249, b'\r'));
    let starts: [&[u8]; 6] = [
        b"BATCH 9876\0",
        b"NEW PRICE\0FER\0",
        b"\x000 CENTS\0",
        b"\0",
        b"\0",
        b"\0",
    ];
    for (line, start) in dump[8..].chunks(40).zip(starts) {
        assert!(line.starts_with(start), "{line:?}");
        assert!(line[start.len()..].contains(&b'\r'), "no junk in {line:?}");
    }
}

#[test]
fn a_line_holds_as_much_as_the_dump_says() {
    for (variant, length) in [("i500", 40), ("i500-48", 48), ("i100", 40)] {
        let mut rig = Rig::new(variant);
        let dump = rig.ask(b"m\x01");
        assert_eq!((usize::from(dump[7]), dump.len()), (length, 9 + 6 * length));
        let full = "X".repeat(length);
        for (end, answer) in [("", ACK), ("\0", ACK), ("Y", NAK)] {
            assert_eq!(
                rig.download(format!("\n\n\n{full}{end}\n\n\n").as_bytes()),
                answer
            );
        }
        assert_eq!(rig.print(), format!("1:BEANS|||{full}"));
    }
}

#[test]
fn selects_counts_and_clears_only_the_box_count() {
    let mut rig = Rig::new("i500");
    assert_eq!(rig.print(), "1:BEANS|");
    assert_eq!(rig.send(b"\x02\x07S\x02002\r"), ACK);
    assert_eq!(rig.print(), "2:PEAS|");
    assert_eq!(rig.ask(b"C"), ACK);
    assert_eq!(rig.ask(b"S\x03003"), ACK);
    rig.printer.power_cycle(&mut rig.bench);
    assert_eq!(rig.print(), "3:CORN|");
    assert_eq!(rig.ask(b"c"), b"\x0600000001,00000003\r");
    rig.bench.assert_obeyed(&[
        (Action::SelectJob, "2"),
        (Action::ResetCounter, "box count"),
        (Action::SelectJob, "3"),
    ]);
}

#[test]
fn settings_read_back_and_are_recorded_once() {
    let settings: [&[u8]; 7] = [
        b"A\x59\x23\x05\x31\x12\x26",
        b"B\x05\x30W\x11\x30X\x17\x30Y\x23\x30Z",
        b"D120",
        b"K\x23",
        b"L\x01",
        b"O\x0D",
        b"R\x06",
    ];
    for setting in settings {
        let mut rig = Rig::new("i500");
        assert_eq!(rig.ask(setting), ACK);
        assert_eq!(
            rig.ask(&[setting[0].to_ascii_lowercase()]),
            [ACK, &setting[1..], b"\r"].concat()
        );
        assert_eq!(rig.bench.events.len(), 1);
    }
}

#[test]
fn the_clock_runs_on_from_where_it_was_set() {
    let mut rig = Rig::new("i500");
    assert_eq!(rig.ask(b"a"), b"\x06\x30\x14\x01\x09\x03\x26\r");
    rig.ask(b"A\x59\x23\x07\x31\x12\x26");
    rig.wait(60_000);
    assert_eq!(rig.ask(b"a"), b"\x06\x00\x00\x01\x01\x01\x27\r");
}

#[test]
fn answers_the_rest_of_the_command_list() {
    let mut rig = Rig::new("i500");
    assert_eq!(rig.ask(b"v"), b"\x06i500 V1.00\r");
    assert_eq!(rig.ask(b"x"), b"\x06\x80\r");
    assert_eq!(rig.ask(b"K\x22"), ACK);
    assert_eq!(rig.ask(b"k"), b"\x06\x3C\r");
    assert_eq!(rig.ask(b"P\x09\x02abcd"), ACK);
    assert_eq!(rig.ask(b"G\x0D\x0A\x06\x15"), ACK);
    assert_eq!(rig.ask(b"m\x64")[..6], [6, 100, 13, 10, 6, 21]);
    assert_eq!(rig.print(), "", "the dot is too small to open the valves");
    assert_eq!(rig.ask(b"W322244"), ACK);
    assert_eq!(rig.ask(b"c"), b"\x0600000000,00000000\r");
    assert_eq!(rig.print(), "1:|");
    rig.bench
        .assert_obeyed(&["logo", "global parameters", "wipe"].map(|name| (Action::Other, name)));
}
