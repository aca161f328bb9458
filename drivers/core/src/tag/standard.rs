//! The table of the tags that mean the same on every printer.

use super::Place::{DoubleWord, Word};
use super::{Binding, Folder, Place, Read, Role, Tag, Unit, Write};
use crate::DataType::{self, Boolean, Int32, UInt64};
use crate::{
    Bad, Capabilities, Command, CommandKind, Field, Reading, Result, Severity, Snapshot, State,
    Value,
};

/// The most text fields that a printer or a job can have.
pub const MAX_TEXT_FIELDS: usize = TEXT_FIELDS.len();

#[rustfmt::skip]
const TEXT_FIELDS: [&str; 16] = [
    "Field1", "Field2", "Field3", "Field4", "Field5", "Field6", "Field7", "Field8",
    "Field9", "Field10", "Field11", "Field12", "Field13", "Field14", "Field15", "Field16",
];

/// Every tag that means the same on all printers that have it, apart from the text fields.
pub fn standard_tags() -> impl Iterator<Item = &'static Tag> {
    STANDARD.iter().map(|row| &row.tag)
}

/// Every tag of a printer with these `capabilities`, folder by folder.
pub fn tags(capabilities: &Capabilities) -> Vec<Tag> {
    let met = |needs: Needs| match needs {
        Needs::Nothing => true,
        Needs::Field(field) => capabilities.fields.contains(&field),
        Needs::Command(kind) => capabilities.commands.contains(kind),
    };
    let standard = STANDARD.iter().filter(|row| met(row.needs)).map(|row| Tag {
        writer: row.tag.writer.filter(|_| met(row.write_needs)),
        ..row.tag
    });
    let text = (1..=capabilities.text_fields)
        .zip(TEXT_FIELDS)
        .map(|(field, name)| Tag {
            folder: Folder::Text,
            binding: Binding::Text(field),
            ..Tag::vendor(
                name,
                DataType::String,
                "The text of this field. Writing it replaces it.",
            )
            .writable(Role::Write)
        });
    let vendor = capabilities.vendor_tags.iter().copied();
    let mut tags: Vec<Tag> = standard.chain(text).chain(vendor).collect();
    tags.sort_by_key(|tag| tag.folder);
    tags.shrink_to_fit();
    tags
}

#[derive(Clone, Copy)]
enum Needs {
    Nothing,
    Field(Field),
    Command(CommandKind),
}

/// A tag, with what a printer needs to have it and to have it writable.
struct Row {
    tag: Tag,
    needs: Needs,
    write_needs: Needs,
}

const fn row(
    folder: Folder,
    name: &'static str,
    ty: DataType,
    about: &'static str,
    read: Read,
) -> Row {
    let tag = Tag {
        folder,
        good_offline: matches!(folder, Folder::LastCommand | Folder::Queue | Folder::Link),
        binding: Binding::Standard { read, write: None },
        ..Tag::vendor(name, ty, about)
    };
    Row {
        tag,
        needs: match folder {
            Folder::Queue => Needs::Command(CommandKind::QueueRecord),
            _ => Needs::Nothing,
        },
        write_needs: Needs::Nothing,
    }
}

/// A Boolean that runs a command on each write of true, and reads false.
const fn button(
    folder: Folder,
    name: &'static str,
    about: &'static str,
    kind: CommandKind,
    write: Write,
) -> Row {
    let mut row = row(folder, name, Boolean, about, |_| good(false)).writes(kind, write);
    row.needs = Needs::Command(kind);
    row
}

impl Row {
    const fn of(mut self, field: Field) -> Self {
        self.needs = Needs::Field(field);
        self
    }

    const fn at(mut self, place: Place) -> Self {
        self.tag = self.tag.at(place);
        self
    }

    const fn status_bit(self, bit: u8) -> Self {
        self.at(Place::Bit { address: 2, bit })
    }

    const fn unit(mut self, unit: Unit) -> Self {
        self.tag = self.tag.unit(unit);
        self
    }

    const fn good_offline(mut self) -> Self {
        self.tag.good_offline = true;
        self
    }

    const fn writes(mut self, kind: CommandKind, command: Write) -> Self {
        if let Binding::Standard { write, .. } = &mut self.tag.binding {
            *write = Some(command);
        }
        self.tag = self.tag.writable(Role::Write);
        self.write_needs = Needs::Command(kind);
        self
    }
}

#[rustfmt::skip]
const STANDARD: &[Row] = {
    use DataType::{DateTime, Double, String};
    use Folder::{Control, Counters, Identification, Job, LastCommand, Link, Queue, Status};
    &[
        row(Identification, "Manufacturer", String, "Who makes the printer.",
            |s| good(s.manufacturer)),
        row(Identification, "Model", String, "The model, as the printer names it.",
            |s| copy(&s.status.model)).of(Field::Model),
        row(Identification, "SerialNumber", String, "The printer's serial number.",
            |s| copy(&s.status.serial_number)).of(Field::SerialNumber),
        row(Identification, "SoftwareRevision", String, "The version of the printer's software.",
            |s| copy(&s.status.software_revision)).of(Field::SoftwareRevision),

        row(Status, "Online", Boolean, "The printer answers.",
            |s| good(s.is_online())).status_bit(0).good_offline(),
        row(Status, "Ready", Boolean, "The printer will print at the next product.",
            |s| good(s.status.state == State::Ready)).status_bit(1).good_offline(),
        row(Status, "Warning", Boolean, "A warning is active. The printer still prints.",
            |s| has_alarm(s, Severity::Warning)).of(Field::Alarms).status_bit(3),
        row(Status, "Fault", Boolean, "The printer cannot print until someone acts.",
            fault).of(Field::Alarms).status_bit(4),
        row(Status, "InkLow", Boolean, "Ink is low or empty.",
            |s| copy(&s.status.ink_low)).of(Field::InkLow).status_bit(5),
        row(Status, "SolventLow", Boolean, "Solvent is low or empty.",
            |s| copy(&s.status.solvent_low)).of(Field::SolventLow).status_bit(6),
        row(Status, "State", DataType::State, "What the printer is doing.",
            |s| good(s.status.state.code())).at(Word(3)).good_offline(),
        row(Status, "AlarmCode", Int32, "The printer's own code for the gravest alarm, or 0.",
            |s| good(s.status.gravest_alarm()?.map_or(0, |alarm| alarm.code)))
            .of(Field::Alarms).at(DoubleWord(10)),
        row(Status, "AlarmCount", Int32, "How many alarms are active.",
            alarm_count).of(Field::Alarms).at(Word(12)),
        row(Status, "InkPercent", Int32, "The ink that is left.",
            |s| copy(&s.status.ink_percent)).of(Field::InkPercent).unit(Unit::PERCENT).at(Word(13)),
        row(Status, "AlarmText", String, "The active alarms in words, the gravest first.",
            alarm_text).of(Field::Alarms).at(Place::Text { address: 60, registers: 59 }),

        row(Job, "Number", Int32, "The active job's number, or -1 if it has none. Writing selects a job.",
            |s| good(s.status.job_number()?.unwrap_or(-1))).of(Field::Job).at(Word(5))
            .writes(CommandKind::SelectJob, |v| Ok(Some(Command::SelectJob(v.integer()?)))),
        row(Job, "Name", String, "The active job's name, without folder or extension. Writing selects a job.",
            |s| good(s.status.job_name()?)).of(Field::Job).at(Place::Text { address: 30, registers: 29 })
            .writes(CommandKind::SelectJobByName, |v| Ok(Some(Command::SelectJobByName(v.text()?.into())))),

        row(Counters, "Product", UInt64, "Products since the last reset.",
            |s| copy(&s.status.product_count)).of(Field::ProductCount).at(DoubleWord(6)),
        row(Counters, "Total", UInt64, "The count that is never reset.",
            |s| copy(&s.status.total_count)).of(Field::TotalCount).at(DoubleWord(8)),
        button(Counters, "Reset", "Each write of true zeroes the product count.",
            CommandKind::ResetCounter, |v| press(v, Command::ResetCounter)),

        row(Control, "PrintEnabled", Boolean, "Printing is enabled. Writing starts or stops it.",
            |s| copy(&s.status.print_enabled)).of(Field::PrintEnabled).status_bit(2)
            .writes(CommandKind::StartPrinting, |v| switch(v, Command::StartPrinting, Command::StopPrinting)),
        row(Control, "JetOn", Boolean, "The jet runs or is starting. Writing starts or stops it.",
            |s| copy(&s.status.jet_on)).of(Field::JetOn)
            .writes(CommandKind::StartJet, |v| switch(v, Command::StartJet, Command::StopJet)),
        button(Control, "Trigger", "Each write of true prints once.",
            CommandKind::TriggerPrint, |v| press(v, Command::TriggerPrint)),
        button(Control, "AcknowledgeAlarms", "Each write of true acknowledges the alarms.",
            CommandKind::AcknowledgeAlarms, |v| press(v, Command::AcknowledgeAlarms)),

        row(LastCommand, "Result", DataType::Result, "How the last command ended.",
            |s| good(s.last_command.result.code())),
        row(LastCommand, "VendorCode", Int32, "The printer's own code for a refusal, else 0.",
            |s| good(s.last_command.vendor_code)),
        row(LastCommand, "FailedStep", Int32, "The step at which the last changeover failed, else 0.",
            |s| good(s.failed_step)).at(Word(124)),
        row(LastCommand, "Message", String, "What happened, in plain words.",
            |s| good(s.last_command.message.as_str())),

        row(Queue, "Length", Int32, "Records that wait in the gateway or in the printer.",
            |s| good(s.queue.length)).at(Word(20)),
        row(Queue, "Free", Int32, "Records that the gateway can still take.",
            |s| good(s.queue.free)).at(Word(21)),
        row(Queue, "Accepted", UInt64, "Records ever accepted.",
            |s| good(s.queue.accepted)).at(DoubleWord(122)),
        row(Queue, "Printed", UInt64, "Records known to be printed.",
            |s| good(s.queue.printed)).at(DoubleWord(22)),
        row(Queue, "Uncertain", UInt64, "Records that may or may not have been printed.",
            |s| good(s.queue.uncertain)).at(DoubleWord(120)),
        row(Queue, "Cleared", UInt64, "Records that ClearQueue dropped unprinted.",
            |s| good(s.queue.cleared)).at(DoubleWord(126)),
        row(Queue, "Problem", String, "Why records are not getting to the printer, else empty.",
            queue_problem),

        row(Link, "LastAnswer", DateTime, "When the printer last answered; the start of 1970 if it never has.",
            |s| good(s.link.last_answer.unwrap_or_default())),
        row(Link, "RoundTrip", Double, "How long the last answer took; 0 before the first.",
            |s| good(s.link.round_trip.unwrap_or_default().as_secs_f64() * 1e3)).unit(Unit::MILLISECOND),
        row(Link, "Requests", UInt64, "Requests sent since the gateway started.",
            |s| good(s.link.requests)),
        row(Link, "Timeouts", UInt64, "Requests that got no answer in time.",
            |s| good(s.link.timeouts)),
        row(Link, "Reconnects", UInt64, "Times that the printer came back after being offline.",
            |s| good(s.link.reconnects)),
    ]
};

fn good(value: impl Into<Value>) -> Reading<Value> {
    Ok(value.into())
}

fn copy<T: Clone + Into<Value>>(reading: &Reading<T>) -> Reading<Value> {
    reading.clone().map(T::into)
}

fn press(value: &Value, command: Command) -> Result<Option<Command>> {
    Ok(value.boolean()?.then_some(command))
}

fn switch(value: &Value, on: Command, off: Command) -> Result<Option<Command>> {
    Ok(Some(if value.boolean()? { on } else { off }))
}

fn queue_problem(snapshot: &Snapshot) -> Reading<Value> {
    match snapshot.queue.length {
        0 => good(""),
        _ if !snapshot.is_online() => good("the printer is offline"),
        _ => good(snapshot.queue_problem.as_deref().unwrap_or_default()),
    }
}

fn alarms(snapshot: &Snapshot) -> Result<&[crate::Alarm], Bad> {
    snapshot.status.alarms.as_deref().map_err(|&bad| bad)
}

fn has_alarm(snapshot: &Snapshot, severity: Severity) -> Reading<Value> {
    good(
        alarms(snapshot)?
            .iter()
            .any(|alarm| alarm.severity == severity),
    )
}

fn fault(snapshot: &Snapshot) -> Reading<Value> {
    match snapshot.status.state {
        State::Fault => good(true),
        _ => has_alarm(snapshot, Severity::Fault),
    }
}

fn alarm_count(snapshot: &Snapshot) -> Reading<Value> {
    good(i32::try_from(alarms(snapshot)?.len()).unwrap_or(i32::MAX))
}

fn alarm_text(snapshot: &Snapshot) -> Reading<Value> {
    let mut alarms: Vec<_> = alarms(snapshot)?.iter().collect();
    alarms.sort_by_key(|alarm| std::cmp::Reverse(alarm.severity));
    let texts: Vec<&str> = alarms.iter().map(|alarm| alarm.text.as_str()).collect();
    good(texts.join("; "))
}
