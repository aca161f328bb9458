//! Modbus reads, against libmodbus and bare TCP.

use std::io::{Read, Write};
use std::net::{SocketAddr, TcpStream};

use anyhow::{Result, ensure};

use super::BACKGROUND;
use crate::Bench;
use crate::clients::modbus::{READ_HEADER, read_request};
use crate::clients::{connect, rate};
use crate::gateway::Gateway;
use crate::peers::Peer;
use crate::plant::Plant;
use crate::report::Target::AtLeast;
use crate::report::{PER_SECOND, TIMES, judge, note};
use crate::samples::interleaved;

const REGISTERS: u16 = 120;
const ANSWER: usize = READ_HEADER + 2 * REGISTERS as usize;

/// Where an answer has its function code, and the code of a read that succeeded.
const FUNCTION: (usize, u8) = (7, 3);

pub fn take(bench: &Bench) -> Result<()> {
    let plant = Plant::running(bench.cores.aside, BACKGROUND)?;
    let gateway = Gateway::start(bench, &plant)?;
    let libmodbus = Peer::libmodbus_for_one(bench)?;
    let echo = Peer::echo(read_request(1, 0, REGISTERS).len(), ANSWER)?;

    let servers = [gateway.modbus, libmodbus.address, echo.address];
    let [ours, theirs, bare] = interleaved(bench.runs, servers, |it| reads(bench, *it, 1, 1))?;
    let measure = "Modbus, 120 registers, one connection";
    note(&format!("{measure}: markbridge"), ours, PER_SECOND);
    note("... libmodbus", theirs, PER_SECOND);
    note("... bare TCP echo", bare, PER_SECOND);
    judge("... against libmodbus", ours / theirs, TIMES, AtLeast(1.0));

    let libmodbus = Peer::libmodbus_for_many(bench)?;
    let servers = [gateway.modbus, libmodbus.address];
    let [ours, theirs] = interleaved(bench.runs, servers, |it| reads(bench, *it, 32, 5))?;
    let measure = "Modbus, 32 connections with five in flight";
    note(&format!("{measure}: markbridge"), ours, PER_SECOND);
    note("... libmodbus", theirs, PER_SECOND);
    judge("... against libmodbus", ours / theirs, TIMES, AtLeast(2.0));
    let [ours, theirs] = interleaved(bench.runs, servers, |it| reads(bench, *it, 32, 1))?;
    note("... the same with one in flight", ours / theirs, TIMES);
    Ok(())
}

/// The reads a second that `server` answers on all `connections` together.
fn reads(bench: &Bench, server: SocketAddr, connections: usize, in_flight: usize) -> Result<f64> {
    let pollers = (0..connections).map(|index| Poller::start(server, index, in_flight));
    let mut pollers = pollers.collect::<Result<Vec<_>>>()?;
    let rate = rate(bench.run_length, || {
        pollers.iter_mut().map(Poller::top_up).sum()
    })?;
    pollers.into_iter().try_for_each(Poller::finish)?;
    Ok(rate)
}

/// A connection that sends a new request for each answer.
struct Poller {
    socket: TcpStream,
    /// As many as are in flight.
    requests: Vec<u8>,
    /// Room for their answers, and how much of it a partial one takes.
    input: Vec<u8>,
    filled: usize,
}

impl Poller {
    fn start(server: SocketAddr, index: usize, in_flight: usize) -> Result<Self> {
        let unit = (index % BACKGROUND + 1) as u8;
        let requests = read_request(unit, 0, REGISTERS).repeat(in_flight);
        let mut socket = connect(server)?;
        socket.write_all(&requests)?;
        Ok(Self {
            socket,
            requests,
            input: vec![0; ANSWER * in_flight],
            filled: 0,
        })
    }

    /// Waits for answers, replaces their requests, and says how many there were.
    fn top_up(&mut self) -> Result<usize> {
        let count = self.socket.read(&mut self.input[self.filled..])?;
        ensure!(count > 0, "the Modbus server hung up");
        self.filled += count;
        let (answers, rest) = self.input[..self.filled].as_chunks::<ANSWER>();
        let are_good = answers.iter().all(|it| it[FUNCTION.0] == FUNCTION.1);
        ensure!(are_good, "the Modbus server refused a read");
        let (answers, used) = (answers.len(), self.filled - rest.len());
        self.input.copy_within(used..self.filled, 0);
        self.filled -= used;
        let replacements = self.requests.len() * used / self.input.len();
        self.socket.write_all(&self.requests[..replacements])?;
        Ok(answers)
    }

    /// Takes the last answers, so that the server has no work left in a rival's turn.
    fn finish(mut self) -> Result<()> {
        Ok(self.socket.read_exact(&mut self.input[self.filled..])?)
    }
}
