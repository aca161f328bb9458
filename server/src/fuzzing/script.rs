//! The shape of most inputs: steps, each a list of words.
//!
//! Separators rather than lengths divide them, so a mutation leaves the rest in its place. Numbers
//! are in decimal, so a person can read a find.

use std::collections::VecDeque;

const BETWEEN_STEPS: &[u8] = b"\n~~";
const BETWEEN_WORDS: &[u8] = b"~|";

/// More steps than this cost time and find nothing new.
const MOST_STEPS: usize = 12;

/// The words of one step that are not taken yet. After the last, all are empty.
#[derive(Debug, Clone, Default)]
pub struct Step(VecDeque<Vec<u8>>);

impl Step {
    /// This step with one more word.
    pub fn with(mut self, word: impl AsRef<[u8]>) -> Self {
        self.0.push_back(word.as_ref().into());
        self
    }

    /// This step with one more number.
    pub fn with_number(self, number: impl ToString) -> Self {
        self.with(number.to_string())
    }

    pub fn word(&mut self) -> Vec<u8> {
        self.next().unwrap_or_default()
    }

    pub fn text(&mut self) -> String {
        String::from_utf8_lossy(&self.word()).into()
    }

    /// The number that the next word spells, or else the one that its bytes are.
    pub fn number(&mut self) -> i64 {
        let word = self.word();
        let spelt = str::from_utf8(&word).ok().and_then(|it| it.parse().ok());
        spelt.unwrap_or_else(|| word.iter().fold(0, |sum, &it| sum << 8 | i64::from(it)))
    }

    /// A number below `count`.
    pub fn index(&mut self, count: usize) -> usize {
        self.number().unsigned_abs() as usize % count
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.index(choices.len())]
    }
}

impl Iterator for Step {
    type Item = Vec<u8>;

    fn next(&mut self) -> Option<Vec<u8>> {
        self.0.pop_front()
    }
}

impl<W: AsRef<[u8]>> FromIterator<W> for Step {
    fn from_iter<I: IntoIterator<Item = W>>(words: I) -> Self {
        words.into_iter().fold(Self::default(), Self::with)
    }
}

/// The first step of `input`, which sets the scene, and the others.
pub fn read(input: &[u8]) -> (Step, Vec<Step>) {
    let steps = split(input, BETWEEN_STEPS).take(MOST_STEPS);
    let mut steps = steps.map(|step| split(step, BETWEEN_WORDS).collect());
    (steps.next().unwrap_or_default(), steps.collect())
}

/// The input that holds `steps`.
pub fn write(steps: impl IntoIterator<Item = Step>) -> Vec<u8> {
    let joined = |step| Vec::from_iter(step).join(BETWEEN_WORDS);
    Vec::from_iter(steps.into_iter().map(joined)).join(BETWEEN_STEPS)
}

fn split<'a>(bytes: &'a [u8], separator: &'a [u8]) -> impl Iterator<Item = &'a [u8]> {
    let mut rest = Some(bytes);
    std::iter::from_fn(move || {
        let bytes = rest?;
        let end = bytes
            .windows(separator.len())
            .position(|it| it == separator);
        rest = end.map(|end| &bytes[end + separator.len()..]);
        Some(&bytes[..end.unwrap_or(bytes.len())])
    })
}

#[test]
fn what_is_written_is_read() {
    let input = write([
        Step::default().with_number(-7),
        Step::from_iter(["a", "", "\x01\x02"]),
    ]);
    let (mut first, mut others) = read(&input);
    assert_eq!((first.number(), first.number(), others.len()), (-7, 0, 1));
    let last = &mut others[0];
    assert_eq!(
        (last.text(), last.word(), last.number()),
        ("a".into(), vec![], 258)
    );
}
