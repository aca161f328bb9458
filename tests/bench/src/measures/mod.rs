//! The measures, each with its targets.

mod cost;
mod first_byte;
mod modbus_reads;
mod notification;
mod opcua_reads;
mod queue;

use anyhow::Result;
use clap::ValueEnum;

use crate::Bench;

/// How many printers are polled in the background of every measure: one of each brand.
const BACKGROUND: usize = crate::plant::BRANDS.len();

#[derive(Clone, Copy, ValueEnum)]
pub enum Measure {
    /// Modbus reads, against libmodbus and bare TCP.
    Modbus,
    /// OPC UA reads, against open62541 and plain async-opcua.
    Opcua,
    /// From a tag write to its first byte at the printer.
    FirstByte,
    /// From a printer's answer to a subscriber.
    Notification,
    /// Processor time and memory for 5, 25 and 247 printers.
    Cost,
    /// Records a second through the queue.
    Queue,
}

impl Measure {
    /// Takes it, and reports.
    pub fn take(self, bench: &Bench) -> Result<()> {
        bench.cores.measured.enter()?;
        match self {
            Self::Modbus => modbus_reads::take(bench),
            Self::Opcua => opcua_reads::take(bench),
            Self::FirstByte => first_byte::take(bench),
            Self::Notification => notification::take(bench),
            Self::Cost => cost::take(bench),
            Self::Queue => queue::take(bench),
        }
    }
}
