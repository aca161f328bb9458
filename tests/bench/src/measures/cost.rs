//! Processor time and memory, by the number of printers.

use std::thread::sleep;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use opcua::types::Variant;

use super::opcua_reads::screen;
use crate::Bench;
use crate::clients::modbus::Plc;
use crate::clients::opcua::{Hmi, node};
use crate::gateway::Gateway;
use crate::plant::{BRANDS, Plant};
use crate::report::Target::AtMost;
use crate::report::{CORES, MEGABYTES, PER_SECOND, TIMES, judge, note};
use crate::samples::median;

const SIZES: [usize; 3] = [5, 25, 247];

const PUBLISHING: Duration = Duration::from_secs(1);

/// For the first reading of every setting.
const WARM_UP: Duration = Duration::from_secs(2);

/// So many runs of reads take 30 s, in which each setting is read once.
const RUN_LENGTHS: u32 = 30;

/// The kernel counts processor time in hundredths of a second, so even this run has to be long.
const SUBSCRIBED_RUN_LENGTHS: u32 = 8;

/// A printer of the largest plant has to get this share of the requests that one of the smallest gets.
const LEAST_SHARE: f64 = 0.9;

/// What one gateway cost in one run.
struct Cost {
    /// With a PLC and an HMI that are connected and ask nothing.
    cores: f64,
    requests_a_second: f64,
    /// Those to the least served printer of each brand, added up.
    least_requests: f64,
    /// With an HMI that subscribes to a screenful of tags.
    subscribed_cores: f64,
    megabytes: f64,
}

pub fn take(bench: &Bench) -> Result<()> {
    // The gateway gets every core, as it does in a plant.
    bench.cores.all.enter()?;
    let mut costs = SIZES.map(|_| Vec::new());
    for _ in 0..bench.runs.div_ceil(3) {
        for (printers, costs) in SIZES.into_iter().zip(&mut costs) {
            costs.push(cost(bench, printers)?);
        }
    }
    let [few, some, most] = costs.map(|costs| {
        let of = |figure: fn(&Cost) -> f64| median(&Vec::from_iter(costs.iter().map(figure)));
        Cost {
            cores: of(|it| it.cores),
            requests_a_second: of(|it| it.requests_a_second),
            least_requests: of(|it| it.least_requests),
            subscribed_cores: of(|it| it.subscribed_cores),
            megabytes: of(|it| it.megabytes),
        }
    });
    let keeps_up = most.least_requests >= LEAST_SHARE * few.least_requests;
    ensure!(keeps_up, "the gateway fell behind with its polls");
    let (subscribed, growth) = ("... with a subscriber", most.cores / some.cores);
    judge(
        "247 printers polled every 250 ms",
        most.cores,
        CORES,
        AtMost(0.25),
    );
    judge("... memory", most.megabytes, MEGABYTES, AtMost(100.0));
    judge("... against 25 printers", growth, TIMES, AtMost(12.0));
    note(
        "... requests to printers",
        most.requests_a_second,
        PER_SECOND,
    );
    note(subscribed, most.subscribed_cores, CORES);
    note("25 printers", some.cores, CORES);
    note("... memory", some.megabytes, MEGABYTES);
    judge("5 printers, idle clients", few.cores, CORES, AtMost(0.02));
    judge("... memory", few.megabytes, MEGABYTES, AtMost(40.0));
    note(subscribed, few.subscribed_cores, CORES);
    Ok(())
}

fn cost(bench: &Bench, printers: usize) -> Result<Cost> {
    let plant = Plant::running(bench.cores.aside, printers)?;
    let gateway = Gateway::start(bench, &plant)?;
    let (_plc, mut hmi) = (Plc::connect(gateway.modbus)?, Hmi::connect(gateway.opcua)?);
    let length = bench.run_length * RUN_LENGTHS;
    let rest = || {
        sleep(length);
        Ok(())
    };
    sleep(WARM_UP);

    let before = requests(&plant, &mut hmi)?;
    let cores = cores_during(&gateway, rest)?;
    let after = requests(&plant, &mut hmi)?.into_iter().zip(before);
    let asked: Vec<_> = after.map(|(after, before)| after - before).collect();
    let least = |brand| asked.iter().skip(brand).step_by(BRANDS.len()).min();
    gateway.profile(bench, &format!("cost-{printers}"), rest)?;

    let shown = screen(&plant, &mut hmi)?.into_iter().map(|it| it.node_id);
    hmi.subscribe(&Vec::from_iter(shown), PUBLISHING, PUBLISHING)?;
    let subscribed_cores = cores_during(&gateway, || {
        let start = Instant::now();
        while start.elapsed() < bench.run_length * SUBSCRIBED_RUN_LENGTHS {
            hmi.changes()?;
        }
        Ok(())
    })?;
    Ok(Cost {
        cores,
        requests_a_second: asked.iter().sum::<u64>() as f64 / length.as_secs_f64(),
        least_requests: (0..BRANDS.len()).filter_map(least).sum::<u64>() as f64,
        subscribed_cores,
        megabytes: gateway.process.peak_megabytes()?,
    })
}

fn cores_during(gateway: &Gateway, run: impl FnOnce() -> Result<()>) -> Result<f64> {
    let (start, before) = (Instant::now(), gateway.process.processor_time()?);
    run()?;
    let used = gateway.process.processor_time()? - before;
    Ok(used.div_duration_f64(start.elapsed()))
}

/// How many requests each printer has been sent.
fn requests(plant: &Plant, hmi: &mut Hmi) -> Result<Vec<u64>> {
    let tags = plant.lines.iter();
    let tags = tags.map(|line| node(format!("{}.Link.Requests", line.name)));
    let values = hmi.read(&Vec::from_iter(tags))?.into_iter();
    let counts = values.map(|it| match it.value {
        Some(Variant::UInt64(count)) => Some(count),
        _ => None,
    });
    counts.collect::<Option<_>>().context("no Link.Requests")
}
