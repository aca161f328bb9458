//! Text, and the objects that decide how it prints.

use markbridge_core::ResultCode;

use super::*;

/// Line 1's objects for `EXP 12`, in font 1: four plain characters and a month.
const DATED: &str = "P000200040001000000000402040100000000";
/// Line 1 as five plain characters in font 1.
const PLAIN: &str = "P00010005000100000000";

fn objects(script: Script, objects: &str) -> Script {
    script.exchange(frame("P\x010000"), frame(objects))
}

fn holding(text: &str, old: &str) -> Script {
    let script = Script::new().answers("#", EV_2);
    objects(objects(script.answers("$", &format!("{text}\r")), old), old)
}

fn replaces(script: Script, new: &str) -> Script {
    objects(script.acks(&format!("{new}\r")), new)
}

#[tokio::test(start_paused = true)]
async fn new_text_gets_one_plain_object_in_the_lines_font() {
    for (given, sent, object) in [
        ("LOT 7", "$LOT 7\r", PLAIN),
        ("ÑËÓ¢█", "$;?@\"%\r", PLAIN),
        ("", "$\r", "P00010000000100000000"),
    ] {
        let script = replaces(holding("EXP 12", DATED).answers("R", "00"), object);
        let mut rig = rig(script.acks(sent).answers("$", &sent[1..]));
        assert!(rig.run(text(1, given)).await.is_done());
        assert_eq!(rig.status().text(1), Ok(given));
    }
}

#[tokio::test(start_paused = true)]
async fn text_that_is_there_already_is_not_downloaded_again() {
    let mut rig = rig(holding("LOT 7", PLAIN));
    assert!(rig.run(text(1, "LOT 7")).await.is_done());
}

#[tokio::test(start_paused = true)]
async fn a_full_buffer_leaves_the_objects_alone() {
    let mut rig = rig(holding("EXP 12", DATED).answers("R", "01"));
    let outcome = rig.run(text(1, "LOT 7")).await;
    assert_eq!(
        (outcome.result, outcome.vendor_code),
        (ResultCode::Rejected, 6)
    );
}

#[tokio::test(start_paused = true)]
async fn refused_text_gets_its_old_objects_back() {
    let refused =
        || replaces(holding("EXP 12", DATED).answers("R", "00"), PLAIN).rejects("$LOT 7\r", 6, 1);
    for (script, result) in [
        (replaces(refused(), DATED), ResultCode::Rejected),
        (
            refused().rejects(&format!("{DATED}\r"), 1, 1),
            ResultCode::NotVerified,
        ),
    ] {
        assert_eq!(rig(script).run(text(1, "LOT 7")).await.result, result);
    }
}

#[tokio::test(start_paused = true)]
async fn text_that_reads_back_differently_is_not_verified() {
    let script = holding("LOT 6", PLAIN).answers("R", "00").acks("$LOT 7\r");
    let mut rig = rig(script.answers("$", "LOT\r"));
    assert_eq!(
        rig.run(text(1, "LOT 7")).await.result,
        ResultCode::NotVerified
    );
    assert_eq!(rig.status().text(1), Ok("LOT"));
}

#[tokio::test(start_paused = true)]
async fn unprintable_text_sends_nothing() {
    for (given, cause) in [
        ("Lot", "lower case"),
        ("50%", "would print as █"),
        ("A?", "would print as Ë"),
        ("{", "logo"),
        ("1,5", "not in this printer's font"),
        ("A\x04", "character 2"),
        ("\x01", "character 1"),
        (&"A".repeat(97), "takes 96"),
    ] {
        let outcome = rig(Script::new()).run(text(1, given)).await;
        assert_eq!(outcome.result, ResultCode::InvalidArgument);
        assert!(outcome.message.contains(cause), "{}", outcome.message);
    }
}

#[tokio::test(start_paused = true)]
async fn the_line_length_is_learnt_from_the_station() {
    for (configuration, limit) in [
        ("30", 24),
        ("31", 24),
        ("32", 48),
        ("34", 48),
        ("38", 48),
        (EV_2, 48),
        ("0?", 96),
    ] {
        let mut rig = rig(Script::new().status("01", configuration, "0", "00"));
        rig.query("status").await.unwrap();
        rig.coder.check(&text(1, &"A".repeat(limit))).unwrap();
        let outcome = rig.run(text(1, &"A".repeat(limit + 1))).await;
        assert_eq!(outcome.result, ResultCode::InvalidArgument);
    }
}
