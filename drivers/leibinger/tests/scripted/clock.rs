//! The clock, and the order of its day and weekday. The gateway's time is Friday 20 March 2026.

use jiff::civil::date;
use markbridge_core::Command::SyncClock;
use markbridge_leibinger::frame::decode;
use markbridge_leibinger::reply::{Clock, Reply};
use markbridge_leibinger::request::{ClockOrder, Order};

use super::*;

const CAPTURED: &str = "^000023=DL2018\t1\t20\t6\t8\t30\t35\r";
const MANUAL: &str = "^0=DL2015\t10\t1\t26\t7\t45\t23\r";
/// Wednesday 3 June 2026 reads the same in both orders.
const AMBIGUOUS: &str = "^0=DL2026\t6\t3\t3\t8\t0\t0\r";

const NOW_DAY_FIRST: &str = "^0=DL2026\t3\t20\t5\t14\t5\t9\r";
const NOW_WEEKDAY_FIRST: &str = "^0=DL2026\t3\t5\t20\t14\t5\t9\r";

fn setting(script: Script, old: &str, order: &str) -> Script {
    let echo_and_status = format!("{order}{PRINTING}");
    script
        .status(PRINTING)
        .exchange(DL, old)
        .order(order, &echo_and_status)
}

/// A read-back that equals the echo of its `order`, and so is asked for once more.
fn confirming(script: Script, order: &str) -> Script {
    script
        .exchange(DL, order)
        .status(PRINTING)
        .repeat(2, DL, order)
}

#[tokio::test(start_paused = true)]
async fn the_clock_is_read_in_either_order() {
    for (answer, shown) in [
        (CAPTURED, Some("2018-01-20 08:30:35")),
        (MANUAL, Some("2015-10-26 07:45:23")),
        (AMBIGUOUS, Some("2026-06-03 08:00:00")),
        ("^0=DL2026\t3\t2\t3\t0\t0\t0\r", Some("2026-03-03 00:00:00")),
        ("^0=DL2026\t3\t20\t1\t0\t0\t0\r", None),
    ] {
        let mut rig = rig(Script::new().exchange(DL, answer));
        assert_eq!(rig.query("clock").await.is_ok(), shown.is_some());
        assert_eq!(rig.status().vendor("Clock").ok(), shown.map(Into::into));
    }
}

#[test]
fn no_date_is_misread_or_proves_the_wrong_order() {
    // The calendar repeats after 28 years.
    for day in date(2020, 1, 1)
        .series(jiff::Span::new().days(1))
        .take(28 * 366)
    {
        for order in [ClockOrder::DayFirst, ClockOrder::WeekdayFirst] {
            let time = day.at(1, 2, 3, 0);
            let bytes = Order::SetClock(time, order).frame().encode();
            let clock = Clock::parse(&decode(&mut bytes[..].into()).unwrap()).unwrap();
            let telling = day.day() != day.weekday().to_sunday_zero_offset();
            assert_eq!((clock.time, clock.order), (time, telling.then_some(order)));
        }
    }
}

#[tokio::test(start_paused = true)]
async fn the_clock_is_set_in_the_order_that_the_printer_shows() {
    for (settings, old, order) in [
        ("", CAPTURED, NOW_DAY_FIRST),
        ("", MANUAL, NOW_WEEKDAY_FIRST),
        ("clock_order = 'day_first'", MANUAL, NOW_WEEKDAY_FIRST),
        ("clock_order = 'day_first'", AMBIGUOUS, NOW_DAY_FIRST),
    ] {
        let script = confirming(setting(Script::new(), old, order), order);
        let mut rig = rig_with(settings, script);
        assert_done(rig.run(SyncClock).await);
        assert_eq!(
            rig.status().vendor("Clock"),
            Ok("2026-03-20 14:05:09".into())
        );
    }
}

#[tokio::test(start_paused = true)]
async fn an_order_that_is_not_known_is_never_guessed() {
    let outcome = rig(printing().exchange(DL, AMBIGUOUS)).run(SyncClock).await;
    assert_ends(&outcome, ResultCode::Unsupported, "clock_order");
}

#[tokio::test(start_paused = true)]
async fn an_order_that_an_earlier_date_proved_is_kept() {
    let script = setting(
        Script::new().exchange(DL, CAPTURED),
        AMBIGUOUS,
        NOW_DAY_FIRST,
    );
    let mut rig = rig(confirming(script, NOW_DAY_FIRST));
    rig.query("clock").await.unwrap();
    assert_done(rig.run(SyncClock).await);
}

#[tokio::test(start_paused = true)]
async fn a_clock_that_took_another_date_is_not_verified() {
    let swapped = "^0=DL2026\t3\t5\t4\t14\t5\t9\r";
    let script = setting(Script::new(), CAPTURED, NOW_DAY_FIRST).repeat(1 + REREADS, DL, swapped);
    let outcome = rig(script).run(SyncClock).await;
    assert_ends(&outcome, ResultCode::NotVerified, "2026-03-05");
}

#[tokio::test(start_paused = true)]
async fn a_clock_that_was_just_set_and_is_right_is_left_alone() {
    let script = confirming(
        setting(Script::new(), CAPTURED, NOW_DAY_FIRST),
        NOW_DAY_FIRST,
    );
    let mut rig = rig(script.status(PRINTING).exchange(DL, NOW_DAY_FIRST));
    assert_done(rig.run(SyncClock).await);
    assert_done(rig.run(SyncClock).await);
}
