//! The printers that the simulator can be.

use std::ops::RangeInclusive;

use markbridge_core::choices;
use markbridge_core::sim::Choice;

/// A generation of printers, oldest first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Series {
    Codebox,
    A,
    APlus,
    Ax,
}

pub const ALL: RangeInclusive<Series> = Series::Codebox..=Series::Ax;
pub const CODEBOX: RangeInclusive<Series> = Series::Codebox..=Series::Codebox;
pub const BEFORE_PLUS: RangeInclusive<Series> = Series::Codebox..=Series::A;
pub const ONLY_A: RangeInclusive<Series> = Series::A..=Series::A;
pub const FROM_A: RangeInclusive<Series> = Series::A..=Series::Ax;
pub const FROM_PLUS: RangeInclusive<Series> = Series::APlus..=Series::Ax;

/// The most bytes in a message.
pub const MESSAGE_LIMIT: usize = 255;

impl Series {
    /// Type, firmware part, firmware issue and Codenet identity. The Ax's are captured, the
    /// A-Series' are the manual's example, and the others differ from that by their type.
    fn identity(self) -> &'static str {
        match self {
            Self::Codebox => "00560060100",
            Self::A => "03560060100",
            Self::APlus => "23560060100",
            Self::Ax => "01560670600",
        }
    }

    /// Whether it has what came with the A-Series plus.
    pub fn is_plus(self) -> bool {
        self >= Self::APlus
    }
}

/// A model, and how its panel is set.
#[derive(Debug, Clone, Copy)]
pub struct Variant {
    choice: Choice,
    pub series: Series,
    /// Its positive acknowledgement.
    pub ack: &'static [u8],
    /// Whether it acknowledges a command before checking it.
    pub acks_on_receipt: bool,
    /// Whether print acknowledgements and unsolicited status are on from the start.
    pub chatty: bool,
    /// Whether it speaks the Codebox 3's front panel protocol.
    pub front_panel: bool,
    pub jets: usize,
}

impl Variant {
    pub fn identity(self) -> &'static str {
        const DUO: &str = "24560060100";
        if self.jets == 2 {
            DUO
        } else {
            self.series.identity()
        }
    }

    /// Also its greatest character height.
    pub fn lines_per_jet(self) -> usize {
        if self.series == Series::Codebox { 3 } else { 4 }
    }

    /// Assumed for the Codebox, for which the manual gives none.
    pub fn last_message(self) -> usize {
        if self.series.is_plus() { 255 } else { 63 }
    }
}

const fn plain(series: Series, name: &'static str, description: &'static str) -> Variant {
    Variant {
        choice: (name, description),
        series,
        ack: b"\x06",
        acks_on_receipt: false,
        chatty: false,
        front_panel: false,
        jets: 1,
    }
}

const VARIANTS: [Variant; 10] = [
    plain(Series::APlus, "a-plus", "A-Series plus"),
    plain(Series::Ax, "ax", "Ax-Series, which calls itself type 01"),
    plain(
        Series::A,
        "a-series",
        "A-Series: no named messages or external data",
    ),
    plain(Series::Codebox, "codebox", "Codebox: no extended commands"),
    Variant {
        ack: b"\x06\0\0\0",
        ..plain(
            Series::APlus,
            "fixed-ack",
            "A-Series plus whose ACK is 06 00 00 00",
        )
    },
    Variant {
        ack: b"\x06000",
        ..plain(
            Series::Ax,
            "ax-fixed-ack",
            "Ax-Series whose ACK is 06 30 30 30",
        )
    },
    Variant {
        acks_on_receipt: true,
        ..plain(
            Series::Ax,
            "ack-on-receipt",
            "Ax-Series that acknowledges before it checks",
        )
    },
    Variant {
        chatty: true,
        ..plain(
            Series::APlus,
            "chatty",
            "A-Series plus that reports each print and status change",
        )
    },
    Variant {
        front_panel: true,
        ..plain(
            Series::Codebox,
            "codebox-3",
            "Codebox 3, with its front panel protocol",
        )
    },
    Variant {
        jets: 2,
        ..plain(
            Series::APlus,
            "duo",
            "A-Series plus Duo: two jets, eight lines",
        )
    },
];

pub const CHOICES: [Choice; VARIANTS.len()] = choices!(VARIANTS, choice);

/// The variant called `name`, or else the default.
pub fn find(name: &str) -> Variant {
    let named = VARIANTS
        .into_iter()
        .find(|variant| variant.choice.0 == name);
    named.unwrap_or(VARIANTS[0])
}
