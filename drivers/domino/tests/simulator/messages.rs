//! Messages: the manual's worked examples, and each embedded command.

use super::*;

/// Stores the frame `bytes`, checks that it reads back unchanged, and prints it twice.
fn worked(variant: &'static str, bytes: &[u8]) -> Vec<String> {
    let mut line = Line::new(variant);
    assert_eq!(line.send(bytes), b"\x06");
    assert_eq!(line.send(&[&bytes[..5], b"?\x04"].concat()), bytes);
    let name = String::from_utf8_lossy(&bytes[2..5]);
    let select = if variant == "a-plus" { "ON103" } else { "P1" };
    line.talk(&[(&format!("{select}{name}"), ACK)]);
    line.products(2);
    line.prints()
}

fn prints(text: &str, count: usize) -> Vec<String> {
    let mut line = Line::new("a-plus");
    line.talk(&[(&format!("OQ009{text}"), ACK)]);
    line.products(count);
    line.prints()
        .iter()
        .map(|print| print[5..].to_owned())
        .collect()
}

#[test]
fn the_examples_of_8_13_print() {
    let simple = hex("1B 53 39 39 39 48 65 6C 6C 6F 20 57 6F 72 6C 64 04");
    assert_eq!(worked("a-plus", &simple)[0], "999: Hello World");
    // By the hex, which has `ESC u 1` in one place where the caption has `ESC r`.
    let complex = hex(
        "1B 53 31 32 33 1B 75 31 31 2D 37 1B 75 34 33 32 1B 75 32 31 36 1B 75 31 37 \
        1B 75 32 31 36 1B 75 31 37 20 20 20 20 1B 75 33 32 31 1B 75 31 37 1B 72 1B 75 31 32 2D 37 \
        37 1B 75 32 31 36 1B 75 33 32 31 1B 72 33 2D 37 1B 75 32 31 36 31 36 1B 75 31 37 1B 72 1B \
        75 31 34 2D 37 37 37 20 20 20 20 37 04",
    );
    assert_eq!(
        worked("a-plus", &complex)[0],
        "123: 1-732167167    217|2-771621|3-716167|4-777    7"
    );
    let serial = hex(
        "1B 53 37 38 39 1B 71 32 1B 6A 31 4E 30 36 30 30 30 30 30 30 39 39 39 39 39 39 \
        30 30 30 30 30 31 59 4E 30 30 30 36 37 38 39 30 30 30 30 30 4E 1B 71 30 1B 6A 32 4E 30 36 \
        30 30 30 30 30 30 39 39 39 39 39 39 30 30 30 30 30 31 59 4E 30 30 30 36 37 38 39 30 30 30 \
        30 30 4E 04",
    );
    assert_eq!(
        worked("a-plus", &serial),
        ["789: [ITF:006789]006789", "789: [ITF:006790]006790"]
    );
}

#[test]
fn the_examples_of_11_20_and_14_print() {
    // The hex of 14.1 lacks the line `EF` that its text has.
    let codebox = hex(
        "1B 53 30 30 35 41 42 1B 75 32 43 1B 75 33 44 1B 75 31 1B 72 1B 6B 47 48 1B 76 4A 4B 04",
    );
    assert_eq!(worked("codebox-3", &codebox)[0], "005: ABCD|GHJK");
    for (variant, text, print) in [
        (
            "a-series",
            "0011234~u2~z1026101000001234~z0",
            "001: 1234[DATAMATRIX:1234]",
        ),
        (
            "a-plus",
            "0011234~u2~z220029290000814000300031~z0",
            "001: 1234[QR:\u{8140}01]",
        ),
        (
            "codebox-3",
            "005AB~u2C~u3D~u1~rEF~r~kGH~vJK",
            "005: ABCD|EF|GHJK",
        ),
        ("a-series", "025AB~u2C~u3D~u1~rEF~rGH", "025: ABCD|EF|GH"),
        (
            "a-plus",
            "006AB~u2CD~u4E~r~u1FG~u3H~r~u1IJK~u2LM",
            "006: ABCDE|FGH|IJKLM",
        ),
        (
            "duo",
            "018AB~u2CD~r~u1EFG~r~u2HI~u1JK~r~r~u1NOPQ",
            "018: ABCD|EFG|HIJK||NOPQ",
        ),
    ] {
        let frame = format!("~S{text}\x04").replace('~', "\x1B");
        assert_eq!(worked(variant, frame.as_bytes())[0], print);
    }
}

#[test]
fn embedded_commands_print_what_they_stand_for() {
    for (text, print) in [
        (
            "~n1A~n1G~n1E ~n1J ~n1B ~n1K~n1L ~n1H~n1M~n1N ~n1I~n1O",
            "20MAR2026 FRI 079 125 161905 66S",
        ),
        ("~n2A.~n2F.~n2D ~n1A~o2C090~o2A001", "18.06.27 20"),
        ("~o1E007~o1F041~n1A ~n1H~n1M", "21 0000"),
        ("~w1A1~w1A2", "\u{662}\u{660}\u{6F2}\u{6F0}"),
        (
            "~p21220005595NIGHT2060021593DAY.~p13000000011X.",
            "DAY  . .",
        ),
        ("~iC4~h04~i16~h00A~<2~m1", "ÄЖA  [LOGO:1]"),
        (
            "~q1A-1~q0~q6a~q0~q7123~q0~q4$12345670$~q0",
            "[CODE39:A-1][CODE128:a][ITF:1236][EAN8:12345670]",
        ),
    ] {
        assert_eq!(prints(text, 1), [print], "{text}");
    }
}

#[test]
fn serial_numbers_repeat_roll_over_and_carry() {
    assert_eq!(
        prints("~j1N02100802NN01000002N", 5),
        ["10", "10", " 8", " 8", "10"]
    );
    assert_eq!(
        prints("~j1N01121YP1ABA200000N", 4),
        ["A2", "B1", "B2", "A1"]
    );
    assert_eq!(
        prints("~j1N01121YN0100000N~j2Y01191YN0500000N", 3),
        ["15", "25", "16"]
    );
}

#[test]
fn the_next_serial_number_shows_in_the_read_back() {
    let mut line = Line::new("a-plus");
    line.talk(&[
        ("S009~j1N02005001YN00700000N", ACK),
        ("P1009", ACK),
        ("N1", ACK),
    ]);
    line.talk(&[
        ("S009?", "<S009<j1N02005001YN00800000N>"),
        ("U0091?", "<U009108>"),
    ]);
    line.talk(&[
        ("U009151", "\x15032"),
        ("U0092?", "\x15034"),
        ("U009140", ACK),
        ("N1", ACK),
    ]);
    line.talk(&[("P1002", ACK), ("P1009", ACK), ("]11DDDD0000", ACK)]);
    line.products(2);
    assert_eq!(line.prints(), ["009: 07", "009: 40", "009: 41", "009: 41"]);
}

#[test]
fn only_putting_a_message_online_changes_what_prints() {
    let mut line = Line::new("a-plus");
    line.talk(&[
        ("OM05BEANSABCD", ACK),
        ("ON105BEANS", ACK),
        ("OM05BEANSNEW", ACK),
        ("N1", ACK),
    ]);
    line.talk(&[
        ("OM05BEANS?", "<OM05BEANSNEW>"),
        ("ON105BEANS", ACK),
        ("N1", ACK),
    ]);
    line.talk(&[
        ("OQ009ONCE", ACK),
        ("S009?", "\x15017"),
        ("N1", ACK),
        ("R", ACK),
    ]);
    line.products(1);
    assert_eq!(line.prints(), ["BEANS: ABCD", "BEANS: NEW", "009: ONCE"]);
}

#[test]
fn updateable_fields_share_one_record_and_one_acknowledgement() {
    let mut line = Line::new("a-plus");
    line.talk(&[("OQ009~|0003000001011~r~|00042C0000031", ACK), ("I1A", ACK)]);
    line.talk(&[("OE00130123,456,ABCD", ACK), ("OE00070123456", ACK)]);
    line.products(2);
    assert_eq!(line.bench.take_output(), b"AA");
    assert_eq!(line.prints(), ["009: 123|ABCD", "009: 123|"]);
}

#[test]
fn a_stored_bitmap_can_be_printed() {
    let header = format!("424D{}0100", "00".repeat(26));
    let mut line = Line::new("a-plus");
    line.talk(&[("OQ009~x3img", "\x15052"), ("OL3img424D", "\x15007")]);
    line.talk(&[
        (&format!("OL3img{header}"), ACK),
        ("OQ009~x3img", ACK),
        ("N1", ACK),
    ]);
    assert_eq!(line.prints(), ["009: [LOGO:IMG]"]);
}

#[test]
fn a_faulty_message_gets_its_code_and_is_not_stored() {
    for (variant, text, code) in [
        ("a-plus", "A".repeat(256).as_str(), 10),
        ("a-plus", "~l", 12),
        ("a-series", "~|0003000001011", 12),
        ("a-plus", "é", 13),
        ("a-plus", "~r~r~r~r", 14),
        ("codebox", "~u4", 15),
        ("a-plus", "~mZ", 21),
        ("a-plus", "~n5A", 28),
        ("a-plus", "~n1A~n1A", 30),
        ("a-plus", "~o1C367", 7),
        ("a-plus", "~j1N00YN000000N", 37),
        ("a-plus", "~p11240000001A", 43),
        ("a-series", "~q9A~q0", 45),
        ("a-plus", "~q1~n1G~q0", 46),
        ("codebox", "~q1A~q0", 47),
        ("a-plus", "~q1*A*~q0", 48),
        ("a-series", "~q4@4006381333931@~q0", 49),
        ("a-plus", "~q1A~q0".repeat(5).as_str(), 301),
        ("a-plus", "~z1000101000001~z0", 406),
    ] {
        let mut line = Line::new(variant);
        line.talk(&[(&format!("S009{text}"), &format!("\x15{code:03}"))]);
        line.talk(&[("S009?", "\x15017")]);
        assert_eq!(line.bench.orders(), []);
    }
}
