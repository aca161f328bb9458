//! Print acknowledgements where the simulator never puts them.

use markbridge_core::testing::{Rig, Script};
use markbridge_core::{Command, Error, FeedState, Settlement};

use crate::{ACK, Codenet, frame, rig};

fn count(products: u64) -> String {
    frame(&format!("T1{products:010}"))
}

fn in_order(script: Script) -> Script {
    script.ready().answers("ON1?", "ON103001")
}

/// The start of a run, and its first `records`, after each of which the count reads `products`.
fn sent(records: u64, products: u64) -> Script {
    let start = in_order(Script::new())
        .acks("OE00000")
        .acks("OE00000")
        .answers("S001?", "S001LOT\x1Br\x1B|0008000000011")
        .answers("G1?", "G10000002")
        .answers("I1?", "I1 ")
        .acks("I1a")
        .answers("I1?", "I1a")
        .exchange(frame("T1?"), count(0));
    (1..=records).fold(start, |script, number| {
        script.exchange(
            frame(&format!("OE0002R{number}")) + &frame("T1?"),
            ACK.to_owned() + &count(products),
        )
    })
}

/// So many print acknowledgements, and then the count.
fn prints(prints: usize, products: u64) -> String {
    "\x1C".repeat(prints) + &count(products)
}

/// One look at the run's progress for each of the `answers` to the count.
fn looks(script: Script, answers: &[String]) -> Script {
    let look = |script: Script, answer| in_order(script.exchange(frame("T1?"), answer));
    answers.iter().fold(script, look)
}

/// A driver that has begun a run, and sent so many `records`.
async fn running(script: Script, records: u64) -> Rig {
    let mut rig = rig(script);
    let (driver, mut turn) = rig.coder.turn(&mut rig.wire);
    let feed = driver.record_feed().expect("a feed");
    feed.begin(1, &mut turn).await.expect("a run");
    let records: Vec<_> = (1..=records).map(|number| format!("R{number}")).collect();
    let sent = feed.send(1, &records, &mut turn).await;
    sent.expect("records sent");
    rig
}

/// How many of the first `records` count as printed after one more look.
async fn look(rig: &mut Rig, records: u64) -> usize {
    let (driver, mut turn) = rig.coder.turn(&mut rig.wire);
    let feed = driver.record_feed().expect("a feed");
    match feed.progress(1..records + 1, &mut turn).await {
        Ok(FeedState::Running { printed, .. }) => printed,
        other => panic!("the run ended: {other:?}"),
    }
}

/// How many `records` count as printed after each of the `answers` to the count.
async fn printed(records: u64, products: u64, answers: &[String]) -> Vec<usize> {
    let mut rig = running(looks(sent(records, products), answers), records).await;
    let mut counts = Vec::new();
    for _ in answers {
        counts.push(look(&mut rig, records).await);
    }
    counts
}

#[tokio::test(start_paused = true)]
async fn a_print_is_counted_inside_an_answer() {
    let answer = frame("T100000\x1C00001");
    assert_eq!(printed(1, 0, &[answer]).await, [1]);
}

#[tokio::test(start_paused = true)]
async fn a_print_that_began_before_the_record_came_is_not_credited() {
    for products in [0, 1] {
        let answers = [products, products + 1].map(|it| prints(1, it));
        assert_eq!(printed(1, products, &answers).await, [0, 1]);
    }
}

#[tokio::test(start_paused = true)]
async fn an_acknowledgement_without_a_product_is_not_credited() {
    let doubled = [prints(1, 1), prints(2, 2), prints(1, 3)];
    assert_eq!(printed(5, 0, &doubled).await, [1, 2, 3]);
    // Then two products pass unprinted.
    let repeated = [prints(1, 1), prints(1, 1), prints(0, 1), prints(0, 3)];
    assert_eq!(printed(5, 0, &repeated).await, [1, 1, 1, 1]);
}

#[tokio::test(start_paused = true)]
async fn an_acknowledgement_that_overtakes_its_count_is_credited_with_the_next() {
    let answers = [prints(1, 1), prints(1, 1), prints(1, 2), prints(0, 3)];
    assert_eq!(printed(5, 0, &answers).await, [1, 1, 2, 3]);
}

#[tokio::test(start_paused = true)]
async fn a_blank_print_that_overtakes_its_count_is_not_credited_to_a_later_record() {
    let offer = frame("OE0002R2") + &frame("T1?");
    let script = looks(sent(1, 0), &[prints(1, 1)]).exchange(offer, ACK.to_owned() + &prints(1, 1));
    let mut rig = running(looks(script, &[count(2)]), 1).await;
    assert_eq!(look(&mut rig, 1).await, 1);
    let (driver, mut turn) = rig.coder.turn(&mut rig.wire);
    let feed = driver.record_feed().unwrap();
    feed.send(2, &["R2".into()], &mut turn).await.unwrap();
    assert_eq!(look(&mut rig, 2).await, 1);
}

#[tokio::test(start_paused = true)]
async fn an_acknowledgement_that_no_count_can_vouch_for_leaves_its_record_uncertain() {
    let script = looks(sent(3, 0), &[prints(1, 1)])
        .exchange(frame("T1?"), "\x1C")
        .barrier()
        .acks("OE00000")
        .acks("OE00000");
    let mut rig = running(script, 3).await;
    assert_eq!(look(&mut rig, 3).await, 1);
    let (driver, mut turn) = rig.coder.turn(&mut rig.wire);
    let feed = driver.record_feed().unwrap();
    assert!(feed.progress(2..4, &mut turn).await.is_err());
    let settled = feed.settle(2..4, &mut turn).await.unwrap();
    assert_eq!(settled, Settlement::default());
}

#[tokio::test(start_paused = true)]
async fn one_ack_does_not_prove_that_the_buffer_is_empty() {
    let script = looks(sent(3, 0), &[count(0)]).acks("OE00000");
    let mut rig = running(script.expect(frame("OE00000")), 3).await;
    let (driver, mut turn) = rig.coder.turn(&mut rig.wire);
    let settled = driver.record_feed().unwrap().settle(1..4, &mut turn).await;
    assert!(matches!(settled, Err(Error::Timeout)), "{settled:?}");
}

#[tokio::test(start_paused = true)]
async fn prints_long_after_their_products_are_credited() {
    let answers = [prints(0, 3), prints(0, 3), prints(1, 3), prints(2, 3)];
    let mut rig = running(looks(sent(5, 0), &answers), 5).await;
    for expected in [0, 0, 1, 3] {
        assert_eq!(look(&mut rig, 5).await, expected);
        tokio::time::sleep(std::time::Duration::from_secs(10)).await;
    }
}

#[tokio::test(start_paused = true)]
async fn a_count_that_is_dead_or_steadily_late_costs_one_record() {
    let dead = [0; 5].map(|it| prints(1, it));
    assert_eq!(printed(9, 0, &dead).await, [0, 1, 2, 3, 4]);
    let late = [1, 1, 1, 4, 4, 4, 7, 7].map(|it| prints(1, it));
    assert_eq!(printed(9, 0, &late).await, [1, 1, 2, 3, 4, 5, 6, 7]);
}

#[tokio::test(start_paused = true)]
async fn products_that_a_reset_hides_cost_no_record() {
    let answers = [prints(3, 3), prints(3, 1), prints(1, 1)];
    assert_eq!(printed(9, 0, &answers).await, [3, 6, 7]);
}

#[tokio::test(start_paused = true)]
async fn an_ordered_print_needs_no_product() {
    let script = looks(sent(3, 0), &[prints(1, 1)])
        .ready()
        .acks("N1")
        .exchange(frame("T1?"), prints(1, 1));
    let mut rig = running(looks(script, &[count(1)]), 3).await;
    assert_eq!(look(&mut rig, 3).await, 1);
    assert!(rig.run(Command::TriggerPrint).await.is_done());
    assert_eq!(look(&mut rig, 3).await, 2);
}
