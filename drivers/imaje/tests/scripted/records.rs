//! The data queue against the manual's bytes. Its answers get no ACK.

use markbridge_core::{FeedState, Settlement};

use super::*;

const STATUS: &str = "6D 00 02 00 03 6C";
const ENABLE: &str = "6D 00 03 00 01 01 6E";
const RESET: &str = "6D 00 02 00 02 6D";
const NO_DOUBLES: &str = "E9 00 01 01 E9";

fn queue(script: Script, request: &str, report: u8, waiting: u8) -> Script {
    script.exchange(
        hex(request),
        answer(0x6D, &[0, report, 0, 0, 0, waiting, 0, 0, 0x10, 0]),
    )
}

/// A driver that has sent two records, to a printer that goes on as `rest` says.
async fn feeding(rest: impl FnOnce(Script) -> Script) -> Rig {
    let script = queue(in_step(), STATUS, 4, 0).barrier();
    let script = queue(script, ENABLE, 1, 0).barrier();
    let script = queue(script, RESET, 1, 0).barrier();
    let script = script.acks(NO_DOUBLES).acks(NO_DOUBLES).total(70);
    let script = queue(
        script,
        "6D 00 0D 00 0A 00 02 01 01 00 01 41 01 00 01 42 6A",
        1,
        2,
    );
    let mut rig = rig(rest(script));
    let (driver, mut turn) = rig.coder.turn(&mut rig.wire);
    let feed = driver.record_feed().expect("a feed");
    feed.begin(1, &mut turn).await.expect("a run");
    feed.send(1, &["A".into(), "B".into()], &mut turn)
        .await
        .expect("room");
    rig
}

/// What `progress` makes of them.
async fn progress_after(rest: impl FnOnce(Script) -> Script) -> FeedState {
    let mut rig = feeding(|script| rest(script.barrier())).await;
    let (driver, mut turn) = rig.coder.turn(&mut rig.wire);
    let feed = driver.record_feed().expect("a feed");
    feed.progress(1..3, &mut turn).await.expect("an answer")
}

#[tokio::test(start_paused = true)]
async fn a_record_is_printed_once_it_has_left_the_queue_and_the_total_has_risen() {
    let state = progress_after(|it| queue(it, STATUS, 1, 1).total(71)).await;
    assert_eq!(
        state,
        FeedState::Running {
            printed: 1,
            room: 17
        }
    );
    let state = progress_after(|it| queue(queue(it, STATUS, 1, 0).total(70), ENABLE, 2, 0)).await;
    assert_eq!(
        state,
        FeedState::Running {
            printed: 0,
            room: 0
        }
    );
}

#[tokio::test(start_paused = true)]
async fn a_queue_that_was_off_is_broken_even_if_its_status_and_the_total_look_right() {
    let state = progress_after(|it| queue(queue(it, STATUS, 1, 0).total(72), ENABLE, 1, 0)).await;
    assert_eq!(state, FeedState::Broken);
}

#[tokio::test(start_paused = true)]
async fn a_record_is_taken_back_only_if_the_total_agrees_that_it_waits() {
    for (total, unprinted) in [(70, 2), (71, 1), (72, 0)] {
        let mut rig = feeding(|script| {
            let paused = script.answers("32 00 01 01 32", 0x32, &[0]).total(total);
            let emptied = queue(queue(paused, STATUS, 1, 2).barrier(), RESET, 1, 0).total(total);
            queue(queue(emptied, STATUS, 1, 0).barrier(), ENABLE, 2, 0)
        })
        .await;
        let (driver, mut turn) = rig.coder.turn(&mut rig.wire);
        let settled = driver.record_feed().unwrap().settle(1..3, &mut turn).await;
        let printed = 0;
        assert_eq!(settled.unwrap(), Settlement { printed, unprinted });
    }
}
