//! A PLC and an HMI that outlive their gateway.

use std::io;
use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use markbridge_core::{Command, Value};
use opcua::types::{AttributeId, CallMethodRequest, DataValue, Variant, WriteValue};
use tokio::sync::watch;
use tokio::time::sleep;
use tokio_modbus::Slave;
use tokio_modbus::client::{Context, Reader, Writer, tcp};

use crate::plant::Kind;
use crate::support::{self, Hmi, Outcome, map};

/// The commands of the coils, from 0.
pub const COILS: [Command; 5] = [
    Command::ResetCounter,
    Command::StartPrinting,
    Command::StopPrinting,
    Command::TriggerPrint,
    Command::AcknowledgeAlarms,
];

/// The PLC's pause between two cycles. It starts at the first, and grows to the second.
const CYCLE: [Duration; 2] = [Duration::from_millis(8), Duration::from_millis(120)];

/// The ways into a running gateway.
#[derive(Clone)]
pub struct Doors {
    pub modbus: SocketAddr,
    pub hmi: Arc<Hmi>,
}

/// Holds nothing from just before a gateway is killed until the next one listens.
pub type Entrance = watch::Receiver<Option<Doors>>;

pub async fn enter(entrance: &mut Entrance) -> Doors {
    let doors = entrance.wait_for(Option::is_some).await.unwrap();
    doors.clone().unwrap()
}

/// The result of `work`, unless the gateway that was last entered is killed first.
pub async fn unless_killed<T>(entrance: &mut Entrance, work: impl Future<Output = T>) -> Option<T> {
    tokio::select! {
        biased;
        _ = entrance.changed() => None,
        result = work => Some(result),
    }
}

/// A PLC that writes its block in every cycle, changed or not, as a Logix does.
pub struct CyclicPlc {
    entrance: Entrance,
    unit: u8,
    connection: Option<Context>,
    block: Vec<u16>,
    coils: [bool; COILS.len()],
}

impl CyclicPlc {
    pub fn new(entrance: Entrance, unit: u8) -> Self {
        Self {
            entrance,
            unit,
            connection: None,
            block: vec![0],
            coils: Default::default(),
        }
    }

    /// Gives `command` in the block, with the next sequence.
    pub async fn run(&mut self, kind: Kind, command: &Command) -> Outcome {
        let sequence = self.block[0] % 32767 + 1;
        self.block = on_faces(kind, command).block(sequence);
        self.outcome(false, map::FINISHED, |it| it == sequence)
            .await
    }

    /// Raises `coil`, and leaves it raised.
    pub async fn pulse(&mut self, coil: usize) -> Outcome {
        self.coils = Default::default();
        let before = self.cycle(true).await[usize::from(map::COILS_FINISHED)];
        self.coils[coil] = true;
        self.outcome(true, map::COILS_FINISHED, |it| it != before)
            .await
    }

    /// Cycles until the register at `address` shows the end, and returns the result behind it.
    async fn outcome(&mut self, coils: bool, address: u16, ended: impl Fn(u16) -> bool) -> Outcome {
        let mut pause = CYCLE[0];
        loop {
            let status = self.cycle(coils).await;
            if ended(status[usize::from(address)]) {
                return Outcome::from_register(status[usize::from(address) + 1]);
            }
            sleep(pause).await;
            pause = CYCLE[1].min(pause * 2);
        }
    }

    /// Writes the block, and the `coils` if asked or newly connected. Returns registers 0 to 29.
    pub async fn cycle(&mut self, coils: bool) -> Vec<u16> {
        loop {
            match self.try_cycle(coils).await {
                Ok(status) => return status,
                Err(_) => sleep(CYCLE[0]).await,
            }
        }
    }

    async fn try_cycle(&mut self, mut coils: bool) -> io::Result<Vec<u16>> {
        let mut connection = match self.connection.take() {
            Some(connection) => connection,
            None => {
                coils = true;
                let address = enter(&mut self.entrance).await.modbus;
                tcp::connect_slave(address, Slave(self.unit)).await?
            }
        };
        if coils {
            let written = connection.write_multiple_coils(0, &self.coils).await;
            written.map_err(io::Error::other)?.unwrap();
        }
        let status = connection.read_write_multiple_registers(0, 30, map::SEQUENCE, &self.block);
        let status = status.await.map_err(io::Error::other)?.unwrap();
        self.connection = Some(connection);
        Ok(status)
    }
}

/// Gives `command` over OPC UA, once. It has no result if the gateway is killed meanwhile.
pub async fn call(
    entrance: &mut Entrance,
    printer: &str,
    kind: Kind,
    command: &Command,
) -> Option<Outcome> {
    let session = &enter(entrance).await.hmi.session;
    let status = async {
        if let &Command::SetVendor {
            name,
            value: Value::Int32(value),
        } = command
        {
            let write = WriteValue {
                node_id: Hmi::node(&format!("{printer}.Vendor.{name}")),
                attribute_id: AttributeId::Value as u32,
                value: DataValue::value_only(Variant::from(value)),
                ..WriteValue::default()
            };
            return session.write(&[write]).await.map(|results| results[0]);
        }
        let (method, arguments) = on_faces(kind, command).method();
        let request = CallMethodRequest {
            object_id: Hmi::node(printer),
            method_id: Hmi::node(&format!("{printer}.{method}")),
            input_arguments: Some(arguments),
        };
        session.call_one(request).await.map(|it| it.status_code)
    };
    let status = unless_killed(entrance, status).await?;
    Some(Outcome::from_status(status.unwrap()))
}

fn on_faces(kind: Kind, command: &Command) -> support::Command<'_> {
    use support::Command as Face;
    match command {
        Command::SelectJob(number) => Face::SelectJob(*number),
        Command::SelectJobByName(name) => Face::SelectJobByName(name),
        Command::ResetCounter => Face::ResetCounter,
        Command::SetText { field, text } => Face::SetText(*field, text),
        Command::StartPrinting => Face::StartPrinting,
        Command::StopPrinting => Face::StopPrinting,
        Command::StartJet => Face::StartJet,
        Command::StopJet => Face::StopJet,
        Command::TriggerPrint => Face::TriggerPrint,
        Command::AcknowledgeAlarms => Face::AcknowledgeAlarms,
        Command::SyncClock => Face::SyncClock,
        Command::QueueRecords(records) => Face::QueueRecord(&records[0]),
        Command::ClearQueue => Face::ClearQueue,
        Command::SetVendor {
            value: Value::Int32(value),
            ..
        } => Face::SetVendor(kind.vendor_value().1, *value),
        Command::Changeover {
            job,
            reset_counter,
            fields,
        } => Face::Changeover(*job, *reset_counter, fields),
        other => unreachable!("the campaign gives no {other:?}"),
    }
}
