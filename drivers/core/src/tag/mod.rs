//! The one description of each tag and method.
//!
//! The node tree, the register map, the exports and the reference tables in the docs all come from
//! [`tags`] and [`methods`].

mod changes;
mod method;
mod standard;
mod unit;

pub use changes::Changes;
pub use method::{Argument, LIST_UNCERTAIN, Method, methods};
pub use standard::{MAX_TEXT_FIELDS, standard_tags, tags};
pub use unit::Unit;

use crate::{Bad, Command, DataType, Error, Reading, Result, ResultCode, Snapshot, State, Value};

/// A folder of a printer's node tree.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[expect(missing_docs, reason = "see `Folder::description`")]
pub enum Folder {
    Identification,
    Status,
    Job,
    Counters,
    Text,
    Control,
    LastCommand,
    Queue,
    Link,
    Vendor,
}

impl Folder {
    /// Its browse name.
    pub fn name(self) -> &'static str {
        self.words().0
    }

    /// What it holds.
    pub fn description(self) -> &'static str {
        self.words().1
    }

    fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::Identification => ("Identification", "Which printer this is."),
            Self::Status => ("Status", "What the printer is doing, and its alarms."),
            Self::Job => ("Job", "The active job."),
            Self::Counters => ("Counters", "The product counts."),
            Self::Text => ("Text", "The text fields of the active job."),
            Self::Control => ("Control", "Switches for printing and the jet."),
            Self::LastCommand => ("LastCommand", "How the last command from any client ended."),
            Self::Queue => ("Queue", "The records that wait to be printed."),
            Self::Link => ("Link", "The health of the link to the printer."),
            Self::Vendor => (
                "Vendor",
                "All else that this protocol reports, sets or does.",
            ),
        }
    }
}

/// The role that a client needs, each including those before it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    /// May look.
    Read,
    /// May run the line.
    Write,
    /// May erase, purge ink, restart, and change addresses and baud rates.
    Service,
}

/// Where a tag is in a printer's Modbus window.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Place {
    /// One bit of a register. It is clear while the tag is bad.
    Bit {
        /// The register.
        address: u16,
        /// The bit, from 0.
        bit: u8,
    },
    /// One signed register. It is -1 while the tag is bad.
    Word(u16),
    /// A signed 32-bit number in two registers. It is -1 while the tag is bad.
    DoubleWord(u16),
    /// A length in bytes, followed by the text.
    Text {
        /// The register with the length.
        address: u16,
        /// How many registers of text follow it.
        registers: u16,
    },
}

type Read = fn(&Snapshot) -> Reading<Value>;
type Write = fn(&Value) -> Result<Option<Command>>;

#[derive(Debug, Clone, Copy)]
enum Binding {
    Standard { read: Read, write: Option<Write> },
    Text(usize),
    Vendor,
}

/// The description of one tag.
#[derive(Debug, Clone, Copy)]
pub struct Tag {
    /// Its folder.
    pub folder: Folder,
    /// Its browse name.
    pub name: &'static str,
    /// Its type.
    pub data_type: DataType,
    /// What it means.
    pub description: &'static str,
    /// Its unit.
    pub unit: Option<Unit>,
    /// The least and the greatest value of a number.
    pub range: Option<(i64, i64)>,
    /// The role that may write it, if any may.
    pub writer: Option<Role>,
    /// Its place on Modbus.
    pub place: Option<Place>,
    /// Whether it comes from the gateway, and so stays good while the printer is offline.
    pub good_offline: bool,
    binding: Binding,
}

impl Tag {
    /// A read-only tag of the `Vendor` folder. Its driver fills it with
    /// [`Status::set_vendor`](crate::Status::set_vendor).
    pub const fn vendor(name: &'static str, data_type: DataType, about: &'static str) -> Self {
        Self {
            folder: Folder::Vendor,
            name,
            data_type,
            description: about,
            unit: None,
            range: None,
            writer: None,
            place: None,
            good_offline: false,
            binding: Binding::Vendor,
        }
    }

    /// Gives the tag a unit.
    #[must_use]
    pub const fn unit(mut self, unit: Unit) -> Self {
        self.unit = Some(unit);
        self
    }

    /// Gives the tag a range, outside which writes are refused.
    #[must_use]
    pub const fn range(mut self, least: i64, greatest: i64) -> Self {
        self.range = Some((least, greatest));
        self
    }

    /// Lets `role` write the vendor tag, with [`Command::SetVendor`].
    #[must_use]
    pub const fn writable(mut self, role: Role) -> Self {
        self.writer = Some(role);
        self
    }

    /// Shows a vendor number or Boolean at `address`, an even one from 400 to 498. It stays there
    /// in every later release.
    #[must_use]
    pub const fn register(self, address: u16) -> Self {
        assert!(address >= 400 && address <= 498 && address.is_multiple_of(2));
        self.at(Place::DoubleWord(address))
    }

    const fn at(mut self, place: Place) -> Self {
        self.place = Some(place);
        self
    }

    /// Its path below the printer, such as `Status.State`.
    pub fn path(&self) -> String {
        format!("{}.{}", self.folder.name(), self.name)
    }

    /// Its description without what that says of writing, for where it can only be read.
    pub fn meaning(&self) -> &'static str {
        let parts = self.description.split_once(" Writing ");
        parts.map_or(self.description, |(meaning, _)| meaning)
    }

    /// Whether any role may write it.
    pub fn is_writable(&self) -> bool {
        self.writer.is_some()
    }

    /// Its value in `snapshot`.
    pub fn read(&self, snapshot: &Snapshot) -> Reading<Value> {
        if !self.good_offline && !snapshot.is_online() {
            return Err(Bad::NoAnswer);
        }
        match self.binding {
            Binding::Standard { read, .. } => read(snapshot),
            Binding::Text(field) => snapshot.status.text(field).map(Value::from),
            Binding::Vendor => snapshot.status.vendor(self.name),
        }
    }

    /// One of its values as a person would read it: by name, or with its unit.
    pub fn show(&self, value: &Value) -> String {
        let code = value.integer().ok();
        let name = match self.data_type {
            DataType::State => code.and_then(State::from_code).map(State::name),
            DataType::Result => code.and_then(ResultCode::from_code).map(ResultCode::name),
            _ => None,
        };
        match (name, self.unit) {
            (Some(name), _) => name.into(),
            // A scaled unit, such as 0.1 °C.
            (None, Some(unit)) if unit.symbol.starts_with(char::is_numeric) => {
                format!("{value} × {}", unit.symbol)
            }
            (None, Some(unit)) => format!("{value} {}", unit.symbol),
            (None, None) => value.to_string(),
        }
    }

    /// The command that writing `value` stands for, or `None` if such a write does nothing.
    pub fn command(&self, value: Value) -> Result<Option<Command>> {
        match self.binding {
            Binding::Standard {
                write: Some(write), ..
            } => write(&value),
            Binding::Text(field) => Ok(Some(Command::SetText {
                field: i32::try_from(field).unwrap_or(i32::MAX),
                text: value.text()?.to_owned(),
            })),
            Binding::Vendor if self.is_writable() => {
                let name = self.name;
                Ok(Some(Command::SetVendor { name, value }))
            }
            _ => Err(Error::Invalid(format!("{} is read-only", self.path()))),
        }
    }

    /// Refuses a value of another type, or outside the range.
    pub fn check(&self, value: &Value) -> Result<()> {
        check_value(self.name, self.data_type, self.range, value)
    }
}

fn check_value(name: &str, ty: DataType, range: Option<(i64, i64)>, value: &Value) -> Result<()> {
    let number = match (ty, value) {
        (DataType::Int32, Value::Int32(_)) | (DataType::UInt64, Value::UInt64(_)) => {
            value.integer::<i128>()?
        }
        (DataType::Double, Value::Double(number)) if number.is_finite() => return Ok(()),
        (DataType::Boolean, Value::Bool(_)) | (DataType::String, Value::Text(_)) => return Ok(()),
        _ => return Err(Error::Invalid(format!("{name} takes {ty:?}, not {value}"))),
    };
    match range {
        Some((least, greatest)) if !(least.into()..=greatest.into()).contains(&number) => Err(
            Error::Invalid(format!("{name} takes {least} to {greatest}, not {number}")),
        ),
        _ => Ok(()),
    }
}
