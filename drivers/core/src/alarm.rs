//! What a printer wants an operator to know.

/// How grave an alarm is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
pub enum Severity {
    /// A message for the operator.
    Notice,
    /// The printer still prints.
    Warning,
    /// The printer cannot print.
    Fault,
}

/// Something that the printer wants an operator to know.
#[derive(Debug, Clone, PartialEq, Eq, serde::Serialize)]
pub struct Alarm {
    /// The printer's own number for it.
    pub code: i32,
    /// How grave it is.
    pub severity: Severity,
    /// What it means.
    pub text: String,
}

impl Alarm {
    /// An alarm with the printer's own `code`.
    pub fn new(code: i32, severity: Severity, text: impl Into<String>) -> Self {
        let text = text.into();
        Self {
            code,
            severity,
            text,
        }
    }
}
