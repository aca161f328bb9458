//! markbridge shows industrial inkjet coders as OPC UA node trees and Modbus register maps.
//!
//! ```text
//! PLC, HMI -> opcua | modbus -- command --> one task per link -> driver -> printer
//! PLC, HMI <- opcua | modbus <- snapshot -- one task per link <- driver <-
//! ```
//!
//! This is a library so that the fuzz targets can link it. Its interface is the command line.

mod cli;
mod config;
#[cfg(test)]
mod docs_check;
mod export;
#[cfg(any(test, feature = "fuzzing"))]
pub mod fuzzing;
mod gateway;
mod insight;
mod journal;
mod lane;
mod modbus;
mod opcua;
mod password;
mod printers;
mod protocols;
mod queue;
#[cfg(test)]
mod reference;
mod serial;
mod simulation;
mod socket;
mod store;
mod web;
mod zone;

pub use cli::main;
