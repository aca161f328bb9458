//! How a command ends that the printer acknowledged, once it is read back.

use std::fmt::Display;

use tokio::time::Instant;

use crate::Error;

/// The most products that are taken to pass in a second, while a counter is being set.
const PRODUCTS_PER_SECOND: f64 = 20.0;

/// The error for a read-back that differs. `finding` completes the sentence.
pub fn not_verified(finding: impl Display) -> Error {
    Error::NotVerified(format!("the printer took the command, but {finding}"))
}

/// The error for a read-back that failed. A refused one must not pass for a refused command.
pub fn unread(error: Error) -> Error {
    if error.is_unanswered() {
        return error;
    }
    not_verified(format_args!("it cannot be read back: {error}"))
}

/// How far a product count may have moved on, if it was set at `start`.
pub fn most_products_since(start: Instant) -> u64 {
    1 + (start.elapsed().as_secs_f64() * PRODUCTS_PER_SECOND) as u64
}
