//! The campaign: as many commands as the plant takes, with the gateway killed now and then.

use std::time::{Duration, Instant};

use fastrand::Rng;
use tokio::time::sleep;

use crate::rigging::Rigging;

/// The most commands between two kills, on average.
const KILL_SPACING: u64 = 2000;

/// A run that has not yet seen every fault and result goes on, for up to this many commands more.
const OVERTIME: u64 = 20_000;

/// Runs at least `commands`, prints the score, and panics on a violation or a gap.
pub async fn run(seed: u64, commands: u64) {
    let mut random = Rng::with_seed(seed);
    let mut rigging = Rigging::start(&mut random, Duration::ZERO).await;
    let (started, spacing) = (Instant::now(), KILL_SPACING.min(commands / 2).max(500));
    let mut next_kill = spacing;
    loop {
        sleep(Duration::from_millis(250)).await;
        rigging.inspect().await;
        let (given, has_gaps) = {
            let score = rigging.score.lock();
            (score.commands(), !score.gaps().is_empty())
        };
        if given >= commands + if has_gaps { OVERTIME } else { 0 } {
            break;
        }
        if given >= next_kill {
            rigging.kill().await;
            next_kill = given + spacing / 2 + random.u64(..spacing);
        }
    }
    let printers = rigging.printers.len();
    let score = rigging.finish().await;
    let (given, kills, seconds) = (score.commands(), score.kills, started.elapsed().as_secs());
    println!("\n{score}");
    println!(
        "Seed {seed}: {given} commands to {printers} printers in {seconds} s, with {kills} kills of \
         the gateway and {} violations.",
        score.violations()
    );
    assert_eq!(score.violations(), 0, "violations with seed {seed}");
    assert_eq!(score.gaps(), [""; 0], "these never occurred");
}
