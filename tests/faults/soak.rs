//! The soak: the campaign's plant at a steady pace on one gateway, with visitors and reloads.

use std::time::Duration;

use fastrand::Rng;
use tokio::task::JoinSet;
use tokio::time::{Instant, sleep_until};

use crate::rigging::{Rigging, setup};
use crate::support::Process;
use crate::visitors::Visitors;

/// Each printer's mean pause between two commands.
const PAUSE: Duration = Duration::from_secs(1);

const SECONDS_BETWEEN_RELOADS: u64 = 15;

/// What is sampled each second.
struct Gauge {
    name: &'static str,
    read: fn(&Process) -> u64,
    /// How far the median of the last quarter may lie above that of the second.
    tolerance: u64,
}

const GAUGES: [Gauge; 3] = [
    Gauge {
        name: "Resident KiB",
        read: |process| process.status("VmRSS"),
        tolerance: 2048,
    },
    Gauge {
        name: "Descriptors",
        read: |process| process.descriptors() as u64,
        tolerance: 4,
    },
    Gauge {
        name: "Threads",
        read: |process| process.status("Threads"),
        tolerance: 8,
    },
];

/// Runs for so many `minutes`, prints the gauges, and panics if one rises or a promise is broken.
pub async fn run(seed: u64, minutes: u64, abandoned: u64) {
    assert!(minutes > 0, "a soak takes a minute or more");
    let mut random = Rng::with_seed(seed);
    let mut rigging = Rigging::start(&mut random, PAUSE).await;
    let visitors = Visitors::of(&rigging.gateway, rigging.printers.len());
    let (started, mut visits) = (Instant::now(), JoinSet::new());
    let mut served = 0;
    let mut samples = GAUGES.map(|_| Vec::new());
    let names = GAUGES.map(|gauge| gauge.name).join(" | ");
    println!("\n| Minute | Commands | {names} |\n|--:|--:|--:|--:|--:|");
    for second in 1..=minutes * 60 {
        visits.spawn(visitors.visit(random.fork(), abandoned));
        sleep_until(started + Duration::from_secs(second)).await;
        served += std::iter::from_fn(|| visits.try_join_next())
            .flatten()
            .count() as u64;
        rigging.inspect().await;
        for (gauge, samples) in GAUGES.iter().zip(&mut samples) {
            samples.push((gauge.read)(&rigging.gateway.process));
        }
        if second % SECONDS_BETWEEN_RELOADS == 0 {
            reload(&rigging, second / SECONDS_BETWEEN_RELOADS).await;
        }
        if second % 60 == 0 {
            let medians = samples
                .each_ref()
                .map(|it| median(&it[it.len() - 60..]).to_string());
            let commands = rigging.score.lock().commands();
            println!("| {} | {commands} | {} |", second / 60, medians.join(" | "));
        }
    }
    while let Some(visit) = visits.join_next().await {
        served += u64::from(visit.is_ok());
    }
    let cores = rigging.gateway.process.processor_ticks() as f64 / 6000.0 / minutes as f64;
    let score = rigging.finish().await;

    println!("\n| Median | Second quarter | Last quarter | Allowed rise |\n|---|--:|--:|--:|");
    let mut risen = Vec::new();
    for (gauge, samples) in GAUGES.iter().zip(&samples) {
        let (name, [early, late]) = (gauge.name, quarters(samples));
        println!("| {name} | {early} | {late} | {} |", gauge.tolerance);
        risen.extend((late > early + gauge.tolerance).then_some(name));
    }
    println!(
        "\nSeed {seed}: {minutes} minutes, {} commands, {served} visits to each face, {} reloads and {} \
         violations. The gateway used {cores:.2} cores.",
        score.commands(),
        minutes * 60 / SECONDS_BETWEEN_RELOADS,
        score.violations()
    );
    assert_eq!(score.violations(), 0, "violations with seed {seed}");
    // The gateway rightly turns away a visitor that a loaded machine has kept silent for seconds.
    assert!(served >= minutes * 57, "more than one visit in 20 failed");
    assert_eq!(risen, [""; 0], "these are not flat");
}

/// Adds a printer whose port is missing, or removes it again.
async fn reload(rigging: &Rigging, number: u64) {
    let mut setup = setup(&rigging.printers);
    if number % 2 == 1 {
        let port = rigging.gateway.folder.path().join("no-port");
        setup = setup.section("domino", &format!("serial = '{}'", port.display()));
    }
    let outcome = rigging.gateway.reload(setup).await;
    let name = format!("line{}", rigging.printers.len() + 1);
    assert!(outcome.contains(&name), "{outcome}");
}

/// The medians of the second quarter and of the last. The first is the warm-up.
fn quarters(samples: &[u64]) -> [u64; 2] {
    let quarter = samples.len() / 4;
    [1, 3].map(|number| median(&samples[number * quarter..][..quarter]))
}

fn median(samples: &[u64]) -> u64 {
    let mut sorted = samples.to_vec();
    sorted.sort_unstable();
    sorted[sorted.len() / 2]
}

#[test]
fn a_leak_shows_in_the_quarters_but_a_warm_up_or_a_spike_does_not() {
    assert_eq!(quarters(&[1, 5, 7, 8, 8, 8, 8, 8, 8, 8, 99, 8]), [8, 8]);
    assert_eq!(quarters(&Vec::from_iter(0..12)), [4, 10]);
}
