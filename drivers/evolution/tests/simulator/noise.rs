//! Arbitrary bytes from the host.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use super::*;

/// Noise, among frames that are nearly right.
fn traffic() -> impl Strategy<Value = Vec<u8>> {
    let body = "[ -~]\x01?[0-?]{0,16}\r?|[$%][ -Z]{0,9}\r|P0[01]01(0[0-?]){3}0{10}|800|6\x01";
    let frame = body.prop_map(|body| format!("\x1B\x0201{body}\x04").into_bytes());
    let part = prop_oneof![4 => frame, 1 => vec(any::<u8>(), 0..400)];
    vec(part, 0..40).prop_map(|parts| parts.concat())
}

proptest! {
    #![proptest_config(ProptestConfig {
        failure_persistence: None,
        rng_seed: RngSeed::Fixed(485),
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_split_of_any_bytes_has_the_same_effect(
        (variant, _) in select(MODEL.variants),
        bytes in traffic(),
        sizes in vec(1..30usize, 1..20),
    ) {
        let [mut whole, mut split] = [(); 2].map(|()| Bus::with(variant, &[1, 2]));
        let (mut rest, mut output) = (bytes.as_slice(), Vec::new());
        for &size in sizes.iter().cycle() {
            let Some((piece, tail)) = rest.split_at_checked(size) else { break };
            output.extend(split.send(piece));
            rest = tail;
        }
        output.extend(split.send(rest));
        prop_assert_eq!(output, whole.send(&bytes));
        prop_assert_eq!(&split.bench.events, &whole.bench.events);
        prop_assert_eq!(split.print(), whole.print());
    }
}
