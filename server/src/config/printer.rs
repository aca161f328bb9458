//! The `[[printer]]` sections.

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use markbridge_core::job::{Jobs, read_jobs};
use markbridge_core::settings::Settings;
use markbridge_core::{Capabilities, Coder, Driver, Memory, Protocol};

use super::change::DialogueKeys;
use super::{DataFormat, LinkAddress, ModbusConfig};
use crate::protocols;

const NAME_LIMIT: usize = 64;
const DEFAULT_POLL: Duration = Duration::from_millis(250);
const DEFAULT_TIMEOUT: Duration = Duration::from_secs(1);

/// One printer's settings.
#[derive(Debug, Clone)]
pub struct PrinterConfig {
    /// Its name in NodeIds, logs and `state_dir`.
    pub name: String,
    /// What it speaks.
    pub protocol: &'static Protocol,
    /// What it can do.
    pub capabilities: Arc<Capabilities>,
    /// Its Modbus unit id. Every printer has one while Modbus is on.
    pub unit: Option<u8>,
    /// How to reach it.
    pub link: LinkAddress,
    /// The time from one poll to the next.
    pub poll: Duration,
    /// The time allowed for one answer.
    pub timeout: Duration,
    /// How numbers and text lie in its registers.
    pub format: DataFormat,
    /// The jobs that PLCs select by number.
    pub jobs: Arc<Jobs>,
    /// Lets the role `service` erase, purge ink, restart, and change addresses and baud rates.
    /// Default: nobody can.
    pub allow_service: bool,
    /// What a reload compares, as a driver keeps its settings to itself.
    pub(super) dialogue_keys: DialogueKeys,
}

/// One printer's settings, and the driver that the protocol's own keys made.
pub struct ConfiguredPrinter {
    /// The settings.
    pub config: PrinterConfig,
    /// The driver.
    pub driver: Box<dyn Driver>,
}

impl ConfiguredPrinter {
    /// Sets the driver to work with `memory`.
    pub fn into_coder(self, memory: Arc<dyn Memory>) -> (PrinterConfig, Coder) {
        let Self { config, driver } = self;
        let (capabilities, jobs) = (Arc::clone(&config.capabilities), Arc::clone(&config.jobs));
        (config, Coder::new(driver, capabilities, jobs, memory))
    }
}

/// Reads every printer, and checks that no two clash.
pub(super) fn read_all(
    top: &mut Settings<'_>,
    modbus: Option<&ModbusConfig>,
    folder: &Path,
) -> Vec<ConfiguredPrinter> {
    top.require("printer", "at least one [[printer]] section");
    let mut printers: Vec<ConfiguredPrinter> = Vec::new();
    top.tables("printer", |settings| {
        let printer = read(settings, modbus, folder)?;
        if let LinkAddress::Serial(port) = &printer.config.link
            && let Some(rtu) = modbus.and_then(|face| face.rtu.as_ref())
            && rtu.port.is_same_port(port)
        {
            settings.problem("serial", "modbus.rtu.serial is this port too");
        }
        for other in &printers {
            check_clashes(settings, &printer, other);
        }
        printers.push(printer);
        Some(())
    });
    printers
}

fn read(
    settings: &mut Settings<'_>,
    modbus: Option<&ModbusConfig>,
    folder: &Path,
) -> Option<ConfiguredPrinter> {
    let dialogue_keys = DialogueKeys::of(settings.untaken());
    let name = settings
        .require("name", "a name such as \"line1\"")
        .convert("name", check_name);
    if modbus.is_some() {
        settings.require("unit", "its Modbus unit id, from 1 to 247");
    }
    let unit = settings.number("unit", 1..=247);
    let allow_service = settings.flag("allow_service").unwrap_or(false);
    let poll = settings.millis("poll_ms", 10..=60_000);
    let timeout = settings.millis("timeout_ms", 10..=60_000);
    let format = modbus
        .map(|face| face.format)
        .unwrap_or_default()
        .overridden_by(settings);
    settings.require("protocol", "a protocol such as \"domino\"");
    let Some(protocol) = settings.convert("protocol", protocols::find) else {
        settings.skip_rest();
        return None;
    };
    // The driver goes first, as its defaults may depend on the kind of link.
    let driver = (protocol.driver)(settings);
    let mut capabilities = (protocol.capabilities)();
    let link = LinkAddress::read(settings, protocol, folder);
    capabilities.vendor_tags.shrink_to_fit();
    capabilities.vendor_methods.shrink_to_fit();
    let jobs = read_jobs(settings, driver.as_ref(), &mut capabilities, folder);
    let config = PrinterConfig {
        name: name?,
        protocol,
        capabilities: Arc::new(capabilities),
        unit,
        link: link?,
        poll: poll.unwrap_or(DEFAULT_POLL),
        timeout: timeout.unwrap_or(DEFAULT_TIMEOUT),
        format,
        jobs: Arc::new(jobs),
        allow_service,
        dialogue_keys,
    };
    Some(ConfiguredPrinter { config, driver })
}

fn check_name(name: &str) -> Result<String, String> {
    let fit = |c: char| c.is_ascii_alphanumeric() || c == '_' || c == '-';
    if (1..=NAME_LIMIT).contains(&name.len()) && name.chars().all(fit) {
        return Ok(name.to_owned());
    }
    Err(format!(
        "{name:?} must be 1 to {NAME_LIMIT} of the letters A to Z, digits, _ and -"
    ))
}

fn check_clashes(settings: &mut Settings<'_>, new: &ConfiguredPrinter, old: &ConfiguredPrinter) {
    let (this, other) = (&new.config, &old.config);
    let name = &other.name;
    if this.name.eq_ignore_ascii_case(name) {
        settings.problem("name", format!("another printer is called {name} too"));
    }
    if let Some(unit) = this.unit.filter(|_| this.unit == other.unit) {
        settings.problem("unit", format!("{name} has unit {unit} too"));
    }
    if !this.link.is_same_place(&other.link) {
        return;
    }
    let (key, link) = (this.link.key(), &other.link);
    match (new.driver.bus_address(), old.driver.bus_address()) {
        (Some(this), Some(other)) if this == other => {
            settings.problem(
                "address",
                format!("{name} has address {this} on this bus too"),
            );
        }
        (Some(_), Some(_)) if this.link == *link => {}
        (Some(_), Some(_)) => {
            settings.problem(
                key,
                format!("give {key} and the line's settings as {name} does, on the same bus"),
            );
        }
        _ => settings.problem(key, format!("{name} is at {link} too")),
    }
}
