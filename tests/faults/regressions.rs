//! The faults that have broken a promise, aimed exactly, on the drivers alone and in paused time.

use markbridge_core::CommandKind::{self, Changeover, SetText, SetVendor};
use markbridge_core::testing::{Rig, Script, TIMEOUT};
use markbridge_core::{Command, ResultCode};
use tokio::time::sleep;

use crate::bench::Bench;
use crate::cable::Cable;
use crate::fault::{Aim, Dice, Fault};
use crate::line::{Entry, Line};
use crate::plant::{Duty, Kind};
use crate::support::{CODEOLOGY, DOMINO, EVOLUTION, IMAJE, LEIBINGER, Model};

const ACK: &[u8] = b"\x06";
const NAK: &[u8] = b"\x15";

impl Bench {
    /// Runs `history` on a sound line, lets the printer settle, and polls it.
    async fn after(kind: Kind, history: &[Command]) -> Self {
        let mut bench = Self::new(kind).await;
        for command in history {
            assert_eq!(bench.run(command, None).await, ResultCode::Done);
        }
        sleep(5 * TIMEOUT).await;
        bench.rig.poll().await;
        bench
    }

    /// Runs `command` before a judge who takes no excuse.
    async fn run(&mut self, command: &Command, aim: Option<Aim>) -> ResultCode {
        self.load(Dice::Loaded(aim)).await;
        let hearing = self.hear(command).await;
        let has_struck = |aim: Aim| hearing.trace.contains(&Entry::Fault(aim.fault));
        assert!(aim.is_none_or(has_struck), "{aim:?} missed: {hearing:?}");
        assert!(hearing.verdict.is_none(), "{hearing:?}");
        hearing.result
    }
}

fn kind(model: Model, duty: Duty) -> Kind {
    Kind {
        model,
        duty,
        keys: "",
        stations: 1,
    }
}

fn aim(fault: Fault, target: &'static [u8]) -> Option<Aim> {
    Some(Aim {
        fault,
        target,
        bit: 0,
    })
}

/// Runs `command` after `history`, once for each low bit of `target` in the first answer with it.
async fn flip(kind: Kind, history: &[Command], command: Command, target: &'static [u8]) {
    for bit in (0..8 * target.len()).filter(|bit| bit % 8 < 4) {
        let fault = Fault::Flipped;
        let mut bench = Bench::after(kind, history).await;
        bench.run(&command, Some(Aim { fault, target, bit })).await;
    }
}

/// Two commands for job 2, whose lots differ in one bit.
fn lots(kind: Kind, second: CommandKind) -> ([Command; 1], Command) {
    ([kind.command(Changeover, 1, 2)], kind.command(second, 1, 3))
}

#[tokio::test(start_paused = true)]
async fn a_corrupted_setting_is_not_written_back() {
    let [station, coder] = [EVOLUTION, CODEOLOGY].map(|model| kind(model, Duty::Stored));
    let domino = kind(DOMINO, Duty::Stored);
    flip(domino, &[], domino.command(SetVendor, 0, 1), b"G100").await;
    flip(station, &[], Command::StopPrinting, b"803").await;
    flip(station, &[], Command::ResetCounter, b"2359").await;
    flip(coder, &[], coder.command(SetText, 0, 1), &[150, 55]).await;
    flip(coder, &[], coder.command(Changeover, 1, 1), &[150, 55]).await;
}

#[tokio::test(start_paused = true)]
async fn an_old_lot_that_is_misread_as_the_new_one_is_still_replaced() {
    for (kind, second) in [
        (kind(EVOLUTION, Duty::Downloads), SetText),
        (kind(CODEOLOGY, Duty::Stored), Changeover),
    ] {
        let (history, command) = lots(kind, second);
        flip(kind, &history, command, b"0002").await;
    }
}

#[tokio::test(start_paused = true)]
async fn a_misread_job_number_does_not_send_a_text_elsewhere() {
    for (kind, target) in [
        (kind(DOMINO, Duty::Downloads), b"020"),
        (kind(CODEOLOGY, Duty::Downloads), b"020"),
        (kind(CODEOLOGY, Duty::Stored), b"002"),
    ] {
        let (history, command) = lots(kind, SetText);
        flip(kind, &history, command, target).await;
    }
}

#[tokio::test(start_paused = true)]
async fn a_misread_status_does_not_make_a_changeover_start_a_stopped_printer() {
    let station = kind(EVOLUTION, Duty::Downloads);
    let changeover = station.command(Changeover, 1, 1);
    flip(station, &[Command::StopPrinting], changeover, b"802").await;
}

#[tokio::test(start_paused = true)]
async fn a_misread_status_does_not_pass_for_a_command_that_is_done() {
    let (jet3, off) = (kind(LEIBINGER, Duty::Stored), [Command::StopJet]);
    flip(jet3, &off, Command::StartPrinting, b"4\t4").await;
    flip(jet3, &off, Command::StartJet, b"4\t4").await;
    flip(jet3, &[], Command::StopJet, b"2\t6").await;
}

#[tokio::test(start_paused = true)]
async fn a_copy_of_an_ack_or_a_nak_does_not_decide_the_next_order() {
    let station = kind(EVOLUTION.variant("bare-ack"), Duty::Stored);
    let (start, trigger) = (Command::StartPrinting, Command::TriggerPrint);
    for (first, verdict, second) in [
        (&start, ACK, &trigger),
        (&trigger, NAK, &Command::ResetCounter),
    ] {
        let mut bench = Bench::after(station, &[]).await;
        bench.run(first, aim(Fault::StaleVerdict, verdict)).await;
        assert_eq!(bench.run(second, None).await, ResultCode::OutcomeUnknown);
    }
}

#[tokio::test(start_paused = true)]
async fn a_copy_of_a_nak_is_no_refusal_while_the_true_verdict_may_come() {
    const IDENTITY: &[u8] = b"\x1BA?\x04";
    let script = Script::new()
        .exchange(IDENTITY, b"\x1BA01560670600\x04")
        .exchange(b"\x1BQ1N\x04", b"\x15007")
        .expect(IDENTITY);
    let outcome = Rig::new(DOMINO.protocol, "", script)
        .run(Command::StopPrinting)
        .await;
    assert_eq!(outcome.result, ResultCode::OutcomeUnknown);
}

#[tokio::test(start_paused = true)]
async fn a_copy_of_an_older_total_is_no_baseline_for_the_count() {
    let mut bench = Bench::after(kind(IMAJE, Duty::Stored), &[]).await;
    let total = aim(Fault::Repeated, b"\x56\x00\x04");
    bench.run(&Command::ResetCounter, total).await;
    bench.run(&Command::ResetCounter, None).await;
    bench.rig.poll().await;
    // One product passes after each command.
    assert_eq!(bench.rig.status().product_count, Ok(1));
}

#[tokio::test(start_paused = true)]
async fn a_corrupted_serial_number_is_not_carried_into_a_download() {
    const JOB: &str = "job = [{ number = 1, slot = 20, lines = ['{counter}'] }]";
    let line = Line::new(kind(DOMINO, Duty::Stored), Dice::Loaded(None), TIMEOUT);
    let (cable, pipe) = Cable::pipe(line);
    let mut rig = Rig::new(DOMINO.protocol, JOB, pipe);
    rig.poll().await;
    assert!(rig.run(Command::SelectJob(1)).await.is_done());
    let print_two_and_aim = |line: &mut Line| {
        (0..2).for_each(|_| line.product());
        // This turns the 3 into a 2.
        let (fault, target, bit) = (Fault::Flipped, b"U0201000003", 8 * 10);
        line.dice = Dice::Loaded(Some(Aim { fault, target, bit }));
    };
    cable.visit(print_two_and_aim).await;
    for command in [
        Command::StopPrinting,
        Command::SelectJob(1),
        Command::StartPrinting,
    ] {
        assert!(rig.run(command).await.is_done());
    }
    let trace = cable.visit(|line| line.conclude(1)).await;
    assert!(trace.contains(&Entry::Fault(Fault::Flipped)), "{trace:?}");
    assert!(
        trace.contains(&Entry::Printed(vec!["000003".into()])),
        "{trace:?}"
    );
}
