//! What a step can do to a driver or to its printer.

use std::time::Duration;

use markbridge_core::sim::{Bench, Simulator, SimulatorModel};
use markbridge_core::tag::{self, Argument, Method};
use markbridge_core::{Capabilities, Command, DataType, Value};

use super::script::Step;

/// What happens to a printer without a request.
#[derive(Debug, Clone, Copy)]
pub enum Incident {
    Product,
    Fault,
    Cure,
    PowerCycle,
    Reconnection,
}

impl Incident {
    pub const ALL: [Self; 5] = [
        Self::Product,
        Self::Fault,
        Self::Cure,
        Self::PowerCycle,
        Self::Reconnection,
    ];

    /// Makes it happen to `printer`. A word of `step` says which fault.
    pub fn befall(
        self,
        printer: &mut dyn Simulator,
        model: &SimulatorModel,
        step: &mut Step,
        bench: &mut Bench,
    ) {
        match self {
            Self::Product => printer.product(bench),
            Self::Fault => printer.set_fault(step.pick(model.faults).0, true, bench),
            Self::Cure => printer.set_fault(step.pick(model.faults).0, false, bench),
            Self::PowerCycle => printer.power_cycle(bench),
            Self::Reconnection => printer.connected(),
        }
    }
}

/// A wait of up to ten minutes.
pub fn pause(step: &mut Step) -> Duration {
    Duration::from_millis(step.index(600_000) as u64)
}

/// What a client can ask for.
#[derive(Debug, Clone, Copy)]
pub enum Order {
    Call(Method),
    /// Writes the vendor tag that this describes.
    Write(Argument),
}

impl Order {
    /// Every order for a printer with `capabilities`, but for those that the queue carries out.
    pub fn all(capabilities: &Capabilities) -> Vec<Self> {
        use markbridge_core::CommandKind::{ClearQueue, QueueRecord};
        let methods = tag::methods(capabilities).into_iter();
        let calls = methods.filter(|it| !matches!(it.kind, Some(QueueRecord | ClearQueue)));
        let tags = capabilities.vendor_tags.iter();
        let writes = tags.filter(|tag| tag.is_writable()).map(|tag| Argument {
            range: tag.range,
            ..Argument::new(tag.name, tag.data_type, tag.description)
        });
        (calls.map(Self::Call).chain(writes.map(Self::Write))).collect()
    }

    pub fn inputs(&self) -> &[Argument] {
        match self {
            Self::Call(method) => method.inputs,
            Self::Write(tag) => std::slice::from_ref(tag),
        }
    }

    pub fn outputs(&self) -> &[Argument] {
        match self {
            Self::Call(method) => method.outputs,
            Self::Write(_) => &[],
        }
    }

    /// The command, with a word of `step` for each argument.
    pub fn command(&self, step: &mut Step) -> Command {
        match self {
            Self::Call(method) => {
                let arguments = method.inputs.iter().map(|input| value(input, step));
                let command = method.command(arguments.collect());
                command.expect("arguments of the declared types")
            }
            Self::Write(tag) => Command::SetVendor {
                name: tag.name,
                value: value(tag, step),
            },
        }
    }
}

fn value(input: &Argument, step: &mut Step) -> Value {
    let value = match input.data_type {
        DataType::Boolean => Value::Bool(step.index(2) == 1),
        DataType::String => Value::Text(step.text()),
        DataType::UInt64 => Value::UInt64(step.number().cast_unsigned()),
        DataType::Double => Value::Double(step.number() as f64 / 8.0),
        _ => Value::Int32(step.number() as i32),
    };
    match input.is_array {
        true => Value::List(vec![value]),
        false => value,
    }
}

/// Whether `value`, or each of its elements, is of `data_type`.
pub fn is_of(data_type: DataType, value: &Value) -> bool {
    match (data_type, value) {
        (_, Value::List(values)) => values.iter().all(|it| is_of(data_type, it)),
        (DataType::Boolean, Value::Bool(_))
        | (DataType::Int32 | DataType::State | DataType::Result, Value::Int32(_))
        | (DataType::UInt64, Value::UInt64(_))
        | (DataType::String, Value::Text(_))
        | (DataType::DateTime, Value::Time(_)) => true,
        (DataType::Double, Value::Double(number)) => number.is_finite(),
        _ => false,
    }
}
