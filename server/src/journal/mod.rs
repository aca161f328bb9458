//! The journal: a line of JSON for each command, for people to read afterwards.
//!
//! Nothing waits for it and nothing depends on it. A [`Recorder`] hands entries to a thread, which
//! alone touches the disk.

mod entry;
mod rotation;
#[cfg(test)]
mod tests;
mod writer;

use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{self, Sender};
use std::time::Duration;

use anyhow::{Context, Result};
use tokio::sync::{OwnedSemaphorePermit, Semaphore, oneshot};

pub use self::entry::{Ending, Entry};
use self::writer::Writer;
use crate::config::JournalConfig;

/// How many entries may wait while the thread is in one write.
const WAITING_LIMIT: usize = 65_536;

/// How long the last lines get to reach the disk. With the commands' grace, that is under 10 s.
const CLOSING: Duration = Duration::from_millis(1500);

/// Takes entries for the journal. The default one discards them.
#[derive(Clone, Default)]
pub struct Recorder(Option<Arc<Inbox>>);

/// An entry with its place among those that wait. `None` asks the thread to end.
type Arrival = Option<(Entry, OwnedSemaphorePermit)>;

struct Inbox {
    entries: Sender<Arrival>,
    /// A bounded channel would take the memory for all places at once.
    places: Arc<Semaphore>,
    lost: Arc<AtomicU64>,
}

impl Recorder {
    /// Adds `entry` to the journal, without waiting.
    pub fn record(&self, entry: Entry) {
        let Some(inbox) = &self.0 else { return };
        let place = Arc::clone(&inbox.places).try_acquire_owned();
        if !place.is_ok_and(|place| inbox.entries.send(Some((entry, place))).is_ok()) {
            inbox.lost.fetch_add(1, Ordering::Relaxed);
        }
    }
}

/// The journal's thread.
pub struct Journal {
    inbox: Arc<Inbox>,
    ended: oneshot::Receiver<()>,
}

impl Journal {
    /// Starts the journal in its folder under `state_dir`.
    pub fn start(state_dir: &Path, config: JournalConfig) -> Result<Self> {
        let (entries, arrivals) = mpsc::channel();
        let (lost, (end, ended)) = (Arc::default(), oneshot::channel());
        let writer = Writer::new(state_dir.join("journal"), config, Arc::clone(&lost));
        std::thread::Builder::new()
            .name("journal".into())
            .spawn(move || {
                writer.run(&arrivals);
                let _nobody_waits = end.send(());
            })
            .context("cannot start the journal")?;
        let inbox = Arc::new(Inbox {
            entries,
            places: Arc::new(Semaphore::new(WAITING_LIMIT)),
            lost,
        });
        Ok(Self { inbox, ended })
    }

    /// A way to add entries.
    pub fn recorder(&self) -> Recorder {
        Recorder(Some(Arc::clone(&self.inbox)))
    }

    /// Waits until all that was recorded is on disk.
    pub async fn close(self) {
        let _may_have_ended = self.inbox.entries.send(None);
        if tokio::time::timeout(CLOSING, self.ended).await.is_err() {
            tracing::warn!("the disk does not answer, so the journal may lack its last lines");
        }
    }
}
