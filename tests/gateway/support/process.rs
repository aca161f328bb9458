//! The real binary as a child process.

use std::io::{BufRead, BufReader, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::Arc;
use std::thread::{self, JoinHandle};
use std::time::Duration;

use parking_lot::Mutex;
use rustix::process::{Pid, Signal, kill_process};

use super::wait::{becomes_within, eventually};

/// A first start searches for an RSA key's primes, which takes a random and sometimes long time.
const START_TIME: Duration = Duration::from_secs(180);

/// A running `markbridge`. Dropping it kills it, and shows its log if the test is failing.
pub struct Process {
    child: Child,
    output: Transcript,
    log: Transcript,
}

impl Process {
    /// Runs it in `folder`, with `arguments` split at blanks and no `environment` but this.
    /// `MARKBRIDGE_BIN` may name another binary than the one that was built with the tests.
    pub fn start(folder: &Path, arguments: &str, environment: &[(&str, &str)]) -> Self {
        let other = std::env::var_os("MARKBRIDGE_BIN");
        let mut command = Command::new(other.unwrap_or(env!("CARGO_BIN_EXE_markbridge").into()));
        command.args(arguments.split_whitespace());
        Self::of(command, folder, environment)
    }

    /// The same for a `command` that ends up as `markbridge`.
    pub fn of(mut command: Command, folder: &Path, environment: &[(&str, &str)]) -> Self {
        let mut child = command
            .current_dir(folder)
            .env_clear()
            .env("TMPDIR", folder)
            .envs(environment.iter().copied())
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        Self {
            output: Transcript::of(child.stdout.take().unwrap()),
            log: Transcript::of(child.stderr.take().unwrap()),
            child,
        }
    }

    pub fn id(&self) -> u32 {
        self.child.id()
    }

    /// Its standard output so far.
    pub fn output(&self) -> String {
        self.output.text.lock().clone()
    }

    /// Its standard error so far.
    pub fn log(&self) -> String {
        self.log.text.lock().clone()
    }

    /// How often it has logged `words`.
    pub fn count_in_log(&self, words: &str) -> usize {
        self.log().matches(words).count()
    }

    /// What follows `words` on the first line of the log that has them.
    pub fn find_in_log(&self, words: &str) -> Option<String> {
        let log = self.log();
        let (_, rest) = log.split_once(words)?;
        rest.lines().next().map(str::to_owned)
    }

    /// Waits until it logs `words`, and returns the rest of that line.
    pub async fn logged(&self, words: &str) -> String {
        let is_decided = async || self.log.has_ended() || self.log().contains(words);
        becomes_within(START_TIME, true, is_decided).await;
        let rest = self.find_in_log(words);
        rest.unwrap_or_else(|| panic!("it ended without logging {words:?}"))
    }

    /// How many files, sockets and ports it has open.
    pub fn descriptors(&self) -> usize {
        std::fs::read_dir(format!("/proc/{}/fd", self.child.id()))
            .unwrap()
            .count()
    }

    /// The ptys among those.
    pub fn ptys(&self) -> Vec<PathBuf> {
        let descriptors = std::fs::read_dir(format!("/proc/{}/fd", self.child.id())).unwrap();
        let targets = descriptors.filter_map(|entry| std::fs::read_link(entry.ok()?.path()).ok());
        targets.filter(|it| it.starts_with("/dev/pts")).collect()
    }

    /// The number behind `key` in its `/proc` status, such as `Threads`, or `VmRSS` in KiB.
    pub fn status(&self, key: &str) -> u64 {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.child.id())).unwrap();
        let (_, rest) = status.split_once(&format!("\n{key}:")).unwrap();
        rest.split_whitespace().next().unwrap().parse().unwrap()
    }

    /// The processor time that it has used, in hundredths of a second.
    pub fn processor_ticks(&self) -> u64 {
        let stat = std::fs::read_to_string(format!("/proc/{}/stat", self.child.id())).unwrap();
        let user_and_system = stat.split(' ').skip(13).take(2);
        user_and_system.map(|it| it.parse::<u64>().unwrap()).sum()
    }

    /// Types `line` on its standard input.
    pub fn tell(&mut self, line: &str) {
        writeln!(self.child.stdin.as_ref().unwrap(), "{line}").unwrap();
    }

    /// Waits until it ends and all its output is read. `None` if a signal ended it.
    pub async fn exit_code(&mut self) -> Option<i32> {
        eventually(async || self.log.has_ended() && self.output.has_ended()).await;
        self.child.wait().unwrap().code()
    }

    /// Sends `signal`, without waiting for its effect.
    pub fn signal(&self, signal: Signal) {
        kill_process(Pid::from_child(&self.child), signal).unwrap();
    }

    /// Sends SIGTERM, and returns the exit code.
    pub async fn terminate(&mut self) -> Option<i32> {
        self.signal(Signal::TERM);
        self.exit_code().await
    }

    /// Sends SIGKILL, and waits until it is gone.
    pub fn kill(&mut self) {
        let _already_gone = self.child.kill();
        let _ = self.child.wait();
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.kill();
        if thread::panicking() {
            eprintln!("--- markbridge's log ---\n{}", self.log());
        }
    }
}

/// The whole lines that have come out of a pipe.
struct Transcript {
    text: Arc<Mutex<String>>,
    reader: JoinHandle<()>,
}

impl Transcript {
    fn of(pipe: impl Read + Send + 'static) -> Self {
        let text = Arc::<Mutex<String>>::default();
        let shared = Arc::clone(&text);
        let reader = thread::spawn(move || {
            for line in BufReader::new(pipe).lines().map_while(Result::ok) {
                shared.lock().push_str(&(line + "\n"));
            }
        });
        Self { text, reader }
    }

    fn has_ended(&self) -> bool {
        self.reader.is_finished()
    }
}
