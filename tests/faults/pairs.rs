//! Two faults at a time, on the drivers alone.
//!
//! A wrong result mostly takes two faults in the right places, which the campaign seldom meets.
//! Here each round has a pair, nothing waits, and the seed fixes all.

use std::time::Instant;

use fastrand::Rng;
use markbridge_core::testing::TIMEOUT;
use markbridge_core::{Command, CommandKind, ResultCode};
use tokio::time::sleep;

use crate::bench::Bench;
use crate::fault::{Dice, Fault};
use crate::line::{Line, tell};
use crate::plant::{Duty, JOBS, Kind, kinds};

/// How many violations are told in full, for each printer.
const STORIES: u64 = 3;

/// The gateway takes a printer offline after this many unanswered status queries.
const MISSES_UNTIL_OFFLINE: usize = 3;

#[derive(Debug, Default)]
struct Tally {
    commands: u64,
    done: u64,
    unseen: u64,
    violations: u64,
}

/// Gives each printer that has no queue so many `rounds`, and panics on a violation.
pub async fn run(seed: u64, rounds: u64) {
    let (mut random, started) = (Rng::with_seed(seed), Instant::now());
    let mut tally = Tally::default();
    for kind in kinds().into_iter().filter(|it| it.duty != Duty::Queue) {
        let mut player = Player {
            kind,
            bench: Bench::new(kind).await,
            random: random.fork(),
            tally: &mut tally,
            stories: 0,
        };
        for _ in 0..rounds {
            player.play().await;
        }
    }
    let Tally {
        commands,
        done,
        unseen,
        violations,
    } = tally;
    println!(
        "Seed {seed}: {commands} commands in {} s, {done} of them `Done`, with {unseen} wrong \
         results that cannot be seen and {violations} violations.",
        started.elapsed().as_secs()
    );
    assert_eq!(violations, 0, "violations with seed {seed}");
    assert!(done > commands / 3, "too few commands got through");
}

struct Player<'a> {
    kind: Kind,
    bench: Bench,
    random: Rng,
    tally: &'a mut Tally,
    stories: u64,
}

impl Player<'_> {
    /// Three commands under two faults, and then a poll on a sound line.
    async fn play(&mut self) {
        let faults = [(); 2].map(|()| self.fault());
        self.bench
            .load(Dice::few(self.random.fork(), &faults))
            .await;
        let mut story = format!("{}, {faults:?}\n", self.kind.label());
        for _ in 0..3 {
            let command = self.command();
            let hearing = self.bench.hear(&command).await;
            let is_done = hearing.result == ResultCode::Done;
            let heading = format!("{command:?}: {}", hearing.result);
            story += &tell(&heading, &hearing.trace);
            self.tally.commands += 1;
            self.tally.done += u64::from(is_done);
            match hearing.verdict {
                Some(verdict) if verdict.is_excused => self.tally.unseen += 1,
                Some(verdict) => {
                    self.tally.violations += 1;
                    self.stories += 1;
                    if self.stories <= STORIES {
                        let charge = verdict.charge.words();
                        println!("Violation: {charge}: {}\n{story}", verdict.finding);
                    }
                }
                None => {}
            }
            if !is_done || self.random.u8(..4) == 0 {
                self.poll().await;
            }
        }
        self.bench.cable.visit(Line::mend).await;
        sleep(4 * TIMEOUT).await;
        self.poll().await;
    }

    /// Any fault that can mislead a driver. A pipe cannot be plugged in again.
    fn fault(&mut self) -> Fault {
        let faults = Fault::all().filter(|it| !matches!(it, Fault::Cut | Fault::Split));
        self.random.choice(Vec::from_iter(faults)).unwrap()
    }

    /// Each kind is as likely as any other.
    fn command(&mut self) -> Command {
        let kinds = self.kind.mix().iter().map(|&(kind, _)| kind);
        let kinds: Vec<CommandKind> = kinds.filter(|&it| self.kind.offers(it)).collect();
        let (kind, job) = (self.random.choice(kinds), self.random.usize(..JOBS.len()));
        let serial = self.tally.commands % 1_000_000;
        self.kind.command(kind.unwrap(), job, serial)
    }

    /// As the gateway does: the status until it is answered, and then perhaps the rest.
    async fn poll(&mut self) {
        let rig = &mut self.bench.rig;
        let mut misses = 0;
        while (rig.coder.query(0, &mut rig.wire).await).is_err_and(|it| it.is_unanswered()) {
            misses += 1;
            assert!(misses < 20, "{} stays offline", self.kind.label());
            if misses == MISSES_UNTIL_OFFLINE {
                rig.coder.reset();
            }
        }
        if misses >= MISSES_UNTIL_OFFLINE || self.random.u8(..4) == 0 {
            rig.poll().await;
        }
    }
}
