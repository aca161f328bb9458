//! Properties of the decoder that hold for any input.

use markbridge_core::testing::decode_in_pieces;
use markbridge_domino::frame::{FRAME_LIMIT, Frame, decode, encode};
use markbridge_domino::reply::{self, Reply};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

/// Any bytes, but rich in those that mean something.
fn noise() -> impl Strategy<Value = Vec<u8>> {
    let meaningful: &[&[u8]] = &[b"\x1B", b"\x04", b"\x06", b"\x15", b"\x1BOS", b"0", b"003"];
    let part = prop_oneof![
        20 => select(meaningful).prop_map(<[u8]>::to_vec),
        10 => vec(any::<u8>(), 0..4),
        1 => (0..2 * FRAME_LIMIT).prop_map(|length| vec![b'x'; length]),
    ];
    vec(part, 0..60).prop_map(|parts| parts.concat())
}

/// Something that a printer sends, and the frame that it is.
fn output() -> impl Strategy<Value = (Vec<u8>, Option<Frame>)> {
    let data = |body: Vec<u8>| (encode(&body), Some(Frame::Data(body)));
    let acks: &[&[u8]] = &[b"\x06", b"\x06\0\0\0", b"\x06000"];
    prop_oneof![
        select(acks).prop_map(|ack| (ack.to_vec(), Some(Frame::Ack))),
        (0..1000u16).prop_map(|code| (format!("\x15{code:03}").into(), Some(Frame::Nak(code)))),
        "[A-N1][ -~]{0,20}".prop_map(move |body| data(body.into())),
        (5..=u8::MAX, any::<u8>()).prop_map(move |(a, b)| data(vec![b'O', b'S', b'1', a, b])),
        Just((vec![0x1C], Some(Frame::Printed))),
        "[1-4A-Z\x1D-\x1F]".prop_map(|print_ack| (print_ack.into(), None)),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(7000),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn frames_survive_any_split(sent in vec(output(), 0..20), sizes in vec(0..9usize, 0..80)) {
        let (bytes, frames): (Vec<_>, Vec<_>) = sent.into_iter().unzip();
        let (decoded, _) = decode_in_pieces(&bytes.concat(), &sizes, decode);
        prop_assert_eq!(decoded, Vec::from_iter(frames.into_iter().flatten()));
    }

    #[test]
    fn noise_decodes_alike_in_any_split_and_never_piles_up(
        bytes in noise(),
        sizes in vec(prop_oneof![0..4usize, 0..900usize], 0..80),
    ) {
        let (frames, most_kept) = decode_in_pieces(&bytes, &sizes, decode);
        prop_assert_eq!(frames, decode_in_pieces(&bytes, &[], decode).0);
        prop_assert!(most_kept < FRAME_LIMIT);
    }

    #[test]
    fn a_reply_is_read_only_at_its_own_length(
        values in vec(prop_oneof![9 => b'0'..=b'2', 1 => any::<u8>()], 0..20),
    ) {
        let length = values.len();
        prop_assert!(reply::Identity::parse(&values).is_none() || length == 11);
        prop_assert!(reply::Clock::parse(&values).is_none() || length == 16);
        prop_assert!(reply::Panel::parse(&values).is_none() || length == 5);
        prop_assert!(reply::Report::parse(&values).is_none() || length == 8);
        prop_assert!(reply::Alerts::parse(&values).is_none_or(|a| length == 2 + 4 * a.0.len()));
        prop_assert!(reply::JobName::parse(&values).is_none_or(|n| n.0.len() == length.saturating_sub(2)));
    }
}

#[test]
fn a_print_after_a_broken_refusal_comes_after_it_in_any_split() {
    for sizes in [&[][..], &[1; 3]] {
        let (frames, _) = decode_in_pieces(b"\x15X1\x1C", sizes, decode);
        assert_eq!(frames, [Frame::Broken, Frame::Printed]);
    }
}
