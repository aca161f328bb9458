//! The OPC UA face.
//!
//! [`model`] says which nodes there are, [`tree`] finds them, [`live`] holds their values, and
//! [`manager`] answers the library's services from those. Clients come in through [`gate`],
//! and [`trust`] and [`access`] say who may stay.

mod access;
mod attributes;
mod browse;
mod certificate;
mod chunk;
mod commands;
mod convert;
mod decoder;
mod doze;
mod events;
#[cfg(any(test, feature = "fuzzing"))]
pub mod fuzzing;
mod gate;
mod live;
mod manager;
mod model;
mod nodeset;
mod pki;
mod planter;
mod sample;
mod seats;
mod sessions;
mod settings;
mod strays;
mod subscribers;
#[cfg(test)]
mod tests;
mod tree;
mod trust;
mod unanswered;

use std::net::{Ipv4Addr, SocketAddr};
use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::Duration;

use anyhow::{Context, Result, anyhow, bail};
use opcua::server::ServerHandle;
use opcua::server::diagnostics::DiagnosticsNodeManagerBuilder;
use opcua::server::node_manager::ServerContext;
use opcua::server::node_manager::memory::{CoreNodeManagerBuilder, InMemoryNodeManagerBuilder};
use tokio::runtime::Handle;
use tokio::task::JoinHandle;

use self::access::Access;
#[cfg(test)]
pub use self::convert::{bad_status, result_status};
use self::doze::Doze;
use self::events::Courier;
use self::manager::PrinterNodes;
pub use self::nodeset::nodeset;
use self::seats::Seats;
use self::sessions::Sessions;
use self::strays::Strays;
pub use self::trust::{Standing, TrustList};
use crate::config::OpcUaConfig;
use crate::gateway::Tasks;
use crate::insight::Insight;
use crate::printers::Roster;
use crate::socket::cannot_listen;
use crate::store::StateDir;

/// How long the answer to a last command gets to leave before the connections close.
const LAST_ANSWER: Duration = Duration::from_millis(50);

/// How long the connections get to close.
const CLOSING: Duration = Duration::from_millis(500);

/// Starts the OPC UA server on this lane, and returns its address. The printers are on `links`.
pub async fn start(
    config: OpcUaConfig,
    roster: &Roster,
    state_dir: &StateDir,
    insight: &Insight,
    tasks: &Tasks,
    links: Handle,
) -> Result<SocketAddr> {
    let listener = settings::listen(config.listen).await;
    let listener = listener.map_err(|why| cannot_listen("opcua.listen", config.listen, &why))?;
    let address = listener.local_addr()?;
    let url = config.advertise.clone();
    let url = url.unwrap_or_else(|| settings::default_url(address));
    let pki = pki::folder(state_dir.path());
    let (given, folder, host) = (config.clone(), pki.clone(), url.host.clone());
    let identity = move || certificate::prepare(&given, &folder, &host);
    let identity = tokio::task::spawn_blocking(identity).await??;

    let seats = Arc::new(Seats::new(gate::affordable(
        config.max_connections,
        roster.current().len(),
    )));
    insight.add(seats.clone());
    let trust = TrustList::new(state_dir.path());
    let access = Arc::new(Access::new(&config, Arc::clone(&seats), trust.clone()));
    let (roles, shown, followers) = (Arc::clone(&access), roster.clone(), tasks.clone());
    let sessions = Arc::new(Sessions::default());
    let doze = Doze::new(Arc::clone(&seats), Arc::clone(&sessions));
    let courier = Courier::new(roster, tasks, Arc::clone(&sessions));
    let (server, handle) = settings::builder(&config, &url, &pki, &identity)
        .with_authenticator(access.clone())
        .with_type_tree_getter(sessions)
        // The library shuffles what is left of a request each time that a node manager takes its
        // share. Only the first sees writes and calls in the client's order.
        .without_node_managers()
        .with_node_manager(move |context: ServerContext| {
            followers.spawn_until_stopped(courier.run(context.clone()));
            PrinterNodes::new(&context, roles, &shown, &followers, links)
        })
        .with_node_manager(InMemoryNodeManagerBuilder::new(CoreNodeManagerBuilder))
        .with_node_manager(DiagnosticsNodeManagerBuilder)
        .with_node_manager(move |context: ServerContext| Strays::new(context, access))
        .build()
        .map_err(|cause| anyhow!("cannot set up the OPC UA server: {cause}"))?;
    *handle.info().type_loaders.write() = decoder::loaders();

    let inner = settings::listen((Ipv4Addr::LOCALHOST, 0).into()).await;
    let inner = inner.context("the OPC UA server needs the loopback interface")?;
    let library = inner.local_addr()?;
    let running = run(server.run_with(inner), doze, &handle, url.port).await?;
    tasks.spawn_until_stopped(gate::accept(listener, library, Arc::clone(&seats)));
    tasks.spawn_until_stopped(trust.watch(seats));
    tasks.spawn(supervise(running, handle, roster.clone(), tasks.clone()));
    tracing::info!("OPC UA clients dial {url}");
    access::explain(&config);
    Ok(address)
}

type Running = JoinHandle<Result<(), String>>;

/// Runs the library's `main_loop`, with `port` in its endpoints.
async fn run(
    main_loop: impl Future<Output = Result<(), String>> + Send + 'static,
    doze: Doze,
    handle: &ServerHandle,
    port: u16,
) -> Result<Running> {
    let server = handle.clone();
    let running = tokio::spawn(async move { doze.run(&server, main_loop).await });
    // Once it is ready, the library sets the endpoints' port to the listener's.
    let advertised = &handle.info().port;
    while advertised.load(Ordering::Relaxed) == 0 {
        if running.is_finished() {
            bail!("the OPC UA server did not start: {:?}", running.await?);
        }
        tokio::time::sleep(Duration::from_millis(1)).await;
    }
    advertised.store(port, Ordering::Relaxed);
    Ok(running)
}

/// Closes the server when the gateway stops, after the running commands were answered.
async fn supervise(mut running: Running, handle: ServerHandle, roster: Roster, tasks: Tasks) {
    tokio::select! {
        ended = &mut running => return tracing::error!("the OPC UA server ended: {ended:?}"),
        () = tasks.stopping() => {}
    }
    for printer in roster.current().iter() {
        let mut snapshots = printer.watch();
        while printer.is_busy() {
            // A cancelled command frees its place without a new snapshot.
            let _either_way = tokio::time::timeout(LAST_ANSWER, snapshots.changed()).await;
        }
    }
    tokio::time::sleep(LAST_ANSWER).await;
    handle.cancel();
    if tokio::time::timeout(CLOSING, &mut running).await.is_err() {
        running.abort();
    }
}
