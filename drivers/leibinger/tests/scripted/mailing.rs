//! The record feed against the mailing dialogue of the manual's annex B.
//!
//! The gateway does not know which record is the last, so its stop-at number is one never reached.

use markbridge_core::{FeedState, Settlement};

use super::*;

const SM: &str = "^0?SM\r";

trait Mailing {
    /// Expects the inquiry twice. The first answer is stale, as the manual warns.
    fn mail(self, fields: &str) -> Self;
    /// A new last number is asked for until it has come twice.
    fn confirmed(self, fields: &str) -> Self;
    /// At the end of a run, the buffer is emptied twice.
    fn flushed(self) -> Self;
}

impl Mailing for Script {
    fn mail(self, fields: &str) -> Self {
        let stale = self.exchange(SM, "^0=SM256\t0\t0\t0\t1\r");
        stale.exchange(SM, format!("^0=SM256\t{fields}\r"))
    }

    fn confirmed(self, fields: &str) -> Self {
        self.mail(fields)
            .exchange(SM, format!("^0=SM256\t{fields}\r"))
    }

    fn flushed(self) -> Self {
        self.order("^0!FF\r", IDLE).order("^0!FF\r", IDLE)
    }
}

fn beginning(last: u32) -> Script {
    let script = Script::new().order("^0!FF\r^0=CM2147483647\r", IDLE);
    script
        .confirmed(&format!("0\t{last}\t2147483647\t1"))
        .exchange(CC, "^0=CC0\t0\t0\r")
}

#[tokio::test(start_paused = true)]
async fn records_go_out_and_are_counted_as_in_annex_b() {
    let script = beginning(0)
        .order(
            b"^0=MR22118\tMaier\r^0=MR22119\tMail\xE4nder\r^0=MR22120\tMalasse\r",
            IDLE,
        )
        .mail("255\t0\t2147483647\t1")
        .confirmed("253\t22119\t2147483647\t1")
        .confirmed("198\t22175\t2147483647\t0")
        .mail("0\t22175\t0\t1");
    let mut rig = rig_with("code_page = 'windows-1252'", script);
    let (driver, mut turn) = rig.coder.turn(&mut rig.wire);
    let feed = driver.record_feed().unwrap();
    feed.begin(22118, &mut turn).await.unwrap();
    let records = ["Maier", "Mailänder", "Malasse"].map(String::from);
    feed.send(22118, &records, &mut turn).await.unwrap();
    for (printed, room) in [(0, 0), (2, 2), (57, 58)] {
        let state = feed.progress(22118..22374, &mut turn).await.unwrap();
        assert_eq!(state, FeedState::Running { printed, room });
    }
    let after_a_stop = feed.progress(22175..22177, &mut turn).await.unwrap();
    assert_eq!(after_a_stop, FeedState::Broken);
}

#[tokio::test(start_paused = true)]
async fn a_run_goes_on_from_the_printers_number_and_doubts_what_it_cannot_prove() {
    for (mail, total, printed, unprinted) in [
        ("0\t504\t0\t1", 4, 4, 6),
        ("0\t504\t0\t0", 4, 3, 5),
        ("0\t504\t0\t1", 2, 0, 6),
        ("0\t500\t0\t1", 0, 0, 10),
        ("0\t0\t0\t1", 0, 0, 0),
        ("0\t777\t0\t1", 4, 0, 0),
    ] {
        let script = beginning(500).order("^0=MR501\ta\t \r", IDLE).flushed();
        let mut rig = rig(script
            .confirmed(mail)
            .exchange(CC, format!("^0=CC0\t0\t{total}\r")));
        let (driver, mut turn) = rig.coder.turn(&mut rig.wire);
        let feed = driver.record_feed().unwrap();
        feed.begin(1, &mut turn).await.unwrap();
        feed.send(1, &["a\t".into()], &mut turn).await.unwrap();
        driver.reset();
        let settled = driver.record_feed().unwrap().settle(1..11, &mut turn).await;
        assert_eq!(
            settled.unwrap(),
            Settlement { printed, unprinted },
            "{mail:?}"
        );
    }
}

#[tokio::test(start_paused = true)]
async fn a_corrupted_last_number_does_not_send_a_printed_record_again() {
    let true_status = "^0=SM256\t0\t503\t0\t1\r";
    let script = beginning(500).flushed().mail("0\t502\t0\t1");
    let mut rig = rig(script
        .repeat(2, SM, true_status)
        .exchange(CC, "^0=CC0\t0\t3\r"));
    let (driver, mut turn) = rig.coder.turn(&mut rig.wire);
    let feed = driver.record_feed().unwrap();
    feed.begin(1, &mut turn).await.unwrap();
    let settled = feed.settle(1..11, &mut turn).await.unwrap();
    assert_eq!((settled.printed, settled.unprinted), (3, 7));
}

#[tokio::test(start_paused = true)]
async fn a_corrupted_last_number_does_not_count_a_record_as_printed() {
    let script = beginning(500).mail("7\t503\t2147483647\t1");
    let mut rig = rig(script.exchange(SM, "^0=SM256\t7\t502\t2147483647\t1\r"));
    let (driver, mut turn) = rig.coder.turn(&mut rig.wire);
    let feed = driver.record_feed().unwrap();
    feed.begin(1, &mut turn).await.unwrap();
    let state = feed.progress(1..11, &mut turn).await.unwrap();
    assert!(matches!(state, FeedState::Running { printed: 2, .. }));
}

#[tokio::test(start_paused = true)]
async fn a_record_that_would_not_print_as_given_is_refused() {
    let check = rig(Script::new()).coder.driver().record_check().unwrap();
    check("{r2}\tlast").unwrap();
    check(&"A".repeat(2037)).unwrap();
    for (record, cause) in [
        ("a\t{r21}", "curly brackets"),
        ("{h} ", "curly brackets"),
        ("a\tb\r^0!GO", "field 2: character 2"),
        ("(8 3 FF81FF)", "graphic"),
        ("a^b", "escapes"),
        (&"A".repeat(2038), "2038 bytes"),
        (&"\t".repeat(255), "256 fields"),
    ] {
        let error = check(record).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}
