//! Settings and readings, model by model.

use super::*;

#[test]
fn a_setting_is_recorded_and_told_in_its_models_width() {
    for (variant, set, query, told) in [
        ("codebox", "F10001", "F1?", "<F10001>"),
        ("a-series", "F10001", "F1?", "<F10002>"),
        ("a-plus", "F165535", "F1?", "<F165535>"),
        ("a-plus", "G1030100", "G1?", "<G10300100>"),
        ("a-series", "H1254", "H1?", "<H1254>"),
        ("codebox", "J1P499", "J1P?", "<J1P499>"),
        ("a-plus", "J10100", "J1?", "<J1S0063>"),
        ("a-plus", "M10500", "M1?", "<M100500>"),
        ("a-plus", "[1Y0100", "[?", "<[1Y00100>"),
        ("a-series", "\\1Y", "\\?", "<\\1Y>"),
        ("codebox", "g1NNNYN", "e1?", "<e1Y>"),
        ("a-plus", "g1YYYYY", "g1?", "<g1YNNYN>"),
        ("a-plus", "f123182", "f12?", "<f123182>"),
        ("a-plus", "OH075", "OH?", "<OH075>"),
        (
            "a-plus",
            "B1060000002552550112S0",
            "B?",
            "<B1060000002552550112S0>",
        ),
        (
            "codebox",
            "Z000001000000",
            "Z?",
            "<Z21080202603MAR1666SAT1261905S>",
        ),
    ] {
        let mut line = Line::new(variant);
        line.talk(&[(set, ACK), (query, told)]);
        assert!(
            matches!(line.bench.orders()[..], [(Action::Other, _)]),
            "{set}"
        );
    }
}

#[test]
fn a_model_refuses_the_commands_that_it_lacks() {
    for (variant, lacking) in [
        ("codebox-3", "X1X? y? <? ]11EDDD0000 OH? OQ001A"),
        ("a-series", "!A? K1? c1? <? *1? +1? OL OM OP"),
        ("a-plus", "!A? H1? K1? X1X? \\? y? *1? +1?"),
    ] {
        for command in lacking.split(' ') {
            Line::new(variant).talk(&[(command, "\x15003")]);
        }
    }
}

#[test]
fn a_character_set_needs_its_checksum() {
    let set = format!("X2B{}", "02".repeat(240));
    let mut line = Line::new("codebox");
    line.talk(&[
        (&format!("{set}01E1"), "\x15024"),
        (&format!("{set}01E0"), ACK),
    ]);
    line.talk(&[("X2B?", &format!("<{set}01E0>")), ("*1?", "\x15020")]);
}

#[test]
fn the_queue_follows_its_options() {
    let mut line = Line::new("a-plus");
    line.talk(&[
        ("OPFF0FF10241101001", ACK),
        ("OE0001A", ACK),
        ("OE0001A", ACK),
    ]);
    line.talk(&[
        ("OE0001A", "\x15000"),
        ("O1?", "<O111202>"),
        ("OE00002", ACK),
    ]);
    line.talk(&[
        ("OE0001A", ACK),
        ("P1002", ACK),
        ("OPFF0FF10240000000", ACK),
    ]);
    line.talk(&[("OE0001B", ""), ("N1", ACK)]);
    assert_eq!(line.prints(), ["002: PEAS|B"]);
}
