//! Records a second: from the client's first call until the last is printed and counted on disk.

use std::sync::Arc;
use std::time::Instant;

use anyhow::{Result, ensure};
use markbridge_core::Protocol;
use markbridge_core::sim::{Event, EventKind, SimulatedPrinter};
use opcua::types::{CallResponse, Variant};
use parking_lot::Mutex;

use super::BACKGROUND;
use crate::Bench;
use crate::clients::opcua::{Hmi, node};
use crate::gateway::Gateway;
use crate::plant::{Line, POLL, Plant};
use crate::process::wait_for;
use crate::report::Target::AtLeast;
use crate::report::{PER_SECOND, judge};
use crate::samples::interleaved;

const QUEUED: [&Protocol; 3] = [
    &markbridge_domino::PROTOCOL,
    &markbridge_leibinger::PROTOCOL,
    &markbridge_imaje::PROTOCOL,
];

const RECORDS_A_CALL: u64 = 100;
const RECORDS_A_RUN: u64 = 10_000;

/// How each record starts.
const MARK: &str = "SN-";

/// The records that a printer printed.
type Prints = Arc<Mutex<Vec<String>>>;

pub fn take(bench: &Bench) -> Result<()> {
    let mut plant = Plant::running(bench.cores.aside, BACKGROUND)?;
    let prints = QUEUED.map(|_| Prints::default());
    for (protocol, prints) in QUEUED.into_iter().zip(prints.clone()) {
        let record = move |event: Event| {
            if let EventKind::Printed { lines, .. } = event.kind {
                let records = lines.into_iter().filter(|line| line.starts_with(MARK));
                prints.lock().extend(records);
            }
        };
        plant.add(protocol, POLL, convey_on_demand(), record)?;
    }
    let gateway = Gateway::start(bench, &plant)?;
    let mut hmi = Hmi::connect(gateway.opcua)?;
    let rates = interleaved(bench.runs, [0, 1, 2], |&mut brand| {
        run(&mut hmi, &plant.lines[BACKGROUND + brand], &prints[brand])
    })?;
    for (protocol, rate) in QUEUED.into_iter().zip(rates) {
        let measure = format!("Durable records into a {}", protocol.manufacturer);
        judge(&measure, rate, PER_SECOND, AtLeast(2000.0));
    }
    Ok(())
}

/// A line without a speed limit: a product passes for each record, once the printer has taken it.
fn convey_on_demand() -> impl Fn(&SimulatedPrinter, &[u8]) {
    // A mark may be split between two reads.
    let tail = Mutex::new(Vec::<u8>::new());
    move |printer, input| {
        let mut heard = tail.lock();
        heard.extend(input);
        let marks = heard.windows(MARK.len());
        let records = marks.filter(|it| *it == MARK.as_bytes()).count();
        let searched = heard.len().saturating_sub(MARK.len() - 1);
        heard.drain(..searched);
        let printer = printer.clone();
        tokio::spawn(async move { (0..records).for_each(|_| printer.product()) });
    }
}

fn run(hmi: &mut Hmi, line: &Line, prints: &Prints) -> Result<f64> {
    let before = printed(hmi, line)?;
    let records = (before..before + RECORDS_A_RUN).map(|number| format!("{MARK}{number:012}"));
    let records: Vec<_> = records.collect();
    let start = Instant::now();
    for batch in records.chunks(RECORDS_A_CALL as usize) {
        let request = hmi.call_request(&line.name, "QueueRecords", batch.to_vec().into());
        hmi.channel.send(&request)?;
        let results = hmi.receive::<CallResponse>()?.results.unwrap_or_default();
        let is_done = matches!(&results[..], [only] if only.status_code.is_good());
        ensure!(is_done, "{}: {results:?}", line.name);
    }
    wait_for(&format!("{} to print its records", line.name), || {
        Ok((printed(hmi, line)? == before + RECORDS_A_RUN).then_some(()))
    })?;
    let rate = RECORDS_A_RUN as f64 / start.elapsed().as_secs_f64();
    let are_right = std::mem::take(&mut *prints.lock()) == records;
    ensure!(are_right, "{} did not print each record once", line.name);
    Ok(rate)
}

fn printed(hmi: &mut Hmi, line: &Line) -> Result<u64> {
    let values = hmi.read(&[node(format!("{}.Queue.Printed", line.name))])?;
    match values.first().and_then(|it| it.value.as_ref()) {
        Some(&Variant::UInt64(count)) => Ok(count),
        other => anyhow::bail!("{}: Queue.Printed is {other:?}", line.name),
    }
}
