//! Turns a template into the text, objects and settings of a station's message.

use markbridge_core::job::{ClockPart, Job, Part, PartKind, Symbology, Template};
use markbridge_core::{Error, Result, Value};

use super::message::{BARCODE, Barcode, IN_BARCODE, Layout, Message, SEQUENCE, is_fixed};
use crate::glyphs;
use crate::reply::{Configuration, Object};
use crate::request::Line;
use crate::vendor::table::{self, Setting};

const MOST_LINES: usize = 4;
const MOST_EXPIRY_DAYS: u16 = 999;

/// The font for a message of 1 to 4 lines. On an EV SC, the first two are S7 and S5.
const FONTS: [u8; MOST_LINES] = [1, 0, 2, 3];

/// A part's width, and its attributes for today, expiry 1 and expiry 2.
#[rustfmt::skip]
const CLOCK: [(ClockPart, usize, [Option<u8>; 3]); 10] = [
    (ClockPart::Hour,      2, [Some(0x01), None,       None]),
    (ClockPart::Minute,    2, [Some(0x02), None,       None]),
    (ClockPart::Second,    2, [Some(0x03), None,       None]),
    (ClockPart::Month,     2, [Some(0x04), Some(0x0B), Some(0x14)]),
    (ClockPart::Day,       2, [Some(0x05), Some(0x0F), Some(0x16)]),
    (ClockPart::Year,      2, [Some(0x06), Some(0x0D), Some(0x13)]),
    (ClockPart::FullYear,  4, [Some(0x06), Some(0x0D), Some(0x13)]),
    (ClockPart::DayOfYear, 3, [Some(0x07), Some(0x0E), Some(0x15)]),
    (ClockPart::MonthName, 3, [Some(0x0C), None,       Some(0x12)]),
    (ClockPart::Weekday,   1, [Some(0x10), None,       None]),
];

/// The station's barcode types that print each symbology.
const BARCODE_TYPES: [(Symbology, &[u8]); 7] = [
    (Symbology::Code39, &[0]),
    (Symbology::Interleaved2Of5, &[1]),
    (Symbology::Code128, &[2, 3]),
    (Symbology::UpcA, &[4]),
    (Symbology::Ean8, &[6]),
    (Symbology::Ean13, &[7]),
    (Symbology::DataMatrix, &[8]),
];

/// Refuses `job` with `fields` unless `model` can print it, or else some model.
pub fn check(
    job: &Job,
    fields: &[String],
    model: Option<Configuration>,
    week_starts_monday: bool,
) -> Result<()> {
    let message = compile(job, fields, model)?;
    match message.weekday {
        Some(part) if !week_starts_monday => {
            Err(part.refuse("it needs week_starts = \"monday\", so that Monday prints as 1"))
        }
        _ => Ok(()),
    }
}

/// The message for a station of `model`, or else for the model that suits the job best.
pub fn compile<'a>(
    job: &'a Job,
    fields: &[String],
    model: Option<Configuration>,
) -> Result<Message<'a>> {
    let invalid = |why: &str| Error::Invalid(why.into());
    let template = job
        .template()
        .ok_or_else(|| invalid("this printer takes no job files: give lines"))?;
    if !job.slots.is_empty() {
        return Err(invalid(
            "this printer holds one message, so a job takes no slot",
        ));
    }
    let count = template.lines.len();
    let has_barcode = template
        .parts()
        .any(|part| matches!(part.kind, PartKind::Barcode { .. }));
    let model = model.unwrap_or(match count > 2 || has_barcode {
        true => Configuration::WHOLE_EV_2,
        false => Configuration::WHOLE_EV_SC,
    });
    let most = if model.is_ev_2() { MOST_LINES } else { 2 };
    if !(1..=most).contains(&count) {
        let name = model.model();
        return Err(invalid(&format!(
            "it has {count} lines, and an {name} prints {most}"
        )));
    }
    let mut compiler = Compiler {
        fields,
        model,
        font: FONTS[count - 1],
        expiry: expiry_days(template)?,
        message: Message {
            lines: Default::default(),
            settings: Vec::new(),
            barcodes: Vec::new(),
            weekday: None,
            counter: None,
        },
    };
    for (line, parts) in Line::ALL.into_iter().zip(&template.lines) {
        for part in parts {
            compiler.add(line, part, 0)?;
        }
    }
    Ok(compiler.message)
}

/// The offsets that get expiry 1 and 2. Only the second has the month's name.
fn expiry_days(template: &Template) -> Result<[Option<u16>; 2]> {
    let mut expiry = [None; 2];
    let dates = template.parts().filter_map(|it| match it.kind {
        PartKind::Clock {
            part,
            days: days @ 1..,
        } => Some((it, part == ClockPart::MonthName, days)),
        _ => None,
    });
    let (names, numbers): (Vec<_>, Vec<_>) = dates.partition(|date| date.1);
    for (part, is_name, days) in names.into_iter().chain(numbers) {
        if days > MOST_EXPIRY_DAYS {
            return Err(part.refuse(format!("this printer adds at most {MOST_EXPIRY_DAYS} days")));
        }
        if !expiry.contains(&Some(days)) {
            let free = expiry
                .iter_mut()
                .skip(is_name.into())
                .find(|it| it.is_none());
            let why = "this printer has two day offsets, and the month's name with one of them";
            *free.ok_or_else(|| part.refuse(why))? = Some(days);
        }
    }
    Ok(expiry)
}

struct Compiler<'a, 'f> {
    fields: &'f [String],
    model: Configuration,
    font: u8,
    expiry: [Option<u16>; 2],
    message: Message<'a>,
}

impl<'a> Compiler<'a, '_> {
    /// `marks` go into the attribute of each of its objects.
    fn add(&mut self, line: Line, part: &'a Part, marks: u8) -> Result<()> {
        let (attribute, text) = match &part.kind {
            PartKind::Text(text) => return self.add_text(line, part, text, marks),
            PartKind::Field { number, .. } => {
                let text = self.fields.get(number - 1).map_or("", String::as_str);
                return self.add_text(line, part, text, marks);
            }
            _ if !line.has_objects() => {
                return Err(part.refuse("lines 3 and 4 of this printer take only text and fields"));
            }
            PartKind::Barcode { symbology, content } => {
                return self.add_barcode(line, part, *symbology, content);
            }
            &PartKind::Clock { part: which, days } => self.clock(part, which, days)?,
            &PartKind::Counter { digits } => {
                if self.message.counter.replace(part).is_some() {
                    return Err(part.refuse("this printer prints one counter in a message"));
                }
                self.need(&table::COUNT_DOWN, false, None);
                self.need(&table::LOT_SIZE, 0, None);
                self.need(&table::SEQUENCE_ROLLOVER, table::MOST_SEQUENCE, None);
                (SEQUENCE, vec![b'0'; digits.into()])
            }
        };
        self.append(line, part, attribute | marks, &text)
    }

    fn add_text(&mut self, line: Line, part: &Part, text: &str, marks: u8) -> Result<()> {
        let bytes = glyphs::encode(text, usize::MAX).map_err(|why| part.refuse(why))?;
        match marks {
            0 => self.append(line, part, Object::PLAIN, &bytes),
            _ if text.is_ascii() => self.append(line, part, BARCODE | marks, &bytes),
            _ => Err(part.refuse("this printer's barcodes take only ASCII")),
        }
    }

    fn add_barcode(
        &mut self,
        line: Line,
        part: &'a Part,
        symbology: Symbology,
        content: &'a [Part],
    ) -> Result<()> {
        let row = BARCODE_TYPES.iter().find(|row| row.0 == symbology);
        let Some(&(_, types)) = row.filter(|_| self.model.is_ev_2()) else {
            return Err(part.refuse(format!("an {} has no such barcode", self.model.model())));
        };
        if self
            .message
            .barcodes
            .iter()
            .any(|other| other.types != types)
        {
            return Err(part.refuse("this printer prints one kind of barcode at a time"));
        }
        let before = self.layout(line);
        if before
            .objects
            .last()
            .is_some_and(|last| last.attribute & IN_BARCODE != 0)
        {
            return Err(part.refuse("it would join the barcode before it: put a space between"));
        }
        let start = before.text.len();
        for inner in content {
            self.add(line, inner, IN_BARCODE)?;
        }
        let data = self.layout(line).text[start..].to_vec();
        self.message.barcodes.push(Barcode { part, types, data });
        Ok(())
    }

    fn clock(&mut self, part: &'a Part, which: ClockPart, days: u16) -> Result<(u8, Vec<u8>)> {
        let expiry = self.expiry.iter().position(|&it| it == Some(days));
        let row = CLOCK.iter().find(|row| row.0 == which);
        let &(_, width, attributes) =
            row.ok_or_else(|| part.refuse("this printer has no week number"))?;
        let attribute = attributes[expiry.map_or(0, |index| index + 1)];
        let attribute =
            attribute.ok_or_else(|| part.refuse("this printer cannot add days to it"))?;
        if let Some(index) = expiry {
            self.need(
                [&table::EXPIRY_1, &table::EXPIRY_2][index],
                days,
                Some(part),
            );
        }
        if !which.is_time() {
            self.need(&table::DATE_CHANGES_DAILY, true, None);
        }
        if which == ClockPart::Weekday {
            self.message.weekday = Some(part);
            self.need(&table::WEEKDAY_AS_LETTER, false, None);
        }
        Ok((attribute, vec![b'0'; width]))
    }

    fn need(&mut self, setting: &'static Setting, value: impl Into<Value>, part: Option<&'a Part>) {
        let settings = &mut self.message.settings;
        if settings
            .iter()
            .all(|row| row.0.tag.name != setting.tag.name)
        {
            settings.push((setting, value.into(), part));
        }
    }

    fn append(&mut self, line: Line, part: &Part, attribute: u8, text: &[u8]) -> Result<()> {
        let (model, font) = (self.model, self.font);
        let layout = self.layout(line);
        let (start, most) = (layout.text.len(), model.line_length());
        if start + text.len() > most {
            let name = model.model();
            return Err(part.refuse(format!(
                "the line gets longer than the {most} characters of an {name}"
            )));
        }
        layout.text.extend(text);
        // No line exceeds 96 characters.
        let (position, length) = (start as u8, text.len() as u8);
        match layout.objects.last_mut() {
            _ if text.is_empty() => {}
            Some(last) if last.attribute == attribute && is_fixed(attribute) => {
                last.length += length
            }
            _ => layout.objects.push(Object {
                position,
                attribute,
                ..Object::plain(length, font)
            }),
        }
        match layout.objects.len() > Object::MOST_IN_A_LINE.into() {
            true => Err(part.refuse("a line takes 15 dates, counters and stretches of text")),
            false => Ok(()),
        }
    }

    fn layout(&mut self, line: Line) -> &mut Layout {
        &mut self.message.lines[usize::from(line.index())]
    }
}
