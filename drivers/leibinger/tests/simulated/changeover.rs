//! Changeovers to stored jobs and to jobs that the gateway uploads.

use markbridge_core::testing::{changeover, problems};
use tempfile::NamedTempFile;

use super::*;

/// Settings with a stored job, one that is missing, and one with a file.
fn jobs() -> (String, NamedTempFile) {
    let file = NamedTempFile::new().expect("a temporary file");
    std::fs::write(&file, "BEGINLJSCRIPT\r\nENDLJSCRIPT\r\n").expect("a temporary file");
    let path = file.path().display();
    let jobs = format!(
        "job = [{{ number = 2, name = 'PEAS' }}, {{ number = 3, name = 'GONE' }},
                {{ number = 4, name = 'RICE', file = '{path}' }}]"
    );
    (jobs, file)
}

#[tokio::test(start_paused = true)]
async fn a_changeover_sets_job_text_and_count_and_resumes() {
    let (jobs, _file) = jobs();
    for mut line in Line::each_printing(&jobs).await {
        for (job, name, text) in [(2, "PEAS", "LOT 7"), (4, "RICE", "LOT 8"), (4, "RICE", "")] {
            let start = tokio::time::Instant::now();
            line.run(changeover(job, text)).await;
            assert!(
                start.elapsed() > Duration::from_secs(3),
                "?ET was not asked"
            );
            let status = line.rig.status();
            assert_eq!(
                (status.job_number(), status.text(1)),
                (Ok(Some(job)), Ok(text))
            );
            assert_eq!(status.product_count, Ok(0));
            assert_eq!(line.print(), [name, text]);
        }
    }
}

#[tokio::test(start_paused = true)]
async fn a_failed_changeover_leaves_printing_stopped() {
    let (jobs, _file) = jobs();
    for mut line in Line::each_printing(&jobs).await {
        let outcome = line.rig.run(changeover(3, "LOT 7")).await;
        assert_eq!(
            (outcome.result, outcome.failed_step),
            (ResultCode::NotVerified, 3)
        );
        assert_eq!(line.rig.poll().await.state, State::Idle);
    }
}

#[tokio::test(start_paused = true)]
async fn a_text_that_another_host_overwrote_fails_the_changeover() {
    let (jobs, _file) = jobs();
    let mut line = Line::each(&jobs).next().unwrap();
    let (simulation, mut other) = (&line.simulation, line.simulation.connect());
    let overwrite = async {
        while !simulation.actions().contains(&Action::SetText) {
            tokio::time::sleep(Duration::from_millis(5)).await;
        }
        tokio::io::AsyncWriteExt::write_all(&mut other, b"^0=ETLOT 6\r")
            .await
            .unwrap();
    };
    let (outcome, ()) = tokio::join!(line.rig.run(changeover(2, "LOT 7")), overwrite);
    assert_eq!(
        (outcome.result, outcome.failed_step),
        (ResultCode::NotVerified, 6)
    );
    assert_eq!(line.rig.poll().await.state, State::Idle);
}

#[tokio::test(start_paused = true)]
async fn a_job_file_is_written_only_when_the_printers_copy_differs() {
    let (jobs, _file) = jobs();
    let mut line = Line::each(&jobs).next().unwrap();
    line.run(Command::SelectJob(4)).await;
    line.rig = Rig::new(&PROTOCOL, &jobs, line.simulation.connect());
    assert_eq!(line.rig.poll().await.job_number(), Ok(Some(4)));
    line.run(Command::SelectJob(4)).await;
    assert_eq!(line.count(Action::Other), 1);

    let arguments = vec![r"FFSDISK\Jobs\RICE.job".into(), "00".into()];
    line.run(Command::CallVendor {
        name: "WriteFile",
        arguments,
    })
    .await;
    line.run(Command::SelectJob(4)).await;
    assert_eq!(line.count(Action::Other), 3);
}

#[test]
fn lines_are_refused_with_the_reason() {
    let found = problems(&PROTOCOL, "job = [{ number = 1, lines = ['LOT {text1}'] }]");
    assert!(
        found[0].contains("script language is not in its interface manual"),
        "{found:?}"
    );
}
