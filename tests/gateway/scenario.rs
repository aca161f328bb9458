//! One shift's work, the same for every brand: through both faces, over TCP and over a pty.

use crate::support::{Cable, Command, FACES, Face, Hmi, Model, Outcome, Plc, Setup, Simulate};
use crate::support::{State, becomes, good, map};

on_each_protocol!(over_tcp, over_a_pty);

async fn over_tcp(model: Model) {
    work_a_shift(model, Cable::Tcp).await;
}

async fn over_a_pty(model: Model) {
    work_a_shift(model, Cable::Pty).await;
}

async fn work_a_shift(model: Model, cable: Cable) {
    let model = model.with_jobs();
    let printer = Simulate::start(model, cable, "").await;
    // A printer without alarms shows a fault by falling silent, so the test waits out its timeouts.
    let keys = if model.has_alarms {
        ""
    } else {
        "timeout_ms = 2000"
    };
    let gateway = Setup::new().simulated(model, &printer, keys).start().await;
    let (plc, hmi) = (gateway.plc(1).await, gateway.hmi().await);
    let mut shift = Shift {
        model,
        printer,
        plc,
        hmi,
        prints: Vec::new(),
    };
    shift.expect_state(State::Ready).await;
    shift.plc.arm().await;

    for (face, (number, name)) in FACES.into_iter().zip([(2, "PEAS"), (3, "CORN")]) {
        shift.done(face, Command::SelectJob(number)).await;
        assert_eq!(shift.plc.int(map::JOB_NUMBER).await, number as i16);
        assert_eq!(shift.hmi.read("line1.Job.Number").await, good(number));
        assert_eq!(shift.hmi.read("line1.Job.Name").await, good(name));
        if !model.has_jobs {
            // The selection blanked the lot line, and a station must print a line before it changes.
            shift.print_without_lot(name).await;
            shift.done(face, Command::ResetCounter).await;
        }
        // A Domino uses up its text with each print, so each product gets its own.
        for product in 1..=3 {
            shift
                .print(
                    face,
                    name,
                    &format!("LOT {number}-{product} EXP 31.12.2031"),
                )
                .await;
        }
        shift.expect_count(3).await;
        shift.done(face, Command::ResetCounter).await;
        assert_eq!(shift.plc.dint(map::PRODUCT_COUNT).await, 0);
        assert_eq!(shift.hmi.read("line1.Counters.Product").await, good(0u64));

        shift.printer.order(&format!("fault {}", model.fault)).await;
        shift
            .expect_state(if model.has_alarms {
                State::Fault
            } else {
                State::Offline
            })
            .await;
        shift.printer.order("product").await;
        shift.recover(face).await;

        shift.done(face, Command::ResetCounter).await;
        shift.print(face, name, "NEXT").await;
        shift.expect_count(1).await;
        shift.done(face, Command::ResetCounter).await;
    }
}

struct Shift {
    model: Model,
    printer: Simulate,
    plc: Plc,
    hmi: Hmi,
    /// All that should have been printed.
    prints: Vec<Vec<String>>,
}

impl Shift {
    async fn done(&mut self, face: Face, command: Command<'_>) {
        let outcome = face.run(command, &mut self.plc, &self.hmi).await;
        assert_eq!(outcome, Outcome::Done, "{command:?} through {face:?}");
    }

    /// Sets the text `lot`, and lets a product pass, which must get it below the `job`'s name.
    async fn print(&mut self, face: Face, job: &str, lot: &str) {
        self.done(face, self.model.lot(lot)).await;
        assert_eq!(self.hmi.read(&self.model.lot_tag()).await, good(lot));
        assert_eq!(self.plc.field(self.model.lot_field).await.unwrap(), lot);
        self.prints.push(vec![job.into(), lot.into()]);
        self.printer.order("product").await;
        becomes(self.prints.clone(), async || self.printer.prints()).await;
    }

    async fn print_without_lot(&mut self, job: &str) {
        self.printer.order("product").await;
        becomes(self.prints.len() + 1, async || self.printer.prints().len()).await;
        self.prints = self.printer.prints();
        assert_eq!(self.prints.last().unwrap().concat(), job);
    }

    /// Ends the fault's cause, and does what an operator then has to do.
    async fn recover(&mut self, face: Face) {
        self.printer
            .order(&format!("clear {}", self.model.fault))
            .await;
        if self.model.fault_latches {
            self.done(face, Command::AcknowledgeAlarms).await;
            self.done(face, Command::StartPrinting).await;
        }
        self.expect_state(State::Ready).await;
    }

    async fn expect_count(&mut self, count: u16) {
        becomes(i32::from(count), async || {
            self.plc.dint(map::PRODUCT_COUNT).await
        })
        .await;
        self.hmi
            .wait_for("line1.Counters.Product", good(u64::from(count)))
            .await;
    }

    async fn expect_state(&mut self, state: State) {
        self.plc.wait_for(state).await;
        self.hmi
            .wait_for("line1.Status.State", good(state as i32))
            .await;
    }
}
