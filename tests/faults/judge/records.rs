//! Follows each queued record from its command to its print.

use std::collections::{BTreeMap, BTreeSet};

use markbridge_core::Command;

use super::{Charge, Finding, Trial, Verdict, blindness, promises_not_sent};
use crate::line::Entry;
use crate::plant::Kind;
use crate::support::Outcome;

/// What a printer's `Queue` folder showed at one moment.
#[derive(Debug, Clone)]
pub struct Account {
    pub accepted: u64,
    pub printed: u64,
    /// Their texts.
    pub uncertain: Vec<String>,
    pub cleared: u64,
}

#[derive(Default)]
pub struct Records {
    /// Those that may still be printed.
    waiting: BTreeSet<String>,
    /// The others, and what printing one would mean.
    barred: BTreeMap<String, Charge>,
    /// How many were accepted for certain, and at most.
    accepted: (u64, u64),
    pub printed: BTreeSet<String>,
    /// The most that the gateway has ever counted as printed beyond those.
    overcounted: u64,
    /// How many more the faults since the last `ClearQueue` would explain.
    excuses: u64,
    /// Whether the last command was one, so that the next account is final.
    is_cleared: bool,
}

impl Records {
    pub fn hear(&mut self, kind: Kind, trial: &Trial<'_>) -> Option<Finding> {
        self.excuses += blindness::miscounts(kind, trial.trace);
        let is_done = trial.outcome == Some(Outcome::Done);
        self.is_cleared = is_done && trial.command == Some(&Command::ClearQueue);
        match trial.command {
            Some(Command::QueueRecords(records)) if promises_not_sent(trial.outcome) => {
                self.barred.insert(records[0].clone(), Charge::Sent);
            }
            Some(Command::QueueRecords(records)) => {
                self.waiting.insert(records[0].clone());
                self.accepted.0 += u64::from(is_done);
                self.accepted.1 += 1;
            }
            _ => {}
        }
        let mut finding = None;
        for entry in trial.trace {
            match entry {
                Entry::Printed(lines) => {
                    for record in lines.iter().filter(|line| line.starts_with("SN")) {
                        finding = self.print(record.trim_end()).or(finding);
                    }
                }
                Entry::Reported if self.is_cleared => {
                    let cleared = std::mem::take(&mut self.waiting).into_iter();
                    self.barred.extend(cleared.map(|it| (it, Charge::NotDone)));
                }
                _ => {}
            }
        }
        finding
    }

    /// Holds the gateway's `account` against what was queued and printed.
    pub fn audit(&mut self, account: &Account) -> Option<Verdict> {
        let Account {
            accepted,
            printed,
            cleared,
            ..
        } = *account;
        let uncertain = account.uncertain.len() as u64;
        // The print of an uncertain record must not make up for one that is missing.
        let listed = account.uncertain.iter();
        let listed = listed.filter(|it| self.printed.contains(*it)).count();
        let (others, (least, most)) = ((self.printed.len() - listed) as u64, self.accepted);
        let surplus = printed.saturating_sub(others + self.overcounted);
        self.overcounted += surplus;
        let left = self.excuses.checked_sub(surplus);
        self.excuses = left.filter(|_| !self.is_cleared).unwrap_or(0);
        let (charge, is_excused) = match accepted {
            _ if accepted > most => (Charge::Twice, false),
            _ if accepted < least => (Charge::NotDone, false),
            _ if others + uncertain + cleared > accepted => (Charge::Sent, false),
            _ if surplus > 0 => (Charge::NotDone, left.is_some()),
            _ => return None,
        };
        let finding = format!(
            "it counts {accepted} accepted, {printed} printed, {uncertain} uncertain and {cleared} \
             cleared, but {least} to {most} were accepted, and {others} printed besides the uncertain"
        );
        Some(Verdict {
            charge,
            finding,
            is_excused,
        })
    }

    fn print(&mut self, record: &str) -> Option<Finding> {
        let barred = self.barred.insert(record.into(), Charge::Twice);
        if self.waiting.remove(record) {
            self.printed.insert(record.into());
            return None;
        }
        Some((
            barred.unwrap_or(Charge::Unasked),
            format!("{record} was printed"),
        ))
    }
}
