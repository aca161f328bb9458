//! Finds the model's nodes and their references.

use std::collections::HashMap;
use std::sync::Arc;

use foldhash::fast::RandomState;
use opcua::types::{NodeId, ReferenceTypeId};

use super::live::LiveTags;
use super::model::{self, Link, Node};

/// A node, and the printer to which it belongs.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    /// The node. Below a printer, its own id and its parent's lack the printer's name.
    pub node: &'a Node,
    /// Its printer's tags. Types have none.
    pub live: Option<&'a Arc<LiveTags>>,
}

/// One reference of a node.
#[derive(Clone)]
pub struct Reference {
    /// Its type.
    pub kind: ReferenceTypeId,
    /// Whether it leads away from the node.
    pub is_forward: bool,
    /// Its other end.
    pub target: NodeId,
}

/// The nodes below a printer without a name. Like printers share them.
struct Members {
    nodes: Vec<Node>,
    /// Their places, by the paths in their ids.
    places: HashMap<String, usize, RandomState>,
}

impl Members {
    fn new(nodes: Vec<Node>) -> Self {
        let paths = nodes.iter().map(|it| path(&it.id).to_owned());
        let places = paths.zip(0..).collect();
        Self { nodes, places }
    }
}

/// What hangs below one printer's object.
struct Branch {
    live: Arc<LiveTags>,
    members: Arc<Members>,
}

/// The nodes of the model.
///
/// The library's address space keeps each reference twice, in no order, and a copy of every
/// description. This keeps the model as it is, and lists children in the model's order.
#[derive(Default)]
pub struct Tree {
    /// All but those below a printer.
    nodes: HashMap<NodeId, Node>,
    children: HashMap<NodeId, Vec<NodeId>>,
    links: HashMap<NodeId, Vec<Reference>>,
    /// By the printers' names. No client picks the keys, so the hash can be quick.
    branches: HashMap<String, Branch, RandomState>,
}

impl Tree {
    /// Adds `nodes`, which have no live values.
    pub fn add(&mut self, nodes: impl IntoIterator<Item = Node>) {
        for node in nodes {
            let siblings = self.children.entry(node.parent.clone()).or_default();
            siblings.push(node.id.clone());
            self.nodes.insert(node.id.clone(), node);
        }
    }

    /// Hangs `nodes` below the object of the printer with the `live` tags. They are made for
    /// [`model::NAMELESS`].
    pub fn graft(&mut self, nodes: Vec<Node>, live: Arc<LiveTags>) {
        let mut known = self.branches.values().map(|it| &it.members);
        let alike = known.find(|it| it.nodes == nodes).cloned();
        let members = alike.unwrap_or_else(|| Arc::new(Members::new(nodes)));
        let name = live.printer.name().to_owned();
        self.branches.insert(name, Branch { live, members });
    }

    /// Adds `links`, whose ends may be nodes of another namespace.
    pub fn link(&mut self, links: Vec<Link>) {
        for (source, kind, target) in links {
            for (node, is_forward, other) in [(&source, true, &target), (&target, false, &source)] {
                let target = other.clone();
                let reference = Reference {
                    kind,
                    is_forward,
                    target,
                };
                self.links.entry(node.clone()).or_default().push(reference);
            }
        }
    }

    /// The node with this `id`.
    pub fn get(&self, id: &NodeId) -> Option<Entry<'_>> {
        let (name, rest) = split(id);
        let branch = self.branches.get(name);
        let node = match branch.filter(|_| !rest.is_empty()) {
            Some(Branch { members, .. }) => &members.nodes[*members.places.get(rest)?],
            None => self.nodes.get(id)?,
        };
        let live = branch.map(|it| &it.live);
        Some(Entry { node, live })
    }

    /// The types, in no order.
    pub fn types(&self) -> impl Iterator<Item = &Node> {
        let nodes = self.nodes.values();
        nodes.filter(|it| it.reference == ReferenceTypeId::HasSubtype)
    }

    /// The references that the model gives `id`, which may be a node of another namespace.
    pub fn references(&self, id: &NodeId) -> Vec<Reference> {
        let mut references = Vec::new();
        let mut add = |kind, is_forward, target| {
            references.push(Reference {
                kind,
                is_forward,
                target,
            });
        };
        let (name, rest) = split(id);
        let branch = self.branches.get(name);
        let named = |id| model::id([name, path(id)].concat());
        for child in self.children.get(id).into_iter().flatten() {
            add(self.nodes[child].reference, true, child.clone());
        }
        let members = branch.into_iter().flat_map(|it| &it.members.nodes);
        for child in members.filter(|it| path(&it.parent) == rest) {
            add(child.reference, true, named(&child.id));
        }
        if let Some(Entry { node, .. }) = self.get(id) {
            let parent = match branch {
                Some(_) if !rest.is_empty() => named(&node.parent),
                _ => node.parent.clone(),
            };
            add(node.reference, false, parent);
            if let Some(definition) = node.type_definition.clone() {
                add(ReferenceTypeId::HasTypeDefinition, true, definition);
            }
            if let Some(rule) = node.rule {
                add(ReferenceTypeId::HasModellingRule, true, rule.into());
            }
        }
        references.extend(self.links.get(id).into_iter().flatten().cloned());
        references
    }
}

fn path(id: &NodeId) -> &str {
    model::path(id).unwrap_or_default()
}

/// The start of the path in `id`, which may be a printer's name, and the rest from its first dot.
fn split(id: &NodeId) -> (&str, &str) {
    let path = path(id);
    let dot = path.bytes().position(|it| it == b'.');
    path.split_at(dot.unwrap_or(path.len()))
}
