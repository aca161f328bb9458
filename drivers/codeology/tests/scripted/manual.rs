//! The manual's worked examples. Each one's count byte agrees with its rule: the data, plus 2.

use markbridge_codeology::frame;
use markbridge_codeology::request::{LineChange, Order};

use super::*;

const EXAMPLE_2: &[u8] = b"\x02\x19M\x01\xA5\x41\x2D\x4BBATCH 9876\0\n\n\n\n\n\n\r";
const PARAMETERS: [u8; 4] = [165, 65, 45, 75];

fn download(
    parameters: [u8; 4],
    lines: Option<&[LineChange; 6]>,
) -> markbridge_core::Result<Order> {
    Order::set_message(1, parameters.into(), lines)
}

#[tokio::test(start_paused = true)]
async fn example_1_changes_the_parameters_alone() {
    let script = start()
        .surely_holds(&dump([150, 55, 25, 35], 40, &["BATCH 1234"]))
        .exchange([2, 8, b'M', 1, 165, 55, 25, 35, 13], ACK)
        .reads_back(&dump([165, 55, 25, 35], 40, &["BATCH 1234"]));
    assert!(run(script, set("DotSize", 165)).await.is_done());
}

#[tokio::test(start_paused = true)]
async fn example_2_changes_one_line() {
    let script = start()
        .surely_holds(&dump(
            PARAMETERS,
            40,
            &["BATCH 1234", "SPECIAL OFFER", "10 CENTS"],
        ))
        .exchange(EXAMPLE_2, ACK)
        .reads_back(&dump(
            PARAMETERS,
            40,
            &["BATCH 9876", "SPECIAL OFFER", "10 CENTS"],
        ));
    let mut rig = rig(script);
    assert!(rig.run(text(1, "BATCH 9876")).await.is_done());
    assert_eq!(rig.status().text(1), Ok("BATCH 9876"));
    assert_eq!(rig.status().text(2), Ok("SPECIAL OFFER"));
}

#[tokio::test(start_paused = true)]
async fn example_3_ends_each_short_line_with_a_null() {
    // The version with deliberate errors can be framed, but no line change makes it.
    let faulty = b"\x02\x22M\x01\xA5\x41\x2D\x4BBATCH 9876\0\nNEW PRICE\n\n\n\n\n\r";
    assert_eq!(frame::encode(&faulty[2..faulty.len() - 1]).unwrap(), faulty);

    let script = start()
        .surely_holds(&dump(
            [150, 55, 25, 35],
            40,
            &["BATCH 1234", "SPECIAL OFFER", "10 CENTS"],
        ))
        .exchange(
            b"\x02\x24M\x01\xA5\x41\x2D\x4BBATCH 9876\0\nNEW PRICE\0\n\0\n\n\n\n\r",
            ACK,
        )
        .reads_back(&dump(PARAMETERS, 40, &["BATCH 9876", "NEW PRICE"]));
    let mut arguments = Vec::from([1, 165, 65, 45, 75].map(Value::Int32));
    arguments.push("BATCH 9876\nNEW PRICE".into());
    assert!(
        run(script, call("WriteMessage", &arguments))
            .await
            .is_done()
    );
}

#[tokio::test(start_paused = true)]
async fn the_upload_example_shows_nothing_after_a_null() {
    let memory = ["BATCH 9876", "NEW PRICE\0FER", "\0 CENTS"];
    let mut rig = rig(start().holds(&dump(PARAMETERS, 40, &memory)));
    rig.query("text").await.unwrap();
    let lines = [1, 2, 3, 4, 5, 6].map(|field| rig.status().text(field).unwrap());
    assert_eq!(lines, ["BATCH 9876", "NEW PRICE", "", "", "", ""]);
}

#[test]
fn the_count_byte_never_wraps() {
    let full =
        |length| std::array::from_fn(|_| LineChange::replace(&"X".repeat(length), length).unwrap());
    assert_eq!(
        download(PARAMETERS, Some(&full(40))).unwrap().bytes()[1],
        254
    );
    let error = download(PARAMETERS, Some(&full(41))).unwrap_err();
    assert!(error.to_string().contains("258 bytes"), "{error}");
}
