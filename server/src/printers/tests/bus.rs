//! Many EVOLUTION stations on one link.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

use markbridge_core::testing::{Delay, Simulation};
use markbridge_core::{Command, VolatileMemory};
use tokio::time::{Instant, sleep};

use super::{SECOND, is_ready};
use crate::gateway::Tasks;
use crate::printers::Printer;
use crate::printers::beat::Beat;
use crate::printers::link::Link;
use crate::printers::testing::{Pipe, configure, origin};

const EOT: u8 = 0x04;
const ABSENT: [u8; 4] = [2, 13, 14, 32];

/// Two short frames at 115200 baud, the station's own time, and a USB adapter's.
const ANSWER_TIME: Duration = Duration::from_millis(5);

/// Far slower than the others, and well within its timeout.
const SLOW_ANSWER_TIME: Duration = Duration::from_millis(200);

fn present() -> impl Iterator<Item = u8> {
    (1..=32).filter(|address| !ABSENT.contains(address))
}

struct Bus {
    stations: BTreeMap<u8, Arc<Printer>>,
    tasks: Tasks,
}

/// What the stations that are present got out of the bus.
#[derive(Debug)]
struct Service {
    requests_a_second: u64,
    oldest_status: Duration,
}

impl Bus {
    /// Polls the `configured` stations, and waits until those are ready that are there and fast.
    async fn start(configured: impl Iterator<Item = u8>, slow: Option<u8>) -> Self {
        let protocol = &markbridge_evolution::PROTOCOL;
        let simulation = Simulation::bus(protocol, "ev2", present().collect());
        let arrival = move |answer: &[u8]| {
            let is_slow = slow.is_some_and(|it| answer[2..4] == *format!("{it:02}").as_bytes());
            Instant::now()
                + if is_slow {
                    SLOW_ANSWER_TIME
                } else {
                    ANSWER_TIME
                }
        };
        let connect = move || {
            let line = Delay {
                terminator: EOT,
                echoes: false,
                arrival,
            };
            Ok(line.before(simulation.connect()))
        };
        let tasks = Tasks::default();
        let mut link = Link::new(Pipe(connect), Beat::starting_now(), tasks.clone());
        let stations = configured.map(|address| {
            let printer = configure("evolution", &format!("address = {address}"));
            (
                address,
                link.add(printer, Arc::new(VolatileMemory::default()), None),
            )
        });
        let bus = Self {
            stations: stations.collect(),
            tasks,
        };
        bus.tasks.spawn(link.run());
        for address in present().filter(|&it| Some(it) != slow) {
            bus.ready_within(address, 10 * SECOND).await;
        }
        bus
    }

    async fn ready_within(&self, address: u8, limit: Duration) {
        let mut snapshots = self.stations[&address].watch();
        let ready = tokio::time::timeout(limit, snapshots.wait_for(|it| is_ready(it))).await;
        assert!(ready.is_ok(), "station {address} is not ready");
    }

    /// Watches the stations that are present for `time`. All of them must stay ready.
    async fn service(&self, time: Duration) -> Service {
        let snapshots = || present().map(|address| self.stations[&address].snapshot());
        let requests = || snapshots().map(|it| it.link.requests).sum::<u64>();
        let (start, before) = (Instant::now(), requests());
        let mut oldest_status = Duration::ZERO;
        while start.elapsed() < time {
            sleep(SECOND / 20).await;
            for snapshot in snapshots() {
                assert!(is_ready(&snapshot));
                oldest_status = oldest_status.max(snapshot.polled.unwrap().elapsed());
            }
        }
        Service {
            requests_a_second: (requests() - before) / time.as_secs(),
            oldest_status,
        }
    }
}

#[tokio::test(start_paused = true)]
async fn absent_stations_cost_the_others_little() {
    // This is long enough for each absent one to get its whole timeout once.
    const TIME: Duration = Duration::from_secs(70);
    let without = Bus::start(present(), None).await;
    let best = without.service(5 * SECOND).await;
    without.tasks.stop().await;
    let with = Bus::start(1..=32, None).await;
    let actual = with.service(TIME).await;
    let figures = format!("{actual:?} against {best:?}");
    assert!(
        actual.requests_a_second * 100 >= best.requests_a_second * 85,
        "{figures}"
    );
    assert!(
        actual.oldest_status <= best.oldest_status + SECOND * 3 / 2,
        "{figures}"
    );
    for address in ABSENT {
        let snapshot = with.stations[&address].snapshot();
        assert!(
            !snapshot.is_online() && snapshot.link.timeouts > 10,
            "{address}"
        );
    }
}

#[tokio::test(start_paused = true)]
async fn a_slow_station_comes_online_and_earns_the_absent_ones_no_more_time() {
    let bus = Bus::start(1..=32, Some(20)).await;
    bus.ready_within(20, 90 * SECOND).await;
    let timeouts = bus.stations[&20].snapshot().link.timeouts;
    let service = bus.service(15 * SECOND).await;
    assert!(service.oldest_status < 4 * SECOND, "{service:?}");
    assert_eq!(bus.stations[&20].snapshot().link.timeouts, timeouts);
}

#[tokio::test(start_paused = true)]
async fn a_flood_of_commands_for_one_station_starves_no_other() {
    let bus = Bus::start(present(), None).await;
    for _ in 0..50 {
        let flooded = Arc::clone(&bus.stations[&1]);
        tokio::spawn(async move {
            while flooded
                .submit(Command::ResetCounter, origin())
                .await
                .is_done()
            {}
        });
    }
    let service = bus.service(10 * SECOND).await;
    assert!(service.oldest_status < 3 * SECOND, "{service:?}");

    let given = Instant::now();
    assert!(
        bus.stations[&31]
            .submit(Command::StopPrinting, origin())
            .await
            .is_done()
    );
    assert!(given.elapsed() < SECOND / 5, "{:?}", given.elapsed());
    assert!(bus.stations[&1].is_busy());
}
