//! The ways round the library's traps, seen from a client.

use std::sync::Arc;
use std::time::Duration;

use markbridge_core::Command;
use markbridge_core::tag::Role;
use opcua::client::{ClientBuilder, DataChangeCallback, IdentityToken, Session};
use opcua::types::{
    DataValue, MessageSecurityMode, MonitoredItemCreateRequest, NodeId, NumericRange,
    TimestampsToReturn, UserTokenPolicy, Variant, WriteValue,
};
use tempfile::TempDir;
use tokio::sync::mpsc;

use crate::config::OpcUaConfig;
use crate::opcua::{model, start};
use crate::printers::Roster;
use crate::printers::testing::Line;
use crate::store::StateDir;

const FIELD: &str = "line1.Text.Field1";

async fn serve() -> (Line, Arc<Session>, TempDir) {
    let (line, folder) = (Line::start("leibinger", "").await, TempDir::new().unwrap());
    let config = OpcUaConfig {
        listen: "127.0.0.1:0".parse().unwrap(),
        allow_unencrypted: true,
        anonymous: Some(Role::Write),
        ..OpcUaConfig::default()
    };
    let (printers, state) = (
        Roster::new([line.printer.clone()]),
        StateDir::open(folder.path()).unwrap(),
    );
    let insight = crate::insight::Insight::default();
    let links = tokio::runtime::Handle::current();
    let started = start(config, &printers, &state, &insight, &line.tasks, links);
    let address = started.await.unwrap();
    let url = format!("opc.tcp://{address}");
    let client = ClientBuilder::new()
        .application_name("test")
        .application_uri("urn:test");
    let mut client = client
        .pki_dir(folder.path().join("client"))
        .client()
        .unwrap();
    let endpoint = (
        &*url,
        "None",
        MessageSecurityMode::None,
        UserTokenPolicy::anonymous(),
    );
    let connecting = client.connect_to_matching_endpoint(endpoint, IdentityToken::Anonymous);
    let (session, events) = connecting.await.unwrap();
    events.spawn();
    assert!(session.wait_for_connection().await);
    (line, session, folder)
}

#[tokio::test]
async fn a_change_within_the_sampling_interval_is_not_lost() {
    let (line, session, _folder) = serve().await;
    let (sender, mut values) = mpsc::unbounded_channel();
    let callback = DataChangeCallback::new(move |value, _| drop(sender.send(value.value)));
    let often = Duration::from_millis(10);
    let subscribing = session.create_subscription(often, 30_000, 100, 0, 0, true, callback);
    let subscription = subscribing.await.unwrap();
    let mut item = MonitoredItemCreateRequest::from(model::id(FIELD));
    item.requested_parameters.sampling_interval = 700.0;
    let monitoring =
        session.create_monitored_items(subscription, TimestampsToReturn::Both, vec![item]);
    monitoring.await.unwrap();

    for text in ["LOT 1", "LOT 2"] {
        let command = Command::SetText {
            field: 1,
            text: text.into(),
        };
        assert!(line.run(command).await.is_done());
    }
    let last = async { while values.recv().await.unwrap() != Some("LOT 2".into()) {} };
    tokio::time::timeout(Duration::from_secs(60), last)
        .await
        .expect("the last text");
}

#[tokio::test]
async fn writes_keep_their_order_among_writes_to_other_namespaces() {
    let (_line, session, _folder) = serve().await;
    let write = |node_id, text: &str| WriteValue {
        node_id,
        attribute_id: opcua::types::AttributeId::Value as u32,
        index_range: NumericRange::None,
        value: DataValue::new_now(text),
    };
    let field = model::id(FIELD);
    let writes = [
        write(field.clone(), "A"),
        write(field.clone(), "B"),
        write(NodeId::new(0, 2255), ""),
    ];
    let results = session.write(&writes).await.unwrap();
    assert!(results[0].is_good() && results[1].is_good() && results[2].is_bad());
    let read = session
        .read(&[field.into()], TimestampsToReturn::Server, 0.0)
        .await
        .unwrap();
    assert_eq!(read[0].value, Some(Variant::from("B")));
    assert!(read[0].source_timestamp.is_none() && read[0].server_timestamp.is_some());
}
