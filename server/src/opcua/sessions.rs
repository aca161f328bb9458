//! The sessions that have subscriptions.

use std::collections::HashSet;
use std::sync::Arc;

use opcua::server::node_manager::{
    RequestContext, TypeTreeForUser, TypeTreeForUserStatic, TypeTreeReadContext,
};
use opcua::server::{SessionSubscriptions, SubscriptionCache};
use parking_lot::Mutex;
use tokio::sync::Notify;

/// Learns which sessions have subscriptions. The library does not list them, but asks for the type
/// tree of each when it creates its first subscription or takes one over.
#[derive(Default)]
pub struct Sessions {
    /// Rung for each newcomer.
    pub arrival: Notify,
    ids: Mutex<HashSet<u32>>,
}

impl Sessions {
    /// Shows `look` the subscriptions of each session in `cache`, and forgets those that are gone.
    ///
    /// The library takes the same locks in the other order, so this is for the OPC UA lane alone.
    pub fn visit(
        &self,
        cache: &SubscriptionCache,
        mut look: impl FnMut(&mut SessionSubscriptions),
    ) {
        self.ids.lock().retain(|&id| {
            let session = cache.get_session_subscriptions(id);
            session.inspect(|it| look(&mut it.lock())).is_some()
        });
    }
}

impl TypeTreeForUser for Sessions {
    fn get_type_tree_for_user<'a>(
        &'a self,
        context: &'a RequestContext,
    ) -> Box<dyn TypeTreeReadContext + 'a> {
        Box::new(context.type_tree.read())
    }

    fn get_type_tree_static(&self, context: &RequestContext) -> Arc<dyn TypeTreeForUserStatic> {
        self.ids.lock().insert(context.session_id);
        self.arrival.notify_one();
        context.type_tree.clone()
    }
}
