//! Slow, oversize and surplus clients.

use tokio::net::TcpStream;

use super::{exchange, get, start};
use crate::support::{DOMINO, eventually};

#[tokio::test]
async fn silent_clients_neither_pile_up_nor_keep_others_out() {
    let (_printer, gateway, _) = start(DOMINO).await;
    let before = gateway.process.descriptors();
    let mut silent = Vec::new();
    for _ in 0..100 {
        silent.push(TcpStream::connect(gateway.http_address()).await.unwrap());
    }
    assert_eq!(get(&gateway, "/healthz").await, "ok\n");
    assert!(gateway.process.descriptors() < before + 40);
    drop(silent);
    eventually(async || gateway.process.descriptors() < before + 5).await;
}

#[tokio::test]
async fn oversize_headers_and_other_methods_are_refused() {
    let (_printer, gateway, _) = start(DOMINO).await;
    let long = format!("GET /healthz HTTP/1.1\r\nCookie: {}", "x".repeat(17 << 10));
    let post = "POST /healthz HTTP/1.1\r\nContent-Length: 1000000000\r\n\r\n";
    for (request, status) in [(long.as_str(), "HTTP/1.1 431"), (post, "HTTP/1.1 405")] {
        let answer = exchange(gateway.http_address(), request).await;
        assert!(answer.starts_with(status), "{answer}");
    }
}

#[tokio::test]
async fn every_answer_forbids_foreign_content_and_caching() {
    let (_printer, gateway, _) = start(DOMINO).await;
    for (path, status) in [
        ("/", 200),
        ("/api/status", 200),
        ("/api/printers/other", 404),
        ("/other", 404),
    ] {
        let request = format!("GET {path} HTTP/1.1\r\n\r\n");
        let answer = exchange(gateway.http_address(), &request).await;
        assert!(
            answer.starts_with(&format!("HTTP/1.1 {status}")),
            "{answer}"
        );
        assert!(answer.contains("content-security-policy: default-src 'none'; script-src 'self';"));
        assert!(answer.contains("cache-control: no-store"));
    }
}
