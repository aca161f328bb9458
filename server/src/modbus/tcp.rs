//! Modbus TCP: the listener, and the conversation on each connection.

use std::io;
use std::net::{IpAddr, SocketAddr};
use std::sync::Arc;
use std::time::Duration;

use anyhow::Result;
use ipnet::IpNet;
use markbridge_core::Stream;
use markbridge_core::tag::Role;
use socket2::{SockRef, TcpKeepalive};
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};
use tokio::time::{Instant, sleep, timeout, timeout_at};

use super::connections::{Connections, Seat};
use super::frame::Frame;
use super::ownership::Client;
use super::service::Service;
use crate::config::ModbusConfig;
use crate::gateway::Tasks;
use crate::socket::{bound_buffers, cannot_listen};

/// How long the rest of a request may take, and how long a client may leave answers unread.
const PATIENCE: Duration = Duration::from_secs(10);

/// A peer that has vanished is found after 25 s. One that is merely quiet answers the probes.
const KEEPALIVE: TcpKeepalive = TcpKeepalive::new()
    .with_time(Duration::from_secs(10))
    .with_interval(Duration::from_secs(5))
    .with_retries(3);

/// The wait after a failed accept, which would fail again at once.
const ACCEPT_PAUSE: Duration = Duration::from_millis(20);

/// The least time between two warnings about clients that cannot connect.
const WARNING_INTERVAL: Duration = Duration::from_secs(60);

const INPUT_SIZE: usize = 4096;

/// The most writes in one batch that may wait for the disk.
const RECEIPTS_IN_BATCH: usize = 32;

/// Listens on `address`, and returns where that turned out to be.
pub async fn start(
    address: SocketAddr,
    config: ModbusConfig,
    service: Arc<Service>,
    tasks: &Tasks,
) -> Result<SocketAddr> {
    let listener = TcpListener::bind(address).await;
    let listener = listener.map_err(|why| cannot_listen("modbus.listen", address, &why))?;
    let address = listener.local_addr()?;
    tasks.spawn_until_stopped(accept(listener, config, service, tasks.clone()));
    Ok(address)
}

async fn accept(listener: TcpListener, config: ModbusConfig, service: Arc<Service>, tasks: Tasks) {
    let mut connections = Connections::new(config.max_connections);
    let mut warned: Option<Instant> = None;
    let mut warn = |message: String| {
        if warned.is_none_or(|at| at.elapsed() >= WARNING_INTERVAL) {
            warned = Some(Instant::now());
            tracing::warn!("{message}");
        }
    };
    loop {
        let (stream, peer) = match listener.accept().await {
            Ok(accepted) => accepted,
            Err(error) if error.kind() == io::ErrorKind::ConnectionAborted => continue,
            Err(error) => {
                // Descriptors or memory have run out, and an idle connection holds some of each.
                warn(format!("cannot accept a Modbus client: {error}"));
                connections.evict();
                sleep(ACCEPT_PAUSE).await;
                continue;
            }
        };
        let Some(seat) = connections.admit() else {
            let limit = config.max_connections;
            warn(format!(
                "refused Modbus client {peer}: {limit} others are polling; raise modbus.max_connections"
            ));
            continue;
        };
        let client = Client::connect(
            peer.ip().to_canonical(),
            role(&config.allow_write, peer.ip()),
        );
        service.welcome(&client);
        let service = Arc::clone(&service);
        tasks.spawn_until_stopped(async move {
            let served = async {
                tune(&stream)?;
                converse(stream, &service, &client, &seat).await
            };
            match seat.evicted.run_until_cancelled(served).await {
                Some(Ok(())) => tracing::debug!("Modbus client {peer} left"),
                Some(Err(error)) => tracing::debug!("dropped Modbus client {peer}: {error}"),
                None => tracing::debug!("dropped idle Modbus client {peer} to make room"),
            }
        });
        // Lets the newcomer speak, and an evicted connection close, before the next one comes.
        tokio::task::yield_now().await;
    }
}

/// What the client at `address` may do. A socket on `[::]` sees IPv4 clients as `::ffff:a.b.c.d`.
pub fn role(allow_write: &[IpNet], address: IpAddr) -> Role {
    let covers = |range: &IpNet| match (range, address.to_canonical()) {
        (IpNet::V6(range), IpAddr::V4(address)) => {
            range.network().to_ipv4_mapped().is_some() && range.contains(&address.to_ipv6_mapped())
        }
        (range, address) => range.contains(&address),
    };
    if allow_write.iter().any(covers) {
        Role::Write
    } else {
        Role::Read
    }
}

fn tune(stream: &TcpStream) -> io::Result<()> {
    let socket = SockRef::from(stream);
    // Keepalive rests while an answer is unacknowledged, as it is after most cable pulls.
    #[cfg(target_os = "linux")]
    socket.set_tcp_user_timeout(Some(Duration::from_secs(25)))?;
    socket.set_tcp_keepalive(&KEEPALIVE)?;
    bound_buffers(stream)?;
    stream.set_nodelay(true)
}

/// Answers requests in order until the client leaves. Those that came together are answered together.
pub async fn converse(
    mut stream: impl Stream,
    service: &Service,
    client: &Arc<Client>,
    seat: &Seat,
) -> io::Result<()> {
    let (mut input, mut output) = (Vec::with_capacity(INPUT_SIZE), Vec::new());
    let mut receipts = Vec::new();
    // When the request that has begun has to be complete.
    let mut deadline = None;
    loop {
        let (mut rest, mut free) = (&input[..], 0);
        let framing = loop {
            match Frame::take(&mut rest) {
                Ok(Some(frame)) => {
                    let answer =
                        |output: &mut _| service.answer(client, frame.unit, frame.pdu, output);
                    receipts.extend(frame.reply(&mut output, answer));
                }
                other => break other.map(drop),
            }
            match receipts.len() {
                0 => free = output.len(),
                RECEIPTS_IN_BATCH => break Ok(()),
                _ => {}
            }
        };
        let (used, more) = (
            input.len() - rest.len(),
            receipts.len() == RECEIPTS_IN_BATCH,
        );
        if used > 0 {
            seat.touch();
            input.drain(..used);
            deadline = None;
            // Answers ahead of a write that has to be stored do not wait for it.
            send(&mut stream, &output[..free]).await?;
            for receipt in receipts.drain(..) {
                receipt.wait().await;
            }
            send(&mut stream, &output[free..]).await?;
            output.clear();
        }
        framing.map_err(io::Error::other)?;
        if more {
            continue;
        }
        let count = if input.is_empty() {
            stream.read_buf(&mut input).await?
        } else {
            let deadline = *deadline.get_or_insert_with(|| Instant::now() + PATIENCE);
            let read = timeout_at(deadline, stream.read_buf(&mut input)).await;
            read.map_err(|_| io::Error::other("it sent half a request"))??
        };
        if count == 0 {
            return Ok(());
        }
    }
}

async fn send(stream: &mut impl Stream, bytes: &[u8]) -> io::Result<()> {
    if bytes.is_empty() {
        return Ok(());
    }
    let sent = timeout(PATIENCE, stream.write_all(bytes)).await;
    sent.map_err(|_| io::Error::other("it does not read its answers"))?
}
