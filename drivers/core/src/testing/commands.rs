//! Short ways to write the commands that have arguments.

use crate::{Command, Value};

/// Replaces text `field`.
pub fn text(field: i32, text: &str) -> Command {
    let text = text.into();
    Command::SetText { field, text }
}

/// Changes over to `job`, and resets the counter.
pub fn changeover(job: i32, fields: &str) -> Command {
    Command::Changeover {
        job,
        reset_counter: true,
        fields: fields.into(),
    }
}

/// Writes the vendor tag `name`.
pub fn set(name: &'static str, value: impl Into<Value>) -> Command {
    let value = value.into();
    Command::SetVendor { name, value }
}

/// Calls the vendor method `name`.
pub fn call(name: &'static str, arguments: &[Value]) -> Command {
    let arguments = arguments.to_vec();
    Command::CallVendor { name, arguments }
}
