//! All that the server knows of a protocol.

use crate::serial::LineSettings;
use crate::settings::Settings;
use crate::sim::SimulatorModel;
use crate::tag::{Method, Role, Tag};
use crate::{Command, CommandSet, Driver, Field, Result, Value};

/// All that the server knows of a protocol. Each driver crate exports one, as `PROTOCOL`.
#[derive(Debug)]
pub struct Protocol {
    /// Its name in the configuration, such as `domino`.
    pub name: &'static str,
    /// Its name in names of types, such as `Domino`.
    pub type_name: &'static str,
    /// Who makes the printers.
    pub manufacturer: &'static str,
    /// The TCP port that its manual or its clients name.
    pub tcp_port: Option<u16>,
    /// The serial settings that its manual gives.
    pub line: LineSettings,
    /// What to check when a printer does not answer, in a sentence or two.
    pub checklist: &'static str,
    /// What its printers can do at most.
    pub capabilities: fn() -> Capabilities,
    /// Makes a driver, taking the protocol's own keys from a `[[printer]]` table.
    pub driver: fn(&mut Settings<'_>) -> Box<dyn Driver>,
    /// Its simulator.
    pub simulator: &'static SimulatorModel,
}

/// What a printer can do. It has nodes for this and nothing else.
#[derive(Debug, Clone, Default)]
pub struct Capabilities {
    /// The commands that it has.
    pub commands: CommandSet,
    /// The standard readings that it reports, not counting text and vendor tags.
    pub fields: Vec<Field>,
    /// How many text fields it has.
    pub text_fields: usize,
    /// Whether job names that differ only in letter case name the same job.
    pub job_names_ignore_case: bool,
    /// The tags of its `Vendor` folder.
    pub vendor_tags: Vec<Tag>,
    /// The methods of its `Vendor` folder.
    pub vendor_methods: Vec<Method>,
}

/// What a vendor command names, with what it gives to that.
enum VendorUse<'a> {
    Write(&'a Tag, &'a Value),
    Call(&'a Method, &'a [Value]),
}

impl Capabilities {
    /// The role that a client needs for `command`.
    pub fn role_for(&self, command: &Command) -> Role {
        match self.vendor_use(command) {
            Some(VendorUse::Write(tag, _)) => tag.writer.unwrap_or(Role::Write),
            Some(VendorUse::Call(method, _)) => method.role,
            None => Role::Write,
        }
    }

    /// Refuses a vendor command that the printer lacks, or whose values have the wrong type or range.
    pub(crate) fn check_vendor(&self, command: &Command) -> Result<()> {
        match self.vendor_use(command) {
            Some(VendorUse::Write(tag, value)) if tag.is_writable() => tag.check(value),
            Some(VendorUse::Call(method, arguments)) => method.check(arguments),
            _ => Err(command.lacking()),
        }
    }

    fn vendor_use<'a>(&'a self, command: &'a Command) -> Option<VendorUse<'a>> {
        match command {
            Command::SetVendor { name, value } => {
                let tag = self.vendor_tags.iter().find(|tag| tag.name == *name)?;
                Some(VendorUse::Write(tag, value))
            }
            Command::CallVendor { name, arguments } => {
                let method = Method::find(&self.vendor_methods, name)?;
                Some(VendorUse::Call(method, arguments))
            }
            _ => None,
        }
    }
}
