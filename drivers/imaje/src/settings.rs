//! The printer's settings that are tags.

use markbridge_core::DataType::{Boolean, Int32};
use markbridge_core::read_back::not_verified;
use markbridge_core::tag::{Role, Tag, Unit};
use markbridge_core::{Error, Result, Turn, Value};

use crate::autodating::{FIRST_WEEKDAY, NO_LEADING_ZERO};
use crate::driver::Imaje;
use crate::polling::Poll;
use crate::request::{Order, Question};
use crate::vendor::{number, record};

/// How a setting is sent.
#[derive(Debug, Clone, Copy)]
enum Coding {
    /// 00h or FFh.
    Switch,
    Byte,
    /// A sign, hours and minutes.
    Minutes,
}

/// A tag, the question that reads it, and where it lies in the answer.
pub struct Setting {
    pub tag: Tag,
    pub question: Question,
    offset: usize,
    coding: Coding,
}

const fn setting(question: Question, offset: usize, coding: Coding, tag: Tag) -> Setting {
    Setting {
        tag,
        question,
        offset,
        coding,
    }
}

#[rustfmt::skip]
pub const SETTINGS: &[Setting] = {
    use Coding::{Byte, Minutes, Switch};
    use Question::{AdvancedSettings, DateParameters, Table};
    &[
        setting(AdvancedSettings, 0, Switch, Tag::vendor("UseDefaultPrintSettings", Boolean, "A job without print settings gets the defaults, not those of the job before.").writable(Role::Write).register(468)),
        setting(Table(FIRST_WEEKDAY), 1, Byte, Tag::vendor("FirstWeekday", Int32, "The first day of the week, in the printer's own numbering.").range(0, 6).writable(Role::Write).register(470)),
        setting(Table(NO_LEADING_ZERO), 1, Switch, Tag::vendor("SuppressLeadingZero", Boolean, "Days and months print without a leading zero, in every job.").writable(Role::Write).register(472)),
        setting(DateParameters, 16, Byte, number("MonthLanguage1", 474, "The first language of month names. 1 is English.")),
        setting(DateParameters, 139, Byte, number("MonthLanguage2", 476, "The second language of month names.")),
        setting(DateParameters, 140, Minutes, number("PostdateChangeShift", 478, "How far from midnight the postdates change.").unit(Unit::MINUTE)),
        setting(DateParameters, 143, Minutes, number("DateChangeShift", 480, "How far from midnight the date changes.").unit(Unit::MINUTE)),
    ]
};

/// The settings that `question` reads.
pub fn read_by(question: Question) -> impl Iterator<Item = &'static Setting> {
    SETTINGS.iter().filter(move |it| it.question == question)
}

impl Setting {
    fn read(&self, data: &[u8]) -> Option<Value> {
        if matches!(self.question, Question::Table(code) if data.first() != Some(&code)) {
            return None;
        }
        Some(match (self.coding, data.get(self.offset..)?) {
            (Coding::Switch, &[byte @ (0x00 | 0xFF), ..]) => (byte != 0).into(),
            (Coding::Byte, &[byte, ..]) => byte.into(),
            (Coding::Minutes, &[sign, hours, minutes, ..]) => {
                let minutes = i32::from(hours) * 60 + i32::from(minutes);
                Value::Int32(if sign == b'-' { -minutes } else { minutes })
            }
            _ => return None,
        })
    }
}

impl Imaje {
    pub(crate) async fn read_settings(
        &mut self,
        question: Question,
        turn: &mut Turn<'_>,
    ) -> Result<()> {
        // A request that the printer does not know raises a fault, so it is not asked again.
        if self.lacking.contains(&question) {
            return Err(Error::Unsupported(
                "this printer refuses to tell that setting".into(),
            ));
        }
        let answer = self.dialogue.ask::<Vec<u8>>(turn.wire, question).await;
        if matches!(answer, Err(Error::Refused { .. })) {
            self.lacking.push(question);
        }
        let data = answer?;
        read_by(question).for_each(|it| record(turn.status, it.tag, it.read(&data)));
        Ok(())
    }

    pub(crate) async fn write_setting(
        &mut self,
        name: &str,
        value: &Value,
        turn: &mut Turn<'_>,
    ) -> Result<()> {
        let setting = SETTINGS.iter().find(|it| it.tag.name == name);
        let setting =
            setting.ok_or_else(|| Error::Unsupported(format!("there is no setting {name}")))?;
        let byte = match setting.coding {
            Coding::Switch => u8::from(value.boolean()?) * 0xFF,
            _ => value.integer()?,
        };
        let order = match setting.question {
            Question::Table(code) => Order::write_table(code, &[byte]),
            _ => Order::set_advanced_settings(byte),
        };
        self.lacking.retain(|&it| it != setting.question);
        self.dialogue.order(turn.wire, &order).await?;
        let poll = Poll::Settings(setting.question);
        match self
            .read_back(poll, turn, |_, status| {
                status.vendor(name).as_ref() == Ok(value)
            })
            .await?
        {
            true => Ok(()),
            false => Err(not_verified(format!("{name} is not {value}"))),
        }
    }
}
