//! Many records on a running line, with cut links, print stops and kills along the way.

use std::collections::BTreeSet;
use std::sync::Arc;
use std::time::{Duration, Instant};

use opcua::types::StatusCode;
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};
use tokio::sync::Notify;
use tokio::time::sleep;

use super::{count, listed, printed, queue};
use crate::support::{Command, DOMINO, IMAJE, LEIBINGER, Model, Plant, good};

/// A run fails once no record has left the queue for this long.
const STALL: Duration = Duration::from_secs(60);

on_protocols!([domino, leibinger, imaje]: no_mishap_prints_a_record_twice);

async fn no_mishap_prints_a_record_twice(model: Model) {
    run(model, 3000, 6).await;
}

#[tokio::test]
#[ignore = "takes minutes"]
async fn a_full_queue_on_domino() {
    run(DOMINO, 100_000, 30).await;
}

#[tokio::test]
#[ignore = "takes minutes"]
async fn a_full_queue_on_imaje() {
    run(IMAJE, 100_000, 30).await;
}

#[tokio::test]
#[ignore = "takes minutes"]
async fn a_full_queue_on_leibinger() {
    run(LEIBINGER, 100_000, 30).await;
}

/// Runs `total` records through `model`, with up to `mishaps` at points that `SEED` picks.
async fn run(model: Model, total: u64, mishaps: u64) {
    let seed = std::env::var("SEED").map_or(1, |seed| seed.parse().unwrap());
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]);
    let mut plant = Plant::start(model).await;
    let started = Instant::now();
    for first in (1..=total).step_by(1000) {
        assert_eq!(
            queue(&plant.hmi, first..=first + 999).await,
            StatusCode::Good
        );
    }
    // It waits for a look now and then, or it could end the run before all mishaps.
    let (conveyor, leash) = (plant.printer.record.clone(), Arc::new(Notify::new()));
    let look = Arc::clone(&leash);
    let conveyor = tokio::spawn(async move {
        for batch in 0_u64.. {
            if batch % (total / 200) == 0 {
                leash.notified().await;
            }
            (0..6).for_each(|_| conveyor.printer.product());
            sleep(Duration::from_millis(1)).await;
        }
    });

    let stretch = total / (mishaps + 1);
    let (mut suffered, mut next_mishap) = (0, stretch / 2);
    let (mut shown, mut moved) = ([0, 0], Instant::now());
    while shown[0] + shown[1] < total {
        let hmi = &plant.hmi;
        let now = [count(hmi, "Printed").await, count(hmi, "Uncertain").await];
        assert!(
            now[0] >= shown[0] && now[1] >= shown[1],
            "{shown:?} fell to {now:?}"
        );
        look.notify_one();
        if now != shown {
            (shown, moved) = (now, Instant::now());
        }
        assert!(moved.elapsed() < STALL, "stuck at {shown:?}");
        if suffered < mishaps && shown[0] + shown[1] >= next_mishap {
            suffer(&mut plant, suffered).await;
            suffered += 1;
            next_mishap = suffered * stretch + random.next_u64() % stretch;
        } else if hmi.read("line1.Status.Ready").await != good(true) {
            // As an operator would. Either may be refused, and not every printer has the first.
            hmi.call("line1", "AcknowledgeAlarms", vec![]).await;
            hmi.run("line1", Command::StartPrinting).await;
        }
        sleep(Duration::from_millis(5)).await;
    }
    conveyor.abort();

    let (prints, listed) = (printed(&plant.printer), listed(&plant.hmi).await);
    let disorder = prints.windows(2).find(|pair| pair[0] >= pair[1]);
    assert_eq!(disorder, None, "twice, or out of order");
    let accounted: BTreeSet<_> = prints.iter().chain(&listed).collect();
    let lost = (1..=total).find(|number| !accounted.contains(number));
    assert_eq!(lost, None, "neither printed nor listed");
    assert_eq!(listed.len() as u64, shown[1]);
    assert!(
        shown[0] > 0 && suffered >= 3,
        "{shown:?} after {suffered} mishaps"
    );
    let file = plant
        .gateway
        .folder
        .path()
        .join("state/printers/line1.uncertain.csv");
    let rows = std::fs::read_to_string(file).unwrap_or_default();
    assert_eq!(rows.lines().skip(1).count(), listed.len());
    println!(
        "{}: {suffered} mishaps, {} counted as printed, {} uncertain of which {} were printed, {:.0?}",
        model.protocol.name,
        shown[0],
        shown[1],
        prints.len() as u64 - shown[0],
        started.elapsed()
    );
}

/// A cut link, a print stop and a kill take turns.
async fn suffer(plant: &mut Plant, turn: u64) {
    match turn % 3 {
        0 => {
            plant.printer.tap.set_unplugged(true);
            plant.hmi.wait_for("line1.Status.Online", good(false)).await;
            plant.printer.tap.set_unplugged(false);
        }
        1 => {
            plant.hmi.run("line1", Command::StopPrinting).await;
        }
        _ => {
            plant.gateway.restart().await;
            plant.hmi = plant.gateway.hmi().await;
        }
    }
    plant.hmi.wait_for("line1.Status.Online", good(true)).await;
}
