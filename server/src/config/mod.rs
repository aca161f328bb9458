//! The configuration: read from a file and the environment, and checked whole before use.

mod change;
mod file;
#[cfg(any(test, feature = "fuzzing"))]
pub mod fuzzing;
mod http;
mod journal;
mod link;
#[cfg(test)]
mod link_tests;
mod modbus;
mod opcua;
mod printer;
mod source;
#[cfg(test)]
mod tests;

use std::fmt;
use std::net::SocketAddr;
use std::path::{Path, PathBuf};

use markbridge_core::settings::{Problem, Settings};

pub use self::change::{Difference, StartKeys};
pub use self::http::HttpConfig;
pub use self::journal::JournalConfig;
pub use self::link::LinkAddress;
pub use self::modbus::{DataFormat, ModbusConfig, Order, RtuConfig};
pub use self::opcua::{EndpointUrl, KeyPair, OpcUaConfig, User};
pub use self::printer::{ConfiguredPrinter, PrinterConfig};

/// A configuration in which no problem was found.
pub struct Config {
    /// Where the gateway keeps what must survive a restart.
    pub state_dir: PathBuf,
    /// The OPC UA face, unless it is off.
    pub opcua: Option<OpcUaConfig>,
    /// The Modbus face, unless it is off.
    pub modbus: Option<ModbusConfig>,
    /// The status page, unless it is off.
    pub http: Option<HttpConfig>,
    /// How much the journal keeps.
    pub journal: JournalConfig,
    /// All that a reload cannot change.
    pub start_keys: StartKeys,
    /// The printers, in the file's order.
    pub printers: Vec<ConfiguredPrinter>,
}

/// Every problem of one configuration, a line each.
#[derive(Debug, thiserror::Error)]
pub struct ConfigError {
    file: PathBuf,
    problems: Vec<Problem>,
}

impl ConfigError {
    /// Takes `section` off the front of each key, for a user who gave only that section's keys.
    pub fn within(mut self, section: &str) -> Self {
        for problem in &mut self.problems {
            problem.key = problem.key.trim_start_matches(section).into();
        }
        self
    }
}

impl fmt::Display for ConfigError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let file = self.file.display();
        let lines: Vec<_> = self
            .problems
            .iter()
            .map(|it| format!("{file}: {it}"))
            .collect();
        f.write_str(&lines.join("\n"))
    }
}

impl Config {
    /// Reads `file`, with the overrides from the environment.
    pub fn load(file: &Path) -> Result<Self, ConfigError> {
        match file::read(file) {
            Ok(text) => Self::parse(&text, file, &source::overrides()),
            Err(problems) => Err(ConfigError {
                file: file.into(),
                problems,
            }),
        }
    }

    /// Reads `file` only to find the faces. Problems elsewhere in it are passed over, as the
    /// gateway may have refused to reload it and still be running.
    pub fn load_faces(file: &Path) -> Result<Self, ConfigError> {
        let (folder, mut problems) = (file.parent().unwrap_or(Path::new("")), Vec::new());
        let text = file::read(file).map_err(|it| problems.extend(it)).ok();
        let table = text.and_then(|it| source::parse(&it, &source::overrides(), &mut problems));
        let config = table.map(|table| {
            let config = Settings::read(table, &mut problems, |top| Self::read(top, folder));
            problems.retain(|problem| problem.key.ends_with(".listen"));
            config
        });
        let file = file.into();
        let config = config.filter(|_| problems.is_empty());
        config.ok_or(ConfigError { file, problems })
    }

    /// Reads `text` as if it came from `file`. Each override is a dotted key and its value.
    pub fn parse(
        text: &str,
        file: &Path,
        overrides: &[(String, String)],
    ) -> Result<Self, ConfigError> {
        let folder = file.parent().unwrap_or(Path::new(""));
        let mut problems = Vec::new();
        let config = source::parse(text, overrides, &mut problems)
            .map(|table| Settings::read(table, &mut problems, |top| Self::read(top, folder)));
        source::blame_overrides(overrides, &mut problems);
        config
            .filter(|_| problems.is_empty())
            .ok_or_else(|| ConfigError {
                file: file.into(),
                problems,
            })
    }

    fn read(top: &mut Settings<'_>, folder: &Path) -> Self {
        top.convert(file::ENCODING_KEY, markbridge_core::text::encoding_named);
        let start_keys = StartKeys::of(top.untaken());
        let journal = top
            .table("journal", JournalConfig::read)
            .unwrap_or_default();
        let state_dir = folder.join(top.text("state_dir").as_deref().unwrap_or("state"));
        let opcua = top.table("opcua", |face| OpcUaConfig::read(face, folder));
        let modbus = top.table("modbus", |face| ModbusConfig::read(face, folder));
        let http = top.table("http", HttpConfig::read);
        let printers = printer::read_all(top, modbus.as_ref(), folder);
        let listeners = [
            ("opcua.listen", opcua.as_ref().map(|face| face.listen)),
            (
                "modbus.listen",
                modbus.as_ref().and_then(|face| face.listen),
            ),
            ("http.listen", http.as_ref().map(|face| face.listen)),
        ];
        check_listeners(top, &listeners);
        Self {
            state_dir,
            opcua,
            modbus,
            http,
            journal,
            start_keys,
            printers,
        }
    }
}

fn check_listeners(top: &mut Settings<'_>, listeners: &[(&str, Option<SocketAddr>)]) {
    let mut taken: Vec<(&str, SocketAddr)> = Vec::new();
    for &(key, address) in listeners {
        let Some(address) = address.filter(|address| address.port() != 0) else {
            continue;
        };
        let clash = taken.iter().find(|(_, other)| {
            let (a, b) = (address.ip(), other.ip());
            address.port() == other.port() && (a == b || a.is_unspecified() || b.is_unspecified())
        });
        if let Some((other, _)) = clash {
            top.problem(key, format!("{other} has port {} too", address.port()));
        }
        taken.push((key, address));
    }
}

/// Takes the `listen` key of a face.
fn listen_address(settings: &mut Settings<'_>, usual: SocketAddr) -> Option<SocketAddr> {
    settings.convert("listen", |text| {
        text.parse()
            .map_err(|_| format!("{text:?} is not an IP address with a port, such as \"{usual}\""))
    })
}
