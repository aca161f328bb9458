//! What can go wrong on a line, and the dice that decide when it does.

use fastrand::Rng;

/// One mishap.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fault {
    /// An answer comes within the timeout, but not at once.
    Delayed,
    /// An answer comes after the timeout, and all later ones wait behind it.
    Late,
    /// An answer comes in two pieces.
    Split,
    /// The second piece comes after the timeout.
    Stalled,
    Dropped,
    /// An answer comes twice in a row.
    Doubled,
    /// An answer comes again when the next request is out.
    Repeated,
    /// The answer to an order comes again when the next order is out.
    StaleVerdict,
    /// One bit of an answer is wrong.
    Flipped,
    /// One byte of an answer is missing.
    Shortened,
    /// The printer misses a request.
    Unheard,
    /// The connection is closed, or the serial adapter replugged, just after a request.
    Cut,
    /// The printer is switched off and on just after a request, and misses the next ones.
    Restart,
}

impl Fault {
    /// Those that befall an answer, and how many in 10,000 answers to questions each does.
    pub const OF_ANSWERS: [(Self, u32); 10] = [
        (Self::Delayed, 30),
        (Self::Late, 15),
        (Self::Split, 40),
        (Self::Stalled, 10),
        (Self::Dropped, 15),
        (Self::Doubled, 20),
        (Self::Repeated, 20),
        (Self::StaleVerdict, 50),
        (Self::Flipped, 60),
        (Self::Shortened, 10),
    ];

    /// The same for requests.
    pub const OF_REQUESTS: [(Self, u32); 3] =
        [(Self::Unheard, 15), (Self::Cut, 6), (Self::Restart, 5)];

    pub fn all() -> impl Iterator<Item = Self> {
        let all = Self::OF_ANSWERS.into_iter().chain(Self::OF_REQUESTS);
        all.map(|(fault, _)| fault)
    }

    pub fn corrupts(self) -> bool {
        matches!(self, Self::Flipped | Self::Shortened)
    }
}

/// Faults do the most harm around an order, so there they are this many times as likely.
const AT_ORDERS: u32 = 6;

/// Decides which faults happen.
pub enum Dice {
    Seeded(Rng),
    /// Each of these `faults` once: at half of the orders, and at one in `spacing` of all else.
    Few {
        random: Rng,
        faults: Vec<Fault>,
        spacing: u32,
    },
    /// At most one fault.
    Loaded(Option<Aim>),
}

/// A fault for the next answer that holds `target`, at this `bit` from there on.
#[derive(Debug, Clone, Copy)]
pub struct Aim {
    pub fault: Fault,
    pub target: &'static [u8],
    pub bit: usize,
}

impl Dice {
    pub fn few(mut random: Rng, faults: &[Fault]) -> Self {
        Self::Few {
            spacing: 4 << random.u32(..4),
            random,
            faults: faults.into(),
        }
    }

    pub fn for_request(&mut self, is_order: bool) -> Option<Fault> {
        self.roll(&Fault::OF_REQUESTS, is_order)
    }

    /// The fault for `answer`, and the bit at which it strikes.
    pub fn for_answer(&mut self, answer: &[u8], is_verdict: bool) -> Option<(Fault, usize)> {
        let bits = 8 * answer.len();
        let Self::Loaded(aim) = self else {
            let fault = self.roll(&Fault::OF_ANSWERS, is_verdict)?;
            return Some((fault, self.below(bits)));
        };
        let Aim { fault, target, bit } = (*aim)?;
        let start = answer.windows(target.len()).position(|it| it == target)?;
        *aim = None;
        Some((fault, (8 * start + bit) % bits))
    }

    /// A number below `limit`. Loaded dice take the highest.
    pub fn below(&mut self, limit: usize) -> usize {
        match self {
            Self::Seeded(random) | Self::Few { random, .. } => random.usize(..limit),
            Self::Loaded(_) => limit - 1,
        }
    }

    /// Whether a product passes between two requests.
    pub fn product(&mut self) -> bool {
        self.below(50) == 0
    }

    fn roll(&mut self, odds: &[(Fault, u32)], at_order: bool) -> Option<Fault> {
        let fits = |fault: Fault| {
            odds.iter().any(|&(it, _)| it == fault) && (at_order || fault != Fault::StaleVerdict)
        };
        match self {
            Self::Seeded(random) => {
                let range = if at_order { 10_000 / AT_ORDERS } else { 10_000 };
                weighted(odds, random.u32(..range)).filter(|&it| fits(it))
            }
            Self::Few {
                random,
                faults,
                spacing,
            } => {
                let spacing = if at_order { 2 } else { *spacing };
                let strikes = |fault: &mut Fault| fits(*fault) && random.u32(..spacing) == 0;
                faults.extract_if(.., strikes).next()
            }
            Self::Loaded(_) => None,
        }
    }
}

/// The choice on which `number` falls, if the weights are laid end to end.
pub fn weighted<T: Copy>(choices: &[(T, u32)], number: u32) -> Option<T> {
    let mut end = 0;
    let choice = choices.iter().find(|(_, weight)| {
        end += weight;
        number < end
    });
    choice.map(|&(choice, _)| choice)
}
