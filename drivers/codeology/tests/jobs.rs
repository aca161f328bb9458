//! Jobs, changeovers and the `Vendor` folder against the simulator.

use std::time::Duration;

use markbridge_codeology::PROTOCOL;
use markbridge_core::sim::Action;
use markbridge_core::testing::{Line, call, problems, set, text};
use markbridge_core::{Bad, Command, DataType, ResultCode, Value};

const JOBS: &str = "job = [
    { number = 2, name = 'PEAS', slot = 2, fields = 2 },
    { number = 10, slot = [99, 100], lines = ['SOUP', 'LOT {text1} {text2}'] },
]";

/// The counter is left alone, as that would be one more action.
fn changeover(job: i32, fields: &str) -> Command {
    Command::Changeover {
        job,
        reset_counter: false,
        fields: fields.into(),
    }
}

fn write_message(number: i32, lines: &str) -> Command {
    let numbers = [number, 160, 20, 1, 2].map(Value::from);
    call("WriteMessage", &[&numbers[..], &[lines.into()]].concat())
}

#[test]
fn check_refuses_what_the_printer_cannot_print() {
    let long = format!("'{}'", "X".repeat(41));
    for (slot, lines, cause) in [
        ("[1, 2]", "'EXP {day}'", "no documented date or time fields"),
        ("[1, 2]", "'{counter}'", "no documented counter fields"),
        ("[1, 2]", "'{code39}A{/code39}'", "no documented barcodes"),
        ("[1, 2]", "['A', 'é']", "line 2"),
        ("[1, 2]", "['1', '2', '3', '4', '5', '6', '7']", "line 7"),
        ("[1, 2]", &long, "line 1"),
        ("1", "'A'", "slot = [99, 100]"),
        ("[1, 1]", "'A'", "slot = [99, 100]"),
        ("[1, 101]", "'A'", "no message 101"),
    ] {
        let job = format!("job = [{{ number = 5, slot = {slot}, lines = {lines} }}]");
        let found = problems(&PROTOCOL, &job).concat();
        assert!(
            found.contains("job 5") && found.contains(cause),
            "{job}: {found}"
        );
    }
}

#[tokio::test(start_paused = true)]
async fn every_product_gets_the_whole_old_job_or_the_whole_new_one() {
    let mut line = Line::polled(&PROTOCOL, "i500", JOBS).await;
    line.done(write_message(2, "PEAS\nSTALE")).await;
    line.done(write_message(99, "1\n2\n3\n4\n5\nSTALE")).await;
    let printer = line.simulation.printer.clone();
    line.rig.wire.observe(move |_, _| printer.product());
    line.done(changeover(10, "A\tB")).await;
    line.done(text(2, "C")).await;
    line.done(changeover(2, "PEAS\tLOT D")).await;
    line.done(Command::SelectJob(10)).await;
    let mut prints: Vec<_> = line
        .simulation
        .prints()
        .iter()
        .map(|it| it.join("/"))
        .collect();
    prints.dedup();
    assert_eq!(
        prints,
        [
            "BEANS/",
            "SOUP/LOT A B",
            "SOUP/LOT A C",
            "PEAS/LOT D",
            "SOUP/LOT  "
        ]
    );
}

#[tokio::test(start_paused = true)]
async fn the_parameters_follow_the_job_from_slot_to_slot() {
    for &(variant, _) in PROTOCOL.simulator.variants {
        let mut line = Line::polled(&PROTOCOL, variant, JOBS).await;
        line.done(changeover(10, "A\t")).await;
        for speed in [20, 21, 22] {
            line.done(set("Speed", speed)).await;
            line.done(Command::SelectJob(2)).await;
            assert_eq!(line.rig.status().vendor("Speed"), Err(Bad::Waiting));
            line.restart().poll().await;
            for lot in ["B", "C"] {
                line.simulation.printer.product();
                line.done(changeover(10, &format!("{lot}\tX"))).await;
                assert_eq!(line.rig.status().vendor("Speed"), Ok(speed.into()));
                assert_eq!(line.print().await, ["SOUP", &format!("LOT {lot} X")]);
            }
        }
    }
}

#[tokio::test(start_paused = true)]
async fn a_job_survives_a_restart_but_not_an_edit() {
    let mut line = Line::polled(&PROTOCOL, "i500", JOBS).await;
    line.done(changeover(10, "A\tB")).await;
    line.restart().poll().await;
    assert_eq!(line.rig.status().job_number(), Ok(Some(10)));
    assert_eq!(line.rig.status().text(2), Ok("B"));
    line.done(write_message(99, "SOUP\nLOT A B\nEXTRA")).await;
    assert_eq!(line.rig.status().job_number(), Ok(None));
    line.restart().poll().await;
    assert_eq!(line.rig.status().job_number(), Ok(None));
}

#[tokio::test(start_paused = true)]
async fn a_failed_changeover_leaves_the_old_job_printing() {
    let mut line = Line::polled(&PROTOCOL, "i500", JOBS).await;
    let outcome = line
        .rig
        .run(changeover(10, &format!("{}\t", "X".repeat(36))))
        .await;
    assert_eq!(
        (outcome.result, outcome.failed_step),
        (ResultCode::InvalidArgument, 1)
    );
    for (job, step) in [(10, 3), (2, 4)] {
        line.simulation.printer.set_silent(true);
        assert_eq!(
            line.rig.run(changeover(job, "A\tB")).await.failed_step,
            step
        );
        line.simulation.printer.set_silent(false);
        assert_eq!(line.print().await, ["BEANS", ""]);
    }
    assert_eq!(line.simulation.actions(), []);
}

#[tokio::test(start_paused = true)]
async fn text_for_two_requests_goes_only_to_a_message_that_is_not_printing() {
    let mut line = Line::polled(&PROTOCOL, "i500-48", JOBS).await;
    let lines = vec!["X".repeat(48); 6];
    let outcome = line.rig.run(changeover(1, &lines.join("\t"))).await;
    assert_eq!(outcome.result, ResultCode::InvalidArgument);
    line.done(changeover(3, &lines.join("\t"))).await;
    assert_eq!(
        line.simulation.actions(),
        [Action::SetText, Action::SetText, Action::SelectJob]
    );
    assert_eq!(line.print().await, lines);
}

#[tokio::test(start_paused = true)]
async fn every_vendor_tag_is_polled_and_takes_what_it_offers() {
    let mut line = Line::polled(&PROTOCOL, "i100", JOBS).await;
    for tag in (PROTOCOL.capabilities)().vendor_tags {
        let polled = line.rig.status().vendor(tag.name).expect(tag.name);
        let value: Value = match (tag.data_type, tag.range) {
            _ if !tag.is_writable() => continue,
            (DataType::Boolean, _) => true.into(),
            (_, Some((_, greatest))) => i32::try_from(greatest).unwrap().into(),
            _ => polled
                .text()
                .unwrap()
                .replace("06:00", "07:15")
                .replace("2026", "2031")
                .into(),
        };
        assert_ne!(value, polled);
        line.done(set(tag.name, value.clone())).await;
        assert_eq!(line.rig.poll().await.vendor(tag.name), Ok(value));
    }
}

#[tokio::test(start_paused = true)]
async fn vendor_methods_show_in_the_standard_tags() {
    let mut line = Line::polled(&PROTOCOL, "i500", JOBS).await;
    line.done(write_message(1, "A\nB")).await;
    assert_eq!(line.rig.status().text(2), Ok("B"));
    line.done(call("SetParameters", &[1, 170, 30, 3, 4].map(Value::from)))
        .await;
    let read = line.rig.run(call("ReadMessage", &[1.into()])).await.outputs;
    assert_eq!(
        read,
        [
            170.into(),
            30.into(),
            3.into(),
            4.into(),
            "A\nB\n\n\n\n".into()
        ]
    );

    line.done(changeover(10, "A\tB")).await;
    line.done(call("Purge", &[1.into(), 5.into()])).await;
    line.rig.poll().await;
    line.simulation.printer.product();
    assert!(line.simulation.prints().is_empty());
    tokio::time::sleep(Duration::from_secs(5)).await;
    assert_eq!(line.rig.poll().await.job_number(), Ok(Some(10)));
    assert_eq!(line.print().await, ["SOUP", "LOT A B"]);

    line.done(call("WipeMemory", &[])).await;
    let status = line.rig.status();
    assert_eq!((status.job_number(), status.text(1)), (Ok(Some(1)), Ok("")));
    assert_eq!(status.product_count, Ok(0));
}
