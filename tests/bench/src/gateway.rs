//! The real binary in front of a plant, with all three faces on.

use std::fmt::Write;
use std::fs;
use std::net::SocketAddr;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use tempfile::TempDir;

use crate::Bench;
use crate::clients::modbus::Plc;
use crate::plant::Plant;
use crate::process::{Process, wait_for};

const FACES: &str = "
[opcua]
listen = '127.0.0.1:0'
allow_unencrypted = true
anonymous = 'write'

[modbus]
listen = '127.0.0.1:0'
allow_write = ['127.0.0.1']

[http]
listen = '127.0.0.1:0'
";

const PROFILE_SECONDS: &str = "5";

/// A running gateway.
pub struct Gateway {
    pub process: Process,
    pub modbus: SocketAddr,
    pub opcua: SocketAddr,
    /// Holds its configuration and its state.
    pub folder: TempDir,
}

impl Gateway {
    /// Starts one on this thread's cores, and waits until all printers are online.
    pub fn start(bench: &Bench, plant: &Plant) -> Result<Self> {
        let folder = tempfile::tempdir_in(&bench.folder)?;
        let file = folder.path().join("markbridge.toml");
        fs::write(&file, configuration(plant)?)?;
        let mut command = Command::new(&bench.gateway);
        let mut process = Process::start(command.args(["run", "--config"]).arg(file))?;
        let gateway = Self {
            modbus: process.address_of("Modbus TCP")?,
            opcua: process.address_of("OPC UA")?,
            process,
            folder,
        };
        let mut plc = Plc::connect(gateway.modbus)?;
        for line in &plant.lines {
            let online = || Ok(plc.is_online(line.unit)?.then_some(()));
            wait_for(&format!("{} to be online", line.name), online)?;
        }
        Ok(gateway)
    }

    /// If profiles are wanted, records one as `NAME.perf` while `load` is repeated.
    pub fn profile(
        &self,
        bench: &Bench,
        name: &str,
        mut load: impl FnMut() -> Result<()>,
    ) -> Result<()> {
        if !bench.profile {
            return Ok(());
        }
        let mut perf = Command::new("perf")
            .args(["record", "--quiet", "--pid", &self.process.id().to_string()])
            .arg("--output")
            .arg(bench.folder.join(name).with_extension("perf"))
            .args(["--", "sleep", PROFILE_SECONDS])
            .spawn()
            .context("cannot start perf")?;
        loop {
            load()?;
            if let Some(status) = perf.try_wait()? {
                ensure!(status.success(), "perf ended with {status}");
                return Ok(());
            }
        }
    }
}

fn configuration(plant: &Plant) -> Result<String> {
    let mut text = String::from(FACES);
    for line in &plant.lines {
        let (protocol, poll) = (line.protocol, line.poll.as_millis());
        writeln!(text, "[[printer]]\nname = '{}'", line.name)?;
        writeln!(text, "protocol = '{}'\nunit = {}", protocol.name, line.unit)?;
        writeln!(text, "tcp = '{}'\npoll_ms = {poll}", line.address)?;
        writeln!(text, "job = {}", protocol.simulator.jobs)?;
    }
    Ok(text)
}
