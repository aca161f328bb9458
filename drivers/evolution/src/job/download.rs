//! Compares a station with a job, and sends what differs.
//!
//! A line takes one text between two prints, and a message takes several downloads. So all that
//! can be known is checked first, and printing is off while the message is part old and part new.

use markbridge_core::job::{Holding, Job};
use markbridge_core::read_back::not_verified;
use markbridge_core::{Bad, Error, Result, Turn, Value};

use super::compile::compile;
use super::message::{Layout, Message};
use crate::commands::Effect;
use crate::driver::Evolution;
use crate::lines::print_alike;
use crate::request::{Line, Order, Question};
use crate::vendor::table::{BARCODE_TYPE, Setting};
use crate::{refusal, reply};

/// The key in the printer's memory that is true from the first of several downloads to the last.
const MIXED: &str = "evolution.mixed";

/// One download.
#[derive(Clone, Copy)]
enum Step<'a> {
    Text(Line, &'a Layout),
    Objects(Line, &'a Layout),
    Setting(&'static Setting, &'a Value),
    StartSequence(u32),
}

impl Evolution {
    pub(crate) async fn inspect(
        &mut self,
        job: &Job,
        fields: &[String],
        turn: &mut Turn<'_>,
    ) -> Result<Holding> {
        let model = self.known_configuration(turn).await?;
        let compared = async {
            let message = compile(job, fields, Some(model))?;
            self.barcode_type(&message, turn).await?;
            Ok(self.steps(&message, turn).await?.is_empty())
        };
        match compared.await {
            Ok(true) => {
                // Such as after a power cut, which brings the stored message back.
                note_mixed(false, turn).await?;
                Ok(Holding::JobAndText)
            }
            Ok(false) | Err(Error::Invalid(_)) => Ok(Holding::Differs),
            Err(error) => Err(error),
        }
    }

    pub(crate) async fn load(
        &mut self,
        job: &Job,
        fields: &[String],
        turn: &mut Turn<'_>,
    ) -> Result<()> {
        let message = compile(job, fields, Some(self.known_configuration(turn).await?))?;
        self.check_station(&message, turn).await?;
        let mut steps = self.steps(&message, turn).await?;
        if let Some(part) = message.counter
            && self.is_sequence_new(part, job.counter_start, turn).await?
        {
            steps.push(Step::StartSequence(job.counter_start));
        }
        for step in &steps {
            if let &Step::Text(line, _) = step {
                self.require_room(line, turn).await.map_err(with_advice)?;
            }
        }
        let pauses = steps.len() > 1 && self.read_control(turn).await?.is_enabled();
        if pauses {
            self.switch_printing(false, turn).await?;
        }
        let was_mixed = is_mixed(turn)?;
        note_mixed(was_mixed || steps.len() > 1, turn).await?;
        for (index, &step) in steps.iter().enumerate() {
            match self.take(step, turn).await {
                Ok(()) => {}
                // Nothing has changed, so the old message may go on.
                Err(error @ Error::Refused { .. }) if index == 0 && !was_mixed => {
                    self.finish(pauses, turn).await?;
                    return Err(with_advice(error));
                }
                Err(error @ Error::Refused { .. }) => {
                    return Err(Error::NotVerified(format!(
                        "the message is part old and part new, and printing is disabled: {error}"
                    )));
                }
                Err(error) => return Err(error),
            }
        }
        // Otherwise a power cut would bring back the old lot number.
        let stored = self.dialogue.order(turn.wire, &Order::store()).await;
        stored.map_err(|error| match error.is_unanswered() {
            true => error,
            false => not_verified(format!("it did not store the message: {error}")),
        })?;
        self.dialogue.confirm(turn.wire).await?;
        turn.status.set_job(Ok(None), Err(Bad::Unavailable));
        self.finish(pauses, turn).await
    }

    async fn finish(&mut self, resumes: bool, turn: &mut Turn<'_>) -> Result<()> {
        note_mixed(false, turn).await?;
        match resumes {
            true => self.switch_printing(true, turn).await,
            false => Ok(()),
        }
    }

    /// Refuses to print a message whose download broke off.
    pub(crate) fn require_whole_message(turn: &Turn<'_>) -> Result<()> {
        let why = "a download broke off, so its message may be part old and part new; select a job";
        match is_mixed(turn)? {
            true => Err(Error::refused(0, why)),
            false => Ok(()),
        }
    }

    /// Without jobs, whoever sets a line's text takes over the message.
    pub(crate) async fn accept_message(turn: &mut Turn<'_>) -> Result<()> {
        note_mixed(false, turn).await
    }

    async fn take(&mut self, step: Step<'_>, turn: &mut Turn<'_>) -> Result<()> {
        match step {
            Step::Text(line, layout) => {
                let order = Order::text(line, &layout.text);
                self.apply(&order, Effect::Layout(line, layout), turn).await
            }
            Step::Objects(line, layout) => self.write_objects(line, &layout.objects, turn).await,
            Step::Setting(setting, value) => self.write_setting(setting, value, turn).await,
            Step::StartSequence(start) => self.start_sequence(start, turn).await,
        }
    }

    /// The downloads that would make the station hold `message`.
    async fn steps<'a>(
        &mut self,
        message: &'a Message<'_>,
        turn: &mut Turn<'_>,
    ) -> Result<Vec<Step<'a>>> {
        let (mut steps, mut texts) = (Vec::new(), Vec::new());
        let model = self.known_configuration(turn).await?;
        let lines = Line::ALL.into_iter().zip(&message.lines);
        for (line, layout) in lines.filter(|&(line, _)| model.may_have(line)) {
            let text = self
                .ask_unless_lacking(turn, Question::Text(line), reply::text)
                .await?;
            if text.is_none() && layout.text.is_empty() {
                continue;
            }
            let parse = |values: &[u8]| reply::objects(values, line);
            let objects = self
                .ask_unless_lacking(turn, Question::Objects(line), parse)
                .await?;
            if objects.is_some_and(|objects| !print_alike(&objects, &layout.objects)) {
                steps.push(Step::Objects(line, layout));
            }
            if !text.is_some_and(|text| layout.has_text(&text)) {
                texts.push(Step::Text(line, layout));
            }
        }
        // A message takes one sequence number, so the line that loses it goes first.
        steps.sort_by_key(|step| matches!(step, Step::Objects(_, layout) if layout.has_counter()));
        // Only a refusal tells that a later line is full, so those go before anything else.
        let is_early = |step: &Step<'_>| matches!(step, Step::Text(line, _) if line.has_objects());
        let (early, late): (Vec<_>, Vec<_>) = texts.into_iter().partition(is_early);
        let mut steps = [late, steps, early].concat();

        let mut asked = Vec::new();
        for (setting, value, part) in &message.settings {
            if !asked.contains(&setting.question) {
                asked.push(setting.question);
                match self.read_settings(setting.question, turn).await {
                    Ok(_) | Err(Error::Unsupported(_)) => {}
                    Err(error) => return Err(error),
                }
            }
            match (turn.status.vendor(setting.tag.name), part) {
                (Ok(held), _) if held != *value => steps.push(Step::Setting(setting, value)),
                (Err(_), Some(part)) => return Err(part.refuse("this station has no expiry dates")),
                _ => {}
            }
        }
        Ok(steps)
    }

    /// The station's barcode type, if the message has barcodes. Only its keyboard can change that.
    async fn barcode_type(
        &mut self,
        message: &Message<'_>,
        turn: &mut Turn<'_>,
    ) -> Result<Option<u8>> {
        let Some(barcode) = message.barcodes.first() else {
            return Ok(None);
        };
        let values = self.read_settings(BARCODE_TYPE.question, turn).await?;
        let held = BARCODE_TYPE
            .form
            .read(&values)
            .and_then(|it| u8::try_from(it).ok());
        let wanted = barcode.types[0];
        let why =
            format!("set the station to barcode type {wanted} on its keyboard, as no host can");
        let fitting = held.filter(|held| barcode.types.contains(held));
        fitting.map(Some).ok_or_else(|| barcode.part.refuse(why))
    }

    /// Refuses what the station would print wrongly, and no download can put right.
    async fn check_station(&mut self, message: &Message<'_>, turn: &mut Turn<'_>) -> Result<()> {
        if let Some(kind) = self.barcode_type(message, turn).await? {
            for barcode in &message.barcodes {
                if !self.verify_barcode(kind, &barcode.data, turn).await? {
                    return Err(barcode.part.refuse("the station cannot encode its data"));
                }
            }
        }
        if let Some(part) = message.weekday {
            let is_right = self
                .dialogue
                .ask(turn.wire, Question::Clock, reply::is_monday_first);
            if !is_right.await? {
                return Err(
                    part.refuse("Monday is not day 1 on the station's clock: run SyncClock")
                );
            }
        }
        Ok(())
    }
}

fn is_mixed(turn: &Turn<'_>) -> Result<bool> {
    Ok(turn.memory.load(MIXED)?.unwrap_or(false))
}

async fn note_mixed(mixed: bool, turn: &mut Turn<'_>) -> Result<()> {
    match is_mixed(turn)? == mixed {
        true => Ok(()),
        false => turn.memory.store(MIXED, &mixed).await,
    }
}

fn with_advice(error: Error) -> Error {
    if refusal::code(&error) != Some(refusal::BUFFER_FULL) {
        return error;
    }
    let meaning = refusal::meaning(refusal::BUFFER_FULL);
    let advice =
        "the message is unchanged. Print once, and give job and text together with Changeover";
    Error::refused(
        refusal::BUFFER_FULL.into(),
        format!("{meaning}, so {advice}"),
    )
}
