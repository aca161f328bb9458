//! What a printer last said about itself.

mod parts;

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::{Alarm, CommandSet, Value};

numbered_enum! {
    /// What a printer is doing.
    pub enum State {
        Offline = 0: "The printer does not answer.",
        Stopped = 1: "In standby, or the jet is off.",
        Starting = 2: "The printer or its jet is starting.",
        Stopping = 3: "The printer or its jet is stopping.",
        Idle = 4: "Able to print, but printing is disabled.",
        Ready = 5: "Will print at the next product.",
        Fault = 6: "Cannot print until someone acts.",
    }
}

/// What the printer last said, or why that is not known.
pub type Reading<T> = Result<T, Bad>;

/// Why a value is not known.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
pub enum Bad {
    /// The printer has not told it yet.
    Waiting,
    /// The printer is offline, or did not answer this query.
    NoAnswer,
    /// The printer refused the query, or cannot tell the value in its present state.
    Unavailable,
    /// This model does not have the value.
    Unsupported,
}

/// Names a reading of [`Status`], so that a [`Query`](crate::Query) can say which ones it fills.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[expect(missing_docs, reason = "each is named after its field")]
pub enum Field {
    Model,
    SerialNumber,
    SoftwareRevision,
    PrintEnabled,
    JetOn,
    Alarms,
    InkLow,
    SolventLow,
    InkPercent,
    /// Both number and name.
    Job,
    ProductCount,
    TotalCount,
    /// One text field, counted from 1.
    Text(usize),
    /// The vendor tag of this name.
    Vendor(&'static str),
}

/// What a printer last said about itself. Every reading starts as [`Bad::Waiting`].
#[derive(Debug, Clone, PartialEq)]
pub struct Status {
    /// What the printer is doing.
    pub state: State,
    /// Its model.
    pub model: Reading<String>,
    /// Its serial number.
    pub serial_number: Reading<String>,
    /// The version of its software.
    pub software_revision: Reading<String>,
    /// Whether printing is enabled.
    pub print_enabled: Reading<bool>,
    /// Whether the jet runs or is starting.
    pub jet_on: Reading<bool>,
    /// All active alarms.
    pub alarms: Reading<Vec<Alarm>>,
    /// Whether ink is low or empty.
    pub ink_low: Reading<bool>,
    /// Whether solvent is low or empty.
    pub solvent_low: Reading<bool>,
    /// The ink that is left.
    pub ink_percent: Reading<u8>,
    /// Products since the last reset.
    pub product_count: Reading<u64>,
    /// The count that is never reset.
    pub total_count: Reading<u64>,
    /// Commands of the protocol that this printer turned out to lack.
    pub unsupported: CommandSet,
    job_number: Reading<Option<i32>>,
    job_name: Reading<String>,
    /// The job to which `text` belongs. It outlasts an unanswered job query.
    text_job: Option<(Reading<Option<i32>>, Reading<String>)>,
    text: BTreeMap<usize, Reading<String>>,
    vendor: VendorValues,
}

/// Shared between snapshots, as they are many and seldom change.
#[derive(Debug, Clone, Default)]
struct VendorValues(Arc<BTreeMap<&'static str, Reading<Value>>>);

/// `Arc` takes this short cut only for contents that are `Eq`, and a value may be a float.
impl PartialEq for VendorValues {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0 == other.0
    }
}

impl Default for Status {
    fn default() -> Self {
        Self {
            state: State::Offline,
            model: Err(Bad::Waiting),
            serial_number: Err(Bad::Waiting),
            software_revision: Err(Bad::Waiting),
            print_enabled: Err(Bad::Waiting),
            jet_on: Err(Bad::Waiting),
            alarms: Err(Bad::Waiting),
            ink_low: Err(Bad::Waiting),
            solvent_low: Err(Bad::Waiting),
            ink_percent: Err(Bad::Waiting),
            product_count: Err(Bad::Waiting),
            total_count: Err(Bad::Waiting),
            unsupported: CommandSet::default(),
            job_number: Err(Bad::Waiting),
            job_name: Err(Bad::Waiting),
            text_job: None,
            text: BTreeMap::new(),
            vendor: VendorValues::default(),
        }
    }
}

impl Status {
    /// The printer's own number for the active job; `None` if that job has no number.
    pub fn job_number(&self) -> Reading<Option<i32>> {
        self.job_number
    }

    /// The active job's whole name, without folder or extension.
    pub fn job_name(&self) -> Reading<&str> {
        self.job_name.as_deref().map_err(|&bad| bad)
    }

    /// Records the active job. If it is another than before, its text is not known yet.
    pub fn set_job(&mut self, number: Reading<Option<i32>>, name: Reading<String>) {
        let job = Some((number, name.clone()));
        if self.text_job.is_some() && self.text_job != job {
            self.forget_text();
        }
        self.text_job = job;
        self.relabel_job(number, name);
    }

    /// Shows the active job under another number and name, as the configuration gives them.
    pub(crate) fn relabel_job(&mut self, number: Reading<Option<i32>>, name: Reading<String>) {
        self.job_number = number;
        self.job_name = name;
    }

    /// The text of `field`, counted from 1.
    pub fn text(&self, field: usize) -> Reading<&str> {
        match self.text.get(&field) {
            Some(reading) => reading.as_deref().map_err(|&bad| bad),
            None => Err(Bad::Waiting),
        }
    }

    /// Records the text of `field`, counted from 1.
    pub fn set_text(&mut self, field: usize, text: Reading<String>) {
        self.text.insert(field, text);
    }

    /// Marks every text field as not known yet.
    pub fn forget_text(&mut self) {
        self.text.clear();
    }

    /// The value of the vendor tag `name`.
    pub fn vendor(&self, name: &str) -> Reading<Value> {
        self.vendor
            .0
            .get(name)
            .cloned()
            .unwrap_or(Err(Bad::Waiting))
    }

    /// Records the value of the vendor tag `name`.
    pub fn set_vendor(&mut self, name: &'static str, value: impl Into<Value>) {
        self.store_vendor(name, Ok(value.into()));
    }

    /// Marks `field` as not known.
    pub fn mark_bad(&mut self, field: Field, why: Bad) {
        match field {
            Field::Model => self.model = Err(why),
            Field::SerialNumber => self.serial_number = Err(why),
            Field::SoftwareRevision => self.software_revision = Err(why),
            Field::PrintEnabled => self.print_enabled = Err(why),
            Field::JetOn => self.jet_on = Err(why),
            Field::Alarms => self.alarms = Err(why),
            Field::InkLow => self.ink_low = Err(why),
            Field::SolventLow => self.solvent_low = Err(why),
            Field::InkPercent => self.ink_percent = Err(why),
            Field::Job => (self.job_number, self.job_name) = (Err(why), Err(why)),
            Field::ProductCount => self.product_count = Err(why),
            Field::TotalCount => self.total_count = Err(why),
            Field::Text(field) => self.set_text(field, Err(why)),
            Field::Vendor(name) => self.store_vendor(name, Err(why)),
        }
    }

    /// The first of the gravest active alarms.
    pub fn gravest_alarm(&self) -> Reading<Option<&Alarm>> {
        let alarms = self.alarms.as_ref().map_err(|&bad| bad)?;
        Ok(alarms.iter().rev().max_by_key(|alarm| alarm.severity))
    }

    fn store_vendor(&mut self, name: &'static str, reading: Reading<Value>) {
        if self.vendor.0.get(name) != Some(&reading) {
            Arc::make_mut(&mut self.vendor.0).insert(name, reading);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Severity;

    #[test]
    fn text_outlasts_a_missed_job_query_but_not_a_job_change() {
        let mut status = Status::default();
        status.set_job(Ok(Some(1)), Ok("001".into()));
        status.set_text(1, Ok("LOT 7".into()));
        status.mark_bad(Field::Job, Bad::NoAnswer);
        status.set_job(Ok(Some(1)), Ok("001".into()));
        assert_eq!(status.text(1), Ok("LOT 7"));
        status.set_job(Ok(Some(2)), Ok("002".into()));
        assert_eq!(status.text(1), Err(Bad::Waiting));
    }

    #[test]
    fn the_first_fault_is_the_gravest_alarm() {
        let alarms = Ok(vec![
            Alarm::new(1, Severity::Warning, "a"),
            Alarm::new(2, Severity::Fault, "b"),
            Alarm::new(3, Severity::Fault, "c"),
        ]);
        let status = Status {
            alarms,
            ..Status::default()
        };
        assert_eq!(status.gravest_alarm().unwrap().unwrap().code, 2);
    }
}
