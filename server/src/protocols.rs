//! The protocols that the gateway speaks.

use markbridge_core::Protocol;
use markbridge_core::settings::choose;

/// Every protocol. A new one is a new crate and a line here.
pub const ALL: &[&Protocol] = &[
    &markbridge_domino::PROTOCOL,
    &markbridge_leibinger::PROTOCOL,
    &markbridge_imaje::PROTOCOL,
    &markbridge_evolution::PROTOCOL,
    &markbridge_codeology::PROTOCOL,
];

/// The protocol called `name`, in any letter case, or a message that says which there are.
pub fn find(name: &str) -> Result<&'static Protocol, String> {
    let choices: Vec<_> = ALL
        .iter()
        .map(|&protocol| (protocol.name, protocol))
        .collect();
    choose(name, &choices)
}

/// Their names, for a help text.
pub fn names() -> String {
    Vec::from_iter(ALL.iter().map(|protocol| protocol.name)).join(", ")
}
