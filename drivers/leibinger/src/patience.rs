//! When to read an order back, and when to stop.
//!
//! The printer acknowledges nothing, so read-backs alone decide. One that shows the effect could be
//! corrupted, or the copy of an old answer in place of that to a lost order. So it takes two in a row.

use std::time::Duration;

use tokio::time::sleep;

/// The pauses between read-backs, in ms: close within the reaction times, and a second in all.
const PAUSES: [u64; 7] = [20, 30, 50, 50, 150, 300, 400];

/// The time that is left for an order to show its effect.
pub struct Patience {
    pauses: std::slice::Iter<'static, u64>,
    last_showed: bool,
    has_shown: bool,
}

impl Patience {
    pub fn new() -> Self {
        Self {
            pauses: PAUSES.iter(),
            last_showed: false,
            has_shown: false,
        }
    }

    /// Takes whether a read-back `shows` the effect, and waits until the next is due. False if this
    /// one has the last word: it confirms the one before, or the time is up.
    pub async fn wants_another(&mut self, shows: bool) -> bool {
        let is_repeated = std::mem::replace(&mut self.last_showed, shows);
        if shows {
            self.has_shown = true;
            return !is_repeated;
        }
        let Some(&pause) = self.pauses.next() else {
            return false;
        };
        sleep(Duration::from_millis(pause)).await;
        true
    }

    /// Whether any read-back has shown the effect.
    pub fn has_shown(&self) -> bool {
        self.has_shown
    }
}
