//! The fuzz target for what we add to the library's decoding of OPC UA requests.
//!
//! An input is read both as a stream of chunks, and as the body of a request: its type's NodeId,
//! and the structure.

use opcua::core::{Message, RequestMessage};
use opcua::types::{
    ActivateSessionRequest, BinaryDecodable, BinaryEncodable, CallMethodRequest, CallRequest,
    ContentFilterBuilder, Context, ContextOwned, CreateMonitoredItemsRequest, DataValue,
    DecodingOptions, EventFilter, ExtensionObject, MonitoredItemCreateRequest, NamespaceMap,
    NodeId, NumericRange, Operand, SimpleAttributeOperand, UserNameIdentityToken, Variant,
    WriteRequest, WriteValue,
};

use markbridge_core::DataType;
use markbridge_core::tag::Argument;

use super::chunk::Chunk;
use super::{convert, decoder, settings};
use crate::fuzzing::{Target, in_paused_time};

/// The relay's chunks, our type loader, the rewriting of event filters, and the conversion of values.
pub const OPCUA: Target = Target { run, seeds };

const DATA_TYPES: [DataType; 6] = [
    DataType::Boolean,
    DataType::Int32,
    DataType::UInt64,
    DataType::Double,
    DataType::String,
    DataType::DateTime,
];

fn context() -> ContextOwned {
    let limits = settings::limits();
    let options = DecodingOptions {
        max_message_size: limits.max_message_size,
        max_string_length: limits.max_string_length,
        max_byte_string_length: limits.max_byte_string_length,
        max_array_length: limits.max_array_length,
        ..DecodingOptions::default()
    };
    ContextOwned::new(NamespaceMap::new(), decoder::loaders(), options)
}

fn run(input: &[u8]) {
    in_paused_time(relay(input));
    match decode(input, &context().context()) {
        Some(RequestMessage::ActivateSession(request)) => {
            let token = request.user_identity_token;
            let token = token.inner_as::<UserNameIdentityToken>();
            assert!(token.is_none_or(|it| !it.encryption_algorithm.is_empty()));
        }
        Some(RequestMessage::Write(request)) => {
            for write in request.nodes_to_write.into_iter().flatten() {
                let given = write.value.value.unwrap_or_default();
                take(&given);
                let _any_result = convert::part("CRÈME €".into(), &write.index_range);
                let _any_result = convert::part(vec![1, 2, 3].into(), &write.index_range);
            }
        }
        Some(RequestMessage::Call(request)) => {
            let calls = request.methods_to_call.into_iter().flatten();
            let arguments = calls.flat_map(|call| call.input_arguments).flatten();
            arguments.for_each(|given| take(&given));
        }
        _ => {}
    }
}

/// The relay passes on just the bytes that came, and none beyond a chunk that is too large.
async fn relay(input: &[u8]) {
    const LIMIT: usize = 256;
    let (mut stream, mut passed) = (input, Vec::new());
    while let Ok(chunk) = Chunk::read(&mut stream, LIMIT).await {
        assert!(chunk.bytes().len() <= LIMIT && !(chunk.is_final() && chunk.is_continued()));
        assert!(chunk.opened_channel().is_none() || chunk.bytes().starts_with(b"OPN"));
        passed.extend(chunk.bytes());
    }
    assert!(input.starts_with(&passed));
}

fn decode(mut body: &[u8], context: &Context<'_>) -> Option<RequestMessage> {
    let id = NodeId::decode(&mut body, context).ok()?;
    RequestMessage::decode_by_object_id(&mut body, id.as_object_id().ok()?, context).ok()
}

/// Offers `given` as each type. What is taken stays the same on its way to a client and back.
fn take(given: &Variant) {
    for data_type in DATA_TYPES {
        let list = Argument::new("List", data_type, "").array();
        let _any_result = convert::argument("Method", &list, given);
        // A time before 1601 comes back as that year.
        if let Ok(value) = convert::value("Tag", data_type, given)
            && data_type != DataType::DateTime
        {
            let again = convert::value("Tag", data_type, &convert::variant(&value));
            assert_eq!(again, Ok(value));
        }
    }
}

fn seeds() -> Vec<Vec<u8>> {
    let field = SimpleAttributeOperand::new_value(NodeId::new(0, 2041), "SourceName");
    let (name, literal) = (Operand::from(field.clone()), Operand::literal("line1"));
    let filter = ContentFilterBuilder::new()
        .eq(literal.clone(), name.clone())
        .in_list(name, vec![literal]);
    let mut item = MonitoredItemCreateRequest::from(NodeId::new(2, "line1"));
    item.requested_parameters.filter = ExtensionObject::from_message(EventFilter {
        select_clauses: Some(vec![field]),
        where_clause: filter.build(),
    });
    let values: [Variant; 5] = [
        "L7".into(),
        7u8.into(),
        0.5.into(),
        opcua::types::DateTime::ymd(2026, 3, 20).into(),
        vec!["R1".to_owned()].into(),
    ];
    let write = |value: &Variant| WriteValue {
        index_range: NumericRange::Range(1, 2),
        value: DataValue::value_only(value.clone()),
        ..Default::default()
    };
    let requests: [RequestMessage; 4] = [
        ActivateSessionRequest {
            user_identity_token: ExtensionObject::from_message(UserNameIdentityToken {
                encryption_algorithm: "a".into(),
                ..Default::default()
            }),
            ..Default::default()
        }
        .into(),
        CreateMonitoredItemsRequest {
            items_to_create: Some(vec![item]),
            ..Default::default()
        }
        .into(),
        WriteRequest {
            nodes_to_write: Some(values.iter().map(write).collect()),
            ..Default::default()
        }
        .into(),
        CallRequest {
            methods_to_call: Some(vec![CallMethodRequest {
                input_arguments: Some(values.into()),
                ..Default::default()
            }]),
            ..Default::default()
        }
        .into(),
    ];
    let context = context();
    let seed = |request: RequestMessage| {
        let (id, context) = (request.type_id(), context.context());
        let body = [id.encode_to_vec(&context), request.encode_to_vec(&context)].concat();
        assert!(decode(&body, &context).is_some());
        body
    };
    let chunks = b"OPNF\x0C\0\0\0\x01\0\0\0MSGC\x09\0\0\0A".into();
    requests.into_iter().map(seed).chain([chunks]).collect()
}
