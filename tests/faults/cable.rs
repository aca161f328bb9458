//! Puts a [`Line`] on a loopback port, a pty or a pipe.

use std::io::{self, Read};
use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};
use std::time::Duration;

use serialport::{SerialPort, TTYPort};
use socket2::SockRef;
use tokio::io::{AsyncReadExt, AsyncWriteExt, DuplexStream};
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::{mpsc, oneshot};
use tokio::time::{Instant, sleep_until};
use tokio_serial::SerialStream;

use crate::line::Line;

const TICK: Duration = Duration::from_millis(250);

type Errand = Box<dyn FnOnce(&mut Relay) + Send>;

/// The way to a running [`Line`].
#[derive(Clone)]
pub struct Cable {
    /// The key that leads a gateway to it.
    pub link: String,
    errands: mpsc::UnboundedSender<Errand>,
}

impl Cable {
    pub async fn tcp(line: Line) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let link = format!("tcp = '{}'", listener.local_addr().unwrap());
        Self::start(link, line, End::Open, Some(listener))
    }

    /// A pty behind the symbolic link `path`.
    pub fn pty(line: Line, path: &Path) -> Self {
        let link = format!("serial = '{}'", path.display());
        Self::start(link, line, End::pty(path), None)
    }

    /// An in-memory pipe, and its other end.
    pub fn pipe(line: Line) -> (Self, DuplexStream) {
        let (near, far) = tokio::io::duplex(64 * 1024);
        (Self::start(String::new(), line, End::Pipe(near), None), far)
    }

    fn start(link: String, line: Line, end: End, listener: Option<TcpListener>) -> Self {
        let (errands, pending) = mpsc::unbounded_channel();
        tokio::spawn(Relay { line, end }.run(listener, pending));
        Self { link, errands }
    }

    /// Runs `look` once the line has had every byte that the gateway has written so far. So what
    /// it sees does not depend on how the two processes were scheduled.
    pub async fn visit<T: Send + 'static>(
        &self,
        look: impl FnOnce(&mut Line) -> T + Send + 'static,
    ) -> T {
        let (sender, seen) = oneshot::channel();
        self.order(move |relay| drop(sender.send(look(&mut relay.line))));
        seen.await.unwrap()
    }

    /// Pulls it out and puts it back. A killed gateway leaves its pty locked, and needs a new one.
    pub fn replug(&self) {
        self.order(Relay::cut);
    }

    fn order(&self, errand: impl FnOnce(&mut Relay) + Send + 'static) {
        assert!(self.errands.send(Box::new(errand)).is_ok());
    }
}

/// The printer's end of a cable.
enum End {
    Open,
    Socket(TcpStream),
    /// With the gateway's end too, which keeps the pty alive while no gateway has it open.
    Pty(SerialStream, PathBuf, #[expect(dead_code)] TTYPort),
    Pipe(DuplexStream),
}

impl End {
    fn pty(path: &Path) -> Self {
        let (near, far) = TTYPort::pair().unwrap();
        let staged = path.with_extension("new");
        symlink(far.name().unwrap(), &staged).unwrap();
        std::fs::rename(staged, path).unwrap();
        // The next gateway would inherit the originals, but not their clones.
        let [near, far] = [near, far].map(|port| port.try_clone_native().unwrap());
        Self::Pty(near.try_into().unwrap(), path.into(), far)
    }

    async fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self {
            Self::Open => std::future::pending().await,
            Self::Socket(socket) => AsyncReadExt::read(socket, buffer).await,
            Self::Pty(pty, ..) => AsyncReadExt::read(pty, buffer).await,
            Self::Pipe(pipe) => pipe.read(buffer).await,
        }
    }

    /// Asks the kernel, rather than what the runtime last heard from it.
    fn read_now(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self {
            Self::Open | Self::Pipe(_) => Ok(0),
            Self::Socket(socket) => (&*SockRef::from(&*socket)).read(buffer),
            Self::Pty(pty, ..) => pty.try_read(buffer),
        }
    }

    async fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        match self {
            Self::Open => Ok(()),
            Self::Socket(socket) => socket.write_all(bytes).await,
            Self::Pty(pty, ..) => pty.try_write(bytes).map(drop),
            Self::Pipe(pipe) => pipe.write_all(bytes).await,
        }
    }
}

struct Relay {
    line: Line,
    end: End,
}

impl Relay {
    async fn run(
        mut self,
        listener: Option<TcpListener>,
        mut errands: mpsc::UnboundedReceiver<Errand>,
    ) {
        let mut buffer = [0; 4096];
        loop {
            let wake = self.line.due().unwrap_or_else(|| Instant::now() + TICK);
            tokio::select! {
                biased;
                read = self.end.read(&mut buffer) => match read {
                    Ok(count @ 1..) => self.line.receive(&buffer[..count]),
                    _ => self.cut(),
                },
                Some(socket) = async { Some(listener.as_ref()?.accept().await.ok()?.0) } => {
                    socket.set_nodelay(true).unwrap();
                    self.drain(&mut buffer);
                    self.end = End::Socket(socket);
                    self.line.connected();
                }
                errand = errands.recv() => {
                    let Some(errand) = errand else { return };
                    self.drain(&mut buffer);
                    errand(&mut self);
                }
                () = sleep_until(wake) => self.line.tick(),
            }
            if self.line.take_cut() {
                self.cut();
            }
            let output = self.line.transmit();
            if !output.is_empty() {
                let _shows_in_the_next_read = self.end.write(&output).await;
            }
        }
    }

    fn drain(&mut self, buffer: &mut [u8]) {
        while let Ok(count @ 1..) = self.end.read_now(buffer) {
            self.line.receive(&buffer[..count]);
        }
    }

    /// The old pty stays until the link has moved, as any terminal may get its number.
    fn cut(&mut self) {
        self.end = match &self.end {
            End::Pty(_, path, _) => End::pty(path),
            _ => End::Open,
        };
    }
}
