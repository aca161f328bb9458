//! The record queue: a unique code for each product, and none printed twice.
//!
//! The [`Ledger`](ledger::Ledger) says where each record stands. It changes only through the
//! [`Journal`], which stores each change first. The [`Feeder`] moves records on to the printer.

mod feeder;
mod files;
#[cfg(any(test, feature = "fuzzing"))]
pub mod fuzzing;
mod journal;
mod ledger;
#[cfg(test)]
mod tests;

pub use self::feeder::{Feeder, Port};
pub use self::journal::Journal;
pub use self::ledger::{CAPACITY, Change, Uncertain};
