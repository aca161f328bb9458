//! Arbitrary bytes from the host.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

/// Noise, near misses and good commands.
fn traffic() -> impl Strategy<Value = Vec<u8>> {
    let near = "([01ACINPQT]|O[12ENS])[0-3YNCH?]{0,6}|C[0-2]{16}|OE000[0-3].{0,3}";
    let message = "(S001|OQ001|U0011)([0-2ANY]{1,9}|\x1B[h-z|<][0-4AGN]{0,14}){0,5}";
    let setting = "[B-Za-g\\[\\]@][0-2YNS?]{0,7}";
    let good = "N1|Q1[YN]|OS[01?]|P100[1-3]|1[CH]\\?|T1[0?]|OE0002[A-Z]{2}|0Y7|I1[a-d]";
    let command = prop_oneof![near, message, setting, good]
        .prop_map(|body| format!("\x1B{body}\x04").into_bytes());
    let noise = prop::collection::vec(any::<u8>(), 0..20);
    prop::collection::vec(prop_oneof![4 => command, 1 => noise], 0..40)
        .prop_map(|parts| parts.concat())
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(7000),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_input_has_the_same_effect_however_it_is_split(
        (variant, _) in prop::sample::select(MODEL.variants),
        input in traffic(),
        sizes in prop::collection::vec(1..12usize, 1..20),
    ) {
        let (mut whole, mut split) = (Line::new(variant), Line::new(variant));
        let (mut rest, mut output) = (input.as_slice(), Vec::new());
        for &size in sizes.iter().cycle().take(input.len()) {
            let (piece, after) = rest.split_at(size.min(rest.len()));
            output.extend(split.send(piece));
            split.wait(0);
            rest = after;
        }
        prop_assert_eq!(output, whole.send(&input));
        prop_assert_eq!(&split.bench.events, &whole.bench.events);

        // One EOT ends whatever was left half said, once a front panel has given up.
        whole.wait(5);
        whole.send(b"\x04");
        prop_assert!(whole.send(b"\x1BA?\x04").starts_with(b"\x1BA"));
    }
}
