//! Reading: the values of tags, and every other attribute.

use std::collections::HashMap;
use std::ptr;
use std::sync::Arc;

use foldhash::fast::RandomState;
use markbridge_core::tag::Role;
use opcua::nodes::{AccessLevel, EventNotifier};
use opcua::server::node_manager::ParsedReadValueId;
use opcua::types::{
    AttributeId, DataEncoding, DataValue, DateTime, EnumDefinition, ExtensionObject, LocalizedText,
    NodeId, StatusCode, TimestampsToReturn, Variant,
};

use super::convert;
use super::live::{LiveTags, Samples};
use super::model::{Kind, Node};
use super::tree::{Entry, Tree};

const SCALAR: i32 = -1;
const ONE_DIMENSION: i32 = 1;

/// One request's view of the tree. It sees each printer in one snapshot.
pub struct Reader<'a> {
    tree: &'a Tree,
    role: Role,
    now: DateTime,
    /// By the address of their [`LiveTags`], which the tree keeps alive.
    printers: HashMap<usize, Samples, RandomState>,
}

impl<'a> Reader<'a> {
    /// A view for a client with `role`.
    pub fn new(tree: &'a Tree, role: Role) -> Self {
        Self {
            tree,
            role,
            now: DateTime::now(),
            printers: HashMap::default(),
        }
    }

    /// What `request` asks for. A tag that is bad is no error.
    pub fn read(
        &mut self,
        request: &ParsedReadValueId,
        timestamps: TimestampsToReturn,
    ) -> Result<DataValue, StatusCode> {
        use TimestampsToReturn::{Both, Server, Source};
        let entry = self
            .tree
            .get(&request.node_id)
            .ok_or(StatusCode::BadNodeIdUnknown)?;
        if !matches!(request.data_encoding, DataEncoding::Binary) {
            return Err(StatusCode::BadDataEncodingInvalid);
        }
        let mut result = match entry.live_tag() {
            Some((live, index)) if request.attribute_id == AttributeId::Value => {
                self.sample(live, index)
            }
            _ => DataValue {
                value: Some(
                    attribute(
                        &request.node_id,
                        entry.node,
                        request.attribute_id,
                        self.role,
                    )
                    .ok_or(StatusCode::BadAttributeIdInvalid)?,
                ),
                status: Some(StatusCode::Good),
                server_timestamp: Some(self.now),
                ..DataValue::null()
            },
        };
        if result.status().is_good() {
            let part = result
                .value
                .map(|it| convert::part(it, &request.index_range));
            result.value = part.transpose()?;
        }
        result
            .source_timestamp
            .take_if(|_| !matches!(timestamps, Source | Both));
        result
            .server_timestamp
            .take_if(|_| !matches!(timestamps, Server | Both));
        Ok(result)
    }

    fn sample(&mut self, live: &LiveTags, index: usize) -> DataValue {
        let samples = self
            .printers
            .entry(ptr::from_ref(live).addr())
            .or_insert_with(|| {
                let samples = live.current();
                // No source timestamp may be later than the server's.
                self.now = DateTime::now();
                samples
            });
        samples[index].data_value(self.now)
    }
}

impl<'a> Entry<'a> {
    /// The printer's tags and this one's place among them, if this is a tag of a printer.
    pub fn live_tag(self) -> Option<(&'a Arc<LiveTags>, usize)> {
        match self.node.kind {
            Kind::Tag { index, .. } => Some((self.live?, index)),
            _ => None,
        }
    }
}

/// An attribute that the model fixes, as a client with `role` sees it, if the `node` at `node_id`
/// has it.
pub fn attribute(node_id: &NodeId, node: &Node, id: AttributeId, role: Role) -> Option<Variant> {
    use AttributeId as Id;
    Some(match (id, &node.kind) {
        (Id::NodeId, _) => node_id.clone().into(),
        (Id::NodeClass, _) => (node.class() as i32).into(),
        (Id::BrowseName, _) => node.browse_name().into(),
        (Id::DisplayName, _) => LocalizedText::from(&*node.name).into(),
        (Id::Description, _) => LocalizedText::from(&*node.description).into(),
        (Id::WriteMask | Id::UserWriteMask, _) => 0_u32.into(),
        (Id::EventNotifier, Kind::Object) => 0_u8.into(),
        (Id::EventNotifier, Kind::Notifier) => EventNotifier::SUBSCRIBE_TO_EVENTS.bits().into(),
        (Id::IsAbstract, Kind::ObjectType { is_abstract }) => (*is_abstract).into(),
        (Id::IsAbstract, Kind::Enumeration(_)) => false.into(),
        (Id::DataTypeDefinition, Kind::Enumeration(fields)) => {
            let fields = Some(fields.clone());
            ExtensionObject::from_message(EnumDefinition { fields }).into()
        }
        (Id::Executable, Kind::Method(_)) => true.into(),
        (Id::UserExecutable, Kind::Method(needed)) => (role >= *needed).into(),
        (
            _,
            Kind::Tag {
                data_type, writer, ..
            },
        ) => {
            return of_variable(id, data_type.clone(), &Variant::Empty, *writer, role);
        }
        (_, Kind::Property { data_type, value }) => {
            return of_variable(id, data_type.clone(), value, None, role);
        }
        _ => return None,
    })
}

fn of_variable(
    id: AttributeId,
    data_type: NodeId,
    value: &Variant,
    writer: Option<Role>,
    role: Role,
) -> Option<Variant> {
    let level = |writable: bool| {
        let mut level = AccessLevel::CURRENT_READ;
        level.set(AccessLevel::CURRENT_WRITE, writable);
        Variant::from(level.bits())
    };
    Some(match (id, value) {
        (AttributeId::Value, _) => value.clone(),
        (AttributeId::DataType, _) => data_type.into(),
        (AttributeId::ValueRank, Variant::Array(_)) => ONE_DIMENSION.into(),
        (AttributeId::ValueRank, _) => SCALAR.into(),
        (AttributeId::ArrayDimensions, Variant::Array(array)) => {
            vec![u32::try_from(array.values.len()).ok()?].into()
        }
        (AttributeId::ArrayDimensions, _) => Variant::Empty,
        (AttributeId::AccessLevel, _) => level(writer.is_some()),
        (AttributeId::UserAccessLevel, _) => level(writer.is_some_and(|needed| role >= needed)),
        (AttributeId::MinimumSamplingInterval, _) => 0.0_f64.into(),
        (AttributeId::Historizing, _) => false.into(),
        _ => return None,
    })
}
