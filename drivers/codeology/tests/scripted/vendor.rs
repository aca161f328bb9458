//! The `Vendor` folder against the bytes of the manual's command lists.

use std::time::Duration;

use markbridge_core::{Bad, ResultCode, State};

use super::*;

const PURGE: &[u8] = b"\x02\x09I\xFF\xFF\0\0\0\0\r";
const END_PURGE: &[u8] = b"\x02\x03i\r";

fn purge() -> Command {
    call("Purge", &[3.into(), 5.into()])
}

#[tokio::test(start_paused = true)]
async fn a_setting_is_read_changed_in_its_own_bits_and_read_back() {
    let shifts = "06:00 A\n14:30 B\n22:00 C\n23:59 D";
    let cases: [(_, Value, &[u8], &[u8]); 7] = [
        ("RepeatInterval", 42.into(), b"000", b"\x02\x06D042\r"),
        ("KeyboardTimer", 35.into(), b"\x3C", b"\x02\x04K\x23\r"),
        ("Language", 1.into(), b"\0", b"\x02\x04L\x01\r"),
        ("RepeatPrint", true.into(), b"\xE5", b"\x02\x04O\x0D\r"),
        ("Reverse", false.into(), b"\xFF", b"\x02\x04R\x1C\r"),
        ("Aspect", 2.into(), b"\x0A", b"\x02\x04R\x12\r"),
        (
            "Shifts",
            shifts.into(),
            &[0xFF; 12],
            b"\x02\x0FB\x06\x00A\x14\x30B\x22\x00C\x23\x59D\r",
        ),
    ];
    for (name, value, before, order) in cases {
        let ask = [2, 3, order[2].to_ascii_lowercase(), 13];
        let script = start()
            .exchange(ask, [ACK, before, b"\r"].concat())
            .exchange(order, ACK)
            .barrier()
            .exchange(ask, [ACK, &order[3..]].concat());
        let mut rig = rig(script);
        assert!(rig.run(set(name, value.clone())).await.is_done(), "{name}");
        assert_eq!(rig.status().vendor(name), Ok(value));
    }
}

#[tokio::test(start_paused = true)]
async fn a_setting_that_is_always_refused_is_not_asked_again() {
    let refuse = |script: Script, _| script.exchange(b"\x02\x03l\r", NAK).barrier();
    let mut rig = rig((0..3).fold(start(), refuse).counts(0, 0));
    for _ in 0..2 {
        rig.query("language").await.unwrap_err();
        assert_eq!(rig.status().vendor("Language"), Err(Bad::Unsupported));
    }
}

#[tokio::test(start_paused = true)]
async fn a_late_repeat_interval_never_passes_for_the_selection() {
    let script = start()
        .expect(b"\x02\x03d\r")
        .expect(ASK_COUNTS)
        .exchange(
            ASK_COUNTS,
            b"\x06042\r\x0600000001,00000001\r\x0600000001,00000001\r",
        )
        .selected(1)
        .selected(1);
    let mut rig = Rig::new(&PROTOCOL, "attempts = 2", script);
    rig.query("repeat interval").await.unwrap_err();
    rig.query("status").await.unwrap();
    assert_eq!(rig.status().job_number(), Ok(Some(1)));
}

#[tokio::test(start_paused = true)]
async fn orders_without_a_read_back_are_sent_once() {
    let logo = || call("WriteLogo", &[9.into(), "0D ff".into(), "0102".into()]);
    let order = b"\x02\x09P\x09\x02\x0D\xFF\x01\x02\r";
    assert!(run(start().exchange(order, ACK), logo()).await.is_done());
    let outcome = run(start().exchange(order, NAK), logo()).await;
    assert_eq!(outcome.result, ResultCode::Rejected);
    let outcome = run(
        start().expect(b"\x02\x09W322244\r"),
        call("WipeMemory", &[]),
    )
    .await;
    assert_eq!(outcome.result, ResultCode::OutcomeUnknown);
}

#[tokio::test(start_paused = true)]
async fn global_parameters_are_checked_on_the_selected_message() {
    for (held, result) in [
        (AWKWARD, ResultCode::Done),
        ([0; 4], ResultCode::NotVerified),
    ] {
        let script = start()
            .exchange(b"\x02\x07G\r\n\x06\x15\r", ACK)
            .barrier()
            .surely_holds(&dump(held, 40, &[]));
        let command = call("SetAllParameters", &AWKWARD.map(Value::from));
        assert_eq!(run(script, command).await.result, result);
    }
}

#[tokio::test(start_paused = true)]
async fn unfit_arguments_send_nothing() {
    let message = |text: &str| {
        call(
            "WriteMessage",
            &[vec![1.into(); 5], vec![text.into()]].concat(),
        )
    };
    for command in [
        set("KeyboardTimer", 34),
        set("Shifts", "06:00 A"),
        set("Shifts", "24:00 A\n".repeat(4)),
        set("Shifts", "06:00 \x02\n".repeat(4)),
        set("Clock", "1999-01-01 00:00"),
        set("Clock", "2026-02-30 00:00"),
        call("Purge", &[1.into(), 61.into()]),
        call("WriteLogo", &[0.into(), "0".into(), "0".into()]),
        call("WriteLogo", &[0.into(), "00".into(), "0000".into()]),
        message("1\n2\n3\n4\n5\n6\n7"),
        message("A\0B"),
    ] {
        let outcome = run(Script::new(), command.clone()).await;
        assert_eq!(outcome.result, ResultCode::InvalidArgument, "{command:?}");
    }
}

#[tokio::test(start_paused = true)]
async fn nothing_is_sent_and_nothing_says_ready_until_a_purge_ends() {
    for is_cut_short in [false, true] {
        let mut rig = rig(start()
            .exchange(PURGE, ACK)
            .exchange(END_PURGE, ACK)
            .barrier()
            .selected(1));
        assert!(rig.run(purge()).await.is_done());
        for _ in 0..5 {
            assert_eq!(rig.status().state, State::Idle);
            assert_eq!(rig.poll().await.print_enabled, Ok(false));
            assert_eq!(rig.status().vendor("Purging"), Ok(true.into()));
            for command in [
                purge(),
                text(1, "A"),
                Command::SelectJob(2),
                set("Speed", 20),
            ] {
                assert_eq!(rig.run(command).await.result, ResultCode::Busy);
            }
            tokio::time::sleep(Duration::from_secs(1)).await;
        }
        match is_cut_short {
            true => assert!(rig.run(call("EndPurge", &[])).await.is_done()),
            false => rig.query("status").await.unwrap(),
        }
        assert_eq!(rig.status().state, State::Ready);
        assert_eq!(rig.status().vendor("Purging"), Ok(false.into()));
    }
}

#[tokio::test(start_paused = true)]
async fn an_unanswered_purge_is_ended_at_once() {
    let script = start()
        .expect(PURGE)
        .exchange(END_PURGE, ACK)
        .barrier()
        .selected(1);
    assert_eq!(
        run(script, purge()).await.result,
        ResultCode::OutcomeUnknown
    );
}
