//! Vendor tags and methods.

use std::collections::HashSet;

use markbridge_core::tag::Role;
use markbridge_core::testing::{Line, set};
use markbridge_core::{Bad, Command, DataType, ResultCode, Value};
use markbridge_domino::PROTOCOL;

use crate::call;

#[test]
fn names_and_registers_are_unique_and_service_tags_have_none() {
    let capabilities = (PROTOCOL.capabilities)();
    let mut names = HashSet::new();
    assert!(
        capabilities
            .vendor_methods
            .iter()
            .all(|method| names.insert(method.name.to_owned()))
    );
    for tag in capabilities.vendor_tags {
        let is_on_modbus = tag.data_type != DataType::String && tag.writer != Some(Role::Service);
        assert_eq!(tag.place.is_some(), is_on_modbus, "{}", tag.name);
        assert!(names.insert(tag.name.into()));
        assert!(
            tag.place
                .is_none_or(|place| names.insert(format!("{place:?}")))
        );
    }
}

#[tokio::test(start_paused = true)]
async fn every_tag_is_told_by_some_model_and_takes_a_write_there() {
    let tags = (PROTOCOL.capabilities)().vendor_tags;
    let mut untried: HashSet<_> = tags.iter().map(|tag| tag.name).collect();
    for variant in ["codebox", "a-series", "a-plus", "ax"] {
        let mut plant = Line::polled(&PROTOCOL, variant, "").await;
        for tag in &tags {
            let Ok(old) = plant.rig.status().vendor(tag.name) else {
                continue;
            };
            let new = match &old {
                _ if !tag.is_writable() => old.clone(),
                Value::Bool(on) => Value::Bool(!on),
                Value::Text(text) => "B".repeat(text.len()).into(),
                _ if tag.name == "BaudRate" => 19200.into(),
                _ => Value::Int32(
                    tag.range
                        .map_or(0, |(least, most)| (least + 7).min(most) as i32),
                ),
            };
            let result = match tag.is_writable() {
                true => plant.rig.run(set(tag.name, new.clone())).await.result,
                false => ResultCode::Done,
            };
            // Later printers keep some settings only to acknowledge them.
            let (shown, is_done) = (
                plant.rig.status().vendor(tag.name),
                result == ResultCode::Done,
            );
            assert_eq!(
                shown,
                Ok(if is_done { new } else { old }),
                "{variant}: {}",
                tag.name
            );
            untried.retain(|&name| name != tag.name || !is_done);
        }
    }
    assert_eq!(untried, HashSet::new());
}

#[tokio::test(start_paused = true)]
async fn a_setting_that_a_model_lacks_is_asked_once() {
    let mut plant = Line::polled(&PROTOCOL, "a-plus", "").await;
    plant.rig.wire.take_activity();
    for name in [
        "AutoReverse",
        "ProgramChecksum",
        "InkLevel",
        "PhotocellResponse",
    ] {
        plant.rig.query(name).await.unwrap_err();
        assert_eq!(plant.rig.status().vendor(name), Err(Bad::Unsupported));
    }
    assert_eq!(plant.rig.wire.take_activity().requests, 0);
}

#[tokio::test(start_paused = true)]
async fn a_write_leaves_the_other_values_of_its_command_alone() {
    let mut plant = Line::polled(&PROTOCOL, "a-plus", "").await;
    plant.done(set("RepeatPitch", 300)).await;
    plant.done(set("RepeatCount", 2)).await;
    plant.done(set("PrintDelay", 0)).await;
    let shown =
        ["RepeatPitch", "RepeatCount", "PrintDelay"].map(|it| plant.rig.status().vendor(it));
    assert_eq!(shown, [300, 2, 2].map(|it| Ok(Value::Int32(it))));
    plant.done(set("PrintDelay", 65535)).await;
}

#[tokio::test(start_paused = true)]
async fn jobs_and_serial_numbers_are_stored_and_read_back() {
    let mut plant = Line::polled(&PROTOCOL, "a-plus", "").await;
    let job = hex::encode_upper("A\x1Br\x1Bj1N02009901YN00500000N");
    plant.done(call!("StoreJob", 30, job.as_str())).await;
    plant
        .done(call!("StoreNamedJob", "RICE", job.as_str()))
        .await;
    assert_eq!(
        plant.done(call!("ReadJob", 30)).await,
        [job.as_str().into()]
    );
    assert_eq!(
        plant.done(call!("ReadNamedJob", "RICE")).await,
        [job.into()]
    );
    plant.done(call!("SetSerialNumber", 30, 1, "42")).await;
    plant.done(Command::SelectJob(30)).await;
    assert_eq!(plant.print().await, ["A", "42"]);
    assert_eq!(
        plant.done(call!("ReadSerialNumber", 30, 1)).await,
        ["43".into()]
    );
    plant.done(call!("ClearJobs")).await;
    assert_eq!(plant.rig.status().job_number(), Ok(None));
}

#[tokio::test(start_paused = true)]
async fn the_history_is_taken_once_among_unsolicited_reports() {
    let mut plant = Line::polled(&PROTOCOL, "chatty", "").await;
    plant.done(set("ReportedMonitors", 7)).await;
    for active in [true, false] {
        plant
            .simulation
            .printer
            .set_fault("ink_low", active)
            .unwrap();
    }
    let history = "14:05\t1\t107\tInk low: raised\n14:05\t1\t007\tInk low: cleared";
    assert_eq!(
        plant.done(call!("TakeStatusHistory")).await,
        [history.into()]
    );
    assert_eq!(plant.done(call!("TakeStatusHistory")).await, ["".into()]);
}

#[tokio::test(start_paused = true)]
async fn the_set_up_methods_are_taken_by_an_a_series_plus() {
    let mut plant = Line::polled(&PROTOCOL, "a-plus", "").await;
    // One black dot: the file header, the image header, two colours and one row.
    let bitmap = "424D 42000000 00000000 3E000000
        28000000 01000000 01000000 0100 0100 00000000 04000000 00000000 00000000 02000000 00000000
        00000000 FFFFFF00 00000000";
    plant.done(call!("StoreBitmap", "dot", bitmap)).await;
    plant
        .done(call!("SetSerialInputs", 1, true, 0, 1, 2, 0, 10))
        .await;
    plant
        .done(call!(
            "ConfigureExternalData",
            2,
            false,
            3,
            1024,
            true,
            false,
            0,
            false,
            false,
            true
        ))
        .await;
    plant.done(call!("SetBarWidths", 1, 2, 1, 5, 3)).await;
    assert_eq!(
        plant.done(call!("ReadBarWidths", 1)).await,
        [2, 1, 5, 3].map(Value::from)
    );
    plant
        .done(call!("SetPrintFormat", true, false, false, true, false))
        .await;
    assert_eq!(plant.rig.status().vendor("Invert"), Ok(true.into()));
    assert_eq!(plant.done(call!("ReadPrintFormat")).await[0], true.into());
    plant
        .done(Command::SetText {
            field: 1,
            text: "A".into(),
        })
        .await;
    plant.done(call!("ClearExternalData", 0)).await;
    assert!(plant.rig.status().text(1).is_err());
    for command in [
        call!("ReadOtherHead", 2, "Job"),
        call!("WriteOtherHead", 2, "Bold", 1),
        call!("TriggerPhotocell2"),
    ] {
        assert_eq!(plant.rig.run(command).await.result, ResultCode::Rejected);
    }
}

#[tokio::test(start_paused = true)]
async fn a_codebox_has_fonts_a_second_counter_and_a_restart() {
    let mut plant = Line::polled(&PROTOCOL, "codebox", "").await;
    let font = "7F".repeat(240);
    plant
        .done(call!("StoreCharacterSet", 2, "B", font.as_str()))
        .await;
    assert_eq!(
        plant.done(call!("ReadCharacterSet", 2, "B")).await,
        [font.into(), "7710".into()]
    );
    assert_eq!(
        plant.done(call!("ReadCharacterSet", 2, "A")).await[0]
            .text()
            .unwrap()
            .len(),
        16384
    );
    let parts = plant.done(call!("PreviewClock", 0, 12, 0, 0)).await;
    assert!(
        parts[0]
            .text()
            .unwrap()
            .starts_with("Day\t01\nDayOfYear\t091\nYear\t2026")
    );
    plant.print().await;
    plant.done(call!("ResetCounter2")).await;
    assert_eq!(plant.rig.status().vendor("Counter2"), Ok(0.into()));
    for command in [
        call!("RunUserFunction", 1, "A"),
        call!("AskUserFunction", 1),
        call!("EnableUserFunction", 1, true),
        call!("IsUserFunctionEnabled", 1),
    ] {
        assert_eq!(plant.rig.run(command).await.result, ResultCode::Rejected);
    }
    assert_eq!(
        plant.rig.run(call!("Restart")).await.result,
        ResultCode::OutcomeUnknown
    );
    plant.rig.poll().await;
    assert_eq!(plant.print().await, [""; 0]);
}

#[tokio::test(start_paused = true)]
async fn the_front_panel_of_a_codebox_3_keeps_files_and_switches_the_jet() {
    let mut plant = Line::polled(&PROTOCOL, "codebox-3", "front_panel = true").await;
    plant
        .done(call!("WriteFile", "b:lot.txt", "00 03 1B FF"))
        .await;
    assert_eq!(
        plant.done(call!("ReadFile", "b:lot.txt")).await,
        ["00031BFF".into()]
    );
    let files = plant.done(call!("ListFiles", "b:*.*")).await;
    assert!(files[0].text().unwrap().to_lowercase().contains("lot "));
    plant.done(call!("DeleteFile", "b:lot.txt")).await;
    assert_eq!(
        plant
            .rig
            .run(call!("ReadFile", "b:lot.txt"))
            .await
            .vendor_code,
        102
    );
    assert_eq!(plant.done(call!("ReadInkMonitor")).await.len(), 3);
    plant
        .done(call!(
            "StoreDotCodeJob",
            1,
            hex::encode("12\x1Bu2\x1Bq91234\x1Bq0")
        ))
        .await;
    for (toggle, condition) in [
        (call!("ToggleHighVoltage"), "High voltage on"),
        (call!("ToggleJet"), "Jet on"),
    ] {
        let mut holds = Vec::new();
        for command in [
            call!("ReadMonitorStatus"),
            toggle,
            call!("ReadMonitorStatus"),
        ] {
            holds.extend(
                plant
                    .done(command)
                    .await
                    .iter()
                    .map(|it| it.text().unwrap().contains(condition)),
            );
        }
        assert_eq!(holds, [true, false], "{condition}");
    }
}

#[tokio::test(start_paused = true)]
async fn unfit_calls_send_nothing() {
    let mut plant = Line::polled(&PROTOCOL, "codebox-3", "front_panel = true").await;
    plant.rig.wire.take_activity();
    for command in [
        call!("StoreJob", 1, "41 04 1B 52 04"),
        call!("StoreJob", 1, "3F"),
        call!("StoreJob", 1, "4"),
        call!("StoreNamedJob", "A\x04", "41"),
        call!("SetSerialNumber", 1, 1, "?"),
        call!("StoreBitmap", "a", "00"),
        call!("StoreCharacterSet", 1, "B", "00"),
        call!("RunUserFunction", 1, "\x03"),
        call!("DeleteFile", "b:*.*"),
        call!("ReadFile", "b:a\"\x03"),
        call!("WriteOtherHead", 1, "Job", 2),
        call!("WriteOtherHead", 2, "BaudRate", 75),
        set("BaudRate", 9601),
        set("HourLetters", "?"),
    ] {
        let outcome = plant.rig.run(command.clone()).await;
        assert_eq!(outcome.result, ResultCode::InvalidArgument, "{command:?}");
    }
    assert_eq!(plant.rig.wire.take_activity().requests, 0);
    assert_eq!(
        plant.panel().run(call!("ToggleJet")).await.result,
        ResultCode::Unsupported
    );
    assert_eq!(plant.simulation.actions(), []);
}
