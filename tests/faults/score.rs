//! What a run has seen, as Markdown tables.

use std::collections::BTreeMap;
use std::fmt;

use markbridge_core::CommandKind;

use crate::fault::Fault;
use crate::judge::{Charge, Verdict};
use crate::plant::{Duty, kinds};
use crate::support::{MODELS, Outcome};

/// How many violations are told in full.
const STORIES: u64 = 20;

/// The results that every run has to see. An HMI whose gateway is killed gets none.
const RESULTS: [Option<Outcome>; 9] = [
    Some(Outcome::Done),
    Some(Outcome::Offline),
    Some(Outcome::Rejected),
    Some(Outcome::Unsupported),
    Some(Outcome::InvalidArgument),
    Some(Outcome::Unknown),
    Some(Outcome::Busy),
    Some(Outcome::NotVerified),
    None,
];

/// A way to give a command.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Face {
    Block,
    Coil,
    OpcUa,
}

const FACES: [Face; 3] = [Face::Block, Face::Coil, Face::OpcUa];

/// One row of the tables.
#[derive(Debug, Clone, Copy)]
enum Row {
    Commands,
    Face(Face),
    Result(Option<Outcome>),
    Done(CommandKind),
    Fault(Fault),
    Violation(Charge),
    Unseen(Charge),
    Records,
}

impl fmt::Display for Row {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Commands => write!(f, "All"),
            Self::Face(Face::Block) => write!(f, "By the Modbus block"),
            Self::Face(Face::Coil) => write!(f, "By a Modbus coil"),
            Self::Face(Face::OpcUa) => write!(f, "By OPC UA"),
            Self::Result(Some(Outcome::Unknown)) => write!(f, "`OutcomeUnknown`"),
            Self::Result(Some(outcome)) => write!(f, "`{outcome:?}`"),
            Self::Result(None) => write!(f, "No result: killed during the call"),
            Self::Done(command) => write!(f, "`{command}`"),
            Self::Fault(fault) => write!(f, "{fault:?}"),
            Self::Violation(charge) => write!(f, "Violation: {}", charge.words()),
            Self::Unseen(charge) => write!(f, "Cannot be seen: {}", charge.words()),
            Self::Records => write!(f, "Queued records printed"),
        }
    }
}

#[derive(Default)]
pub struct Score {
    /// By row and brand.
    counts: BTreeMap<String, BTreeMap<&'static str, u64>>,
    pub kills: u64,
    /// Whether no more commands are to be given.
    pub is_closed: bool,
}

impl Score {
    pub fn count(
        &mut self,
        brand: &'static str,
        face: Face,
        command: CommandKind,
        outcome: Option<Outcome>,
    ) {
        let done = (outcome == Some(Outcome::Done)).then_some(Row::Done(command));
        let rows = [Row::Commands, Row::Face(face), Row::Result(outcome)];
        for row in rows.into_iter().chain(done) {
            self.add(row, brand, 1);
        }
    }

    pub fn add_faults(&mut self, brand: &'static str, faults: BTreeMap<Fault, u64>) {
        for (fault, count) in faults {
            self.add(Row::Fault(fault), brand, count);
        }
    }

    pub fn add_records(&mut self, brand: &'static str, printed: u64) {
        self.add(Row::Records, brand, printed);
    }

    /// Counts `verdict`, and prints it with its `story`.
    pub fn convict(&mut self, brand: &'static str, verdict: Verdict, story: String) {
        let row = match verdict.is_excused {
            true => Row::Unseen(verdict.charge),
            false => Row::Violation(verdict.charge),
        };
        self.add(row, brand, 1);
        if verdict.is_excused {
            let command = story.lines().rfind(|line| !line.starts_with("    "));
            println!("{row}: {brand}:{}: {}", command.unwrap(), verdict.finding);
        } else if self.violations() <= STORIES {
            println!("{row}: {}\n{story}", verdict.finding);
        }
    }

    pub fn commands(&self) -> u64 {
        self.total(Row::Commands)
    }

    pub fn violations(&self) -> u64 {
        let rows = Charge::ALL.map(Row::Violation);
        rows.into_iter().map(|row| self.total(row)).sum()
    }

    /// What has not occurred, so that the run says nothing about it.
    pub fn gaps(&self) -> Vec<String> {
        let results = RESULTS.map(Row::Result).into_iter();
        let missing = results.filter(|&row| self.total(row) == 0);
        let mut gaps: Vec<_> = missing.map(|row| row.to_string()).collect();
        for kind in kinds() {
            let commands = kind.mix().iter().map(|&(command, _)| command);
            let commands = commands.filter(|&it| kind.offers(it)).map(Row::Done);
            let rows = commands
                .chain(Fault::all().map(Row::Fault))
                .chain(FACES.map(Row::Face))
                .chain((kind.duty == Duty::Queue).then_some(Row::Records));
            let missing = rows.filter(|&row| self.get(row, kind.brand()) == 0);
            gaps.extend(missing.map(|row| format!("{row} on {}", kind.brand())));
        }
        gaps
    }

    fn add(&mut self, row: Row, brand: &'static str, count: u64) {
        let row = self.counts.entry(row.to_string()).or_default();
        *row.entry(brand).or_default() += count;
    }

    fn get(&self, row: Row, brand: &str) -> u64 {
        let count = self
            .counts
            .get(&row.to_string())
            .and_then(|row| row.get(brand));
        count.copied().unwrap_or(0)
    }

    fn total(&self, row: Row) -> u64 {
        self.counts
            .get(&row.to_string())
            .map_or(0, |row| row.values().sum())
    }

    fn table(
        &self,
        f: &mut fmt::Formatter<'_>,
        title: &str,
        rows: impl Iterator<Item = Row>,
    ) -> fmt::Result {
        let brands = MODELS.map(|model| model.protocol.name);
        writeln!(f, "| {title} | {} | All |", brands.join(" | "))?;
        writeln!(f, "|---|{}", "--:|".repeat(brands.len() + 1))?;
        for row in rows {
            let counts = brands.map(|brand| self.get(row, brand).to_string());
            writeln!(
                f,
                "| {row} | {} | {} |",
                counts.join(" | "),
                self.total(row)
            )?;
        }
        writeln!(f)
    }
}

impl fmt::Display for Score {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let done = CommandKind::ALL.iter().copied().map(Row::Done);
        self.table(f, "Done", done.chain([Row::Records]))?;
        self.table(f, "Faults", Fault::all().map(Row::Fault))?;
        let given = [Row::Commands].into_iter().chain(FACES.map(Row::Face));
        let verdicts = Charge::ALL.map(Row::Violation).into_iter();
        let unseen = Charge::ALL.map(Row::Unseen).into_iter();
        let verdicts = verdicts.chain(unseen.filter(|&row| self.total(row) > 0));
        self.table(
            f,
            "Commands",
            given.chain(RESULTS.map(Row::Result)).chain(verdicts),
        )
    }
}

#[test]
fn a_run_has_a_gap_for_each_fault_and_result_that_never_occurred() {
    let mut score = Score::default();
    let has = |score: &Score, gap: &str| score.gaps().iter().any(|it| it == gap);
    let gaps = ["Late on imaje", "`Done`", "`SetText` on imaje"];
    assert!(gaps.iter().all(|gap| has(&score, gap)));
    score.add_faults("imaje", [(Fault::Late, 1)].into());
    score.count(
        "imaje",
        Face::Block,
        CommandKind::SetText,
        Some(Outcome::Done),
    );
    assert!(!gaps.iter().any(|gap| has(&score, gap)));
    assert!(has(&score, "Late on domino") && !has(&score, "`StartJet` on codeology"));
}
