//! The register map as a list, for the exports and the docs.

use markbridge_core::Capabilities;
use markbridge_core::tag::{self, Place, Tag};

use super::image::ALARM_TEXT;
use super::map::{Access, REGISTERS, Register, Shape};

/// One value in a printer's window.
#[derive(Debug, Clone)]
pub struct Row {
    pub register: Register,
    /// The tag that it shows, unless only Modbus has it.
    pub tag: Option<Tag>,
}

impl Row {
    /// The tag's path, or the register's own name.
    pub fn path(&self) -> String {
        self.tag.map_or(self.register.name.into(), |tag| tag.path())
    }

    /// Its name in the register list.
    pub fn name(&self) -> String {
        self.path() + if self.is_length() { ".Length" } else { "" }
    }

    /// Whether it holds the length of its tag's text, rather than the text.
    pub fn is_length(&self) -> bool {
        let place = self.tag.and_then(|tag| tag.place);
        matches!(place, Some(Place::Text { .. })) && self.register.shape == Shape::Int16
    }

    /// The symbol of its unit.
    pub fn unit(&self) -> Option<&'static str> {
        Some(self.tag?.unit?.symbol)
    }
}

/// What every printer's window has room for, by address.
pub fn standard() -> Vec<Row> {
    with_own_registers(tag::standard_tags())
}

/// What a printer with these `capabilities` fills, by address.
pub fn of_printer(capabilities: &Capabilities) -> Vec<Row> {
    let mut tags = tag::tags(capabilities);
    // These registers show failed commands, so a printer without alarms fills them too.
    if !tags.iter().any(|tag| tag.name == ALARM_TEXT) {
        tags.extend(tag::standard_tags().find(|tag| tag.name == ALARM_TEXT));
    }
    with_own_registers(&tags)
}

fn with_own_registers<'a>(tags: impl IntoIterator<Item = &'a Tag>) -> Vec<Row> {
    let own = REGISTERS.iter().map(|&register| Row {
        register,
        tag: None,
    });
    let mut rows: Vec<_> = tags.into_iter().flat_map(of_tag).chain(own).collect();
    rows.sort_by_key(|row| (row.register.address, row.register.bit()));
    rows
}

/// The rows that show `tag`.
pub fn of_tag(tag: &Tag) -> Vec<Row> {
    let row = |address: u16, shape, meaning| Row {
        register: Register {
            address: address.into(),
            shape,
            access: Access::Read,
            name: tag.name,
            meaning,
        },
        tag: Some(*tag),
    };
    let about = tag.meaning();
    match tag.place {
        None => Vec::new(),
        Some(Place::Bit { address, bit }) => vec![row(address, Shape::Bit(bit), about)],
        Some(Place::Word(address)) => vec![row(address, Shape::Int16, about)],
        Some(Place::DoubleWord(address)) => vec![row(address, Shape::Int32, about)],
        Some(Place::Text { address, registers }) => vec![
            row(address, Shape::Int16, "The bytes of text that follow."),
            row(address + 1, Shape::Text(registers.into()), about),
        ],
    }
}
