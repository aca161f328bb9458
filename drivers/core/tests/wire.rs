//! A wire whose other end is slow, is gone, or floods it.

use std::time::Duration;

use bytes::{Buf, BytesMut};
use markbridge_core::{Error, Wire};
use tokio::io::AsyncWriteExt;
use tokio::time::Instant;

const SECOND: Duration = Duration::from_secs(1);
const TEN_MS: Duration = Duration::from_millis(10);

fn line(input: &mut BytesMut) -> Option<BytesMut> {
    let end = input.iter().position(|&byte| byte == b'\r')?;
    Some(input.split_to(end + 1))
}

/// A wire on which `bytes` arrive one by one, as on a line of about 1,000 baud.
fn slow_line(bytes: Vec<u8>) -> Wire {
    let (near, mut far) = tokio::io::duplex(64);
    tokio::spawn(async move {
        for byte in bytes {
            tokio::time::sleep(TEN_MS).await;
            let _ = far.write_u8(byte).await;
        }
        std::future::pending::<()>().await;
    });
    Wire::new(near, SECOND, TEN_MS)
}

#[tokio::test(start_paused = true)]
async fn the_timeout_allows_for_a_slow_line() {
    let mut wire = slow_line([vec![b'x'; 250], vec![b'\r']].concat());
    wire.ask(b"?").await.unwrap();
    assert_eq!(wire.receive(line).await.unwrap().len(), 251);
}

#[tokio::test(start_paused = true)]
async fn endless_noise_times_out() {
    let mut wire = slow_line(vec![b'x'; 100_000]);
    let start = Instant::now();
    wire.ask(b"?").await.unwrap();
    assert!(matches!(wire.receive(line).await, Err(Error::Timeout)));
    assert!(start.elapsed() < 5 * SECOND);
    assert_eq!(wire.take_activity().timeouts, 1);
}

#[tokio::test]
async fn a_closed_stream_breaks_the_wire() {
    let (near, _) = tokio::io::duplex(64);
    let mut wire = Wire::new(near, SECOND, Duration::ZERO);
    assert!(matches!(wire.arrived(), Err(Error::Link(_))));
    assert!(wire.is_broken());
}

fn flooded() -> Wire {
    let flood = tokio::io::join(tokio::io::repeat(b'x'), tokio::io::sink());
    Wire::new(flood, SECOND, Duration::ZERO)
}

fn all(input: &mut BytesMut) -> Option<usize> {
    let length = input.len();
    input.advance(length);
    (length > 0).then_some(length)
}

#[tokio::test(start_paused = true)]
async fn one_read_after_the_deadline_is_the_last() {
    let mut wire = flooded();
    for _ in 0..2 {
        wire.ask(b"?").await.unwrap();
        tokio::time::sleep(2 * SECOND).await;
        // It may be an answer that came in time, while the gateway was held up.
        wire.receive(all).await.unwrap();
        assert!(matches!(wire.receive(all).await, Err(Error::Timeout)));
    }
}

#[tokio::test(start_paused = true)]
async fn a_flood_breaks_the_wire_but_a_long_answer_does_not() {
    for expected_kib in [0, 1024] {
        let (mut wire, mut taken) = (flooded(), 0);
        wire.ask(b"?").await.unwrap();
        wire.allow_bytes(expected_kib * 1024);
        let error = loop {
            match wire.receive(all).await {
                Ok(length) => taken += length,
                Err(error) => break error,
            }
        };
        assert_eq!(taken / 1024, expected_kib + 256);
        assert!(wire.is_broken() && error.to_string().contains("floods it"));
    }
}

#[tokio::test(start_paused = true)]
async fn a_flood_lets_other_tasks_run_after_its_first_read() {
    let (mut wire, other) = (flooded(), tokio::spawn(async {}));
    wire.ask(b"?").await.unwrap();
    wire.receive(all).await.unwrap();
    assert!(other.is_finished());
}
