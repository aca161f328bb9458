//! From a printer's answer to a subscriber's notification.

use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};
use markbridge_core::sim::SimulatedPrinter;
use opcua::types::Variant;
use parking_lot::Mutex;

use super::BACKGROUND;
use crate::Bench;
use crate::clients::opcua::{Hmi, node};
use crate::gateway::Gateway;
use crate::plant::{POLL, Plant};
use crate::report::Target::AtMost;
use crate::report::{MILLISECONDS, judge};
use crate::samples::percentile;

/// Domino's request for its product count.
const COUNT_REQUEST: &[u8] = b"\x1BT1?\x04";

const PRINTERS: u64 = 20;

/// The publishing and the sampling interval, in milliseconds: an eager client, and a usual one.
const INTERVALS: [(u64, u64); 2] = [(10, 0), (100, 100)];

const ALLOWANCE_MS: f64 = 10.0;

/// When a printer gave each of its answers with a new count.
type Answers = Arc<Mutex<Vec<Instant>>>;

pub fn take(bench: &Bench) -> Result<()> {
    let mut plant = Plant::running(bench.cores.aside, BACKGROUND)?;
    let mut printers = Vec::new();
    for index in 0..PRINTERS {
        let answers = Arc::clone(printers.push_mut(Answers::default()));
        // A product passes just as the count is asked for, so the Nth answer gives the count N.
        let tap = move |printer: &SimulatedPrinter, request: &[u8]| {
            if request == COUNT_REQUEST {
                printer.product();
                answers.lock().push(Instant::now());
            }
        };
        // The periods differ, so that answers fall on every part of the publishing interval.
        let poll = POLL + Duration::from_millis(index);
        plant.add(&markbridge_domino::PROTOCOL, poll, tap, drop)?;
    }
    let gateway = Gateway::start(bench, &plant)?;
    let counts = plant.lines[BACKGROUND..].iter();
    let counts = counts.map(|line| node(format!("{}.Counters.Product", line.name)));
    let counts: Vec<_> = counts.collect();

    for (publishing, sampling) in INTERVALS {
        let mut hmi = Hmi::connect(gateway.opcua)?;
        let intervals = [publishing, sampling].map(Duration::from_millis);
        hmi.subscribe(&counts, intervals[0], intervals[1])?;
        let delays = delays(
            &mut hmi,
            &printers,
            2 * bench.run_length * bench.runs as u32,
        )?;
        let (count, longest) = (delays.len(), percentile(&delays, 100));
        let measure =
            format!("Answer to notification, publishing every {publishing} ms: longest of {count}");
        let limit = publishing as f64 + ALLOWANCE_MS;
        judge(&measure, longest, MILLISECONDS, AtMost(limit));
    }
    Ok(())
}

/// How many milliseconds each count took to arrive, for `length`.
fn delays(hmi: &mut Hmi, printers: &[Answers], length: Duration) -> Result<Vec<f64>> {
    // The first values are of any age, and they start the first sampling interval.
    let (start, mut delays) = (Instant::now() + POLL, Vec::new());
    let mut counts = vec![0; printers.len()];
    while Instant::now() < start + length {
        let changes = hmi.changes()?;
        let now = Instant::now();
        for change in changes {
            let printer = change.client_handle as usize;
            let Some(Variant::UInt64(count @ 1..)) = change.value.value else {
                bail!("{change:?} is no count");
            };
            let answered = printers[printer].lock().get(count as usize - 1).copied();
            let answered = answered.with_context(|| format!("no printer said {change:?}"))?;
            let last = std::mem::replace(&mut counts[printer], count);
            if answered >= start {
                ensure!(count == last + 1, "the count went from {last} to {count}");
                delays.push((now - answered).as_secs_f64() * 1e3);
            }
        }
    }
    ensure!(!delays.is_empty(), "no notification came");
    Ok(delays)
}
