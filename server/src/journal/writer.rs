//! The journal's thread.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};

use super::Arrival;
use super::entry::{self, Book, Entry};
use super::rotation::Rotation;
use crate::config::JournalConfig;

/// Entries gather for this long, so that the journal's disk syncs leave room for the commands' own.
const GATHERING: Duration = Duration::from_millis(200);

/// Writes entries to their files.
pub struct Writer {
    folder: PathBuf,
    books: [Rotation; Book::NAMES.len()],
    /// The entries that found no room in memory, and that no line tells of yet.
    lost: Arc<AtomicU64>,
    is_failing: bool,
}

impl Writer {
    pub fn new(folder: PathBuf, config: JournalConfig, lost: Arc<AtomicU64>) -> Self {
        Self {
            books: Book::NAMES.map(|name| Rotation::new(folder.clone(), name, config)),
            folder,
            lost,
            is_failing: false,
        }
    }

    /// Writes `arrivals` until one is `None`.
    pub fn run(mut self, arrivals: &Receiver<Arrival>) {
        let mut due: Option<Instant> = None;
        loop {
            let wait = due.map_or(Duration::MAX, |due| due.duration_since(Instant::now()));
            match arrivals.recv_timeout(wait) {
                Ok(Some((entry, _place))) => self.take(&entry),
                Err(RecvTimeoutError::Timeout) => {}
                Ok(None) | Err(RecvTimeoutError::Disconnected) => break,
            }
            if *due.get_or_insert_with(|| Instant::now() + GATHERING) <= Instant::now() {
                self.flush();
                due = self.is_failing.then(|| Instant::now() + GATHERING);
            }
        }
        self.flush();
        let held: usize = self.books.iter().map(Rotation::held).sum();
        if let count @ 1.. = held as u64 + self.lost.load(Ordering::Relaxed) {
            tracing::error!("{count} lines of the journal never reached the disk");
        }
    }

    fn take(&mut self, entry: &Entry) {
        let index = entry.book() as usize;
        if self.books[index].is_full() && !self.is_failing {
            self.flush();
        }
        if self.books[index].is_full() {
            self.lost.fetch_add(1, Ordering::Relaxed);
        } else {
            self.books[index].push(entry.line());
        }
    }

    fn flush(&mut self) {
        let mut result = Ok(());
        for book in &mut self.books {
            result = result.and(book.flush());
        }
        if result.is_ok()
            && let count @ 1.. = self.lost.swap(0, Ordering::Relaxed)
        {
            tracing::error!("the journal lacks {count} lines, for which the disk was too late");
            let book = &mut self.books[Book::Commands as usize];
            book.push(entry::gap(count));
            result = book.flush();
        }
        match (&result, self.is_failing) {
            (Err(error), false) => tracing::error!(
                "cannot write the journal in {}: {error}. Its lines wait in memory. \
                 Check that the disk has room and is not read-only",
                self.folder.display()
            ),
            (Ok(()), true) => tracing::info!("the journal can be written again"),
            _ => {}
        }
        self.is_failing = result.is_err();
    }
}
