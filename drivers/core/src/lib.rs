//! What all markbridge drivers share.
//!
//! A protocol crate exports one [`Protocol`]. Its [`Driver`] turns [`Command`]s into bytes on a
//! [`Wire`] and the printer's answers into a [`Status`]. The server wraps each driver in a
//! [`Coder`], and shows the resulting [`Snapshot`]s to PLCs through the descriptions in [`tag`].

#[macro_use]
mod numbered;

mod alarm;
mod coder;
mod command;
pub mod corroborate;
mod driver;
mod error;
mod feed;
pub mod job;
mod memory;
mod outcome;
mod protocol;
pub mod read_back;
pub mod serial;
pub mod settings;
pub mod sim;
mod snapshot;
mod status;
pub mod tag;
#[cfg(any(test, feature = "testing"))]
pub mod testing;
pub mod text;
mod value;
mod wire;

pub use alarm::{Alarm, Severity};
pub use coder::{ChangeoverStep, Coder, Progress};
pub use command::{Command, CommandKind, CommandSet};
pub use driver::{Driver, Pace, Query, Turn};
pub use error::{Error, Result};
pub use feed::{FeedState, RecordCheck, RecordFeed, Settlement};
pub use memory::{Memory, VolatileMemory};
pub use outcome::{Outcome, ResultCode};
pub use protocol::{Capabilities, Protocol};
pub use snapshot::{LinkStatistics, QueueStatus, Snapshot};
pub use status::{Bad, Field, Reading, State, Status};
pub use value::{DataType, Value};
pub use wire::{Activity, Direction, Stream, Wire};
