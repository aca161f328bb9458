//! Puts a changed configuration file in force, as a whole or not at all.

use std::path::Path;
use std::sync::Arc;

use anyhow::{Result, bail};

use super::Gateway;
use crate::config::Config;
use crate::modbus;
use crate::printers::Printer;

impl Gateway {
    /// Reads `file` again, and logs what came of it. That blocks, so it is not for a lane.
    pub async fn reload(&mut self, file: &Path) {
        tracing::info!("reloading {}", file.display());
        match self.try_reload(file).await {
            Ok(changes) => tracing::info!("reloaded: {changes}"),
            Err(problems) => {
                for problem in format!("{problems:#}").lines() {
                    tracing::error!("{problem}");
                }
                tracing::error!("not reloaded: the gateway runs on as before");
            }
        }
    }

    async fn try_reload(&mut self, file: &Path) -> Result<String> {
        // With `spawn_blocking`, each thread of the pool would come to keep the memory of one load.
        let config = Config::load(file)?;
        let (mut candidates, mut problems) = (Vec::new(), Vec::new());
        for printer in config.printers {
            let name = printer.config.name.clone();
            let candidate = self.fleet.prepare(printer).await.and_then(|it| {
                if self.registers.is_some() {
                    modbus::check(&it.printer.config, it.memory.as_ref())?;
                }
                Ok(it)
            });
            match candidate {
                Ok(candidate) => candidates.push(candidate),
                Err(error) => problems.push(format!("printer {name}: {error:#}")),
            }
        }
        if !problems.is_empty() {
            bail!(problems.join("\n"));
        }

        let ignored = self.start_keys.changed_in(&config.start_keys);
        if !ignored.is_empty() {
            tracing::warn!("these changes need a restart: {}", ignored.join(", "));
        }
        let printers = self.fleet.apply(candidates).await;
        let changes = describe(&self.roster.current(), &printers);
        self.roster.replace(printers.clone());
        if let Some(registers) = &self.registers {
            registers.show(&printers, false, &self.tasks).await?;
        }
        Ok(changes)
    }
}

fn describe(before: &[Arc<Printer>], after: &[Arc<Printer>]) -> String {
    let mut changes = Vec::new();
    for printer in after {
        let name = printer.name();
        changes.push(match before.iter().find(|it| it.is_called(name)) {
            None => format!("added {name}"),
            Some(old) if Arc::ptr_eq(old, printer) => continue,
            Some(old) if old.continues(printer) => format!("updated {name}"),
            Some(_) => format!("reconnected {name}"),
        });
    }
    let is_gone = |name: &&str| !after.iter().any(|it| it.is_called(name));
    let gone = before.iter().map(|it| it.name()).filter(is_gone);
    changes.extend(gone.map(|name| format!("removed {name}")));
    match changes.is_empty() {
        true => "no printer changed".into(),
        false => changes.join(", "),
    }
}
