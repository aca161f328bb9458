//! Jobs with `lines`, changeovers and vendor commands, against the simulator.

use markbridge_core::job::Template;
use markbridge_core::sim::Action;
use markbridge_core::testing::{LOCAL_TIME, Line, Rig, call, changeover, problems, set, text};
use markbridge_core::{Bad, Command, ResultCode, Value};
use markbridge_evolution::PROTOCOL;

fn settings(jobs: &[&[&str]]) -> String {
    let job = |(index, lines)| format!("[[job]]\nnumber = {}\nlines = {lines:?}\n", index + 1usize);
    let jobs: String = jobs.iter().enumerate().map(job).collect();
    format!("week_starts = 'monday'\n{jobs}")
}

async fn line_with(variant: &str, jobs: &[&[&str]]) -> Line {
    Line::polled(&PROTOCOL, variant, &settings(jobs)).await
}

const TWO: &[&[&str]] = &[&["BEANS", "{text1}"], &["PEAS", "{text1}"]];

#[tokio::test(start_paused = true)]
async fn the_station_prints_what_the_template_previews() {
    let dates = [
        "{day}.{month}.{year4} {day_of_year}{weekday}{month_name} {hour}:{minute}",
        "{text1} {day+90d}{month_name+90d}{year+90d} {day+400d}{month+400d}{year4+400d}{day_of_year+400d}{counter:4}",
    ];
    let codes = [
        "Ñ {code39}A{text1}{year}{counter}{/code39}",
        "{code39}B{/code39}",
        "X{text1}",
        "Y",
    ];
    let cases = ["ev2", "evsc", "ev1-op3", "echo", "bare-ack", "busy"].map(|it| (it, &dates[..]));
    for (variant, lines) in cases.into_iter().chain([("ev2", &codes[..])]) {
        let mut line = line_with(variant, &[lines]).await;
        line.done(Command::SyncClock).await;
        let outcome = line.rig.run(changeover(1, "L7")).await;
        assert!(outcome.is_done(), "{variant}: {outcome:?}");
        let template =
            Template::parse(&lines.iter().map(|&it| it.to_owned()).collect::<Vec<_>>()).unwrap();
        for count in 1..=2 {
            assert_eq!(
                line.print().await,
                template.preview(&["L7".into()], LOCAL_TIME, count),
                "{variant}"
            );
        }
    }
}

#[test]
fn check_names_what_no_model_prints() {
    let (long, many) = ("A".repeat(97), "{day}.".repeat(8));
    for (lines, cause) in [
        (&["{week}"][..], "no week number"),
        (&["a"], "lower case"),
        (&[&long], "96 characters"),
        (&[&many], "takes 15"),
        (&["{counter} {counter}"], "one counter"),
        (&["{counter}", "{code39}{counter}{/code39}"], "one counter"),
        (&["{day+1000d}"], "999"),
        (&["{day+1d}{day+2d}{day+3d}"], "two day offsets"),
        (&["{weekday+1d}"], "cannot add days"),
        (&["{qr}A{/qr}"], "no such barcode"),
        (&["{code39}A{/code39}{code39}B{/code39}"], "would join"),
        (&["A", "B", "{day}"], "only text"),
        (&["A", "B", "C", "D", "E"], "5 lines"),
    ] {
        let found = problems(&PROTOCOL, &settings(&[lines])).concat();
        assert!(found.contains(cause), "{lines:?}: {found}");
    }
    for (job, cause) in [
        ("slot = 1, lines = ['A']", "no slot"),
        ("name = 'A'", "stores no jobs"),
        ("lines = ['{weekday}']", "week_starts"),
    ] {
        let found = problems(&PROTOCOL, &format!("job = [{{ number = 1, {job} }}]")).concat();
        assert!(found.contains(cause), "{found}");
    }
    assert_eq!(
        problems(&PROTOCOL, &format!("job = {}", PROTOCOL.simulator.jobs)),
        [""; 0]
    );
}

#[tokio::test(start_paused = true)]
async fn what_this_station_cannot_print_changes_nothing() {
    for (variant, lines) in [
        ("ev1", &["{day+9d}"][..]),
        ("ev1", &["ABCDEFGHIJKLMNOPQRSTUVWXY"]),
        ("evsc", &["A", "B", "C"]),
        ("ev2", &["{datamatrix}A{/datamatrix}"]),
        ("ev2", &["{weekday}"]),
    ] {
        let mut line = line_with(variant, &[lines]).await;
        let outcome = line.rig.run(Command::SelectJob(1)).await;
        assert_eq!(outcome.result, ResultCode::InvalidArgument, "{outcome:?}");
        assert_eq!(line.simulation.actions(), []);
    }
}

#[tokio::test(start_paused = true)]
async fn a_changeover_to_what_this_station_cannot_print_is_rejected_and_stays_stopped() {
    let mut line = line_with("ev1", &[&["{day+9d}{text1}"]]).await;
    let command = Command::Changeover {
        job: 1,
        reset_counter: false,
        fields: "L7".into(),
    };
    let outcome = line.rig.run(command).await;
    assert_eq!(
        (outcome.result, outcome.failed_step),
        (ResultCode::Rejected, 3)
    );
    assert!(outcome.message.contains("no expiry dates"), "{outcome:?}");
    assert_eq!(line.simulation.actions(), [Action::StopPrinting]);
    assert_eq!(line.rig.status().print_enabled, Ok(false));
}

#[tokio::test(start_paused = true)]
async fn a_second_download_before_a_print_leaves_the_first_whole() {
    let mut line = line_with("ev2", TWO).await;
    line.done(changeover(1, "LOT 1")).await;
    let outcome = line.rig.run(changeover(2, "LOT 22")).await;
    assert_eq!((outcome.vendor_code, outcome.failed_step), (6, 3));
    assert_eq!(line.print().await, [""; 0]);
    line.done(Command::StartPrinting).await;
    assert_eq!(line.print().await, ["BEANS", "LOT 1"]);

    line.done(Command::SelectJob(2)).await;
    assert_eq!(line.rig.run(text(1, "LOT 3")).await.vendor_code, 6);
    assert_eq!(line.rig.poll().await.job_number(), Ok(Some(2)));
    assert_eq!(line.print().await, ["PEAS", ""]);
    line.done(text(1, "LOT 3")).await;
    assert_eq!(line.print().await, ["PEAS", "LOT 3"]);
}

#[tokio::test(start_paused = true)]
async fn a_download_that_breaks_off_keeps_printing_disabled() {
    let mut line = line_with("ev2", &[&["A", "B", "C", "D"], &["E"]]).await;
    line.done(call("WriteLine", &[4.into(), "OLD".into()]))
        .await;
    assert!(!line.rig.run(Command::SelectJob(1)).await.is_done());
    line.restart().poll().await;
    assert_eq!(line.rig.status().job_number(), Ok(None));
    assert_eq!(
        line.rig.run(Command::StartPrinting).await.result,
        ResultCode::Rejected
    );
    assert_eq!(line.print().await, [""; 0]);
    line.done(Command::TriggerPrint).await;
    line.done(Command::SelectJob(2)).await;
    line.done(Command::StartPrinting).await;
    assert_eq!(line.print().await, ["E", ""]);
}

#[tokio::test(start_paused = true)]
async fn job_and_counter_outlast_changes_restarts_and_power_cuts() {
    let mut line = line_with("ev2", &[&["A", "{text1} {counter}"], &["{counter:3}"]]).await;
    line.done(changeover(1, "X")).await;
    assert_eq!(line.print().await, ["A", "X 000001"]);
    line.done(text(1, "YY")).await;
    line.simulation.printer.power_cycle();
    line.restart().poll().await;
    assert_eq!(line.rig.status().job_number(), Ok(Some(1)));
    assert_eq!(line.rig.status().text(1), Ok("YY"));
    assert_eq!(line.print().await, ["A", "YY 000002"]);
    line.done(Command::SelectJob(2)).await;
    assert_eq!(line.print().await, ["003", ""]);
    line.done(changeover(1, "")).await;
    assert_eq!(line.print().await, ["A", " 000004"]);
}

#[tokio::test(start_paused = true)]
async fn an_altered_job_is_not_shown_as_active() {
    let mut line = line_with("ev2", &[&["{day+9d}"]]).await;
    line.done(Command::SelectJob(1)).await;
    line.done(set("ExpiryDays1", 10)).await;
    assert_eq!(line.rig.status().job_number(), Ok(None));
    assert_eq!(line.rig.poll().await.job_number(), Ok(None));
    line.done(Command::SelectJob(1)).await;
    line.print().await;
    line.panel().done(text(2, "EDIT")).await;
    line.restart().poll().await;
    assert_eq!(line.rig.status().job_number(), Ok(None));
}

#[tokio::test(start_paused = true)]
async fn the_lines_are_polled_again_once_a_reload_has_removed_the_jobs() {
    let mut line = line_with("ev2", TWO).await;
    line.done(changeover(1, "OLD")).await;
    line.print().await;
    line.panel().done(text(2, "EDIT")).await;
    line.rig.poll().await;
    let capabilities = (PROTOCOL.capabilities)().into();
    line.rig.coder.set_jobs(capabilities, Default::default());
    assert_eq!(line.rig.status().text(2), Err(Bad::Waiting));
    assert_eq!(line.rig.poll().await.text(2), Ok("EDIT"));
}

#[tokio::test(start_paused = true)]
async fn every_setting_is_read_and_takes_both_ends_of_its_range() {
    let mut line = line_with("ev2", &[]).await;
    for tag in (PROTOCOL.capabilities)().vendor_tags {
        let values: Vec<Value> = match (line.rig.status().vendor(tag.name).unwrap(), tag.range) {
            _ if !tag.is_writable() => continue,
            _ if tag.name == "BarWidth" => vec![3.into(), 15.into()],
            (_, Some((least, most))) => vec![(least as i32).into(), (most as i32).into()],
            (Value::Bool(_), _) => vec![true.into(), false.into()],
            _ => vec!["06:00 A\n14:30 BC".into(), "".into()],
        };
        for value in values {
            line.done(set(tag.name, value.clone())).await;
            assert_eq!(line.rig.status().vendor(tag.name), Ok(value));
        }
    }
    assert!(!line.simulation.actions().contains(&Action::StopPrinting));
    let plain = line_with("ev1", &[]).await;
    assert_eq!(
        plain.rig.status().vendor("QuietZone"),
        Err(Bad::Unsupported)
    );
}

#[tokio::test(start_paused = true)]
async fn methods_reach_logos_shifts_clock_counter_and_address() {
    let mut line = line_with("echo", &[]).await;
    let (objects, time) = (
        Value::from("02020A0000000000"),
        Value::from("2027-01-02T15:04"),
    );
    line.done(set("Shifts", "06:00 A\n14:30 BC")).await;
    line.done(call("SetClock", std::slice::from_ref(&time)))
        .await;
    line.done(call("WriteObjects", &[2.into(), objects.clone()]))
        .await;
    line.done(call("WriteLine", &[2.into(), "{Ñ00".into()]))
        .await;
    line.done(call("StoreMessage", &[])).await;
    line.done(call(
        "SetProductCounter",
        &[600.into(), 2200.into(), 41.into()],
    ))
    .await;
    assert_eq!(
        line.done(call("ReadHeadStatus", &[])).await[4..],
        [false.into(), true.into()]
    );
    assert_eq!(line.print().await, ["BEANS", "[LOGO1]ÑBC"]);
    assert_eq!(line.rig.poll().await.product_count, Ok(42));
    assert_eq!(line.rig.status().vendor("CountUntil"), Ok(2200.into()));
    for (name, arguments, output) in [
        ("ReadClock", vec![], time),
        ("ReadObjects", vec![2.into()], objects),
        ("ReadLine", vec![2.into()], "{Ñ00".into()),
        (
            "ReadLogoName",
            vec![3.into(), 1.into(), true.into()],
            "LOGO3".into(),
        ),
        ("ReadBarcodeName", vec![7.into()], "EAN13".into()),
        ("VerifyBarcode", vec![1.into(), "12".into()], true.into()),
        ("VerifyBarcode", vec![1.into(), "123".into()], false.into()),
    ] {
        assert_eq!(line.done(call(name, &arguments)).await, [output]);
    }
    for name in ["WriteLine", "WriteObjects", "VerifyBarcode"] {
        let arguments = vec![1.into(), "A\x04".into()];
        let outcome = line.rig.run(Command::CallVendor { name, arguments }).await;
        assert_eq!(outcome.result, ResultCode::InvalidArgument, "{name}");
    }
    line.done(call("SetAddress", &[15.into()])).await;
    let mut moved = Rig::new(&PROTOCOL, "address = 15", line.simulation.connect());
    assert_eq!(moved.poll().await.serial_number, Ok("240001".into()));
}
