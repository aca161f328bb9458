//! The fault campaign and the soak. `docs/faults.md` has the method.
//!
//! ```text
//! Operator -> CyclicPlc | HMI -> the real binary -> Cable -> Line (faults, trace) -> simulator
//!     `------------------- Judge <- the trace of each command -------'
//! ```

#![allow(clippy::unwrap_used, reason = "the harness fails a test by panicking")]

#[path = "../gateway/support/mod.rs"]
#[allow(unused, reason = "the gateway's tests use the rest")]
mod support;

mod account;
mod bench;
mod cable;
mod campaign;
mod clients;
mod fault;
mod judge;
mod line;
mod operator;
mod pairs;
mod plant;
mod regressions;
mod rigging;
mod score;
mod soak;
mod visitors;

/// The number that `run` has put into the environment under `name`, or else `default`.
fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |number| number.parse().unwrap())
}

#[tokio::test]
async fn a_short_campaign() {
    campaign::run(1, 2000).await;
}

#[tokio::test]
#[ignore = "takes minutes; use tests/faults/run"]
async fn the_full_campaign() {
    let commands = setting("FAULTS_COMMANDS", 100_000);
    campaign::run(setting("FAULTS_SEED", 1), commands).await;
}

#[tokio::test(start_paused = true)]
async fn pairs_of_faults() {
    pairs::run(setting("FAULTS_SEED", 1), setting("FAULTS_PAIRS", 150)).await;
}

#[tokio::test]
#[ignore = "takes minutes; use tests/faults/run --soak"]
async fn the_soak() {
    let (minutes, abandoned) = (setting("FAULTS_MINUTES", 20), setting("FAULTS_ABANDON", 0));
    soak::run(setting("FAULTS_SEED", 1), minutes, abandoned).await;
}
