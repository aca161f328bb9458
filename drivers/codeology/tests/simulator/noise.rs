//! Arbitrary bytes from the host.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

/// Noise, mixed with well-framed requests that reach the commands.
fn traffic() -> impl Strategy<Value = Vec<u8>> {
    let request = (b'A'..=b'z', vec(any::<u8>(), 0..8))
        .prop_map(|(letter, data)| frame(&[vec![letter], data].concat()));
    let download =
        "M[\x00-\x03]....([A-Z\x00]{0,9}\n){5,7}".prop_map(|text| frame(text.as_bytes()));
    vec(
        prop_oneof![vec(any::<u8>(), 0..40), request, download],
        0..30,
    )
    .prop_map(|parts| parts.concat())
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(500),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_split_gives_the_same_output(bytes in traffic(), sizes in vec(1..20_usize, 1..20)) {
        let (mut whole, mut split) = (Rig::new("i500"), Rig::new("i500"));
        let mut rest = bytes.as_slice();
        let mut output = Vec::new();
        for size in sizes.into_iter().cycle() {
            let (part, tail) = rest.split_at(size.min(rest.len()));
            output.extend(split.send(part));
            rest = tail;
            if rest.is_empty() {
                break;
            }
        }
        prop_assert_eq!(output, whole.send(&bytes));
        prop_assert_eq!(split.bench.events, whole.bench.events);
    }

    #[test]
    fn no_input_is_held_for_more_than_255_bytes(bytes in traffic()) {
        let mut rig = Rig::new("i500");
        let mut held = 0;
        for byte in bytes {
            held = if rig.send(&[byte]).is_empty() { held + 1 } else { 0 };
            prop_assert!(held <= 255);
        }
        rig.wait(500);
        prop_assert_eq!(rig.ask(b"v"), b"\x06i500 V1.00\r");
    }
}
