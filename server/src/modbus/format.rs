//! How numbers and text lie in registers.

use std::fmt;
use std::str::FromStr;

use encoding_rs::Encoding;
use markbridge_core::text::{CodePage, encoding_named};

use crate::config::{DataFormat, Order};

impl Order {
    /// Turns a pair with the high half first into this order, and back.
    fn arrange<T>(self, [high, low]: [T; 2]) -> [T; 2] {
        match self {
            Self::HighFirst => [high, low],
            Self::LowFirst => [low, high],
        }
    }
}

impl DataFormat {
    /// The two registers of `number`.
    pub(super) fn split(&self, number: i32) -> [u16; 2] {
        self.word_order
            .arrange([(number >> 16) as u16, number as u16])
    }

    /// The number in two registers.
    pub(super) fn join(&self, registers: [u16; 2]) -> i32 {
        let [high, low] = self.word_order.arrange(registers);
        i32::from(high) << 16 | i32::from(low)
    }

    /// Fills `registers` with `bytes`, and zeroes after them.
    pub(super) fn pack(&self, bytes: &[u8], registers: &mut [u16]) {
        let byte = |index: usize| bytes.get(index).copied().unwrap_or(0);
        for (index, register) in registers.iter_mut().enumerate() {
            let pair = [byte(2 * index), byte(2 * index + 1)];
            *register = u16::from_be_bytes(self.text_order.arrange(pair));
        }
    }

    /// The bytes in `registers`.
    pub(super) fn unpack(&self, registers: &[u16]) -> Vec<u8> {
        let pair = |register: &u16| self.text_order.arrange(register.to_be_bytes());
        registers.iter().flat_map(pair).collect()
    }
}

/// The encoding of text in registers. It converts exactly, or not at all.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TextEncoding {
    encoding: &'static Encoding,
    /// `encoding_rs` reads `ascii` and some ISO names as their Windows supersets. This knows which
    /// bytes the named code page really has.
    page: Option<CodePage>,
}

impl TextEncoding {
    /// The default.
    pub const UTF_8: Self = Self {
        encoding: encoding_rs::UTF_8,
        page: None,
    };

    /// The text that `bytes` stand for, if they are valid.
    pub(super) fn decode(&self, bytes: &[u8]) -> Option<String> {
        let lacks = |page: CodePage| {
            bytes
                .iter()
                .any(|&byte| !byte.is_ascii() && page.decode(&[byte]).is_none())
        };
        if self.page.is_some_and(lacks) {
            return None;
        }
        let text = self
            .encoding
            .decode_without_bom_handling_and_without_replacement(bytes)?;
        Some(text.into_owned())
    }

    /// The bytes of `text`, if they read back as the same text.
    pub(super) fn encode(&self, text: &str) -> Option<Vec<u8>> {
        let (bytes, ..) = self.encoding.encode(text);
        (self.decode(&bytes)? == text).then(|| bytes.into_owned())
    }

    /// The whole characters among the first `limit` of these valid `bytes`.
    pub(super) fn cut<'a>(&self, bytes: &'a [u8], limit: usize) -> &'a [u8] {
        let mut starts = (0..=limit.min(bytes.len())).rev().map(|end| &bytes[..end]);
        starts
            .find(|start| self.decode(start).is_some())
            .unwrap_or_default()
    }
}

impl FromStr for TextEncoding {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        Ok(Self {
            encoding: encoding_named(name)?,
            page: name.parse().ok(),
        })
    }
}

impl fmt::Display for TextEncoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.page {
            Some(CodePage::ASCII) => f.write_str("ASCII"),
            _ => f.write_str(self.encoding.name()),
        }
    }
}
