//! The record feed against the simulator.

use std::ops::Range;

use markbridge_core::testing::{Line, Rig};
use markbridge_core::{Command, Error, FeedState, Result, Settlement};
use markbridge_domino::PROTOCOL;

/// Calls a method of the line's record feed.
macro_rules! feed {
    ($line:expr, $method:ident($($argument:expr),*)) => {{
        let (driver, mut turn) = $line.rig.coder.turn(&mut $line.rig.wire);
        driver.record_feed().unwrap().$method($($argument,)* &mut turn).await
    }};
}

/// A line whose printer holds the records 1 to 5.
async fn running(variant: &str) -> Line {
    let mut line = Line::new(&PROTOCOL, variant, "");
    feed!(line, begin(1)).expect("a run");
    send(&mut line, 1..6).await.expect("records sent");
    line
}

async fn send(line: &mut Line, numbers: Range<u64>) -> Result<()> {
    let records: Vec<_> = numbers.clone().map(|number| format!("R{number}")).collect();
    feed!(line, send(numbers.start, &records))
}

async fn printed(line: &mut Line, in_flight: Range<u64>) -> usize {
    match feed!(line, progress(in_flight)).expect("progress") {
        FeedState::Running { printed, .. } => printed,
        FeedState::Broken => panic!("the run broke"),
    }
}

fn codes(line: &Line) -> Vec<String> {
    let prints = line.simulation.prints().into_iter();
    prints.map(|lines| lines[1].trim().to_owned()).collect()
}

fn settled(printed: usize, unprinted: usize) -> Settlement {
    Settlement { printed, unprinted }
}

#[tokio::test(start_paused = true)]
async fn prints_are_counted_among_polls_and_commands() {
    for variant in [
        "a-plus",
        "ax",
        "fixed-ack",
        "ax-fixed-ack",
        "ack-on-receipt",
        "chatty",
    ] {
        let mut line = running(variant).await;
        line.products(2);
        line.rig.poll().await;
        assert!(line.rig.run(Command::TriggerPrint).await.is_done());
        assert!(line.rig.run(Command::ResetCounter).await.is_done());
        let state = feed!(line, progress(1..6)).unwrap();
        assert_eq!(
            state,
            FeedState::Running {
                printed: 3,
                room: 30
            },
            "{variant}"
        );
        line.products(2);
        assert_eq!(printed(&mut line, 4..6).await, 2, "{variant}");
        assert_eq!(codes(&line), ["R1", "R2", "R3", "R4", "R5"], "{variant}");
    }
}

#[tokio::test(start_paused = true)]
async fn prints_without_a_record_are_credited_to_none() {
    let mut line = running("a-plus").await;
    line.products(8);
    send(&mut line, 6..8).await.unwrap();
    assert_eq!(printed(&mut line, 1..8).await, 5);
    line.products(1);
    assert_eq!(printed(&mut line, 6..8).await, 1);
}

#[tokio::test(start_paused = true)]
async fn a_record_of_several_fields_is_split_by_the_printer() {
    let mut line = Line::new(&PROTOCOL, "a-plus", "");
    feed!(line, begin(1)).unwrap();
    feed!(line, send(1, &["A\tB".into()])).unwrap();
    line.products(1);
    assert_eq!(codes(&line), ["A"]);
}

#[tokio::test(start_paused = true)]
async fn no_run_begins_where_a_print_would_not_use_one_record() {
    let mut line = Line::new(
        &PROTOCOL,
        "a-plus",
        "job = [{ number = 7, slot = 20, lines = ['A'] }]",
    );
    let repeat = |count: i32| Command::SetVendor {
        name: "RepeatCount",
        value: count.into(),
    };
    for command in [repeat(1), Command::SelectJob(7), repeat(0)] {
        assert!(line.rig.run(command).await.is_done());
        assert!(matches!(feed!(line, begin(1)), Err(Error::Busy(_))));
    }
}

#[tokio::test(start_paused = true)]
async fn prints_after_a_power_cycle_are_credited_to_none() {
    let mut line = running("a-plus").await;
    line.products(1);
    assert_eq!(printed(&mut line, 1..6).await, 1);
    // No count is read for these two, so the last is in doubt.
    line.products(2);
    line.simulation.printer.power_cycle();
    assert!(line.rig.run(Command::StartJet).await.is_done());
    tokio::time::sleep(std::time::Duration::from_secs(10)).await;
    line.rig.poll().await;
    line.products(2);
    assert_eq!(feed!(line, progress(1..6)).unwrap(), FeedState::Broken);
    assert_eq!(feed!(line, settle(1..6)).unwrap(), settled(2, 0));
}

#[tokio::test(start_paused = true)]
async fn a_print_stop_keeps_the_buffer() {
    let mut line = running("a-plus").await;
    assert!(line.rig.run(Command::StopPrinting).await.is_done());
    line.products(3);
    assert!(line.rig.run(Command::StartPrinting).await.is_done());
    assert_eq!(printed(&mut line, 1..6).await, 0);
    line.products(5);
    assert_eq!(printed(&mut line, 1..6).await, 5);
}

#[tokio::test(start_paused = true)]
async fn after_a_lost_link_the_unacknowledged_are_uncertain_and_gone() {
    let mut line = running("a-plus").await;
    line.products(2);
    assert_eq!(printed(&mut line, 1..6).await, 2);
    line.simulation.printer.disconnect();
    line.rig.coder.reset();
    line.products(1);
    line.rig.wire = Rig::new(&PROTOCOL, "", line.simulation.connect()).wire;
    assert_eq!(feed!(line, settle(3..6)).unwrap(), settled(0, 0));
    line.products(1);
    assert_eq!(codes(&line), ["R1", "R2", "R3", ""]);
}

#[tokio::test(start_paused = true)]
async fn a_job_change_on_the_panel_breaks_the_run() {
    let mut line = running("a-plus").await;
    let mut panel = line.panel();
    assert!(panel.run(Command::SelectJob(2)).await.is_done());
    line.rig.wire = Rig::new(&PROTOCOL, "", line.simulation.connect()).wire;
    line.rig.poll().await;
    line.products(2);
    assert_eq!(feed!(line, progress(1..6)).unwrap(), FeedState::Broken);
    assert_eq!(feed!(line, settle(1..6)).unwrap(), settled(0, 0));
}

#[tokio::test(start_paused = true)]
async fn a_full_buffer_costs_one_record() {
    let mut line = Line::new(&PROTOCOL, "a-plus", "record_buffer = 300");
    feed!(line, begin(1)).unwrap();
    send(&mut line, 1..301).await.unwrap();
    line.products(256);
    assert_eq!(feed!(line, progress(1..301)).unwrap(), FeedState::Broken);
    assert_eq!(feed!(line, settle(1..301)).unwrap(), settled(256, 43));
}

#[tokio::test(start_paused = true)]
async fn print_acknowledgements_are_restored_even_after_a_restart() {
    let mut line = running("a-plus").await;
    line.restart();
    assert_eq!(feed!(line, settle(1..6)).unwrap(), settled(0, 0));
    feed!(line, begin(6)).unwrap();
    feed!(line, settle(6..6)).unwrap();
    feed!(line, finish()).unwrap();
    line.rig.wire.ask(b"\x1BI1?\x04").await.unwrap();
    let answer = line
        .rig
        .wire
        .receive(|input| input.ends_with(b"\x04").then(|| input.split()));
    assert_eq!(answer.await.unwrap(), &b"\x1BI1 \x04"[..]);
}

#[tokio::test(start_paused = true)]
async fn an_older_printer_takes_no_records() {
    let mut line = Line::new(&PROTOCOL, "a-series", "");
    assert!(matches!(feed!(line, begin(1)), Err(Error::Unsupported(_))));
    assert_eq!(line.simulation.actions(), []);
}

#[tokio::test]
async fn unfit_records_are_refused() {
    let line = Line::new(&PROTOCOL, "a-plus", "record_delimiter = ','");
    let check = line.rig.coder.driver().record_check().unwrap();
    check("A\t\tB").unwrap();
    for record in ["", "?", "A,B", "A\x04", "é", &"A\t".repeat(513)] {
        assert!(
            matches!(check(record), Err(Error::Invalid(_))),
            "{record:?}"
        );
    }
}
