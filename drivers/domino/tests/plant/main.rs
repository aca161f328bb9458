//! Jobs, changeovers and vendor commands against the simulator.

mod jobs;
mod vendor;

/// A call of a vendor method.
#[macro_export]
macro_rules! call {
    ($name:literal $(, $argument:expr)*) => {
        markbridge_core::Command::CallVendor { name: $name, arguments: vec![$($argument.into()),*] }
    };
}
