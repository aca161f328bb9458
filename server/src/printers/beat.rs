//! Lets links that rest wake together.
//!
//! Waking the thread costs about as much as a request, so a large plant would spend much of its
//! time on that if each link kept its own moment.

use std::time::Duration;

use tokio::time::Instant;

/// The time from one beat to the next, and so the most by which a query is late. It divides the
/// usual poll periods, whose polls so stay evenly spaced.
const PERIOD: Duration = Duration::from_millis(25);

/// A shorter rest ends on time.
const LONG_REST: Duration = Duration::from_millis(100);

/// The moments at which a long rest may end.
#[derive(Clone, Copy)]
pub struct Beat {
    first: Instant,
}

impl Beat {
    pub fn starting_now() -> Self {
        let first = Instant::now();
        Self { first }
    }

    /// When to end a rest from `now` until something is `due`.
    pub fn end_of_rest(self, now: Instant, due: Instant) -> Instant {
        if due - now < LONG_REST {
            return due;
        }
        let period = PERIOD.as_nanos();
        let since_first = (due - self.first).as_nanos().next_multiple_of(period);
        self.first + Duration::from_nanos_u128(since_first)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_long_rest_waits_for_the_beat() {
        let beat = Beat::starting_now();
        let at = |milliseconds| beat.first + Duration::from_millis(milliseconds);
        for (now, due, end) in [(3, 251, 275), (3, 275, 275), (200, 251, 251), (9, 3, 3)] {
            assert_eq!(beat.end_of_rest(at(now), at(due)), at(end));
        }
    }
}
