//! Hands the changes of one printer's tags to the library's subscriptions.
//!
//! The library holds back a change that comes within an item's sampling interval, and forgets it
//! if the subscription publishes before that interval is over. The client would keep an old value
//! with a good status. So a change is offered again until every interval has passed.

use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering};
use std::time::Duration;

use opcua::server::SubscriptionCache;
use opcua::types::{AttributeId, DateTime, NodeId};
use parking_lot::Mutex;
use tokio::sync::Notify;
use tokio::time::Instant;
use tokio_util::sync::CancellationToken;

use super::model::{self, companion::Variable};
use super::sample::Sample;
use crate::printers::Printer;

const REMINDER_PERIOD: Duration = Duration::from_millis(100);

/// The monitored items on one printer's tags.
pub struct Subscribers {
    /// Cancelled once a successor tells them, after which this stays silent.
    pub dismissed: CancellationToken,
    ids: Vec<NodeId>,
    /// For each of those, whether it ever had an item. The library does not tell when the last goes.
    monitored: Vec<AtomicBool>,
    subscriptions: Arc<SubscriptionCache>,
    longest_interval_ms: AtomicU32,
    /// The tags whose last change may be held back, and until when.
    unsettled: Mutex<BTreeMap<usize, Instant>>,
    any_unsettled: Notify,
}

impl Subscribers {
    /// Those of `printer` among `subscriptions`.
    pub fn new(printer: &Printer, subscriptions: Arc<SubscriptionCache>) -> Self {
        let paths = printer
            .tags
            .iter()
            .map(|tag| [printer.name(), &tag.path()].join("."));
        let standard = Variable::ALL.map(|it| it.id(printer.name()));
        let ids: Vec<_> = paths.map(model::id).chain(standard).collect();
        Self {
            dismissed: CancellationToken::new(),
            monitored: ids.iter().map(|_| AtomicBool::new(false)).collect(),
            ids,
            subscriptions,
            longest_interval_ms: AtomicU32::new(0),
            unsettled: Mutex::default(),
            any_unsettled: Notify::new(),
        }
    }

    /// The tags' nodes, in the order of their samples.
    pub fn ids(&self) -> &[NodeId] {
        &self.ids
    }

    /// Falls silent, and returns what a successor needs.
    pub fn dismiss(&self) -> Arc<SubscriptionCache> {
        self.dismissed.cancel();
        Arc::clone(&self.subscriptions)
    }

    /// Takes on the items of `earlier`, also those on tags that the printer no longer has.
    pub fn inherit(&mut self, earlier: &Self) {
        let own: HashSet<_> = self.ids.iter().cloned().collect();
        let others = earlier.ids.iter().filter(|id| !own.contains(*id));
        self.ids.extend(others.cloned());
        let indexes = (0..earlier.ids.len()).filter(|&index| earlier.may_monitor(index));
        let monitored: HashSet<_> = indexes.map(|index| &earlier.ids[index]).collect();
        let flags = self.ids.iter().map(|id| monitored.contains(id).into());
        self.monitored = flags.collect();
        self.longest_interval_ms = earlier.longest_interval_ms.load(Ordering::Relaxed).into();
    }

    /// Notes an item on the tag at `index`, with a sampling interval of `milliseconds`.
    pub fn expect_item(&self, index: usize, milliseconds: f64) {
        self.monitored[index].store(true, Ordering::Relaxed);
        self.longest_interval_ms
            .fetch_max(milliseconds.ceil() as u32, Ordering::Relaxed);
    }

    /// Whether the tag at `index` may have an item.
    pub fn may_monitor(&self, index: usize) -> bool {
        self.monitored[index].load(Ordering::Relaxed)
    }

    /// Offers the `changed` ones of `samples` to whoever monitors them.
    pub fn tell(&self, samples: &[Sample], changed: impl IntoIterator<Item = usize>) {
        let monitored = self.offer(samples, changed.into_iter());
        let longest = self.longest_interval_ms.load(Ordering::Relaxed);
        if longest > 0 && !monitored.is_empty() {
            let settled = Instant::now() + Duration::from_millis(longest.into());
            self.unsettled
                .lock()
                .extend(monitored.into_iter().map(|index| (index, settled)));
            self.any_unsettled.notify_one();
        }
    }

    /// Waits until it is time for [`Self::remind`].
    pub async fn reminder_due(&self) {
        while self.unsettled.lock().is_empty() {
            self.any_unsettled.notified().await;
        }
        tokio::time::sleep(REMINDER_PERIOD).await;
    }

    /// Offers the recent changes again.
    pub fn remind(&self, samples: &[Sample]) {
        let (mut unsettled, now) = (self.unsettled.lock(), Instant::now());
        self.offer(samples, unsettled.keys().copied());
        unsettled.retain(|_, settled| *settled > now);
    }

    /// Returns those of `tags` that somebody monitors.
    fn offer(&self, samples: &[Sample], tags: impl Iterator<Item = usize>) -> Vec<usize> {
        if self.dismissed.is_cancelled() {
            return Vec::new();
        }
        let mut notifier = self.subscriptions.data_notifier();
        let mut monitored = Vec::new();
        for index in tags {
            if let Some(mut items) = notifier.notify_for(&self.ids[index], AttributeId::Value) {
                items.data_value(samples[index].data_value(DateTime::now()));
                monitored.push(index);
            }
        }
        monitored
    }
}
