//! A simulated printer together with a gateway that can be restarted.

use std::time::Duration;

use super::{Rig, Simulation};
use crate::{Command, Protocol, Value, VolatileMemory};

/// A simulated printer and its driver, whose memory outlasts a restart.
pub struct Line {
    /// The printer.
    pub simulation: Simulation,
    /// The driver.
    pub rig: Rig,
    protocol: &'static Protocol,
    settings: String,
    memory: VolatileMemory,
}

impl Line {
    /// `variant` of the simulator, and a driver with `settings` that has not spoken to it yet.
    pub fn new(protocol: &'static Protocol, variant: &str, settings: &str) -> Self {
        let simulation = Simulation::new(protocol, variant);
        let memory = VolatileMemory::default();
        Self {
            rig: Rig::with_memory(protocol, settings, simulation.connect(), &memory),
            simulation,
            protocol,
            settings: settings.into(),
            memory,
        }
    }

    /// The same after a first poll.
    pub async fn polled(protocol: &'static Protocol, variant: &str, settings: &str) -> Self {
        let mut line = Self::new(protocol, variant, settings);
        line.rig.poll().await;
        line
    }

    /// Replaces the driver with one that has only the memory and a new connection.
    pub fn restart(&mut self) -> &mut Rig {
        let link = self.simulation.connect();
        self.rig = Rig::with_memory(self.protocol, &self.settings, link, &self.memory);
        &mut self.rig
    }

    /// The same with other `settings` from now on.
    pub fn restart_with(&mut self, settings: &str) -> &mut Rig {
        self.settings = settings.into();
        self.restart()
    }

    /// Another host on the same printer, which stands for an operator at its panel.
    pub fn panel(&self) -> Rig {
        Rig::new(self.protocol, "", self.simulation.connect())
    }

    /// Carries out a `command` that must succeed, and returns its outputs.
    pub async fn done(&mut self, command: Command) -> Vec<Value> {
        self.rig.done(command).await
    }

    /// Lets `count` products pass at once.
    pub fn products(&self, count: usize) {
        (0..count).for_each(|_| self.simulation.printer.product());
    }

    /// The lines that the next product gets, if any, once the printer is free again.
    pub async fn print(&self) -> Vec<String> {
        let before = self.simulation.prints().len();
        self.products(1);
        tokio::time::sleep(Duration::from_secs(1)).await;
        self.simulation.prints()[before..].concat()
    }
}
