//! From a tag write to its first byte at an idle printer, against bare TCP and a bare disk sync.

use std::fs::File;
use std::io::{Read, Write};
use std::sync::Arc;
use std::thread::sleep;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use opcua::types::{StatusCode, WriteResponse};
use parking_lot::Mutex;

use super::BACKGROUND;
use crate::Bench;
use crate::clients::connect;
use crate::clients::modbus::{Plc, write_request};
use crate::clients::opcua::{Hmi, node};
use crate::gateway::Gateway;
use crate::peers::Peer;
use crate::plant::{BRANDS, Line, Plant};
use crate::process::wait_for;
use crate::report::Target::AtMost;
use crate::report::{MICROSECONDS, judge, note};
use crate::samples::{median, percentile};

/// So long that a poll's bytes cannot be taken for a command's.
const IDLE: Duration = Duration::from_secs(60);

/// The rest before each sample, in which the last command's read-back and disk sync end.
const GAP: Duration = Duration::from_millis(3);

const SAMPLES_A_RUN: usize = 300;
const ECHO_BYTES: usize = 64;

/// About one line of a printer's state file.
const STORED_BYTES: usize = 200;

const SEQUENCE: u16 = 200;
const FINISHED_SEQUENCE: u16 = 16;
const RESET_COUNTER: u16 = 3;
const DONE: u16 = 1;

/// When a printer first heard a byte since it was last cleared.
type Stopwatch = Arc<Mutex<Option<Instant>>>;

pub fn take(bench: &Bench) -> Result<()> {
    // The printers share the measured core, as the two ends of the bare round trip do.
    let mut plant = Plant::running(bench.cores.measured, BACKGROUND)?;
    let mut stopwatches = Vec::new();
    for protocol in BRANDS {
        let stopwatch = Arc::clone(stopwatches.push_mut(Stopwatch::default()));
        let tap = move |_: &_, _: &_| _ = stopwatch.lock().get_or_insert_with(Instant::now);
        plant.add(protocol, IDLE, tap, drop)?;
    }
    let gateway = Gateway::start(bench, &plant)?;
    let (mut plc, mut hmi) = (Plc::connect(gateway.modbus)?, Hmi::connect(gateway.opcua)?);
    let idle = plant.lines[BACKGROUND..].iter().zip(&stopwatches);
    for (line, _) in idle.clone() {
        plc.send(&write_request(line.unit, SEQUENCE, &[0]))?;
        plc.receive()?;
    }
    let echo = Peer::echo(ECHO_BYTES, ECHO_BYTES)?;
    let mut socket = connect(echo.address)?;
    let mut file = File::create(gateway.folder.path().join("bare"))?;

    let (mut turns, mut runs) = (idle.cycle().zip(1..), Vec::new());
    for _ in 0..=bench.runs {
        let mut samples = [const { Vec::new() }; 4];
        for ((line, heard), sequence) in turns.by_ref().take(SAMPLES_A_RUN) {
            let round = [
                round_trip(&mut socket)?,
                disk_sync(&mut file)?,
                over_opcua(&mut hmi, line, heard)?,
                over_modbus(&mut plc, line, heard, sequence % u16::MAX + 1)?,
            ];
            for (samples, time) in samples.iter_mut().zip(round) {
                samples.push(time.as_secs_f64() * 1e6);
            }
        }
        runs.push(samples);
    }
    let figures = |percent| {
        [0, 1, 2, 3].map(|kind| {
            let of_run = |run: &[Vec<f64>; 4]| percentile(&run[kind], percent);
            median(&Vec::from_iter(runs[1..].iter().map(of_run)))
        })
    };
    let [bare, sync, opcua, modbus] = figures(99);
    let [usual_bare, _, usual_opcua, usual_modbus] = figures(50);
    let measure = "Tag write to first byte, 99th percentile: OPC UA";
    judge(measure, opcua, MICROSECONDS, AtMost(5.0 * bare));
    let measure = "... Modbus, with its disk sync";
    judge(measure, modbus, MICROSECONDS, AtMost(5.0 * bare + sync));
    note("... bare round trip", bare, MICROSECONDS);
    note("... bare disk sync", sync, MICROSECONDS);
    note("... median: OPC UA", usual_opcua, MICROSECONDS);
    note("... median: Modbus", usual_modbus, MICROSECONDS);
    note("... median: bare round trip", usual_bare, MICROSECONDS);
    Ok(())
}

/// Rests, and returns when that ended.
fn rested() -> Instant {
    sleep(GAP);
    Instant::now()
}

fn round_trip(socket: &mut (impl Read + Write)) -> Result<Duration> {
    let (mut bytes, start) = ([0; ECHO_BYTES], rested());
    socket.write_all(&bytes)?;
    socket.read_exact(&mut bytes)?;
    Ok(start.elapsed())
}

fn disk_sync(file: &mut File) -> Result<Duration> {
    let start = rested();
    file.write_all(&[b'x'; STORED_BYTES])?;
    file.sync_data()?;
    Ok(start.elapsed())
}

/// The time from the start of `command` until the printer `heard` of it.
fn until_heard(heard: &Stopwatch, command: impl FnOnce() -> Result<()>) -> Result<Duration> {
    let start = rested();
    heard.lock().take();
    command()?;
    Ok(heard.lock().context("the printer heard nothing")? - start)
}

fn over_opcua(hmi: &mut Hmi, line: &Line, heard: &Stopwatch) -> Result<Duration> {
    let request = hmi.write_request(node(format!("{}.Counters.Reset", line.name)), true);
    until_heard(heard, || {
        hmi.channel.send(&request)?;
        let results = hmi.receive::<WriteResponse>()?.results.unwrap_or_default();
        ensure!(results == [StatusCode::Good], "{}: {results:?}", line.name);
        Ok(())
    })
}

fn over_modbus(plc: &mut Plc, line: &Line, heard: &Stopwatch, sequence: u16) -> Result<Duration> {
    let request = write_request(line.unit, SEQUENCE, &[sequence, RESET_COUNTER]);
    until_heard(heard, || {
        plc.send(&request)?;
        plc.receive()?;
        let result = wait_for("a Modbus command to end", || {
            sleep(GAP);
            let report = plc.read(line.unit, FINISHED_SEQUENCE, 2)?;
            Ok((report[0] == sequence).then_some(report[1]))
        })?;
        ensure!(result == DONE, "{}: result {result}", line.name);
        Ok(())
    })
}
