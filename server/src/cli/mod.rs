//! The command line.

mod demo;
mod export;
mod health;
mod password;
mod probe;
mod simulate;
mod trust;

use std::io::IsTerminal;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::Result;
use clap::{Args, Parser, Subcommand};
use tokio::signal::unix::{Signal, SignalKind, signal};
use tracing_subscriber::EnvFilter;

use crate::config::{Config, ConfigError};
use crate::gateway::Gateway;
use crate::lane::Lane;

/// The OPC UA library logs every client's every step, so it has to be asked.
const DEFAULT_LOG: &str = "info,opcua=off";

/// The exit code for a configuration with problems.
const BAD_CONFIGURATION: u8 = 2;

/// Connects industrial inkjet coders to PLCs and SCADA, over OPC UA and Modbus.
#[derive(Parser)]
#[command(version)]
struct Cli {
    #[command(subcommand)]
    action: Action,
}

#[derive(Subcommand)]
enum Action {
    /// Run simulated printers of every protocol behind the real gateway, on loopback.
    Demo(demo::Options),
    /// Run the gateway. SIGHUP reloads its printers and jobs.
    Run(ConfigFile),
    /// Check a configuration, and name every problem in it.
    Check(ConfigFile),
    /// Write a file for a PLC or SCADA tool to standard output.
    Export(export::Options),
    /// Run one simulated printer.
    Simulate(simulate::Options),
    /// Send read-only queries to one printer, and show bytes, values and timings.
    Probe(probe::Options),
    /// Ask whether the gateway on this host answers. Exits with 0 if it does, else with 1.
    Health(health::Options),
    /// Hash a password for an OPC UA user. It is typed, or read from standard input.
    Password,
    /// List, accept and revoke the certificates of OPC UA clients.
    Trust(trust::Options),
}

#[derive(Args)]
struct ConfigFile {
    /// The configuration file.
    #[arg(long, value_name = "FILE")]
    config: PathBuf,
}

/// Does what the command line says.
pub fn main() -> ExitCode {
    let action = Cli::parse().action;
    let filter = EnvFilter::try_from_default_env().unwrap_or_else(|_| DEFAULT_LOG.into());
    tracing_subscriber::fmt()
        .with_env_filter(filter)
        .with_writer(std::io::stderr)
        .with_ansi(std::io::stderr().is_terminal())
        .with_target(false)
        .init();
    match act(action) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) if error.is::<ConfigError>() => {
            eprintln!("{error}");
            ExitCode::from(BAD_CONFIGURATION)
        }
        Err(error) => {
            eprintln!("markbridge: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn act(action: Action) -> Result<()> {
    match action {
        Action::Demo(options) => block_on(demo::run(options)),
        Action::Run(file) => block_on(run(&file.config)),
        Action::Check(file) => {
            let printers = Config::load(&file.config)?.printers.len();
            println!(
                "{}: no problems; printers: {printers}",
                file.config.display()
            );
            Ok(())
        }
        Action::Export(options) => export::run(&options),
        Action::Health(options) => block_on(health::run(options)),
        Action::Password => password::run(),
        Action::Trust(options) => trust::run(options),
        Action::Probe(options) => block_on(probe::run(options)),
        Action::Simulate(options) => block_on(simulate::run(options)),
    }
}

/// Runs `task` here, and what it spawns on a lane. Nothing waits for those at the end, as a name
/// lookup or a read of standard input may block for ever.
fn block_on(task: impl Future<Output = Result<()>>) -> Result<()> {
    Lane::start("plant")?.runtime.block_on(task)
}

async fn run(file: &Path) -> Result<()> {
    let (termination, mut hangups) = (Termination::catch()?, signal(SignalKind::hangup())?);
    let mut gateway = Gateway::start(Config::load(file)?).await?;
    let reloads = async {
        while hangups.recv().await.is_some() {
            gateway.reload(file).await;
        }
    };
    tokio::select! {
        () = termination.wait() => {}
        () = reloads => {}
    }
    gateway.stop().await;
    Ok(())
}

/// SIGTERM and Ctrl-C, caught from the moment that this is made.
struct Termination(Signal, Signal);

impl Termination {
    fn catch() -> Result<Self> {
        Ok(Self(
            signal(SignalKind::terminate())?,
            signal(SignalKind::interrupt())?,
        ))
    }

    async fn wait(mut self) {
        tokio::select! {
            _ = self.0.recv() => {}
            _ = self.1.recv() => {}
        }
    }
}
