//! A printer, its driver and a disk, each of which fails on request.

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use async_trait::async_trait;
use markbridge_core::job::{Holding, Job, read_jobs};
use markbridge_core::settings::{Problem, Settings};
use markbridge_core::tag::Method;
use markbridge_core::{
    Bad, Capabilities, Coder, Command, CommandKind, CommandSet, Driver, Error, Field, Memory,
    Outcome, Pace, Query, Reading, Result, State, Turn, Value, VolatileMemory, Wire,
};
use parking_lot::{Mutex, MutexGuard};
use tokio::io::{DuplexStream, duplex};

/// How an order goes wrong.
#[derive(Clone, Copy)]
pub enum Mishap {
    Refused,
    /// It never arrives.
    Lost,
    /// It is obeyed, and the answer never arrives.
    Unanswered,
    /// The driver waits for ever.
    Hangs,
}

#[derive(Default)]
pub struct Printer {
    pub is_printing: bool,
    pub selected: i32,
    /// The number and the fields of the job that was downloaded.
    pub download: Option<(i32, Vec<String>)>,
    pub hides_text: bool,
    pub hides_job: bool,
    /// Whether its driver writes fields before it selects.
    pub prepares: bool,
    /// The name of an order, and what becomes of it.
    pub mishap: Option<(&'static str, Mishap)>,
    /// The name of each order that was sent.
    pub orders: Vec<&'static str>,
    /// How many more writes the disk takes, if it is about to fill up.
    pub writes_left: Option<usize>,
}

#[derive(Clone, Default)]
struct Fake(Arc<Mutex<Printer>>, VolatileMemory);

impl Fake {
    async fn order(
        &self,
        name: &'static str,
        turn: &mut Turn<'_>,
        obey: impl FnOnce(&mut Printer),
    ) -> Result<()> {
        turn.wire.act(name.as_bytes()).await?;
        self.0.lock().orders.push(name);
        let mishap = self.0.lock().mishap.filter(|it| it.0 == name);
        match mishap.map(|it| it.1) {
            Some(Mishap::Refused) => return Err(Error::refused(9, "not now")),
            Some(Mishap::Lost) => return Err(Error::Timeout),
            Some(Mishap::Hangs) => std::future::pending().await,
            Some(Mishap::Unanswered) | None => obey(&mut self.0.lock()),
        }
        mishap.map_or(Ok(()), |_| Err(Error::Timeout))?;
        self.show(turn);
        Ok(())
    }

    fn show(&self, turn: &mut Turn<'_>) {
        let printer = self.0.lock();
        turn.status.state = State::Ready;
        turn.status.print_enabled = Ok(printer.is_printing);
        let number = Some(printer.selected);
        turn.status.set_job(Ok(number), Err(Bad::Unsupported));
        if printer.hides_job {
            turn.status.mark_bad(Field::Job, Bad::Unavailable);
        }
    }
}

#[async_trait]
impl Driver for Fake {
    fn queries(&self) -> Vec<Query> {
        vec![Query::new("status", Pace::Status, &[Field::Job])]
    }

    async fn query(&mut self, _: usize, turn: &mut Turn<'_>) -> Result<()> {
        self.show(turn);
        Ok(())
    }

    fn check(&self, command: &Command) -> Result<()> {
        match command {
            Command::SelectJob(100..) => Err(Error::Invalid("no such job".into())),
            Command::SetText { text, .. } if !text.is_ascii() => {
                Err(Error::Invalid("not ASCII".into()))
            }
            _ => Ok(()),
        }
    }

    async fn execute(&mut self, command: &Command, turn: &mut Turn<'_>) -> Result<Vec<Value>> {
        let obey = |printer: &mut Printer| match *command {
            Command::SelectJob(number) => printer.selected = number,
            Command::StartPrinting => printer.is_printing = true,
            Command::StopPrinting => printer.is_printing = false,
            Command::CallVendor { .. } => printer.download = None,
            _ => {}
        };
        self.order(command.name(), turn, obey).await?;
        Ok(Vec::new())
    }

    fn reset(&mut self) {}

    fn check_job(&self, job: &Job) -> Result<()> {
        match job.slots.len() {
            1 => Ok(()),
            _ => Err(Error::Invalid("give one slot".into())),
        }
    }

    fn check_fields(&self, _: &Job, _: &[String]) -> Result<()> {
        Ok(())
    }

    async fn load_job(&mut self, job: &Job, fields: &[String], turn: &mut Turn<'_>) -> Result<()> {
        let obey = |printer: &mut Printer| {
            printer.selected = job.slots[0];
            printer.download = Some((job.number, fields.to_vec()));
        };
        self.order("Load", turn, obey).await
    }

    async fn inspect_job(
        &mut self,
        job: &Job,
        text: &[String],
        _: &mut Turn<'_>,
    ) -> Result<Holding> {
        let printer = self.0.lock();
        Ok(
            match printer.download.as_ref().filter(|it| it.0 == job.number) {
                Some(_) if printer.hides_text => Holding::Job,
                Some((_, held)) if held == text => Holding::JobAndText,
                _ => Holding::Differs,
            },
        )
    }

    async fn prepare_fields(
        &mut self,
        _: &Command,
        _: &[String],
        turn: &mut Turn<'_>,
    ) -> Result<bool> {
        let prepares = self.0.lock().prepares;
        if prepares {
            self.order("Prepare", turn, |_| {}).await?;
        }
        Ok(prepares)
    }

    async fn verify_fields(&mut self, _: &[String], turn: &mut Turn<'_>) -> Result<()> {
        self.order("Verify", turn, |_| {}).await
    }
}

#[async_trait]
impl Memory for Fake {
    fn get(&self, key: &str) -> Option<serde_json::Value> {
        self.1.get(key)
    }

    async fn put(&self, key: &str, value: serde_json::Value) -> Result<()> {
        if let Some(left) = &mut self.0.lock().writes_left {
            let full = Error::Storage("the disk is full".into());
            *left = left.checked_sub(1).ok_or(full)?;
        }
        self.1.put(key, value).await
    }
}

fn configure(fake: &Fake, jobs: &str) -> (Coder, Vec<Problem>) {
    use CommandKind::*;
    let kinds = [
        SelectJob,
        SetText,
        ResetCounter,
        StartPrinting,
        StopPrinting,
        Changeover,
    ];
    let mut capabilities = Capabilities {
        commands: CommandSet::of(&kinds),
        text_fields: 2,
        vendor_methods: vec![
            Method::vendor("Erase", "Erases the download.").service(),
            Method::vendor("Edit", "Alters the download."),
        ],
        ..Capabilities::default()
    };
    let mut problems = Vec::new();
    let jobs = Settings::read(jobs.parse().expect("TOML"), &mut problems, |settings| {
        read_jobs(settings, fake, &mut capabilities, Path::new(""))
    });
    let (driver, memory) = (Box::new(fake.clone()), Arc::new(fake.clone()));
    let coder = Coder::new(driver, capabilities.into(), jobs.into(), memory);
    (coder, problems)
}

pub fn problems(jobs: &str) -> Vec<String> {
    let (_, problems) = configure(&Fake::default(), jobs);
    problems.iter().map(Problem::to_string).collect()
}

/// A gateway with [`crate::JOBS`], and a printer that starts by printing its job 5.
pub struct Line {
    fake: Fake,
    wire: Wire,
    /// Keeps the wire open.
    _far: DuplexStream,
    pub coder: Coder,
}

impl Line {
    pub async fn new() -> Self {
        let fake = Fake::default();
        fake.0.lock().is_printing = true;
        fake.0.lock().selected = 5;
        let (coder, problems) = configure(&fake, crate::JOBS);
        assert_eq!(problems, []);
        let (near, _far) = duplex(4096);
        let wire = Wire::new(near, Duration::from_secs(1), Duration::ZERO);
        let mut line = Self {
            fake,
            wire,
            _far,
            coder,
        };
        line.poll().await;
        line
    }

    pub fn printer(&self) -> MutexGuard<'_, Printer> {
        self.fake.0.lock()
    }

    pub async fn restart(&mut self, jobs: &str) {
        self.coder = configure(&self.fake, jobs).0;
        self.poll().await;
    }

    pub async fn poll(&mut self) {
        for index in 0..self.coder.queries().len() {
            self.query(index).await;
        }
    }

    pub async fn query(&mut self, index: usize) {
        let answer = self.coder.query(index, &mut self.wire).await;
        answer.expect("an answer");
    }

    pub async fn run(&mut self, command: Command) -> Outcome {
        self.coder
            .execute(&command, &mut self.wire, &mut |_| {})
            .await
    }

    pub async fn done(&mut self, command: Command) {
        let outcome = self.run(command).await;
        assert!(outcome.is_done(), "{outcome:?}");
    }

    /// The job's number and its first field, as a PLC sees them.
    pub fn shown(&self) -> (Reading<Option<i32>>, Reading<&str>) {
        let status = self.coder.status();
        (status.job_number(), status.text(1))
    }
}
