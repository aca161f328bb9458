//! The Leibinger interface protocol, version 1.9.6: JET3, JET3up and JET2neo.
//!
//! The printer answers inquiries and acknowledges nothing, so each command is judged by what the
//! printer says afterwards. [`frame`], [`request`] and [`reply`] are the protocol without any I/O.

mod alarm;
mod checksum;
mod clock;
mod commands;
mod dialogue;
mod driver;
mod files;
mod firmware;
pub mod frame;
mod job;
mod lists;
mod mailing;
mod options;
mod path;
mod patience;
mod poll;
pub mod reply;
pub mod request;
pub mod simulator;
mod state;
mod tags;
mod text;
mod vendor;

use markbridge_core::serial::{FlowControl, LineSettings};
use markbridge_core::{Capabilities, CommandKind, CommandSet, Field, Protocol};

use crate::driver::Leibinger;
use crate::options::Options;

/// The Leibinger protocol.
pub static PROTOCOL: Protocol = Protocol {
    name: "leibinger",
    type_name: "Leibinger",
    manufacturer: "Leibinger",
    tcp_port: Some(3000),
    line: LineSettings {
        flow_control: FlowControl::RtsCts,
        ..LineSettings::plain(9600)
    },
    checklist: "On the printer, open Extra > Interface settings > Communication interface. Choose \
                Ethernet with port 3000 (on a JET3up also protocol JET3), or the serial interface \
                with the same baud rate and parity as the gateway.",
    capabilities,
    driver: |settings| Box::new(Leibinger::new(Options::read(settings))),
    simulator: &simulator::MODEL,
};

fn capabilities() -> Capabilities {
    let pages = vendor::PAGES.iter().flat_map(|page| page.tags);
    Capabilities {
        commands: CommandSet::of(&[
            CommandKind::SelectJob,
            CommandKind::SelectJobByName,
            CommandKind::ResetCounter,
            CommandKind::SetText,
            CommandKind::StartPrinting,
            CommandKind::StopPrinting,
            CommandKind::StartJet,
            CommandKind::StopJet,
            CommandKind::AcknowledgeAlarms,
            CommandKind::SyncClock,
            CommandKind::QueueRecord,
            CommandKind::ClearQueue,
            CommandKind::Changeover,
            CommandKind::SetVendor,
        ]),
        fields: vec![
            Field::Model,
            Field::SerialNumber,
            Field::SoftwareRevision,
            Field::PrintEnabled,
            Field::JetOn,
            Field::Alarms,
            Field::Job,
            Field::ProductCount,
            Field::TotalCount,
        ],
        text_fields: 1,
        job_names_ignore_case: true,
        vendor_tags: tags::ALL
            .iter()
            .copied()
            .chain(pages.map(|&(_, tag)| tag))
            .collect(),
        vendor_methods: vendor::methods(),
    }
}
