//! Hands the printers' events to the clients that subscribe to them.
//!
//! The library gives a queue of one to an item that asks for the default, and of a job change and
//! the end of its command only the second would arrive. So events are handed out here, item by
//! item, and wait here for an item whose one place is taken.

mod filter;
mod notice;

use std::collections::{HashMap, VecDeque};
use std::sync::Arc;
use std::time::Duration;

use opcua::nodes::TypeTree;
use opcua::server::node_manager::ServerContext;
use opcua::server::{MonitoredItem, Subscription};
use opcua::types::{AttributeId, ObjectId};
use tokio::sync::mpsc;

pub use self::filter::rewrite_filter;
use self::notice::Notice;
use super::model::companion;
use super::sessions::Sessions;
use crate::gateway::Tasks;
use crate::printers::{Printer, Roster};

/// How many events may wait for one item. Beyond that the oldest are dropped.
const BACKLOG: usize = 1_000;

/// How often waiting events are offered again.
const RETRY: Duration = Duration::from_millis(10);

/// Delivers events.
pub struct Courier {
    news: mpsc::UnboundedReceiver<Arc<Notice>>,
    sessions: Arc<Sessions>,
    backlogs: HashMap<u32, Backlogs>,
}

/// The events that wait for the items of one subscription.
type Backlogs = HashMap<u32, VecDeque<Arc<Notice>>>;

impl Courier {
    /// A courier from the printers in `roster` to `sessions`.
    pub fn new(roster: &Roster, tasks: &Tasks, sessions: Arc<Sessions>) -> Self {
        let (sender, news) = mpsc::unbounded_channel();
        tasks.spawn_until_stopped(listen(roster.clone(), sender, tasks.clone()));
        Self {
            news,
            sessions,
            backlogs: HashMap::new(),
        }
    }

    /// Serves the clients of the server with `context`, for ever.
    pub async fn run(mut self, context: ServerContext) {
        let mut arrived = Vec::new();
        loop {
            tokio::select! {
                1.. = self.news.recv_many(&mut arrived, BACKLOG) => {}
                () = tokio::time::sleep(RETRY), if !self.backlogs.is_empty() => {}
                else => return,
            }
            self.deliver(&context, &arrived);
            arrived.clear();
        }
    }

    /// Visits every subscription, and forgets those that are gone.
    fn deliver(&mut self, context: &ServerContext, events: &[Arc<Notice>]) {
        let mut earlier = std::mem::take(&mut self.backlogs);
        self.sessions.visit(&context.subscriptions, |session| {
            let types = context.type_tree.read();
            for id in session.subscription_ids() {
                let mut backlogs = earlier.remove(&id).unwrap_or_default();
                if let Some(subscription) = session.get_mut(id) {
                    address(subscription, events, &mut backlogs);
                    backlogs.retain(|&item, backlog| offer(subscription, item, backlog, &*types));
                }
                if !backlogs.is_empty() {
                    self.backlogs.insert(id, backlogs);
                }
            }
        });
    }
}

/// Sends on the events of each printer that is or comes to be in `roster`.
async fn listen(roster: Roster, sender: mpsc::UnboundedSender<Arc<Notice>>, tasks: Tasks) {
    let (mut rosters, mut known) = (roster.watch(), Arc::<[Arc<Printer>]>::default());
    rosters.mark_changed();
    while rosters.changed().await.is_ok() {
        let printers = rosters.borrow_and_update().clone();
        let is_new = |printer: &&Arc<Printer>| !known.iter().any(|it| it.continues(printer));
        for printer in printers.iter().filter(is_new) {
            let (name, sender) = (printer.name().to_owned(), sender.clone());
            let mut events = printer.events();
            tasks.spawn_until_stopped(async move {
                while let Some(event) = events.recv().await {
                    let _stopping = sender.send(Notice::new(&name, &event).into());
                }
            });
        }
        known = printers;
    }
}

/// Adds each of `events` to the backlog of each item that it concerns.
fn address(subscription: &Subscription, events: &[Arc<Notice>], backlogs: &mut Backlogs) {
    if events.is_empty() {
        return;
    }
    for item in subscription.items() {
        let target = item.item_to_monitor();
        if target.attribute_id == AttributeId::EventNotifier {
            let node = &target.node_id;
            let hears_all = *node == ObjectId::Server || *node == companion::machines();
            let heard = events.iter().filter(|it| hears_all || it.source == *node);
            let backlog = backlogs.entry(item.id()).or_default();
            backlog.extend(heard.cloned());
            backlog.drain(..backlog.len().saturating_sub(BACKLOG));
        }
    }
}

/// Gives `item` as much of its `backlog` as it takes, and says whether some is left.
fn offer(
    subscription: &mut Subscription,
    item: u32,
    backlog: &mut VecDeque<Arc<Notice>>,
    types: &dyn TypeTree,
) -> bool {
    let is_taken = |it: &MonitoredItem| it.queue_size() == 1 && it.has_notifications();
    while let Some(must_wait) = subscription.get(&item).map(is_taken) {
        if must_wait {
            return !backlog.is_empty();
        }
        let Some(event) = backlog.pop_front() else {
            break;
        };
        subscription.notify_event(&item, &*event, types);
    }
    false
}
