//! The printers: a [`Printer`] for the faces to use, and a task for each link behind them.

mod beat;
mod dock;
mod events;
mod fleet;
mod handle;
mod intake;
mod link;
mod patience;
mod repeats;
mod request;
mod roster;
mod schedule;
mod station;
#[cfg(any(test, feature = "fuzzing"))]
#[cfg_attr(not(test), expect(dead_code, reason = "fuzzing needs only a part"))]
pub mod testing;
#[cfg(test)]
mod tests;
mod traffic;
mod transport;

pub use self::events::{Event, EventKind, Events};
pub use self::fleet::Fleet;
pub use self::handle::Printer;
pub use self::request::{Origin, Ticket};
pub use self::roster::Roster;
pub use self::schedule::back_off;
pub use self::station::{FIRST_RETRY, LAST_RETRY};
pub use self::traffic::{Exchange, Purpose, keep};
pub use self::transport::Transport;

/// Why a printer that is being let go takes no commands.
const LEAVING: &str = "the gateway is stopping, or reloading this printer";
