//! The values of one printer's tags, for readers and for subscribers.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use markbridge_core::tag::{Changes, Folder};
use markbridge_core::{Reading, Snapshot};
use opcua::server::SubscriptionCache;
use opcua::types::{DateTime, StatusCode, Variant};
use parking_lot::Mutex;
use tokio::sync::Notify;

use super::convert;
use super::model::companion::Variable;
use super::sample::Sample;
use super::subscribers::Subscribers;
use crate::printers::Printer;

/// All tags of a printer at one moment, in the order of `Printer::tags`, and then the standards'
/// variables. Last come those that a reload took away, for whoever still monitors them.
pub type Samples = Arc<Vec<Sample>>;

/// The tags of one printer, kept in step with its snapshots.
///
/// That happens on the lane of its link, where the snapshot is at hand and no other thread has to
/// wake. Subscribers are told on the OPC UA lane alone, as the library's locks may be held for long.
pub struct LiveTags {
    /// The printer.
    pub printer: Arc<Printer>,
    /// The clients that monitor its tags.
    pub subscribers: Subscribers,
    /// The folder of each sample that has a node. The standards' variables count as `Status`.
    folders: Vec<Folder>,
    seen: Mutex<Seen>,
    any_untold: Notify,
}

struct Seen {
    snapshot: Arc<Snapshot>,
    samples: Samples,
    /// The indexes of the changed samples that subscribers are yet to hear of.
    untold: BTreeSet<usize>,
}

impl LiveTags {
    /// The tags of `printer`, whose changes go to `subscriptions`.
    pub fn new(printer: Arc<Printer>, subscriptions: Arc<SubscriptionCache>) -> Self {
        let snapshot = printer.snapshot();
        let time = convert::date_time(snapshot.time);
        let indexes = 0..printer.tags.len() + Variable::ALL.len();
        let samples = indexes.map(|index| Sample::new(read(&printer, index, &snapshot), time));
        let folders = printer.tags.iter().map(|tag| tag.folder);
        let variables = Variable::ALL.map(|_| Folder::Status);
        Self {
            folders: folders.chain(variables).collect(),
            subscribers: Subscribers::new(&printer, subscriptions),
            seen: Mutex::new(Seen {
                samples: Arc::new(samples.collect()),
                snapshot,
                untold: BTreeSet::new(),
            }),
            any_untold: Notify::new(),
            printer,
        }
    }

    /// The tags of the `printer` that a reload put in this one's place, or of none. They take over
    /// the subscribers, who are told what differs.
    pub fn hand_over(&self, printer: Option<&Arc<Printer>>) -> Self {
        let before = self.samples();
        let subscriptions = self.subscribers.dismiss();
        let mut next = Self::new(Arc::clone(printer.unwrap_or(&self.printer)), subscriptions);
        if printer.is_none() {
            next.folders.clear();
        }
        next.subscribers.inherit(&self.subscribers);

        let earlier: HashMap<_, _> = self.subscribers.ids().iter().zip(before.iter()).collect();
        let (now, samples) = (DateTime::now(), &mut next.seen.get_mut().samples);
        let gone = Err(StatusCode::BadNodeIdUnknown);
        let carried = next
            .subscribers
            .ids()
            .iter()
            .enumerate()
            .map(|(index, id)| {
                let mut sample = earlier
                    .get(id)
                    .map_or_else(|| samples[index].clone(), |&it| it.clone());
                let fresh = samples[..next.folders.len()].get(index);
                sample.take(fresh.map_or(&gone, |it| &it.reading).clone(), now);
                sample
            });
        *samples = Arc::new(carried.collect());
        next.subscribers.tell(samples, 0..samples.len());
        next
    }

    /// Whether these are the tags of `printer`, or, for none, of one that was removed.
    pub fn shows(&self, printer: Option<&Arc<Printer>>) -> bool {
        let shown = (!self.folders.is_empty()).then_some(&self.printer);
        shown.map(Arc::as_ptr) == printer.map(Arc::as_ptr)
    }

    /// Keeps the tags current, until they are handed over. For the lane of the printer's link.
    pub async fn follow(self: Arc<Self>) {
        let changes = async {
            let mut snapshots = self.printer.watch();
            snapshots.mark_changed();
            while snapshots.changed().await.is_ok() {
                self.current();
            }
        };
        let dismissed = &self.subscribers.dismissed;
        dismissed.run_until_cancelled(changes).await;
    }

    /// Keeps the subscribers current, until they are handed over. For the OPC UA lane.
    pub async fn report(self: Arc<Self>) {
        let changes = async {
            loop {
                self.any_untold.notified().await;
                let untold = std::mem::take(&mut self.seen.lock().untold);
                self.subscribers.tell(&self.samples(), untold);
            }
        };
        let reminders = async {
            loop {
                self.subscribers.reminder_due().await;
                self.subscribers.remind(&self.samples());
            }
        };
        let both = async { tokio::join!(changes, reminders) };
        self.subscribers.dismissed.run_until_cancelled(both).await;
    }

    /// The tags in the printer's latest snapshot. Readers do not wait for [`Self::follow`], or a
    /// command's answer could be ahead of them.
    pub fn current(&self) -> Samples {
        let seen = &mut *self.seen.lock();
        let latest = self.printer.snapshot();
        if !Arc::ptr_eq(&seen.snapshot, &latest) {
            let changes = Changes::between(&seen.snapshot, &latest);
            let time = convert::date_time(latest.time);
            let samples = Arc::make_mut(&mut seen.samples);
            for (index, &folder) in self.folders.iter().enumerate() {
                if changes.may_touch(folder)
                    && samples[index].update(read(&self.printer, index, &latest), time)
                    && self.subscribers.may_monitor(index)
                {
                    seen.untold.insert(index);
                    self.any_untold.notify_one();
                }
            }
            seen.snapshot = latest;
        }
        Arc::clone(&seen.samples)
    }

    /// Offers the tag at `index` to its subscribers again. Those who have its value get nothing.
    pub fn resend(&self, index: usize) {
        self.subscribers.tell(&self.samples(), [index]);
    }

    fn samples(&self) -> Samples {
        Arc::clone(&self.seen.lock().samples)
    }
}

/// The value at `index` of a printer's [`Samples`].
fn read(printer: &Printer, index: usize, snapshot: &Snapshot) -> Reading<Variant> {
    match index.checked_sub(printer.tags.len()) {
        None => Ok(convert::variant(&printer.tags[index].read(snapshot)?)),
        Some(index) => Variable::ALL[index].read(snapshot, &printer.config.capabilities.fields),
    }
}
