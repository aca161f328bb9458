//! Browsing, and following browse paths.

use opcua::nodes::{ReferenceDirection, TypeTree};
use opcua::server::node_manager::{
    AddReferenceResult, BrowseNode, BrowsePathItem, ExternalReference, NodeMetadata,
};
use opcua::types::{NodeId, ReferenceDescription, RelativePathElement, StatusCode};

use super::model::Node;
use super::tree::{Reference, Tree};

/// The references that did not fit into an answer.
struct Remainder(Vec<ReferenceDescription>);

/// What a reference says of the `node` with this `id`.
pub fn metadata(id: &NodeId, node: &Node) -> NodeMetadata {
    NodeMetadata {
        node_id: id.clone().into(),
        type_definition: node.type_definition.clone().unwrap_or_default().into(),
        browse_name: node.browse_name(),
        display_name: (*node.name).into(),
        node_class: node.class(),
    }
}

/// Adds the references that `tree` knows to `request`.
pub fn browse(tree: &Tree, types: &dyn TypeTree, request: &mut BrowseNode) {
    let mut remainder = Vec::new();
    if let Some(earlier) = request.take_continuation_point::<Remainder>() {
        remainder = earlier.0;
        for reference in remainder.drain(..request.remaining().min(remainder.len())) {
            request.add_unchecked(reference);
        }
        request.set_status(StatusCode::Good);
    } else {
        for reference in tree.references(request.node_id()) {
            request.set_status(StatusCode::Good);
            remainder.extend(offer(tree, types, request, reference));
        }
    }
    if !remainder.is_empty() {
        request.set_next_continuation_point(Box::new(Remainder(remainder)));
    }
}

/// Adds `reference` if the client wants it, and returns it if it does not fit.
fn offer(
    tree: &Tree,
    types: &dyn TypeTree,
    request: &mut BrowseNode,
    reference: Reference,
) -> Option<ReferenceDescription> {
    let (direction, wanted) = match reference.is_forward {
        true => (ReferenceDirection::Forward, request.allows_forward()),
        false => (ReferenceDirection::Inverse, request.allows_inverse()),
    };
    let kind = NodeId::from(reference.kind);
    if !wanted || !request.allows_reference_type(&kind, types) {
        return None;
    }
    let Some(target) = tree.get(&reference.target) else {
        let target = reference.target.into();
        request.push_external_reference(ExternalReference::new(target, kind, direction));
        return None;
    };
    let description =
        metadata(&reference.target, target.node).into_ref_desc(reference.is_forward, kind);
    match request.add(types, description) {
        AddReferenceResult::Full(left_over) => Some(left_over),
        AddReferenceResult::Added | AddReferenceResult::Rejected => None,
    }
}

/// Follows the path of `item` as far as it runs through `tree`. The library's own helper for this
/// loses all but one of the paths that start at the same node.
pub fn translate(tree: &Tree, types: &dyn TypeTree, manager: usize, item: &mut BrowsePathItem<'_>) {
    if let Some(name) = item.unmatched_browse_name() {
        match tree.get(item.node_id()) {
            Some(entry) if entry.node.browse_name() == *name => {
                item.set_browse_name_matched(manager)
            }
            _ => return,
        }
    }
    let mut reached = vec![item.node_id().clone()];
    for (depth, step) in (1..).zip(item.path()) {
        let references = std::mem::take(&mut reached)
            .into_iter()
            .flat_map(|id| tree.references(&id));
        for Reference { target, .. } in references.filter(|it| follows(step, it, types)) {
            match tree.get(&target) {
                None => item.add_element(target, depth, Some(step.target_name.clone())),
                Some(entry) if entry.node.browse_name() == step.target_name => {
                    item.add_element(target.clone(), depth, None);
                    reached.push(target);
                }
                Some(_) => {}
            }
        }
    }
}

fn follows(step: &RelativePathElement, reference: &Reference, types: &dyn TypeTree) -> bool {
    let (wanted, kind) = (&step.reference_type_id, NodeId::from(reference.kind));
    reference.is_forward != step.is_inverse
        && (wanted.is_null()
            || *wanted == kind
            || step.include_subtypes && types.is_subtype_of(&kind, wanted))
}
