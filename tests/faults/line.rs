//! A simulator behind a faulty line, without sockets, and the trace of all that happens there.

use std::collections::{BTreeMap, VecDeque};
use std::fmt;
use std::mem::take;
use std::time::Duration;

use markbridge_core::sim::{Action, Bench, EventKind, Simulator, SimulatorOptions};
use markbridge_core::testing::LOCAL_TIME;
use tokio::time::Instant;

use crate::fault::{Dice, Fault};
use crate::plant::Kind;

/// The longest that a simulator may keep an answer waiting. A Leibinger takes 3 s to tell its text.
const LONGEST_THOUGHT: Duration = Duration::from_millis(150);

/// A Leibinger records a job when it has loaded it, which takes less than this.
const LOAD_TIME: Duration = Duration::from_millis(200);

/// Bytes on the line.
#[derive(Clone, PartialEq, Eq)]
pub struct Bytes(pub Vec<u8>);

impl fmt::Debug for Bytes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\"{}\"", self.0.escape_ascii())
    }
}

/// One thing that happened at a printer.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Entry {
    /// A request that only looks came out of the cable.
    Question(Bytes),
    /// Any other did.
    Order(Bytes),
    /// What the printer meant to send.
    Answer(Bytes),
    /// It befell the requests or the answer before it.
    Fault(Fault),
    /// What went out in place of the last answer.
    Corrupted(Bytes),
    /// An earlier answer went out again.
    Copy(Bytes),
    /// The simulator's own record of a change.
    Obeyed(Action, String),
    /// Its record of a print.
    Printed(Vec<String>),
    /// The client has its result, or has lost its gateway.
    Reported,
}

/// The `trace` of a command under its `heading`, an entry on each line.
pub fn tell(heading: &str, trace: &[Entry]) -> String {
    let entries = trace.iter().map(|entry| format!("    {entry:?}\n"));
    format!("  {heading}\n{}", String::from_iter(entries))
}

/// A printer or a bus, and the far end of its cable.
pub struct Line {
    kind: Kind,
    simulator: Box<dyn Simulator>,
    pub dice: Dice,
    /// The gateway's.
    timeout: Duration,
    started: Instant,
    /// How far the simulator's uptime has been put forward.
    skipped: Duration,
    /// How far its clock has.
    drift: Duration,
    /// The start of a request.
    input: Vec<u8>,
    /// The station that the last request was for, on a bus.
    addressee: Option<u8>,
    output: VecDeque<(Instant, Vec<u8>)>,
    /// Copies of answers, and whether each waits for an order rather than for any request.
    copies: Vec<(Vec<u8>, bool)>,
    /// How many more requests the printer misses, as it is starting.
    deafness: usize,
    is_cut: bool,
    /// One for each station.
    traces: Vec<Vec<Entry>>,
    pub injected: BTreeMap<Fault, u64>,
}

impl Line {
    pub fn new(kind: Kind, dice: Dice, timeout: Duration) -> Self {
        let options = SimulatorOptions {
            variant: kind.model.variant,
            addresses: (1..=kind.stations).collect(),
        };
        Self {
            kind,
            simulator: (kind.model.protocol.simulator.build)(&options),
            dice,
            timeout,
            started: Instant::now(),
            skipped: Duration::ZERO,
            drift: Duration::ZERO,
            input: Vec::new(),
            addressee: None,
            output: VecDeque::new(),
            copies: Vec::new(),
            deafness: 0,
            is_cut: false,
            traces: vec![Vec::new(); kind.stations.into()],
            injected: BTreeMap::new(),
        }
    }

    /// Takes what the gateway wrote.
    pub fn receive(&mut self, bytes: &[u8]) {
        self.input.extend(bytes);
        let (mut requests, mut has_order) = (Vec::new(), false);
        while let Some(length) = (self.kind.model.request_length)(&self.input)
            && length <= self.input.len()
        {
            let request: Vec<u8> = self.input.drain(..length).collect();
            let is_query = (self.kind.model.is_query)(&request);
            let entry = if is_query {
                Entry::Question
            } else {
                Entry::Order
            };
            self.addressee = self.kind.addressee(&request);
            self.note(self.addressee, entry(Bytes(request.clone())));
            has_order |= !is_query;
            requests.push(request);
        }
        // A lone byte is a Markem-Imaje's handshake.
        if requests.iter().all(|request| request.len() == 1) {
            return self.hear(&requests, false);
        }
        let is_due = |&mut (_, needs_order): &mut (_, bool)| has_order || !needs_order;
        for (copy, _) in self.copies.extract_if(.., is_due).collect::<Vec<_>>() {
            self.note(self.addressee, Entry::Copy(Bytes(copy.clone())));
            self.send(Duration::ZERO, copy);
        }
        let fault = match self.deafness.checked_sub(1) {
            Some(left) => {
                self.deafness = left;
                Some(Fault::Unheard)
            }
            None => self.dice.for_request(has_order),
        };
        let Some(fault) = fault else {
            self.hear(&requests, has_order);
            if self.dice.product() {
                self.product();
            }
            return;
        };
        if fault != Fault::Unheard && self.dice.below(2) == 0 {
            self.hear(&requests, has_order);
        }
        self.inject(fault);
        self.is_cut |= fault == Fault::Cut;
        if fault == Fault::Restart {
            self.step(false, |printer, bench| printer.power_cycle(bench));
            self.output.clear();
            self.deafness = 1 + self.dice.below(3);
        }
    }

    /// When the next output is due.
    pub fn due(&self) -> Option<Instant> {
        self.output.front().map(|&(due, _)| due)
    }

    /// Takes the output that is due.
    pub fn transmit(&mut self) -> Vec<u8> {
        let is_due = |(due, _): &mut (Instant, _)| *due <= Instant::now();
        let parts = std::iter::from_fn(|| self.output.pop_front_if(is_due));
        parts.flat_map(|(_, bytes)| bytes).collect()
    }

    /// Whether the cable is to be pulled.
    pub fn take_cut(&mut self) -> bool {
        take(&mut self.is_cut)
    }

    /// Starts a new TCP connection. A serial line has no such thing: what is under way still comes.
    pub fn connected(&mut self) {
        self.input.clear();
        self.output.clear();
        self.copies.clear();
        self.simulator.connected();
    }

    /// Ends all faults, those that lie in wait too.
    pub fn mend(&mut self) {
        self.dice = Dice::Loaded(None);
        self.copies.clear();
        self.deafness = 0;
    }

    /// Lets the simulator catch up with the time.
    pub fn tick(&mut self) {
        self.step(false, |_, _| {});
    }

    pub fn product(&mut self) {
        self.step(false, |printer, bench| printer.product(bench));
    }

    /// Makes the printer's clock wrong, so that only an order can put it right.
    pub fn upset_clock(&mut self) {
        self.drift += Duration::from_secs(7 * 60);
    }

    /// Ends a command of `station`, lets a product show what it prints now, and takes its trace.
    pub fn conclude(&mut self, station: u8) -> Vec<Entry> {
        self.tick();
        self.note(Some(station), Entry::Reported);
        self.product();
        if self.kind.is("leibinger") {
            self.skipped += LOAD_TIME;
            self.tick();
        }
        take(&mut self.traces[usize::from(station) - 1])
    }

    fn hear(&mut self, requests: &[Vec<u8>], has_order: bool) {
        for request in requests {
            self.step(has_order, |printer, bench| printer.receive(request, bench));
        }
    }

    /// Runs `act` at the present time. Its output is a verdict if it answers an order.
    fn step(&mut self, is_verdict: bool, act: impl FnOnce(&mut dyn Simulator, &mut Bench)) {
        let uptime = self.started.elapsed() + self.skipped;
        let mut bench = Bench::new(uptime, LOCAL_TIME + uptime + self.drift);
        self.simulator.advance(&mut bench);
        act(self.simulator.as_mut(), &mut bench);
        // One request can blank several fields.
        bench.events.dedup();
        for event in bench.events {
            let entry = match event.kind {
                EventKind::Obeyed { action, detail } => Entry::Obeyed(action, detail),
                EventKind::Printed { lines, .. } => Entry::Printed(lines),
            };
            self.note(event.station, entry);
        }
        for (delay, answer) in bench.output {
            self.answer(delay.min(LONGEST_THOUGHT), answer, is_verdict);
        }
    }

    fn answer(&mut self, mut delay: Duration, mut answer: Vec<u8>, is_verdict: bool) {
        if answer.is_empty() {
            return;
        }
        self.note(self.addressee, Entry::Answer(Bytes(answer.clone())));
        let Some((fault, bit)) = self.dice.for_answer(&answer, is_verdict) else {
            return self.send(delay, answer);
        };
        self.inject(fault);
        let share = self.timeout * self.dice.below(100) as u32 / 100;
        let (short, long) = (share / 2, self.timeout * 11 / 10 + share * 2);
        match fault {
            Fault::Delayed => delay += short,
            Fault::Late => delay += long,
            Fault::Split | Fault::Stalled => {
                let rest = answer.split_off(bit / 8);
                self.send(delay, std::mem::replace(&mut answer, rest));
                delay = if fault == Fault::Split {
                    short / 4
                } else {
                    long
                };
            }
            Fault::Dropped => return,
            Fault::Doubled => answer = answer.repeat(2),
            Fault::Repeated | Fault::StaleVerdict => {
                let needs_order = fault == Fault::StaleVerdict;
                self.copies.push((answer.clone(), needs_order));
            }
            Fault::Flipped => answer[bit / 8] ^= 1 << (bit % 8),
            Fault::Shortened => drop(answer.drain(bit / 8..=bit / 8)),
            Fault::Unheard | Fault::Cut | Fault::Restart => unreachable!("it befalls requests"),
        }
        if fault.corrupts() {
            self.note(self.addressee, Entry::Corrupted(Bytes(answer.clone())));
        }
        self.send(delay, answer);
    }

    /// Sends `bytes` so long after the output before them.
    fn send(&mut self, delay: Duration, bytes: Vec<u8>) {
        let now = Instant::now();
        let free = self.output.back().map_or(now, |&(due, _)| due.max(now));
        self.output.push_back((free + delay, bytes));
    }

    fn inject(&mut self, fault: Fault) {
        *self.injected.entry(fault).or_default() += 1;
        // Only these two befall a whole bus.
        let is_shared = matches!(fault, Fault::Cut | Fault::Restart);
        self.note(self.addressee.filter(|_| !is_shared), Entry::Fault(fault));
    }

    /// Adds `entry` to the trace of `station`, or else to those of all.
    fn note(&mut self, station: Option<u8>, entry: Entry) {
        for (address, trace) in (1..).zip(&mut self.traces) {
            if station.is_none_or(|station| station == address) {
                trace.push(entry.clone());
            }
        }
    }
}
