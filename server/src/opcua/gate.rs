//! The public port.
//!
//! The library accepts any number of connections, buffers a chunk of any size, and queues any
//! number of answers. So it listens on loopback, and clients reach it through this relay, which
//! reads only the chunks' headers.

use std::io;
use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use opcua::core::comms::tcp_types::ErrorMessage;
use opcua::types::{SimpleBinaryEncodable, StatusCode};
use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};
use tokio::io::{AsyncBufReadExt, AsyncRead, AsyncWrite, AsyncWriteExt, BufReader};
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::Semaphore;
use tokio::time::{Instant, sleep, timeout};

use super::chunk::Chunk;
use super::seats::{Seat, Seats};
use super::settings::MESSAGE_BYTES;
use super::unanswered::{Unanswered, WINDOW_BYTES};
use crate::socket::bound_buffers;

/// A request before the login holds little more than a certificate chain.
const STRANGER_BYTES: usize = 16 << 10;

/// The largest message, with the headers, padding and signatures of its chunks.
const WIRE_BYTES: usize = MESSAGE_BYTES + MESSAGE_BYTES / 16;

/// How long a new connection may stay silent.
const FIRST_BYTE: Duration = Duration::from_secs(5);

/// How long each chunk of a request may take, and how long a client may leave one of an answer unread.
const PATIENCE: Duration = Duration::from_secs(10);

/// How long the library gets to close its end.
const CLOSING: Duration = Duration::from_secs(10);

/// The wait after a failed accept, which would fail again at once.
const ACCEPT_PAUSE: Duration = Duration::from_millis(20);

/// The least time between two warnings about clients that cannot connect.
const WARNING_INTERVAL: Duration = Duration::from_secs(60);

/// Three sockets, and a share in those of the connections that are closing.
const DESCRIPTORS_A_SEAT: u64 = 4;
/// A link, the state files, and a draft of one.
const DESCRIPTORS_A_PRINTER: u64 = 4;
const DESCRIPTORS_AT_REST: u64 = 32;

/// How many of the `wanted` connections fit in half of the descriptors that `printers` leave.
pub fn affordable(wanted: usize, printers: usize) -> usize {
    let maximum = getrlimit(Resource::Nofile).maximum;
    let current = maximum;
    if let Err(error) = setrlimit(Resource::Nofile, Rlimit { current, maximum }) {
        tracing::debug!("cannot raise the limit on open files: {error}");
    }
    let files = getrlimit(Resource::Nofile).current.unwrap_or(u64::MAX);
    let spare = files.saturating_sub(DESCRIPTORS_AT_REST + DESCRIPTORS_A_PRINTER * printers as u64);
    let fitting = usize::try_from(spare / 2 / DESCRIPTORS_A_SEAT).unwrap_or(usize::MAX);
    let granted = fitting.clamp(1, wanted);
    if granted < wanted {
        tracing::warn!(
            "the limit of {files} open files leaves room for {granted} OPC UA connections, \
             not {wanted}; raise it with `ulimit -n`"
        );
    }
    granted
}

/// Relays the clients of `listener` to the `library`.
pub async fn accept(listener: TcpListener, library: SocketAddr, seats: Arc<Seats>) {
    // A connection that lost its seat holds descriptors until the library has closed its end.
    let sockets = Arc::new(Semaphore::new(seats.limit + seats.limit.div_ceil(2)));
    let mut quiet_until = Instant::now();
    while let Ok(permit) = Arc::clone(&sockets).acquire_owned().await {
        let trouble = match listener.accept().await {
            Ok((client, peer)) => match seats.admit(peer.ip().to_canonical()) {
                Some(seat) => {
                    let seats = Arc::clone(&seats);
                    // It outlives the order to stop, to carry the last answers.
                    tokio::spawn(async move {
                        if let Err(error) = relay(client, library, &seats, seat).await {
                            tracing::debug!("dropped OPC UA client {peer}: {error}");
                        }
                        drop(permit);
                    });
                    continue;
                }
                None => {
                    let why = "all connections are in use; raise opcua.max_connections";
                    turn_away(client, StatusCode::BadTcpServerTooBusy, why);
                    format!("refused OPC UA client {peer}: {why}")
                }
            },
            Err(error) => {
                sleep(ACCEPT_PAUSE).await;
                format!("cannot accept an OPC UA client: {error}")
            }
        };
        if Instant::now() >= quiet_until {
            quiet_until = Instant::now() + WARNING_INTERVAL;
            tracing::warn!("{trouble}");
        }
    }
}

/// Closes `client`, and tells it why if that needs no waiting.
fn turn_away(client: TcpStream, status: StatusCode, why: &str) {
    if let Ok(mut client) = client.into_std() {
        let message = ErrorMessage::new(status, why).encode_to_vec();
        let _may_be_gone = io::Write::write(&mut client, &message);
    }
}

async fn relay(
    mut client: TcpStream,
    library: SocketAddr,
    seats: &Seats,
    seat: Arc<Seat>,
) -> io::Result<()> {
    let opening = async {
        timeout(FIRST_BYTE, client.peek(&mut [0])).await??;
        TcpStream::connect(library).await
    };
    let Some(server) = seat.evicted.run_until_cancelled(opening).await else {
        return Ok(());
    };
    let mut server = server?;
    server.set_nodelay(true)?;
    bound_buffers(&server)?;
    let ((from_client, to_client), (from_server, to_server)) = (client.split(), server.split());
    let unanswered = Unanswered::default();
    let ended = tokio::select! {
        biased;
        () = seat.evicted.cancelled() => Ok(()),
        ended = pass_answers(from_server, to_client, &seat, &unanswered) => ended,
        ended = pass_requests(from_client, to_server, seats, &seat, &unanswered) => ended,
    };
    drop(seat);
    match &ended {
        Err(error) if error.kind() == io::ErrorKind::InvalidData => {
            let status = StatusCode::BadTcpMessageTooLarge;
            turn_away(client, status, &error.to_string());
        }
        Err(error) if error.kind() == io::ErrorKind::TimedOut => {
            turn_away(client, StatusCode::BadTimeout, &error.to_string());
        }
        _ => drop(client),
    }
    server.shutdown().await?;
    timeout(
        CLOSING,
        tokio::io::copy(&mut server, &mut tokio::io::sink()),
    )
    .await??;
    ended
}

async fn pass_requests(
    client: impl AsyncRead + Unpin,
    mut server: impl AsyncWrite + Unpin,
    seats: &Seats,
    seat: &Seat,
    unanswered: &Unanswered,
) -> io::Result<()> {
    let (mut client, mut so_far) = (BufReader::new(client), 0);
    loop {
        if so_far == 0 {
            // Only between requests may a client be quiet.
            client.fill_buf().await?;
        }
        let is_stranger = seat.is_stranger();
        // One request at a time, so that a stranger who leaves has no work queued in the library.
        let (limit, window) = if is_stranger {
            (STRANGER_BYTES, 0)
        } else {
            (WIRE_BYTES, WINDOW_BYTES)
        };
        let chunk = timeout(
            PATIENCE,
            Chunk::read(&mut client, limit.saturating_sub(so_far)),
        );
        let half = |_| io::Error::new(io::ErrorKind::TimedOut, "it sent half a request");
        let chunk = chunk.await.map_err(half)??;
        let size = so_far + chunk.bytes().len();
        so_far = if chunk.is_continued() { size } else { 0 };
        if is_stranger {
            seats.wait_turn(seat).await;
        }
        if chunk.is_final() {
            seat.attendance.count();
            unanswered.add(size);
        }
        server.write_all(chunk.bytes()).await?;
        unanswered.fall_to(window).await;
    }
}

async fn pass_answers(
    server: impl AsyncRead + Unpin,
    mut client: impl AsyncWrite + Unpin,
    seat: &Seat,
    unanswered: &Unanswered,
) -> io::Result<()> {
    let mut server = BufReader::new(server);
    loop {
        let chunk = Chunk::read(&mut server, WIRE_BYTES).await?;
        if let Some(id) = chunk.opened_channel() {
            seat.open_channel(id);
        }
        let sent = timeout(PATIENCE, client.write_all(chunk.bytes())).await;
        sent.map_err(|_| io::Error::other("it does not read its answers"))??;
        if !chunk.is_continued() {
            unanswered.remove();
        }
    }
}
