//! OPC UA reads, against open62541 and plain async-opcua with the same nodes and values.

use std::fs;
use std::net::SocketAddr;

use anyhow::{Result, ensure};
use markbridge_core::tag;
use opcua::types::{DataValue, NodeId, ReadResponse, WriteRequest, WriteValue};

use super::BACKGROUND;
use crate::Bench;
use crate::clients::channel::{encode, response};
use crate::clients::opcua::{Hmi, node, write_value};
use crate::clients::rate;
use crate::gateway::Gateway;
use crate::peers::Peer;
use crate::plant::Plant;
use crate::report::Target::AtLeast;
use crate::report::{PER_SECOND, TIMES, judge, note};
use crate::samples::interleaved;

const TAGS: usize = 100;

/// An answer with fewer bytes for each tag lacks values or timestamps.
const LEAST_BYTES_A_TAG: usize = 19;

pub fn take(bench: &Bench) -> Result<()> {
    let plant = Plant::running(bench.cores.aside, BACKGROUND)?;
    let gateway = Gateway::start(bench, &plant)?;
    let values = screen(&plant, &mut Hmi::connect(gateway.opcua)?)?;
    let nodes: Vec<_> = values.iter().map(|it| it.node_id.clone()).collect();
    let file = gateway.folder.path().join("nodes");
    let list = WriteRequest {
        nodes_to_write: Some(values),
        ..WriteRequest::default()
    };
    fs::write(&file, encode(&list))?;
    let (open62541, plain) = (Peer::open62541(bench, &file)?, Peer::async_opcua(&file)?);

    let servers = [gateway.opcua, open62541.address, plain.address];
    let [ours, theirs, plain] = interleaved(bench.runs, servers, |it| reads(bench, *it, &nodes))?;
    note("OPC UA Read of 100 tags: markbridge", ours, PER_SECOND);
    note("... open62541", theirs, PER_SECOND);
    note("... plain async-opcua", plain, PER_SECOND);
    judge("... against open62541", ours / theirs, TIMES, AtLeast(0.7));
    gateway.profile(bench, "opcua", || {
        reads(bench, gateway.opcua, &nodes).map(drop)
    })
}

/// What an overview screen might show: the first good tags of each printer, with their values.
pub fn screen(plant: &Plant, hmi: &mut Hmi) -> Result<Vec<WriteValue>> {
    let mut shown = Vec::new();
    for line in &plant.lines[..BACKGROUND] {
        let tags = tag::tags(&(line.protocol.capabilities)());
        let path = |tag: &tag::Tag| node(format!("{}.{}", line.name, tag.path()));
        let nodes: Vec<_> = tags.iter().map(path).collect();
        let values = hmi.read(&nodes)?.into_iter().zip(nodes);
        let good = values.filter_map(|(it, node)| Some(write_value(node, it.value?)));
        let good = good.filter(|it| it.value.value.as_ref().is_some_and(|it| !it.is_empty()));
        shown.extend(good.take(TAGS / BACKGROUND));
    }
    ensure!(shown.len() == TAGS, "only {} tags are good", shown.len());
    Ok(shown)
}

/// The reads a second that `server` answers. The first and the last answer are decoded.
fn reads(bench: &Bench, server: SocketAddr, nodes: &[NodeId]) -> Result<f64> {
    let mut hmi = Hmi::connect(server)?;
    let request = hmi.read_request(nodes);
    let check = |hmi: &mut Hmi| {
        hmi.channel.send(&request)?;
        let values = response::<ReadResponse>(hmi.channel.receive()?)?.results;
        let good = values.iter().flatten().filter(|it| is_whole(it)).count();
        ensure!(good == TAGS, "{server} gave only {good} whole values");
        Ok(())
    };
    check(&mut hmi)?;
    let rate = rate(bench.run_length, || {
        hmi.channel.send(&request)?;
        let length = hmi.channel.receive()?.len();
        ensure!(length >= TAGS * LEAST_BYTES_A_TAG, "{server} refused");
        Ok(1)
    })?;
    check(&mut hmi)?;
    Ok(rate)
}

fn is_whole(it: &DataValue) -> bool {
    let has_times = it.source_timestamp.is_some() && it.server_timestamp.is_some();
    it.status().is_good() && it.value.is_some() && has_times
}
