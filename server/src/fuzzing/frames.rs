//! The drivers' frame decoders. Any cut of a stream gives the same frames, from a bounded buffer.
//!
//! An input is a byte for the decoder, one for the size of the pieces, one for how often the
//! stream repeats, and the stream.

use std::fmt::Debug;

use bytes::BytesMut;
use markbridge_codeology::frame::{self as codeology, Shape};
use markbridge_core::testing::decode_in_pieces;
use markbridge_domino::{frame as domino, front_panel};
use markbridge_evolution::frame as evolution;
use markbridge_imaje::frame as imaje;
use markbridge_leibinger::frame as leibinger;

use super::Target;

/// Every frame decoder.
pub const FRAMES: Target = Target { run, seeds };

/// The longest answer of a Domino is a character set.
const DOMINO_FONT: usize = 16_400;

/// A stream is not repeated beyond this, which is more than any decoder may keep.
const LONGEST_STREAM: usize = 20_000;

/// A stream for each decoder, in the order of [`run`].
const SAMPLES: [&[u8]; 9] = [
    b"\x06\x15007\x1BOS1\x04\x1C\x1BOS1\x06\x1B\x04\x1BS001A\x1Bn1A\x04\x1BX1\x1C0\x04",
    b"\x06\x02S0000\x03\x15007",
    b"^0=RS2\t6\t0\r^000008=ETa\\^0  \r",
    b"\x05\x06\xE7\x32\x00\x01\x07\x34\x15\x47\x02\x00",
    b"\x1B\x0201\x06\x04\x1B\x0201R\x151\x04\x1B\x0201/12\r\x04",
    b"\x06001\r\x15",
    b"\x06\x0D\x15\x06\x00\x01\x02\r",
    b"\x06V1.0\nA\r",
    b"\x06\x01\x00\x00\x00\x00\x00\x01ABCDEF\r",
];

fn run(input: &[u8]) {
    let [decoder, piece, repeats, stream @ ..] = input else {
        return;
    };
    let most = LONGEST_STREAM / stream.len().max(1);
    let stream = stream.repeat(1 + usize::from(*repeats).min(most));
    // Some decoders search their whole buffer for each piece, so only the start is cut small.
    let cut = Cut(&stream, vec![1 + usize::from(*piece); 64]);
    let shaped = |shape| cut.check(codeology::LONGEST_ANSWER, |it| codeology::decode(it, shape));
    match usize::from(*decoder) % SAMPLES.len() {
        0 => cut.check(DOMINO_FONT, domino::decode),
        // An answer may be a file of any size, so the limit is that of the `Wire`.
        1 => cut.check(usize::MAX, front_panel::decode),
        2 => cut.check(leibinger::MAX_FRAME, leibinger::decode),
        3 => cut.check(imaje::LONG_LIMIT + 3, |it| imaje::decode(it, Some(0x47))),
        4 => cut.check(evolution::LONGEST, evolution::decode),
        5 => shaped(Shape::Pattern("###")),
        6 => shaped(Shape::Binary(6)),
        7 => shaped(Shape::Text),
        _ => shaped(Shape::Dump { length_at: 6 }),
    }
}

/// A stream, and the sizes of its first pieces.
struct Cut<'a>(&'a [u8], Vec<usize>);

impl Cut<'_> {
    fn check<T: PartialEq + Debug>(
        &self,
        limit: usize,
        decode: impl Fn(&mut BytesMut) -> Option<T>,
    ) {
        let (frames, most_kept) = decode_in_pieces(self.0, &self.1, &decode);
        assert!(most_kept <= limit, "it kept {most_kept} bytes");
        assert_eq!(frames, decode_in_pieces(self.0, &[], &decode).0);
    }
}

fn seeds() -> Vec<Vec<u8>> {
    let seed = |(decoder, stream): (u8, &[u8])| [&[decoder, 0, 0], stream].concat();
    (0..).zip(SAMPLES).map(seed).collect()
}
