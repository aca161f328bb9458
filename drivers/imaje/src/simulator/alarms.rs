//! Faults and warnings.

use markbridge_core::choices;
use markbridge_core::sim::Choice;

/// The words of the answer to 24h, in order.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Group {
    InkFault,
    HeadFault,
    PrintingFault,
    InkWarning,
    HeadWarning,
    PrintingWarning,
}

/// A fault or a warning. One whose bit is above 15 shows in DAh alone.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Alarm {
    group: Group,
    bit: u16,
}

impl Alarm {
    const fn new(group: Group, bit: u16) -> Self {
        Self { group, bit }
    }

    pub fn stops_printing(self) -> bool {
        matches!(
            self.group,
            Group::InkFault | Group::HeadFault | Group::PrintingFault
        )
    }

    /// Its number in DAh. The manual gives each group's range alone; the place in it is assumed.
    pub fn number(self) -> u16 {
        let first = match self.group {
            Group::PrintingFault => 1000,
            Group::PrintingWarning => 1500,
            Group::HeadFault => 2000,
            Group::HeadWarning => 2500,
            Group::InkFault => 4000,
            Group::InkWarning => 4500,
        };
        first + self.bit
    }
}

/// "External communication TIME OUT". Assumed: it has no bit in 24h, and printing goes on.
pub const TIME_OUT: Alarm = Alarm::new(Group::PrintingWarning, 16);
/// "External data received incorrect", with the same assumptions.
pub const BAD_DATA: Alarm = Alarm::new(Group::PrintingWarning, 17);
/// "No job available in non-double mode". Assumed: it lasts until the next print.
pub const NOTHING_NEW: Alarm = Alarm::new(Group::PrintingWarning, 2);
pub const NO_JOB: Alarm = Alarm::new(Group::PrintingFault, 2);
pub const SOLVENT_CARTRIDGE_EMPTY: Alarm = Alarm::new(Group::InkWarning, 0);
pub const INK_CARTRIDGE_EMPTY: Alarm = Alarm::new(Group::InkWarning, 1);
pub const INK_TANK_EMPTY: Alarm = Alarm::new(Group::InkFault, 4);

const RAISABLE: [(Choice, Alarm); 9] = [
    (
        ("recovery", "Recovery fault: stops printing"),
        Alarm::new(Group::HeadFault, 8),
    ),
    (
        ("ink_low", "Ink cartridge empty: a warning"),
        INK_CARTRIDGE_EMPTY,
    ),
    (
        ("solvent_low", "Additive cartridge empty: a warning"),
        SOLVENT_CARTRIDGE_EMPTY,
    ),
    (
        ("ink_empty", "Ink tank empty: stops printing"),
        INK_TANK_EMPTY,
    ),
    (
        ("head_cover", "Head cover missing: stops printing"),
        Alarm::new(Group::HeadFault, 7),
    ),
    (
        ("font_missing", "Font not available: stops printing"),
        Alarm::new(Group::PrintingFault, 0),
    ),
    (
        ("ink_hot", "Ink temperature too high: a warning"),
        Alarm::new(Group::InkWarning, 6),
    ),
    (
        ("jet_position", "Jet position: a warning"),
        Alarm::new(Group::HeadWarning, 1),
    ),
    (
        ("too_fast", "Printing speed too high: a warning"),
        Alarm::new(Group::PrintingWarning, 0),
    ),
];

pub const CHOICES: [Choice; RAISABLE.len()] = choices!(RAISABLE, 0);

pub fn find(name: &str) -> Option<Alarm> {
    let row = RAISABLE.iter().find(|(choice, _)| choice.0 == name);
    row.map(|&(_, alarm)| alarm)
}

/// The six words of the answer to 24h.
pub fn bit_fields(alarms: &[Alarm]) -> [u16; 6] {
    let mut words = [0; 6];
    for alarm in alarms {
        words[alarm.group as usize] |= 1u16.checked_shl(alarm.bit.into()).unwrap_or(0);
    }
    words
}
