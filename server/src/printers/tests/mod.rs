//! The link's task against simulators, in paused time.

mod bus;
mod events;
mod service;

use std::io;
use std::sync::Arc;
use std::time::Duration;

use markbridge_core::sim::Action;
use markbridge_core::testing::Simulation;
use markbridge_core::{Bad, Command, Field, ResultCode, Snapshot, State, VolatileMemory};
use parking_lot::Mutex;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::time::{Instant, sleep};

use super::beat::Beat;
use super::handle::QUEUE_LIMIT;
use super::link::Link;
use super::testing::{Line, Pipe, configure, origin};
use crate::gateway::Tasks;
use crate::protocols;

const SECOND: Duration = Duration::from_secs(1);

fn is_ready(snapshot: &Snapshot) -> bool {
    snapshot.status.state == State::Ready
}

#[tokio::test(start_paused = true)]
async fn a_printer_comes_online_with_its_job_and_count_and_is_left_alone() {
    for protocol in protocols::ALL {
        let line = Line::start(protocol.name, "").await;
        let first = line.printer.snapshot();
        assert!(is_ready(&first), "{}", protocol.name);
        assert_eq!(first.status.product_count, Ok(0));
        let has_jobs = line
            .printer
            .config
            .capabilities
            .fields
            .contains(&Field::Job);
        assert_eq!(first.status.job_number().is_ok(), has_jobs);
        sleep(100 * SECOND).await;
        assert_eq!(line.simulation.events(), []);
        assert_eq!(line.printer.snapshot().link.timeouts, 0);
    }
}

#[tokio::test(start_paused = true)]
async fn a_silent_printer_goes_offline_after_three_timeouts_and_recovers() {
    let line = Line::start("leibinger", "").await;
    sleep(SECOND + SECOND / 10).await;
    line.simulation.printer.set_silent(true);
    let silenced = Instant::now();
    let offline = line.until(|it| !it.is_online()).await;
    assert_eq!(offline.link.timeouts, 3);
    assert!(silenced.elapsed() < 3 * SECOND + SECOND / 2);
    sleep(60 * SECOND).await;
    line.simulation.printer.set_silent(false);
    let resumed = Instant::now();
    assert_eq!(line.until(is_ready).await.link.reconnects, 1);
    assert!(resumed.elapsed() <= 6 * SECOND + SECOND / 2);
}

#[tokio::test(start_paused = true)]
async fn a_closed_link_shows_at_once_and_its_commands_are_not_kept() {
    let line = Line::start("domino", "poll_ms = 60000").await;
    sleep(SECOND).await;
    line.simulation.printer.disconnect();
    let cut = Instant::now();
    line.until(|it| !it.is_online()).await;
    assert_eq!(
        line.run(Command::TriggerPrint).await.result,
        ResultCode::Offline
    );
    assert_eq!(cut.elapsed(), Duration::ZERO);
    line.until(is_ready).await;
    sleep(SECOND).await;
    assert_eq!(line.simulation.actions(), []);
}

#[tokio::test(start_paused = true)]
async fn an_unanswered_command_is_unknown_and_never_sent_again() {
    let line = Line::start("leibinger", "").await;
    sleep(SECOND + SECOND / 10).await;
    line.simulation.printer.set_silent(true);
    let outcome = line.run(Command::StopPrinting).await;
    assert_eq!(outcome.result, ResultCode::OutcomeUnknown);
    assert_eq!(
        line.printer.snapshot().status.print_enabled,
        Err(Bad::Waiting)
    );
    line.simulation.printer.set_silent(false);
    sleep(30 * SECOND).await;
    assert_eq!(line.simulation.actions(), []);
    assert!(is_ready(&line.printer.snapshot()));
}

#[tokio::test(start_paused = true)]
async fn reconnection_backs_off_to_five_seconds() {
    let attempts = Arc::new(Mutex::new(Vec::new()));
    let log = Arc::clone(&attempts);
    let refuse = move || -> io::Result<tokio::io::DuplexStream> {
        log.lock().push(Instant::now());
        Err(io::ErrorKind::ConnectionRefused.into())
    };
    let mut link = Link::new(Pipe(refuse), Beat::starting_now(), Tasks::default());
    link.add(
        configure("domino", ""),
        Arc::new(VolatileMemory::default()),
        None,
    );
    tokio::spawn(link.run());
    sleep(20 * SECOND).await;
    let gaps: Vec<_> = attempts
        .lock()
        .windows(2)
        .map(|at| (at[1] - at[0]).as_millis())
        .collect();
    assert_eq!(gaps, [250, 500, 1000, 2000, 4000, 5000, 5000]);
}

/// Starts a Leibinger that hears only the requests for which `is_heard` holds.
fn hard_of_hearing(is_heard: fn(&[u8]) -> bool) -> Arc<super::Printer> {
    let simulation = Simulation::new(&markbridge_leibinger::PROTOCOL, "jet3");
    let filter = move || {
        let (near, far) = tokio::io::duplex(4096);
        let (mut from_gateway, mut to_gateway) = tokio::io::split(far);
        let (mut from_printer, mut to_printer) = tokio::io::split(simulation.connect());
        tokio::spawn(async move { tokio::io::copy(&mut from_printer, &mut to_gateway).await });
        tokio::spawn(async move {
            let mut request = Vec::new();
            while let Ok(byte) = from_gateway.read_u8().await {
                request.push(byte);
                if byte == b'\r' {
                    if is_heard(&request) {
                        to_printer.write_all(&request).await.unwrap();
                    }
                    request.clear();
                }
            }
        });
        Ok(near)
    };
    let mut link = Link::new(Pipe(filter), Beat::starting_now(), Tasks::default());
    let printer = link.add(
        configure("leibinger", ""),
        Arc::new(VolatileMemory::default()),
        None,
    );
    tokio::spawn(link.run());
    printer
}

#[tokio::test(start_paused = true)]
async fn a_printer_that_ignores_all_optional_queries_comes_online_after_one_timeout() {
    let printer = hard_of_hearing(|request| matches!(&request[3..5], b"RS" | b"JL" | b"CC"));
    sleep(SECOND + SECOND / 2).await;
    assert!(is_ready(&printer.snapshot()));
    assert_eq!(printer.snapshot().status.product_count, Ok(0));
}

#[tokio::test(start_paused = true)]
async fn an_ignored_query_spoils_only_its_tag_and_is_asked_ever_less() {
    let printer = hard_of_hearing(|request| request != b"^0?CC\r");
    sleep(120 * SECOND).await;
    let snapshot = printer.snapshot();
    assert!(is_ready(&snapshot));
    assert_eq!(snapshot.link.reconnects, 0);
    assert_eq!(snapshot.status.product_count, Err(Bad::NoAnswer));
    assert_eq!(snapshot.status.job_name(), Ok("BEANS"));
    assert!(snapshot.link.timeouts <= 12, "{}", snapshot.link.timeouts);
}

#[tokio::test(start_paused = true)]
async fn done_comes_after_the_snapshot_shows_the_configured_number() {
    let line = Line::start("leibinger", "[[printer.job]]\nnumber = 7\nname = 'peas'").await;
    assert_eq!(line.printer.snapshot().status.job_number(), Ok(None));
    assert!(line.run(Command::SelectJob(7)).await.is_done());
    let snapshot = line.printer.snapshot();
    assert_eq!(snapshot.status.job_number(), Ok(Some(7)));
    assert!(snapshot.last_command.is_done());
    let unknown = line.run(Command::SelectJob(8)).await;
    assert_eq!(unknown.result, ResultCode::InvalidArgument);
}

#[tokio::test(start_paused = true)]
async fn the_printers_own_number_is_hidden_where_the_configuration_reuses_it() {
    let line = Line::start("domino", "[[printer.job]]\nnumber = 1\nname = 'CORN'").await;
    assert_eq!(line.printer.snapshot().status.job_number(), Ok(None));
    assert!(line.run(Command::SelectJob(2)).await.is_done());
    assert_eq!(line.printer.snapshot().status.job_number(), Ok(Some(2)));
}

#[tokio::test(start_paused = true)]
async fn a_slot_gives_a_number_and_a_name_to_a_job_that_has_neither() {
    let line = Line::start("codeology", "job = [{number = 7, name = 'Peas', slot = 2}]").await;
    for selection in [
        Command::SelectJob(7),
        Command::SelectJobByName("Peas".into()),
    ] {
        assert!(line.run(Command::SelectJob(3)).await.is_done());
        assert_eq!(
            line.printer.snapshot().status.job_name(),
            Err(Bad::Unsupported)
        );
        assert!(line.run(selection).await.is_done());
        let status = &line.printer.snapshot().status;
        assert_eq!(
            (status.job_number(), status.job_name()),
            (Ok(Some(7)), Ok("Peas"))
        );
    }
    let unknown = line.run(Command::SelectJobByName("Rice".into())).await;
    assert_eq!(unknown.result, ResultCode::InvalidArgument);
}

#[tokio::test(start_paused = true)]
async fn a_full_queue_refuses_all_but_stop() {
    let line = Line::start("domino", "").await;
    let submit = |command| line.printer.submit(command, origin());
    let waiting: Vec<_> = (0..QUEUE_LIMIT)
        .map(|_| submit(Command::ResetCounter))
        .collect();
    let (refused, stop) = (submit(Command::ResetCounter), submit(Command::StopPrinting));
    assert_eq!(refused.await.result, ResultCode::Busy);
    assert!(stop.await.is_done());
    for ticket in waiting {
        assert!(ticket.await.is_done());
    }
    assert!(!line.printer.is_busy());
}

#[tokio::test(start_paused = true)]
async fn a_dropped_ticket_cancels_its_command() {
    let line = Line::start("domino", "").await;
    drop(line.printer.submit(Command::TriggerPrint, origin()));
    assert!(line.run(Command::ResetCounter).await.is_done());
    assert_eq!(line.simulation.actions(), [Action::ResetCounter]);
}

#[tokio::test(start_paused = true)]
async fn a_stream_of_slow_commands_does_not_stop_the_polling() {
    let line = Line::start("leibinger", "").await;
    let names = ["PEAS", "CORN"].iter().cycle().take(QUEUE_LIMIT);
    let select = |name: &&str| {
        line.printer
            .submit(Command::SelectJobByName((*name).into()), origin())
    };
    let _tickets: Vec<_> = names.map(select).collect();
    sleep(3 * SECOND).await;
    assert!(line.printer.is_busy());
    assert!(line.printer.snapshot().polled.unwrap().elapsed() < SECOND);
}

#[tokio::test(start_paused = true)]
async fn stopping_lets_the_running_command_end_and_refuses_the_rest() {
    let line = Line::start("leibinger", "").await;
    let running = line
        .printer
        .submit(Command::SelectJobByName("PEAS".into()), origin());
    let waiting = line.printer.submit(Command::ResetCounter, origin());
    sleep(SECOND / 100).await;
    line.tasks.stop().await;
    assert!(running.await.is_done());
    assert_eq!(waiting.await.result, ResultCode::Offline);
    assert_eq!(line.simulation.actions(), [Action::SelectJob]);
    assert!(!line.printer.snapshot().is_online());
}
