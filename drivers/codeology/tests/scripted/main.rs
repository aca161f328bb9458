//! The driver against literal bytes.

mod commands;
mod dialogue;
mod manual;
mod vendor;

use markbridge_codeology::PROTOCOL;
use markbridge_core::testing::{Rig, Script, call, set, text};
use markbridge_core::{Command, Outcome, Value};

const ACK: &[u8] = b"\x06";
const NAK: &[u8] = b"\x15";
const ASK_COUNTS: &[u8] = b"\x02\x03c\r";
const ASK_SELECTION: &[u8] = b"\x02\x03s\r";
const ASK_MESSAGE_1: &[u8] = b"\x02\x04m\x01\r";

/// Dot size, speed and delays that equal CR, LF, ACK and NAK.
const AWKWARD: [u8; 4] = [13, 10, 6, 21];

/// The answer to `m` for message 1. Memory past the given bytes is filled with control bytes.
fn dump(parameters: [u8; 4], length: u8, lines: &[&str]) -> Vec<u8> {
    let mut bytes = [&[6, 1][..], &parameters, &[6, length]].concat();
    for line in lines.iter().chain(&[""; 6]).take(6) {
        let memory = line.bytes().chain([0]).chain(AWKWARD.into_iter().cycle());
        bytes.extend(memory.take(length.into()));
    }
    bytes.push(b'\r');
    bytes
}

/// Steps of a script.
trait Steps {
    fn counts(self, boxes: u32, hidden: u32) -> Self;
    fn selected(self, number: u16) -> Self;
    /// The question that gets the driver in step, at first and after each order.
    fn barrier(self) -> Self;
    /// The read-back of a reset without an ACK, which has to come twice.
    fn surely_counts(self, boxes: u32, hidden: u32) -> Self;
    /// Message 1 is selected, and is read.
    fn holds(self, dump: &[u8]) -> Self;
    /// The same in a command, which reads a message that is new to it twice.
    fn surely_holds(self, dump: &[u8]) -> Self;
    /// Message 1 is read after a download, and is still selected.
    fn reads_back(self, dump: &[u8]) -> Self;
}

impl Steps for Script {
    fn counts(self, boxes: u32, hidden: u32) -> Self {
        self.exchange(ASK_COUNTS, format!("\x06{boxes:08},{hidden:08}\r"))
    }

    fn selected(self, number: u16) -> Self {
        self.exchange(ASK_SELECTION, format!("\x06{number:03}\r"))
    }

    fn barrier(self) -> Self {
        self.counts(999, 999)
    }

    fn surely_counts(self, boxes: u32, hidden: u32) -> Self {
        self.barrier().counts(boxes, hidden).counts(boxes, hidden)
    }

    fn holds(self, dump: &[u8]) -> Self {
        self.selected(1).exchange(ASK_MESSAGE_1, dump)
    }

    fn surely_holds(self, dump: &[u8]) -> Self {
        self.holds(dump).exchange(ASK_MESSAGE_1, dump)
    }

    fn reads_back(self, dump: &[u8]) -> Self {
        self.barrier().exchange(ASK_MESSAGE_1, dump).selected(1)
    }
}

fn start() -> Script {
    Script::new().barrier()
}

fn rig(script: Script) -> Rig {
    Rig::new(&PROTOCOL, "", script)
}

async fn run(script: Script, command: Command) -> Outcome {
    rig(script).run(command).await
}
