//! The data of `/api/printers/NAME`: all that is known of one printer.

use std::sync::Arc;

use jiff::Timestamp;
use markbridge_core::tag::Tag;
use markbridge_core::{Bad, Direction, Pace, Query, Snapshot, State, Status};
use serde::Serialize;

use super::card::Card;
use super::history::{CommandEntry, EventEntry, Plant};
use crate::insight::{Register, Source};
use crate::printers::{self, Printer, Purpose};

/// Each list of things that happened has the newest first.
#[derive(Serialize)]
pub struct Detail<'a> {
    time: Timestamp,
    printer: Card<'a>,
    events: Vec<&'a EventEntry>,
    commands: Vec<&'a CommandEntry>,
    exchanges: Vec<Exchange>,
    /// `None` while Modbus is off.
    registers: Option<Vec<Register>>,
    tags: Vec<TagRow>,
}

#[derive(Serialize)]
struct TagRow {
    name: String,
    value: Option<String>,
    bad: Option<Bad>,
    meaning: &'static str,
}

#[derive(Serialize)]
struct Exchange {
    number: u64,
    time: Timestamp,
    milliseconds: f64,
    kind: &'static str,
    name: &'static str,
    dropped_frames: usize,
    frames: Vec<Frame>,
    /// Each tag that a query filled, with its value.
    values: Vec<(String, String)>,
    error: Option<String>,
}

#[derive(Serialize)]
struct Frame {
    sent: bool,
    bytes: Vec<u8>,
    length: usize,
}

/// The printer called `name`, in any letter case.
pub fn of<'a>(plant: &'a Plant, name: &str) -> Option<Detail<'a>> {
    let mut printers = plant.printers();
    let (printer, history) = printers.find(|(it, _)| it.is_called(name))?;
    let (snapshot, exchanges) = (printer.snapshot(), printer.traffic.exchanges());
    let row = |tag: &Tag| {
        let reading = tag.read(&snapshot);
        TagRow {
            name: tag.path(),
            value: reading.as_ref().ok().map(|value| tag.show(value)),
            bad: reading.err(),
            meaning: tag.description,
        }
    };
    Some(Detail {
        printer: Card::new(plant, &printer, &snapshot, history),
        events: history.events.iter().rev().collect(),
        commands: history.commands.iter().rev().collect(),
        exchanges: exchanges.iter().map(|it| decode(&printer, it)).collect(),
        registers: plant.insight.registers(&printer),
        tags: printer.tags.iter().map(row).collect(),
        time: Timestamp::now(),
    })
}

fn decode(printer: &Printer, exchange: &printers::Exchange) -> Exchange {
    let (kind, values) = match &exchange.purpose {
        Purpose::Query(..) if exchange.error.is_some() => ("query", Vec::new()),
        Purpose::Query(query, status) => ("query", filled(printer, query, status)),
        Purpose::Command(_) => ("command", Vec::new()),
        Purpose::Records => ("records", Vec::new()),
        Purpose::Unasked => ("unasked", Vec::new()),
    };
    let frames = exchange.frames.kept.iter().map(|frame| Frame {
        sent: frame.direction == Direction::Sent,
        bytes: frame.bytes.to_vec(),
        length: frame.length,
    });
    Exchange {
        number: exchange.number,
        time: exchange.time,
        milliseconds: exchange.duration.as_micros() as f64 / 1e3,
        kind,
        name: exchange.purpose.name(),
        dropped_frames: exchange.frames.dropped,
        frames: frames.collect(),
        values,
        error: exchange.error.clone(),
    }
}

/// The tags that `query` filled in `status`: those that would be bad had it failed.
fn filled(printer: &Printer, query: &Query, status: &Arc<Status>) -> Vec<(String, String)> {
    let answered = Snapshot {
        status: Arc::clone(status),
        ..Snapshot::offline(printer.config.protocol.manufacturer)
    };
    let mut failed = answered.clone();
    for &field in &query.fills {
        Arc::make_mut(&mut failed.status).mark_bad(field, Bad::NoAnswer);
    }
    let is_status = query.pace == Pace::Status && status.state != State::Offline;
    let state = is_status.then(|| ("Status.State".into(), status.state.to_string()));
    let tags = printer.tags.iter().filter(|tag| tag.read(&failed).is_err());
    let tags = tags.filter_map(|tag| Some((tag.path(), tag.show(&tag.read(&answered).ok()?))));
    state.into_iter().chain(tags).collect()
}
