//! 32 EVOLUTION stations on one bus, of which 4 are absent.

use std::collections::HashMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use markbridge_core::Command;
use markbridge_core::sim::EventKind;
use markbridge_core::testing::{Delay, Rig, Simulation};
use opcua::types::Variant;
use tokio::time::Instant;

use crate::support::{Cable, EVOLUTION, Gateway, Hmi, Outcome, Setup, Simulate, State, Tap};
use crate::support::{becomes, becomes_within, good, map};

/// On a loaded machine, a query may time out several times, and each doubles its wait.
const BACK_OFFS: Duration = Duration::from_secs(180);

const ABSENT: [u8; 4] = [2, 13, 14, 32];

/// These miss their timeout now and then, so that their answers land in the turns of others.
const LATE: [u8; 3] = [5, 17, 30];
const TIMEOUT: &str = "timeout_ms = 150";
const LATENESS: Duration = Duration::from_millis(160);

fn present() -> impl Iterator<Item = u8> {
    (1..=32).filter(|address| !ABSENT.contains(address))
}

/// Station N is `lineN` on unit N.
async fn gateway(link: &str) -> Gateway {
    let station = |setup: Setup, address| {
        setup.section(
            "evolution",
            &format!("{link}\n{TIMEOUT}\naddress = {address}"),
        )
    };
    (1..=32).fold(Setup::new(), station).start().await
}

fn serial_number(address: u8) -> Variant {
    format!("2400{address:02}").into()
}

/// A bus on which station N has the text `STATION N` and has counted N products.
async fn distinct_stations() -> Simulation {
    let bus = Simulation::bus(EVOLUTION.protocol, "bare-ack", present().collect());
    for address in present() {
        let mut rig = Rig::new(
            EVOLUTION.protocol,
            &format!("address = {address}"),
            bus.connect(),
        );
        let text = format!("STATION {address}");
        // A station prints on demand only while printing is disabled.
        let mut commands = vec![Command::SetText { field: 1, text }, Command::StopPrinting];
        commands.extend(vec![Command::TriggerPrint; address.into()]);
        for command in commands.into_iter().chain([Command::StartPrinting]) {
            assert!(rig.run(command).await.is_done());
        }
    }
    bus
}

/// When each answer arrives. Those of one station stay in order. `late` counts the late ones.
fn arrivals(late: Arc<AtomicUsize>) -> impl FnMut(&[u8]) -> Instant {
    let mut stations = HashMap::new();
    move |answer| {
        let address: u8 = str::from_utf8(&answer[2..4]).unwrap().parse().unwrap();
        let now = Instant::now();
        let (answers, last) = stations.entry(address).or_insert((0, now));
        *answers += 1;
        if LATE.contains(&address) && *answers % 17 == 0 {
            late.fetch_add(1, Ordering::Relaxed);
            *last = now + LATENESS;
        } else if *last > now {
            *last += Duration::from_millis(5);
        }
        *last
    }
}

/// Fails if a station shows what is not its own. Says whether all that are there show all of it.
async fn each_shows_its_own(hmi: &Hmi) -> bool {
    let mut is_complete = true;
    for address in 1..=32 {
        for (tag, own) in [
            ("Identification.SerialNumber", serial_number(address)),
            ("Text.Field1", format!("STATION {address}").into()),
            ("Counters.Product", u64::from(address).into()),
        ] {
            match hmi.read(&format!("line{address}.{tag}")).await {
                Ok(value) if ABSENT.contains(&address) => panic!("{address} shows {value:?}"),
                Ok(value) => assert_eq!(value, own, "{tag} of station {address}"),
                Err(_) => is_complete &= ABSENT.contains(&address),
            }
        }
    }
    is_complete
}

#[tokio::test]
async fn no_answer_is_credited_to_the_wrong_station_despite_late_answers_and_echoes() {
    let (bus, late) = (
        Arc::new(distinct_stations().await),
        Arc::<AtomicUsize>::default(),
    );
    let (stations, count) = (Arc::clone(&bus), Arc::clone(&late));
    let device_server = Tap::to(move || {
        let arrival = arrivals(Arc::clone(&count));
        Delay {
            terminator: 0x04,
            echoes: true,
            arrival,
        }
        .before(stations.connect())
    });
    let gateway = gateway(&format!("tcp = '{}'", device_server.await.address)).await;
    let hmi = gateway.hmi().await;
    let is_proven = async || each_shows_its_own(&hmi).await && late.load(Ordering::Relaxed) >= 12;
    becomes_within(BACK_OFFS, true, is_proven).await;

    for address in present() {
        let (name, lot) = (format!("line{address}"), format!("LOT {address}"));
        // A late answer may leave the outcome unknown, and the same text again does no harm.
        becomes(Outcome::Done, async || {
            hmi.run(&name, EVOLUTION.lot(&lot)).await
        })
        .await;
    }
    becomes_within(BACK_OFFS, true, async || each_shows_its_own(&hmi).await).await;
    let before = bus.events().len();
    bus.printer.product();
    let mut plc = gateway.plc(1).await;
    for (address, event) in present().zip(&bus.events()[before..]) {
        let lines = vec![format!("STATION {address}"), format!("LOT {address}")];
        let printed = EventKind::Printed {
            job: String::new(),
            lines,
        };
        assert_eq!((event.station, &event.kind), (Some(address), &printed));
        plc.set_unit(address);
        becomes(i32::from(address) + 1, async || {
            plc.dint(map::PRODUCT_COUNT).await
        })
        .await;
    }
    assert_eq!(bus.events().len(), before + 28);
}

#[tokio::test]
async fn all_stations_share_one_serial_port() {
    let addresses: Vec<_> = present().map(|it| it.to_string()).collect();
    let options = format!("--addresses {}", addresses.join(","));
    let bus = Simulate::start(EVOLUTION.variant("echo"), Cable::Pty, &options).await;
    let gateway = gateway(&bus.link()).await;
    let hmi = gateway.hmi().await;
    for address in present() {
        let tag = format!("line{address}.Identification.SerialNumber");
        hmi.wait_for(&tag, Ok(serial_number(address))).await;
    }
    for address in ABSENT {
        gateway
            .process
            .logged(&format!("line{address} is offline"))
            .await;
        let state = hmi.read(&format!("line{address}.Status.State")).await;
        assert_eq!(state, good(State::Offline as i32));
    }
}
