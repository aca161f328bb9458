//! Jobs with `lines`, their counters, and changeovers.

use markbridge_core::job::Template;
use markbridge_core::testing::{LOCAL_TIME, Line, changeover, problems, text};
use markbridge_core::{Command, ResultCode, State};
use markbridge_domino::PROTOCOL;

use crate::call;

const JOBS: &str = "job = [
    { number = 1, name = 'PEAS' },
    { number = 7, slot = 20, lines = ['LOT {text1}', '{counter:4}'], counter_start = 41 },
    { number = 8, slot = 20, lines = ['{text1}'] },
    { number = 9, slot = 20, lines = ['1', '2', '3', '4', '5'] },
]";

fn job(lines: &[&str]) -> String {
    format!("job = [{{ number = 5, slot = 20, lines = {lines:?} }}]")
}

#[tokio::test(start_paused = true)]
async fn the_printer_prints_the_preview_on_every_product() {
    let everywhere: &[&[&str]] = &[
        &[
            "LOT {text1}",
            "EXP {day+90d}.{month+90d}.{year+90d} {day}",
            "{counter}",
        ],
        &[
            "{text1}{year4} {month_name} {day_of_year+366d}",
            "{week}{weekday} {hour}:{minute}:{second}",
        ],
        &["{day}{day} {{{text1}}}", "", "?"],
        &["{code39}A{text1}{counter:3}{/code39} {itf}{year}{month}{/itf}"],
        &[
            "{ean13}4006381333931{/ean13}{ean8}12345670{/ean8}{upca}036000291452{/upca}{code128}a{text1}{/code128}",
        ],
    ];
    let newer: &[&[&str]] = &[&[
        "é€{text1}",
        "{datamatrix}{text1}-{day}{/datamatrix}{qr}é{text1}{counter}{/qr}",
    ]];
    for (variant, height) in [
        ("a-plus", 2),
        ("ax", 2),
        ("ack-on-receipt", 2),
        ("chatty", 2),
        ("a-series", 2),
        ("codebox", 3),
    ] {
        let is_newer = !["a-series", "codebox"].contains(&variant);
        for lines in everywhere.iter().chain(newer.iter().filter(|_| is_newer)) {
            let settings = format!(
                "code_page = 'windows-1252'\nbarcode_height = {height}\n{}",
                job(lines)
            );
            let mut plant = Line::polled(&PROTOCOL, variant, &settings).await;
            plant.done(changeover(5, "L7")).await;
            let template =
                Template::parse(&Vec::from_iter(lines.iter().map(|&it| it.to_owned()))).unwrap();
            for count in 1..=2 {
                let preview = template.preview(&["L7".into()], LOCAL_TIME, count);
                assert_eq!(plant.print().await, preview, "{variant}");
            }
            assert_eq!(
                plant.rig.poll().await.job_number(),
                Ok(Some(5)),
                "{variant}"
            );
        }
    }
}

#[test]
fn what_cannot_be_printed_is_refused_by_its_place() {
    let long = "A".repeat(256);
    for (line, cause) in [
        ("{day+367d}", "366 days"),
        ("{day}{day+1d}{day+2d}{day+3d}{day+4d}", "4 clocks"),
        ("{code128}{month_name}{/code128}", "month name"),
        (&"{qr}A{/qr}".repeat(5), "4 codes"),
        ("é", "ASCII"),
        (&long, "255"),
    ] {
        let found = problems(&PROTOCOL, &job(&[line])).concat();
        assert!(found.contains(cause) && found.contains("line 1"), "{found}");
    }
    assert!(
        problems(&PROTOCOL, "job = [{ number = 1, lines = ['A'] }]")
            .concat()
            .contains("slot")
    );
}

#[tokio::test(start_paused = true)]
async fn field_text_is_never_a_query_or_a_command() {
    let mut plant = Line::polled(&PROTOCOL, "a-plus", JOBS).await;
    for field in ["?", ""] {
        plant.done(changeover(8, field)).await;
        assert_eq!(plant.print().await, [field]);
    }
    assert_eq!(
        plant.rig.run(text(1, "\x1Bn1A")).await.result,
        ResultCode::InvalidArgument
    );
}

#[tokio::test(start_paused = true)]
async fn the_counter_goes_on_across_downloads_jobs_and_restarts() {
    let mut plant = Line::polled(&PROTOCOL, "a-plus", JOBS).await;
    plant.done(changeover(7, "A")).await;
    assert_eq!(plant.print().await, ["LOT A", "0041"]);
    plant.done(changeover(7, "B")).await;
    assert_eq!(plant.print().await, ["LOT B", "0042"]);
    plant.done(changeover(8, "C")).await;
    plant.print().await;
    plant.restart().poll().await;
    plant.done(changeover(7, "D")).await;
    assert_eq!(plant.print().await, ["LOT D", "0043"]);
    plant.restart().poll().await;
    assert_eq!(plant.rig.status().text(1), Ok("D"));
    // Printing goes on during this one, so numbers are left for the old copy.
    plant.done(text(1, "E")).await;
    assert_eq!(plant.print().await, ["LOT E", "0144"]);
}

#[tokio::test(start_paused = true)]
async fn no_number_repeats_while_products_pass_during_downloads() {
    let mut plant = Line::polled(&PROTOCOL, "a-plus", JOBS).await;
    plant.done(changeover(7, "A")).await;
    let printer = plant.simulation.printer.clone();
    plant.rig.wire.observe(move |_, _| printer.product());
    for command in [
        text(1, "B"),
        Command::SelectJob(8),
        Command::SelectJob(7),
        changeover(7, "C"),
        text(1, "D"),
    ] {
        plant.done(command).await;
    }
    let prints = plant.simulation.prints();
    let numbers = Vec::from_iter(prints.iter().filter_map(|lines| lines.get(1)));
    assert!(
        numbers.len() > 50 && numbers.is_sorted_by(|a, b| a < b),
        "{numbers:?}"
    );
}

#[tokio::test(start_paused = true)]
async fn a_job_edited_on_the_printer_is_not_vouched_for_and_keeps_its_count() {
    let mut plant = Line::polled(&PROTOCOL, "a-plus", JOBS).await;
    plant.done(changeover(7, "A")).await;
    plant.print().await;
    assert!(
        plant
            .panel()
            .run(call!("StoreJob", 20, "58"))
            .await
            .is_done()
    );
    let status = plant.rig.poll().await;
    assert_eq!((status.job_number(), status.text(1).ok()), (Ok(None), None));
    assert_eq!(
        plant.rig.run(text(1, "B")).await.result,
        ResultCode::InvalidArgument
    );
    plant.done(changeover(7, "B")).await;
    assert_eq!(plant.print().await[0], "LOT B");
    let prints = plant.simulation.prints();
    assert!(prints[1][1] > prints[0][1], "{prints:?}");
}

#[tokio::test(start_paused = true)]
async fn a_download_that_never_went_online_is_not_vouched_for() {
    let mut plant = Line::polled(&PROTOCOL, "a-plus", JOBS).await;
    plant.done(changeover(8, "OLD")).await;
    let printer = plant.simulation.printer.clone();
    plant.rig.wire.observe(move |_, bytes| {
        if bytes.starts_with(b"\x1BP1020") {
            printer.set_silent(true);
        }
    });
    assert_eq!(
        plant.rig.run(text(1, "NEW")).await.result,
        ResultCode::OutcomeUnknown
    );
    plant.simulation.printer.set_silent(false);
    plant.restart().poll().await;
    assert_eq!(plant.rig.status().job_number(), Ok(None));
}

#[tokio::test(start_paused = true)]
async fn an_unsaved_job_has_no_number_until_one_is_selected() {
    let mut plant = Line::polled(&PROTOCOL, "a-plus", JOBS).await;
    plant.done(changeover(8, "A")).await;
    plant.done(call!("PrintUnsavedJob", 20, "58")).await;
    plant.restart().poll().await;
    assert_eq!(plant.print().await, ["X"]);
    assert!(plant.rig.status().job_number().ok().flatten().is_none());
    plant.done(changeover(8, "A")).await;
    assert_eq!(plant.rig.status().job_number(), Ok(Some(8)));
}

#[tokio::test(start_paused = true)]
async fn a_changeover_to_a_stored_job_sets_or_blanks_its_field() {
    let mut plant = Line::polled(&PROTOCOL, "a-plus", JOBS).await;
    for (field, printed) in [("LOT 7", "LOT 7"), ("", " ")] {
        plant.done(text(1, "OLD")).await;
        plant.done(changeover(1, field)).await;
        assert_eq!(plant.rig.status().text(1), Ok(field));
        assert_eq!(plant.print().await, ["PEAS", printed]);
    }
}

#[tokio::test(start_paused = true)]
async fn a_refused_download_leaves_printing_stopped() {
    for (variant, result) in [
        ("a-plus", ResultCode::Rejected),
        ("ack-on-receipt", ResultCode::NotVerified),
    ] {
        let mut plant = Line::polled(&PROTOCOL, variant, JOBS).await;
        let outcome = plant.rig.run(changeover(9, "")).await;
        assert_eq!((outcome.result, outcome.failed_step), (result, 3));
        assert_eq!(plant.rig.poll().await.state, State::Idle);
    }
}

#[tokio::test(start_paused = true)]
async fn a_selection_that_was_only_acknowledged_does_not_vouch_for_an_unsaved_job() {
    let mut plant = Line::polled(&PROTOCOL, "ack-on-receipt", JOBS).await;
    plant.done(changeover(8, "A")).await;
    plant.done(call!("PrintUnsavedJob", 20, "58")).await;
    let missing = plant.rig.run(Command::SelectJob(55)).await;
    assert_eq!(missing.result, ResultCode::NotVerified);
    assert_eq!(plant.print().await, ["X"]);
    let status = plant.rig.poll().await;
    assert!(status.job_number().ok().flatten().is_none());
    assert!(status.text(1).is_err());
}
