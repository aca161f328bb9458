//! The listener, the endpoints and the limits.

use std::io;
use std::net::{IpAddr, Ipv4Addr, SocketAddr};
use std::path::Path;
use std::time::Duration;

use opcua::crypto::SecurityPolicy;
use opcua::server::{Limits, ServerBuilder, ServerEndpoint};
use opcua::types::{BuildInfo, MessageSecurityMode};
use socket2::{SockRef, TcpKeepalive};
use tokio::net::TcpListener;

use super::certificate::Identity;
use super::seats::{BURST, PACE};
use crate::config::{EndpointUrl, OpcUaConfig};
use crate::socket::bound_buffers;

/// The name under which clients list the server.
pub const APPLICATION_NAME: &str = "markbridge";

const PRODUCT_URI: &str = "urn:markbridge";

const POLICIES: [SecurityPolicy; 3] = [
    SecurityPolicy::Basic256Sha256,
    SecurityPolicy::Aes128Sha256RsaOaep,
    SecurityPolicy::Aes256Sha256RsaPss,
];

/// How often subscriptions are looked at. A publishing interval is rounded up to it. No usual
/// interval is a multiple of 7: one that is would often miss its tick by a hair, and wait a whole one.
const TICK_MS: u8 = 7;

const LEAST_PUBLISHING_MS: f64 = 5.0;

/// The most nodes in one request: every tag of 247 printers.
const NODES_A_REQUEST: usize = 32_768;

/// The largest message.
pub const MESSAGE_BYTES: usize = 4 << 20;

/// What is left of the 8,192-byte chunks of an S7-1500 after headers, padding and signature.
const SMALLEST_CHUNK_BODY: usize = 8_000;

const SESSION_TIMEOUT_MS: u64 = 60_000;

/// Sessions that clients who have logged in can count on.
const SESSIONS: usize = 1_000;

/// The most sessions that clients can hold without logging in. Each of their requests makes or
/// prolongs at most one, and those requests are paced.
const ABANDONED_SESSIONS: usize =
    BURST as usize + SESSION_TIMEOUT_MS as usize / PACE.as_millis() as usize;

/// Listens with the options that accepted connections inherit, as the library sets none.
pub async fn listen(address: SocketAddr) -> io::Result<TcpListener> {
    let listener = TcpListener::bind(address).await?;
    let socket = SockRef::from(&listener);
    socket.set_tcp_nodelay(true)?;
    bound_buffers(&listener)?;
    // Frees the connection behind a pulled cable, and leaves a quiet live client alone.
    let probes = TcpKeepalive::new()
        .with_time(Duration::from_secs(30))
        .with_interval(Duration::from_secs(10))
        .with_retries(3);
    socket.set_tcp_keepalive(&probes)?;
    Ok(listener)
}

/// The URL of a server that listens on `address`, for want of `advertise`.
pub fn default_url(address: SocketAddr) -> EndpointUrl {
    let mut host = address.ip();
    if host.is_unspecified() {
        let interfaces = if_addrs::get_if_addrs().unwrap_or_default();
        host = interfaces
            .iter()
            .map(if_addrs::Interface::ip)
            .find(|ip| matches!(ip, IpAddr::V4(ip) if !ip.is_loopback() && !ip.is_link_local()))
            .unwrap_or(Ipv4Addr::LOCALHOST.into());
    }
    EndpointUrl {
        host: host.to_string(),
        port: address.port(),
    }
}

/// A server with everything but its nodes and its users.
pub fn builder(
    config: &OpcUaConfig,
    url: &EndpointUrl,
    pki: &Path,
    identity: &Identity,
) -> ServerBuilder {
    let mut builder = ServerBuilder::new()
        .application_name(APPLICATION_NAME)
        .application_uri(&identity.uri)
        .product_uri(PRODUCT_URI)
        .build_info(BuildInfo {
            product_uri: PRODUCT_URI.into(),
            product_name: APPLICATION_NAME.into(),
            software_version: env!("CARGO_PKG_VERSION").into(),
            ..BuildInfo::default()
        })
        .pki_dir(pki)
        .certificate_path(identity.files.0)
        .private_key_path(identity.files.1)
        .host(url.url_host())
        .discovery_urls(vec![url.to_string()])
        .subscription_poll_interval_ms(TICK_MS.into())
        .max_session_timeout_ms(SESSION_TIMEOUT_MS)
        .limits(limits());
    for (policy, mode) in endpoints(config.allow_unencrypted) {
        let mut endpoint = ServerEndpoint::new("", policy, mode, &[]);
        if policy == SecurityPolicy::None {
            endpoint.password_security_policy = Some(SecurityPolicy::Basic256Sha256.to_string());
        }
        builder = builder.add_endpoint(format!("{policy} {mode}"), endpoint);
    }
    builder
}

fn endpoints(allow_unencrypted: bool) -> Vec<(SecurityPolicy, MessageSecurityMode)> {
    let modes = [
        MessageSecurityMode::Sign,
        MessageSecurityMode::SignAndEncrypt,
    ];
    let open = allow_unencrypted.then_some((SecurityPolicy::None, MessageSecurityMode::None));
    let secure = POLICIES
        .into_iter()
        .flat_map(|policy| modes.map(|mode| (policy, mode)));
    secure.chain(open).collect()
}

/// How much a client may send, ask for and hold.
pub fn limits() -> Limits {
    let mut limits = Limits {
        max_array_length: NODES_A_REQUEST,
        max_message_size: MESSAGE_BYTES,
        max_chunk_count: MESSAGE_BYTES.div_ceil(SMALLEST_CHUNK_BODY),
        max_sessions: SESSIONS + ABANDONED_SESSIONS,
        ..Limits::default()
    };
    let subscriptions = &mut limits.subscriptions;
    subscriptions.min_sampling_interval_ms = 0.0;
    subscriptions.min_publishing_interval_ms = LEAST_PUBLISHING_MS;
    subscriptions.max_subscriptions_per_session = 500;
    subscriptions.max_pending_publish_requests = 500;
    subscriptions.max_monitored_items_per_sub = NODES_A_REQUEST;
    subscriptions.max_monitored_item_queue_size = 1_000;
    let operations = &mut limits.operational;
    operations.max_nodes_per_read = NODES_A_REQUEST;
    operations.max_nodes_per_browse = NODES_A_REQUEST;
    operations.max_nodes_per_register_nodes = NODES_A_REQUEST;
    operations.max_nodes_per_translate_browse_paths_to_node_ids = NODES_A_REQUEST;
    operations.max_monitored_items_per_call = NODES_A_REQUEST;
    operations.max_nodes_per_write = 1_000;
    operations.max_nodes_per_method_call = 1_000;
    operations.max_subscriptions_per_call = 500;
    limits
}
