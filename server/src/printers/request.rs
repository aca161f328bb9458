//! A command on its way from a face to a link, and the face's claim on its outcome.

use std::fmt;
use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll};

use markbridge_core::tag::Role;
use markbridge_core::{Command, Outcome, ResultCode};
use tokio::sync::{OwnedSemaphorePermit, mpsc, oneshot};
use tokio_util::task::task_tracker::TaskTrackerToken;

use super::{LEAVING, Printer};
use crate::journal::Ending;

/// Who gave a command.
#[derive(Debug, Clone)]
pub struct Origin {
    /// The face through which it came, such as `Modbus`.
    pub face: &'static str,
    /// The client's address or user name.
    pub client: String,
    /// What that client may do.
    pub role: Role,
}

impl Origin {
    /// Whoever gave a command that a restart of the gateway interrupted.
    pub fn last_run() -> Self {
        Self {
            face: "unknown",
            client: "of the last run".into(),
            role: Role::Write,
        }
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} client {}", self.face, self.client)
    }
}

/// The outcome of a submitted command, to await. Dropping it cancels the command, unless that
/// has begun.
#[must_use = "dropping a ticket cancels its command"]
pub struct Ticket(oneshot::Receiver<Outcome>);

impl Future for Ticket {
    type Output = Outcome;

    fn poll(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Outcome> {
        Pin::new(&mut self.0).poll(cx).map(|outcome| {
            let message = "the printer's task ended during the command; check the printer";
            outcome.unwrap_or_else(|_| Outcome::new(ResultCode::OutcomeUnknown, message))
        })
    }
}

/// A command that waits for its link.
pub(super) struct Request {
    pub printer: Arc<Printer>,
    pub command: Command,
    /// Its place in the printer's queue.
    pub place: Option<OwnedSemaphorePermit>,
    /// Holds back the records that were given after it, until it has ended.
    pub barrier: Option<TaskTrackerToken>,
    origin: Origin,
    reply: oneshot::Sender<Outcome>,
}

impl Request {
    pub fn new(printer: Arc<Printer>, command: Command, origin: Origin) -> (Self, Ticket) {
        let (reply, outcome) = oneshot::channel();
        let request = Self {
            printer,
            command,
            place: None,
            barrier: None,
            origin,
            reply,
        };
        (request, Ticket(outcome))
    }

    /// Ends it here if the face no longer wants it.
    pub fn unless_cancelled(self) -> Option<Self> {
        if !self.reply.is_closed() {
            return Some(self);
        }
        self.printer
            .record(Some(&self.command), &self.origin, Ending::Cancelled);
        None
    }

    /// Hands it to the next task on its way, unless it needs a printer that is offline.
    pub fn pass_to(self, next: &mpsc::UnboundedSender<Self>) {
        let needs_printer = !matches!(self.command, Command::QueueRecords(_));
        if needs_printer && !self.printer.snapshot().is_online() {
            self.refuse_offline("the printer is offline");
        } else if let Err(unsent) = next.send(self) {
            unsent.0.refuse_offline(LEAVING);
        }
    }

    /// Shows `outcome` in the tags, and only then tells the face.
    pub fn finish(self, outcome: Outcome) {
        drop(self.place);
        self.printer
            .conclude(Some(&self.command), &self.origin, &outcome);
        let _nobody_waits = self.reply.send(outcome);
    }

    /// Ends it as not sent, because of `why`.
    pub fn refuse_offline(self, why: &str) {
        self.finish(Outcome::new(
            ResultCode::Offline,
            format!("not sent: {why}"),
        ));
    }
}
