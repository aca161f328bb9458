//! The methods that send jobs and files.

use markbridge_core::{Error, Result, Status, Turn, Value};

use crate::driver::Imaje;
use crate::format::{HEADER_SIZE, Message};
use crate::frame::DATA_LIMIT;
use crate::jobs::refuse_gateways;
use crate::library::{UNSTORED, unstored};
use crate::polling::Poll;
use crate::reply::{ActiveJob, LibrarySummary, file_failure};
use crate::request::{Order, Question, job_number};

/// What the printer reports for a transfer to its print unit that has begun.
const TRANSFER_RUNS: u8 = 0x0F;

fn job_of(argument: &Value) -> Result<Message> {
    let message = Message::decode(&argument.bytes()?)?;
    job_number(message.number.into())?;
    refuse_gateways(message.name.as_bytes())?;
    message.encode().map(|_| message)
}

impl Imaje {
    /// `place` is a position, and whether to replace the job there.
    pub(super) async fn store_job(
        &mut self,
        job: &Value,
        place: Option<(u16, bool)>,
        turn: &mut Turn<'_>,
    ) -> Result<()> {
        let message = job_of(job)?;
        if turn
            .status
            .job_number()
            .is_ok_and(|it| it == Some(message.number.into()))
        {
            turn.status.forget_text();
        }
        match place {
            Some((position, replaces)) => {
                let order = Order::write_job_at(&message.encode()?, position, replaces);
                self.change_library(&order, turn.wire).await?;
            }
            None => self.write_job(&message, turn.wire).await?,
        }
        self.refresh(Poll::Library, turn).await?;
        self.refresh(Poll::Job, turn).await?;
        let held: Vec<u8> = self
            .dialogue
            .ask(turn.wire, Question::Job(message.number))
            .await?;
        match Message::decode(&held) {
            Ok(held) if held.lines == message.lines => Ok(()),
            _ => Err(Error::NotVerified("the job reads back otherwise".into())),
        }
    }

    pub(super) async fn select_at(&mut self, position: u16, turn: &mut Turn<'_>) -> Result<()> {
        let library: LibrarySummary = self
            .dialogue
            .ask(turn.wire, Question::LibrarySummary)
            .await?;
        if !library.is_custom {
            return Err(Error::refused(0, "its library is not in custom order"));
        }
        let entry = self.entry(position, turn.wire).await?;
        let (number, name) = entry
            .ok_or_else(|| Error::refused(0, format!("it has no job at position {position}")))?;
        refuse_gateways(&name)?;
        let is_active = |status: &Status| status.job_number() == Ok(Some(number.into()));
        turn.status.forget_text();
        self.select(&Order::select_job_at(position), turn, is_active)
            .await?;
        self.leave_counters(None, turn).await.map(drop)
    }

    pub(super) async fn load_unstored(
        &mut self,
        job: &Value,
        with_header: bool,
        turn: &mut Turn<'_>,
    ) -> Result<()> {
        let message = job_of(job)?;
        let order = Order::load_unstored(&message, with_header)?;
        // The manual does not say what DBh gives afterwards, so neither number is believed.
        let before: ActiveJob = self.dialogue.ask(turn.wire, Question::ActiveJob).await?;
        let old = unstored(turn.memory);
        turn.memory
            .store(UNSTORED, &[before.number, message.number])
            .await?;
        turn.status.forget_text();
        let result = self.dialogue.order(turn.wire, &order).await;
        if matches!(result, Err(Error::Refused { .. })) {
            turn.memory.store(UNSTORED, &old).await?;
        }
        result?;
        self.refresh(Poll::Job, turn).await?;
        self.refresh(Poll::Status, turn).await
    }

    pub(super) async fn write_file(&mut self, file: &Value, turn: &mut Turn<'_>) -> Result<()> {
        const HEADER: u8 = 0x01;
        const DATA: u8 = 0x02;
        let file = file.bytes()?;
        let size = file
            .first_chunk()
            .map(|&it| u32::from_be_bytes(it) as usize);
        if size != Some(file.len()) || file.len() <= HEADER_SIZE {
            let why = "a file has a header of 64 bytes that begins with its length, and then data";
            return Err(Error::Invalid(why.into()));
        }
        if let Ok(job) = Message::decode(&file) {
            refuse_gateways(job.name.as_bytes())?;
        }
        let (header, data) = file.split_at(HEADER_SIZE);
        let blocks = data.chunks(DATA_LIMIT - 4).map(|block| (DATA, block));
        for (operation, part) in [(HEADER, header)].into_iter().chain(blocks) {
            self.transfer(&Order::transfer(operation, part), turn)
                .await?;
        }
        self.refresh(Poll::Library, turn).await
    }

    pub(super) async fn update_print_data(&mut self, turn: &mut Turn<'_>) -> Result<()> {
        const UPDATE: u8 = 0xFF;
        self.poll(Poll::Job, turn).await?;
        if let Ok(name) = turn.status.job_name() {
            refuse_gateways(name.as_bytes())?;
        }
        turn.status.forget_text();
        self.transfer(&Order::transfer(UPDATE, &[]), turn).await
    }

    async fn transfer(&mut self, order: &Order, turn: &mut Turn<'_>) -> Result<()> {
        match self.report(order, turn.wire).await? {
            0 | TRANSFER_RUNS => Ok(()),
            code => Err(Error::refused(code.into(), file_failure(code))),
        }
    }
}
