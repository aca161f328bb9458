//! Drives the real binary from outside, as a PLC, an HMI and an installer would.
//!
//! Addresses, codes and names are spelt out here rather than taken from the server, so that a
//! change to what PLC programs rely on fails a test.

#![allow(clippy::unwrap_used, reason = "the harness fails a test by panicking")]

#[macro_use]
mod support;

mod bus;
mod captures;
mod cli;
mod closed_defaults;
mod jobs;
mod journal;
mod logs;
mod modbus;
mod opcua;
mod overload;
mod plc;
mod probe;
mod promises;
mod queue;
mod reload;
mod scenario;
mod serial;
mod state_dir;
mod vendor;
mod web;
