//! Lets the library's main loop rest while it has no work.
//!
//! That loop accepts connections, ends sessions and publishes. It wakes at each tick, with or without
//! a subscription, which would be most of an idle gateway's work. Requests do not pass through it.

use std::future::poll_fn;
use std::pin::pin;
use std::sync::Arc;
use std::task::Poll;
use std::time::Duration;

use opcua::server::ServerHandle;
use opcua::server::SubscriptionState::Closed;

use super::seats::Seats;
use super::sessions::Sessions;

/// The longest rest, and so how late a session may time out.
const NAP: Duration = Duration::from_secs(1);

/// Knows when the library's main loop is needed.
pub struct Doze {
    seats: Arc<Seats>,
    sessions: Arc<Sessions>,
}

impl Doze {
    /// For a server with these connections and subscribers.
    pub fn new(seats: Arc<Seats>, sessions: Arc<Sessions>) -> Self {
        Self { seats, sessions }
    }

    /// Runs the `main_loop` of `server` to its end.
    pub async fn run<T>(&self, server: &ServerHandle, main_loop: impl Future<Output = T>) -> T {
        let called = || async {
            tokio::select! {
                () = self.sessions.arrival.notified() => {}
                () = self.seats.arrival.notified() => {}
                () = server.token().cancelled() => {}
            }
        };
        with_naps(main_loop, || self.is_needed(server), called).await
    }

    fn is_needed(&self, server: &ServerHandle) -> bool {
        // A stranger's connection may be one that the library is yet to accept.
        self.is_publishing(server) || self.seats.has_strangers() || server.token().is_cancelled()
    }

    /// The library never removes an expired subscription whose client is gone. Those do not count.
    fn is_publishing(&self, server: &ServerHandle) -> bool {
        let mut is_publishing = false;
        self.sessions.visit(server.subscriptions(), |session| {
            let is_open = |id| session.get(id).is_some_and(|it| it.state() != Closed);
            is_publishing = is_publishing || session.subscription_ids().into_iter().any(is_open);
        });
        is_publishing
    }
}

/// Runs `task`, but leaves it waiting for a nap whenever it is not needed, unless it is `called`.
async fn with_naps<T, Called: Future>(
    task: impl Future<Output = T>,
    is_needed: impl Fn() -> bool,
    called: impl Fn() -> Called,
) -> T {
    let mut task = pin!(task);
    loop {
        let while_needed = poll_fn(|context| match task.as_mut().poll(context) {
            Poll::Pending if !is_needed() => Poll::Ready(None),
            progress => progress.map(Some),
        });
        if let Some(end) = while_needed.await {
            return end;
        }
        let _either_way = tokio::time::timeout(NAP, called()).await;
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use tokio::sync::Notify;
    use tokio::time::{Instant, sleep};

    use super::*;

    #[tokio::test(start_paused = true)]
    async fn a_task_ticks_once_a_nap_until_it_is_needed() {
        let (tick, start) = (Duration::from_millis(10), Instant::now());
        let (is_needed, call) = (Cell::new(false), Notify::new());
        let ticks = async {
            let mut times = Vec::new();
            for _ in 0..5 {
                sleep(tick).await;
                times.push(start.elapsed().as_millis());
            }
            times
        };
        let client = async {
            sleep(NAP * 5 / 2).await;
            is_needed.set(true);
            call.notify_one();
        };
        let napping = with_naps(ticks, || is_needed.get(), || call.notified());
        let (times, ()) = tokio::join!(napping, client);
        assert_eq!(times, [1000, 2000, 2500, 2510, 2520]);
    }
}
