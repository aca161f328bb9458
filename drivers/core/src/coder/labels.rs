//! Shows the active job and its text under the numbers and names that PLCs know.

use super::Coder;
use super::download::{Finding, is_gateways};
use crate::job::Jobs;
use crate::{Bad, Reading, Status};

/// A job's number and name.
type Label<'a> = (Reading<Option<i32>>, Reading<&'a str>);

/// Where the text fields come from.
#[derive(Clone, Copy)]
enum Fields<'a> {
    /// From the printer itself.
    Own,
    /// From the download that it holds.
    Downloaded(&'a [String]),
    Unknown(Bad),
}

impl Coder {
    /// Brings the status that PLCs see up to date. It runs after every query, so it works in place
    /// and allocates only for what changed.
    pub(super) fn relabel(&mut self) {
        self.follow_job();
        if self.jobs.is_empty() && !self.is_in_queue_mode {
            self.labelled = None;
            return;
        }
        let mut shown = self.labelled.take().unwrap_or_default();
        shown.copy_all_but_job(&self.status);
        let ((number, name), fields) = self.labels();
        if (shown.job_number(), shown.job_name()) != (number, name) {
            shown.relabel_job(number, name.map(str::to_owned));
        }
        for field in 1..=self.capabilities.text_fields {
            let text = self.shown_text(fields, field);
            if shown.text(field) != text {
                shown.set_text(field, text.map(str::to_owned));
            }
        }
        self.labelled = Some(shown);
    }

    fn labels(&self) -> (Label<'_>, Fields<'_>) {
        match (is_gateways(&self.jobs, &self.status), &self.finding) {
            (Ok(false), _) => (label_own_job(&self.jobs, &self.status), Fields::Own),
            (Err(bad), _) | (_, &Finding::Unknown(bad)) => {
                ((Err(bad), Err(bad)), Fields::Unknown(bad))
            }
            (_, Finding::Altered) => {
                let bad = Bad::Unavailable;
                ((Ok(None), Err(bad)), Fields::Unknown(bad))
            }
            (
                _,
                Finding::Active {
                    download,
                    is_text_known,
                    ..
                },
            ) => {
                let job = self.jobs.numbered(download.number);
                let name = job.and_then(|job| job.name.as_deref()).unwrap_or_default();
                let fields = match is_text_known {
                    true => Fields::Downloaded(&download.fields),
                    false => Fields::Unknown(Bad::Waiting),
                };
                ((Ok(Some(download.number)), Ok(name)), fields)
            }
        }
    }

    fn shown_text<'a>(&'a self, fields: Fields<'a>, field: usize) -> Reading<&'a str> {
        match fields {
            _ if self.is_in_queue_mode => Err(Bad::Unavailable),
            Fields::Own if field <= self.own_text_fields() => self.status.text(field),
            Fields::Downloaded(texts) if field <= texts.len() => Ok(&texts[field - 1]),
            Fields::Unknown(bad) => Err(bad),
            Fields::Own | Fields::Downloaded(_) => Err(Bad::Unavailable),
        }
    }
}

/// The number and name by which a PLC would select the printer's own active job.
fn label_own_job<'a>(jobs: &'a Jobs, status: &'a Status) -> Label<'a> {
    let (own, name) = (status.job_number(), status.job_name());
    let in_slot = jobs
        .iter()
        .find(|job| own.is_ok_and(|it| it.is_some_and(|it| job.slots.contains(&it))));
    let named = name.ok().and_then(|name| jobs.named(name));
    let named = named.filter(|job| job.slots.is_empty() && job.template().is_none());
    match (in_slot, named, own, name) {
        (Some(job), ..) => (Ok(Some(job.number)), job.name.as_deref().map_or(name, Ok)),
        (_, Some(job), ..) => (Ok(Some(job.number)), name),
        // A PLC that selected this number would get the configured job, not the active one.
        (_, _, Ok(Some(own)), _) if jobs.numbered(own).is_some() => (Ok(None), name),
        // Without its name, nobody can tell whether it is a configured job.
        (_, _, Ok(None), Err(bad)) if !jobs.is_empty() => (Err(bad), Err(bad)),
        _ => (own, name),
    }
}
