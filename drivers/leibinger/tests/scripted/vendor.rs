//! Vendor commands against the manual's examples.

use markbridge_core::testing::call;
use markbridge_core::{Bad, Value};

use super::*;

#[tokio::test(start_paused = true)]
async fn orders_have_the_manuals_bytes() {
    let cases: [(_, &[Value], _); _] = [
        ("TakeOutputs", &[], "^0=CO0\t1\r"),
        ("SetOutput", &[3.into(), true.into()], "^0=CO3\t1\r"),
        ("ReleaseOutputs", &[], "^0=CO0\t0\r"),
        (
            "SetJobCounterStart",
            &[2.into(), 4u64.into()],
            "^0=CP2\t1\t4\r",
        ),
        (
            "SetJobCounterEnd",
            &[3.into(), 9999u64.into()],
            "^0=CP3\t2\t9999\r",
        ),
        ("SignalCounterReset", &[], "^0!RC\r"),
    ];
    for (name, arguments, bytes) in cases {
        assert_done(
            rig(printing().order(bytes, PRINTING))
                .run(call(name, arguments))
                .await,
        );
    }
    let script = printing().repeat(2, "^0?SM\r", "^0=SM256\t0\t0\t0\t1\r");
    let mut rig = rig(script.order("^0=MR0\ttext1\t{ho2r3}\r", PRINTING));
    let record = [0.into(), "text1".into(), true.into(), 2.into(), 3.into()];
    assert_done(rig.run(call("SendRecord", &record)).await);
}

#[tokio::test(start_paused = true)]
async fn a_print_parameter_is_written_in_the_firmwares_unit_and_read_back() {
    for (name, value, firmware, which, sent) in [
        ("PrintGoDistance", 31000, "V62.0.7.0", 2, 31000),
        ("InternalSpeed", 300, "V60.0.1.17", 5, 30),
    ] {
        let (inquiry, order) = (format!("^0?PR{which}\r"), format!("^0=PR{which}\t{sent}\r"));
        let script = printing()
            .exchange(&inquiry, format!("^0=PR{which}\t1\r"))
            .exchange("^0?VS\r", format!("^0=VS\t\t\t\t\t\t\t\t{firmware}\r"))
            .order(&order, PRINTING);
        let (mut rig, value) = (rig(script.repeat(2, &inquiry, &order)), Value::from(value));
        assert_done(
            rig.run(Command::SetVendor {
                name,
                value: value.clone(),
            })
            .await,
        );
        assert_eq!(rig.status().vendor(name), Ok(value));
    }
}

#[tokio::test(start_paused = true)]
async fn an_inquiry_that_the_model_lacks_is_asked_once() {
    let mut rig = rig(Script::new().expect("^0?DS\r").status(PRINTING));
    for _ in 0..2 {
        rig.query("free flash").await.unwrap_err();
        assert_eq!(rig.status().vendor("FreeFlash"), Err(Bad::Unsupported));
    }
}

#[tokio::test(start_paused = true)]
async fn answers_of_several_frames_are_joined_however_long_they_take() {
    let slowly = markbridge_core::testing::TIMEOUT * 3 / 4;
    let script = printing()
        .expect("^0$RDFFSDISK\\Jobs\\*.job\r")
        .reply_after(slowly, "^0$DI0\t02\tCOUNTER.JOB\tDATE.JOB\r")
        .reply_after(slowly, "^0$DI1\t01\tLJ24 Test.job\r");
    let outcome = rig(script).run(call("ListJobs", &[])).await;
    assert_eq!(outcome.outputs, ["COUNTER\nDATE\nLJ24 Test".into()]);

    let with_a_gap = printing().exchange("^0?EL\r", "^0=EL1\t3\t1\ta\r^0=EL3\t3\t1\tc\r");
    let outcome = rig(with_a_gap).run(call("ReadErrors", &[])).await;
    assert!(
        outcome.message.contains("a block was lost"),
        "{}",
        outcome.message
    );
}

#[tokio::test(start_paused = true)]
async fn a_damaged_block_goes_again_in_either_direction() {
    let (header, block) = ("^0$FHFFSDISK\\Jobs\\MyJob1.job\t1\r", "^0$FT1\t1\tPPAC\r");
    let script = printing()
        .expect(header)
        .exchange(block, "^0$FA1\t0\r")
        .exchange(block, "^0$FA1\t1\r")
        .exchange("^0$RFFFSDISK\\Jobs\\MyJob1.job\r", header)
        .reply("^0$FT1\t1\tPPAD\r")
        .exchange("^0$FA1\t0\r", block)
        .expect("^0$FA1\t1\r");
    let file = [r"FFSDISK\Jobs\MyJob1.job".into(), "FF 02".into()];
    assert_done(rig(script).run(call("WriteFile", &file)).await);
}

#[tokio::test(start_paused = true)]
async fn unfit_arguments_are_refused_unsent() {
    let cases: [(_, &[&str], _); _] = [
        ("DeleteFile", &[r"FFSDISK\Jobs\*"], "cannot be part"),
        ("DeleteFile", &[r"FFSDISK\Jobs\..\boot.ini"], "is no file"),
        ("ReadFile", &[r"Windows\a.dll"], "is no file"),
        ("ListFiles", &["a\r^0!GO"], "control"),
        ("WriteFile", &[r"FFSDISK\Jobs\A.job", "ABC"], "hexadecimal"),
        ("SendScript", &[""], "BEGINLJSCRIPT"),
        ("SendScript", &["BEGINLJSCRIPT\nOBJ"], "ENDLJSCRIPT"),
        (
            "SendScript",
            &["BEGINLJSCRIPT\nOBJ ^0!GO\nENDLJSCRIPT"],
            "escapes",
        ),
    ];
    for (name, texts, cause) in cases {
        let arguments = Vec::from_iter(texts.iter().map(|&text| text.into()));
        let outcome = rig(Script::new()).run(call(name, &arguments)).await;
        assert_ends(&outcome, ResultCode::InvalidArgument, cause);
    }
}
