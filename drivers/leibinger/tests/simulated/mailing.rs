//! The record feed, driven as the queue drives it.

use std::ops::Range;

use markbridge_core::{FeedState, Settlement, testing};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

/// The least that a queue has to do. Record N has the text N.
struct Queue {
    line: testing::Line,
    in_flight: Range<u64>,
    is_running: bool,
    printed: Vec<u64>,
    uncertain: Vec<u64>,
}

impl Queue {
    fn new(variant: &str) -> Self {
        Self {
            line: testing::Line::new(&PROTOCOL, variant, ""),
            in_flight: 1..1,
            is_running: false,
            printed: Vec::new(),
            uncertain: Vec::new(),
        }
    }

    fn restart(&mut self) {
        self.line.restart();
        self.is_running = false;
    }

    async fn settle(&mut self) -> Settlement {
        let (driver, mut turn) = self.line.rig.coder.turn(&mut self.line.rig.wire);
        let Range { start, end } = self.in_flight;
        let feed = driver.record_feed().expect("a record feed");
        let settled = feed.settle(start..end, &mut turn).await.expect("an answer");
        let (doubt, next) = (
            start + settled.printed as u64,
            end - settled.unprinted as u64,
        );
        self.printed.extend(start..doubt);
        self.uncertain.extend(doubt..next);
        (self.in_flight, self.is_running) = (next..next, false);
        settled
    }

    /// Sends up to `most` records, after `meanwhile` has happened to the printer.
    async fn feed(&mut self, most: usize, meanwhile: impl FnOnce(&Simulation)) {
        if !self.is_running {
            self.settle().await;
        }
        let (driver, mut turn) = self.line.rig.coder.turn(&mut self.line.rig.wire);
        let (feed, Range { start, end }) = (
            driver.record_feed().expect("a record feed"),
            self.in_flight.clone(),
        );
        if !self.is_running {
            feed.begin(start, &mut turn).await.expect("an answer");
        }
        let state = feed
            .progress(start..end, &mut turn)
            .await
            .expect("an answer");
        self.is_running = state != FeedState::Broken;
        if let FeedState::Running { printed, room } = state {
            self.in_flight = start + printed as u64..end + room.min(most) as u64;
            self.printed.extend(start..self.in_flight.start);
            meanwhile(&self.line.simulation);
            let records = Vec::from_iter((end..self.in_flight.end).map(|it| it.to_string()));
            feed.send(end, &records, &mut turn)
                .await
                .expect("an answer");
        }
    }

    async fn resume(&mut self) {
        for command in [
            Command::AcknowledgeAlarms,
            Command::StartJet,
            Command::StartPrinting,
        ] {
            tokio::time::sleep(Duration::from_secs(2)).await;
            assert!(self.line.rig.run(command).await.is_done());
        }
    }

    fn on_products(&self) -> Vec<u64> {
        let prints = self.line.simulation.prints();
        prints
            .iter()
            .filter_map(|lines| lines[1].parse().ok())
            .collect()
    }
}

#[tokio::test(start_paused = true)]
async fn records_that_a_stop_erased_are_printed_later() {
    for variant in ["jet3", "jet3-old", "jet3-echo", "jet3-fixed"] {
        let mut queue = Queue::new(variant);
        for (products, unprinted) in [(0, 256), (10, 246), (0, 256), (300, 0)] {
            queue.feed(1000, |_| {}).await;
            queue.line.products(products);
            queue.line.rig.run(Command::StopPrinting).await;
            queue.resume().await;
            assert_eq!(queue.settle().await.unprinted, unprinted, "{variant}");
        }
        assert_eq!(queue.on_products(), Vec::from_iter(1..=266));
        assert_eq!(queue.printed, queue.on_products());
    }
}

#[tokio::test(start_paused = true)]
async fn a_product_without_a_record_stops_the_printer_until_the_feed_is_finished() {
    let mut queue = Queue::new("jet3");
    queue.feed(1, |_| {}).await;
    queue.line.products(2);
    assert_eq!(queue.line.rig.poll().await.state, State::Fault);
    queue.settle().await;
    let (driver, mut turn) = queue.line.rig.coder.turn(&mut queue.line.rig.wire);
    driver
        .record_feed()
        .unwrap()
        .finish(&mut turn)
        .await
        .unwrap();
    queue.resume().await;
    queue.line.products(2);
    let prints = [["BEANS", "1"], ["BEANS", ""], ["BEANS", ""]];
    assert_eq!(queue.line.simulation.prints(), prints);
}

#[tokio::test(start_paused = true)]
async fn a_power_cut_leaves_the_records_in_flight_uncertain() {
    let mut queue = Queue::new("jet3");
    queue.feed(5, |_| {}).await;
    queue.line.products(2);
    queue.line.simulation.printer.power_cycle();
    queue.settle().await;
    assert_eq!(queue.uncertain, [1, 2, 3, 4, 5]);
}

async fn run_through(steps: Vec<(u8, usize)>) {
    let mut queue = Queue::new("jet3");
    let jet_fault = |simulation: &Simulation| {
        for active in [true, false] {
            simulation
                .printer
                .set_fault("jet-fault", active)
                .expect("a known fault");
        }
    };
    for (step, count) in steps {
        match step {
            0 => queue.restart(),
            1 => queue.line.simulation.printer.power_cycle(),
            2 => queue.feed(count, jet_fault).await,
            3 => queue.feed(count, |it| it.printer.power_cycle()).await,
            4..=7 => queue.resume().await,
            8..=12 => queue.line.products(count),
            _ => queue.feed(2 * count, |_| {}).await,
        }
    }
    queue.settle().await;
    let on_products = queue.on_products();
    assert!(on_products.is_sorted_by(|a, b| a < b), "{on_products:?}");
    let certain = on_products
        .into_iter()
        .filter(|it| !queue.uncertain.contains(it));
    assert_eq!(Vec::from_iter(certain), queue.printed);
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(200) })]

    #[test]
    fn no_record_is_printed_twice_or_wrongly_counted(steps in prop::collection::vec((0..20u8, 1..9usize), 0..60)) {
        let mut runtime = tokio::runtime::Builder::new_current_thread();
        runtime.enable_time().start_paused(true).build().expect("a runtime").block_on(run_through(steps));
    }
}
