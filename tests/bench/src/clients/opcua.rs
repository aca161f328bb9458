//! An anonymous OPC UA session.

use std::net::SocketAddr;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use opcua::types::{
    ActivateSessionRequest, ActivateSessionResponse, AnonymousIdentityToken,
    ApplicationDescription, ApplicationType, AttributeId, BinaryDecodable, BinaryEncodable,
    CallMethodRequest, CallRequest, CreateMonitoredItemsRequest, CreateMonitoredItemsResponse,
    CreateSessionRequest, CreateSessionResponse, CreateSubscriptionRequest,
    CreateSubscriptionResponse, DataChangeNotification, DataValue, DateTime, ExtensionObject,
    MessageInfo, MessageSecurityMode, MonitoredItemCreateRequest, MonitoredItemNotification,
    MonitoringMode, MonitoringParameters, NodeId, PublishRequest, PublishResponse, ReadRequest,
    ReadResponse, ReadValueId, RequestHeader, SubscriptionAcknowledgement, TimestampsToReturn,
    UserTokenType, Variant, WriteRequest, WriteValue,
};

use super::channel::{Channel, message, response};

/// The namespace of the printers.
pub const NAMESPACE: u16 = 2;

const SESSION_TIMEOUT_MS: f64 = 60_000.0;

/// How many Publish requests wait in the server, so that it always has one to answer.
const PUBLISH_REQUESTS: usize = 3;

/// The node of a printer's tag or method, such as `line1.Status.State`.
pub fn node(path: impl Into<String>) -> NodeId {
    NodeId::new(NAMESPACE, path.into())
}

/// One session.
pub struct Hmi {
    pub channel: Channel,
    token: NodeId,
}

impl Hmi {
    pub fn connect(address: SocketAddr) -> Result<Self> {
        let url = format!("opc.tcp://{address}/");
        let mut hmi = Self {
            channel: Channel::open(address, &url)?,
            token: NodeId::null(),
        };
        let session: CreateSessionResponse = hmi.ask(&CreateSessionRequest {
            request_header: hmi.header(),
            client_description: ApplicationDescription {
                application_uri: "urn:markbridge:bench".into(),
                application_type: ApplicationType::Client,
                ..ApplicationDescription::default()
            },
            endpoint_url: url.into(),
            client_nonce: vec![0; 32].into(),
            requested_session_timeout: SESSION_TIMEOUT_MS,
            ..CreateSessionRequest::default()
        })?;
        hmi.token = session.authentication_token;
        let anonymous = (session.server_endpoints.into_iter().flatten())
            .filter(|endpoint| endpoint.security_mode == MessageSecurityMode::None)
            .flat_map(|endpoint| endpoint.user_identity_tokens.unwrap_or_default())
            .find(|policy| policy.token_type == UserTokenType::Anonymous);
        let policy_id = anonymous.context("no anonymous login")?.policy_id;
        let _: ActivateSessionResponse = hmi.ask(&ActivateSessionRequest {
            request_header: hmi.header(),
            user_identity_token: ExtensionObject::new(AnonymousIdentityToken { policy_id }),
            ..ActivateSessionRequest::default()
        })?;
        Ok(hmi)
    }

    /// The encoded request for the values of `nodes`, with both timestamps.
    pub fn read_request(&self, nodes: &[NodeId]) -> Vec<u8> {
        message(&ReadRequest {
            request_header: self.header(),
            max_age: 0.0,
            timestamps_to_return: TimestampsToReturn::Both,
            nodes_to_read: Some(nodes.iter().map(ReadValueId::from).collect()),
        })
    }

    pub fn read(&mut self, nodes: &[NodeId]) -> Result<Vec<DataValue>> {
        self.channel.send(&self.read_request(nodes))?;
        Ok(self.receive::<ReadResponse>()?.results.unwrap_or_default())
    }

    pub fn write_request(&self, node: NodeId, value: impl Into<Variant>) -> Vec<u8> {
        message(&WriteRequest {
            request_header: self.header(),
            nodes_to_write: Some(vec![write_value(node, value.into())]),
        })
    }

    pub fn call_request(&self, printer: &str, method: &str, argument: Variant) -> Vec<u8> {
        message(&CallRequest {
            request_header: self.header(),
            methods_to_call: Some(vec![CallMethodRequest {
                object_id: node(printer),
                method_id: node(format!("{printer}.{method}")),
                input_arguments: Some(vec![argument]),
            }]),
        })
    }

    /// Monitors `nodes`, whose handles are their indexes. Then only [`Self::changes`] may follow.
    pub fn subscribe(
        &mut self,
        nodes: &[NodeId],
        publishing: Duration,
        sampling: Duration,
    ) -> Result<()> {
        let interval = publishing.as_millis() as f64;
        let subscription: CreateSubscriptionResponse = self.ask(&CreateSubscriptionRequest {
            request_header: self.header(),
            requested_publishing_interval: interval,
            requested_lifetime_count: 3000,
            requested_max_keep_alive_count: 1,
            publishing_enabled: true,
            ..CreateSubscriptionRequest::default()
        })?;
        let granted = subscription.revised_publishing_interval;
        ensure!(granted == interval, "it publishes every {granted} ms");
        let items = (0..).zip(nodes).map(|(client_handle, node)| {
            let parameters = MonitoringParameters {
                client_handle,
                sampling_interval: sampling.as_millis() as f64,
                queue_size: 1,
                discard_oldest: true,
                ..MonitoringParameters::default()
            };
            MonitoredItemCreateRequest::new(node.into(), MonitoringMode::Reporting, parameters)
        });
        let items: CreateMonitoredItemsResponse = self.ask(&CreateMonitoredItemsRequest {
            request_header: self.header(),
            subscription_id: subscription.subscription_id,
            timestamps_to_return: TimestampsToReturn::Both,
            items_to_create: Some(items.collect()),
        })?;
        let mut results = items.results.iter().flatten();
        ensure!(results.all(|it| it.status_code.is_good()), "a bad item");
        (0..PUBLISH_REQUESTS).try_for_each(|_| self.publish(None))
    }

    /// Waits for the subscription's next message, which may hold no change.
    pub fn changes(&mut self) -> Result<Vec<MonitoredItemNotification>> {
        let answer: PublishResponse = self.receive()?;
        let message = answer.notification_message;
        let data = message.notification_data.unwrap_or_default();
        self.publish((!data.is_empty()).then_some(SubscriptionAcknowledgement {
            subscription_id: answer.subscription_id,
            sequence_number: message.sequence_number,
        }))?;
        let changes = data.into_iter().filter_map(ExtensionObject::into_inner_as);
        let items = changes.filter_map(|it: Box<DataChangeNotification>| it.monitored_items);
        Ok(items.flatten().collect())
    }

    pub fn receive<T: BinaryDecodable>(&mut self) -> Result<T> {
        response(self.channel.receive()?)
    }

    fn publish(&mut self, received: Option<SubscriptionAcknowledgement>) -> Result<()> {
        self.channel.send(&message(&PublishRequest {
            request_header: self.header(),
            subscription_acknowledgements: received.map(|it| vec![it]),
        }))
    }

    fn ask<T: BinaryDecodable>(
        &mut self,
        request: &(impl BinaryEncodable + MessageInfo),
    ) -> Result<T> {
        self.channel.send(&message(request))?;
        self.receive()
    }

    fn header(&self) -> RequestHeader {
        RequestHeader::new(&self.token, &DateTime::now(), 1)
    }
}

pub fn write_value(node_id: NodeId, value: Variant) -> WriteValue {
    WriteValue {
        node_id,
        attribute_id: AttributeId::Value as u32,
        value: DataValue::value_only(value),
        ..WriteValue::default()
    }
}
