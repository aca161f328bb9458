//! The simulator against the manual's examples, and against the logs of two JET3s in
//! `pathaipi-scg/Inkjet_LJ3` and `CodElecCz/JetPrinterUIv1` on GitHub.

mod annexes;

use std::time::Duration;

use jiff::civil::date;
use markbridge_core::sim::{Action, Bench, EventKind, Simulator, SimulatorOptions};
use markbridge_leibinger::simulator::MODEL;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

struct Rig {
    printer: Box<dyn Simulator>,
    bench: Bench,
}

impl Rig {
    fn new(variant: &'static str) -> Self {
        assert!(MODEL.variants.iter().any(|&(name, _)| name == variant));
        let addresses = Vec::new();
        Self {
            printer: (MODEL.build)(&SimulatorOptions { variant, addresses }),
            bench: Bench::new(Duration::ZERO, date(2018, 1, 20).at(8, 30, 35, 0)),
        }
    }

    /// Sends `request`, and checks that exactly `answer` comes back.
    #[track_caller]
    fn expect(&mut self, request: impl AsRef<[u8]>, answer: impl AsRef<[u8]>) {
        self.printer.receive(request.as_ref(), &mut self.bench);
        let shown = |bytes: &[u8]| bytes.escape_ascii().to_string();
        assert_eq!(shown(&self.bench.take_output()), shown(answer.as_ref()));
    }

    #[track_caller]
    fn tell(&mut self, request: impl AsRef<[u8]>) {
        self.expect(request, "");
    }

    /// Checks the nozzle, state, error and cover fields of `=RS`.
    #[track_caller]
    fn expect_status(&mut self, fields: [i32; 4]) {
        self.printer.receive(b"^0?RS\r", &mut self.bench);
        let answer = self.bench.take_output();
        let answer = String::from_utf8_lossy(&answer);
        let fields = fields.map(|field| field.to_string()).join("\t");
        assert!(
            answer.starts_with(&format!("^0=RS{fields}\t")),
            "{answer:?}"
        );
    }

    fn wait(&mut self, milliseconds: u64) {
        let time = Duration::from_millis(milliseconds);
        self.bench.uptime += time;
        self.bench.local_time += time;
        self.printer.advance(&mut self.bench);
    }

    fn fault(&mut self, name: &str, active: bool) {
        assert!(MODEL.faults.iter().any(|&(known, _)| known == name));
        self.printer.set_fault(name, active, &mut self.bench);
    }

    /// Lets a product pass, and returns its lines joined by `|`.
    fn print(&mut self) -> Option<String> {
        let mut bench = Bench::new(self.bench.uptime, self.bench.local_time);
        self.printer.product(&mut bench);
        match bench.events.pop()?.kind {
            EventKind::Printed { lines, .. } => Some(lines.join("|")),
            other => panic!("{other:?}"),
        }
    }
}

#[test]
fn the_default_printer_answers_like_the_newer_captured_unit() {
    let mut rig = Rig::new(MODEL.variants[0].0);
    rig.tell("^0!NC\r");
    rig.wait(1000);
    rig.expect("^0?RS\r", "^0=RS4\t4\t0\t0\t230\t1\r");
    rig.expect("^0?RS\r", "^0=RS4\t4\t0\t0\t230\t0\r");
    rig.expect("^0?EX\r", "^0=EX230\t0\t236\t0\t1\t0\r");
    rig.expect(
        "^0?JL\r",
        "^0=JLFFSDISK\\\\JOBS\\\\BEANS.job\t16630114\t26-11-26 13:26:02\r",
    );
    rig.expect(
        "^0?VS\r",
        "^0=VS1.1\t1.2\t1.3\t1.4\t1.5\tSimulator\t1.7\t1.8\tV62.0.7.0\tJET3\tSIM-0001\r",
    );
}

#[test]
fn the_old_printer_answers_like_the_older_captured_unit() {
    let mut rig = Rig::new("jet3-old");
    rig.expect("^0!ST\r^0?RS\r", "^000015=RS2\t5\t0\t0\t200\r");
    rig.expect("^0?HS\r", "^000027=HS7748\t3584\t44\t1108\t57\t9\t\r");
    rig.expect("^0?DL\r", "^000023=DL2018\t1\t20\t6\t8\t30\t35\r");
    rig.expect("^0?JL\r", "^000027=JL\\FFSDISK\\JOBS\\BEANS.job\r");
    rig.expect("^0?EX\r", "^000023=EX200\t0\t236\t0\t1\t0\t0\t0\r");
}

#[test]
fn unknown_and_malformed_requests_are_ignored() {
    let mut rig = Rig::new("jet3");
    rig.tell("\r\r^\r^0\r^0?\r^0?ZZ\r^0?rs\r^1?RS\r0?RS\r^000004?RS\r^0=RS1\r^0!ST^0!ZZ\r");
    rig.tell("^0=CC\r^0=CCx\r^0=CC-1\r^0=CC5\tx\r^0=FL0\r^0=FL2049\r");
    rig.tell("^0=JLPEAS\r^0=JLPEAS.job\r^0=JLFFSDISK\\JOBS\\RICE.job\r");
    rig.tell("^0=DL2015\t10\t1\t26\t7\t45\r^0=DL2015\t10\t26\t1\t7\t45\t23\r^0=DL2015\t2\t1\t30\t7\t45\t23\r");
    rig.tell(format!("^0=ET{}\r^0!ST", "A".repeat(10_000)));
    rig.printer.connected();
    rig.tell("\r");
    rig.wait(1000);
    rig.bench.assert_obeyed(&[]);
    rig.expect("noise^0?CC\r\n", "^0=CC0\t0\t0\r");
}

#[test]
fn a_job_takes_a_tenth_of_a_second_to_load_and_drops_the_text() {
    let mut rig = Rig::new("jet3");
    rig.expect_status([2, 6, 0, 0]);
    rig.tell("^0=ETHallo\r^0=JLFFSDISK\\JOBS\\PEAS.JOB\r");
    rig.wait(99);
    assert_eq!(rig.print().unwrap(), "BEANS|Hallo");
    rig.expect("^0?RS\r", "^0=RS2\t6\t0\t0\t230\t0\r");
    rig.wait(1);
    assert_eq!(rig.print().unwrap(), "PEAS|");
    rig.expect("^0?RS\r", "^0=RS2\t6\t0\t0\t230\t1\r");
    rig.wait(1000);
    rig.bench
        .assert_obeyed(&[(Action::SetText, "Hallo"), (Action::SelectJob, "PEAS")]);
}

#[test]
fn only_current_firmware_undoes_escapes() {
    for (variant, path, text, print) in [
        (
            "jet3",
            r"\\FFSDISK\\JOBS\\CORN.job",
            r"a\^b\\c\d\\",
            r"CORN|a^b\c\d\",
        ),
        ("jet3", r"\FFSDISK\Jobs\corn.job", "a^b", "CORN|"),
        ("jet3-old", r"\FFSDISK\JOBS\CORN.job", r"a\\b", r"CORN|a\\b"),
        ("jet3-old", r"\\FFSDISK\\JOBS\\CORN.job", r"a\^b", "BEANS|"),
    ] {
        let mut rig = Rig::new(variant);
        rig.tell(format!("^0=JL{path}\r"));
        rig.wait(100);
        rig.tell(format!("^0=ET{text}\r"));
        assert_eq!(rig.print().unwrap(), print, "{variant}");
    }
}

#[test]
fn eight_bit_text_passes_unchanged_and_is_read_back_late() {
    let mut rig = Rig::new("jet3");
    rig.tell(b"^0=ET\xCA\xD5\xE0\xB7\0\\^\r");
    rig.bench.assert_obeyed(&[(Action::SetText, "ÊÕà· ^")]);
    rig.printer.receive(b"^0?ET\r", &mut rig.bench);
    let answer = b"^0=ET\xCA\xD5\xE0\xB7 \\^\r".to_vec();
    assert_eq!(rig.bench.output, [(Duration::from_millis(3050), answer)]);
}

#[test]
fn a_text_is_cut_at_2048_characters() {
    let mut rig = Rig::new("jet3");
    rig.tell(format!("^0=ET{}\r", r"\^".repeat(2049)));
    rig.bench
        .assert_obeyed(&[(Action::SetText, &"^".repeat(2048))]);
}

#[test]
fn printing_stops_after_x_products_and_only_cc_resets_the_count() {
    let mut rig = Rig::new("jet3");
    rig.tell("^0=CC\t2\t99\r");
    assert_eq!((0..5).filter_map(|_| rig.print()).count(), 2);
    rig.expect_status([2, 5, 0, 0]);
    rig.expect("^0!RC\r^0?CC\r", "^0=CC2\t2\t2\r");
    rig.expect("^0=CC0\r^0?CC\r", "^0=CC0\t2\t2\r");
    rig.bench.assert_obeyed(&[
        (Action::Other, "=CC"),
        (Action::Other, "!RC"),
        (Action::ResetCounter, "=CC"),
    ]);
}

#[test]
fn the_clock_is_set_in_the_firmwares_field_order_and_runs_on() {
    let mut rig = Rig::new("jet3");
    rig.tell("^0=DL2015\t10\t1\t26\t7\t45\t21\r");
    rig.wait(2000);
    rig.expect("^0?DL\r", "^0=DL2015\t10\t1\t26\t7\t45\t23\r");
    let mut rig = Rig::new("jet3-old");
    rig.tell("^0=DL2015\t10\t1\t26\t7\t45\t23\r^0=DL2015\t10\t26\t1\t7\t45\t23\r");
    rig.bench
        .assert_obeyed(&[(Action::SetClock, "2015-10-26T07:45:23")]);
}

#[test]
fn starting_from_standby_takes_each_step_in_turn() {
    let mut rig = Rig::new("jet3-standby");
    rig.tell("^0?CC\r^0?JL\r^0?VS\r^0=ETA\r^0!NO\r^0!GO\r");
    rig.expect_status([0, 1, 0, 0]);
    for (requests, at_first, a_second_later) in [
        ("^0!PO\r^0!NO\r", [0, 2, 0, 0], [4, 4, 0, 0]),
        ("^0!GO\r^0!NO\r^0!GO\r", [1, 4, 0, 0], [2, 5, 0, 0]),
        ("^0!GO\r", [2, 6, 0, 0], [2, 6, 0, 0]),
        ("^0!PF\r", [3, 4, 0, 0], [0, 1, 0, 0]),
    ] {
        rig.tell(requests);
        rig.wait(999);
        rig.expect_status(at_first);
        rig.wait(1);
        rig.expect_status(a_second_later);
    }
    rig.bench.assert_obeyed(&[
        (Action::Other, "!PO"),
        (Action::StartJet, "!NO"),
        (Action::StartPrinting, "!GO"),
        (Action::Other, "!PF"),
    ]);
}

#[test]
fn after_a_fault_printing_needs_its_end_an_acknowledgement_and_a_start() {
    let (mut rig, fault) = (Rig::new("jet3"), MODEL.faults[0].0);
    rig.fault(fault, true);
    rig.tell("^0!EQ\r^0!GO\r");
    rig.fault(fault, false);
    rig.tell("^0!GO\r");
    rig.expect_status([2, 5, 0x0200_270F, 0]);
    rig.tell("^0!EQ\r");
    rig.expect_status([2, 5, 0, 0]);
    assert_eq!(rig.print(), None);
    rig.tell("^0!GO\r");
    assert_eq!(rig.print().unwrap(), "BEANS|");
}

#[test]
fn lesser_faults_are_reported_gravest_first_while_printing_goes_on() {
    let mut rig = Rig::new("jet3");
    rig.fault("message", true);
    rig.expect_status([2, 6, -1711274809, 0]);
    rig.fault("battery-low", true);
    rig.fault("cover-open", true);
    rig.expect_status([2, 6, 0x5800_0000 + 10202, 1]);
}

#[test]
fn echo_mode_returns_actions_and_parameters_even_if_unknown() {
    let mut rig = Rig::new("jet3-echo");
    rig.expect("^0!ZZ\r^0=ET\\^\r^0?ZZ\r", "^0!ZZ\r^0=ET\\^\r");
    rig.expect("^0=CC7\r^0?CC\r", "^0=CC7\r^0=CC7\t0\t0\r");
}

#[test]
fn a_fixed_block_length_fills_each_answer_with_blanks() {
    let mut rig = Rig::new("jet3-fixed");
    rig.expect("^0?CC\r", format!("{:128}", "^0=CC0\t0\t0\r"));
    rig.expect("^0=FL8\r^0?CC\r", "^0=CC0\t0\t0\r     ");
}

#[test]
fn a_power_cycle_loses_modes_and_text_but_keeps_the_counts() {
    let mut rig = Rig::new("jet3");
    rig.print();
    rig.tell("^0=ETA\r^0!LN\r^0=FL16\r^0!EM\r");
    rig.expect("^0!ST\r", "^000004!ST\r     ");
    rig.printer.power_cycle(&mut rig.bench);
    rig.wait(1000);
    rig.expect_status([4, 4, 0, 0]);
    rig.expect("^0!EQ\r^0?CC\r^0?ET\r", "^0=CC1\t0\t1\r^0=ET\r");
}

/// Noise, mixed with enough of the protocol to reach every request.
fn input() -> impl Strategy<Value = Vec<u8>> {
    let piece = |pattern| proptest::string::bytes_regex(pattern).expect("a valid pattern");
    let pieces = prop_oneof![
        any::<Vec<u8>>(),
        piece(r"\^0\?(RS|VS|CC|JL|DL|EX|HS|ET)\r"),
        piece(r"\^0!(GO|ST|NO|NC|PO|PF|EQ|RC|LN|EM)\r"),
        piece(r"\^0=(CC|FL|ET|JL)[-0-9\t\\^]{0,12}\r?"),
        piece(r"\^0=JL\\?FFSDISK\\{1,2}JOBS\\(PEAS|CORN)\.job\r"),
        piece(r"\^0=DL[0-9]{4}(\t[0-9]){6}\r"),
    ];
    prop::collection::vec(pieces, 0..30).prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_input_has_the_same_effect_however_it_is_split(
        (variant, _) in select(MODEL.variants),
        input in input(),
        cuts: Vec<Index>,
    ) {
        let (mut whole, mut split) = (Rig::new(variant), Rig::new(variant));
        whole.printer.receive(&input, &mut whole.bench);
        let mut cuts: Vec<_> = cuts.iter().map(|cut| cut.index(input.len() + 1)).collect();
        cuts.extend([0, input.len()]);
        cuts.sort_unstable();
        for cut in cuts.windows(2) {
            split.wait(0);
            split.printer.receive(&input[cut[0]..cut[1]], &mut split.bench);
        }
        prop_assert_eq!(&whole.bench.output, &split.bench.output);
        prop_assert_eq!(&whole.bench.events, &split.bench.events);

        whole.bench.output.clear();
        whole.printer.receive(b"\r^0?RS\r", &mut whole.bench);
        prop_assert!(whole.bench.take_output().windows(3).any(|name| name == b"=RS"));
    }
}
