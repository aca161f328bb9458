//! Clients that come and go during the soak, some without saying goodbye.

use std::net::SocketAddr;
use std::time::Duration;

use fastrand::Rng;
use socket2::SockRef;
use tokio::io::{AsyncReadExt, AsyncWriteExt, copy_bidirectional};
use tokio::net::{TcpListener, TcpStream};
use tokio::time::sleep;

use crate::support::{Gateway, Hmi, RawPlc, in_time};

/// The mean time for which a visitor stays.
const STAY: Duration = Duration::from_millis(500);

/// The faces of a gateway with so many printers.
#[derive(Clone, Copy)]
pub struct Visitors {
    modbus: SocketAddr,
    opcua: SocketAddr,
    http: SocketAddr,
    printers: u8,
}

impl Visitors {
    pub fn of(gateway: &Gateway, printers: usize) -> Self {
        Self {
            modbus: gateway.modbus_address(),
            opcua: gateway.opcua_address(),
            http: gateway.http_address(),
            printers: printers as u8,
        }
    }

    /// One visit to each face. Of the OPC UA sessions that are left open, so many per cent have
    /// subscriptions, which are then `abandoned`.
    pub async fn visit(self, mut random: Rng, abandoned: u64) {
        let (unit, stay) = (
            random.u8(1..=self.printers),
            STAY.mul_f32(random.f32() * 2.0),
        );
        let path = random
            .choice([
                "/",
                "/healthz",
                "/metrics",
                "/api/status",
                "/api/printers/line1",
            ])
            .unwrap();
        tokio::join!(
            self.modbus(unit, stay, random.bool()),
            self.opcua(unit, stay, random.bool(), random.u64(..100) < abandoned),
            self.http(path, stay, random.bool()),
        );
    }

    async fn modbus(self, unit: u8, stay: Duration, is_rude: bool) {
        const READ: [u8; 5] = [3, 0, 0, 0, 120];
        let mut plc = RawPlc::connect(self.modbus).await;
        assert_eq!(plc.ask(unit, &READ).await.len(), 2 + 240);
        sleep(stay).await;
        if is_rude {
            plc.send(&RawPlc::frame(1, unit, &READ)[..9]).await;
            reset(plc.0);
        }
    }

    /// The session runs through a relay, whose end takes the connection from under it.
    async fn opcua(self, unit: u8, stay: Duration, is_rude: bool, abandons: bool) {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let address = listener.local_addr().unwrap();
        let relay = async {
            let (mut near, _) = listener.accept().await.unwrap();
            let mut far = TcpStream::connect(self.opcua).await.unwrap();
            let _either_end_may_reset = copy_bidirectional(&mut near, &mut far).await;
            std::future::pending().await
        };
        let session = async {
            let hmi = Hmi::connect(address).await.unwrap();
            let tags = ["Counters.Product", "LastCommand.Message"];
            for tag in tags.into_iter().filter(|_| !is_rude || abandons) {
                let subscription = hmi.subscribe(&format!("line{unit}.{tag}")).await;
                assert!(subscription.status.is_good());
            }
            sleep(stay).await;
            if !is_rude {
                in_time(hmi.session.disconnect()).await.unwrap();
            }
        };
        tokio::select! {
            () = relay => {}
            () = session => {}
        }
    }

    async fn http(self, path: &str, stay: Duration, is_rude: bool) {
        let mut browser = TcpStream::connect(self.http).await.unwrap();
        let request = format!("GET {path} HTTP/1.1\r\nHost: localhost\r\n\r\n");
        browser.write_all(request.as_bytes()).await.unwrap();
        let mut status = [0; 12];
        in_time(browser.read_exact(&mut status)).await.unwrap();
        assert_eq!(status.escape_ascii().to_string(), "HTTP/1.1 200", "{path}");
        if is_rude {
            sleep(stay).await;
            return reset(browser);
        }
        in_time(browser.read_to_end(&mut Vec::new())).await.unwrap();
    }
}

fn reset(stream: TcpStream) {
    SockRef::from(&stream)
        .set_linger(Some(Duration::ZERO))
        .unwrap();
}
