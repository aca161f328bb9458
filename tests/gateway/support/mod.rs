//! The harness.
//!
//! ```text
//! Plc, RawPlc, Hmi -> Gateway (the real binary) -> Tap -> simulated Printer, or Script
//! ```
//!
//! Most tests want a [`Plant`], which is all of these around one printer. Nothing here sleeps for
//! an effect: wait for it with [`eventually`] or [`becomes`], and show that something did not
//! happen by waiting for what would have come after it.

mod command;
mod gateway;
mod hmi;
pub mod map;
mod model;
mod plant;
mod plc;
mod printer;
mod process;
mod raw;
mod script;
mod simulate;
mod tap;
mod wait;

pub use command::{Command, Outcome, State};
pub use gateway::{Gateway, Setup};
pub use hmi::{Hmi, good};
pub use model::{CODEOLOGY, DOMINO, EVOLUTION, IMAJE, LEIBINGER, MODELS, Model};
pub use plant::{FACES, Face, Plant};
pub use plc::Plc;
pub use printer::Printer;
pub use process::Process;
pub use raw::RawPlc;
pub use script::Script;
pub use simulate::{CABLES, Cable, Simulate};
pub use tap::Tap;
pub use wait::{becomes, becomes_within, eventually, in_time};

/// Makes a test for each protocol out of each `async fn(Model)` that is named.
macro_rules! on_each_protocol {
    ($($test:ident),+ $(,)?) => {
        on_protocols!([domino, leibinger, imaje, evolution, codeology]: $($test),+);
    };
}

/// The same for the protocols in brackets, where the others lack what is tested.
macro_rules! on_protocols {
    ($protocols:tt: $($test:ident),+ $(,)?) => {
        $(on_protocols!(@module $test $protocols);)+
    };
    (@module $test:ident [$($protocol:ident),+]) => {
        mod $test {$(
            #[tokio::test]
            async fn $protocol() {
                super::$test($crate::support::Model::named(stringify!($protocol))).await;
            }
        )+}
    };
}
