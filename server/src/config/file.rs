//! Reads the configuration file's text, however an editor on Windows saved it.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252};
use markbridge_core::settings::Problem;
use markbridge_core::text::encoding_named;
use toml::{Table, Value};

/// The key that names the code page of a file that is not Unicode.
pub const ENCODING_KEY: &str = "file_encoding";

const SIZE_LIMIT: u64 = 4 << 20;

/// The text of `file`, with LF at the ends of its lines.
pub fn read(file: &Path) -> Result<String, Vec<Problem>> {
    let mut bytes = Vec::new();
    let read = File::open(file).and_then(|file| file.take(SIZE_LIMIT + 1).read_to_end(&mut bytes));
    match read {
        Ok(size) if size as u64 > SIZE_LIMIT => Err(unreadable("it is larger than 4 MiB")),
        Ok(_) => decode(&bytes),
        Err(error) => Err(unreadable(&error.to_string())),
    }
}

/// The same for the `bytes` of a file.
pub fn decode(bytes: &[u8]) -> Result<String, Vec<Problem>> {
    let (encoding, bytes) = match (Encoding::for_bom(bytes), bytes) {
        (Some((encoding, length)), _) => (encoding, &bytes[length..]),
        (None, [0, ..]) => (UTF_16BE, bytes),
        (None, [_, 0, ..]) => (UTF_16LE, bytes),
        (None, _) if str::from_utf8(bytes).is_ok() => (encoding_rs::UTF_8, bytes),
        (None, _) => (legacy_encoding(bytes)?, bytes),
    };
    let text = text_in(encoding, bytes).filter(|text| !text.contains('\0'));
    let name = encoding.name();
    text.ok_or_else(|| unreadable(&format!("it is not text in {name}; save it as UTF-8")))
}

fn text_in(encoding: &'static Encoding, bytes: &[u8]) -> Option<String> {
    let text = encoding.decode_without_bom_handling_and_without_replacement(bytes)?;
    Some(text.replace("\r\n", "\n").replace('\r', "\n"))
}

/// The code page of a file that does not mark its own. It matters only outside comments, and there
/// a guess could print `£` for `Ł`.
fn legacy_encoding(bytes: &[u8]) -> Result<&'static Encoding, Vec<Problem>> {
    let table_in = |encoding| text_in(encoding, bytes)?.parse::<Table>().ok();
    let (Some(western), Some(cyrillic)) = (table_in(WINDOWS_1252), table_in(WINDOWS_1251)) else {
        // The parser will name the line.
        return Ok(WINDOWS_1252);
    };
    if let Some(name) = western.get(ENCODING_KEY).and_then(Value::as_str) {
        let key = ENCODING_KEY.into();
        return encoding_named(name).map_err(|cause| vec![Problem { key, cause }]);
    }
    let mut problems = Vec::new();
    find_ambiguous("", &western.into(), &cyrillic.into(), &mut problems);
    if problems.is_empty() {
        Ok(WINDOWS_1252)
    } else {
        Err(problems)
    }
}

/// Notes each text below `key` that reads differently in two code pages.
fn find_ambiguous(key: &str, western: &Value, other: &Value, problems: &mut Vec<Problem>) {
    match (western, other) {
        (Value::Table(western), Value::Table(other)) => {
            for ((name, western), other) in western.iter().zip(other.values()) {
                let key = format!("{key}.{name}");
                find_ambiguous(key.trim_start_matches('.'), western, other, problems);
            }
        }
        (Value::Array(western), Value::Array(other)) => {
            for (number, (western, other)) in (1..).zip(western.iter().zip(other)) {
                find_ambiguous(&format!("{key}[{number}]"), western, other, problems);
            }
        }
        (Value::String(text), Value::String(other)) if text != other => problems.push(Problem {
            key: key.into(),
            cause: format!(
                "the file is in a legacy code page, so this may or may not mean {text:?}; save it \
                 as UTF-8, or put {ENCODING_KEY} = \"windows-1252\" (or yours) on its first line"
            ),
        }),
        _ => {}
    }
}

fn unreadable(cause: &str) -> Vec<Problem> {
    let (key, cause) = ("cannot be read".into(), cause.into());
    vec![Problem { key, cause }]
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "# Größe\n[[job]]\nlines = ['A', 'CRÈME']\n";

    fn problem(bytes: &[u8]) -> String {
        decode(bytes).unwrap_err()[0].to_string()
    }

    #[test]
    fn every_way_to_save_unicode_gives_the_same_text() {
        for text in [
            TEXT.to_owned(),
            TEXT.replace('\n', "\r\n"),
            format!("\u{FEFF}{TEXT}"),
        ] {
            let little: Vec<_> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let big: Vec<_> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
            for bytes in [text.as_bytes(), &little, &big] {
                assert_eq!(decode(bytes).unwrap(), TEXT);
            }
        }
    }

    #[test]
    fn a_legacy_code_page_is_taken_where_only_comments_depend_on_it() {
        let text = decode(b"# Gr\xF6\xDFe\r\nname = \"\\u00C8\"\r\n").unwrap();
        assert_eq!(text, "# Größe\nname = \"\\u00C8\"\n");
    }

    #[test]
    fn printed_text_in_a_legacy_code_page_needs_its_name() {
        let found = problem(&WINDOWS_1252.encode(TEXT).0);
        assert!(
            found.starts_with("job[1].lines[2]: the file is in a legacy"),
            "{found}"
        );
        assert!(found.contains("\"CRÈME\"") && found.contains("file_encoding"));
        for (name, letter) in [("windows-1252", '£'), ("windows-1250", 'Ł')] {
            let bytes = [
                format!("file_encoding = '{name}'\nname = '").as_bytes(),
                b"\xA3'",
            ]
            .concat();
            assert!(decode(&bytes).unwrap().contains(letter));
        }
    }

    #[test]
    fn what_is_not_text_or_too_large_is_refused() {
        assert!(problem(b"\xFF\xFE\0\0a\0\0\0").contains("save it as UTF-8"));
        assert!(problem(b"\xEF\xBB\xBFa = '\xE9'").contains("not text in UTF-8"));
        let endless = read(Path::new("/dev/zero")).unwrap_err();
        assert!(endless[0].cause.contains("4 MiB"));
    }
}
