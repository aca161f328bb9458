//! A simulated Codenet printer with one print head.
//!
//! It answers the commands of the manual's sections 7 to 13 and 18, as far as the chosen model has
//! them, and restarts on ETX. Every other command gets NAK 003. A product gets one print: settings
//! for repeats, position and direction are kept and told, and do not show in it.
//!
//! It shares no code with the driver, so that a misreading in one shows up against the other.
//! Comments mark as assumed what neither the manual nor a capture settles.

mod alerts;
mod commands;
mod fields;
mod frame;
mod front_panel;
mod jet;
mod messages;
mod nak;
mod printer;
mod queue;
mod reports;
mod settings;
mod variants;

use markbridge_core::sim::SimulatorModel;

/// The simulator's variants and faults.
pub static MODEL: SimulatorModel = SimulatorModel {
    variants: &variants::CHOICES,
    faults: &alerts::CHOICES,
    jobs: markbridge_core::sim::NAMED_JOBS,
    build: |options| Box::new(printer::Printer::new(variants::find(options.variant))),
};
