//! Which processor core runs what. Unpinned, a server's figures move by a factor of two.

use anyhow::{Result, ensure};
use rustix::thread::{CpuSet, sched_getaffinity, sched_setaffinity};

/// The cores that this program may use.
#[derive(Clone, Copy)]
pub struct Cores {
    /// Client and server share it, so that no figure hangs on waking another core.
    pub measured: Pin,
    /// For the simulated printers.
    pub aside: Pin,
    pub all: Pin,
}

/// Some cores.
#[derive(Clone, Copy)]
pub struct Pin(CpuSet);

impl Cores {
    pub fn find() -> Result<Self> {
        let all = sched_getaffinity(None)?;
        let cores: Vec<_> = (0..CpuSet::MAX_CPU).filter(|&it| all.is_set(it)).collect();
        ensure!(cores.len() >= 2, "the benchmarks need two processor cores");
        let only = |core| {
            let mut set = CpuSet::new();
            set.set(core);
            Pin(set)
        };
        Ok(Self {
            measured: only(cores[cores.len() - 1]),
            aside: only(cores[0]),
            all: Pin(all),
        })
    }
}

impl Pin {
    /// Moves this thread there. The threads and processes that it starts from now on follow it.
    pub fn enter(self) -> Result<()> {
        Ok(sched_setaffinity(None, &self.0)?)
    }

    pub fn count(self) -> u32 {
        self.0.count()
    }
}
