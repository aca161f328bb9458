//! The fuzz target for stored files. All have the form of the queue's, whose entries are the richest.
//!
//! The first step gives a place in the file, a byte to put there, and a file of its own. The words
//! of the second are the JSON of entries.

use super::files::Commit;
use super::ledger::{Change, Ledger};
use crate::fuzzing::Target;
use crate::fuzzing::script::{self, Step};
use crate::store::log::{line_of, parse};

/// The reader of the files in `state_dir`, and the queue's ledger.
pub const STATE: Target = Target { run, seeds };

const HEADER: &str = "markbridge queue 1\n";

/// No line prints this many records. A file that says so was forged, checksum and all.
const MOST_RECORDS: u64 = 1 << 60;

const SAMPLE: [&str; 5] = [
    r#"[{"carry":{"printed":5,"uncertain":1,"cleared":2,"listed":[{"number":3,"text":"A","time":"2026-03-20T14:05:09Z","cause":"B"}]}}]"#,
    r#"[{"accept":["R1","R\t2","R3","R4"]},"engage",{"send":3}]"#,
    r#"[{"print":1},{"settle":{"uncertain":1,"time":"2026-03-20T14:05:09.5Z","cause":"C"}}]"#,
    r#"[{"send":1}]"#,
    r#"["clear","release"]"#,
];

fn run(input: &[u8]) {
    let (mut scene, steps) = script::read(input);
    let words = steps.into_iter().flatten();
    let commits = Vec::from_iter(words.flat_map(|word| serde_json::from_slice::<Commit>(&word)));
    let lines = commits.iter().map(|it| line_of(it).expect("a line"));
    let file = [HEADER.into(), Vec::from_iter(lines).concat()].concat();
    let commits = Vec::from_iter(commits.into_iter().map(|commit| commit.0));
    assert_eq!(read(&file).as_ref(), Some(&commits));

    // A power cut loses no whole line, and makes up none.
    let place = scene.index(file.len());
    let whole_lines = file[..place].iter().filter(|&&byte| byte == b'\n').count();
    if let Some(kept) = whole_lines.checked_sub(1) {
        assert_eq!(read(&file[..place]).as_deref(), Some(&commits[..kept]));
    }
    // Other damage is refused, unless it looks like a power cut in the last append. A zero in
    // place of the line's end before it does too.
    let mut damaged = file.clone();
    damaged[place] = scene.number() as u8;
    if let Some(found) = read(&damaged) {
        let most_lost = 1 + usize::from(file[place] == b'\n' && damaged[place] == 0);
        assert!(commits.starts_with(&found) && found.len() + most_lost >= commits.len());
    }
    replay(commits.concat());
    replay(read(&scene.word()).unwrap_or_default().concat());
}

fn read(file: &[u8]) -> Option<Vec<Vec<Change>>> {
    let commits = parse::<Commit>(file).ok()?;
    Some(commits.into_iter().map(|commit| commit.0).collect())
}

/// No change loses count of a record, and compacting the file changes nothing.
fn replay(changes: Vec<Change>) {
    let mut ledger = Ledger::default();
    for change in changes {
        let before = ledger.status().accepted;
        let accepted = match &change {
            Change::Accept(records) => before + records.len() as u64,
            &Change::Carry {
                printed,
                uncertain,
                cleared,
                ..
            } => match printed.max(uncertain).max(cleared) {
                MOST_RECORDS.. => return,
                _ => printed + uncertain + cleared + ledger.remaining() as u64,
            },
            _ => before,
        };
        ledger.apply(change);
        assert_eq!(ledger.status().accepted, accepted);
    }
    let mut compacted = Ledger::default();
    let summary = ledger.summary().into_iter();
    summary.for_each(|change| compacted.apply(change));
    assert_eq!(compacted, ledger);
}

fn seeds() -> Vec<Vec<u8>> {
    for line in SAMPLE {
        serde_json::from_str::<Commit>(line).expect("a sample in today's format");
    }
    let seed = |place: usize| {
        let scene = Step::default().with_number(place).with("0").with(HEADER);
        script::write([scene, Step::from_iter(SAMPLE)])
    };
    [0, 17, 25, 200, 380].map(seed).into()
}
