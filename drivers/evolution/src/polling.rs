//! Reads the station into its status. Commands use the same steps to read back.

use std::time::Duration;

use markbridge_core::{
    Bad, Command, CommandKind, CommandSet, Error, Field, Pace, Query, Result, State, Status, Turn,
};
use tokio::time::Instant;

use crate::condition::{self, Condition};
use crate::driver::Evolution;
use crate::frame::{byte, decimal};
use crate::lines::is_final;
use crate::options::Digits;
use crate::refusal;
use crate::reply::{self, Configuration, Control, Window};
use crate::request::{Line, Question};
use crate::vendor::table;

/// How long the last status stands while the station answers only that it is busy printing.
const BUSY_GRACE: Duration = Duration::from_secs(2);

/// One step of polling.
#[derive(Debug, Clone, Copy)]
pub enum Poll {
    Status,
    Count,
    Ink,
    Text(Line),
    Version,
    SerialNumber,
    /// The vendor tags in the answer to this question.
    Settings(Question),
}

/// The steps and their names, in the order in which they are asked.
const POLLS: &[(&str, Poll)] = &[
    ("status", Poll::Status),
    ("count", Poll::Count),
    ("ink", Poll::Ink),
    ("line 1", Poll::Text(Line::ALL[0])),
    ("line 2", Poll::Text(Line::ALL[1])),
    ("line 3", Poll::Text(Line::ALL[2])),
    ("line 4", Poll::Text(Line::ALL[3])),
    ("line 5", Poll::Text(Line::ALL[4])),
    ("version", Poll::Version),
    ("serial number", Poll::SerialNumber),
];

/// Every step and its name. Those of the settings are named after their first tag.
pub fn polls() -> impl Iterator<Item = (&'static str, Poll)> {
    let settings = table::polled().map(|it| (it.tag.name, Poll::Settings(it.question)));
    POLLS.iter().copied().chain(settings)
}

impl Poll {
    #[rustfmt::skip]
    pub fn query(self, name: &'static str) -> Query {
        use Field::{Alarms, InkLow, InkPercent, PrintEnabled, ProductCount, SerialNumber, SoftwareRevision, Text};
        match self {
            Self::Status => Query::new(name, Pace::Status, &[PrintEnabled, Alarms, Field::Job]),
            Self::Count => Query::new(name, Pace::Fast, &[ProductCount]),
            Self::Ink => Query::new(name, Pace::Slow, &[InkPercent, InkLow]),
            Self::Text(line) => Query::new(name, Pace::Slow, &[Text(line.number.into())]),
            Self::Version => Query::new(name, Pace::Once, &[SoftwareRevision]),
            Self::SerialNumber => Query::new(name, Pace::Once, &[SerialNumber]),
            Self::Settings(question) => {
                let fills = table::answered_by(question).map(|it| Field::Vendor(it.tag.name));
                Query::new(name, Pace::Rare, &fills.collect::<Vec<_>>())
            }
        }
    }
}

impl Evolution {
    pub(crate) async fn poll(&mut self, poll: Poll, turn: &mut Turn<'_>) -> Result<()> {
        let dialogue = &mut self.dialogue;
        match poll {
            Poll::Status => {
                // A station's one message has neither number nor name.
                turn.status.set_job(Ok(None), Err(Bad::Unavailable));
                match self.read_status(turn).await {
                    Err(error) if refusal::found_busy(&error) => {
                        self.show_busy(&error, turn.status)
                    }
                    result => result.map(drop)?,
                }
            }
            Poll::Settings(question) => drop(self.read_settings(question, turn).await?),
            Poll::Count => drop(self.read_count(turn).await?),
            Poll::Ink => self.read_ink(turn).await?,
            Poll::Text(line) => drop(self.read_line(line, turn).await?),
            Poll::Version => {
                let version = dialogue.ask(turn.wire, Question::Version, reply::version);
                turn.status.software_revision = Ok(version.await?);
            }
            Poll::SerialNumber => {
                let number = dialogue.ask(turn.wire, Question::SerialNumber, reply::label);
                turn.status.serial_number = Ok(number.await?);
            }
        }
        Ok(())
    }

    /// The faults are spread over three registers, and `Ready` needs them all.
    pub(crate) async fn read_status(&mut self, turn: &mut Turn<'_>) -> Result<Condition> {
        let control = self.read_control(turn).await?;
        let configuration = self.read_configuration(turn).await?;
        let dialogue = &mut self.dialogue;
        let is_ink_empty = dialogue.ask(turn.wire, Question::Flags, reply::is_ink_empty);
        let condition = Condition {
            control,
            configuration,
            is_ink_empty: is_ink_empty.await?,
            errors: dialogue.ask(turn.wire, Question::Errors, byte).await?,
        };
        self.condition = Some((condition, Instant::now()));
        turn.status.state = condition.state();
        self.show_alarms(condition, turn.status);
        Ok(condition)
    }

    pub(crate) async fn read_control(&mut self, turn: &mut Turn<'_>) -> Result<Control> {
        let flags = self.dialogue.ask(turn.wire, Question::Control, byte);
        let control = Control(flags.await?);
        turn.status.print_enabled = Ok(control.is_enabled());
        // At once, as the rest of the status may go unanswered.
        if !control.is_enabled() && turn.status.state == State::Ready {
            turn.status.state = State::Idle;
        }
        Ok(control)
    }

    /// A busy station is online, and not faulty for being busy.
    fn show_busy(&self, error: &Error, status: &mut Status) {
        let code = refusal::code(error);
        let has_keyboard = code == Some(refusal::KEYBOARD_IN_USE);
        let is_fresh = |(_, read): (_, Instant)| read.elapsed() < BUSY_GRACE;
        if !has_keyboard && self.condition.is_some_and(is_fresh) {
            return;
        }
        let is_printing = code == Some(refusal::PRINTING);
        status.state = match status.state {
            State::Fault => State::Fault,
            // A print on demand, with printing disabled, makes it busy too.
            State::Ready | State::Offline if is_printing && status.print_enabled != Ok(false) => {
                State::Ready
            }
            _ => State::Idle,
        };
        status.print_enabled = Err(Bad::Unavailable);
        status.alarms = match has_keyboard {
            true => {
                let last = self
                    .condition
                    .map(|(last, _)| last.alarms(self.is_ink_low(status)));
                let notice = [condition::keyboard_notice()];
                Ok(last.into_iter().flatten().chain(notice).collect())
            }
            false => Err(Bad::Unavailable),
        };
    }

    fn show_alarms(&self, condition: Condition, status: &mut Status) {
        let is_low = self.is_ink_low(status);
        status.alarms = Ok(condition.alarms(is_low));
        status.ink_low = match condition.is_ink_empty {
            true => Ok(true),
            false => status.ink_percent.map(|_| is_low),
        };
    }

    fn is_ink_low(&self, status: &Status) -> bool {
        let low = self.options.ink_low_percent;
        status.ink_percent.is_ok_and(|percent| percent <= low)
    }

    async fn read_ink(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        let digits = self.options.ink_digits;
        let percent = self.dialogue.ask(turn.wire, Question::Ink, |values| {
            let percent = match digits {
                Digits::Hex => byte(values)?,
                Digits::Decimal => decimal(values)?.try_into().ok()?,
            };
            (values.len() == 2 && percent <= 100).then_some(percent)
        });
        turn.status.ink_percent = Ok(percent.await?);
        turn.status.ink_low = Ok(self.is_ink_low(turn.status));
        // The alarms are renewed only while they rest on a status that was read in full.
        if let (Some((condition, _)), Ok(_)) = (self.condition, turn.status.print_enabled) {
            self.show_alarms(condition, turn.status);
        }
        Ok(())
    }

    async fn read_configuration(&mut self, turn: &mut Turn<'_>) -> Result<Configuration> {
        let bits = self.dialogue.ask(turn.wire, Question::Configuration, byte);
        let configuration = Configuration(bits.await?);
        self.configuration = Some(configuration);
        turn.status.model = Ok(configuration.model().into());
        if !configuration.has_counter() {
            turn.status.unsupported.insert(CommandKind::ResetCounter);
        }
        Ok(configuration)
    }

    pub(crate) async fn known_configuration(
        &mut self,
        turn: &mut Turn<'_>,
    ) -> Result<Configuration> {
        match self.configuration {
            Some(configuration) => Ok(configuration),
            None => self.read_configuration(turn).await,
        }
    }

    pub(crate) async fn read_count(&mut self, turn: &mut Turn<'_>) -> Result<(Window, u64)> {
        let counter = match self.known_configuration(turn).await?.has_counter() {
            true => {
                self.ask_optional(turn, Question::Counter, reply::counter)
                    .await?
            }
            false => None,
        };
        let Some((window, count)) = counter else {
            turn.status.unsupported.insert(CommandKind::ResetCounter);
            return Err(Command::ResetCounter.lacking());
        };
        let reset = CommandSet::of(&[CommandKind::ResetCounter]);
        turn.status.unsupported = turn.status.unsupported.without(reset);
        turn.status.product_count = Ok(count);
        Ok((window, count))
    }

    /// Returns `None` if the station lacks `question`, which is then not sent again.
    pub(crate) async fn ask_unless_lacking<T>(
        &mut self,
        turn: &mut Turn<'_>,
        question: Question,
        parse: impl FnOnce(&[u8]) -> Option<T>,
    ) -> Result<Option<T>> {
        if self.lacking.contains(&question) {
            return Ok(None);
        }
        let may_be_unfit = matches!(question, Question::Objects(line) if !line.has_objects());
        let answer = match self.ask_optional(turn, question, parse).await {
            Err(error) if may_be_unfit && is_final(&error) => None,
            answer => answer?,
        };
        self.lacking.extend(answer.is_none().then_some(question));
        Ok(answer)
    }

    /// Returns `None` if the station does not know `question`.
    pub(crate) async fn ask_optional<T>(
        &mut self,
        turn: &mut Turn<'_>,
        question: Question,
        parse: impl FnOnce(&[u8]) -> Option<T>,
    ) -> Result<Option<T>> {
        match self.dialogue.ask(turn.wire, question, parse).await {
            Err(error) if refusal::code(&error) == Some(refusal::UNKNOWN_COMMAND) => Ok(None),
            result => result.map(Some),
        }
    }
}
