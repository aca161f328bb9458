//! Answers the library's services for the printers' namespace.

use std::sync::Arc;
use std::time::Duration;

use async_trait::async_trait;
use opcua::nodes::DefaultTypeTree;
use opcua::server::diagnostics::NamespaceMetadata;
use opcua::server::node_manager::{
    BrowseNode, BrowsePathItem, ExternalReferenceRequest, MethodCall, MonitoredItemRef,
    MonitoredItemUpdateRef, NodeManager, ReadNode, RequestContext, ServerContext, WriteNode,
};
use opcua::server::{CreateMonitoredItem, MonitoredItemHandle};
use opcua::types::{AttributeId, MonitoringMode, NodeId, StatusCode, TimestampsToReturn};
use tokio::runtime::Handle;

use super::access::Access;
use super::attributes::Reader;
use super::live::LiveTags;
use super::model::{self, Kind, NAMESPACES};
use super::planter::{self, SharedTree};
use super::tree::Tree;
use super::{browse, commands};
use crate::gateway::Tasks;
use crate::printers::Roster;

/// The node manager of the printers and their types.
pub struct PrinterNodes {
    /// Its nodes.
    pub tree: SharedTree,
    access: Arc<Access>,
}

impl PrinterNodes {
    /// Builds the nodes of the printers in `roster`, and has `tasks` keep them current, some on
    /// the lane of the `links`.
    pub fn new(
        context: &ServerContext,
        access: Arc<Access>,
        roster: &Roster,
        tasks: &Tasks,
        links: Handle,
    ) -> Self {
        let own = (1, context.info.application_uri.as_ref());
        for (index, uri) in [own].into_iter().chain(NAMESPACES) {
            let given = context
                .type_tree
                .write()
                .namespaces_mut()
                .add_namespace(uri);
            assert_eq!(given, index, "this node manager is built first");
        }
        let tree = planter::plant(roster, Arc::clone(&context.subscriptions), tasks, links);
        Self { tree, access }
    }

    fn reader<'a>(&self, tree: &'a Tree, context: &RequestContext) -> Reader<'a> {
        Reader::new(tree, self.access.role(&context.token))
    }
}

fn live_value(tree: &Tree, id: &NodeId, attribute: AttributeId) -> Option<(Arc<LiveTags>, usize)> {
    let (live, index) = tree.get(id)?.live_tag()?;
    (attribute == AttributeId::Value).then(|| (Arc::clone(live), index))
}

#[async_trait]
impl NodeManager for PrinterNodes {
    fn owns_node(&self, id: &NodeId) -> bool {
        model::is_modelled(id.namespace)
    }

    fn name(&self) -> &str {
        "printers"
    }

    fn namespaces_for_user(&self, _context: &RequestContext) -> Vec<NamespaceMetadata> {
        let metadata = |(namespace_index, uri): (u16, &str)| NamespaceMetadata {
            namespace_uri: uri.into(),
            namespace_index,
            is_namespace_subset: Some(namespace_index != model::NAMESPACE),
            ..NamespaceMetadata::default()
        };
        NAMESPACES.map(metadata).into()
    }

    async fn init(&self, types: &mut DefaultTypeTree, _context: ServerContext) {
        for node in self.tree.load().types() {
            types.add_type_node(&node.id, &node.parent, node.class());
        }
    }

    async fn resolve_external_references(
        &self,
        _context: &RequestContext,
        items: &mut [&mut ExternalReferenceRequest],
    ) {
        for item in items {
            if let Some(entry) = self.tree.load().get(item.node_id()) {
                item.set(browse::metadata(item.node_id(), entry.node));
            }
        }
    }

    async fn browse(
        &self,
        context: &RequestContext,
        nodes: &mut [BrowseNode],
    ) -> Result<(), StatusCode> {
        let types = context.type_tree.read();
        for node in nodes {
            browse::browse(&self.tree.load(), &*types, node);
        }
        Ok(())
    }

    async fn translate_browse_paths_to_node_ids(
        &self,
        context: &RequestContext,
        items: &mut [&mut BrowsePathItem],
    ) -> Result<(), StatusCode> {
        let types = context.type_tree.read();
        for item in items {
            browse::translate(
                &self.tree.load(),
                &*types,
                context.current_node_manager_index,
                item,
            );
        }
        Ok(())
    }

    async fn read(
        &self,
        context: &RequestContext,
        _max_age: f64,
        timestamps: TimestampsToReturn,
        nodes: &mut [&mut ReadNode],
    ) -> Result<(), StatusCode> {
        let tree = self.tree.load();
        let mut reader = self.reader(&tree, context);
        for node in nodes {
            match reader.read(node.node(), timestamps) {
                Ok(value) => node.set_result(value),
                Err(status) => node.set_error(status),
            }
        }
        Ok(())
    }

    async fn write(
        &self,
        context: &RequestContext,
        nodes: &mut [&mut WriteNode],
    ) -> Result<(), StatusCode> {
        let origin = self.access.origin(context);
        for node in nodes {
            let result = commands::write(&self.tree.load_full(), &origin, node.value()).await;
            node.set_status(result.err().unwrap_or(StatusCode::Good));
        }
        Ok(())
    }

    async fn call(
        &self,
        context: &RequestContext,
        calls: &mut [&mut MethodCall],
    ) -> Result<(), StatusCode> {
        let origin = self.access.origin(context);
        commands::call_all(&self.tree.load_full(), &origin, calls).await;
        Ok(())
    }

    async fn create_monitored_items(
        &self,
        context: &RequestContext,
        items: &mut [&mut CreateMonitoredItem],
    ) -> Result<(), StatusCode> {
        let tree = self.tree.load();
        let mut reader = self.reader(&tree, context);
        let (mut tags, mut last) = (Vec::new(), None);
        for item in items {
            let target = item.item_to_monitor();
            match reader.read(target, TimestampsToReturn::Both) {
                Err(status) => item.set_status(status),
                // The library would cut text inside a character, and panic.
                Ok(_) if target.index_range.has_range() => {
                    item.set_status(StatusCode::BadNotSupported);
                }
                Ok(value) if target.attribute_id == AttributeId::EventNotifier => {
                    let entry = tree.get(&target.node_id);
                    item.set_status(match entry.map(|it| &it.node.kind) {
                        Some(Kind::Notifier) => StatusCode::Good,
                        _ => StatusCode::BadNotSupported,
                    });
                    item.set_initial_value(value);
                }
                Ok(value) => {
                    if let Some((live, index)) =
                        live_value(&tree, &target.node_id, target.attribute_id)
                    {
                        live.subscribers
                            .expect_item(index, item.sampling_interval());
                        tags.push(target.node_id.clone());
                    }
                    last = Some(item.handle());
                    item.set_initial_value(value);
                    item.set_status(StatusCode::Good);
                }
            }
        }
        if let Some(last) = last {
            tokio::spawn(catch_up(
                context.clone(),
                last,
                Arc::clone(&self.tree),
                tags,
            ));
        }
        Ok(())
    }

    async fn modify_monitored_items(
        &self,
        _context: &RequestContext,
        items: &[&MonitoredItemUpdateRef],
    ) {
        for item in items {
            if let Some((live, index)) =
                live_value(&self.tree.load(), item.node_id(), item.attribute())
            {
                live.subscribers
                    .expect_item(index, item.update().revised_sampling_interval);
                live.resend(index);
            }
        }
    }

    async fn set_monitoring_mode(
        &self,
        _context: &RequestContext,
        _mode: MonitoringMode,
        items: &[&MonitoredItemRef],
    ) {
        // An item that was disabled has missed changes.
        for item in items {
            if let Some((live, index)) =
                live_value(&self.tree.load(), item.node_id(), item.attribute())
            {
                live.resend(index);
            }
        }
    }
}

/// The library registers a request's items only after it took their first values, and a change in
/// between would be lost for good. This waits for one `item` of them, and offers all `tags` again.
async fn catch_up(
    context: RequestContext,
    item: MonitoredItemHandle,
    tree: SharedTree,
    tags: Vec<NodeId>,
) {
    let is_registered = || {
        let session = context
            .subscriptions
            .get_session_subscriptions(context.session_id)?;
        let session = session.lock();
        Some(
            session
                .get(item.subscription_id)?
                .contains_key(&item.monitored_item_id),
        )
    };
    for doubling in 0..14 {
        tokio::time::sleep(Duration::from_millis(1 << doubling)).await;
        if is_registered() != Some(false) {
            break;
        }
    }
    let tree = tree.load();
    for (live, index) in tags
        .iter()
        .filter_map(|id| live_value(&tree, id, AttributeId::Value))
    {
        live.resend(index);
    }
}
