//! `markbridge demo`: a simulated printer of each protocol on a running line, behind the gateway.

use std::collections::HashMap;
use std::fmt::Write;
use std::net::{Ipv4Addr, SocketAddr};
use std::sync::Arc;

use anyhow::{Context, Result, anyhow};
use jiff::Timestamp;
use markbridge_core::sim::{Event, EventKind, SimulatedPrinter};
use markbridge_core::tag::Role;
use markbridge_core::{Command, Protocol};
use parking_lot::Mutex;

use super::Termination;
use crate::config::{Config, HttpConfig};
use crate::gateway::Gateway;
use crate::insight::{Print, Source};
use crate::printers::{Origin, Printer};
use crate::{protocols, simulation};

const PRODUCTS_A_MINUTE: u32 = 60;

/// A job that the gateway downloads, with a date from the printer's own clock.
const DATED_JOB: &str = "number = 4, name = 'SOUP', \
                         lines = ['SOUP LOT {text1}', 'EXP {day+90d}.{month+90d}.{year+90d}']";

/// The protocols that can print it, and where each keeps it.
const DATED_JOB_PLACES: [(&str, &str); 3] = [
    ("domino", "slot = 20,"),
    ("imaje", "slot = [20, 21],"),
    ("evolution", ""),
];

#[derive(clap::Args)]
pub struct Options {
    /// The OPC UA port.
    #[arg(long, value_name = "PORT", default_value_t = 4840)]
    opcua_port: u16,
    /// The Modbus TCP port.
    #[arg(long, value_name = "PORT", default_value_t = 5020)]
    modbus_port: u16,
    /// The status page's port.
    #[arg(long, value_name = "PORT", default_value_t = HttpConfig::USUAL_ADDRESS.port())]
    http_port: u16,
}

pub async fn run(options: Options) -> Result<()> {
    let termination = Termination::catch()?;
    let folder = tempfile::tempdir().context("cannot make a temporary folder for the demo")?;
    let mut text = faces(&options);
    let (prints, mut simulators) = (Arc::new(Prints::default()), Vec::new());
    for (unit, protocol) in (1..).zip(protocols::ALL) {
        let name = format!("line{unit}");
        let observer = prints.observer(&name);
        let printer = SimulatedPrinter::new(protocol.simulator, None, vec![1], observer)
            .map_err(|cause| anyhow!(cause))?;
        let any_port = SocketAddr::from((Ipv4Addr::LOCALHOST, 0));
        let address = simulation::listen(&printer, any_port).await?;
        simulators.push(printer);
        writeln!(
            text,
            "[[printer]]\nname = '{name}'\nprotocol = '{}'",
            protocol.name
        )?;
        // The simulators share the gateway's machine, however busy that is.
        writeln!(
            text,
            "unit = {unit}\ntcp = '{address}'\ntimeout_ms = 3000\njob = {}",
            jobs(protocol)
        )?;
    }
    let mut config = Config::parse(&text, &folder.path().join("demo.toml"), &[])?;
    if let Some(modbus) = &mut config.modbus {
        modbus.start_armed = true;
    }
    let gateway = Gateway::start(config).await?;
    gateway.insight.add(prints);
    for printer in gateway.roster.current().iter() {
        if printer.config.protocol.name == "domino" {
            start_dated_job(printer).await?;
        }
    }
    // Only now, however long the start took, so that no product meets the Domino's first job.
    for printer in &simulators {
        simulation::convey(printer, PRODUCTS_A_MINUTE);
    }
    if let (Some(opcua), Some(modbus), Some(http)) = (gateway.opcua, gateway.modbus, gateway.http) {
        welcome(opcua, modbus, http);
    }
    termination.wait().await;
    gateway.stop().await;
    Ok(())
}

/// A Domino uses up a stored job's text with each print, and would start with an alarm for want of it.
async fn start_dated_job(printer: &Arc<Printer>) -> Result<()> {
    printer.watch().wait_for(|it| it.is_online()).await?;
    let command = Command::Changeover {
        job: 4,
        reset_counter: false,
        fields: "0001".into(),
    };
    let origin = Origin {
        face: "demo",
        client: "at start".into(),
        role: Role::Write,
    };
    // The log and the page show how it ended, and the demo is of use either way.
    printer.submit(command, origin).await;
    Ok(())
}

fn dated_job_place(protocol: &Protocol) -> Option<&'static str> {
    let row = DATED_JOB_PLACES.iter().find(|row| row.0 == protocol.name);
    row.map(|row| row.1)
}

/// The simulator's jobs and the dated one, as a TOML array.
fn jobs(protocol: &Protocol) -> String {
    let jobs = protocol.simulator.jobs;
    match dated_job_place(protocol) {
        Some(place) => jobs.replacen('[', &format!("[{{ {place} {DATED_JOB} }},"), 1),
        None => jobs.into(),
    }
}

fn faces(options: &Options) -> String {
    format!(
        "[opcua]
         listen = '127.0.0.1:{}'
         allow_unencrypted = true
         anonymous = 'write'
         [modbus]
         listen = '127.0.0.1:{}'
         allow_write = ['127.0.0.0/8']
         [http]
         listen = '127.0.0.1:{}'
        ",
        options.opcua_port, options.modbus_port, options.http_port
    )
}

/// What each simulator printed last, by its printer's name.
#[derive(Default)]
struct Prints(Mutex<HashMap<String, Print>>);

impl Prints {
    /// Keeps the prints of printer `name`, and logs each that differs from the one before.
    fn observer(self: &Arc<Self>, name: &str) -> impl FnMut(Event) + use<> {
        let (prints, name) = (Arc::clone(self), name.to_owned());
        move |event| {
            let EventKind::Printed { lines, .. } = event.kind else {
                return;
            };
            let (mut last, time) = (prints.0.lock(), Timestamp::now());
            if last.get(&name).map_or(&[][..], |it| &it.lines) != lines {
                tracing::info!("{name} now prints {lines:?}");
            }
            last.insert(name.clone(), Print { time, lines });
        }
    }
}

impl Source for Prints {
    fn last_print(&self, printer: &Printer) -> Option<Print> {
        self.0.lock().get(printer.name()).cloned()
    }
}

fn welcome(opcua: SocketAddr, modbus: SocketAddr, http: SocketAddr) {
    let port = modbus.port();
    println!("\nThe demo plant is running. Ctrl-C ends it.\n");
    println!("  Status  http://{http}");
    println!("  OPC UA  opc.tcp://{opcua}  (no security, no login)");
    println!("  Modbus  {modbus}\n");
    for (unit, protocol) in (1..).zip(protocols::ALL) {
        let dated = dated_job_place(protocol).map_or("", |_| ", 4 SOUP with an expiry date");
        println!(
            "  line{unit}  unit {unit}  {:<10} {:<15} jobs 1 BEANS, 2 PEAS, 3 CORN{dated}",
            protocol.name, protocol.manufacturer
        );
    }
    println!(
        "
The lot number is Field1, or Field2 on codeology. On evolution, select a job first.
The jobs 1 to 3 of domino print each text once; its job 4 keeps it. Try:

  Watch the count     ns=2;s=line2.Counters.Product
  Print a lot number  write \"LOT 42\" to ns=2;s=line2.Text.Field1
  Read the status     mbpoll -1 -0 -p {port} -a 2 -r 0 -c 20 127.0.0.1
  Select job 3        mbpoll -1 -0 -p {port} -a 2 -r 200 127.0.0.1 1 1 0 3
                      (sequence 1, command 1, argument 3; change the sequence each time)
"
    );
}
