//! A driver alone on a faulty line, in paused time, so that a history always runs the same way.

use markbridge_core::testing::{Rig, TIMEOUT};
use markbridge_core::{Command, ResultCode};

use crate::cable::Cable;
use crate::fault::Dice;
use crate::judge::{Judge, Trial, Verdict};
use crate::line::{Entry, Line};
use crate::plant::Kind;
use crate::support::Outcome;

pub struct Bench {
    pub rig: Rig,
    pub cable: Cable,
    judge: Judge,
}

/// How a command went.
#[derive(Debug)]
pub struct Hearing {
    pub result: ResultCode,
    pub verdict: Option<Verdict>,
    pub trace: Vec<Entry>,
}

impl Bench {
    /// Connects to a new printer by a sound line, and polls it.
    pub async fn new(kind: Kind) -> Self {
        let (cable, pipe) = Cable::pipe(Line::new(kind, Dice::Loaded(None), TIMEOUT));
        let mut rig = Rig::new(kind.model.protocol, &kind.settings(1), pipe);
        rig.poll().await;
        Self {
            rig,
            cable,
            judge: Judge::new(kind),
        }
    }

    pub async fn load(&self, dice: Dice) {
        self.cable.visit(|line| line.dice = dice).await;
    }

    /// Runs `command`, and has it judged.
    pub async fn hear(&mut self, command: &Command) -> Hearing {
        if *command == Command::SyncClock {
            self.cable.visit(Line::upset_clock).await;
        }
        let result = self.rig.run(command.clone()).await.result;
        let trace = self.cable.visit(|line| line.conclude(1)).await;
        let verdict = self.judge.hear(&Trial {
            command: Some(command),
            outcome: Some(Outcome::from_register(result.code())),
            count: self.rig.status().product_count.ok(),
            trace: &trace,
        });
        Hearing {
            result,
            verdict,
            trace,
        }
    }
}
