//! Faults, their history, and the reports that come unasked.

use super::*;

#[test]
fn each_fault_stops_printing_as_described_until_it_is_cleared() {
    for &(name, description) in MODEL.faults {
        let mut line = Line::new("a-series");
        line.fault(name, true);
        line.products(1);
        assert_eq!(
            line.prints().is_empty(),
            description.contains("stops printing"),
            "{name}"
        );
        line.fault(name, false);
        line.talk(&[("O1?", "<O100101>"), ("O2?", "<O200>"), ("N1", ACK)]);
    }
}

#[test]
fn a_fault_masks_warnings_and_the_state() {
    let mut line = Line::new("a-series");
    line.talk(&[("Q1N", ACK)]);
    line.fault(MODEL.faults[0].0, true);
    line.fault("ink_low", true);
    line.talk(&[
        ("O1?", "<O104104>"),
        ("1C?", "<1C23111619>"),
        ("O2?", "<O20223101070>"),
    ]);
    line.fault("gutter", false);
    line.talk(&[("O1?", "<O107302>"), ("Q1Y", ACK), ("O1?", "<O103602>")]);
}

#[test]
fn the_history_keeps_the_last_sixteen_changes_of_the_chosen_monitors() {
    let mut line = Line::new("a-plus");
    line.talk(&[("0?", "<0N7>"), ("0N2", ACK)]);
    line.fault("solvent_low", true);
    line.wait(60);
    for active in [true, false].repeat(8) {
        line.fault("ink_low", active);
        line.fault("too_fast", active);
    }
    line.talk(&[("1H?", "<1H10711620>"), ("1H?", "<1H00711620>")].repeat(8));
    line.talk(&[("1H?", "<1C20511620>")]);
}

#[test]
fn a_chatty_printer_speaks_unasked_until_told_not_to() {
    let mut line = Line::new("chatty");
    line.fault("ink_low", true);
    assert_eq!(line.bench.take_output(), b"\x1B1C10711619\x04");
    line.talk(&[("OE0001A", ACK), ("N1", "\x06\x1C"), ("I1Z", ACK)]);
    line.talk(&[("N1", "\x06<1C99911619>Z"), ("Q1N", "\x06<1C10011619>")]);
    line.talk(&[
        ("I1 ", ACK),
        ("0N7", ACK),
        ("Q1Y", ACK),
        ("N1", ACK),
        ("I1?", "<I1 >"),
    ]);
}
