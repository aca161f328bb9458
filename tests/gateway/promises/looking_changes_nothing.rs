//! Connecting and polling leave the printer alone.

use markbridge_core::testing::Rig;

use crate::support::{Command, Face, Model, Plant, Setup, State, eventually, map};

on_each_protocol!(
    every_variant_is_only_ever_asked,
    a_reconnect_and_a_restart_leave_job_text_and_count,
);

async fn every_variant_is_only_ever_asked(model: Model) {
    let (mut setup, mut printers) = (Setup::new(), Vec::new());
    for (variant, _) in model.protocol.simulator.variants {
        let printer = model.variant(variant).start().await;
        setup = setup.printer(&printer, "");
        printers.push(printer);
    }
    let mut gateway = setup.start().await;
    for unit in (1..).take(printers.len()) {
        let mut plc = gateway.plc(unit).await;
        eventually(async || plc.int(map::STATE).await != State::Offline as i16).await;
        for address in [0, 125, 250, 375] {
            plc.read(address, 125).await;
        }
    }
    // The settings are read after that, at least one with each poll.
    let coder = Rig::new(model.protocol, "", tokio::io::empty()).coder;
    for printer in &printers {
        printer.polled(coder.queries().len()).await;
    }
    assert_eq!(gateway.process.terminate().await, Some(0));
    for printer in &printers {
        printer.assert_untouched();
    }
}

async fn a_reconnect_and_a_restart_leave_job_text_and_count(model: Model) {
    let mut plant = Plant::start(model).await;
    let mut job = "BEANS";
    if model.has_jobs {
        plant.done(Face::Modbus, Command::SelectJob(3)).await;
        job = "CORN";
    }
    plant.printer.products(4);
    plant.done(Face::Modbus, model.lot("LOT 9")).await;
    let orders = plant.printer.orders();

    plant.printer.tap.set_unplugged(true);
    plant.wait_for(State::Offline).await;
    plant.printer.tap.set_unplugged(false);
    plant.wait_for(State::Ready).await;
    assert_eq!(plant.gateway.process.terminate().await, Some(0));
    plant.restart().await;
    plant.printer.polled(2).await;

    assert_eq!(plant.printer.orders(), orders);
    assert_eq!(plant.plc.dint(map::PRODUCT_COUNT).await, 4);
    assert_eq!(plant.printer.print(), [job, "LOT 9"]);
}
