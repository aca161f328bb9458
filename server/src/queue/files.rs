//! A queue's two files: the log of its changes, and the list of uncertain records for people.

use std::io;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::journal::Disk;
use super::ledger::{Change, Ledger};
use crate::store::log::{self, Entry, Log};

const SIZE_LIMIT: usize = 1024 * 1024;

/// Changes that happen together or not at all.
#[derive(Serialize, Deserialize)]
pub struct Commit(pub Vec<Change>);

impl Entry for Commit {
    const KIND: &str = "queue";
    const VERSION: u32 = 1;
}

/// A queue's files.
pub struct Files {
    log: Log<Commit>,
    list: PathBuf,
}

impl Files {
    /// Opens the log at `path`, and returns its changes too.
    pub fn open(path: PathBuf) -> anyhow::Result<(Self, Vec<Change>)> {
        let list = path.with_extension("uncertain.csv");
        let (log, commits) = Log::<Commit>::open(path)?;
        let changes = commits.into_iter().flat_map(|commit| commit.0);
        Ok((Self { log, list }, changes.collect()))
    }
}

impl Disk for Files {
    fn store(&mut self, changes: &[Change], before: &Ledger) -> io::Result<()> {
        let summary = || vec![Commit(before.summary())];
        self.log.store(&Commit(changes.into()), SIZE_LIMIT, summary)
    }

    fn list_uncertain(&mut self, ledger: &Ledger) {
        let quoted = |text: &str| format!("\"{}\"", text.replace('"', "\"\""));
        let rows = ledger.uncertain_after(0).map(|it| {
            let (cause, text) = (quoted(&it.cause), quoted(&it.text));
            format!("{},{:.3},{cause},{text}\n", it.number, it.time)
        });
        let rows: String = rows.collect();
        if rows.is_empty() {
            return;
        }
        // The log has them all, so the next start makes up for a failure.
        let table = format!("number,time,cause,record\n{rows}");
        if let Err(error) = log::replace(&self.list, table.as_bytes()) {
            tracing::warn!("cannot write {}: {error}", self.list.display());
        }
    }
}
