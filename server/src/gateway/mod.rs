//! Starts, reloads and stops the whole gateway.

mod reload;
mod tasks;

use std::net::SocketAddr;
use std::sync::Arc;

use anyhow::Result;
use tokio::runtime::Handle;

pub use self::tasks::Tasks;
use crate::config::{Config, StartKeys};
use crate::insight::Insight;
use crate::journal::Journal;
use crate::lane::Lane;
use crate::printers::{Fleet, Roster};
use crate::store::StateDir;
use crate::{modbus, opcua, web};

/// A running gateway.
pub struct Gateway {
    /// Where the OPC UA server listens.
    pub opcua: Option<SocketAddr>,
    /// Where the Modbus TCP server listens.
    pub modbus: Option<SocketAddr>,
    /// Where the status page listens.
    pub http: Option<SocketAddr>,
    /// What the status page shows besides the printers.
    pub insight: Insight,
    tasks: Tasks,
    /// Holds `state_dir`, and so its lock.
    fleet: Fleet,
    /// The printers in force.
    pub roster: Roster,
    /// `None` if Modbus is off.
    registers: Option<Arc<modbus::Service>>,
    journal: Journal,
    start_keys: StartKeys,
    _opcua_lane: Option<Lane>,
}

impl Gateway {
    /// Starts the printers' links and the configured faces.
    pub async fn start(config: Config) -> Result<Self> {
        crate::zone::check()?;
        let tasks = Tasks::default();
        let state_dir = Arc::new(StateDir::open(&config.state_dir)?);
        let journal = Journal::start(state_dir.path(), config.journal)?;
        let mut fleet = Fleet::new(Arc::clone(&state_dir), journal.recorder(), tasks.clone());
        let mut candidates = Vec::new();
        for printer in config.printers {
            candidates.push(fleet.prepare(printer).await?);
        }
        let roster = Roster::new(fleet.apply(candidates).await);
        let printers = roster.current();
        let insight = Insight::default();
        let registers = config.modbus.as_ref().map(|_| Arc::default());
        let modbus = match config.modbus.zip(registers.clone()) {
            Some((config, service)) => {
                modbus::start(config, service, &printers, &insight, &tasks).await?
            }
            None => None,
        };
        let (opcua, opcua_lane) = match config.opcua {
            Some(config) => {
                let (lane, links) = (Lane::start("opcua")?, Handle::current());
                let (roster, insight, tasks) = (roster.clone(), insight.clone(), tasks.clone());
                let started = lane.runtime.spawn(async move {
                    opcua::start(config, &roster, &state_dir, &insight, &tasks, links).await
                });
                (Some(started.await??), Some(lane))
            }
            None => (None, None),
        };
        // It comes last, so that a health check passes only once every face is up.
        let http = match config.http {
            Some(config) => {
                Some(web::start(config, roster.clone(), insight.clone(), &tasks).await?)
            }
            None => None,
        };
        for (face, address) in [
            ("Modbus TCP", modbus),
            ("OPC UA", opcua),
            ("the status page", http),
        ] {
            if let Some(address) = address {
                tracing::info!("{face} listens on {address}");
            }
        }
        tracing::info!("running, with {} printers", printers.len());
        Ok(Self {
            opcua,
            modbus,
            http,
            insight,
            tasks,
            fleet,
            roster,
            registers,
            journal,
            start_keys: config.start_keys,
            _opcua_lane: opcua_lane,
        })
    }

    /// Lets running commands end, refuses the waiting ones, and closes everything.
    pub async fn stop(self) {
        tracing::info!("stopping");
        self.tasks.stop().await;
        self.journal.close().await;
    }
}
