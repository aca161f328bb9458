//! The nodes, and their attributes.

use std::collections::HashSet;

use markbridge_core::tag::{self, Method, Role, Tag, Unit};
use markbridge_core::{DataType, Protocol};
use opcua::types::{AttributeId, EUInformation, ObjectId, Range, Variant};

use crate::opcua::attributes::attribute;
use crate::opcua::model::{self, Kind, NAMESPACE, Node};
use crate::protocols;

fn fullest(name: &str, protocol: &Protocol) -> Vec<Node> {
    let most = (protocol.capabilities)();
    model::printer(name, protocol, &tag::tags(&most), &tag::methods(&most))
}

fn read(nodes: &[Node], path: &str, id: AttributeId, role: Role) -> Variant {
    let node = nodes.iter().find(|it| it.id == model::id(path)).unwrap();
    attribute(&node.id, node, id, role).unwrap()
}

#[test]
fn ids_are_unique_and_follow_their_parents_whatever_a_printer_is_called() {
    for protocol in protocols::ALL {
        let mut nodes = model::shared(protocols::ALL);
        for name in ["Printers", "CoderType", "Types"] {
            nodes.extend(fullest(name, protocol));
        }
        let mut known = HashSet::new();
        for Node { id, parent, .. } in &nodes {
            assert!(
                parent.namespace != NAMESPACE || known.contains(parent),
                "{id}"
            );
            assert!(known.insert(id), "{id}");
        }
    }
}

#[test]
fn a_type_declares_each_node_of_its_printers() {
    let shared = model::shared(protocols::ALL);
    let rule = |path: &str| shared.iter().find(|it| it.id == model::id(path))?.rule;
    for protocol in protocols::ALL {
        let owner = format!("Types/{}", model::type_name(protocol));
        for node in &fullest("line1", protocol)[1..] {
            let declared = model::path(&node.id).unwrap().replacen("line1", &owner, 1);
            assert!(rule(&declared).is_some(), "{declared}");
        }
    }
    assert_eq!(
        rule("Types/CoderType.Status.State"),
        Some(ObjectId::ModellingRule_Mandatory)
    );
    assert_eq!(
        rule("Types/DominoCoderType.SelectJob"),
        Some(ObjectId::ModellingRule_Optional)
    );
}

#[test]
fn enumerations_are_numbered_as_their_strings_are() {
    let fields = model::shared(&[])
        .into_iter()
        .filter_map(|node| match node.kind {
            Kind::Enumeration(fields) => Some(fields),
            _ => None,
        });
    let gapless = fields.map(|fields| (0..).zip(fields).all(|(place, it)| it.value == place));
    assert_eq!(gapless.collect::<Vec<_>>(), [true, true]);
}

fn with_vendor_nodes() -> Vec<Node> {
    let delay = Tag::vendor("Delay", DataType::Int32, "").unit(Unit::MILLISECOND);
    let tags = [delay.range(1, 9).writable(Role::Service)];
    model::printer(
        "p",
        protocols::ALL[0],
        &tags,
        &[Method::vendor("Purge", "").service()],
    )
}

#[test]
fn user_attributes_follow_the_role() {
    let nodes = with_vendor_nodes();
    for (role, level, may_call) in [(Role::Write, 1_u8, false), (Role::Service, 3, true)] {
        let read = |path, id| read(&nodes, path, id, role);
        assert_eq!(
            read("p.Vendor.Delay", AttributeId::AccessLevel),
            3_u8.into()
        );
        assert_eq!(
            read("p.Vendor.Delay", AttributeId::UserAccessLevel),
            level.into()
        );
        assert_eq!(
            read("p.Vendor.Purge", AttributeId::UserExecutable),
            may_call.into()
        );
    }
}

#[test]
fn a_unit_and_a_range_become_properties() {
    let nodes = with_vendor_nodes();
    let structure = |path| match read(&nodes, path, AttributeId::Value, Role::Read) {
        Variant::ExtensionObject(structure) => structure,
        other => panic!("{path} is {other:?}"),
    };
    let unit = structure("p.Vendor.Delay.EngineeringUnits");
    assert_eq!(unit.inner_as::<EUInformation>().unwrap().unit_id, 4_403_766);
    let (low, high) = (1.0, 9.0);
    assert_eq!(
        structure("p.Vendor.Delay.EURange").inner_as(),
        Some(&Range { low, high })
    );
}
