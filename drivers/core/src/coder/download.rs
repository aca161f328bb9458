//! Downloads jobs with `lines`, and keeps track of which download the printer holds.

use serde::{Deserialize, Serialize};

use super::Coder;
use crate::job::{Holding, Job, Jobs};
use crate::{Bad, Reading, Result, Status, Wire};

/// The key of the [`Download`]s in the printer's memory.
const KEY: &str = "job.downloads";

/// How many downloads are remembered while none is confirmed. Each costs a read at each inspection.
const MOST_CANDIDATES: usize = 4;

/// A job with `lines` as it went to the printer. This is a stored format.
///
/// The memory holds the last one, and before it any whose download may or may not have happened.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Download {
    pub number: i32,
    pub fields: Vec<String>,
}

/// What is known of the content of the printer's active job, if that is one of the gateway's.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) enum Finding {
    /// Nothing, and why.
    Unknown(Bad),
    /// It is not what the gateway last downloaded.
    Altered,
    /// It is this download, found under the printer's own number `slot`.
    Active {
        download: Download,
        slot: Option<i32>,
        is_text_known: bool,
    },
}

/// Whether the printer's active job is in a place where the gateway puts its own.
pub(super) fn is_gateways(jobs: &Jobs, status: &Status) -> Reading<bool> {
    for job in jobs.with_lines() {
        if job.slots.is_empty()
            || status
                .job_number()?
                .is_some_and(|it| job.slots.contains(&it))
        {
            return Ok(true);
        }
    }
    Ok(false)
}

impl Coder {
    /// Sends `job` with `fields`, once the memory has what is needed to recognise it later.
    pub(super) async fn download(
        &mut self,
        job: &Job,
        fields: Vec<String>,
        is_active: bool,
        wire: &mut Wire,
    ) -> Result<()> {
        self.check_fields(job, &fields)?;
        let number = job.number;
        let download = Download { number, fields };
        // After several failures in a row, the printer may hold any of them, or what it had before.
        let mut candidates = match &self.finding {
            Finding::Active { download, .. } => vec![download.clone()],
            _ => self.downloads(),
        };
        candidates.retain(|other| *other != download);
        candidates.insert(0, download.clone());
        if candidates.len() > MOST_CANDIDATES {
            // The oldest is the last that was confirmed.
            candidates.remove(MOST_CANDIDATES - 1);
        }
        self.memory.store(KEY, &candidates).await?;
        self.finding = Finding::Unknown(Bad::Waiting);
        let (driver, mut turn) = self.turn(wire);
        match is_active {
            true => driver.update_job(job, &download.fields, &mut turn).await?,
            false => driver.load_job(job, &download.fields, &mut turn).await?,
        }
        // The first store is enough to find it again, so a failure here must not fail the command.
        let _only_tidier = self.memory.store(KEY, &[&download]).await;
        self.finding = Finding::Active {
            download,
            slot: self.status.job_number().unwrap_or_default(),
            is_text_known: true,
        };
        Ok(())
    }

    /// Finds out which download the printer holds, if its active job is one of the gateway's.
    pub(super) async fn inspect_job(&mut self, wire: &mut Wire) -> Result<()> {
        if is_gateways(&self.jobs, &self.status) != Ok(true) {
            return Ok(());
        }
        let before = std::mem::replace(&mut self.finding, Finding::Unknown(Bad::NoAnswer));
        let (downloads, was_text_known) = match before {
            Finding::Active {
                download,
                is_text_known,
                ..
            } => (vec![download], is_text_known),
            _ => (self.downloads(), false),
        };
        let mut found: Vec<(Download, Holding)> = Vec::new();
        for download in downloads {
            let job = self.jobs.with_lines().find(|job| {
                job.number == download.number && job.field_count == download.fields.len()
            });
            let Some(job) = job.cloned() else { continue };
            let (driver, mut turn) = self.turn(wire);
            match driver
                .inspect_job(&job, &download.fields, &mut turn)
                .await?
            {
                Holding::Differs => {}
                holding => found.push((download, holding)),
            }
        }
        // If two fit and the printer cannot tell their text, nobody knows which one it prints.
        self.finding = match found.as_slice() {
            [(download, holding @ Holding::JobAndText), ..] | [(download, holding)] => {
                Finding::Active {
                    download: download.clone(),
                    slot: self.status.job_number().unwrap_or_default(),
                    is_text_known: was_text_known || *holding == Holding::JobAndText,
                }
            }
            _ => Finding::Altered,
        };
        Ok(())
    }

    /// Compares the active job with the printer again, after an order that may have altered it.
    pub(super) async fn review_job(&mut self, wire: &mut Wire) {
        if !matches!(self.finding, Finding::Active { .. }) {
            return;
        }
        if is_gateways(&self.jobs, &self.status).is_ok() {
            let _shows_in_status = self.inspect_job(wire).await;
        } else {
            // The same slot may come back with other content, so only an inspection may vouch for it.
            self.finding = Finding::Unknown(Bad::Waiting);
        }
    }

    /// Drops a finding that was about another job than the printer now has.
    pub(super) fn follow_job(&mut self) {
        let is_outdated = match &self.finding {
            Finding::Active { slot, .. } => self.status.job_number().is_ok_and(|now| now != *slot),
            _ => is_gateways(&self.jobs, &self.status) == Ok(false),
        };
        if is_outdated {
            self.finding = Finding::Unknown(Bad::Waiting);
        }
    }

    fn downloads(&self) -> Vec<Download> {
        self.memory.load(KEY).ok().flatten().unwrap_or_default()
    }
}
