//! Runs a [`Simulator`] on byte streams.

use std::io;
use std::sync::Arc;
use std::time::Duration;

use jiff::civil::DateTime;
use parking_lot::Mutex;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::sync::{Notify, mpsc};
use tokio::time::{Instant, MissedTickBehavior};

use super::{Bench, Event, Simulator, SimulatorModel, SimulatorOptions, pick};
use crate::Stream;

const TICK: Duration = Duration::from_millis(100);

/// A host that has this many parts of output unread loses the next ones, as from a full buffer.
const OUTPUT_LIMIT: usize = 4096;

/// A host is not heard while it has this many parts unread. A request of six bytes can have an
/// answer of 16 KiB, so both this and the size of one read bound the memory that a host takes.
const BACKLOG_LIMIT: usize = 64;
const READ_SIZE: usize = 512;

type Output = mpsc::Sender<(Duration, Vec<u8>)>;

/// A running [`Simulator`]. Clones control the same printer.
#[derive(Clone)]
pub struct SimulatedPrinter(Arc<Mutex<Inner>>);

struct Inner {
    model: &'static SimulatorModel,
    simulator: Box<dyn Simulator>,
    started: Instant,
    local_time: fn() -> DateTime,
    silent: bool,
    hosts: Vec<Output>,
    observer: Box<dyn FnMut(Event) + Send>,
}

impl SimulatedPrinter {
    /// Starts `variant` of `model`, or its default. `observer` is told all that the printer does,
    /// before the host hears of it.
    pub fn new(
        model: &'static SimulatorModel,
        variant: Option<&str>,
        addresses: Vec<u8>,
        observer: impl FnMut(Event) + Send + 'static,
    ) -> Result<Self, String> {
        let default = model.variants.first().map_or("", |&(name, _)| name);
        let variant = pick(variant.unwrap_or(default), model.variants)?;
        Ok(Self(Arc::new(Mutex::new(Inner {
            model,
            simulator: (model.build)(&SimulatorOptions { variant, addresses }),
            started: Instant::now(),
            local_time: || jiff::ZonedDateTime::now().datetime(),
            silent: false,
            hosts: Vec::new(),
            observer: Box::new(observer),
        }))))
    }

    /// Replaces the true local time.
    pub fn set_clock(&self, local_time: fn() -> DateTime) {
        self.0.lock().local_time = local_time;
    }

    /// Lets a product pass the photocell.
    pub fn product(&self) {
        self.0
            .lock()
            .step(None, |printer, bench| printer.product(bench));
    }

    /// Raises or clears a fault, or says which faults there are.
    pub fn set_fault(&self, name: &str, active: bool) -> Result<(), String> {
        let mut inner = self.0.lock();
        let fault = pick(name, inner.model.faults)?;
        inner.step(None, |printer, bench| {
            printer.set_fault(fault, active, bench)
        });
        Ok(())
    }

    /// Makes the printer deaf and mute with its connections open, or ends that.
    pub fn set_silent(&self, silent: bool) {
        self.0.lock().silent = silent;
    }

    /// Ends every [`SimulatedPrinter::serve`].
    pub fn disconnect(&self) {
        self.0.lock().hosts.clear();
    }

    /// Switches the printer off and on. Its connections stay open, as a serial line would.
    pub fn power_cycle(&self) {
        self.0
            .lock()
            .step(None, |printer, bench| printer.power_cycle(bench));
    }

    /// Talks to one host until either end hangs up. Answers go to the host that asked, and
    /// unsolicited output goes to all.
    pub async fn serve(&self, stream: impl Stream) -> io::Result<()> {
        let (mut reader, mut writer) = tokio::io::split(stream);
        let (output, mut pending) = mpsc::channel(OUTPUT_LIMIT);
        let host = output.downgrade();
        {
            let mut inner = self.0.lock();
            inner.simulator.connected();
            inner.hosts.retain(|host| !host.is_closed());
            inner.hosts.push(output);
        }
        let has_spoken = Notify::new();
        let speak = async {
            while let Some((delay, bytes)) = pending.recv().await {
                if !delay.is_zero() {
                    tokio::time::sleep(delay).await;
                }
                writer.write_all(&bytes).await?;
                has_spoken.notify_one();
            }
            Ok(())
        };
        let listen = async {
            let mut buffer = [0; READ_SIZE];
            let mut tick = tokio::time::interval(TICK);
            tick.set_missed_tick_behavior(MissedTickBehavior::Delay);
            loop {
                let backlog = host.upgrade().map_or(0, |it| OUTPUT_LIMIT - it.capacity());
                let is_behind = backlog >= BACKLOG_LIMIT;
                let bytes = tokio::select! {
                    count = reader.read(&mut buffer), if !is_behind => &buffer[..count?],
                    () = has_spoken.notified(), if is_behind => continue,
                    _ = tick.tick() => {
                        self.0.lock().step(None, |_, _| {});
                        continue;
                    }
                };
                let Some(host) = host.upgrade().filter(|_| !bytes.is_empty()) else {
                    return Ok(());
                };
                let mut inner = self.0.lock();
                if !inner.silent {
                    inner.step(Some(&host), |printer, bench| printer.receive(bytes, bench));
                }
            }
        };
        tokio::select! {
            result = speak => result,
            result = listen => result,
        }
    }
}

impl Inner {
    /// Runs `act` at the present time, and sends its output to `asker`, or else to every host.
    fn step(&mut self, asker: Option<&Output>, act: impl FnOnce(&mut dyn Simulator, &mut Bench)) {
        let mut bench = Bench::new(self.started.elapsed(), (self.local_time)());
        self.simulator.advance(&mut bench);
        act(self.simulator.as_mut(), &mut bench);
        bench.events.into_iter().for_each(&mut self.observer);
        if self.silent {
            return;
        }
        for host in asker.map_or(self.hosts.as_slice(), std::slice::from_ref) {
            for part in &bench.output {
                let _lost = host.try_send(part.clone());
            }
        }
    }
}
