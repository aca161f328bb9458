//! The driver against each variant of the simulator.

use markbridge_core::sim::Action;
use markbridge_core::testing::{Rig, Script, Simulation, text};
use markbridge_core::{Bad, Command, ResultCode, State};
use markbridge_evolution::PROTOCOL;

/// One variant of the simulator, and a driver that has polled it once.
struct Plant {
    variant: &'static str,
    simulation: Simulation,
    rig: Rig,
}

impl Plant {
    async fn each() -> Vec<Self> {
        let mut plants = Vec::new();
        for &(variant, _) in PROTOCOL.simulator.variants {
            let simulation = Simulation::new(&PROTOCOL, variant);
            let rig = Rig::new(&PROTOCOL, "", simulation.connect());
            let mut plant = Self {
                variant,
                simulation,
                rig,
            };
            plant.rig.poll().await;
            plants.push(plant);
        }
        plants
    }

    async fn ends(&mut self, command: Command, result: ResultCode) {
        let outcome = self.rig.run(command).await;
        assert_eq!(outcome.result, result, "{}: {outcome:?}", self.variant);
    }

    /// Lets a product pass, and waits until its print is over.
    async fn print(&self) {
        self.simulation.printer.product();
        tokio::time::sleep(std::time::Duration::from_millis(100)).await;
    }
}

#[tokio::test(start_paused = true)]
async fn polling_shows_the_station_and_changes_nothing() {
    for mut plant in Plant::each().await {
        plant.print().await;
        let (variant, status) = (plant.variant, plant.rig.poll().await);
        let count = if variant == "ev1" {
            Err(Bad::Unsupported)
        } else {
            Ok(1)
        };
        assert_eq!(status.state, State::Ready, "{variant}");
        assert_eq!(status.product_count, count, "{variant}");
        assert_eq!(status.text(1), Ok("BEANS"), "{variant}");
        assert_eq!(status.ink_percent, Ok(87), "{variant}");
        assert_eq!(status.serial_number, Ok("240001".into()), "{variant}");
        assert!(status.software_revision.is_ok(), "{variant}");
        assert_eq!(plant.simulation.actions(), [], "{variant}");
        assert_eq!(plant.rig.wire.take_activity().timeouts, 0, "{variant}");
    }
}

#[tokio::test(start_paused = true)]
async fn each_command_is_obeyed_once() {
    for mut plant in Plant::each().await {
        plant
            .ends(Command::TriggerPrint, ResultCode::Rejected)
            .await;
        let mut expected = Vec::new();
        for (command, action) in [
            (Command::StopPrinting, Action::StopPrinting),
            (Command::TriggerPrint, Action::TriggerPrint),
            (Command::StartPrinting, Action::StartPrinting),
            (Command::SyncClock, Action::SetClock),
            (Command::AcknowledgeAlarms, Action::AcknowledgeAlarms),
            (Command::ResetCounter, Action::ResetCounter),
        ] {
            if (plant.variant, action) == ("ev1", Action::ResetCounter) {
                plant.ends(command, ResultCode::Unsupported).await;
            } else {
                plant.ends(command, ResultCode::Done).await;
                expected.push(action);
            }
        }
        assert_eq!(plant.simulation.actions(), expected, "{}", plant.variant);
        assert_eq!(plant.simulation.prints().len(), 1, "{}", plant.variant);
    }
}

#[tokio::test(start_paused = true)]
async fn a_line_takes_one_text_between_prints() {
    for mut plant in Plant::each().await {
        plant.ends(text(1, "PIÑA 400G 99¢"), ResultCode::Done).await;
        plant.ends(text(2, "LOT 7"), ResultCode::Done).await;
        plant.ends(text(2, "LOT 7"), ResultCode::Done).await;
        plant.ends(text(2, "LOT 88"), ResultCode::Rejected).await;
        plant.print().await;
        plant.ends(text(2, ""), ResultCode::Done).await;
        plant.print().await;
        let prints = [["PIÑA 400G 99¢", "LOT 7"], ["PIÑA 400G 99¢", ""]];
        assert_eq!(plant.simulation.prints(), prints, "{}", plant.variant);
        let fourth = match plant.variant {
            "ev1" | "ev1-op3" | "evsc" => ResultCode::Unsupported,
            _ => ResultCode::Done,
        };
        plant.ends(text(4, "A"), fourth).await;
        plant.ends(text(5, "A"), ResultCode::Done).await;
    }
}

#[tokio::test(start_paused = true)]
async fn every_fault_is_named_and_clears() {
    for mut plant in Plant::each().await {
        for &(fault, _) in PROTOCOL.simulator.faults {
            let case = format!("{}, {fault}", plant.variant);
            let state = match fault {
                "cartridge_empty" | "cartridge_invalid" | "font_error" => State::Fault,
                "keyboard" => State::Idle,
                _ => State::Ready,
            };
            for (is_active, state, alarms) in [(true, state, 1), (false, State::Ready, 0)] {
                plant
                    .simulation
                    .printer
                    .set_fault(fault, is_active)
                    .unwrap();
                let status = plant.rig.poll().await;
                assert_eq!(status.state, state, "{case}");
                assert_eq!(status.alarms.as_ref().map(Vec::len), Ok(alarms), "{case}");
            }
        }
    }
}

#[tokio::test(start_paused = true)]
async fn stations_take_turns_on_an_echoing_bus_with_some_absent() {
    let is_present = |address: &u8| !address.is_multiple_of(8);
    let simulation = Simulation::bus(&PROTOCOL, "echo", (1..=32).filter(is_present).collect());
    let mut wire = Rig::new(&PROTOCOL, "", simulation.connect()).wire;
    for address in 1..=32 {
        let mut station = Rig::new(&PROTOCOL, &format!("address = {address}"), Script::new());
        std::mem::swap(&mut station.wire, &mut wire);
        let expected = match is_present(&address) {
            true => Ok(format!("2400{address:02}")),
            false => Err(Bad::NoAnswer),
        };
        assert_eq!(station.poll().await.serial_number, expected);
        wire = station.wire;
    }
}
