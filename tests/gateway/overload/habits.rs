//! The ways in which a client misbehaves.

use std::collections::BTreeMap;
use std::io;
use std::net::SocketAddr;
use std::time::Duration;

use tokio::io::{AsyncWrite, AsyncWriteExt};
use tokio::net::{TcpSocket, TcpStream};
use tokio::task::JoinSet;
use tokio::time::{Instant, sleep, timeout};

/// Several times the longest time limit, for a loaded machine.
const PATIENCE: Duration = Duration::from_secs(90);

/// Below the shortest time limit. A slow client that is dropped sooner has made another mistake.
const GRACE: Duration = Duration::from_secs(4);

/// Gives the next bytes to send.
pub type Source = Box<dyn FnMut() -> Vec<u8> + Send>;

/// What a client does until it is dropped.
pub enum Habit {
    /// Sends this, and then nothing.
    Once(Vec<u8>),
    /// Sends a byte of this now and then.
    Trickling(Vec<u8>),
    /// Sends as fast as it can.
    Endless(Source),
    /// The same, and never reads.
    Deaf(Source),
}

impl Habit {
    pub fn once(bytes: impl Into<Vec<u8>>) -> Self {
        Self::Once(bytes.into())
    }

    /// Sends `start`, and then `more` again and again.
    pub fn endless(start: impl AsRef<[u8]>, more: impl Into<Vec<u8>>) -> Self {
        let (mut start, more) = (Some(start.as_ref().to_vec()), more.into());
        Self::Endless(Box::new(move || start.take().unwrap_or(more.clone())))
    }

    pub fn deaf(requests: Vec<u8>) -> Self {
        Self::Deaf(Box::new(move || requests.clone()))
    }

    /// Ends when the server has closed the connection.
    async fn indulge(self, mut stream: TcpStream) {
        let is_deaf = matches!(self, Self::Deaf(_));
        let ((mut reader, writer), mut sink) = (stream.split(), tokio::io::sink());
        tokio::select! {
            Err(_) = self.send(writer) => {}
            _ = tokio::io::copy(&mut reader, &mut sink), if !is_deaf => {}
        }
    }

    async fn send(self, mut writer: impl AsyncWrite + Unpin) -> io::Result<()> {
        match self {
            Self::Once(bytes) => writer.write_all(&bytes).await,
            Self::Trickling(bytes) => {
                // It could not finish within the test's patience.
                let pause = PATIENCE / bytes.len() as u32 * 2;
                for byte in bytes {
                    writer.write_u8(byte).await?;
                    sleep(pause).await;
                }
                Ok(())
            }
            Self::Endless(mut source) | Self::Deaf(mut source) => loop {
                writer.write_all(&source()).await?;
                tokio::task::yield_now().await;
            },
        }
    }
}

/// A connection with small buffers at our end, so that the server soon feels a deaf client.
pub async fn connect(address: SocketAddr) -> TcpStream {
    let socket = TcpSocket::new_v4().unwrap();
    socket.set_recv_buffer_size(64 << 10).unwrap();
    socket.set_send_buffer_size(64 << 10).unwrap();
    socket.connect(address).await.unwrap()
}

/// Clients that misbehave side by side.
#[derive(Default)]
pub struct Crowd(JoinSet<(&'static str, Duration)>);

impl Crowd {
    pub fn add(&mut self, kind: &'static str, stream: TcpStream, habit: Habit) {
        let start = Instant::now();
        self.0.spawn(async move {
            let is_slow = matches!(habit, Habit::Trickling(_) | Habit::Deaf(_));
            let ended = timeout(PATIENCE, habit.indulge(stream)).await;
            assert!(ended.is_ok(), "{kind}: it is never dropped");
            let is_early = is_slow && start.elapsed() < GRACE;
            assert!(!is_early, "{kind}: it is dropped at once");
            (kind, start.elapsed())
        });
    }

    /// Waits until the server has dropped them all.
    pub async fn until_dropped(self) {
        // They end in the order of their times, so the longest of each kind stays.
        for (kind, lasted) in BTreeMap::from_iter(self.0.join_all().await) {
            println!("{kind}: dropped within {lasted:.2?}");
        }
    }
}
