//! Cuts the printer's output into frames, and wraps requests.

use bytes::{Buf, BytesMut};

/// Restarts the printer, wherever it stands.
pub(crate) const ETX: u8 = 0x03;
const EOT: u8 = 0x04;
pub(crate) const ACK: u8 = 0x06;
pub(crate) const NAK: u8 = 0x15;
pub(crate) const ESC: u8 = 0x1B;

/// The print acknowledgement that the driver asks for. Unlike a letter, it is in no answer.
const PRINTED: u8 = 0x1C;

const NAK_LENGTH: usize = 4;

/// The start of the one answer that can hold raw bytes.
const JET_ANSWER: &[u8] = b"\x1BOS";

/// The starts of the answers that hold a job, and so the ESC of its embedded commands.
const JOB_ANSWERS: [&[u8]; 2] = [b"\x1BS", b"\x1BOM"];

/// The start of the one answer that may pass [`FRAME_LIMIT`], a character set, and its own limit.
const FONT_ANSWER: (&[u8], usize) = (b"\x1BX", 16400);

/// A frame that has not ended after this many bytes is dropped.
pub const FRAME_LIMIT: usize = 2048;

/// One thing that a printer sends.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Frame {
    /// It took a request. Nothing says which.
    Ack,
    /// It refused a request, with this code. Nothing says which.
    Nak(u16),
    /// What stands between ESC and EOT: an answer or an unsolicited report.
    Data(Vec<u8>),
    /// It finished a print.
    Printed,
    /// The start of a frame that did not end as it should.
    Broken,
}

/// The frame that carries `body` to the printer.
pub fn encode(body: &[u8]) -> Vec<u8> {
    [&[ESC], body, &[EOT]].concat()
}

/// Takes the next frame off `input`, or returns `None` and leaves less than one frame.
///
/// Bytes between frames are dropped. Those are the padding of a four-byte ACK, in either of its
/// forms, and other print acknowledgements than 1Ch. That one is taken even from inside a frame.
pub fn decode(input: &mut BytesMut) -> Option<Frame> {
    let start = input
        .iter()
        .position(|&byte| starts_frame(byte) || byte == PRINTED);
    input.advance(start.unwrap_or(input.len()));
    if let Some(at) = print_in_frame(input) {
        input.copy_within(..at, 1);
        input.advance(1);
        return Some(Frame::Printed);
    }
    let (frame, length) = match *input.first()? {
        PRINTED => (Frame::Printed, 1),
        ACK => (Frame::Ack, 1),
        NAK => refusal(input)?,
        _ if input.starts_with(JET_ANSWER) => jet_answer(input)?,
        _ => data(input)?,
    };
    input.advance(length);
    Some(frame)
}

/// A switch as Codenet writes it.
pub(crate) const fn yes_or_no(on: bool) -> char {
    if on { 'Y' } else { 'N' }
}

/// The number that `digits` spell in decimal, if they are digits and nothing else.
pub(crate) fn number<T: std::str::FromStr>(digits: &[u8]) -> Option<T> {
    let text = str::from_utf8(digits).ok()?;
    let is_plain = digits.iter().all(u8::is_ascii_digit);
    text.parse().ok().filter(|_| is_plain)
}

/// Whether `byte` ends the frame that `input` starts with, as it should or not.
fn ends_frame(input: &[u8], byte: u8) -> bool {
    match byte {
        _ if input.starts_with(&[NAK]) => !byte.is_ascii_digit() && byte != PRINTED,
        ESC => !JOB_ANSWERS.iter().any(|start| input.starts_with(start)),
        _ => matches!(byte, EOT | ACK | NAK),
    }
}

fn starts_frame(byte: u8) -> bool {
    matches!(byte, ACK | NAK | ESC)
}

/// Where a print acknowledgement interrupts the frame that `input` starts with.
fn print_in_frame(input: &[u8]) -> Option<usize> {
    let reach = match *input.first()? {
        NAK => NAK_LENGTH,
        // What follows the digit is raw.
        ESC if input.starts_with(JET_ANSWER) => JET_ANSWER.len() + 1,
        ESC => FRAME_LIMIT,
        _ => return None,
    };
    let inside = input.iter().take(reach).skip(1);
    let mut inside = inside.take_while(|&&byte| !ends_frame(input, byte));
    inside.position(|&byte| byte == PRINTED).map(|at| at + 1)
}

fn refusal(input: &[u8]) -> Option<(Frame, usize)> {
    let code = &input[1..input.len().min(NAK_LENGTH)];
    if !code.iter().all(u8::is_ascii_digit) {
        return Some((Frame::Broken, 1));
    }
    Some((Frame::Nak(number(input.get(1..NAK_LENGTH)?)?), NAK_LENGTH))
}

fn data(input: &[u8]) -> Option<(Frame, usize)> {
    let (font, font_limit) = FONT_ANSWER;
    let limit = if input.starts_with(font) {
        font_limit
    } else {
        FRAME_LIMIT
    };
    let mut bytes = input.iter().take(limit).enumerate().skip(1);
    match bytes.find(|&(_, &byte)| ends_frame(input, byte)) {
        Some((end, &EOT)) => Some((Frame::Data(input[1..end].to_vec()), end + 1)),
        Some((next, _)) => Some((Frame::Broken, next)),
        None => (input.len() >= limit).then_some((Frame::Broken, limit)),
    }
}

/// An Ax adds two raw bytes after the digit, which can look like any delimiter.
///
/// If the first is EOT, the answer looks just like that of other printers and ends there. The
/// second then stands alone, so an ACK that follows this answer is not to be trusted.
fn jet_answer(input: &[u8]) -> Option<(Frame, usize)> {
    let plain_end = JET_ANSWER.len() + 1;
    let end = match *input.get(plain_end)? {
        EOT => plain_end,
        _ => plain_end + 2,
    };
    match *input.get(end)? {
        EOT => Some((Frame::Data(input[1..end].to_vec()), end + 1)),
        _ => data(input),
    }
}
