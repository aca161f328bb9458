//! `/metrics`, in Prometheus's text format. A value that is not known has no sample.

use std::collections::BTreeMap;

use markbridge_core::tag::{self, Folder};
use markbridge_core::{ResultCode, Snapshot, Value};

use self::Kind::{Counter, Gauge};
use super::history::Plant;
use crate::insight::Source;

pub const MEDIA_TYPE: &str = "text/plain; version=0.0.4; charset=utf-8";

#[derive(Clone, Copy)]
enum Kind {
    Gauge,
    Counter,
}

/// The metrics that are tags, each with its name after `markbridge_`.
#[rustfmt::skip]
const OF_TAGS: [(Folder, &str, Kind, &str); 20] = {
    use Folder::{Counters, Job, Link, Queue, Status};
    [
        (Status, "Online", Gauge, "online"),
        (Status, "Ready", Gauge, "ready"),
        (Status, "State", Gauge, "state"),
        (Status, "Warning", Gauge, "warning"),
        (Status, "Fault", Gauge, "fault"),
        (Status, "AlarmCount", Gauge, "alarms"),
        (Status, "AlarmCode", Gauge, "alarm_code"),
        (Status, "InkLow", Gauge, "ink_low"),
        (Status, "SolventLow", Gauge, "solvent_low"),
        (Status, "InkPercent", Gauge, "ink_percent"),
        (Job, "Number", Gauge, "job_number"),
        (Counters, "Product", Counter, "products_total"),
        (Counters, "Total", Counter, "lifetime_products_total"),
        (Queue, "Length", Gauge, "queue_length"),
        (Queue, "Accepted", Counter, "queue_accepted_total"),
        (Queue, "Printed", Counter, "queue_printed_total"),
        (Queue, "Uncertain", Counter, "queue_uncertain_total"),
        (Link, "Requests", Counter, "link_requests_total"),
        (Link, "Timeouts", Counter, "link_timeouts_total"),
        (Link, "Reconnects", Counter, "link_reconnects_total"),
    ]
};

/// Every metric of `plant`.
///
/// No label needs escaping: each is one of our own words, or a printer's checked name.
pub fn text(plant: &Plant) -> String {
    let printers = plant.printers().map(|(printer, history)| {
        let label = format!("printer=\"{}\"", printer.name());
        (label, printer.snapshot(), printer, history)
    });
    let printers: Vec<_> = printers.collect();
    let mut page = Page::default();
    for (folder, name, kind, metric) in OF_TAGS {
        let is_it = |tag: &&tag::Tag| tag.folder == folder && tag.name == name;
        let about = tag::standard_tags().find(is_it);
        let about = about.map_or("", tag::Tag::meaning);
        let samples = printers.iter().filter_map(|(label, snapshot, printer, _)| {
            let value = printer.tags.iter().find(is_it)?.read(snapshot).ok()?;
            Some((label.clone(), number(&value)?))
        });
        page.add(metric, kind, about, samples);
    }

    let each = |read: fn(&Snapshot) -> Option<f64>| {
        let printers = printers.iter();
        printers.filter_map(move |(label, snapshot, ..)| Some((label.clone(), read(snapshot)?)))
    };
    let about = "How long the last answer took.";
    let samples = each(|it| Some(it.link.round_trip.filter(|_| it.is_online())?.as_secs_f64()));
    page.add("link_round_trip_seconds", Gauge, about, samples);
    let about = "When the printer last answered.";
    let samples = each(|it| Some(it.link.last_answer?.as_second() as f64));
    page.add("link_last_answer_timestamp_seconds", Gauge, about, samples);

    let samples = printers.iter().flat_map(|(label, .., history)| {
        let results = ResultCode::ALL.iter().filter(|&&it| it != ResultCode::None);
        results.map(move |result| {
            let count = history.results.get(result).copied().unwrap_or(0);
            (format!("{label},result=\"{result}\""), count as f64)
        })
    });
    let about = "Commands that have ended, other than records that were queued.";
    page.add("commands_total", Counter, about, samples);

    let mut clients = BTreeMap::<String, f64>::new();
    for client in plant.insight.clients() {
        let label = format!("face=\"{}\"", client.face);
        *clients.entry(label).or_default() += 1.0;
    }
    page.add("clients", Gauge, "Open connections.", clients);
    let version = format!("version=\"{}\"", env!("CARGO_PKG_VERSION"));
    let started = [(version, plant.started.as_second() as f64)];
    let about = "When the gateway started.";
    page.add("start_timestamp_seconds", Gauge, about, started);
    page.0
}

#[derive(Default)]
struct Page(String);

impl Page {
    /// Adds a metric. Each sample is its labels and its value.
    fn add(
        &mut self,
        name: &str,
        kind: Kind,
        about: &str,
        samples: impl IntoIterator<Item = (String, f64)>,
    ) {
        let kind = match kind {
            Gauge => "gauge",
            Counter => "counter",
        };
        let name = format!("markbridge_{name}");
        self.0 += &format!("# HELP {name} {about}\n# TYPE {name} {kind}\n");
        for (labels, value) in samples {
            self.0 += &format!("{name}{{{labels}}} {value}\n");
        }
    }
}

fn number(value: &Value) -> Option<f64> {
    match *value {
        Value::Bool(level) => Some(u8::from(level).into()),
        Value::Int32(number) => Some(number.into()),
        Value::UInt64(count) => Some(count as f64),
        _ => None,
    }
}
