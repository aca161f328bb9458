//! Printers that stop answering and flood the gateway instead.

use std::sync::Arc;

use markbridge_core::testing::Simulation;
use tokio::io::{AsyncWriteExt, copy_bidirectional};
use tokio::net::TcpListener;
use tokio_util::sync::CancellationToken;

use super::{MIB, Site};
use crate::support::{
    CODEOLOGY, DOMINO, EVOLUTION, IMAJE, LEIBINGER, Model, State, eventually, map,
};

/// How each flood starts, and what it repeats: a frame without end, and frames that nobody asked for.
const FLOODS: [(Model, &[u8], &[u8]); 10] = [
    (DOMINO, b"\x1BX", b"1"),
    (DOMINO, b"", b"\x1B?0\x04\x1C"),
    (LEIBINGER, b"^0=RS", b"1"),
    (LEIBINGER, b"", b"^0=XX1\r"),
    (IMAJE, b"\x06\x32", b"\xFF"),
    (IMAJE, b"", b"\x77\x00\x01\x00\x76"),
    (EVOLUTION, b"\x1B\x0201", b"1"),
    (EVOLUTION, b"", b"\x1B\x0299\x06\x04"),
    (CODEOLOGY, b"\x06", b"1"),
    (CODEOLOGY, b"", b"\x06\r"),
];

/// A simulator until `flooding` is cancelled. Returns the keys that lead to it.
async fn printer(index: usize, flooding: CancellationToken) -> String {
    let (model, start, more) = FLOODS[index];
    let simulation = Arc::new(Simulation::new(model.protocol, model.variant));
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let address = listener.local_addr().unwrap();
    tokio::spawn(async move {
        while let Ok((mut stream, _)) = listener.accept().await {
            let mut printer = simulation.connect();
            let answering = copy_bidirectional(&mut stream, &mut printer);
            if flooding.run_until_cancelled(answering).await.is_none() {
                let (more, mut sent) = (more.repeat(16_384), stream.write_all(start).await);
                while sent.is_ok() {
                    sent = stream.write_all(&more).await;
                    tokio::task::yield_now().await;
                }
            }
        }
    });
    format!("tcp = '{address}'\ntimeout_ms = 1000\n{}", model.keys)
}

#[tokio::test]
async fn a_flooding_printer_goes_offline_and_hurts_no_other() {
    let (flooding, mut sections) = (CancellationToken::new(), Vec::new());
    for (index, (model, ..)) in FLOODS.iter().enumerate() {
        sections.push((model.protocol.name, printer(index, flooding.clone()).await));
    }
    let mut site = Site::start(64 * MIB, |setup| {
        (sections.iter()).fold(setup, |setup, (name, keys)| setup.section(name, keys))
    })
    .await;
    let mut plc = site.gateway.plc(1).await;
    let mut all_are = async |is_offline: bool| {
        for unit in (2..).take(FLOODS.len()) {
            plc.set_unit(unit);
            let offline = State::Offline as i16;
            eventually(async || (plc.int(map::STATE).await == offline) == is_offline).await;
        }
    };
    all_are(false).await;
    flooding.cancel();
    let start = tokio::time::Instant::now();
    site.works_during(async {
        all_are(true).await;
        println!("all are offline within {:.2?}", start.elapsed());
    })
    .await;
}
