//! Text encodings and the printers' job formats. What is read can be written, and reads the same.
//!
//! An input is a byte for the format, and then its bytes.

use markbridge_core::text::CodePage;
use markbridge_domino::message::Message as DominoJob;
use markbridge_evolution::glyphs;
use markbridge_imaje::format::Message as ImajeJob;
use markbridge_leibinger::frame as leibinger;

use super::cable::bytes_of;
use super::{Target, recordings};

/// Every format that goes both ways.
pub const FORMATS: Target = Target { run, seeds };

const CODE_PAGES: [&str; 6] = [
    "ascii",
    "windows-1252",
    "iso-8859-1",
    "iso-8859-5",
    "windows-874",
    "koi8-r",
];

const FORMAT_COUNT: u8 = 5;

fn run(input: &[u8]) {
    let Some((format, bytes)) = input.split_first() else {
        return;
    };
    match format % FORMAT_COUNT {
        0 => domino_job(bytes),
        1 => imaje_job(bytes),
        2 => {
            let name = CODE_PAGES[usize::from(format / FORMAT_COUNT) % CODE_PAGES.len()];
            let page: CodePage = name.parse().expect("a known code page");
            text(
                bytes,
                |it| page.encode(it, usize::MAX).ok(),
                |it| page.decode(it),
            );
        }
        3 => text(
            bytes,
            |it| glyphs::encode(it, usize::MAX).ok(),
            glyphs::decode,
        ),
        _ => {
            assert_eq!(leibinger::unescape(&leibinger::escape(bytes)), bytes);
            let letters = leibinger::from_nibbles(bytes).map(|it| leibinger::nibbles(&it));
            assert!(letters.is_none_or(|it| it.as_bytes() == bytes));
        }
    }
}

fn domino_job(bytes: &[u8]) {
    let Ok(job) = DominoJob::decode(bytes) else {
        return;
    };
    let written = job.encode();
    // Any other control character could end the frame, or restart the printer.
    assert!(written.iter().all(|&byte| byte >= b' ' || byte == 0x1B));
    assert_eq!(DominoJob::decode(&written), Ok(job));
}

fn imaje_job(bytes: &[u8]) {
    let size = (4 + bytes.len() as u32).to_be_bytes();
    if let Ok(job) = ImajeJob::decode(&[&size, bytes].concat())
        && let Ok(written) = job.encode()
    {
        assert_eq!(ImajeJob::decode(&written).ok(), Some(job));
    }
}

/// Takes `bytes` both as a printer's and as a client's.
fn text(
    bytes: &[u8],
    encode: impl Fn(&str) -> Option<Vec<u8>>,
    decode: impl Fn(&[u8]) -> Option<String>,
) {
    if let Some(text) = decode(bytes) {
        assert_eq!(encode(&text).as_deref(), Some(bytes));
    }
    let text = String::from_utf8_lossy(bytes);
    if let Some(encoded) = encode(&text) {
        assert!(!encoded.iter().any(u8::is_ascii_control));
        assert_eq!(decode(&encoded).as_deref(), Some(&*text));
    }
}

fn seeds() -> Vec<Vec<u8>> {
    let mut seeds = vec![
        b"\x00LOT\x1Bn1A\x1Br\x1Bq1A\x1Bq0\x1Bu2\x1Bh00\x1Bi41\x1Bm1".into(),
        "\x07CRÈME €".into(),
        "\x03LOT Ñ".into(),
        "\x04AP^\\".into(),
    ];
    // The jobs that the drivers download, without the frame and the job's number or size.
    for (format, protocol, before) in [
        (0, &markbridge_domino::PROTOCOL, 5),
        (1, &markbridge_imaje::PROTOCOL, 7),
    ] {
        let words = recordings::of(protocol).flat_map(|it| it.requests);
        for request in words.filter_map(|word| bytes_of(protocol, &word)) {
            if request.windows(3).any(|it| it == b"LOT") {
                let job = &request[before..];
                seeds.extend([1, 3].map(|after| [&[format], &job[..job.len() - after]].concat()));
            }
        }
    }
    seeds.sort();
    seeds.dedup();
    seeds
}
