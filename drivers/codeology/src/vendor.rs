//! The methods of the `Vendor` folder.

use std::time::Duration;

use markbridge_core::tag::{Argument, Method};
use markbridge_core::{Bad, DataType, Error, Field, Result, Turn, Value};

use crate::commands::unread;
use crate::driver::Codeology;
use crate::messages::{check_lines, filled};
use crate::polling::{POLLS, forget_message};
use crate::reply::Parameters;
use crate::request::{LAST_MESSAGE, LONGEST_LINE, Order};

/// What a method does.
#[derive(Clone, Copy)]
pub enum Call {
    ReadMessage,
    WriteMessage,
    SetParameters,
    SetAllParameters,
    WriteLogo,
    Purge,
    EndPurge,
    WipeMemory,
}

const fn number(name: &'static str, least: i64, greatest: i64, about: &'static str) -> Argument {
    Argument::new(name, DataType::Int32, about).range(least, greatest)
}

const MESSAGE: Argument = number("Number", 0, LAST_MESSAGE as i64, "The message's number.");
const DOT_SIZE: Argument = number("DotSize", 0, 255, "Below 150, the valves may not open.");
const SPEED: Argument = number("Speed", 0, 255, "Usually 15 (fast) to 55 (slow).");
const FORWARD: Argument = number("ForwardDelay", 0, 255, "The delay before a forward print.");
const REVERSE: Argument = number("ReverseDelay", 0, 255, "The delay before a reverse print.");
const LINES: Argument = Argument::new("Lines", DataType::String, "Up to six lines of text.");
const LOGO: Argument = number("Number", 0, 9, "The logo's number.");
const TOP: Argument = Argument::new(
    "Top",
    DataType::String,
    "The top head's bytes, in hexadecimal.",
);
const BOTTOM: Argument = Argument::new("Bottom", DataType::String, "As many for the second head.");
const HEADS: Argument = number("Heads", 1, 63, "One bit a head, from bit 0 for line 1.");
const SECONDS: Argument = number("Seconds", 1, 60, "How long the purge lasts.");

#[rustfmt::skip]
pub const METHODS: [(Call, Method); 8] = [
    (Call::ReadMessage, Method::vendor("ReadMessage", "Reads a stored message. What is not ASCII shows as an escape.")
        .takes(&[MESSAGE]).returns(&[DOT_SIZE, SPEED, FORWARD, REVERSE, LINES])),
    (Call::WriteMessage, Method::vendor("WriteMessage", "Overwrites a stored message, and blanks the lines not given.")
        .takes(&[MESSAGE, DOT_SIZE, SPEED, FORWARD, REVERSE, LINES]).service()),
    (Call::SetParameters, Method::vendor("SetParameters", "Overwrites the print parameters of a stored message.")
        .takes(&[MESSAGE, DOT_SIZE, SPEED, FORWARD, REVERSE]).service()),
    (Call::SetAllParameters, Method::vendor("SetAllParameters", "Overwrites the print parameters of every message.")
        .takes(&[DOT_SIZE, SPEED, FORWARD, REVERSE]).service()),
    (Call::WriteLogo, Method::vendor("WriteLogo", "Overwrites a logo. It cannot be read back.")
        .takes(&[LOGO, TOP, BOTTOM]).service()),
    (Call::Purge, Method::vendor("Purge", "Stops printing for a time, and ejects ink whenever the photocell is covered.")
        .takes(&[HEADS, SECONDS]).service()),
    (Call::EndPurge, Method::vendor("EndPurge", "Ends a purge early, so that printing goes on.")),
    (Call::WipeMemory, Method::vendor("WipeMemory", "Erases every message, and restores the factory settings.").service()),
];

impl Call {
    pub fn named(name: &str) -> Result<Self> {
        let row = METHODS.iter().find(|row| row.1.name == name);
        row.map(|row| row.0)
            .ok_or_else(|| Error::Unsupported(format!("this printer has no {name}")))
    }
}

/// The `arguments` of each function here have passed [`Method::check`].
impl Codeology {
    pub(crate) fn check_call(&self, call: Call, arguments: &[Value]) -> Result<()> {
        match call {
            Call::EndPurge => return Ok(()),
            Call::WriteMessage => check_lines(
                &lines(&arguments[5])?,
                self.line_length.unwrap_or(LONGEST_LINE),
            )?,
            Call::WriteLogo => logo(arguments).map(drop)?,
            _ => {}
        }
        self.check_not_purging()
    }

    pub(crate) async fn call(
        &mut self,
        call: Call,
        arguments: &[Value],
        turn: &mut Turn<'_>,
    ) -> Result<Vec<Value>> {
        match call {
            Call::ReadMessage => return self.read_message(arguments[0].integer()?, turn).await,
            Call::WriteMessage | Call::SetParameters => {
                let (number, parameters) = (arguments[0].integer()?, parameters(&arguments[1..])?);
                let lines = arguments.get(5).map(lines).transpose()?.unwrap_or_default();
                self.write_message(number, Some(parameters), &lines, turn)
                    .await?;
            }
            Call::SetAllParameters => {
                self.set_all_parameters(parameters(arguments)?, turn)
                    .await?
            }
            Call::WriteLogo => self
                .dialogue
                .order(turn.wire, &logo(arguments)?)
                .await?
                .taken()?,
            Call::Purge => {
                let time = Duration::from_secs(arguments[1].integer()?);
                self.purge(arguments[0].integer()?, time, turn).await?;
            }
            Call::EndPurge => self.end_purge(turn).await?,
            Call::WipeMemory => self.wipe(turn).await?,
        }
        Ok(Vec::new())
    }

    async fn read_message(&mut self, number: u8, turn: &mut Turn<'_>) -> Result<Vec<Value>> {
        let message = self.fetch_message(turn.wire, number).await?;
        let show = |&byte: &u8| match byte {
            b' '..=b'~' => char::from(byte).to_string(),
            _ => format!("\\x{byte:02X}"),
        };
        let lines: [String; _] = message.lines.map(|line| line.iter().map(show).collect());
        let parameters = message.parameters.bytes().map(Value::from);
        Ok([&parameters[..], &[lines.join("\n").into()]].concat())
    }

    /// Only the selected message is read back, so the ACK has to vouch for the others.
    async fn set_all_parameters(&mut self, wanted: Parameters, turn: &mut Turn<'_>) -> Result<()> {
        let verdict = self
            .dialogue
            .order(turn.wire, &Order::set_all_parameters(wanted)?)
            .await?;
        forget_message(turn.status);
        let (number, message) = self.read_text(turn).await.map_err(unread)?;
        verdict.taken()?;
        if message.parameters != wanted {
            return Err(Error::NotVerified(format!(
                "message {number} has other parameters"
            )));
        }
        Ok(())
    }

    async fn wipe(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        let verdict = self.dialogue.order(turn.wire, &Order::wipe()?).await?;
        for field in POLLS.iter().flat_map(|poll| poll.query().fills) {
            if field != Field::SoftwareRevision {
                turn.status.mark_bad(field, Bad::Waiting);
            }
        }
        verdict.taken()?;
        for &poll in POLLS {
            match self.poll(poll, turn).await {
                Err(Error::Unsupported(_)) => {}
                result => result.map_err(unread)?,
            }
        }
        Ok(())
    }
}

fn parameters(arguments: &[Value]) -> Result<Parameters> {
    let mut bytes = [0; 4];
    for (byte, argument) in bytes.iter_mut().zip(arguments) {
        *byte = argument.integer()?;
    }
    Ok(bytes.into())
}

fn lines(argument: &Value) -> Result<Vec<String>> {
    Ok(filled(
        argument.text()?.lines().map(str::to_owned).collect(),
    ))
}

fn logo(arguments: &[Value]) -> Result<Order> {
    Order::set_logo(
        arguments[0].integer()?,
        &arguments[1].bytes()?,
        &arguments[2].bytes()?,
    )
}
