//! What the printer's answers mean. Each parser takes the data between ACK and CR.

use std::str::FromStr;

use jiff::civil::DateTime;
use markbridge_core::text::CodePage;

use crate::frame::{LINES, NUL};

/// The answer to `c`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Counts {
    /// The box count, which `C` clears.
    pub boxes: u64,
    /// The hidden count, which goes on.
    pub hidden: u64,
}

impl Counts {
    /// Both counts have eight digits.
    pub const MODULUS: u64 = 100_000_000;

    /// Reads two numbers with a comma between them.
    pub fn parse(data: &[u8]) -> Option<Self> {
        let mut counts = data.split(|&byte| byte == b',').map(number);
        Some(Self {
            boxes: counts.next()??,
            hidden: counts.next()??,
        })
    }

    /// What the hidden count was when the box count was 0. Passing products do not change it.
    pub fn hidden_at_reset(self) -> u64 {
        self.hidden
            .wrapping_sub(self.boxes)
            .wrapping_add(Self::MODULUS)
            % Self::MODULUS
    }
}

/// How a message is printed. Every download sets all four.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Parameters {
    /// How long the valves open.
    pub dot_size: u8,
    /// Lower is faster.
    pub speed: u8,
    /// The delay before a forward print.
    pub forward_delay: u8,
    /// The delay before a reverse print.
    pub reverse_delay: u8,
}

impl From<[u8; 4]> for Parameters {
    fn from([dot_size, speed, forward_delay, reverse_delay]: [u8; 4]) -> Self {
        Self {
            dot_size,
            speed,
            forward_delay,
            reverse_delay,
        }
    }
}

impl Parameters {
    /// The four in their order on the wire.
    pub fn bytes(self) -> [u8; 4] {
        [
            self.dot_size,
            self.speed,
            self.forward_delay,
            self.reverse_delay,
        ]
    }
}

/// The answer to `m`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Message {
    /// How it is printed.
    pub parameters: Parameters,
    /// How many heads the printer reports.
    pub heads: u8,
    /// How many characters a line holds.
    pub line_length: usize,
    /// What each line prints: the bytes before its first null.
    pub lines: [Vec<u8>; LINES],
}

impl Message {
    /// Reads a dump, from the dot size on.
    pub fn parse(data: &[u8]) -> Option<Self> {
        let (header, memory) = data.split_first_chunk()?;
        let [parameters @ .., heads, length]: [u8; 6] = *header;
        let line_length = usize::from(length);
        if line_length == 0 {
            return None;
        }
        let printed = |line: &[u8]| line.iter().copied().take_while(|&b| b != NUL).collect();
        let lines: Vec<Vec<u8>> = memory.chunks(line_length).map(printed).collect();
        Some(Self {
            parameters: parameters.into(),
            heads,
            line_length,
            lines: lines.try_into().ok()?,
        })
    }
}

/// The answer to `a`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Clock(
    /// `None` if the clock holds no possible date, as may be when it was never set.
    pub Option<DateTime>,
);

impl Clock {
    /// Reads six BCD bytes.
    pub fn parse(data: &[u8]) -> Option<Self> {
        let [minute, hour, _weekday, day, month, year] =
            <[u8; 6]>::try_from(data).ok()?.map(from_bcd);
        let time =
            || DateTime::new(2000 + i16::from(year?), month?, day?, hour?, minute?, 0, 0).ok();
        Some(Self(time()))
    }
}

/// Reads the answer to `v`.
pub fn version(data: &[u8]) -> Option<String> {
    CodePage::ASCII.decode(data.trim_ascii())
}

/// Reads decimal digits, such as the answer to `s`.
pub fn number<T: FromStr>(digits: &[u8]) -> Option<T> {
    str::from_utf8(digits).ok()?.parse().ok()
}

pub(crate) fn from_bcd(byte: u8) -> Option<i8> {
    let (tens, units) = (byte >> 4, byte & 0x0F);
    (tens < 10 && units < 10).then(|| (tens * 10 + units).cast_signed())
}
