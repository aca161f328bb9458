//! The requests of one connection whose answers have not left yet.
//!
//! The library reads requests for as long as they come, and keeps their answers for as long as the
//! client leaves them unread. So a client is not heard while too many of its requests are open.

use std::collections::BinaryHeap;

use parking_lot::Mutex;
use tokio::sync::Notify;

/// How much a client that has logged in may have open and still be heard.
pub const WINDOW_BYTES: usize = 1 << 20;

/// A small request counts as this, which leaves room for two sessions full of Publish requests.
const LEAST_BYTES: usize = 1 << 10;

/// The requests of one connection whose answers have not left yet.
#[derive(Default)]
pub struct Unanswered {
    open: Mutex<Open>,
    answered: Notify,
}

#[derive(Default)]
struct Open {
    sizes: BinaryHeap<usize>,
    total: usize,
}

impl Unanswered {
    /// Notes a request of so many `bytes`.
    pub fn add(&self, bytes: usize) {
        let (size, mut open) = (bytes.max(LEAST_BYTES), self.open.lock());
        open.sizes.push(size);
        open.total += size;
    }

    /// Notes an answer. Encryption hides to which request, so it counts for the largest: those
    /// that stay open for long are Publish requests, which are small.
    pub fn remove(&self) {
        let mut open = self.open.lock();
        open.total -= open.sizes.pop().unwrap_or(0);
        self.answered.notify_one();
    }

    /// Waits until at most so many `bytes` of requests are open.
    pub async fn fall_to(&self, bytes: usize) {
        while self.open.lock().total > bytes {
            self.answered.notified().await;
        }
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;

    async fn is_heard(unanswered: &Unanswered) -> bool {
        let room = unanswered.fall_to(WINDOW_BYTES);
        tokio::time::timeout(Duration::from_secs(1), room)
            .await
            .is_ok()
    }

    #[tokio::test(start_paused = true)]
    async fn waiting_publish_requests_leave_room_for_others() {
        let unanswered = Unanswered::default();
        (0..1_000).for_each(|_| unanswered.add(100));
        for _ in 0..3 {
            assert!(is_heard(&unanswered).await);
            unanswered.add(4 << 20);
            assert!(!is_heard(&unanswered).await);
            unanswered.remove();
        }
        (0..25).for_each(|_| unanswered.add(100));
        assert!(!is_heard(&unanswered).await);
    }
}
