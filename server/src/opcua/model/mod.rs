//! Which nodes there are, as plain data that needs no server.

pub mod companion;
pub mod events;
mod members;
mod types;

use std::borrow::Cow;

use markbridge_core::Protocol;
use markbridge_core::tag::{Method, Role, Tag};
use opcua::types::{
    EnumField, NodeClass, NodeId, ObjectId, ObjectTypeId, QualifiedName, ReferenceTypeId, Variant,
};

pub use self::types::{CODER_TYPE, type_id, type_name};

/// The namespace of all these nodes.
pub const NAMESPACE_URI: &str = "urn:markbridge:printers";

/// Its index, which PLC programs have written into them.
pub const NAMESPACE: u16 = 2;

/// The URIs of the namespaces that hold the model's nodes, by their indexes.
pub const NAMESPACES: [(u16, &str); 3] = [
    (NAMESPACE, NAMESPACE_URI),
    (companion::DI, "http://opcfoundation.org/UA/DI/"),
    (
        companion::MACHINERY,
        "http://opcfoundation.org/UA/Machinery/",
    ),
];

/// The name for which nodes are made that several printers share. Their paths start with a dot.
pub const NAMELESS: &str = "";

/// A reference other than that from a node's parent: its source, type and target.
pub type Link = (NodeId, ReferenceTypeId, NodeId);

/// One node, with the one reference that leads to it.
#[derive(Debug, Clone, PartialEq)]
pub struct Node {
    /// Its NodeId.
    pub id: NodeId,
    /// Its browse name and display name.
    pub name: Cow<'static, str>,
    /// The namespace of its browse name.
    pub name_namespace: u16,
    /// What it means.
    pub description: Cow<'static, str>,
    /// The node above it, or its supertype.
    pub parent: NodeId,
    /// The reference from its parent.
    pub reference: ReferenceTypeId,
    /// The type of an object or of a variable.
    pub type_definition: Option<NodeId>,
    /// The modelling rule of a node that is part of a type.
    pub rule: Option<ObjectId>,
    /// What it is.
    pub kind: Kind,
}

/// What a node is.
#[derive(Debug, Clone, PartialEq)]
pub enum Kind {
    /// A folder, or another object without events.
    Object,
    /// An object with events, such as a printer.
    Notifier,
    /// A variable whose value comes from a printer.
    Tag {
        /// Its place in the list of tags from which it was made.
        index: usize,
        /// Its data type.
        data_type: NodeId,
        /// The role that may write it, if any may.
        writer: Option<Role>,
    },
    /// A property whose value never changes.
    Property {
        /// Its data type.
        data_type: NodeId,
        /// Its value.
        value: Variant,
    },
    /// A method, and the role that may call it.
    Method(Role),
    /// A type of printer, of event or of another object.
    ObjectType {
        /// Whether only its subtypes have instances.
        is_abstract: bool,
    },
    /// An enumeration and its values.
    Enumeration(Vec<EnumField>),
}

impl Node {
    /// A component of `parent`, whose NodeId is its dotted path.
    fn below(parent: &NodeId, name: &'static str, description: &'static str, kind: Kind) -> Self {
        Self {
            id: id([path(parent).unwrap_or_default(), name].join(".")),
            name: name.into(),
            name_namespace: NAMESPACE,
            description: description.into(),
            parent: parent.clone(),
            reference: ReferenceTypeId::HasComponent,
            type_definition: None,
            rule: None,
            kind,
        }
    }

    /// Its browse name.
    pub fn browse_name(&self) -> QualifiedName {
        QualifiedName::new(self.name_namespace, &*self.name)
    }

    /// Its class.
    pub fn class(&self) -> NodeClass {
        match self.kind {
            Kind::Object | Kind::Notifier => NodeClass::Object,
            Kind::Tag { .. } | Kind::Property { .. } => NodeClass::Variable,
            Kind::Method(_) => NodeClass::Method,
            Kind::ObjectType { .. } => NodeClass::ObjectType,
            Kind::Enumeration(_) => NodeClass::DataType,
        }
    }
}

/// The NodeId for `path`. Those of nodes that belong to no printer hold a slash, which no
/// printer's name does.
pub fn id(path: impl Into<String>) -> NodeId {
    NodeId::new(NAMESPACE, path.into())
}

/// The path in a NodeId of this namespace.
pub fn path(id: &NodeId) -> Option<&str> {
    match &id.identifier {
        opcua::types::Identifier::String(path) if id.namespace == NAMESPACE => Some(path.as_ref()),
        _ => None,
    }
}

fn printers_folder() -> NodeId {
    id("Objects/Printers")
}

/// The nodes that are there whatever the configuration: the types, and the folder for printers.
pub fn shared(protocols: &[&Protocol]) -> Vec<Node> {
    let objects = ObjectId::ObjectsFolder.into();
    let about = "The printers behind this gateway.";
    let mut nodes = types::all(protocols);
    nodes.extend(events::all());
    nodes.push(Node {
        id: printers_folder(),
        reference: ReferenceTypeId::Organizes,
        type_definition: Some(ObjectTypeId::FolderType.into()),
        ..Node::below(&objects, "Printers", about, Kind::Object)
    });
    nodes
}

/// The references that say where the events of the printers with these `names` come from.
pub fn links<'a>(names: impl Iterator<Item = &'a str>) -> Vec<Link> {
    let (coder, event) = (type_id(CODER_TYPE), type_id(events::CODER_EVENT_TYPE));
    let notifier = |name| {
        (
            ObjectId::Server.into(),
            ReferenceTypeId::HasNotifier,
            id(name),
        )
    };
    let generates = (coder, ReferenceTypeId::GeneratesEvent, event);
    names.map(notifier).chain([generates]).collect()
}

/// Whether the namespace with this `index` is one of [`NAMESPACES`].
pub fn is_modelled(index: u16) -> bool {
    NAMESPACES.iter().any(|(known, _)| *known == index)
}

/// The nodes of one printer, each after its parent.
pub fn printer(name: &str, protocol: &Protocol, tags: &[Tag], methods: &[Method]) -> Vec<Node> {
    let mut nodes = vec![object(name, protocol)];
    nodes.extend(members(name, tags, methods));
    nodes
}

/// The first of those: the printer itself.
pub fn object(name: &str, protocol: &Protocol) -> Node {
    Node {
        id: id(name),
        name: name.to_owned().into(),
        name_namespace: NAMESPACE,
        description: format!("A coder by {}.", protocol.manufacturer).into(),
        parent: printers_folder(),
        reference: ReferenceTypeId::Organizes,
        type_definition: Some(type_id(&type_name(protocol))),
        rule: None,
        kind: Kind::Notifier,
    }
}

/// The rest of them.
pub fn members(name: &str, tags: &[Tag], methods: &[Method]) -> Vec<Node> {
    members::of(&id(name), tags, methods)
}
