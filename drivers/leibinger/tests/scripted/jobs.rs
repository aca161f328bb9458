//! Selecting a job.

use std::time::Duration;

use tokio::time::Instant;

use super::*;

const PEAS_SINGLE: &str = "^0=JL\\FFSDISK\\JOBS\\PEAS.job\r";
const PEAS_DOUBLED: &str = "^0=JL\\\\FFSDISK\\\\JOBS\\\\PEAS.job\r";

#[tokio::test(start_paused = true)]
async fn a_job_is_loaded_with_the_backslashes_that_the_printer_uses() {
    let on_card = "^0=JL\\storage card\\LJ3\\Jobs\\Tins\\PEAS.job\r";
    for (name, old, order, new) in [
        (
            "PEAS",
            TESTPRINT,
            PEAS_SINGLE,
            "^0=JLFFSDISK\\Jobs\\PEAS.JOB\r",
        ),
        ("PEAS.job", TESTPRINT, PEAS_SINGLE, PEAS_SINGLE),
        (
            "PEAS",
            LOT_A,
            PEAS_DOUBLED,
            "^0=JLFFSDISK\\\\JOBS\\\\PEAS.job\t1\t2\r",
        ),
        (
            r"storage card\LJ3\Jobs\Tins\PEAS",
            TESTPRINT,
            on_card,
            on_card,
        ),
    ] {
        let script = printing().exchange(JL, old).order(order, PRINTING);
        let mut rig = rig(script
            .repeat(3, JL, old)
            .repeat(2, JL, new)
            .status(JOB_CHANGED));
        assert_done(rig.run(select(name)).await);
        assert_eq!(rig.status().job_name(), Ok("PEAS"));
    }
}

#[tokio::test(start_paused = true)]
async fn neither_an_echo_nor_a_namesake_in_another_folder_verifies_a_job() {
    let namesake = "^0=JL\\USB-Stick\\LJ3\\Jobs\\PEAS.job\r";
    let script = printing()
        .exchange(JL, namesake)
        .exchange(PEAS_SINGLE, PEAS_SINGLE)
        .status(PRINTING)
        .repeat(1 + REREADS, JL, namesake)
        .status(PRINTING);
    let outcome = rig(script).run(select("PEAS")).await;
    assert_ends(
        &outcome,
        ResultCode::NotVerified,
        r"still has USB-Stick\LJ3",
    );
}

#[tokio::test(start_paused = true)]
async fn a_name_that_is_misread_once_does_not_verify_a_job() {
    let script = printing()
        .exchange(JL, LOT_A)
        .order("^0=JL\\\\FFSDISK\\\\JOBS\\\\LOT-C.job\r", PRINTING)
        .exchange(JL, LOT_A.replace("LOT-A", "LOT-C"))
        .repeat(1 + REREADS, JL, LOT_A)
        .status(PRINTING);
    let outcome = rig(script).run(select("LOT-C")).await;
    assert_ends(&outcome, ResultCode::NotVerified, "still has");
}

#[tokio::test(start_paused = true)]
async fn a_copy_of_the_echo_does_not_verify_a_job() {
    let script = printing()
        .exchange(JL, TESTPRINT)
        .exchange(PEAS_SINGLE, PEAS_SINGLE)
        .status(PRINTING)
        .exchange(JL, format!("{PEAS_SINGLE}{TESTPRINT}"))
        .status(PRINTING)
        .repeat(1 + REREADS, JL, TESTPRINT)
        .status(PRINTING);
    let outcome = rig(script).run(select("PEAS")).await;
    assert_ends(&outcome, ResultCode::NotVerified, "still has");
}

#[tokio::test(start_paused = true)]
async fn a_late_echo_does_not_verify_a_job() {
    let stop = "^0!ST\r";
    let echoing = Script::new().exchange(stop, stop).repeat(2, RS, IDLE);
    // A copy of the status before seems to answer the order, so its echo follows the next inquiry.
    let script = echoing
        .status(IDLE)
        .exchange(JL, TESTPRINT)
        .order(PEAS_SINGLE, IDLE)
        .exchange(JL, format!("{PEAS_SINGLE}{IDLE}{TESTPRINT}"))
        .status(IDLE)
        .repeat(1 + REREADS, JL, TESTPRINT)
        .status(IDLE);
    let mut rig = rig(script);
    assert_done(rig.run(Command::StopPrinting).await);
    let outcome = rig.run(select("PEAS")).await;
    assert_ends(&outcome, ResultCode::NotVerified, "still has");
}

#[tokio::test(start_paused = true)]
async fn reloading_the_same_job_waits_out_the_reaction_time() {
    let script = printing()
        .exchange(JL, PEAS_SINGLE)
        .order(PEAS_SINGLE, PRINTING);
    let mut rig = rig(script.repeat(2, JL, PEAS_SINGLE).status(JOB_CHANGED));
    let start = Instant::now();
    assert_done(rig.run(select("PEAS")).await);
    assert!(start.elapsed() >= Duration::from_millis(150));
}

#[tokio::test(start_paused = true)]
async fn a_name_that_is_no_job_file_is_refused_unsent() {
    for (name, cause) in [
        ("", "names no job"),
        (".job", "names no job"),
        ("..", "names no job"),
        ("PEAS ", "names no job"),
        (r"..\PEAS", "names no job"),
        (r"FFSDISK\JOBS\..\Fonts\A", "names no job"),
        (r"\\host\share\A", "names no job"),
        (r"FFSDISK\Fonts\A", "not in a job folder"),
        ("../PEAS", "'/'"),
        ("PEAS*", "'*'"),
        ("A^0!GO", "'^'"),
        ("A\tB", "control"),
        ("A\r", "control"),
        (&"A".repeat(201), "201 characters"),
    ] {
        let outcome = rig(Script::new()).run(select(name)).await;
        assert_ends(&outcome, ResultCode::InvalidArgument, cause);
    }
}

#[tokio::test(start_paused = true)]
async fn a_bare_number_points_to_the_configuration() {
    let outcome = rig(Script::new()).run(Command::SelectJob(7)).await;
    assert_ends(&outcome, ResultCode::InvalidArgument, "[[printer.job]]");
}
