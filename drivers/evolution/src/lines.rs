//! Reads and replaces message lines.
//!
//! A line's objects say which of its characters print, and which stand for a date, a counter or a
//! barcode. They outlast the text, so new text needs new objects.

use markbridge_core::read_back::not_verified;
use markbridge_core::{Bad, Error, Field, Result, Turn};

use crate::commands::Effect;
use crate::driver::Evolution;
use crate::reply::{self, Configuration, Object};
use crate::request::{Line, Order, Question};
use crate::{glyphs, refusal};

impl Evolution {
    /// The bytes for `text` in `line`, as far as the station's limits are known yet.
    pub(crate) fn glyphs_for(&self, line: Line, text: &str) -> Result<Vec<u8>> {
        match self.configuration {
            Some(known) if !known.may_have(line) => Err(no_such(line)),
            Some(known) => glyphs::encode(text, known.line_length()),
            None => glyphs::encode(text, Configuration::LONGEST_LINE),
        }
    }

    pub(crate) async fn read_line(&mut self, line: Line, turn: &mut Turn<'_>) -> Result<Vec<u8>> {
        if !self.known_configuration(turn).await?.may_have(line) {
            return Err(no_such(line));
        }
        let bytes = self.ask_optional(turn, Question::Text(line), reply::text);
        let bytes = bytes.await?.ok_or_else(|| no_such(line))?;
        let text = glyphs::decode(&bytes).ok_or(Bad::Unavailable);
        turn.status.set_text(line.number.into(), text);
        Ok(bytes)
    }

    pub(crate) async fn read_objects(
        &mut self,
        line: Line,
        turn: &mut Turn<'_>,
    ) -> Result<Vec<Object>> {
        let parse = |values: &[u8]| reply::objects(values, line);
        self.dialogue
            .ask(turn.wire, Question::Objects(line), parse)
            .await
    }

    pub(crate) async fn write_objects(
        &mut self,
        line: Line,
        objects: &[Object],
        turn: &mut Turn<'_>,
    ) -> Result<()> {
        let order = Order::objects(line, objects);
        self.apply(&order, Effect::Objects(line, objects), turn)
            .await
    }

    pub(crate) async fn set_text(
        &mut self,
        line: Line,
        text: &str,
        turn: &mut Turn<'_>,
    ) -> Result<()> {
        self.known_configuration(turn).await?;
        let bytes = self.glyphs_for(line, text)?;
        let is_new = self.read_line(line, turn).await? != bytes;
        let old = match self.read_objects(line, turn).await {
            Err(error) if !line.has_objects() && is_final(&error) => None,
            result => Some(result?),
        };
        if is_new {
            self.require_room(line, turn).await?;
        }
        let replaced = match old {
            Some(old) => self.make_plain(line, &bytes, old, turn).await?,
            None => None,
        };
        // The same text again would only use up the one download that a line takes between prints.
        if !is_new {
            return Ok(());
        }
        let order = Order::text(line, &bytes);
        let result = self.apply(&order, Effect::Text(line, &bytes), turn).await;
        if let (Err(refused @ Error::Refused { .. }), Some(old)) = (&result, replaced) {
            // Otherwise the old text would print through the new objects.
            let restored = self.write_objects(line, &old, turn).await;
            if restored.is_err() {
                turn.status
                    .mark_bad(Field::Text(line.number.into()), Bad::Waiting);
                return Err(not_verified(format!(
                    "line {} has new objects and its old text: {refused}",
                    line.number
                )));
            }
        }
        result
    }

    /// Finds out before the objects are touched whether the text would get NAK 6.
    pub(crate) async fn require_room(&mut self, line: Line, turn: &mut Turn<'_>) -> Result<()> {
        let parse = |values: &[u8]| reply::is_buffer_full(values, line);
        match self.dialogue.ask(turn.wire, Question::Head, parse).await? {
            true => Err(refusal::error(refusal::BUFFER_FULL)),
            false => Ok(()),
        }
    }

    /// Makes `line` print just `bytes`, in its font. Returns its `old` objects if it replaced them.
    async fn make_plain(
        &mut self,
        line: Line,
        bytes: &[u8],
        old: Vec<Object>,
        turn: &mut Turn<'_>,
    ) -> Result<Option<Vec<Object>>> {
        let font = match old.first() {
            Some(object) => object.font,
            None if bytes.is_empty() => return Ok(None),
            None => self.font_for_new(line, turn).await?,
        };
        // A blank line keeps an empty object, and with it its font. No line exceeds 96 characters.
        let plain = [Object::plain(bytes.len() as u8, font)];
        if print_alike(&old, &plain) {
            return Ok(None);
        }
        self.write_objects(line, &plain, turn).await?;
        Ok(Some(old))
    }

    /// A line without objects takes the font of line 1, or else font 0, which every model has.
    async fn font_for_new(&mut self, line: Line, turn: &mut Turn<'_>) -> Result<u8> {
        let first = Line::ALL[0];
        if line == first {
            return Ok(0);
        }
        let objects = self.read_objects(first, turn).await?;
        Ok(objects.first().map_or(0, |object| object.font))
    }
}

pub fn print_alike(some: &[Object], others: &[Object]) -> bool {
    some.len() == others.len() && some.iter().zip(others).all(|(a, b)| a.prints_like(b))
}

/// Whether `error` is a refusal that asking later would not change.
pub fn is_final(error: &Error) -> bool {
    refusal::code(error).is_some_and(|code| !refusal::is_busy(code))
}

fn no_such(line: Line) -> Error {
    Error::Unsupported(format!("this printer has no line {}", line.number))
}
