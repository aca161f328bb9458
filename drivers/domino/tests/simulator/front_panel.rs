//! The Codebox 3's front panel.

use super::*;

/// An expected answer writes STX as `<` and ETX as `>`.
#[track_caller]
fn ask(line: &mut Line, request: &str, expected: &str) {
    let answer = line.send(format!("\x02{request}\x03").as_bytes());
    let expected = expected.replace('<', "\x02").replace('>', "\x03");
    assert_eq!(String::from_utf8_lossy(&answer), expected, "{request}");
}

#[test]
fn files_are_stored_listed_fetched_and_deleted() {
    let line = &mut Line::new("codebox-3");
    ask(line, "B\"b:afile.txt\"0004;48690000", "\x15107");
    ask(line, "B\"b:afile.txt\"0006;48694833", "\x15100");
    ask(line, "B\"a:afile.txt\"0004;48694833", "\x15102");
    ask(line, "B\"b:afile.txt\"0004;48694833", ACK);
    ask(line, "A\"b:afile.txt\"", "<A\"b:afile.txt\";000448694833>");
    ask(
        line,
        "C\"b:*.*\"",
        "<C\"b:*.*\"0013;AFILE   TXT     2\r\nA293>",
    );
    ask(line, "C\"b:\"", "\x15103");
    ask(line, "D\"b:afile.txt\"", ACK);
    ask(line, "A\"b:afile.txt\"", "\x15102");
}

#[test]
fn the_jet_takes_the_high_voltage_off_with_it() {
    let line = &mut Line::new("codebox-3");
    ask(line, "S", "<S0008;000E0000FA20>");
    ask(line, "J", ACK);
    ask(line, "J", ACK);
    line.wait(2);
    ask(line, "S", "<S0008;000800006079>");
    line.talk(&[("N1", "\x15027")]);
    ask(line, "H", ACK);
    line.talk(&[("N1", ACK)]);
}

#[test]
fn the_dot_code_example_prints() {
    let line = &mut Line::new("codebox-3");
    ask(
        line,
        "F;\x1BS00112\x1Bu2\x1Bq91234\x1Bq0\x1Bu134\x1Br5678\x04",
        ACK,
    );
    line.talk(&[("P1001", ACK), ("N1", ACK)]);
    assert_eq!(line.prints(), ["001: 12[DATAMATRIX:1234]34|5678"]);
}

#[test]
fn a_printer_without_the_panel_restarts_on_the_closing_etx() {
    let line = &mut Line::new("codebox");
    ask(line, "S", "");
    assert_eq!(line.bench.orders(), [(Action::Other, "software reset")]);
}
