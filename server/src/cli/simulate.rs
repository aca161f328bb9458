//! `markbridge simulate`: one simulated printer, steered through standard input.

use std::io::Write;
use std::net::SocketAddr;
use std::path::PathBuf;

use anyhow::{Result, anyhow};
use markbridge_core::Protocol;
use markbridge_core::sim::{Choice, Event, SimulatedPrinter};
use tokio::io::{AsyncBufReadExt, BufReader};

use super::Termination;
use crate::{protocols, simulation};

const ORDERS: &str = "product [COUNT], fault NAME, clear NAME, silent, answer, disconnect, restart";

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("place").required(true))]
#[command(after_help = format!(
    "All that the printer prints or obeys goes to standard output, as JSON lines.\n\
     It takes orders on standard input: {ORDERS}."
))]
pub struct Options {
    #[arg(help = format!("The protocol that it speaks: {}", protocols::names()))]
    #[arg(value_parser = protocols::find)]
    protocol: &'static Protocol,
    /// The address to listen on, such as 127.0.0.1:7000.
    #[arg(long, value_name = "ADDR", group = "place")]
    listen: Option<SocketAddr>,
    /// Be a serial port instead: make a pty, and a symbolic link to it at this path.
    #[arg(long, value_name = "LINK", group = "place")]
    pty: Option<PathBuf>,
    /// The addresses of the stations on a bus, separated by commas.
    #[arg(long, value_name = "N,N", value_delimiter = ',', default_value = "1")]
    addresses: Vec<u8>,
    /// The model or firmware to be.
    #[arg(long, value_name = "NAME")]
    variant: Option<String>,
    /// Products a minute; 0 stops the conveyor.
    #[arg(long, value_name = "N", default_value_t = 60)]
    #[arg(value_parser = clap::value_parser!(u32).range(..=600_000))]
    line_speed: u32,
    /// A fault to start with. May be repeated.
    #[arg(long, value_name = "NAME")]
    fault: Vec<String>,
    /// List the protocol's variants and faults, and exit.
    #[arg(long, group = "place")]
    list: bool,
}

pub async fn run(options: Options) -> Result<()> {
    let model = options.protocol.simulator;
    if options.list {
        list("Variants", model.variants);
        list("Faults", model.faults);
        return Ok(());
    }
    let termination = Termination::catch()?;
    let printer =
        SimulatedPrinter::new(model, options.variant.as_deref(), options.addresses, record)
            .map_err(|cause| anyhow!("--variant: {cause}"))?;
    for fault in &options.fault {
        printer
            .set_fault(fault, true)
            .map_err(|cause| anyhow!("--fault: {cause}"))?;
    }
    let name = options.protocol.name;
    if let Some(address) = options.listen {
        let address = simulation::listen(&printer, address).await?;
        tracing::info!("the simulated {name} printer listens on {address}");
    }
    let mut _pty = None;
    if let Some(link) = &options.pty {
        _pty = Some(simulation::Pty::serve(&printer, link)?);
        tracing::info!("the simulated {name} printer listens on {}", link.display());
    }
    simulation::convey(&printer, options.line_speed);
    tokio::spawn(take_orders(printer));
    termination.wait().await;
    Ok(())
}

fn list(title: &str, choices: &[Choice]) {
    println!("{title}:");
    for (name, meaning) in choices {
        println!("  {name:<18} {meaning}");
    }
}

fn record(event: Event) {
    if let Ok(line) = serde_json::to_string(&event) {
        // The printer goes on when nobody reads its record.
        let _ = writeln!(std::io::stdout(), "{line}");
    }
}

async fn take_orders(printer: SimulatedPrinter) {
    let mut lines = BufReader::new(tokio::io::stdin()).lines();
    while let Ok(Some(line)) = lines.next_line().await {
        match obey(&printer, &line) {
            Ok(()) => tracing::info!("done: {}", line.trim()),
            Err(cause) => tracing::error!("{cause}"),
        }
    }
}

fn obey(printer: &SimulatedPrinter, order: &str) -> Result<(), String> {
    match order.split_whitespace().collect::<Vec<_>>()[..] {
        [] => {}
        ["product"] => printer.product(),
        ["product", count] => {
            let count: u16 = count
                .parse()
                .map_err(|_| "give a count up to 65535".to_owned())?;
            (0..count).for_each(|_| printer.product());
        }
        ["fault", name] => printer.set_fault(name, true)?,
        ["clear", name] => printer.set_fault(name, false)?,
        ["silent"] => printer.set_silent(true),
        ["answer"] => printer.set_silent(false),
        ["disconnect"] => printer.disconnect(),
        ["restart"] => printer.power_cycle(),
        _ => return Err(format!("{order:?} is not one of: {ORDERS}")),
    }
    Ok(())
}
