//! Each simulator, with the input as its host. However the bytes are cut, it does the same.
//!
//! The first step picks a protocol, a variant, and the size of the pieces. Each other step is a
//! wait, an [`Incident`] or none, and then requests.

use std::collections::BTreeSet;
use std::time::Duration;

use markbridge_core::sim::{Bench, Event};
use markbridge_core::testing::LOCAL_TIME;

use super::cable::{bytes_of, simulator};
use super::operations::{Incident, pause};
use super::script::{self, Step};
use super::{Target, recordings};
use crate::protocols;

/// Every simulator.
pub const SIMULATORS: Target = Target { run, seeds };

fn run(input: &[u8]) {
    let (mut scene, steps) = script::read(input);
    let protocol = scene.pick(protocols::ALL);
    let variant = scene.pick(protocol.simulator.variants).0;
    let play = |piece: usize| -> (Vec<u8>, Vec<Event>) {
        let mut printer = simulator(protocol, variant);
        let mut bench = Bench::new(Duration::ZERO, LOCAL_TIME);
        for mut step in steps.iter().cloned() {
            bench.uptime += pause(&mut step);
            printer.advance(&mut bench);
            if let Some(incident) = Incident::ALL.get(step.index(Incident::ALL.len() + 1)) {
                incident.befall(printer.as_mut(), protocol.simulator, &mut step, &mut bench);
            }
            let requests = step.filter_map(|word| bytes_of(protocol, &word));
            for bytes in Vec::from_iter(requests).concat().chunks(piece) {
                printer.receive(bytes, &mut bench);
            }
        }
        (bench.take_output(), bench.events)
    };
    assert_eq!(play(usize::MAX), play(1 + scene.index(64)));
}

/// Each dialogue's requests, and then a product to print the result on.
fn seeds() -> Vec<Vec<u8>> {
    let mut seeds = BTreeSet::new();
    for (index, protocol) in protocols::ALL.iter().enumerate() {
        for recording in recordings::of(protocol) {
            let scene = Step::from_iter([index, recording.variant, 6].map(|it| it.to_string()));
            let quiet = Step::default().with("0").with_number(Incident::ALL.len());
            let requests = recording.requests.iter().fold(quiet, Step::with);
            let product = Step::from_iter(["1000", "0"]);
            seeds.insert(script::write([scene, requests, product]));
        }
    }
    seeds.into_iter().collect()
}
