//! Commands, results and states, with the numbers and names that clients use.

use opcua::types::{StatusCode, Variant};

/// A command that either face can give.
#[derive(Debug, Clone, Copy)]
#[allow(dead_code, reason = "only the fault campaign gives them all")]
pub enum Command<'a> {
    SelectJob(i32),
    SelectJobByName(&'a str),
    /// The job, whether to reset the counter, and the fields.
    Changeover(i32, bool, &'a str),
    /// The register and its value. OPC UA writes the tag instead.
    SetVendor(u16, i32),
    ResetCounter,
    SetText(i32, &'a str),
    StartPrinting,
    StopPrinting,
    StartJet,
    StopJet,
    TriggerPrint,
    AcknowledgeAlarms,
    SyncClock,
    QueueRecord(&'a str),
    ClearQueue,
}

impl Command<'_> {
    /// Its code, argument A and text on Modbus.
    fn parts(&self) -> (u16, i32, &str) {
        match *self {
            Self::SelectJob(number) => (1, number, ""),
            Self::SelectJobByName(name) => (2, 0, name),
            Self::Changeover(job, _, fields) => (15, job, fields),
            Self::SetVendor(register, _) => (14, register.into(), ""),
            Self::ResetCounter => (3, 0, ""),
            Self::SetText(field, text) => (4, field, text),
            Self::StartPrinting => (5, 0, ""),
            Self::StopPrinting => (6, 0, ""),
            Self::StartJet => (7, 0, ""),
            Self::StopJet => (8, 0, ""),
            Self::TriggerPrint => (9, 0, ""),
            Self::AcknowledgeAlarms => (10, 0, ""),
            Self::SyncClock => (11, 0, ""),
            Self::QueueRecord(record) => (12, 0, record),
            Self::ClearQueue => (13, 0, ""),
        }
    }

    /// The registers from 200 on, in the default word and text order.
    pub fn block(&self, sequence: u16) -> Vec<u16> {
        let (code, a, text) = self.parts();
        let b = match *self {
            Self::Changeover(_, reset, _) => reset.into(),
            Self::SetVendor(_, value) => value,
            _ => 0,
        };
        let mut block = vec![sequence, code];
        block.extend([a >> 16, a, b >> 16, b].map(|half| half as u16));
        block.extend([text.len() as u16, 0, 0, 0]);
        let pack = |pair: &[u8]| u16::from_be_bytes([pair[0], *pair.get(1).unwrap_or(&0)]);
        block.extend(text.as_bytes().chunks(2).map(pack));
        block
    }

    /// Its OPC UA method and arguments.
    pub fn method(&self) -> (&'static str, Vec<Variant>) {
        match *self {
            Self::SelectJob(number) => ("SelectJob", vec![number.into()]),
            Self::SelectJobByName(name) => ("SelectJobByName", vec![name.into()]),
            Self::Changeover(job, reset, fields) => {
                ("Changeover", vec![job.into(), reset.into(), fields.into()])
            }
            Self::SetVendor(..) => panic!("SetVendor is no method"),
            Self::ResetCounter => ("ResetCounter", vec![]),
            Self::SetText(field, text) => ("SetText", vec![field.into(), text.into()]),
            Self::StartPrinting => ("StartPrinting", vec![]),
            Self::StopPrinting => ("StopPrinting", vec![]),
            Self::StartJet => ("StartJet", vec![]),
            Self::StopJet => ("StopJet", vec![]),
            Self::TriggerPrint => ("TriggerPrint", vec![]),
            Self::AcknowledgeAlarms => ("AcknowledgeAlarms", vec![]),
            Self::SyncClock => ("SyncClock", vec![]),
            Self::QueueRecord(record) => ("QueueRecord", vec![record.into()]),
            Self::ClearQueue => ("ClearQueue", vec![]),
        }
    }
}

/// How a command ended.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Outcome {
    Done = 1,
    Offline = 2,
    Rejected = 3,
    Unsupported = 4,
    InvalidArgument = 5,
    Unknown = 6,
    Busy = 7,
    NotVerified = 8,
    StorageFailed = 9,
    NotArmed = 10,
}

const OUTCOMES: [(Outcome, Option<StatusCode>); 10] = [
    (Outcome::Done, Some(StatusCode::Good)),
    (Outcome::Offline, Some(StatusCode::BadNoCommunication)),
    (Outcome::Rejected, Some(StatusCode::BadRequestNotAllowed)),
    (Outcome::Unsupported, Some(StatusCode::BadNotSupported)),
    (Outcome::InvalidArgument, Some(StatusCode::BadOutOfRange)),
    (Outcome::Unknown, Some(StatusCode::BadTimeout)),
    (Outcome::Busy, Some(StatusCode::BadResourceUnavailable)),
    (Outcome::NotVerified, Some(StatusCode::BadDeviceFailure)),
    (Outcome::StorageFailed, Some(StatusCode::BadInternalError)),
    (Outcome::NotArmed, None),
];

impl Outcome {
    pub fn from_register(value: u16) -> Self {
        let row = OUTCOMES.iter().find(|row| row.0 as u16 == value);
        row.unwrap_or_else(|| panic!("{value} is no result")).0
    }

    pub fn from_status(status: StatusCode) -> Self {
        let row = OUTCOMES.iter().find(|row| row.1 == Some(status));
        row.unwrap_or_else(|| panic!("{status} is no result")).0
    }
}

/// A printer's state.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum State {
    Offline = 0,
    Stopped = 1,
    Idle = 4,
    Ready = 5,
    Fault = 6,
}
