//! Starts the printers and their links, and brings them in line with a new configuration.

use std::sync::Arc;
use std::time::Duration;

use markbridge_core::{CommandKind, Memory};
use tokio::time::sleep;

use super::beat::Beat;
use super::dock::{Dock, Order};
use super::link::Link;
use super::{FIRST_RETRY, Printer};
use crate::config::{ConfiguredPrinter, Difference, LinkAddress};
use crate::gateway::Tasks;
use crate::journal::Recorder;
use crate::queue::Journal;
use crate::store::StateDir;

/// The running printers and links.
pub struct Fleet {
    members: Vec<Member>,
    lines: Vec<Line>,
    beat: Beat,
    state_dir: Arc<StateDir>,
    recorder: Recorder,
    tasks: Tasks,
}

struct Member {
    printer: Arc<Printer>,
    queue: Option<Journal>,
    dock: Dock,
    intake: Tasks,
}

/// A running link.
struct Line {
    address: LinkAddress,
    dock: Dock,
    task: Tasks,
}

/// A printer of a new configuration, with its stored state open.
pub struct Candidate {
    /// Its settings and driver.
    pub printer: ConfiguredPrinter,
    /// What is kept for it. A running printer of its name has the same, so a file has one writer.
    pub memory: Arc<dyn Memory>,
    queue: Option<Journal>,
}

impl Fleet {
    /// A fleet without printers.
    pub fn new(state_dir: Arc<StateDir>, recorder: Recorder, tasks: Tasks) -> Self {
        Self {
            members: Vec::new(),
            lines: Vec::new(),
            beat: Beat::starting_now(),
            state_dir,
            recorder,
            tasks,
        }
    }

    /// Opens what is stored for `printer`, and disturbs nothing that runs.
    pub async fn prepare(&self, printer: ConfiguredPrinter) -> anyhow::Result<Candidate> {
        let (name, state_dir) = (printer.config.name.clone(), Arc::clone(&self.state_dir));
        let running = self.members.iter().find(|it| it.printer.is_called(&name));
        let memory = running.map(|it| Arc::clone(&it.printer.memory));
        let queue = running.and_then(|it| it.queue.clone());
        let commands = printer.config.capabilities.commands;
        let open = move || {
            let memory = match memory {
                Some(memory) => memory,
                None => Arc::new(state_dir.memory(&name)?),
            };
            let queue = match queue {
                None if commands.contains(CommandKind::QueueRecord) => {
                    Some(Journal::open(state_dir.printer_file(&name, "queue"))?)
                }
                queue => queue,
            };
            anyhow::Ok((memory, queue))
        };
        let (memory, queue) = tokio::task::spawn_blocking(open).await??;
        Ok(Candidate {
            printer,
            memory,
            queue,
        })
    }

    /// Runs just these `candidates` from now on, and returns them in the order given.
    pub async fn apply(&mut self, candidates: Vec<Candidate>) -> Vec<Arc<Printer>> {
        let stays = |member: &Member| {
            let differences = candidates
                .iter()
                .map(|it| member.printer.config.difference(&it.printer.config));
            differences.into_iter().any(|it| it != Difference::Dialogue)
        };
        let (mut staying, leaving): (Vec<_>, Vec<_>) = self.members.drain(..).partition(stays);
        let pause = self.release(&leaving, &staying).await;

        let (mut links, mut orders) = (Vec::new(), Vec::new());
        for candidate in candidates {
            let config = &candidate.printer.config;
            let is_it = |member: &Member| member.printer.is_called(&config.name);
            let member = if let Some(index) = staying.iter().position(is_it) {
                let mut member = staying.swap_remove(index);
                if member.printer.config.difference(config) == Difference::Surface {
                    member.printer = Arc::new(member.printer.revised(candidate.printer.config));
                    let revised = Order::Revise(Arc::clone(&member.printer));
                    orders.push(member.dock.order(revised));
                }
                member
            } else {
                let before = leaving.iter().find(|it| is_it(it));
                self.launch(candidate, before.map(|it| &*it.printer), &mut links)
            };
            self.members.push(member);
        }
        for (link, task) in links {
            task.spawn(async move {
                sleep(pause).await;
                link.run().await;
            });
        }
        for order in orders {
            order.await;
        }
        let printers = self.members.iter().map(|it| Arc::clone(&it.printer));
        printers.collect()
    }

    /// Takes `leaving` off their links, and closes the links that none of `staying` is on. Returns
    /// how long new links have to wait, as one of them may lead to the same printer.
    async fn release(&mut self, leaving: &[Member], staying: &[Member]) -> Duration {
        let release = |it: &Member| it.dock.order(Order::Release(Arc::clone(&it.printer)));
        let orders: Vec<_> = leaving.iter().map(release).collect();
        for (order, member) in orders.into_iter().zip(leaving) {
            order.await;
            member.intake.finish().await;
        }
        let is_idle = |line: &mut Line| {
            let mut addresses = staying.iter().map(|it| &it.printer.config.link);
            !addresses.any(|address| *address == line.address)
        };
        let idle: Vec<_> = self.lines.extract_if(.., is_idle).collect();
        for line in &idle {
            line.task.finish().await;
        }
        FIRST_RETRY * u32::from(!idle.is_empty())
    }

    /// Puts `candidate` on its link. A link that does not run yet is left in `links`.
    fn launch(
        &mut self,
        candidate: Candidate,
        before: Option<&Printer>,
        links: &mut Vec<(Link<LinkAddress>, Tasks)>,
    ) -> Member {
        let address = &candidate.printer.config.link;
        let dock = match self.lines.iter().find(|it| it.address == *address) {
            Some(line) => line.dock.clone(),
            None => {
                let (address, task) = (address.clone(), self.tasks.part());
                let link = Link::new(address.clone(), self.beat, task.clone());
                let dock = link.dock();
                links.push((link, task.clone()));
                let line = Line {
                    address,
                    dock,
                    task,
                };
                self.lines.push_mut(line).dock.clone()
            }
        };
        let (queue, intake) = (candidate.queue, self.tasks.part());
        let (stored, recorder) = ((candidate.memory, queue.clone()), self.recorder.clone());
        let station = dock.station(candidate.printer, stored, recorder, &intake);
        let printer = Arc::clone(&station.printer);
        if let Some(before) = before.map(Printer::snapshot) {
            printer.publish(|snapshot| {
                snapshot.last_command = Arc::clone(&before.last_command);
                snapshot.last_failure = before.last_failure.clone();
            });
        }
        drop(dock.order(Order::Admit(Box::new(station))));
        Member {
            printer,
            queue,
            dock,
            intake,
        }
    }
}
