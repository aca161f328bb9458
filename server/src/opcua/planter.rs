//! Builds the tree of the printers in force, anew after each reload.

use std::collections::HashMap;
use std::sync::Arc;

use arc_swap::ArcSwap;
use opcua::server::SubscriptionCache;
use tokio::runtime::Handle;

use super::live::LiveTags;
use super::model::{self, NAMELESS, companion};
use super::tree::Tree;
use crate::gateway::Tasks;
use crate::printers::{Printer, Roster};
use crate::protocols;

/// The tree in force. A request keeps the one with which it began.
pub type SharedTree = Arc<ArcSwap<Tree>>;

/// The tree of the printers in `roster`, which `tasks` keep current.
pub fn plant(
    roster: &Roster,
    subscriptions: Arc<SubscriptionCache>,
    tasks: &Tasks,
    links: Handle,
) -> SharedTree {
    let mut planter = Planter {
        tags: HashMap::new(),
        subscriptions,
        tasks: tasks.clone(),
        links,
    };
    let mut rosters = roster.watch();
    let printers = rosters.borrow_and_update().clone();
    let tree = Arc::new(ArcSwap::from_pointee(planter.tree_of(&printers)));
    let shared = Arc::clone(&tree);
    tasks.spawn_until_stopped(async move {
        while rosters.changed().await.is_ok() {
            let printers = rosters.borrow_and_update().clone();
            shared.store(Arc::new(planter.tree_of(&printers)));
        }
    });
    tree
}

struct Planter {
    /// By the printer's name. Those of a removed one stay, as its subscribers may.
    tags: HashMap<String, Arc<LiveTags>>,
    subscriptions: Arc<SubscriptionCache>,
    tasks: Tasks,
    /// The lane of the printers' links.
    links: Handle,
}

impl Planter {
    fn tree_of(&mut self, printers: &[Arc<Printer>]) -> Tree {
        let follow = |live: LiveTags| {
            let live = Arc::new(live);
            self.tasks.spawn_until_stopped(Arc::clone(&live).report());
            let _over_there = self.links.enter();
            self.tasks.spawn_until_stopped(Arc::clone(&live).follow());
            live
        };
        for (name, live) in &mut self.tags {
            let printer = printers.iter().find(|it| it.name() == name);
            if !live.shows(printer) {
                *live = follow(live.hand_over(printer));
            }
        }
        let mut tree = Tree::default();
        tree.add(model::shared(protocols::ALL));
        tree.add(companion::shared());
        tree.link(model::links(printers.iter().map(|it| it.name())));
        for printer in printers {
            let (name, protocol) = (printer.name(), printer.config.protocol);
            let fresh = || LiveTags::new(Arc::clone(printer), Arc::clone(&self.subscriptions));
            let live = self.tags.entry(name.into());
            let live = live.or_insert_with(|| follow(fresh()));
            let mut members = model::members(NAMELESS, &printer.tags, &printer.methods);
            members.extend(companion::members(NAMELESS, &printer.tags));
            tree.add([model::object(name, protocol)]);
            tree.graft(members, Arc::clone(live));
            tree.link(companion::links(name));
        }
        tree
    }
}
