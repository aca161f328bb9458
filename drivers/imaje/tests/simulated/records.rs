//! The record feed.

use markbridge_core::testing::Line;
use markbridge_core::{FeedState, Settlement};

use super::*;

/// Calls a method of the rig's record feed.
macro_rules! feed {
    ($rig:expr, $method:ident $(, $argument:expr)*) => {{
        let (driver, mut turn) = $rig.coder.turn(&mut $rig.wire);
        driver.record_feed().unwrap().$method($($argument,)* &mut turn).await.unwrap()
    }};
}

fn codes(numbers: std::ops::Range<u64>) -> Vec<String> {
    numbers.map(|number| format!("CODE-{number:020}")).collect()
}

fn pass(simulation: &Simulation, products: usize) {
    (0..products).for_each(|_| simulation.printer.product());
}

fn printed_codes(simulation: &Simulation) -> Vec<String> {
    let lines = simulation.prints().concat().into_iter();
    lines.filter(|line| line.starts_with("CODE")).collect()
}

#[tokio::test(start_paused = true)]
async fn each_record_prints_once_and_the_last_does_not_stay() {
    on_each(async |simulation, rig| {
        feed!(rig, begin, 1);
        assert!(matches!(
            feed!(rig, progress, 1..1),
            FeedState::Running {
                printed: 0,
                room: 120..
            }
        ));
        feed!(rig, send, 1, &codes(1..121));
        pass(simulation, 20);
        assert!(matches!(
            feed!(rig, progress, 1..121),
            FeedState::Running { printed: 20, .. }
        ));
        pass(simulation, 110);
        assert!(matches!(
            feed!(rig, progress, 21..121),
            FeedState::Running { printed: 100, .. }
        ));
        let (name, arguments) = ("SetNonDoublePrinting", vec![false.into()]);
        assert_eq!(
            rig.run(Command::CallVendor { name, arguments })
                .await
                .result,
            ResultCode::Busy
        );
        feed!(rig, settle, 121..121);
        feed!(rig, finish);
        pass(simulation, 2);
        assert_eq!(printed_codes(simulation), codes(1..121));
        assert_eq!(simulation.prints().len(), 122);
    })
    .await;
}

#[tokio::test(start_paused = true)]
async fn a_short_record_does_not_print_a_field_of_the_one_before() {
    on_each(async |simulation, rig| {
        feed!(rig, begin, 1);
        feed!(rig, send, 1, &["A\tOLD".into()]);
        feed!(rig, send, 2, &["B".into()]);
        pass(simulation, 2);
        assert_eq!(simulation.prints()[1], ["BEANS", "B", " "]);
    })
    .await;
}

#[tokio::test(start_paused = true)]
async fn a_queue_emptied_by_a_power_cycle_does_not_count_as_printed() {
    on_each(async |simulation, rig| {
        feed!(rig, begin, 1);
        feed!(rig, send, 1, &codes(1..6));
        simulation.printer.power_cycle();
        *rig = {
            let mut fresh = Rig::new(&PROTOCOL, "", simulation.connect());
            std::mem::swap(&mut fresh.coder, &mut rig.coder);
            fresh
        };
        rig.done(Command::StartJet).await;
        assert_eq!(state_later(rig).await, State::Ready);
        pass(simulation, 9);
        assert_eq!(feed!(rig, progress, 1..6), FeedState::Broken);
        assert_eq!(feed!(rig, settle, 1..6), Settlement::default());
        assert!(printed_codes(simulation).is_empty());
    })
    .await;
}

#[tokio::test(start_paused = true)]
async fn a_restart_takes_back_what_waits_and_a_second_settling_claims_nothing() {
    // The last three never reach the printer.
    for (in_flight, unprinted) in [(1..11, 5), (1..14, 5)] {
        let mut line = Line::new(&PROTOCOL, "9450", "");
        feed!(line.rig, begin, 1);
        feed!(line.rig, send, 1, &codes(1..11));
        line.products(4);
        line.restart();
        assert_eq!(
            feed!(line.rig, settle, in_flight.clone()),
            Settlement {
                printed: 4,
                unprinted
            }
        );
        line.products(4);
        assert_eq!(
            feed!(line.rig, settle, in_flight.clone()),
            Settlement::default()
        );
        assert_eq!(printed_codes(&line.simulation), codes(1..5));
    }
}

#[tokio::test(start_paused = true)]
async fn records_printed_while_the_run_is_settled_are_not_sent_again() {
    on_each(async |simulation, rig| {
        feed!(rig, begin, 1);
        feed!(rig, send, 1, &codes(1..101));
        let printer = simulation.printer.clone();
        rig.wire.observe(move |_, _| printer.product());
        let known = feed!(rig, settle, 1..101);
        feed!(rig, finish);
        let printed = printed_codes(simulation);
        assert_eq!(printed, codes(1..known.printed as u64 + 1));
        assert!(
            (1..=100 - printed.len()).contains(&known.unprinted),
            "{known:?}"
        );
    })
    .await;
}

#[test]
fn a_record_that_would_not_print_as_given_is_refused() {
    let rig = Rig::new(&PROTOCOL, "record_bytes = 20", tokio::io::empty());
    let check = rig.coder.driver().record_check().unwrap();
    assert!(check("A\t\té").is_ok());
    for (record, cause) in [
        ("A\t\u{1C}", "field 2"),
        (&"\t".repeat(10), "11 fields"),
        (&"é".repeat(11), "22 bytes"),
    ] {
        assert!(
            check(record).unwrap_err().to_string().contains(cause),
            "{cause}"
        );
    }
}
