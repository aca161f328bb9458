//! The servers that the gateway is compared with. Each logs `peer listens on ADDRESS`.

use std::io::{Read, Write};
use std::net::{Ipv4Addr, SocketAddr, TcpListener};
use std::path::Path;
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, anyhow};
use opcua::server::ServerBuilder;
use opcua::server::address_space::Variable;
use opcua::server::diagnostics::NamespaceMetadata;
use opcua::server::node_manager::memory::{SimpleNodeManager, simple_node_manager};
use opcua::types::WriteRequest;

use crate::Bench;
use crate::clients::channel::decode;
use crate::process::Process;

/// A running server.
pub struct Peer {
    pub address: SocketAddr,
    _process: Process,
}

impl Peer {
    /// Bare TCP, the limit for any server: so many bytes in, so many out.
    pub fn echo(request: usize, answer: usize) -> Result<Self> {
        let sizes = [request, answer].map(|size| size.to_string());
        Self::start(Command::new(env::current_exe()?).arg("echo").args(sizes))
    }

    /// It waits for its one client in libmodbus alone.
    pub fn libmodbus_for_one(bench: &Bench) -> Result<Self> {
        Self::start(Command::new(bench.folder.join("libmodbus")).arg("one"))
    }

    /// It waits for any of its clients in `poll`.
    pub fn libmodbus_for_many(bench: &Bench) -> Result<Self> {
        Self::start(&mut Command::new(bench.folder.join("libmodbus")))
    }

    /// It serves the `nodes` and values of an encoded `WriteRequest`.
    pub fn open62541(bench: &Bench, nodes: &Path) -> Result<Self> {
        let port = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?
            .local_addr()?
            .port();
        let mut command = Command::new(bench.folder.join("open62541"));
        Self::start(command.arg(port.to_string()).arg(nodes))
    }

    /// The same from the gateway's OPC UA library, with its own in-memory nodes.
    pub fn async_opcua(nodes: &Path) -> Result<Self> {
        Self::start(
            Command::new(env::current_exe()?)
                .arg("async-opcua")
                .arg(nodes),
        )
    }

    fn start(command: &mut Command) -> Result<Self> {
        let mut process = Process::start(command)?;
        Ok(Self {
            address: process.address_of("peer")?,
            _process: process,
        })
    }
}

/// Is [`Peer::echo`], for one client at a time. The answer looks like that to a Modbus read.
pub fn echo(request: usize, answer: usize) -> Result<()> {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?;
    eprintln!("peer listens on {}", listener.local_addr()?);
    let (mut request, answer) = (vec![0; request], vec![3; answer]);
    loop {
        let (mut socket, _) = listener.accept()?;
        socket.set_nodelay(true)?;
        while socket.read_exact(&mut request).is_ok() {
            socket.write_all(&answer)?;
        }
    }
}

/// Is [`Peer::async_opcua`].
#[tokio::main]
pub async fn async_opcua(nodes: &Path) -> Result<()> {
    let socket = tokio::net::TcpSocket::new_v4()?;
    socket.set_nodelay(true)?;
    socket.bind((Ipv4Addr::LOCALHOST, 0).into())?;
    let listener = socket.listen(16)?;
    let namespace = NamespaceMetadata {
        namespace_uri: "urn:markbridge:printers".into(),
        ..NamespaceMetadata::default()
    };
    let (server, handle) = ServerBuilder::new_anonymous("peer")
        .application_uri("urn:markbridge:peer")
        .host(Ipv4Addr::LOCALHOST.to_string())
        .pki_dir(nodes.with_extension("pki"))
        .with_node_manager(simple_node_manager(namespace, "printers"))
        .build()
        .map_err(|why| anyhow!(why))?;
    let manager = handle.node_managers().get_of_type::<SimpleNodeManager>();
    let manager = manager.context("no node manager")?;
    let nodes: WriteRequest = decode(&mut fs::read(nodes)?.as_slice())?;
    for node in nodes.nodes_to_write.unwrap_or_default() {
        let value = node.value.value.unwrap_or_default();
        let variable = Variable::new(&node.node_id, "tag", "tag", value);
        let no_references = None::<&[(_, &opcua::types::NodeId, _)]>;
        manager
            .address_space()
            .write()
            .insert(variable, no_references);
    }
    eprintln!("peer listens on {}", listener.local_addr()?);
    server.run_with(listener).await.map_err(|why| anyhow!(why))
}
