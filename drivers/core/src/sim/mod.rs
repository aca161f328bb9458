//! Simulated printers.
//!
//! A [`Simulator`] is a printer's logic without sockets or timers. A [`SimulatedPrinter`] runs one
//! on any byte stream, and keeps its record of what it did.

mod bench;
mod host;

pub use bench::{Action, Bench, Event, EventKind};
pub use host::SimulatedPrinter;

use crate::settings::choose;

/// A printer's logic. It is as strict as the real one, and knows only the bytes that reach it.
///
/// It starts ready to print, with a few jobs stored and the first one active.
pub trait Simulator: Send {
    /// Takes bytes from the host, cut at any point.
    fn receive(&mut self, bytes: &[u8], bench: &mut Bench);

    /// Drops a half-received frame, as a host has just connected.
    fn connected(&mut self);

    /// Catches up with the bench's clock: jets start, timeouts expire. It is called before
    /// everything else, and a few times a second.
    fn advance(&mut self, bench: &mut Bench);

    /// A product passes the photocell.
    fn product(&mut self, bench: &mut Bench);

    /// Raises or clears `fault`, which is one of [`SimulatorModel::faults`].
    fn set_fault(&mut self, fault: &str, active: bool, bench: &mut Bench);

    /// Switches the printer off and on. It loses what a real one would.
    fn power_cycle(&mut self, bench: &mut Bench);
}

/// A name that users can pick, and what it stands for.
pub type Choice = (&'static str, &'static str);

/// The [`Choice`] in the given field of each row of a constant table, as a constant array.
#[macro_export]
macro_rules! choices {
    ($table:expr, $field:tt) => {{
        let mut choices = [("", ""); $table.len()];
        let mut row = 0;
        while row < choices.len() {
            choices[row] = $table[row].$field;
            row += 1;
        }
        choices
    }};
}

/// What a protocol's simulator offers.
#[derive(Debug)]
pub struct SimulatorModel {
    /// The printers that it can be. The first is the default.
    pub variants: &'static [Choice],
    /// The faults that it can have.
    pub faults: &'static [Choice],
    /// The value of `job` in a `[[printer]]` section that gives its default variant the jobs
    /// 1 `BEANS`, 2 `PEAS` and 3 `CORN`, as a TOML array.
    pub jobs: &'static str,
    /// Makes one. The variant is one of `variants`.
    pub build: fn(&SimulatorOptions) -> Box<dyn Simulator>,
}

/// [`SimulatorModel::jobs`] for a printer that stores them under those names.
pub const NAMED_JOBS: &str = "[
    { number = 1, name = 'BEANS' },
    { number = 2, name = 'PEAS' },
    { number = 3, name = 'CORN' },
]";

/// Which printer to simulate.
#[derive(Debug, Clone)]
pub struct SimulatorOptions {
    /// One of [`SimulatorModel::variants`].
    pub variant: &'static str,
    /// The addresses of the stations, where the protocol has a bus.
    pub addresses: Vec<u8>,
}

fn pick(name: &str, choices: &[Choice]) -> Result<&'static str, String> {
    let names: Vec<_> = choices.iter().map(|&(name, _)| (name, name)).collect();
    choose(name, &names)
}
