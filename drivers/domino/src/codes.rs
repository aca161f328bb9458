//! What the printer's numbers mean.

use markbridge_core::State;

/// Whether a NAK with this `code` says that the printer lacks the command.
pub fn means_lacking(code: u16) -> bool {
    matches!(code, UNKNOWN_COMMAND | NOT_IMPLEMENTED)
}

/// Whether a NAK with this `code` to a well-formed query says that the printer lacks it. One that
/// has a command of the same letter finds fault with the rest.
pub fn means_no_such_query(code: i32) -> bool {
    const MISREAD: [u16; 5] = [4, 5, 7, 9, 12];
    u16::try_from(code).is_ok_and(|code| means_lacking(code) || MISREAD.contains(&code))
}

/// The meaning of a NAK's `code`.
pub fn refusal(code: u16) -> String {
    let meaning = find(REFUSALS, code).unwrap_or("a reason that the manual does not list");
    format!("{meaning} (NAK {code:03})")
}

/// The model that gives this `printer_type` in answer to `A`.
pub fn model(printer_type: u16) -> String {
    find(MODELS, printer_type).map_or_else(|| format!("Type {printer_type:02}"), str::to_owned)
}

/// The state that an `O1` code stands for, or `None` if it tells none.
pub fn panel_state(code: u16) -> Option<State> {
    find(PANEL_STATES, code)
}

/// The alert that an `O1` code stands for, if it is a known one.
pub fn panel_alert(code: u16) -> Option<&'static str> {
    find(PANEL_ALERTS, code)
}

/// What a `1C` or `O2` code is about, if that is known. Its hundreds only say how grave it is.
pub fn status_subject(code: u16) -> Option<&'static str> {
    find(STATUS_SUBJECTS, code % 100)
}

/// Whether `1C` and `O2` have a code of their own for the alert with these words.
pub(crate) fn has_status_code(alert: &str) -> bool {
    STATUS_SUBJECTS.iter().any(|&(_, subject)| subject == alert)
}

fn find<T: Copy>(table: &[(u16, T)], code: u16) -> Option<T> {
    let row = table.iter().find(|&&(known, _)| known == code);
    row.map(|&(_, value)| value)
}

/// The `O1` code that tells neither a state nor an alert.
pub const NO_ALERT: u16 = 0;

/// The `O1` code after a print that found no external data.
pub const NO_DATA: u16 = 51;

/// The NAK that an Ax gave to repeated records.
pub const RECORD_REFUSED: i32 = 0;

/// The `1C` code of a printer that is not ready, for whatever reason.
pub const NOT_READY: u16 = 100;

/// The `1C` and `O2` code of every alert that their table lacks.
pub(crate) const UNDEFINED: u16 = 999;

/// The alerts that mean that ink is low or empty.
pub const INK_ALERTS: &[&str] = &[INK_LOW, INK_EMPTY, SUMP_EMPTY];

/// The alerts that mean that solvent is low or empty.
pub const SOLVENT_ALERTS: &[&str] = &[MAKE_UP_LOW, MAKE_UP_EMPTY];

const UNKNOWN_COMMAND: u16 = 3;
const NOT_IMPLEMENTED: u16 = 20;

// An alert that both tables have has the same words in both, so that it is shown once.
const INK_LOW: &str = "Ink low";
const INK_EMPTY: &str = "Ink empty";
const SUMP_EMPTY: &str = "Ink sump empty";
const SUMP_EXPIRED: &str = "Ink sump expired";
const MAKE_UP_LOW: &str = "Make-up low";
const MAKE_UP_EMPTY: &str = "Make-up empty";
const MODULATION: &str = "Modulation failed";
const TOO_FAST: &str = "Line too fast";
const CHARGE: &str = "Charge fault";
const HIGH_VOLTAGE: &str = "High voltage tripped";
const VISCOSITY: &str = "Viscosity out of range";
const VISCOMETER: &str = "Viscometer fault";
const GUTTER: &str = "Jet misses the gutter";

const MODELS: &[(u16, &str)] = &[
    (0, "Codebox"),
    (1, "Solo or Ax-Series"),
    (2, "Solo Twin Head"),
    (3, "A-Series"),
    (20, "Macrojet"),
    (21, "Casecoder"),
    (22, "A100 plus"),
    (23, "A300 plus"),
    (24, "A-Series plus Duo"),
];

const PANEL_STATES: &[(u16, State)] = &[
    (1, State::Ready),
    (2, State::Starting),
    (3, State::Stopping),
    (4, State::Stopped),  // jet off
    (5, State::Starting), // modulation off
    (6, State::Starting), // high voltage off
    (7, State::Starting), // bleeding
    (9, State::Stopped),  // standby
    (10, State::Stopped), // manual operation
    (11, State::Fault),
    (12, State::Starting), // initialising
    (63, State::Stopped),  // flushed
    (64, State::Starting), // jet running
    (65, State::Starting), // phase locked
    (66, State::Starting), // modulating
    (69, State::Starting), // heating
    (71, State::Starting), // recovering
    (72, State::Stopped),  // off
    (73, State::Idle),     // printing disabled
];

const PANEL_ALERTS: &[(u16, &str)] = &[
    (15, "Cabinet too hot"),
    (16, "Fan stopped"),
    (18, MODULATION),
    (22, TOO_FAST),
    (23, CHARGE),
    (24, CHARGE),
    (28, HIGH_VOLTAGE),
    (32, VISCOSITY),
    (33, VISCOMETER),
    (36, INK_LOW),
    (37, SUMP_EMPTY),
    (40, SUMP_EXPIRED),
    (41, GUTTER),
    (42, MAKE_UP_LOW),
    (50, "Print data came late"),
    (NO_DATA, "No print data"),
    (53, "Error in the label"),
    (59, "Data queue full"),
    (76, "Restarted by the watchdog"),
    (78, "Ink pressure high"),
    (79, "Ink pressure low"),
    (87, MAKE_UP_EMPTY),
    (93, "Ink expired"),
    (97, "Wrong ink"),
    (112, "Error in the print data"),
];

const STATUS_SUBJECTS: &[(u16, &str)] = &[
    (0, "Not ready"),
    (1, "Restarted with its memory kept"),
    (2, "Restarted with its memory cleared"),
    (3, "Lid open"),
    (4, CHARGE),
    (5, MAKE_UP_LOW),
    (6, MAKE_UP_EMPTY),
    (7, INK_LOW),
    (8, "Ink sump expires within 24 hours"),
    (9, "Ink sump expires within 2 hours"),
    (10, "Head purging"),
    (11, TOO_FAST),
    (12, "Head configuration changed"),
    (13, "First character set missing"),
    (14, "First character set does not fit"),
    (15, "Second character set missing"),
    (16, "Second character set does not fit"),
    (17, "Strokes missed at this speed"),
    (18, INK_EMPTY),
    (20, "Ink system fault"),
    (21, VISCOSITY),
    (22, VISCOMETER),
    (23, "Wrong ink sump"),
    (24, SUMP_EMPTY),
    (25, SUMP_EXPIRED),
    (26, HIGH_VOLTAGE),
    (27, "Ink on the charge electrode"),
    (28, "Phase lock lost"),
    (29, "Charge circuit tripped"),
    (30, MODULATION),
    (31, GUTTER),
    (32, "Temperature out of range"),
    (33, "Pressure out of range"),
];

#[rustfmt::skip]
const REFUSALS: &[(u16, &str)] = &[
    (0, "its data queue is full, the record is a duplicate, or its software failed"),
    (1, "it lacks that character set"),
    (2, "the request did not start with ESC"),
    (UNKNOWN_COMMAND, "it does not know the command"),
    (4, "the request is longer than it expects"),
    (5, "it has no such head"),
    (6, "that character cannot acknowledge prints"),
    (7, "a value is out of range"),
    (8, "the job number is out of range"),
    (9, "it cannot parse the request"),
    (10, "the job is too long to store"),
    (11, "the job is too long to print"),
    (12, "the job has a bad embedded command"),
    (13, "the job has a character that it cannot print"),
    (14, "the job has the wrong number of lines"),
    (15, "the job has a character size that it lacks"),
    (16, "it cannot load the job"),
    (17, "it has no job with that number"),
    (18, "the job belongs to another photocell"),
    (19, "a single-line head cannot print a logo"),
    (NOT_IMPLEMENTED, "this model lacks the command"),
    (21, "the character set has no such logo"),
    (22, "there is no such character set"),
    (23, "the checksum is malformed"),
    (24, "the checksum does not match"),
    (25, "it has no memory for a character set"),
    (26, "the character set did not load"),
    (27, "printing is disabled"),
    (28, "it has no such clock"),
    (29, "it has no such clock field"),
    (30, "a clock field is given twice"),
    (31, "a shift code has a time twice"),
    (32, "the serial number is out of range"),
    (33, "the serial number's step is too large"),
    (34, "an identifier is out of range"),
    (35, "a number has too many digits"),
    (36, "it expects a digit"),
    (37, "the serial number has neither digits nor letters"),
    (38, "it expects a letter"),
    (39, "there is no such step order"),
    (40, "it has no such photocell"),
    (41, "there are too many shift codes"),
    (42, "a shift code's number is out of range"),
    (43, "a shift code's time is out of range"),
    (44, "a shift code is too long"),
    (45, "it has no such barcode type"),
    (46, "a barcode cannot hold that command"),
    (47, "the largest character size has to be set first"),
    (48, "the barcode type lacks a character"),
    (49, "the barcode has the wrong length"),
    (50, "it is repeating a print until the photocell clears"),
    (51, "an internal error stopped the command"),
    (52, "it has no job or file of that name"),
    (301, "there are too many machine-readable codes"),
    (401, "it has no such language"),
    (402, "it ignores the send acknowledgement"),
    (403, "a machine-readable code is too wide"),
    (404, "it has no such 2D code type"),
    (405, "the 2D code's format is wrong"),
    (406, "the 2D code's error correction is wrong"),
    (407, "the 2D code's number of rows is wrong"),
    (408, "the 2D code's number of columns is wrong"),
    (409, "the 2D code's magnification is wrong"),
    (410, "the 2D code's alignment is wrong"),
];
