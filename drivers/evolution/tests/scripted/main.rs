//! The driver against literal bytes.

mod commands;
mod dialogue;
mod lines;
mod manual;
mod polling;

use markbridge_core::Command;
use markbridge_core::testing::{Rig, Script, text};
use markbridge_evolution::PROTOCOL;

const ACK: &str = "\x06";
const EV_2: &str = "2?";

/// A frame to or from station 1.
fn frame(body: &str) -> String {
    frame_of("01", body)
}

fn frame_of(address: &str, body: &str) -> String {
    format!("\x1B\x02{address}{body}\x04")
}

fn query(letter: &str) -> String {
    frame(&format!("{letter}\x01"))
}

fn nak(code: u8) -> String {
    frame(&format!("\x15{code}"))
}

/// Steps of a script for station 1, less ESC, STX, address and EOT.
trait Station {
    fn answers(self, letter: &str, values: &str) -> Self;
    fn acks(self, order: &str) -> Self;
    /// Refuses `request` that many `times`.
    fn refuses(self, request: &str, code: u8, times: usize) -> Self;
    /// The same for an order, with the question after each NAK that shows it to be the only answer.
    fn rejects(self, order: &str, code: u8, times: usize) -> Self;
    fn status(self, control: &str, configuration: &str, flags: &str, errors: &str) -> Self;
    fn ready(self) -> Self;
}

impl Station for Script {
    fn answers(self, letter: &str, values: &str) -> Self {
        self.exchange(query(letter), frame(&format!("{letter}{values}")))
    }

    fn acks(self, order: &str) -> Self {
        self.exchange(frame(order), frame(&format!("{}{ACK}", &order[..1])))
    }

    fn refuses(self, request: &str, code: u8, times: usize) -> Self {
        (0..times).fold(self, |script, _| script.exchange(frame(request), nak(code)))
    }

    fn rejects(self, order: &str, code: u8, times: usize) -> Self {
        (0..times).fold(self, |script, _| {
            script.refuses(order, code, 1).answers("U", "0")
        })
    }

    fn status(self, control: &str, configuration: &str, flags: &str, errors: &str) -> Self {
        self.answers("8", control)
            .answers("#", configuration)
            .answers("U", flags)
            .answers("G", errors)
    }

    fn ready(self) -> Self {
        self.status("01", EV_2, "0", "00")
    }
}

fn rig(script: Script) -> Rig {
    Rig::new(&PROTOCOL, "", script)
}
