//! Jobs with `lines`, and changeovers.

use markbridge_core::Bad;
use markbridge_core::job::Template;
use markbridge_core::testing::{LOCAL_TIME, Line, changeover, problems};
use markbridge_imaje::format::{Element, Message};
use markbridge_imaje::request::Order;
use tokio::io::AsyncWriteExt;

use super::*;
use crate::vendor::call;

const JOBS: &str = "job = [
    { number = 1, name = 'BEANS', fields = 2 },
    { number = 5, slot = [20, 21], lines = ['LOT {text1}', 'N {counter:5}'] },
    { number = 6, slot = [20, 21], lines = ['{text1}/{text2}'] },
    { number = 7, name = 'ABSENT', fields = 0 },
]";

#[tokio::test(start_paused = true)]
async fn each_template_prints_as_its_preview() {
    let dates = |days: u16| {
        let parts = [
            "day",
            "month",
            "month_name",
            "year",
            "year4",
            "day_of_year",
            "week",
        ];
        parts.map(|part| format!("{{{part}+{days}d}}")).join(" ")
    };
    let templates: [(Vec<String>, &str); 5] = [
        (
            vec![
                dates(1) + &dates(45),
                dates(90) + &dates(365),
                dates(730) + &dates(9999),
            ],
            "",
        ),
        (
            vec![
                dates(1).replace("+1d", ""),
                String::new(),
                "{weekday} {hour}:{minute}:{second} {{é}} {counter:9}".into(),
            ],
            "",
        ),
        (
            vec![
                "A{code39}L{text1}{/code39}B{itf}{counter}{/itf}".into(),
                "{text2}{text3}!".into(),
            ],
            "77\t\t€",
        ),
        (
            vec!["{ean13}{text1}{/ean13}{ean8}96385074{/ean8}{upca}036000291452{/upca}".into()],
            "4006381333931",
        ),
        (
            vec![
                "LOT {text1}".into(),
                "{datamatrix}{text1}{year+9d}{counter}{/datamatrix}".into(),
            ],
            "A7",
        ),
    ];
    for (variant, _) in PROTOCOL.simulator.variants {
        for (lines, fields) in &templates {
            let mut line = Line::polled(
                &PROTOCOL,
                variant,
                &format!("[[job]]\nnumber = 9\nslot = 3\nlines = {lines:?}"),
            )
            .await;
            line.done(changeover(9, fields)).await;
            let fields: Vec<String> = fields.split('\t').map(String::from).collect();
            for count in 1..3 {
                assert_eq!(
                    line.print().await,
                    Template::parse(lines)
                        .unwrap()
                        .preview(&fields, LOCAL_TIME, count)
                );
            }
            assert_eq!(line.rig.poll().await.job_number(), Ok(Some(9)));
        }
    }
}

#[test]
fn what_the_printer_cannot_print_is_refused_with_its_place() {
    let offsets: String = (1..=7).map(|days| format!("{{day+{days}d}}")).collect();
    for (keys, cause) in [
        ("lines = ['A']", "give it a slot"),
        ("slot = 1000\nlines = ['A']", "from 1 to 999"),
        ("slot = 9\nlines = ['A', 'B', 'C', 'D', 'E']", "39 dots"),
        ("slot = 9\nlines = ['A {weekday+1d}']", "only for today"),
        ("slot = 9\nlines = ['{qr}A{/qr}']", "no such barcode"),
        (
            "slot = 9\nlines = ['A', 'B', '{datamatrix}ABCDEFGHIJKLM{/datamatrix}']",
            "13 codewords",
        ),
        (&format!("slot = 9\nlines = ['{offsets}']"), "6 day offsets"),
        (
            &format!("slot = 9\nlines = ['{}']", "{text1}".repeat(11)),
            "10 places",
        ),
        (
            &format!("slot = 9\nlines = ['{}']", "{itf}12{/itf}".repeat(5)),
            "4 barcodes",
        ),
    ] {
        let found = problems(&PROTOCOL, &format!("[[job]]\nnumber = 1\n{keys}")).concat();
        assert!(found.contains(cause), "{keys}: {found}");
    }
}

#[tokio::test(start_paused = true)]
async fn a_counter_goes_on_across_jobs_restarts_and_new_lines() {
    for settings in [JOBS.to_owned(), JOBS.replace("[20, 21]", "20")] {
        let mut line = Line::polled(&PROTOCOL, "9450", &settings).await;
        for (job, fields, printed) in [
            (5, "A", ["LOT A", "N 00001"].as_slice()),
            (5, "B", &["LOT B", "N 00002"]),
            (6, "C\tD", &["C/D"]),
            (5, "E", &["LOT E", "N 00003"]),
            (1, "F\tG", &["BEANS", "F", "G"]),
            (5, "H", &["LOT H", "N 00004"]),
        ] {
            line.done(changeover(job, fields)).await;
            assert_eq!(line.print().await, printed);
            line.restart().poll().await;
            assert_eq!(line.rig.status().job_number(), Ok(Some(job)));
        }
        line.restart_with(&settings.replace("LOT", "BATCH"))
            .poll()
            .await;
        assert_eq!(line.rig.status().job_number(), Ok(None));
        line.done(Command::SelectJob(5)).await;
        assert_eq!(line.print().await, ["BATCH ", "N 01005"]);
    }
}

#[tokio::test(start_paused = true)]
async fn no_number_repeats_while_products_pass_during_downloads() {
    let mut line = Line::polled(&PROTOCOL, "9450", JOBS).await;
    for round in 0..6 {
        line.restart_with(&JOBS.replace("LOT", &format!("LOT{round}")))
            .poll()
            .await;
        let printer = line.simulation.printer.clone();
        line.rig.wire.observe(move |_, _| printer.product());
        for job in [5, 6, 5, 1, 5] {
            line.done(Command::SelectJob(job)).await;
        }
    }
    let prints = line.simulation.prints().concat();
    let numbers: Vec<_> = prints.iter().filter(|it| it.starts_with("N ")).collect();
    assert!(
        numbers.len() > 100 && numbers.is_sorted_by(|a, b| a < b),
        "{numbers:?}"
    );
}

#[tokio::test(start_paused = true)]
async fn no_lot_number_prints_after_a_power_cycle() {
    let mut line = Line::polled(&PROTOCOL, "9450", JOBS).await;
    line.done(changeover(5, "OLD")).await;
    let (field, text) = (1, "NEW".into());
    line.done(Command::SetText { field, text }).await;
    assert_eq!(line.print().await, ["LOT NEW", "N 00001"]);
    line.simulation.printer.power_cycle();
    line.restart().poll().await;
    line.done(Command::StartJet).await;
    assert_eq!(state_later(&mut line.rig).await, State::Ready);
    assert_eq!(line.print().await, ["LOT ", "N 00002"]);
    assert_eq!(line.rig.status().text(1), Err(Bad::Waiting));
}

#[tokio::test(start_paused = true)]
async fn a_job_edited_on_the_printer_is_no_longer_the_gateways() {
    let mut line = Line::polled(&PROTOCOL, "9450", JOBS).await;
    line.done(changeover(6, "A\tB")).await;
    let stored = call(&mut line.rig, "ReadJob", vec![20.into()]).await;
    let mut job = Message::decode(&hex::decode(stored).unwrap()).unwrap();
    job.lines[0][0].elements[0] = Element::Variable(1, vec![Element::Text("STALE".into())]);
    let frame = Order::write_job(&job.encode().unwrap(), true).frame;
    let mut panel = line.simulation.connect();
    panel
        .write_all(&[frame, vec![0x06]].concat())
        .await
        .unwrap();
    tokio::time::sleep(Duration::from_secs(1)).await;
    line.restart().poll().await;
    assert_eq!(line.print().await, ["STALE/"]);
    assert_eq!(line.rig.status().job_number(), Ok(None));
    line.done(changeover(6, "\tC")).await;
    assert_eq!(line.print().await, ["/C"]);
}

#[tokio::test(start_paused = true)]
async fn a_failed_changeover_leaves_printing_stopped_unless_nothing_was_sent() {
    let mut line = Line::polled(&PROTOCOL, "9450", JOBS).await;
    assert_eq!(
        line.rig
            .run(changeover(5, "\u{1C}\u{1}\u{1C}"))
            .await
            .failed_step,
        1
    );
    let by_name = line.rig.run(Command::SelectJobByName("MB-20".into())).await;
    assert_eq!(by_name.result, ResultCode::InvalidArgument);
    assert_eq!(line.simulation.actions(), []);
    assert_eq!(line.rig.run(changeover(7, "")).await.failed_step, 3);
    assert_eq!(line.rig.status().state, State::Idle);
    assert!(line.print().await.is_empty());
}
