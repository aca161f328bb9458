//! The fuzz target for the RTU decoder.
//!
//! The first step says whether the adapter echoes. Silence follows each other step. A word that
//! starts with `!` is heard as it is, one with `>` is our answer, and any other gets its CRC.

use super::decoder::{Decoder, Request};
use super::shape::{LONGEST, seal};
use crate::fuzzing::Target;
use crate::fuzzing::script::{self, Step};
use crate::modbus::fuzzing::REQUESTS;
use crate::modbus::pdu;

/// The decoder that finds our requests on a Modbus RTU bus.
pub const MODBUS_RTU: Target = Target { run, seeds };

const OUR_UNIT: u8 = 1;

fn run(input: &[u8]) {
    let (mut scene, steps) = script::read(input);
    let echoes = scene.pick(&[None, Some(false), Some(true)]);
    let mut decoder = Decoder::new(|unit| unit == OUR_UNIT, echoes);
    for step in steps {
        let (mut heard, mut requests) = (Vec::new(), Vec::new());
        for word in step {
            let bytes = match word.split_first() {
                Some((b'!', bytes)) => bytes.into(),
                Some((b'>', answer @ [_, _, ..])) => {
                    decoder.sent(sealed(answer));
                    continue;
                }
                _ => sealed(&word),
            };
            requests.extend(decoder.push(&bytes));
            heard.extend(bytes);
        }
        requests.extend(decoder.silence());
        // No request is made up, or taken twice.
        let mut rest = &heard[..];
        for request in requests {
            let frame = sealed(&[&[OUR_UNIT], &request.pdu[..]].concat());
            assert!(request.unit == OUR_UNIT && frame.len() <= LONGEST);
            let start = rest.windows(frame.len()).position(|it| it == frame);
            rest = &rest[start.expect("a frame that was heard") + frame.len()..];
            let _any_result = pdu::decode(request.pdu[0], &request.pdu[1..]);
        }
    }
    // Whatever came before a silence, the next request is found.
    let (unit, pdu) = (OUR_UNIT, vec![3, 0, 0, 0, 1]);
    let mut requests = decoder.push(&sealed(&[&[unit], &pdu[..]].concat()));
    requests.extend(decoder.silence());
    assert_eq!(requests, [Request { unit, pdu }]);
}

fn sealed(bytes: &[u8]) -> Vec<u8> {
    let mut frame = bytes.into();
    seal(&mut frame);
    frame
}

fn seeds() -> Vec<Vec<u8>> {
    let others: [&[u8]; 5] = [
        b">\x01\x03\x02\0\x01",
        b"\x01\x03\x02\0\x01",
        b"\x02\x03\0\0\0\x01",
        b"\x02\x03\x02\0\x01",
        b"!noise",
    ];
    let seed = |request| script::write([Step::default(), Step::from_iter(others).with(request)]);
    REQUESTS.map(seed).into()
}
