//! Writing jobs to the library or the print unit, reading them back, and deleting them.

use markbridge_core::sim::{Action, Bench};

use super::{Answer, Printer, Refusal, Reply, explained, fonts, word};
use crate::simulator::job::Job;
use crate::simulator::job::reader::Decoded;
use crate::simulator::store::LIBRARY_LIMIT;

/// The type of writing of 9Bh.
const CREATE: u8 = 0x00;
const OVERWRITE: u8 = 0x01;
/// The mode of transfer of 9Dh.
const INSERT: u8 = 0x00;
const REPLACE: u8 = 0x01;

#[derive(Clone, Copy)]
enum Report {
    Replaced = 0x00,
    Created = 0x01,
    LibraryFull = 0x02,
    NumberTaken = 0x05,
    Deleted = 0x06,
    NotDeleted = 0x07,
    Undefined = 0x08,
    AlreadyStored = 0x09,
    StoreFull = 0x0B,
    NumberReserved = 0x0C,
    JobActive = 0x0F,
    NoSuchPosition = 0x10,
    WrongRankMode = 0x11,
    FontMissing = 0x13,
}

/// 9Bh
pub fn to_library(printer: &mut Printer, data: &[u8], bench: &mut Bench) -> Answer {
    let (file, writing) = match data.split_last() {
        Some((&writing @ (CREATE | OVERWRITE), file)) if data.len() % 4 == 1 => {
            (file, Some(writing))
        }
        _ => (data, None),
    };
    let mut write = || {
        refuse_if(printer.store.has_custom_rank, Report::WrongRankMode)?;
        let job = admit(printer, file)?;
        let old = printer.store.number_of(&job.header.name);
        refuse_if(
            writing == Some(CREATE) && old.is_some(),
            Report::AlreadyStored,
        )?;
        // Assumed: the manual has no report for replacing what is not there.
        refuse_if(
            writing == Some(OVERWRITE) && old.is_none(),
            Report::Undefined,
        )?;
        let library = &printer.store.library;
        let is_listed = old.is_some_and(|it| library.contains(&it));
        refuse_if(
            !is_listed && library.len() >= LIBRARY_LIMIT,
            Report::LibraryFull,
        )?;
        if !is_listed {
            printer.store.library.push(job.header.number);
        }
        let report = save(printer, job, "9Bh", bench);
        printer.store.library.sort_unstable();
        Ok(report)
    };
    answer(write())
}

/// 9Dh. The job is aligned to four bytes, and a further zero may align the whole data.
pub fn to_position(printer: &mut Printer, data: &[u8], bench: &mut Bench) -> Answer {
    let &[mode @ (INSERT | REPLACE), high, low, ref file @ ..] = data else {
        return Err(Refusal::BadData);
    };
    let file = file
        .strip_suffix(&[0])
        .filter(|it| it.len().is_multiple_of(4))
        .unwrap_or(file);
    let position = usize::from(u16::from_be_bytes([high, low]));
    let mut write = || {
        refuse_if(!printer.store.has_custom_rank, Report::WrongRankMode)?;
        let job = admit(printer, file)?;
        let library = &mut printer.store.library;
        let size = library.len() + usize::from(mode == INSERT);
        refuse_if(!(1..=size).contains(&position), Report::NoSuchPosition)?;
        refuse_if(size > LIBRARY_LIMIT, Report::LibraryFull)?;
        if mode == REPLACE {
            library.remove(position - 1);
        }
        library.insert(position - 1, job.header.number);
        Ok(save(printer, job, "9Dh", bench))
    };
    answer(write())
}

/// C7h
pub fn delete(printer: &mut Printer, data: &[u8], bench: &mut Bench) -> Answer {
    let number = word(data)?;
    if printer.production.uses(number) || printer.store.remove(number).is_none() {
        return answer(Err(Report::NotDeleted));
    }
    bench.obeyed(Action::Other, format!("C7h {number}"));
    answer(Ok(Report::Deleted))
}

/// 93h. Assumed: the job comes back as it was written, wherever its counters stand.
pub fn read(printer: &mut Printer, data: &[u8], _: &mut Bench) -> Answer {
    let job = printer.store.jobs.get(&word(data)?);
    Ok(Reply::Frame(
        0xC3,
        job.map(|it| it.file.clone()).unwrap_or_default(),
    ))
}

/// EEh. Assumed: its data is a job with its header.
pub fn print_file(printer: &mut Printer, data: &[u8], bench: &mut Bench) -> Answer {
    print_unstored(printer, Job::from_file(data), bench)
}

/// EFh. The client sends no header, so the job is assumed to have no name and the number 0.
pub fn print_body(printer: &mut Printer, data: &[u8], bench: &mut Bench) -> Answer {
    print_unstored(printer, Job::from_body(data), bench)
}

fn print_unstored(printer: &mut Printer, job: Decoded<Job>, bench: &mut Bench) -> Answer {
    let job = explained(job)
        .filter(fonts::are_present)
        .ok_or(Refusal::BadData)?;
    bench.obeyed(Action::SelectJob, &job.header.name);
    printer.produce(job, false);
    Ok(Reply::Ack)
}

/// Decodes a job, and checks that the store can take it. The store knows a job by its name.
fn admit(printer: &Printer, file: &[u8]) -> Result<Job, Report> {
    let job = explained(Job::from_file(file)).ok_or(Report::Undefined)?;
    let (store, number) = (&printer.store, job.header.number);
    let old = store.number_of(&job.header.name);
    refuse_if(!fonts::are_present(&job), Report::FontMissing)?;
    refuse_if(number == store.capacity, Report::NumberReserved)?;
    if old != Some(number) {
        refuse_if(store.jobs.contains_key(&number), Report::NumberTaken)?;
        refuse_if(
            old.is_some_and(|it| printer.production.uses(it)),
            Report::JobActive,
        )?;
        refuse_if(old.is_none() && store.is_full(), Report::StoreFull)?;
    }
    Ok(job)
}

/// Stores an admitted job. If it is the active one, it goes to the print unit too.
fn save(printer: &mut Printer, job: Job, command: &str, bench: &mut Bench) -> Report {
    let (store, number) = (&mut printer.store, job.header.number);
    let old = store.number_of(&job.header.name);
    if let Some(old) = old {
        store.jobs.remove(&old);
        store
            .library
            .iter_mut()
            .filter(|it| **it == old)
            .for_each(|it| *it = number);
    }
    bench.obeyed(Action::Other, format!("{command} {}", job.header.name));
    if printer.production.uses(number) {
        printer.produce(job.clone(), true);
    }
    printer.store.jobs.insert(number, job);
    old.map_or(Report::Created, |_| Report::Replaced)
}

fn refuse_if(is_so: bool, report: Report) -> Result<(), Report> {
    if is_so { Err(report) } else { Ok(()) }
}

fn answer(outcome: Result<Report, Report>) -> Answer {
    let (Ok(report) | Err(report)) = outcome;
    Ok(Reply::Frame(0xC5, vec![report as u8]))
}
