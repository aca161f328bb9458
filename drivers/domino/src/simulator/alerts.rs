//! What can be wrong with the printer, and its codes for that.

use markbridge_core::choices;
use markbridge_core::sim::Choice;

use super::reports::{Monitor, UNDEFINED};

/// A fault or a warning.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Alert {
    choice: Choice,
    pub stops_printing: bool,
    /// Its code in `O1`, which has a table of its own.
    pub poll_code: u16,
    /// Its code in `1C`, `1H` and `O2`.
    pub status_code: u16,
    pub monitor: Monitor,
}

const fn warning(choice: Choice, poll_code: u16, status_code: u16, monitor: Monitor) -> Alert {
    Alert {
        choice,
        stops_printing: false,
        poll_code,
        status_code,
        monitor,
    }
}

const fn fault(choice: Choice, poll_code: u16, status_code: u16, monitor: Monitor) -> Alert {
    Alert {
        stops_printing: true,
        ..warning(choice, poll_code, status_code, monitor)
    }
}

const FAULTS: [Alert; 8] = [
    // Assumed: the status table has no gutter code, and a jet that misses the gutter is misaligned.
    fault(
        ("gutter", "Gutter dry; stops printing"),
        41,
        231,
        Monitor::Fault,
    ),
    warning(("ink_low", "Ink low"), 36, 107, Monitor::Fault),
    // The manual gives this one a 2xx code, "printing inhibited", though only the amber lamp lights.
    warning(("solvent_low", "Make-up low"), 42, 205, Monitor::Fault),
    fault(
        ("high_voltage", "High voltage tripped; stops printing"),
        28,
        226,
        Monitor::Fault,
    ),
    fault(
        ("modulation", "Modulation failed; stops printing"),
        18,
        230,
        Monitor::Fault,
    ),
    fault(
        ("sump_empty", "Sump empty; stops printing"),
        37,
        224,
        Monitor::Fault,
    ),
    fault(
        ("viscosity", "Viscosity out of range; stops printing"),
        32,
        221,
        Monitor::Ink,
    ),
    warning(
        ("too_fast", "Stroke rate too fast"),
        22,
        111,
        Monitor::Interface,
    ),
];

/// A print found the external data queue empty.
pub const NO_DATA: Alert = warning(
    ("no_data", "No external data"),
    51,
    UNDEFINED,
    Monitor::Interface,
);

/// A record is in the historic log more often than `OP` allows. Assumed: the code, "data error".
pub const DUPLICATE: Alert = warning(
    ("duplicate", "Duplicate external data"),
    112,
    UNDEFINED,
    Monitor::Interface,
);

pub const CHOICES: [Choice; FAULTS.len()] = choices!(FAULTS, choice);

/// The fault called `name`.
pub fn find(name: &str) -> Option<Alert> {
    FAULTS.into_iter().find(|alert| alert.choice.0 == name)
}

impl Alert {
    /// The status code that reports its end, if it has one.
    pub fn recovery_code(self) -> Option<u16> {
        const INK_MONITOR_NORMAL: u16 = 20;
        const INK_LEVEL_OK: u16 = 7;
        const SUMP_EMPTY: u16 = 224;
        match (self.status_code, self.monitor) {
            (UNDEFINED, _) => None,
            (SUMP_EMPTY, _) => Some(INK_LEVEL_OK),
            (_, Monitor::Ink) => Some(INK_MONITOR_NORMAL),
            (code, _) => Some(code % 100),
        }
    }
}
