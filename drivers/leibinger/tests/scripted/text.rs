//! External text.

use std::time::Duration;

use markbridge_core::Bad;

use super::*;

/// Goes on with the exchanges of a text that is sent as `order`.
fn taking(script: Script, order: impl AsRef<[u8]>) -> Script {
    script
        .status(PRINTING)
        .order(order, PRINTING)
        .status(JOB_CHANGED)
}

#[tokio::test(start_paused = true)]
async fn text_goes_out_exactly_and_shows_when_done() {
    let unicode = b"^0=ET00480065006C006C006F00200057006F0072006C0064\r";
    let cases: [(_, _, &[u8]); _] = [
        ("", "Hallo", b"^0=ETHallo\r"),
        ("", "", b"^0=ET \r"),
        ("unicode_font = true", "", b"^0=ET0020\r"),
        ("", "(01)40123 (500 g)", b"^0=ET(01)40123 (500 g)\r"),
        ("escapes = true", r"A^0!GO\", b"^0=ETA\\^0!GO\\\\\r"),
        (
            "code_page = 'iso-8859-11'",
            "สีเท",
            b"^0=ET\xCA\xD5\xE0\xB7\r",
        ),
        ("unicode_font = true", "Hello World", unicode),
        ("unicode_font = true", "^Ω", b"^0=ET005E03A9\r"),
    ];
    for (settings, text, order) in cases {
        let mut rig = rig_with(settings, taking(Script::new(), order));
        assert_done(rig.run(set_text(text)).await);
        assert_eq!(rig.status().text(1), Ok(text));
    }
}

#[tokio::test(start_paused = true)]
async fn standby_after_a_text_is_no_refusal() {
    let mut rig = rig(printing().order("^0=ETA\r", PRINTING).status(STANDBY));
    let outcome = rig.run(set_text("A")).await;
    assert_ends(&outcome, ResultCode::NotVerified, "standby");
    assert!(rig.status().text(1).is_err());
}

#[tokio::test(start_paused = true)]
async fn text_that_would_not_print_as_given_is_refused_unsent() {
    for (settings, text, cause) in [
        ("", "A\tB", "control"),
        ("", "A\r^0!GO", "control"),
        ("", "A\0", "control"),
        ("", "é", "ASCII"),
        ("", "A^B", "escapes"),
        ("", r"A\B", "escapes"),
        ("", "(8 3 FF81FF)", "graphic"),
        ("", "Hallo(( 8  3 FF81FF)", "character 7"),
        ("", &"A".repeat(2049), "2049 characters"),
        ("escapes = true", &"^".repeat(1025), "2050 characters"),
        ("unicode_font = true", "A\n", "control"),
        ("unicode_font = true", "🥫", "16 bits"),
        ("unicode_font = true", &"A".repeat(513), "513 characters"),
    ] {
        let outcome = rig_with(settings, Script::new()).run(set_text(text)).await;
        assert_ends(&outcome, ResultCode::InvalidArgument, cause);
    }
}

#[tokio::test(start_paused = true)]
async fn escapes_are_used_only_while_this_printer_is_known_to_have_them() {
    for (settings, job, allowed) in [
        ("", LOT_A, true),
        ("", TESTPRINT, false),
        ("escapes = false", LOT_A, false),
    ] {
        let mut rig = rig_with(settings, Script::new().exchange(JL, job));
        rig.query("job").await.unwrap();
        assert_eq!(rig.coder.check(&set_text("^")).is_ok(), allowed);
        rig.coder.reset();
        assert!(rig.coder.check(&set_text("^")).is_err());
    }
}

#[tokio::test(start_paused = true)]
async fn verify_text_waits_for_the_slow_read_back() {
    for (held, result, shown) in [
        ("^0=ETA\\^B\r", ResultCode::Done, Ok("A^B")),
        ("^0=ETA\\^B    \r", ResultCode::Done, Ok("A^B")),
        ("^0=ETA\\^BC\r", ResultCode::NotVerified, Err(Bad::Waiting)),
        ("^0=ETA\r", ResultCode::NotVerified, Err(Bad::Waiting)),
    ] {
        let script = taking(Script::new(), "^0=ETA\\^B\r").expect("^0?ET\r");
        let script = script.reply_after(Duration::from_millis(3050), held);
        let mut rig = rig_with("verify_text = true\nescapes = true", script);
        assert_eq!(rig.run(set_text("A^B")).await.result, result);
        assert_eq!(rig.status().text(1), shown);
    }
}

#[tokio::test(start_paused = true)]
async fn the_text_is_unknown_once_the_job_may_have_changed() {
    for (answer, shown) in [
        (PRINTING, Ok("A")),
        (JOB_CHANGED, Err(Bad::Waiting)),
        (STANDBY, Err(Bad::Waiting)),
        ("^0=RS2\t6\r", Err(Bad::Waiting)),
    ] {
        let mut rig = rig(taking(Script::new(), "^0=ETA\r").status(answer));
        assert_done(rig.run(set_text("A")).await);
        let _garbled_or_not = rig.query("status").await;
        assert_eq!(rig.status().text(1), shown, "{answer:?}");
    }
}

#[tokio::test(start_paused = true)]
async fn a_job_change_counts_even_in_a_status_that_was_not_asked_for() {
    let answer = format!("{JOB_CHANGED}^0=CC1\t0\t1\r");
    let mut rig = rig(taking(Script::new(), "^0=ETA\r").exchange(CC, answer));
    assert_done(rig.run(set_text("A")).await);
    rig.query("counters").await.unwrap();
    assert_eq!(rig.status().text(1), Err(Bad::Waiting));
}
