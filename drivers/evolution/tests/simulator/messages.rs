//! Downloads, and what their objects print.

use super::*;

#[test]
fn a_line_must_print_before_its_next_download() {
    let mut bus = Bus::new("ev2");
    bus.takes("$PEAS\r");
    bus.refuses("$CORN\r", 6);
    bus.reads('R', "01");
    bus.reads('$', "PEAS\r");
    bus.takes("w!\"%;?@{\r");
    assert_eq!(bus.print(), ["PEAS", "", "⌛¢█ÑËÓ[LOGO1]"]);
    bus.takes("$CORN\r");
    bus.takes("800");
    bus.takes("6\x01");
    bus.reads('R', "00");
}

#[test]
fn only_a_stored_message_survives_a_power_cut() {
    let mut bus = Bus::new("ev2");
    bus.takes("$PEAS\r");
    bus.takes("u");
    bus.takes("%LOST\r");
    bus.stations.power_cycle(&mut bus.bench);
    assert_eq!(bus.print(), ["PEAS", ""]);
}

#[test]
fn objects_print_from_the_stations_own_clock() {
    let mut bus = Bus::new("ev2");
    bus.reads('2', "09051406270226");
    for request in ["200302302280228\r", "30002", "@0365", "00600 A2200 C\r"] {
        bus.takes(request);
    }
    for (attributes, printed) in [
        (["01", "02", "03"], "023 030 000"),
        (["05", "04", "06"], "028 002 028"),
        (["07", "0<", "10"], "059 FEB 002"),
        (["0?", "0;", "0>"], "001 003 061"),
        (["16", "12", "13"], "027 FEB 029"),
        (["14", "15", "0="], "002 058 028"),
        (["0:", "00", "09"], "  C XXX [CODE39:XXX]"),
    ] {
        let [a, b, c] = attributes;
        let objects = [
            &*format!("0003{a}"),
            &format!("0403{b}"),
            &format!("0803{c}"),
        ];
        bus.download("XXX XXX XXX", &objects);
        assert_eq!(bus.print()[0], printed);
    }
}

#[test]
fn the_printed_date_changes_at_the_rollover_time() {
    let mut bus = Bus::new("ev2");
    bus.download("LOT00", &["000380", "030285"]);
    bus.takes("[0>06");
    assert_eq!(bus.print()[0], "[CODE39:LOT26]");
    bus.takes("[0>05");
    assert_eq!(bus.print()[0], "[CODE39:LOT27]");
}

#[test]
fn the_sequence_number_counts_by_lots_and_rolls_over() {
    let mut bus = Bus::new("ev2");
    bus.download("00", &["000208"]);
    for request in ["Q9\r", "410\r", "^2\r"] {
        bus.takes(request);
    }
    assert_eq!(
        [(); 5].map(|()| bus.print().remove(0)),
        ["09", "09", "10", "10", "09"]
    );
    bus.reads('_', "1\r");
    bus.takes("l05");
    assert_eq!([(); 2].map(|()| bus.print().remove(0)), ["09", "08"]);
}
