//! A thread that runs tasks.
//!
//! The gateway has two: one for OPC UA, and one for the printers' links, Modbus and HTTP. So the
//! first may spend its time on RSA or a large request while PLCs are answered. A pool of threads
//! would wake two for most events, at a third more processor time.
//!
//! A task must not block its lane. Disks, hashing and serial drivers go to `spawn_blocking`.

use std::io;
use std::time::Duration;

use tokio::runtime::{Builder, Handle};
use tokio::sync::oneshot;

/// How long an idle thread of `spawn_blocking` lives. They take work in turns, so with tokio's 10 s
/// a trickle keeps all that a burst ever started, and glibc caches up to 235 KiB for each.
const HELPER_LINGERS: Duration = Duration::from_millis(100);

/// A thread that runs tasks, until this is dropped.
pub struct Lane {
    /// Spawns on the lane. What its tasks spawn stays there too.
    pub runtime: Handle,
    _open: oneshot::Sender<()>,
}

impl Lane {
    /// Starts one, whose thread has this `name`.
    pub fn start(name: &str) -> io::Result<Self> {
        let runtime = Builder::new_current_thread()
            .thread_keep_alive(HELPER_LINGERS)
            .enable_all()
            .build()?;
        let (open, closed) = oneshot::channel();
        let lane = Self {
            runtime: runtime.handle().clone(),
            _open: open,
        };
        let thread = std::thread::Builder::new().name(name.into());
        thread.spawn(move || drop(runtime.block_on(closed)))?;
        Ok(lane)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stuck_lane_does_not_hold_up_another() {
        let (stuck, free) = (Lane::start("a").unwrap(), Lane::start("b").unwrap());
        let (release, released) = std::sync::mpsc::channel();
        let waiting = stuck.runtime.spawn(async move { released.recv() });
        free.runtime.spawn(async move {
            let name = async { std::thread::current().name().map(str::to_owned) };
            release.send(tokio::spawn(name).await.unwrap())
        });
        let name = free.runtime.block_on(waiting).unwrap().unwrap();
        assert_eq!(name.as_deref(), Some("b"));
    }
}
