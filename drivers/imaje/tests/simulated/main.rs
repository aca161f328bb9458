//! The driver against each variant of the simulator.

mod jobs;
mod records;
mod vendor;

use std::time::Duration;

use markbridge_core::sim::Action;
use markbridge_core::testing::{Rig, Simulation};
use markbridge_core::{Command, ResultCode, Severity, State};
use markbridge_imaje::PROTOCOL;

/// Runs `test` on each variant, with and without ENQ, after a first poll.
async fn on_each(test: impl AsyncFn(&Simulation, &mut Rig)) {
    for (variant, _) in PROTOCOL.simulator.variants {
        for settings in ["", "enq = true"] {
            println!("{variant} {settings}");
            let simulation = Simulation::new(&PROTOCOL, variant);
            let mut rig = Rig::new(&PROTOCOL, settings, simulation.connect());
            rig.poll().await;
            test(&simulation, &mut rig).await;
            assert_eq!(rig.wire.take_activity().timeouts, 0);
        }
    }
}

async fn state_later(rig: &mut Rig) -> State {
    tokio::time::sleep(Duration::from_secs(60)).await;
    rig.poll().await.state
}

#[tokio::test(start_paused = true)]
async fn polling_fills_every_tag_and_causes_no_action() {
    on_each(async |simulation, rig| {
        simulation.printer.product();
        assert_eq!(state_later(rig).await, State::Ready);
        let status = rig.status();
        assert_eq!(status.alarms, Ok(vec![]));
        assert!(status.job_name().is_ok() && status.software_revision.is_ok());
        for tag in (PROTOCOL.capabilities)().vendor_tags {
            assert!(status.vendor(tag.name).is_ok(), "{}", tag.name);
        }
        assert_eq!(simulation.actions(), []);
    })
    .await;
}

#[tokio::test(start_paused = true)]
async fn each_command_is_obeyed_once() {
    on_each(async |simulation, rig| {
        let (field, text) = (1, "LOT 7".into());
        rig.done(Command::ResetCounter).await;
        let (commands, actions): (Vec<_>, Vec<_>) = [
            (Command::StopPrinting, Action::StopPrinting),
            (Command::SelectJob(2), Action::SelectJob),
            (Command::SetText { field, text }, Action::SetText),
            (Command::AcknowledgeAlarms, Action::AcknowledgeAlarms),
            (Command::StartPrinting, Action::StartPrinting),
            (Command::TriggerPrint, Action::TriggerPrint),
        ]
        .into_iter()
        .unzip();
        for command in commands {
            rig.done(command).await;
        }
        assert_eq!(simulation.actions(), actions);
        assert!(simulation.prints()[0].concat().contains("LOT 7"));
        assert_eq!(rig.poll().await.product_count, Ok(1));
    })
    .await;
}

#[tokio::test(start_paused = true)]
async fn every_listed_job_can_be_selected_and_no_other() {
    on_each(async |_, rig| {
        let (name, arguments) = ("ListJobs", vec![]);
        let outputs = rig
            .run(Command::CallVendor { name, arguments })
            .await
            .outputs;
        let jobs = outputs[0].text().unwrap();
        assert!(jobs.lines().count() > 1);
        for (number, name) in jobs.lines().map(|line| line.split_once('\t').unwrap()) {
            rig.done(Command::SelectJobByName(name.into())).await;
            assert_eq!(rig.status().job_number(), Ok(number.parse().ok()));
        }
        assert!(!rig.run(Command::SelectJob(77)).await.is_done());
        let outcome = rig.run(Command::SelectJobByName("NONE".into())).await;
        assert_eq!(
            (outcome.result, outcome.vendor_code),
            (ResultCode::Rejected, 1)
        );
    })
    .await;
}

#[tokio::test(start_paused = true)]
async fn a_stopped_printer_does_not_print_when_its_jet_comes_up() {
    on_each(async |simulation, rig| {
        rig.done(Command::StopPrinting).await;
        rig.done(Command::StopJet).await;
        assert_eq!(state_later(rig).await, State::Stopped);
        rig.done(Command::StartJet).await;
        assert_eq!(rig.status().state, State::Starting);
        assert_eq!(state_later(rig).await, State::Idle);
        simulation.printer.product();
        assert!(simulation.prints().is_empty());
    })
    .await;
}

#[tokio::test(start_paused = true)]
async fn every_fault_is_named_and_clears() {
    on_each(async |simulation, rig| {
        for &(fault, _) in PROTOCOL.simulator.faults {
            simulation.printer.set_fault(fault, true).unwrap();
            rig.poll().await;
            let status = rig.poll().await;
            let alarm = status.gravest_alarm().unwrap().expect(fault);
            assert!(alarm.code > 999 || !alarm.text.contains("panel"), "{fault}");
            assert_eq!(
                status.state == State::Fault,
                alarm.severity == Severity::Fault
            );
            simulation.printer.set_fault(fault, false).unwrap();
            rig.done(Command::AcknowledgeAlarms).await;
            assert_eq!(state_later(rig).await, State::Ready, "{fault}");
        }
    })
    .await;
}
