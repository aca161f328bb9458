//! The driver against literal bytes.

mod commands;
mod counter;
mod dialogue;
mod polling;
mod records;
mod vendor;

use markbridge_core::testing::{Rig, Script, hex, text};
use markbridge_core::{Command, Outcome};
use markbridge_imaje::PROTOCOL;

const TOTAL: &str = "56 00 00 56";
const ACTIVE_JOB: &str = "DB 00 00 DB";
const NO_FAULTS: [u8; 12] = [0; 12];

/// An ACK and a frame, made without the driver's code.
fn answer(identifier: u8, data: &[u8]) -> Vec<u8> {
    let frame = [&[identifier], &(data.len() as u16).to_be_bytes()[..], data].concat();
    let check = frame.iter().fold(0, |sum, byte| sum ^ byte);
    [vec![0x06], frame, vec![check]].concat()
}

/// Steps of a script, with requests in hexadecimal.
trait Dialog: Sized {
    /// A request, the `raw` bytes that answer it, and nothing more.
    fn raw(self, request: &str, raw: &str) -> Self;
    /// A question, its answer, and the host's ACK.
    fn answers(self, question: &str, identifier: u8, data: &[u8]) -> Self;

    fn total(self, total: u32) -> Self {
        self.answers(TOTAL, 0x56, &total.to_be_bytes())
    }

    fn barrier(self) -> Self {
        self.total(0)
    }

    fn acks(self, order: &str) -> Self {
        self.raw(order, "06").barrier()
    }

    fn job(self, data: &[u8; 10]) -> Self {
        self.answers(ACTIVE_JOB, 0x91, data)
    }

    fn status(self, jet: u8, faults: [u8; 12], printing: u8) -> Self {
        self.answers("32 00 00 32", 0x32, &[jet])
            .answers("24 00 00 24", 0x24, &faults)
            .answers("32 00 01 01 32", 0x32, &[printing])
    }

    fn ready(self) -> Self {
        self.status(7, NO_FAULTS, 1)
    }

    /// The same status in each try of a read-back.
    fn stays(self, jet: u8, printing: u8) -> Self {
        let first = self.status(jet, NO_FAULTS, printing);
        (0..3).fold(first, |s, _| s.barrier().status(jet, NO_FAULTS, printing))
    }
}

impl Dialog for Script {
    fn raw(self, request: &str, raw: &str) -> Self {
        self.exchange(hex(request), hex(raw))
    }

    fn answers(self, question: &str, identifier: u8, data: &[u8]) -> Self {
        self.exchange(hex(question), answer(identifier, data))
            .expect([0x06])
    }
}

fn rig(script: Script) -> Rig {
    Rig::new(&PROTOCOL, "", script)
}

/// The start of a first order's script.
fn in_step() -> Script {
    Script::new().barrier()
}

async fn run(script: Script, command: Command) -> Outcome {
    rig(script).run(command).await
}
