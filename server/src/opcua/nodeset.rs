//! The model as a NodeSet file.
//!
//! What DI and Machinery add is left out, so that the file needs no other: a tool such as TIA
//! Portal has only the base model at hand.

use std::io;

use markbridge_core::Protocol;
use markbridge_core::tag::{self, Role};
use opcua::types::{
    Argument, AttributeId, EUInformation, ExtensionObject, LocalizedText, NodeId, ObjectId, Range,
    ReferenceTypeId, Variant,
};
use quick_xml::events::{BytesDecl, BytesText, Event};

use super::attributes::attribute;
use super::model::{self, Kind, NAMESPACE_URI, Node};
use super::tree::Tree;
use crate::config::PrinterConfig;

/// The version of the model, and its date. Tools use both to tell a newer file from an older one.
const VERSION: (&str, &str) = ("1.0.0", "2026-12-20T00:00:00Z");

/// The oldest base model that has every node to which ours refers.
const BASE_VERSION: (&str, &str) = ("1.04", "2019-05-01T00:00:00Z");

/// The references that the model uses, which the file calls by name.
const ALIASES: [ReferenceTypeId; 8] = {
    use ReferenceTypeId as Id;
    [
        Id::Organizes,
        Id::HasModellingRule,
        Id::HasTypeDefinition,
        Id::GeneratesEvent,
        Id::HasSubtype,
        Id::HasProperty,
        Id::HasComponent,
        Id::HasNotifier,
    ]
};

type Xml = quick_xml::Writer<Vec<u8>>;

/// A NodeSet with `printers` and the types of `protocols`.
pub fn nodeset(protocols: &[&Protocol], printers: &[&PrinterConfig]) -> io::Result<String> {
    let (mut nodes, mut tree) = (model::shared(protocols), Tree::default());
    for PrinterConfig {
        name,
        protocol,
        capabilities,
        ..
    } in printers
    {
        let (tags, methods) = (tag::tags(capabilities), tag::methods(capabilities));
        nodes.extend(model::printer(name, protocol, &tags, &methods));
    }
    tree.add(nodes.clone());
    tree.link(model::links(printers.iter().map(|it| it.name.as_str())));

    let mut xml = Xml::new_with_indent(Vec::new(), b' ', 1);
    xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("utf-8"), None)))?;
    xml.create_element("UANodeSet")
        .with_attribute(("xmlns", "http://opcfoundation.org/UA/2011/03/UANodeSet.xsd"))
        .with_attribute(("xmlns:uax", "http://opcfoundation.org/UA/2008/02/Types.xsd"))
        .write_inner_content(|xml| {
            write_head(xml)?;
            nodes
                .iter()
                .try_for_each(|node| write_node(xml, &tree, node))
        })?;
    let text = String::from_utf8(xml.into_inner()).map_err(io::Error::other)?;
    Ok(text + "\n")
}

fn write_head(xml: &mut Xml) -> io::Result<()> {
    let model = |uri, (version, date)| {
        [
            ("ModelUri", uri),
            ("Version", version),
            ("PublicationDate", date),
        ]
    };
    group(xml, "NamespaceUris", |xml| leaf(xml, "Uri", NAMESPACE_URI))?;
    group(xml, "Models", |xml| {
        let ours = xml
            .create_element("Model")
            .with_attributes(model(NAMESPACE_URI, VERSION));
        ours.write_inner_content(|xml| {
            let base = model("http://opcfoundation.org/UA/", BASE_VERSION);
            xml.create_element("RequiredModel")
                .with_attributes(base)
                .write_empty()
                .map(drop)
        })
        .map(drop)
    })?;
    group(xml, "Aliases", |xml| {
        ALIASES.into_iter().try_for_each(|kind| {
            xml.create_element("Alias")
                .with_attribute(("Alias", &*format!("{kind:?}")))
                .write_text_content(BytesText::new(&id(&kind.into())))
                .map(drop)
        })
    })
}

fn write_node(xml: &mut Xml, tree: &Tree, node: &Node) -> io::Result<()> {
    let attributes = attributes(node);
    xml.create_element(format!("UA{:?}", node.class()))
        .with_attributes(attributes.iter().map(|(name, value)| (*name, &**value)))
        .write_inner_content(|xml| {
            leaf(xml, "DisplayName", &node.name)?;
            if !node.description.is_empty() {
                leaf(xml, "Description", &node.description)?;
            }
            group(xml, "References", |xml| {
                tree.references(&node.id).iter().try_for_each(|it| {
                    xml.create_element("Reference")
                        .with_attribute(("ReferenceType", &*format!("{:?}", it.kind)))
                        .with_attributes((!it.is_forward).then_some(("IsForward", "false")))
                        .write_text_content(BytesText::new(&id(&it.target)))
                        .map(drop)
                })
            })?;
            write_content(xml, node)
        })
        .map(drop)
}

/// The XML attributes of `node`, from what the server answers. The schema's defaults are left out.
fn attributes(node: &Node) -> Vec<(&'static str, String)> {
    let prefix = if node.name_namespace == 0 { "" } else { "1:" };
    let mut all = vec![
        ("NodeId", id(&node.id)),
        ("BrowseName", format!("{prefix}{}", node.name)),
    ];
    if node.reference != ReferenceTypeId::HasSubtype {
        all.push(("ParentNodeId", id(&node.parent)));
    }
    for (name, which, default) in [
        ("DataType", AttributeId::DataType, ""),
        ("ValueRank", AttributeId::ValueRank, "-1"),
        ("ArrayDimensions", AttributeId::ArrayDimensions, ""),
        ("AccessLevel", AttributeId::AccessLevel, "1"),
        ("UserAccessLevel", AttributeId::UserAccessLevel, "1"),
        ("EventNotifier", AttributeId::EventNotifier, "0"),
        ("IsAbstract", AttributeId::IsAbstract, "false"),
    ] {
        let value = match attribute(&node.id, node, which, Role::Service) {
            None | Some(Variant::Empty) => continue,
            Some(Variant::NodeId(data_type)) => id(&data_type),
            Some(Variant::Array(length)) => length.values.iter().map(Variant::to_string).collect(),
            Some(plain) => plain.to_string(),
        };
        if value != default {
            all.push((name, value));
        }
    }
    all
}

/// Writes a property's value or an enumeration's definition.
fn write_content(xml: &mut Xml, node: &Node) -> io::Result<()> {
    match &node.kind {
        Kind::Property {
            value: Variant::Empty,
            ..
        } => Ok(()),
        Kind::Property { value, .. } => group(xml, "Value", |xml| write_value(xml, value)),
        Kind::Enumeration(fields) => xml
            .create_element("Definition")
            .with_attribute(("Name", &*format!("1:{}", node.name)))
            .write_inner_content(|xml| {
                fields.iter().try_for_each(|field| {
                    let about = field.description.text.as_ref();
                    xml.create_element("Field")
                        .with_attribute(("Name", field.name.as_ref()))
                        .with_attribute(("Value", &*field.value.to_string()))
                        .write_inner_content(|xml| leaf(xml, "Description", about))
                        .map(drop)
                })
            })
            .map(drop),
        _ => Ok(()),
    }
}

fn write_value(xml: &mut Xml, value: &Variant) -> io::Result<()> {
    match (value, value.scalar_type_id()) {
        (Variant::Array(array), Some(element)) => {
            group(xml, &format!("uax:ListOf{element:?}"), |xml| {
                array.values.iter().try_for_each(|it| write_value(xml, it))
            })
        }
        (Variant::LocalizedText(text), _) => localized(xml, "uax:LocalizedText", text),
        (Variant::ExtensionObject(structure), _) => write_structure(xml, structure),
        _ => Err(io::Error::other(format!("{value:?} has no XML form"))),
    }
}

fn write_structure(xml: &mut Xml, structure: &ExtensionObject) -> io::Result<()> {
    if let Some(it) = structure.inner_as::<Argument>() {
        wrapped(
            xml,
            "uax:Argument",
            ObjectId::Argument_Encoding_DefaultXml,
            |xml| {
                leaf(xml, "uax:Name", it.name.as_ref())?;
                node_id(xml, "uax:DataType", &it.data_type)?;
                leaf(xml, "uax:ValueRank", &it.value_rank.to_string())?;
                if let Some(lengths) = &it.array_dimensions {
                    group(xml, "uax:ArrayDimensions", |xml| {
                        lengths
                            .iter()
                            .try_for_each(|it| leaf(xml, "uax:UInt32", &it.to_string()))
                    })?;
                }
                localized(xml, "uax:Description", &it.description)
            },
        )
    } else if let Some(it) = structure.inner_as::<EUInformation>() {
        wrapped(
            xml,
            "uax:EUInformation",
            ObjectId::EUInformation_Encoding_DefaultXml,
            |xml| {
                leaf(xml, "uax:NamespaceUri", it.namespace_uri.as_ref())?;
                leaf(xml, "uax:UnitId", &it.unit_id.to_string())?;
                localized(xml, "uax:DisplayName", &it.display_name)?;
                localized(xml, "uax:Description", &it.description)
            },
        )
    } else if let Some(it) = structure.inner_as::<Range>() {
        wrapped(
            xml,
            "uax:Range",
            ObjectId::Range_Encoding_DefaultXml,
            |xml| {
                leaf(xml, "uax:Low", &it.low.to_string())?;
                leaf(xml, "uax:High", &it.high.to_string())
            },
        )
    } else {
        Err(io::Error::other(format!("{structure:?} has no XML form")))
    }
}

fn wrapped(
    xml: &mut Xml,
    name: &str,
    encoding: ObjectId,
    fields: impl FnOnce(&mut Xml) -> io::Result<()>,
) -> io::Result<()> {
    group(xml, "uax:ExtensionObject", |xml| {
        node_id(xml, "uax:TypeId", &encoding.into())?;
        group(xml, "uax:Body", |xml| group(xml, name, fields))
    })
}

/// A NodeId as the file has it, where our namespace is the first.
fn id(node: &NodeId) -> String {
    model::path(node).map_or_else(|| node.to_string(), |path| format!("ns=1;s={path}"))
}

fn node_id(xml: &mut Xml, name: &str, node: &NodeId) -> io::Result<()> {
    group(xml, name, |xml| leaf(xml, "uax:Identifier", &id(node)))
}

fn localized(xml: &mut Xml, name: &str, text: &LocalizedText) -> io::Result<()> {
    group(xml, name, |xml| leaf(xml, "uax:Text", text.text.as_ref()))
}

fn group(
    xml: &mut Xml,
    name: &str,
    content: impl FnOnce(&mut Xml) -> io::Result<()>,
) -> io::Result<()> {
    xml.create_element(name)
        .write_inner_content(content)
        .map(drop)
}

fn leaf(xml: &mut Xml, name: &str, text: &str) -> io::Result<()> {
    xml.create_element(name)
        .write_text_content(BytesText::new(text))
        .map(drop)
}

#[test]
fn the_published_type_model_is_current() {
    let types = nodeset(crate::protocols::ALL, &[]).unwrap();
    crate::docs_check::assert_file_current("nodesets/Markbridge.NodeSet2.xml", &types);
}
