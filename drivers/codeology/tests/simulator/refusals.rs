//! Requests that are refused or ignored, and faults.

use super::*;

#[test]
fn bad_requests_get_one_nak_and_change_nothing() {
    let mut rig = Rig::new("i500");
    let before = rig.ask(b"m\x01");
    let bad: [&[u8]; 17] = [
        b"",
        b"S\x65101",
        b"S\x02",
        b"S002",
        b"S\x02003",
        b"m\x65",
        b"m",
        b"M\x65abcd",
        b"M\x01abc",
        b"M\x01abcdX\0\n\n\n\n\n",
        b"M\x01abcdX\0\n\n\n\n\n\n\n",
        b"M\x01abcd\n\n\n\n\n\nX",
        b"W322245",
        b"D12x",
        b"L\x02",
        b"I\x01\0\0\0\0\0",
        b"A\0\0\x01\x30\x02\x26",
    ];
    for request in bad
        .into_iter()
        .chain(b"EFHJNQTUVXYZefghjnpqtuwyz".chunks(1))
    {
        assert_eq!(rig.ask(request), NAK, "{request:?}");
    }
    assert_eq!(rig.ask(b"m\x01"), before);
    rig.bench.assert_obeyed(&[]);
}

#[test]
fn stray_bytes_wrong_counts_and_slow_requests_are_refused() {
    let mut rig = Rig::new("i500");
    assert_eq!(rig.send(b"abc"), NAK.repeat(3));
    assert_eq!(rig.send(b"\x02\x03m\x01\r"), NAK.repeat(2));
    assert_eq!(rig.send(b"\x02\x05"), SILENCE);
    assert_eq!(rig.wait(499), SILENCE);
    assert_eq!(rig.send(b"s\r"), SILENCE);
    assert_eq!(rig.wait(1), NAK);
    assert_eq!(rig.send(b"s\r"), NAK.repeat(2));
    assert_eq!(rig.send(GET_SELECTED), FIRST_SELECTED);
}

#[test]
fn nothing_prints_in_a_purge_and_any_byte_ends_it() {
    for (bytes, answer) in [
        (NAK, NAK),
        (b"\x02\x03i\r", ACK),
        (GET_SELECTED, FIRST_SELECTED),
    ] {
        let mut rig = Rig::new("i500");
        assert_eq!(rig.ask(b"I\xFF\xFF\0\0\0\0"), ACK);
        assert_eq!(rig.print(), "");
        assert_eq!(rig.send(bytes), answer);
        assert_eq!(rig.print(), "1:BEANS|");
        rig.bench
            .assert_obeyed(&[(Action::Other, "purge"), (Action::Other, "end purge")]);
    }
}

#[test]
fn an_i100_ignores_a_request_that_starts_during_a_print() {
    let mut rig = Rig::new("i100");
    rig.print();
    assert_eq!(rig.ask(b"S\x02002"), SILENCE);
    rig.wait(149);
    assert_eq!(rig.send(b"\x02\x03"), SILENCE);
    rig.wait(1);
    assert_eq!(rig.send(b"s\r"), SILENCE);
    assert_eq!(rig.send(GET_SELECTED), FIRST_SELECTED);
}

#[test]
fn an_i100_answers_an_earlier_request_after_the_print() {
    let mut rig = Rig::new("i100");
    rig.send(b"\x02\x03");
    rig.print();
    rig.printer.receive(b"s\r", &mut rig.bench);
    assert_eq!(
        rig.bench.output,
        [(Duration::from_millis(150), FIRST_SELECTED.to_vec())]
    );
}

#[test]
fn faults_show_only_as_silence_or_a_missing_print() {
    let faults: [(&str, &[u8]); 4] = [
        ("stuck", SILENCE),
        ("photocell", b"\x0600000000,00000000\r"),
        ("no_ink", b"\x0600000001,00000001\r"),
        ("no_encoder", b"\x0600000000,00000000\r"),
    ];
    assert!(
        MODEL
            .faults
            .iter()
            .map(|fault| fault.0)
            .eq(faults.map(|fault| fault.0))
    );
    for (fault, counts) in faults {
        let mut rig = Rig::new("i500");
        rig.ask(b"O\x01");
        rig.fault(fault, true);
        assert_eq!(rig.print(), "", "{fault}");
        assert_eq!(rig.ask(b"c"), counts, "{fault}");
        rig.fault(fault, false);
        assert_eq!(rig.print(), "1:BEANS|");
        assert_eq!(rig.send(GET_SELECTED), FIRST_SELECTED);
    }
}
