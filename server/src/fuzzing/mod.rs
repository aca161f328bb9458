//! The bodies of the fuzz targets. `fuzz/` wraps each for libFuzzer, and a test runs their seeds.
//!
//! A body panics when a property fails. One that needs a module's private parts lies in that module.

mod cable;
mod drivers;
mod formats;
mod frames;
mod jobs;
mod operations;
mod recordings;
pub(crate) mod script;
mod simulators;

use std::path::Path;

pub use self::drivers::{CODEOLOGY, DOMINO, EVOLUTION, IMAJE, LEIBINGER};
pub use self::formats::FORMATS;
pub use self::frames::FRAMES;
pub use self::jobs::JOBS;
pub use self::simulators::SIMULATORS;
pub use crate::config::fuzzing::CONFIG;
pub use crate::modbus::fuzzing::{MODBUS_RTU, MODBUS_TCP};
pub use crate::opcua::fuzzing::OPCUA;
pub use crate::queue::fuzzing::STATE;

/// One fuzz target.
pub struct Target {
    /// Takes any bytes.
    pub run: fn(&[u8]),
    /// Makes inputs that reach deep.
    pub seeds: fn() -> Vec<Vec<u8>>,
}

impl Target {
    /// Writes the seeds to the folder that `FUZZ_CORPUS` names, if it is set.
    pub fn sow(&self) {
        let Some(folder) = std::env::var_os("FUZZ_CORPUS") else {
            return;
        };
        for (number, seed) in (self.seeds)().into_iter().enumerate() {
            let file = Path::new(&folder).join(format!("seed-{number}"));
            std::fs::write(file, seed).expect("a writable corpus");
        }
    }
}

/// Runs `future` on a clock that jumps ahead whenever everything waits.
pub(crate) fn in_paused_time<T>(future: impl Future<Output = T>) -> T {
    let mut builder = tokio::runtime::Builder::new_current_thread();
    let runtime = builder.enable_time().start_paused(true).build();
    let bounded = async { tokio::time::timeout(std::time::Duration::from_hours(24), future).await };
    let ended = runtime.expect("a runtime").block_on(bounded);
    ended.expect("an end within a day")
}

#[cfg(test)]
mod tests {
    macro_rules! run_seeds {
        ($($name:ident: $target:ident),+) => {$(
            #[test]
            fn $name() {
                let (run, seeds) = (super::$target.run, (super::$target.seeds)());
                assert!(!seeds.is_empty());
                run(&[]);
                for seed in seeds {
                    // Shown if it fails.
                    println!("{}", seed.escape_ascii());
                    run(&seed);
                }
            }
        )+};
    }

    run_seeds!(
        codeology: CODEOLOGY, config: CONFIG, domino: DOMINO, evolution: EVOLUTION,
        formats: FORMATS, frames: FRAMES, imaje: IMAJE, jobs: JOBS, leibinger: LEIBINGER,
        modbus_rtu: MODBUS_RTU, modbus_tcp: MODBUS_TCP, opcua: OPCUA, simulators: SIMULATORS,
        state: STATE
    );
}
