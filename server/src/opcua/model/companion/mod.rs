//! The printers as OPC UA for Devices (DI) 1.04 and OPC UA for Machinery 1.03 see them.
//!
//! Only the standard nodes that this needs are declared, under their standard ids.

mod standard;
mod values;

use markbridge_core::tag::{Folder, Tag};
use opcua::types::{DataTypeId, NodeId, ObjectTypeId, ReferenceTypeId, VariableTypeId};

pub use self::standard::{machines, shared};
pub use self::values::Variable;
use super::{Kind, Link, Node, id};

/// The index of DI's namespace.
pub const DI: u16 = 3;

/// The index of Machinery's namespace.
pub const MACHINERY: u16 = 4;

const BLOCKS: &str = "MachineryBuildingBlocks";

/// The nodes that the standards add to the printer `name` with these `tags`. A [`Variable`]'s index
/// counts on from the tags.
pub fn members(name: &str, tags: &[Tag]) -> Vec<Node> {
    let blocks = Node {
        name_namespace: MACHINERY,
        type_definition: Some(ObjectTypeId::FolderType.into()),
        ..Node::below(&id(name), BLOCKS, "The printer as a machine.", Kind::Object)
    };
    let add_in = |name_namespace, name, about, definition| Node {
        name_namespace,
        reference: ReferenceTypeId::HasAddIn,
        type_definition: Some(definition),
        ..Node::below(&blocks.id, name, about, Kind::Object)
    };
    let identification = add_in(
        DI,
        "Identification",
        "Which machine this is.",
        standard::IDENTIFICATION_TYPE,
    );
    let state = add_in(
        MACHINERY,
        "MachineryItemState",
        "What the machine is doing.",
        standard::ITEM_STATE_TYPE,
    );
    let mut nodes = vec![blocks, identification, state];
    let has = |name| {
        tags.iter()
            .any(|tag| tag.folder == Folder::Identification && tag.name == name)
    };
    for (index, variable) in (tags.len()..).zip(Variable::ALL) {
        let node = variable.node(name, index);
        let is_optional = matches!(variable, Variable::Model | Variable::SoftwareRevision);
        if !is_optional || has(variable.name()) {
            nodes.push(node);
        }
    }
    nodes
}

/// The further references that they give the printer `name`.
pub fn links(name: &str) -> Vec<Link> {
    use ReferenceTypeId::{HasAddIn, HasInterface, Organizes};
    vec![
        (machines(), Organizes, id(name)),
        (id(name), HasAddIn, block(name, "Identification")),
        (id(name), HasInterface, standard::HEALTH_INTERFACE),
    ]
}

fn block(printer: &str, path: &str) -> NodeId {
    id(format!("{printer}.{BLOCKS}.{path}"))
}

impl Variable {
    /// Its NodeId in the printer `name`.
    pub fn id(self, name: &str) -> NodeId {
        self.node(name, 0).id
    }

    fn name(self) -> &'static str {
        self.words().0
    }

    #[rustfmt::skip]
    fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::Manufacturer => ("Manufacturer", "Who makes the printer."),
            Self::Model => ("Model", "The model, as the printer names it."),
            Self::SerialNumber => ("SerialNumber", "The printer's serial number, if it tells it."),
            Self::SoftwareRevision => ("SoftwareRevision", "The version of the printer's software."),
            Self::ProductInstanceUri => ("ProductInstanceUri", "Always bad: no printer tells one."),
            Self::DeviceHealth => ("DeviceHealth", "The printer's health, after NAMUR NE 107."),
            Self::CurrentState => ("CurrentState", "The name of the state."),
            Self::CurrentStateId => ("Id", "The NodeId of the state."),
        }
    }

    fn node(self, printer: &str, index: usize) -> Node {
        use DataTypeId::{LocalizedText, String};
        use VariableTypeId::{BaseDataVariableType, FiniteStateVariableType, PropertyType};
        let block = |path| block(printer, path);
        let (parent, name_namespace, data_type, definition) = match self {
            Self::Manufacturer | Self::Model => (
                block("Identification"),
                DI,
                LocalizedText.into(),
                PropertyType,
            ),
            Self::SerialNumber | Self::SoftwareRevision | Self::ProductInstanceUri => {
                (block("Identification"), DI, String.into(), PropertyType)
            }
            Self::DeviceHealth => (id(printer), DI, standard::HEALTH_TYPE, BaseDataVariableType),
            Self::CurrentState => (
                block("MachineryItemState"),
                0,
                LocalizedText.into(),
                FiniteStateVariableType,
            ),
            Self::CurrentStateId => (
                block("MachineryItemState.CurrentState"),
                0,
                DataTypeId::NodeId.into(),
                PropertyType,
            ),
        };
        let (name, about) = self.words();
        let kind = Kind::Tag {
            index,
            data_type,
            writer: None,
        };
        Node {
            name_namespace,
            reference: match definition {
                PropertyType => ReferenceTypeId::HasProperty,
                _ => ReferenceTypeId::HasComponent,
            },
            type_definition: Some(definition.into()),
            ..Node::below(&parent, name, about, kind)
        }
    }
}
