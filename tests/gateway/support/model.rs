//! The little that tests know of each protocol.

use markbridge_core::Protocol;

use super::Command;
use super::map::coil;

const NAMED_JOBS: &str = "job = [{number = 1, name = 'BEANS'}, {number = 2, name = 'PEAS'}, \
                          {number = 3, name = 'CORN'}]";

/// A kind of printer.
#[derive(Clone, Copy)]
pub struct Model {
    pub protocol: &'static Protocol,
    pub variant: &'static str,
    /// The keys of its section. Where it has jobs, they are 1 BEANS, 2 PEAS and 3 CORN.
    pub keys: &'static str,
    /// A fault that stops printing.
    pub fault: &'static str,
    /// Whether that fault has to be acknowledged, and printing started again.
    pub fault_latches: bool,
    pub one_shot: OneShot,
    /// A request that each poll makes.
    pub status_request: &'static [u8],
    /// The text field that prints below the job's name.
    pub lot_field: i32,
    /// The most characters in a text.
    pub text_limit: usize,
    /// Whether a character prints as itself.
    pub prints: fn(char) -> bool,
    /// Whether `keys` give it jobs. A station stores none: see [`Model::with_jobs`].
    pub has_jobs: bool,
    /// The key that gives a job with `lines` its place on the printer, and a comma.
    pub slots: &'static str,
    pub has_alarms: bool,
    pub can_stop: bool,
    /// Whether polling reads its text.
    pub tells_text: bool,
    /// The length of the first of these requests, if it is whole.
    pub request_length: fn(&[u8]) -> Option<usize>,
    /// Whether a whole request only looks.
    pub is_query: fn(&[u8]) -> bool,
}

/// A command that does harm if it runs twice.
#[derive(Clone, Copy)]
pub struct OneShot {
    pub command: Command<'static>,
    pub coil: u16,
    /// Bytes that only its request has.
    pub request: &'static [u8],
}

const fn reset(request: &'static [u8]) -> OneShot {
    OneShot {
        command: Command::ResetCounter,
        coil: coil::RESET_COUNTER,
        request,
    }
}

fn up_to<const END: u8>(bytes: &[u8]) -> Option<usize> {
    Some(bytes.iter().position(|&byte| byte == END)? + 1)
}

pub const DOMINO: Model = Model {
    protocol: &markbridge_domino::PROTOCOL,
    variant: "ax",
    keys: NAMED_JOBS,
    fault: "gutter",
    fault_latches: false,
    one_shot: reset(b"\x1BT10\x04"),
    status_request: b"\x1BQ1?\x04",
    lot_field: 1,
    text_limit: 1024,
    prints: |it| matches!(it, ' '..='~'),
    has_jobs: true,
    slots: "slot = [20, 21],",
    has_alarms: true,
    can_stop: true,
    tells_text: false,
    request_length: up_to::<0x04>,
    is_query: |request| match request {
        // Asking for the status history deletes its oldest entry.
        b"\x1B1H?\x04" => false,
        // Reads a stored job.
        [0x1B, b'S', _, _, _, b'?', 0x04] | [0x1B, b'O', b'M', .., b'?', 0x04] => true,
        [0x1B, name @ .., b'?', 0x04] => name.len() <= 3,
        _ => false,
    },
};

pub const LEIBINGER: Model = Model {
    protocol: &markbridge_leibinger::PROTOCOL,
    variant: "jet3",
    fault: "jet-fault",
    fault_latches: true,
    one_shot: reset(b"^0=CC0\r"),
    status_request: b"^0?RS\r",
    text_limit: 2048,
    request_length: up_to::<b'\r'>,
    is_query: |request| {
        matches!(
            request,
            [b'^', b'0', b'?', _, _, b'\r'] | [b'^', b'0', b'?', b'P', b'R', _, b'\r']
                // Announces the next request's checksum.
                | [b'^', b'0', b'=', b'N', b'R', ..]
        )
    },
    ..DOMINO
};

pub const IMAJE: Model = Model {
    protocol: &markbridge_imaje::PROTOCOL,
    variant: "9450",
    fault: "recovery",
    // Its counter is reset in the gateway, without a word to the printer.
    one_shot: OneShot {
        command: Command::TriggerPrint,
        coil: coil::TRIGGER_PRINT,
        request: b"\x94\x00\x00\x94",
    },
    status_request: b"\x32\x00\x00\x32",
    text_limit: 2041,
    prints: |it| !it.is_control() && it <= '\u{FFFF}',
    request_length: |bytes| match *bytes {
        [0x05 | 0x06, ..] => Some(1),
        [_, high, low, ..] => Some(4 + usize::from(u16::from_be_bytes([high, low]))),
        _ => None,
    },
    is_query: |request| {
        b"\x05\x06\x23\x24\x27\x32\x47\x56\x93\xB1\xBB\xBF\xDA\xDB\xDE".contains(&request[0])
    },
    ..DOMINO
};

pub const EVOLUTION: Model = Model {
    protocol: &markbridge_evolution::PROTOCOL,
    variant: "ev2",
    keys: "",
    fault: "cartridge_empty",
    one_shot: reset(b"/00002359000000\r"),
    status_request: b"\x1B\x02018\x01\x04",
    lot_field: 2,
    text_limit: 48,
    prints: |it| matches!(it, 'A'..='Z' | '0'..='9') || " #$&()*+-.=:/".contains(it),
    has_jobs: false,
    slots: "",
    tells_text: true,
    is_query: |request| match request {
        // Printing once has the form of a query.
        [0x1B, 0x02, _, _, letter, 0x01, ..] => *letter != b'6',
        _ => false,
    },
    ..DOMINO
};

pub const CODEOLOGY: Model = Model {
    protocol: &markbridge_codeology::PROTOCOL,
    variant: "i500",
    keys: "tolerated_silence_ms = 0
           job = [{number = 1, name = 'BEANS', slot = 1}, {number = 2, name = 'PEAS', slot = 2}, \
                  {number = 3, name = 'CORN', slot = 3}]",
    fault: "stuck",
    one_shot: reset(b"\x02\x03C\r"),
    status_request: b"\x02\x03s\r",
    lot_field: 2,
    text_limit: 40,
    has_alarms: false,
    can_stop: false,
    tells_text: true,
    request_length: |bytes| Some(1 + usize::from(*bytes.get(1)?)),
    is_query: |request| matches!(request, [0x02, _, b'a'..=b'z', ..]),
    ..DOMINO
};

pub const MODELS: [Model; 5] = [DOMINO, LEIBINGER, IMAJE, EVOLUTION, CODEOLOGY];

impl Model {
    pub fn named(protocol: &str) -> Self {
        MODELS
            .into_iter()
            .find(|it| it.protocol.name == protocol)
            .unwrap()
    }

    pub fn variant(mut self, variant: &'static str) -> Self {
        self.variant = variant;
        self
    }

    /// The same with the three jobs, which the gateway keeps if the printer cannot.
    pub fn with_jobs(mut self) -> Self {
        if !self.has_jobs {
            self.keys = format!("job = {}", self.protocol.simulator.jobs).leak();
            self.lot_field = 1;
        }
        self
    }

    /// The command that puts `text` on the lot line.
    pub fn lot(self, text: &str) -> Command<'_> {
        Command::SetText(self.lot_field, text)
    }

    /// The tag of that line on `line1`.
    pub fn lot_tag(self) -> String {
        format!("line1.Text.Field{}", self.lot_field)
    }
}
