//! Turns text into a printer's bytes exactly, or not at all.

use std::fmt;
use std::str::FromStr;

use encoding_rs::Encoding;

use crate::{Error, Result};

/// The characters that a printer's font has for the bytes above 7Fh. The default has none.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct CodePage {
    encoding: Option<&'static Encoding>,
    /// `encoding_rs` reads some ISO names as their Windows supersets. The ISO code pages have no
    /// glyphs at 80h to 9Fh.
    iso: bool,
}

impl CodePage {
    /// Printable ASCII alone.
    pub const ASCII: Self = Self {
        encoding: None,
        iso: false,
    };

    /// One byte for each character of `text`.
    ///
    /// Refuses control characters, characters that the code page lacks, and more than `limit`.
    pub fn encode(self, text: &str, limit: usize) -> Result<Vec<u8>> {
        check_length(text, limit)?;
        let bytes = text.chars().enumerate().map(|(index, character)| {
            self.byte_for(character).ok_or_else(|| {
                let why = if character.is_control() {
                    "is a control character".to_owned()
                } else {
                    format!("cannot be printed in {self}")
                };
                unprintable(index, character, &why)
            })
        });
        bytes.collect()
    }

    /// The text that `bytes` print, or `None` if one of them is no character of this code page.
    pub fn decode(self, bytes: &[u8]) -> Option<String> {
        bytes.iter().map(|&byte| self.character_for(byte)).collect()
    }

    fn byte_for(self, character: char) -> Option<u8> {
        let byte = match u8::try_from(character) {
            Ok(byte) if byte.is_ascii() => byte,
            _ => *self
                .encoding?
                .encode(character.encode_utf8(&mut [0; 4]))
                .0
                .first()?,
        };
        (self.character_for(byte) == Some(character)).then_some(byte)
    }

    fn character_for(self, byte: u8) -> Option<char> {
        const SOFT_HYPHEN: char = '\u{AD}';
        let character = match byte {
            0..=0x7F => char::from(byte),
            0x80..=0x9F if self.iso => return None,
            _ => self
                .encoding?
                .decode_without_bom_handling_and_without_replacement(&[byte])?
                .chars()
                .next()?,
        };
        // A soft hyphen is invisible on a screen, but a font prints it.
        (!character.is_control() && character != SOFT_HYPHEN).then_some(character)
    }
}

impl FromStr for CodePage {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let name = name.trim().to_ascii_lowercase();
        if name.ends_with("ascii") {
            return Ok(Self::ASCII);
        }
        match Encoding::for_label(name.as_bytes()) {
            Some(encoding) if encoding.is_single_byte() => Ok(Self {
                encoding: Some(encoding),
                iso: encoding.name().starts_with("windows")
                    && !["windows", "cp12", "x-cp12", "dos"]
                        .iter()
                        .any(|p| name.starts_with(p)),
            }),
            _ => Err(format!(
                "{name:?} is not a code page with one byte for each character, \
                 such as ascii, windows-1252 or iso-8859-2"
            )),
        }
    }
}

impl fmt::Display for CodePage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.encoding {
            None => f.write_str("ASCII"),
            Some(_) if self.iso => f.write_str("the printer's ISO code page"),
            Some(encoding) => f.write_str(encoding.name()),
        }
    }
}

/// UTF-8 or the code page called `name`, which may have several bytes for a character but leaves
/// ASCII as it is.
pub fn encoding_named(name: &str) -> Result<&'static Encoding, String> {
    let encoding = Encoding::for_label(name.as_bytes()).filter(|it| it.is_ascii_compatible());
    encoding
        .ok_or_else(|| format!("{name:?} is neither utf-8 nor a code page such as windows-1252"))
}

/// Refuses `text` if it has more than `limit` characters.
pub fn check_length(text: &str, limit: usize) -> Result<()> {
    match text.chars().count() {
        length if length > limit => Err(Error::Invalid(format!(
            "the text has {length} characters, and this printer takes {limit}"
        ))),
        _ => Ok(()),
    }
}

/// The error for the `character` at `index`, counted from 0. `why` completes the sentence.
pub fn unprintable(index: usize, character: char, why: &str) -> Error {
    Error::Invalid(format!("character {}, {character:?}, {why}", index + 1))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn page(name: &str) -> CodePage {
        name.parse().unwrap()
    }

    #[test]
    fn text_is_encoded_exactly() {
        assert_eq!(CodePage::ASCII.encode("LOT 7", 5).unwrap(), b"LOT 7");
        assert_eq!(page("windows-1252").encode("é€", 9).unwrap(), b"\xE9\x80");
        assert_eq!(page("windows-874").decode(b"\xCA\xD5").unwrap(), "สี");
    }

    #[test]
    fn text_that_would_change_is_refused_with_the_cause() {
        for (code_page, text, cause) in [
            ("ascii", "A\rB", "character 2, '\\r', is a control"),
            ("ascii", "A\x7F", "control"),
            ("ascii", "é", "cannot be printed in ASCII"),
            ("ascii", "123456", "6 characters"),
            ("windows-1252", "\u{81}", "control"),
            ("windows-1252", "Ω", "cannot be printed"),
            ("windows-1252", "A\u{AD}", "cannot be printed"),
            ("iso-8859-1", "€", "cannot be printed"),
        ] {
            let error = page(code_page).encode(text, 5).unwrap_err().to_string();
            assert!(error.contains(cause), "{text:?}: {error}");
        }
    }

    #[test]
    fn code_pages_with_multibyte_characters_are_refused() {
        assert!("shift_jis".parse::<CodePage>().is_err());
        assert!("utf-8".parse::<CodePage>().is_err());
    }
}
