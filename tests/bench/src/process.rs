//! A server in a process of its own.

use std::fs::{self, File};
use std::net::SocketAddr;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail};
use tempfile::NamedTempFile;

/// The longest that anything may take to get ready.
const PATIENCE: Duration = Duration::from_secs(120);

/// A running server. Dropping it kills it.
pub struct Process {
    child: Child,
    /// Its standard error, which goes to a file as a service's does.
    log: NamedTempFile,
}

impl Process {
    pub fn start(command: &mut Command) -> Result<Self> {
        let log = NamedTempFile::new()?;
        command.stdin(Stdio::null()).stdout(Stdio::null());
        let child = command.stderr(File::create(log.path())?).spawn();
        let child = child.with_context(|| format!("cannot start {command:?}"))?;
        Ok(Self { child, log })
    }

    pub fn id(&self) -> u32 {
        self.child.id()
    }

    /// Waits for its log to say that `face` listens, and where.
    pub fn address_of(&mut self, face: &str) -> Result<SocketAddr> {
        let words = format!("{face} listens on ");
        wait_for(&words, || {
            let log = fs::read_to_string(self.log.path())?;
            if let Some(status) = self.child.try_wait()? {
                bail!("the server ended with {status}:\n{log}");
            }
            let line = log.split_once(&words).and_then(|it| it.1.split_once('\n'));
            Ok(line.map(|(address, _)| address.parse()).transpose()?)
        })
    }

    /// The processor time that it has used, in the kernel too.
    pub fn processor_time(&self) -> Result<Duration> {
        let stat = fs::read_to_string(format!("/proc/{}/stat", self.id()))?;
        let (_, after_name) = stat.rsplit_once(") ").context("no name in stat")?;
        let user_and_system = after_name.split(' ').skip(11).take(2);
        let ticks: u64 = user_and_system
            .map(str::parse::<u64>)
            .sum::<Result<_, _>>()?;
        let per_second = rustix::param::clock_ticks_per_second();
        Ok(Duration::from_secs_f64(ticks as f64 / per_second as f64))
    }

    /// The most memory that it has had resident, in millions of bytes.
    pub fn peak_megabytes(&self) -> Result<f64> {
        let status = fs::read_to_string(format!("/proc/{}/status", self.id()))?;
        let line = status.lines().find_map(|it| it.strip_prefix("VmHWM:"));
        let kibibytes = line.context("no VmHWM")?.trim_end_matches("kB").trim();
        Ok(kibibytes.parse::<f64>()? * 1024.0 / 1e6)
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let _may_have_ended = self.child.kill().and_then(|()| self.child.wait());
    }
}

/// Calls `look` until it finds `what`.
pub fn wait_for<T>(what: &str, mut look: impl FnMut() -> Result<Option<T>>) -> Result<T> {
    let start = Instant::now();
    while start.elapsed() < PATIENCE {
        if let Some(found) = look()? {
            return Ok(found);
        }
        std::thread::sleep(Duration::from_millis(10));
    }
    bail!("gave up waiting for: {what}")
}
