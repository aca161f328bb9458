//! Seeds: what each driver and its simulator say to each other in each operation.

use std::collections::{BTreeSet, HashMap};

use markbridge_core::tag::Argument;
use markbridge_core::{DataType, Outcome, Protocol, ResultCode, Value};

use super::drivers::{Operation, Session, dialects};
use super::in_paused_time;
use super::operations::{Incident, Order};
use super::script::{self, Step};

/// Arguments that some method takes. Others come from what a method returned.
const TEXTS: [&str; 6] = ["BEANS", "00", "A", "1", r"FFSDISK\Jobs\BEANS.job", "L7"];

/// One dialogue.
#[derive(Default)]
pub struct Recording {
    /// The index of the simulator's variant.
    pub variant: usize,
    /// The input that plays it to the driver.
    pub for_driver: Vec<u8>,
    /// A word for each request of its last step.
    pub requests: Vec<Vec<u8>>,
    /// A word for each answer of its last step.
    pub answers: Vec<Vec<u8>>,
    /// How its last step ended, if that is an order.
    outcome: Option<Outcome>,
}

/// A dialogue for each operation of `protocol`, and more where the printer makes a difference.
pub fn of(protocol: &'static Protocol) -> impl Iterator<Item = Recording> {
    let recorder = Recorder {
        protocol,
        returned: HashMap::new(),
        kept: Vec::new(),
    };
    in_paused_time(recorder.record_all()).into_iter()
}

struct Recorder {
    protocol: &'static Protocol,
    /// The texts that methods returned, by the name of the output.
    returned: HashMap<&'static str, String>,
    kept: Vec<Recording>,
}

impl Recorder {
    async fn record_all(mut self) -> Vec<Recording> {
        let operations = Session::new(self.protocol, Step::default()).operations;
        let step = |wanted: fn(&Operation) -> bool| {
            let index = operations.iter().position(wanted);
            Step::default().with_number(index.expect("a known operation"))
        };
        let greet = step(|it| matches!(it, Operation::Greet));
        let feed = step(|it| matches!(it, Operation::Feed)).with("R1");
        let product = step(|it| matches!(it, Operation::Incident(Incident::Product)));
        let fault = step(|it| matches!(it, Operation::Incident(Incident::Fault)));
        let settle = step(|it| matches!(it, Operation::Settle));
        let restart = step(|it| matches!(it, Operation::Restart));
        let change =
            step(|it| matches!(it, Operation::Order(Order::Call(it)) if it.name == "Changeover"));
        let change = change.with("9").with("1").with("L7");

        let (variants, dialects) = (self.protocol.simulator.variants, dialects(self.protocol));
        let scenes = (0..variants.len()).map(|variant| (variant, 0));
        let scenes = Vec::from_iter(scenes.chain((1..dialects.len()).map(|dialect| (0, dialect))));
        for &scene in &scenes {
            for steps in [
                vec![&greet],
                vec![&greet, &change],
                vec![&greet, &feed],
                vec![&greet, &feed, &feed, &product, &feed],
                vec![&greet, &feed, &feed, &product, &settle],
                vec![&greet, &feed, &restart, &greet, &settle],
            ] {
                let recording = self.record(scene, &steps).await;
                self.kept.push(recording);
            }
        }
        let (mut heard, mut orders) = (BTreeSet::new(), Vec::new());
        for (index, &operation) in operations.iter().enumerate() {
            let step = Step::default().with_number(index);
            match operation {
                Operation::Query(_) => {
                    let mut recordings = Vec::new();
                    for &scene in &scenes {
                        recordings.push(self.record(scene, &[&greet, &step]).await);
                    }
                    for before in [&change, &fault] {
                        recordings.push(self.record((0, 0), &[&greet, before, &step]).await);
                    }
                    recordings.retain(|it| heard.insert((index, it.answers.clone())));
                    self.kept.extend(recordings);
                }
                Operation::Order(order) => orders.push((order, step)),
                _ => {}
            }
        }
        // Those that return something come first, as the others may take it.
        orders.sort_by_key(|(order, _)| order.outputs().is_empty());
        for (order, step) in orders {
            self.record_order(order, &scenes, [&greet, &step]).await;
        }
        self.kept
    }

    /// Looks for arguments that the driver takes, and then for a printer that does.
    async fn record_order(&mut self, order: Order, scenes: &[(usize, usize)], steps: [&Step; 2]) {
        let [greet, step] = steps;
        let has_text = |it: &Argument| it.data_type == DataType::String;
        let tries = match order.inputs().iter().any(has_text) {
            true => TEXTS.len(),
            false => 1,
        };
        let mut best = Recording::default();
        'search: for text in &TEXTS[..tries] {
            let words = order.inputs().iter().map(|input| self.sample(input, text));
            let step = words.fold(step.clone(), Step::with);
            for &scene in scenes {
                let recording = self.record(scene, &[greet, &step]).await;
                let outcome = recording.outcome.clone().unwrap_or_default();
                if outcome.is_done() || recording.requests.len() >= best.requests.len() {
                    best = recording;
                }
                for (output, value) in order.outputs().iter().zip(&outcome.outputs) {
                    if let Value::Text(text) = value {
                        self.returned.insert(output.name, text.clone());
                    }
                }
                match outcome.result {
                    ResultCode::Done => break 'search,
                    ResultCode::InvalidArgument => break,
                    _ => {}
                }
            }
        }
        self.kept.push(best);
    }

    fn sample(&self, input: &Argument, text: &str) -> String {
        match (input.data_type, self.returned.get(input.name)) {
            (DataType::String, Some(returned)) if text == TEXTS[0] => returned.clone(),
            (DataType::String, _) => text.into(),
            _ => (input.range.map_or(1, |(least, most)| 1.clamp(least, most))).to_string(),
        }
    }

    /// Takes `steps`, and spells out the answers of the last.
    async fn record(&self, (variant, dialect): (usize, usize), steps: &[&Step]) -> Recording {
        let scene = Step::default().with_number(variant).with_number(dialect);
        let (mut session, mut outcome) = (Session::new(self.protocol, scene.clone()), None);
        let mut script = vec![scene];
        for &step in steps {
            outcome = session.take(step.clone()).await;
            script.push(step.clone());
        }
        let far_end = session.cable.far_end();
        let last = script.pop().unwrap_or_default();
        script.push(far_end.answers.iter().fold(last, Step::with));
        Recording {
            variant,
            for_driver: script::write(script),
            requests: far_end.requests.clone(),
            answers: far_end.answers.clone(),
            outcome,
        }
    }
}
