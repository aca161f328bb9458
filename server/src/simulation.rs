//! Puts a simulated printer on a TCP port or a pty, and on a running conveyor.

use std::net::SocketAddr;
use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;
use std::{fs, io};

use anyhow::{Context, Result, ensure};
use markbridge_core::sim::SimulatedPrinter;
use socket2::{SockRef, TcpKeepalive};
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::Semaphore;
use tokio::time::MissedTickBehavior;
use tokio_serial::{SerialPort, SerialStream};

use crate::socket::{bound_buffers, cannot_listen};

/// The most hosts at once. The oldest is likely the gateway, so a newcomer is the one to go.
const MOST_HOSTS: usize = 16;

/// How long a host may leave answers unread, or the system's probes unanswered.
const PATIENCE: Duration = Duration::from_secs(10);

/// Serves `printer` to the hosts that connect to `address`, and returns the address in use.
pub async fn listen(printer: &SimulatedPrinter, address: SocketAddr) -> Result<SocketAddr> {
    let listener = TcpListener::bind(address).await;
    let listener = listener.map_err(|why| cannot_listen("--listen", address, &why))?;
    let (address, printer) = (listener.local_addr()?, printer.clone());
    tokio::spawn(async move {
        let (places, mut is_full) = (Arc::new(Semaphore::new(MOST_HOSTS)), false);
        loop {
            let Ok((stream, peer)) = listener.accept().await else {
                tokio::time::sleep(Duration::from_millis(100)).await;
                continue;
            };
            let Ok(place) = Arc::clone(&places).try_acquire_owned() else {
                if !std::mem::replace(&mut is_full, true) {
                    tracing::warn!("refused {peer}: a simulator takes {MOST_HOSTS} connections");
                }
                continue;
            };
            is_full = false;
            let printer = printer.clone();
            tokio::spawn(async move {
                let _place = place;
                tune(&stream)?;
                printer.serve(stream).await
            });
        }
    });
    Ok(address)
}

/// Has the system end the connection of a host that is gone or does not read.
fn tune(stream: &TcpStream) -> io::Result<()> {
    let socket = SockRef::from(stream);
    #[cfg(target_os = "linux")]
    socket.set_tcp_user_timeout(Some(PATIENCE))?;
    socket.set_tcp_keepalive(&TcpKeepalive::new().with_time(PATIENCE))?;
    bound_buffers(stream)?;
    stream.set_nodelay(true)
}

/// A symbolic link to a pty with a simulated printer behind it. Dropping it unplugs the printer.
pub struct Pty {
    link: PathBuf,
    task: tokio::task::AbortHandle,
}

impl Pty {
    /// Serves `printer` at `link`. Each host gets a new pty, as a killed one leaves its own locked.
    pub fn serve(printer: &SimulatedPrinter, link: &Path) -> Result<Self> {
        let mut ends = Self::plug(link)?;
        let (printer, path) = (printer.clone(), link.to_owned());
        let task = tokio::spawn(async move {
            loop {
                // Ours keeps the pty alive until a host has spoken. Then its closing must show.
                let (mut near, far) = ends;
                let _spoken = near.readable().await;
                drop(far);
                let _hung_up = printer.serve(&mut near).await;
                // The old pty stays until the link has moved, as any terminal may get its number.
                match Self::plug(&path) {
                    Ok(new) => ends = new,
                    Err(error) => return tracing::error!("{error:#}"),
                }
            }
        });
        Ok(Self {
            link: link.into(),
            task: task.abort_handle(),
        })
    }

    fn plug(link: &Path) -> Result<(SerialStream, SerialStream)> {
        let (near, far) = SerialStream::pair().context("cannot make a pty")?;
        let device = far.name().context("the pty has no name")?;
        let is_ours = fs::read_link(link).is_ok_and(|target| target.starts_with("/dev/pts"));
        ensure!(
            is_ours || fs::symlink_metadata(link).is_err(),
            "{} exists already, and is no link to a pty",
            link.display()
        );
        // Renaming leaves no moment in which a host finds no port.
        let folder = link.parent().unwrap_or(Path::new(""));
        let made = tempfile::Builder::new().make_in(folder, |path| symlink(&device, path));
        made.and_then(|new| Ok(new.persist(link)?))
            .with_context(|| format!("cannot make the link {}", link.display()))?;
        Ok((near, far))
    }
}

impl Drop for Pty {
    fn drop(&mut self) {
        let _already_gone = fs::remove_file(&self.link);
        self.task.abort();
    }
}

/// Lets `per_minute` products pass `printer` each minute, for ever.
pub fn convey(printer: &SimulatedPrinter, per_minute: u32) {
    let Some(gap) = Duration::from_secs(60).checked_div(per_minute) else {
        return;
    };
    let printer = printer.clone();
    tokio::spawn(async move {
        let mut products = tokio::time::interval_at(tokio::time::Instant::now() + gap, gap);
        products.set_missed_tick_behavior(MissedTickBehavior::Burst);
        loop {
            products.tick().await;
            printer.product();
        }
    });
}
