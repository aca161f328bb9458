//! `markbridge probe`: read-only queries to one printer, with every byte shown.

use std::io::Write;
use std::path::Path;
use std::sync::Arc;

use anyhow::{Result, anyhow, bail};
use markbridge_core::tag::{self, Folder, Tag};
use markbridge_core::{Coder, Direction, Error, Protocol, Snapshot, VolatileMemory, Wire};
use parking_lot::Mutex;
use tokio::time::Instant;

use crate::config::{Config, PrinterConfig};
use crate::printers::Transport;
use crate::protocols;

const STATUS_ATTEMPTS: usize = 3;

/// Tags that tell nothing of the printer: the gateway's own, and those that are only for writing.
const HIDDEN: [&str; 5] = [
    "Manufacturer",
    "Online",
    "Reset",
    "Trigger",
    "AcknowledgeAlarms",
];

/// `println!` that does not panic when its reader, such as `head`, has seen enough.
macro_rules! show {
    ($($line:tt)*) => {{
        let _nobody_reads = writeln!(std::io::stdout(), $($line)*);
    }};
}

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("link").required(true))]
pub struct Options {
    #[arg(help = format!("The protocol that the printer speaks: {}", protocols::names()))]
    #[arg(value_parser = protocols::find)]
    protocol: &'static Protocol,
    /// The printer's host and port.
    #[arg(long, value_name = "ADDR", group = "link")]
    tcp: Option<String>,
    /// The serial port.
    #[arg(long, value_name = "PATH", group = "link")]
    serial: Option<String>,
    /// The baud rate, if not the manual's.
    #[arg(long, value_name = "N")]
    baud: Option<String>,
    /// The station's address on a bus.
    #[arg(long, value_name = "N")]
    address: Option<String>,
    /// Any other key of a [[printer]] section, such as parity=even. May be repeated.
    #[arg(long, value_name = "KEY=VALUE")]
    set: Vec<String>,
}

/// The bytes of the exchanges that are not shown yet.
type Traffic = Arc<Mutex<Vec<(Direction, Vec<u8>)>>>;

struct Probe {
    coder: Coder,
    wire: Wire,
    traffic: Traffic,
    tags: Vec<Tag>,
    /// What has been shown so far.
    snapshot: Snapshot,
    /// All bytes so far.
    sent: Vec<u8>,
    received: Vec<u8>,
}

pub async fn run(options: Options) -> Result<()> {
    let printer = configure(options)?.printers.remove(0);
    let (config, coder) = printer.into_coder(Arc::new(VolatileMemory::default()));
    let (link, checklist) = (&config.link, config.protocol.checklist);
    show!(
        "Probing the {} printer at {link}. Nothing is changed.",
        config.protocol.manufacturer
    );
    let opened = link.open().await;
    let wire = opened.map_err(|error| anyhow!("cannot open {link}: {error}.\n{checklist}"))?;
    let mut probe = Probe::new(coder, wire, &config);
    if let Err(error) = probe.await_status().await {
        bail!("{error}.\n{}.\n{checklist}", probe.diagnosis());
    }
    let mut unanswered = 0;
    for index in 1..probe.coder.queries().len() {
        match probe.ask(index).await {
            Err(error @ Error::Link(_)) => bail!("{error}.\n{checklist}"),
            result => unanswered += usize::from(result.is_err_and(|it| it.is_unanswered())),
        }
    }
    let state = probe.coder.status().state;
    show!("\nThe printer answers. Its state is {state}. Unanswered queries: {unanswered}.");
    Ok(())
}

/// Reads the options as a configuration, so that they mean what its keys do.
fn configure(options: Options) -> Result<Config> {
    let mut keys = vec![("protocol", Some(options.protocol.name.to_owned()))];
    keys.extend([("tcp", options.tcp), ("serial", options.serial)]);
    keys.extend([("baud", options.baud), ("address", options.address)]);
    for setting in &options.set {
        let Some((key, value)) = setting.split_once('=') else {
            bail!("--set {setting}: give a key and its value, such as parity=even");
        };
        keys.push((key.trim(), Some(value.trim().into())));
    }
    let given = keys
        .into_iter()
        .filter_map(|(key, value)| Some((key.into(), value?.into())));
    let mut table: toml::Table = given.collect();
    table.insert("name".into(), "probe".into());
    let config = Config::parse(&format!("[[printer]]\n{table}"), Path::new("probe"), &[]);
    Ok(config.map_err(|error| error.within("printer[1]."))?)
}

impl Probe {
    fn new(coder: Coder, mut wire: Wire, config: &PrinterConfig) -> Self {
        let traffic = Traffic::default();
        let record = Arc::clone(&traffic);
        wire.set_timeout(config.timeout);
        wire.observe(move |direction, bytes| {
            let mut parts = record.lock();
            match parts.last_mut() {
                Some((last, part)) if *last == direction => part.extend(bytes),
                _ => parts.push((direction, bytes.to_vec())),
            }
        });
        let mut tags = tag::tags(&config.capabilities);
        tags.retain(|tag| !matches!(tag.folder, Folder::Link | Folder::LastCommand));
        tags.retain(|tag| !HIDDEN.contains(&tag.name));
        Self {
            coder,
            wire,
            traffic,
            tags,
            snapshot: Snapshot::offline(config.protocol.manufacturer),
            sent: Vec::new(),
            received: Vec::new(),
        }
    }

    /// A refusal is no success, as a printer of another brand may send the same NAK.
    async fn await_status(&mut self) -> Result<(), Error> {
        for _ in 1..STATUS_ATTEMPTS {
            match self.ask(0).await {
                Err(_) if !self.wire.is_broken() => {}
                result => return result,
            }
        }
        self.ask(0).await
    }

    /// What the bytes suggest, once no status came.
    fn diagnosis(&self) -> &'static str {
        if self.received.is_empty() {
            "Not one byte came: check the cable, the protocol, and that no other program talks to the printer"
        } else if self.sent.starts_with(&self.received) {
            "Only an echo of the requests came: check the printer's address, its power and the cable"
        } else {
            "Bytes came, but no status: check the protocol, the baud rate and the parity"
        }
    }

    /// Asks one query, and shows its bytes and the values that it brought.
    async fn ask(&mut self, index: usize) -> Result<(), Error> {
        let started = Instant::now();
        let result = self.coder.query(index, &mut self.wire).await;
        let milliseconds = started.elapsed().as_secs_f64() * 1e3;
        show!(
            "\n{} ({milliseconds:.1} ms)",
            self.coder.queries()[index].name
        );
        for (direction, bytes) in self.traffic.lock().drain(..) {
            match direction {
                Direction::Sent => self.sent.extend(&bytes),
                Direction::Received => self.received.extend(&bytes),
            }
            show!("{}", dump(direction, &bytes));
        }
        if let Err(error) = result {
            show!("  {error}");
            return Err(error);
        }
        let before = self.snapshot.clone();
        self.snapshot.status = Arc::new(self.coder.status().clone());
        for tag in &self.tags {
            if let Ok(value) = tag.read(&self.snapshot)
                && tag.read(&before).as_ref() != Ok(&value)
            {
                show!("  {} = {}", tag.path(), tag.show(&value));
            }
        }
        Ok(())
    }
}

/// `bytes` in hexadecimal and as text, 16 to a line.
fn dump(direction: Direction, bytes: &[u8]) -> String {
    let arrow = if direction == Direction::Sent {
        '>'
    } else {
        '<'
    };
    let lines = bytes.chunks(16).map(|row| {
        let hex: Vec<_> = row.iter().map(|byte| format!("{byte:02X}")).collect();
        let glyph = |&byte: &u8| {
            if (b' '..=b'~').contains(&byte) {
                char::from(byte)
            } else {
                '.'
            }
        };
        let text: String = row.iter().map(glyph).collect();
        format!("  {arrow} {:<47}  {text}", hex.join(" "))
    });
    lines.collect::<Vec<_>>().join("\n")
}
