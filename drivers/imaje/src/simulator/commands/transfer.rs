//! Sending a file to the store in parts.
//!
//! The manual gives neither the type nor the format of a font file, so only jobs are taken.

use markbridge_core::sim::{Action, Bench};

use super::{Answer, Printer, Refusal, Reply, explained, fonts};
use crate::simulator::job::reader::Reader;
use crate::simulator::job::{HEADER_SIZE, Header, Job, KINDS, SIZE_LIMIT, VERSION};

const HEADER_PART: u8 = 0x01;
const DATA_PART: u8 = 0x02;
const UPDATE_PRINT_UNIT: u8 = 0xFF;

#[derive(Clone, Copy)]
enum Report {
    Written = 0x00,
    OutOfSequence = 0x01,
    UnknownType = 0x02,
    UnknownVersion = 0x03,
    UnknownOperation = 0x04,
    TooMuchData = 0x05,
    NameTaken = 0x06,
    NumberTaken = 0x07,
    InUse = 0x08,
    TooLittleData = 0x09,
    /// Assumed to mean success: the update's other reports are failures.
    Transferring = 0x0F,
    FontMissing = 0x11,
}

/// 50h. Assumed: each sound part is reported as written, and any other ends the transfer.
pub fn file(printer: &mut Printer, data: &[u8], bench: &mut Bench) -> Answer {
    let report = match (data, printer.transfer.take()) {
        ([UPDATE_PRINT_UNIT], _) => {
            bench.obeyed(Action::Other, "50h update");
            Report::Transferring
        }
        ([HEADER_PART, ..], Some(_)) => Report::TooLittleData,
        ([HEADER_PART, part @ ..], None) if part.len() < HEADER_SIZE => Report::TooLittleData,
        ([HEADER_PART, part @ ..], None) => receive(printer, part.into(), bench)?,
        ([DATA_PART, ..], None) => Report::OutOfSequence,
        ([DATA_PART, part @ ..], Some(start)) => receive(printer, [&start, part].concat(), bench)?,
        _ => Report::UnknownOperation,
    };
    Ok(Reply::Frame(0x50, vec![report as u8]))
}

/// Takes the file so far, and stores it once it is whole.
fn receive(printer: &mut Printer, file: Vec<u8>, bench: &mut Bench) -> Result<Report, Refusal> {
    let header = explained(Header::decode(&mut Reader(&file))).ok_or(Refusal::BadData)?;
    let (store, number) = (&printer.store, header.number);
    let old = store.number_of(&header.name);
    let objections = [
        (!KINDS.contains(&header.kind), Report::UnknownType),
        (header.version != VERSION, Report::UnknownVersion),
        (file.len() > header.length, Report::TooMuchData),
        (old.is_some_and(|it| it != number), Report::NameTaken),
        (
            old.is_none() && store.jobs.contains_key(&number),
            Report::NumberTaken,
        ),
        (number == store.capacity, Report::NumberTaken),
        (
            store.library.contains(&number) || printer.production.uses(number),
            Report::InUse,
        ),
    ];
    if let Some((_, report)) = objections.into_iter().find(|it| it.0) {
        return Ok(report);
    }
    if header.length > SIZE_LIMIT || old.is_none() && store.is_full() {
        return Err(Refusal::BadData);
    }
    if file.len() < header.length {
        printer.transfer = Some(file);
        return Ok(Report::Written);
    }
    let job = explained(Job::from_file(&file)).ok_or(Refusal::BadData)?;
    if !fonts::are_present(&job) {
        return Ok(Report::FontMissing);
    }
    bench.obeyed(Action::Other, format!("50h {}", header.name));
    printer.store.jobs.insert(number, job);
    Ok(Report::Written)
}
