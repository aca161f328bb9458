//! Selecting jobs, setting their text, and knowing which one the printer holds.

use markbridge_core::{Bad, Command, ResultCode};

use crate::fake::{Line, Mishap};
use crate::{JOBS, changeover, text};

async fn line_with_lot() -> Line {
    let mut line = Line::new().await;
    line.done(changeover(2, "OLD\tB\tC")).await;
    line.printer().orders.clear();
    line
}

async fn assert_disowned(line: &mut Line) {
    assert_eq!(line.shown(), (Ok(None), Err(Bad::Unavailable)));
    assert_eq!(
        line.run(text(1, "X")).await.result,
        ResultCode::InvalidArgument
    );
}

#[tokio::test]
async fn the_active_job_shows_the_number_that_would_select_it() {
    let mut line = Line::new().await;
    for (own, shown) in [(5, Some(5)), (7, Some(1)), (1, None), (20, None)] {
        line.printer().selected = own;
        line.poll().await;
        assert_eq!(line.shown().0, Ok(shown), "job {own}");
    }
    line.done(Command::SelectJobByName("BEANS".into())).await;
    assert_eq!(line.printer().selected, 7);
    assert_eq!(line.coder.status().job_name(), Ok("BEANS"));
    assert_eq!(line.coder.status().text(3), Err(Bad::Unavailable));
}

#[tokio::test]
async fn selecting_blanks_the_fields_and_set_text_changes_only_one() {
    let mut line = line_with_lot().await;
    line.done(text(2, "X")).await;
    assert_eq!(
        line.printer().download.clone().unwrap().1,
        ["OLD", "X", "C"]
    );
    line.done(Command::SelectJob(2)).await;
    assert_eq!(line.printer().download.clone().unwrap().1, ["", "", ""]);
    assert_eq!(line.shown(), (Ok(Some(2)), Ok("")));
}

#[tokio::test]
async fn a_slot_by_its_own_number_and_unfit_text_are_refused_unsent() {
    let mut line = line_with_lot().await;
    for (command, cause) in [
        (Command::SelectJob(20), "slot of job 2"),
        (Command::SelectJobByName("020".into()), "slot of job 2"),
        (
            Command::SelectJobByName("PEAS".into()),
            "no [[printer.job]]",
        ),
        (text(0, "X"), "no text field 0"),
        (text(4, "X"), "no text field 4"),
        (text(1, "1234567"), "7 characters"),
    ] {
        let outcome = line.run(command).await;
        assert_eq!(outcome.result, ResultCode::InvalidArgument, "{cause}");
        assert!(outcome.message.contains(cause), "{outcome:?}");
    }
    assert!(line.printer().orders.is_empty());
    assert_eq!(line.shown(), (Ok(Some(2)), Ok("OLD")));
}

#[tokio::test]
async fn after_an_interrupted_download_the_printer_says_which_it_holds() {
    for (mishap, held) in [(Mishap::Lost, "OLD"), (Mishap::Unanswered, "NEW")] {
        let mut line = line_with_lot().await;
        line.printer().mishap = Some(("Load", mishap));
        assert_eq!(
            line.run(text(1, "NEW")).await.result,
            ResultCode::OutcomeUnknown
        );
        assert_eq!(line.shown(), (Err(Bad::Waiting), Err(Bad::Waiting)));
        line.restart(JOBS).await;
        assert_eq!(line.shown(), (Ok(Some(2)), Ok(held)));
    }
}

#[tokio::test]
async fn the_confirmed_download_outlasts_many_lost_ones() {
    let mut line = line_with_lot().await;
    line.printer().mishap = Some(("Load", Mishap::Lost));
    for lot in 0..8 {
        line.run(changeover(2, &format!("{lot}\t\t"))).await;
    }
    line.restart(JOBS).await;
    assert_eq!(line.shown(), (Ok(Some(2)), Ok("OLD")));
}

#[tokio::test]
async fn text_that_the_printer_cannot_tell_is_never_guessed() {
    let mut line = line_with_lot().await;
    line.printer().hides_text = true;
    line.poll().await;
    assert_eq!(line.shown(), (Ok(Some(2)), Ok("OLD")));
    line.restart(JOBS).await;
    assert_eq!(line.shown(), (Ok(Some(2)), Err(Bad::Waiting)));
    line.printer().mishap = Some(("Load", Mishap::Lost));
    line.run(text(1, "NEW")).await;
    line.poll().await;
    assert_disowned(&mut line).await;
}

#[tokio::test]
async fn an_altered_job_has_no_number_until_one_is_selected() {
    let mut line = line_with_lot().await;
    line.printer().download = Some((2, vec!["EDITED".into()]));
    line.poll().await;
    assert_disowned(&mut line).await;
    line.done(Command::SelectJob(2)).await;
    assert_eq!(line.shown(), (Ok(Some(2)), Ok("")));
    line.restart(&JOBS.replace("{text3}", "")).await;
    assert_disowned(&mut line).await;
}

#[tokio::test]
async fn a_vendor_method_that_alters_the_job_shows_at_once_whatever_its_role() {
    for name in ["Erase", "Edit"] {
        let (mut line, arguments) = (line_with_lot().await, Vec::new());
        line.done(Command::CallVendor { name, arguments }).await;
        assert_disowned(&mut line).await;
    }
}

#[tokio::test]
async fn a_slot_that_a_vendor_method_hid_is_not_vouched_for_until_it_is_inspected() {
    let mut line = line_with_lot().await;
    line.printer().hides_job = true;
    let (name, arguments) = ("Erase", Vec::new());
    line.done(Command::CallVendor { name, arguments }).await;
    line.printer().hides_job = false;
    line.query(0).await;
    assert_eq!(line.shown(), (Err(Bad::Waiting), Err(Bad::Waiting)));
    line.poll().await;
    assert_disowned(&mut line).await;
}

#[tokio::test]
async fn a_poll_that_finds_nothing_new_copies_no_text() {
    let mut line = line_with_lot().await;
    let place = |line: &Line| line.shown().1.map(str::as_ptr);
    let before = place(&line);
    line.query(0).await;
    assert!(before.is_ok());
    assert_eq!(place(&line), before);
}

#[tokio::test]
async fn text_goes_to_the_job_that_is_active_now_or_nowhere() {
    let mut line = line_with_lot().await;
    line.printer().selected = 7;
    line.printer().hides_job = true;
    assert_eq!(line.run(text(1, "X")).await.result, ResultCode::Busy);
    line.printer().hides_job = false;
    line.done(text(1, "X")).await;
    assert_eq!(line.printer().orders, ["SetText"]);
}

#[tokio::test]
async fn a_download_is_sent_only_if_it_can_be_stored_first() {
    let mut line = line_with_lot().await;
    line.printer().writes_left = Some(0);
    assert_eq!(
        line.run(text(1, "NEW")).await.result,
        ResultCode::StorageFailed
    );
    assert!(line.printer().orders.is_empty());
    assert_eq!(line.shown(), (Ok(Some(2)), Ok("OLD")));
    line.printer().writes_left = Some(1);
    line.done(text(1, "NEW")).await;
    line.restart(JOBS).await;
    assert_eq!(line.shown(), (Ok(Some(2)), Ok("NEW")));
}
