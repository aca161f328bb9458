//! The Modbus face.
//!
//! ```text
//! tcp -> frame -> service -> pdu
//! rtu -> decoder -^  `-> a window for each printer -> image (reads)
//!                                `-> ownership, block, handshake (writes) -> disk -> printer
//! ```
//!
//! The [`Service`] answers PDUs and knows no transport.

mod block;
mod connections;
mod format;
mod frame;
#[cfg(any(test, feature = "fuzzing"))]
pub mod fuzzing;
mod handshake;
mod image;
mod insight;
pub mod map;
mod ownership;
mod pdu;
mod rtu;
mod service;
pub mod table;
mod tcp;
#[cfg(test)]
mod tests;
mod window;

use std::net::SocketAddr;
use std::sync::Arc;

use anyhow::{Result, ensure};
use markbridge_core::Memory;

pub use self::format::TextEncoding;
pub use self::service::Service;
use crate::config::{ModbusConfig, PrinterConfig};
use crate::gateway::Tasks;
use crate::insight::Insight;
use crate::printers::Printer;

/// Fails if the service could not show a printer with this `config` and `memory`.
pub fn check(config: &PrinterConfig, memory: &dyn Memory) -> Result<()> {
    ensure!(
        config.unit.is_some(),
        "it needs a unit for as long as Modbus is on, and only a restart turns that off"
    );
    memory.load::<handshake::Record>(handshake::KEY)?;
    Ok(())
}

/// Starts the Modbus servers of `service`, and returns the address of the one on TCP.
pub async fn start(
    config: ModbusConfig,
    service: Arc<Service>,
    printers: &[Arc<Printer>],
    insight: &Insight,
    tasks: &Tasks,
) -> Result<Option<SocketAddr>> {
    service.show(printers, config.start_armed, tasks).await?;
    insight.add(service.clone());
    if let Some(rtu) = config.rtu.clone() {
        tasks.spawn_until_stopped(rtu::serve(rtu, Arc::clone(&service)));
    }
    let Some(address) = config.listen else {
        return Ok(None);
    };
    tcp::start(address, config, service, tasks).await.map(Some)
}
