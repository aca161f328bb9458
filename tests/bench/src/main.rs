//! Measures the markbridge binary against other servers and against its targets.
//!
//! `tests/bench/run` builds all that this needs. `docs/performance.md` has the method.

mod clients;
mod cores;
mod gateway;
mod measures;
mod peers;
mod plant;
mod process;
mod report;
mod samples;

use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use clap::{Parser, Subcommand};

use crate::cores::Cores;
use crate::measures::Measure;

/// Measures the markbridge binary against other servers and against its targets.
#[derive(Parser)]
#[command(args_conflicts_with_subcommands = true, subcommand_negates_reqs = true)]
struct Cli {
    /// What to measure. Default: all.
    measures: Vec<Measure>,
    /// The binary to measure.
    #[arg(long, default_value = "target/release/markbridge")]
    gateway: PathBuf,
    /// The folder with the compiled C servers. The gateway's state goes there too, so it has to be
    /// on a real disk.
    #[arg(long, default_value = "target/bench")]
    folder: PathBuf,
    /// How many interleaved runs each median is taken from.
    #[arg(long, default_value_t = 7, value_parser = clap::value_parser!(u16).range(1..))]
    runs: u16,
    /// The length of one run of reads.
    #[arg(long, value_name = "MS", default_value_t = 1000, value_parser = clap::value_parser!(u64).range(1..))]
    run_ms: u64,
    /// After `opcua` and `cost`, record a profile of the gateway with `perf`, in the folder.
    #[arg(long)]
    profile: bool,
    #[command(subcommand)]
    peer: Option<Peer>,
}

/// The servers for comparison that this program is itself.
#[derive(Subcommand)]
enum Peer {
    #[command(hide = true)]
    Echo { request: usize, answer: usize },
    #[command(hide = true)]
    AsyncOpcua { nodes: PathBuf },
}

/// What every measure works with.
struct Bench {
    gateway: PathBuf,
    folder: PathBuf,
    runs: usize,
    run_length: Duration,
    profile: bool,
    cores: Cores,
}

fn main() -> Result<()> {
    let cli = Cli::parse();
    match cli.peer {
        Some(Peer::Echo { request, answer }) => return peers::echo(request, answer),
        Some(Peer::AsyncOpcua { nodes }) => return peers::async_opcua(&nodes),
        None => {}
    }
    let bench = Bench {
        gateway: cli.gateway,
        folder: cli.folder,
        runs: cli.runs.into(),
        run_length: Duration::from_millis(cli.run_ms),
        profile: cli.profile,
        cores: Cores::find()?,
    };
    report::heading(&bench)?;
    let measures = match cli.measures.as_slice() {
        [] => clap::ValueEnum::value_variants(),
        chosen => chosen,
    };
    measures.iter().try_for_each(|it| it.take(&bench))
}
