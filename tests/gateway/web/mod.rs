//! The HTTP face, without a browser. The page itself is tested in `tests/interop`.

mod data;
mod health;
mod limits;
mod metrics;

use std::net::SocketAddr;

use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::TcpStream;

use crate::support::{Gateway, Model, Plc, Printer, Setup, State, in_time};

/// A ready printer as `line1`, a gateway with Modbus and the page, and an armed PLC.
async fn start(model: Model) -> (Printer, Gateway, Plc) {
    let printer = model.start().await;
    let setup = Setup::modbus_only().http().printer(&printer, "");
    let gateway = setup.start().await;
    let mut plc = gateway.plc(1).await;
    plc.wait_for(State::Ready).await;
    plc.arm().await;
    (printer, gateway, plc)
}

/// Sends `request`, and returns all that comes back before the connection closes.
async fn exchange(address: SocketAddr, request: &str) -> String {
    let mut stream = TcpStream::connect(address).await.unwrap();
    stream.write_all(request.as_bytes()).await.unwrap();
    let mut answer = Vec::new();
    let _reset_if_unread = in_time(stream.read_to_end(&mut answer)).await;
    String::from_utf8(answer).unwrap()
}

/// The body at `path`, which must exist.
pub async fn get(gateway: &Gateway, path: &str) -> String {
    let request = format!("GET {path} HTTP/1.1\r\nHost: localhost\r\n\r\n");
    let answer = exchange(gateway.http_address(), &request).await;
    assert!(answer.starts_with("HTTP/1.1 200"), "{answer}");
    answer.split_once("\r\n\r\n").unwrap().1.into()
}
