//! The printers that the simulator can be.

use markbridge_core::choices;
use markbridge_core::sim::Choice;

use super::frame::Transmitter;
use super::machine::Phase;

/// What differs between firmware versions.
pub(super) struct Firmware {
    /// Whether `\\` and `\^` stand for `\` and `^`.
    pub escapes: bool,
    /// Whether `=RS` has its sixth field.
    pub reports_job_change: bool,
    /// Whether `=DL` has the day before the weekday, against the manual.
    pub day_before_weekday: bool,
    /// What `=JL` has before the path.
    pub path_prefix: &'static str,
    /// What `=JL` has after the path. The manual does not describe these fields.
    pub job_details: &'static [&'static str],
    /// The line speed in dm/min. A real printer reports it even when idle.
    pub speed: u32,
    /// How many reserved fields end `=EX`.
    pub reserved_states: usize,
    /// The firmware version in `=VS`.
    pub version: &'static str,
}

/// The newer of the two JET3s logged in `pathaipi-scg/Inkjet_LJ3` and `CodElecCz/JetPrinterUIv1`
/// on GitHub. Its version number is made up.
const CURRENT: Firmware = Firmware {
    escapes: true,
    reports_job_change: true,
    day_before_weekday: false,
    path_prefix: "",
    job_details: &["16630114", "26-11-26 13:26:02"],
    speed: 230,
    reserved_states: 1,
    version: "V62.0.7.0",
};

/// The older of the two.
const OLD: Firmware = Firmware {
    escapes: false,
    reports_job_change: false,
    day_before_weekday: true,
    path_prefix: "\\",
    job_details: &[],
    speed: 200,
    reserved_states: 3,
    version: "V60.0.26.0",
};

/// A printer, as a host finds it.
pub(super) struct Variant {
    choice: Choice,
    pub firmware: &'static Firmware,
    pub transmitter: Transmitter,
    pub phase: Phase,
}

const JET3: Variant = Variant {
    choice: ("jet3", "a JET3 with current firmware"),
    firmware: &CURRENT,
    transmitter: Transmitter::PLAIN,
    phase: Phase::Printing,
};

const VARIANTS: [Variant; 5] = [
    JET3,
    Variant {
        choice: ("jet3-old", "a JET3 with firmware V60, in length mode"),
        firmware: &OLD,
        transmitter: Transmitter {
            length: true,
            ..Transmitter::PLAIN
        },
        ..JET3
    },
    Variant {
        choice: ("jet3-echo", "a JET3 that another client left in echo mode"),
        transmitter: Transmitter {
            echo: true,
            ..Transmitter::PLAIN
        },
        ..JET3
    },
    Variant {
        choice: (
            "jet3-fixed",
            "a JET3 that another client left sending blocks of 128 bytes",
        ),
        transmitter: Transmitter {
            block: 128,
            ..Transmitter::PLAIN
        },
        ..JET3
    },
    Variant {
        choice: ("jet3-standby", "a JET3 in standby"),
        phase: Phase::Standby,
        ..JET3
    },
];

pub(super) const CHOICES: [Choice; VARIANTS.len()] = choices!(VARIANTS, choice);

impl Variant {
    /// The variant called `name`, or else the default.
    pub fn named(name: &str) -> &'static Self {
        let mut variants = VARIANTS.iter();
        variants
            .find(|variant| variant.choice.0 == name)
            .unwrap_or(&JET3)
    }
}
