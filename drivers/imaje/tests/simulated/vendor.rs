//! The tags and methods of the `Vendor` folder.

use markbridge_core::Value;
use markbridge_imaje::format::Message;

use super::*;

/// Calls a method that must succeed, and returns its first output.
pub async fn call(rig: &mut Rig, name: &'static str, arguments: Vec<Value>) -> String {
    let outcome = rig.run(Command::CallVendor { name, arguments }).await;
    assert_eq!(outcome.message, "done", "{name}");
    outcome
        .outputs
        .first()
        .map_or("", |it| it.text().expect("text"))
        .into()
}

/// The printer's job 2 under another name and number.
async fn copy(rig: &mut Rig, name: &str, number: u16) -> Value {
    let bytes = hex::decode(call(rig, "ReadJob", vec![2.into()]).await).expect("hexadecimal");
    let job = Message {
        name: name.into(),
        number,
        ..Message::decode(&bytes).expect("a job")
    };
    hex::encode(job.encode().expect("a job that fits")).into()
}

#[tokio::test(start_paused = true)]
async fn each_reading_method_decodes_its_answer_and_changes_nothing() {
    on_each(async |simulation, rig| {
        simulation.printer.set_fault("head_cover", true).unwrap();
        for (name, arguments, part) in [
            ("ListFonts", vec![false.into()], "283\t"),
            ("ReadDefaultParameters", vec![], "Print("),
            ("ReadCounters", vec![0x8001.into()], "000000000\nbatch\t0\n"),
            (
                "ReadDates",
                vec![],
                "day\t20\nday_of_year\t079\nweek\t12\nmonth\t03\nmonth_name\tMAR\n",
            ),
            ("ReadDates", vec![], "century\t20\n"),
            ("ReadExtendedDates", vec![], "postdate6.year\t26\n"),
            (
                "ReadDateParameters",
                vec![],
                "language2\t1\npostdate_change\t+00:00\n",
            ),
            ("ReadCustomShifts", vec![], "shift4.table7\t"),
            ("ListLanguages", vec![], "English\n"),
            ("ReadTable", vec!["month_names1".into()], "JAN\nFEB\n"),
            ("ReadFaultHistory", vec![], "\t2026-03-20 14:05\t"),
            ("ReadCartridge", vec![false.into()], "\nsolvent\t"),
            (
                "ReadCartridge",
                vec![true.into()],
                "rinsing\t0\ntag_format\t1\n",
            ),
            ("ReadDataQueue", vec![], "waiting\t0\n"),
        ] {
            let text = call(rig, name, arguments).await;
            assert!(text.contains(part), "{name}: {text}");
        }
        assert_eq!(simulation.actions(), []);
    })
    .await;
}

#[tokio::test(start_paused = true)]
async fn settings_and_tables_are_written_and_read_back() {
    on_each(async |_, rig| {
        for (name, value) in [
            ("UseDefaultPrintSettings", Value::from(false)),
            ("FirstWeekday", 6.into()),
            ("SuppressLeadingZero", true.into()),
        ] {
            rig.done(Command::SetVendor {
                name,
                value: value.clone(),
            })
            .await;
            assert_eq!(rig.status().vendor(name), Ok(value));
        }
        for (table, entries) in [
            ("days_of_year", "ABC\n".repeat(366)),
            ("shift4", "A\nBC\n".repeat(84)),
            ("years", "X\n".repeat(10)),
        ] {
            call(
                rig,
                "WriteTable",
                vec![table.into(), entries.as_str().into()],
            )
            .await;
            assert_eq!(call(rig, "ReadTable", vec![table.into()]).await, entries);
        }
    })
    .await;
}

#[tokio::test(start_paused = true)]
async fn jobs_are_stored_replaced_loaded_and_deleted() {
    on_each(async |simulation, rig| {
        let job = copy(rig, "LEEKS", 30).await;
        for _ in 0..2 {
            call(rig, "WriteJob", vec![job.clone()]).await;
            assert_eq!(rig.status().vendor("LibrarySize"), Ok(5.into()));
        }
        call(rig, "DeleteJob", vec![30.into()]).await;
        assert_eq!(rig.status().vendor("LibrarySize"), Ok(4.into()));
        call(rig, "WriteFile", vec![job.clone()]).await;
        assert_eq!(
            call(rig, "ReadJob", vec![30.into()]).await.to_lowercase(),
            job.text().unwrap()
        );
        call(rig, "UpdatePrintData", vec![]).await;
        for with_header in [true, false] {
            call(
                rig,
                "LoadUnstoredJob",
                vec![job.clone(), with_header.into()],
            )
            .await;
            assert_eq!(rig.status().job_number(), Ok(None));
            rig.done(Command::SelectJob(1)).await;
        }
        simulation.printer.product();
        assert_eq!(simulation.prints()[0][0], "BEANS");
    })
    .await;
}

#[tokio::test(start_paused = true)]
async fn a_custom_library_is_written_and_selected_by_position() {
    let simulation = Simulation::new(&PROTOCOL, "custom");
    let rig = &mut Rig::new(&PROTOCOL, "", simulation.connect());
    let job = copy(rig, "LEEKS", 30).await;
    call(rig, "WriteJobAt", vec![job, 2.into(), false.into()]).await;
    call(rig, "SelectJobAt", vec![2.into()]).await;
    assert_eq!(rig.status().job_name(), Ok("LEEKS"));
}

#[tokio::test(start_paused = true)]
async fn unfit_arguments_change_nothing() {
    on_each(async |simulation, rig| {
        for (name, arguments) in [
            ("WriteJob", vec!["0G".into()]),
            ("WriteJob", vec!["00000004".into()]),
            ("WriteJob", vec![copy(rig, "MB-20", 20).await]),
            ("WriteFile", vec!["00".into()]),
            ("WriteTable", vec!["years".into(), "A".into()]),
            (
                "WriteTable",
                vec!["years".into(), "ABCD\n".repeat(10).into()],
            ),
            ("WriteTable", vec!["hijri".into(), "".into()]),
            ("SetMultitop", vec![0.into()]),
        ] {
            let outcome = rig.run(Command::CallVendor { name, arguments }).await;
            assert_eq!(outcome.result, ResultCode::InvalidArgument, "{name}");
        }
        assert_eq!(simulation.actions(), []);
    })
    .await;
}
