//! The fuzz target for the configuration.
//!
//! An input is a file, and perhaps a byte FFh and a `key=value` from the environment.

use std::collections::HashSet;
use std::path::Path;

use toml::Value;

use super::{Config, ConfigError, file, source};
use crate::fuzzing::Target;

/// The configuration: its encodings, its keys, and those of each driver.
pub const CONFIG: Target = Target { run, seeds };

/// The keys that name a file to open.
const FILE_KEYS: [&str; 3] = ["file", "certificate", "private_key"];

/// The keys that the examples lack.
const OTHER_KEYS: &[u8] = b"file_encoding = 'windows-1252'
journal = { files = 3 }
http = { listen = '[::1]:80' }
[opcua]
advertise = 'opc.tcp://[::1]:4840/'
application_uri = 'urn:a'
[[opcua.user]]
name = 'J\xFCrg'
role = 'write'
password_hash = '$argon2id$v=19$m=19456,t=2,p=1$AAAAAAAAAAAAAAAAAAAAAA$AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA'
[modbus]
allow_write = ['10.0.0.0/8', '::1']
text_encoding = 'shift_jis'
rtu = { serial = 'port', baud = 19200, parity = 'even', stop_bits = 1, writable = true }
[[printer]]
name = 'a'
protocol = 'domino'
unit = 1
serial = 'other'
data_bits = 7
record_delimiter = ','
code_page = 'iso-8859-2'
job = [{ number = 1, slot = 2, counter_start = 5, lines = ['{counter}'] }]
\xFFprinter.1.poll_ms=100";

/// What comes of loading `input`, unless it is no text or names a file that might exist.
fn load(input: &[u8]) -> Option<Result<Config, ConfigError>> {
    let end = input.iter().rposition(|&byte| byte == 0xFF);
    let (bytes, variable) = input.split_at(end.filter(|&it| it > 1).unwrap_or(input.len()));
    let variable = String::from_utf8_lossy(variable.get(1..).unwrap_or_default());
    let variable = variable.split_once('=');
    let overrides = Vec::from_iter(variable.map(|(key, value)| (key.into(), value.into())));
    let text = file::decode(bytes).ok()?;
    let table = source::parse(&text, &overrides, &mut Vec::new());
    if table.is_some_and(|table| leaves_folder("", &table.into())) {
        return None;
    }
    let path = Path::new("/nonexistent/fuzz.toml");
    Some(Config::parse(&text, path, &overrides))
}

fn run(input: &[u8]) {
    match load(input) {
        None => {}
        Some(Err(error)) => assert!(!error.problems.is_empty()),
        Some(Ok(config)) => {
            let (mut names, mut units) = (HashSet::new(), HashSet::new());
            for printer in config.printers.iter().map(|it| &it.config) {
                // It becomes the name of a file, and part of a NodeId.
                assert!(!printer.name.contains(['/', '.', '\0']));
                assert!(names.insert(printer.name.to_ascii_lowercase()));
                match printer.unit {
                    Some(unit) => assert!((1..=247).contains(&unit) && units.insert(unit)),
                    None => assert!(config.modbus.is_none()),
                }
            }
        }
    }
}

/// Whether `value` would have a file opened that might exist. It could be a device.
fn leaves_folder(key: &str, value: &Value) -> bool {
    match value {
        Value::Table(table) => table.iter().any(|(key, value)| leaves_folder(key, value)),
        Value::Array(values) => values.iter().any(|value| leaves_folder(key, value)),
        Value::String(path) => FILE_KEYS.contains(&key) && path.contains('/'),
        _ => false,
    }
}

fn seeds() -> Vec<Vec<u8>> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../config");
    let files = folder.read_dir().expect("the examples").flatten();
    let mut seeds = Vec::from_iter(files.flat_map(|file| std::fs::read(file.path())));
    let wide = "\u{FEFF}[http]\r\n"
        .encode_utf16()
        .flat_map(u16::to_le_bytes);
    load(OTHER_KEYS).expect("text").expect("today's keys");
    seeds.extend([OTHER_KEYS.into(), wide.collect()]);
    seeds
}
