//! The task that owns one link, and shares it out among the printers on it.

use std::sync::Arc;

use markbridge_core::Wire;
use tokio::sync::{mpsc, oneshot};
use tokio::time::{Instant, sleep, sleep_until};

use super::beat::Beat;
use super::dock::{Dock, Order};
use super::patience::Patience;
use super::request::Request;
use super::schedule::back_off;
use super::station::{FIRST_RETRY, LAST_RETRY, Station};
use super::transport::Transport;
use super::{LEAVING, Printer};
use crate::gateway::Tasks;

/// One connection or serial port, with the printers on it.
pub struct Link<T> {
    transport: T,
    stations: Vec<Station>,
    dock: Dock,
    requests: mpsc::UnboundedReceiver<Request>,
    orders: mpsc::UnboundedReceiver<(Order, oneshot::Sender<()>)>,
    /// An order that ended a wait, and is yet to be carried out.
    next_order: Option<(Order, oneshot::Sender<()>)>,
    /// The stations that last ran a command, were polled, and were fed. Turns go round from there.
    last_commanded: usize,
    last_polled: usize,
    last_fed: usize,
    patience: Patience,
    beat: Beat,
    /// Attempts in a row in which no printer came online.
    failures: u32,
    tasks: Tasks,
}

impl<T: Transport> Link<T> {
    pub fn new(transport: T, beat: Beat, tasks: Tasks) -> Self {
        let (sender, requests) = mpsc::unbounded_channel();
        let (order_sender, orders) = mpsc::unbounded_channel();
        Self {
            transport,
            stations: Vec::new(),
            dock: Dock {
                requests: sender,
                orders: order_sender,
                stored: Arc::default(),
            },
            requests,
            orders,
            next_order: None,
            last_commanded: 0,
            last_polled: 0,
            last_fed: 0,
            patience: Patience::default(),
            beat,
            failures: 0,
            tasks,
        }
    }

    pub fn dock(&self) -> Dock {
        self.dock.clone()
    }

    /// Keeps the link open and busy until its tasks are stopped, or its last printer is released.
    pub async fn run(mut self) {
        let tasks = self.tasks.clone();
        while self.follow_orders(None).await {
            let opened = tokio::select! {
                opened = self.transport.open() => opened,
                () = tasks.stopping() => break,
            };
            let why = match opened {
                Ok(wire) => self.serve(wire).await,
                Err(error) => error.to_string(),
            };
            if tasks.is_stopping() || self.stations.is_empty() {
                break;
            }
            self.stations
                .iter_mut()
                .for_each(|station| station.lose(&why));
            self.failures = self.failures.saturating_add(1);
            let mut pause = std::pin::pin!(sleep(back_off(FIRST_RETRY, self.failures, LAST_RETRY)));
            while self.follow_orders(None).await {
                tokio::select! {
                    order = self.orders.recv() => self.next_order = order,
                    Some(request) = self.requests.recv() => request.refuse_offline(&why),
                    () = &mut pause => break,
                    () = tasks.stopping() => break,
                }
            }
        }
        self.requests.close();
        self.collect_requests();
    }

    /// Carries out the orders that have come, and says whether a station is left.
    async fn follow_orders(&mut self, mut wire: Option<&mut Wire>) -> bool {
        while let Some((order, _pending)) = self
            .next_order
            .take()
            .or_else(|| self.orders.try_recv().ok())
        {
            match order {
                Order::Admit(station) => self.stations.push(*station),
                Order::Revise(printer) => {
                    if let Some(index) = self.place_of(&printer) {
                        self.stations[index].revise(printer);
                    }
                }
                Order::Release(printer) => {
                    if let Some(index) = self.place_of(&printer) {
                        let mut station = self.stations.remove(index);
                        if let Some(wire) = &mut wire {
                            station.stop_feeding(wire).await;
                        }
                        self.patience = Patience::default();
                    }
                }
            }
        }
        !self.stations.is_empty()
    }

    /// Uses `wire` until it fails, and says why.
    async fn serve(&mut self, mut wire: Wire) -> String {
        self.stations.iter_mut().for_each(Station::connected);
        let (mut commanded, mut fed) = (false, false);
        while !self.tasks.is_stopping() && self.follow_orders(Some(&mut wire)).await {
            if wire.is_broken() {
                return "the link was lost".into();
            }
            if self.stations.iter().all(Station::is_silent) {
                // The other end may be gone without a word, so try a new connection.
                return "the printer does not answer".into();
            }
            self.collect_requests();
            let now = Instant::now();
            // Commands go first, but a stream of them must not leave a stale state on show.
            let poll_first = commanded && self.stations.iter().any(|it| it.is_overdue(now));
            let waiting = self.turn_after(self.last_commanded, |it| !it.queue.is_empty());
            let due = self.turn_after(self.last_polled, |it| it.next_query(now).0 <= now);
            // Records take turns with commands and with polls, so that none starves another.
            let hungry = self
                .turn_after(self.last_fed, |it| {
                    it.feed_due(now).is_some_and(|due| due <= now)
                })
                .filter(|_| !poll_first && (!fed || due.is_none()));
            let gives_way = poll_first || (commanded && hungry.is_some());
            (commanded, fed) = (false, false);
            match (waiting.filter(|_| !gives_way), hungry, due) {
                (Some(index), ..) => {
                    (self.last_commanded, commanded) = (index, true);
                    self.stations[index].run_command(&mut wire).await;
                }
                (None, Some(index), _) => {
                    (self.last_fed, fed) = (index, true);
                    self.stations[index].feed(&mut wire).await;
                }
                (None, None, Some(index)) => {
                    self.last_polled = index;
                    let timeout = self.patience.timeout(&self.stations, index);
                    let station = &mut self.stations[index];
                    let (_, query) = station.next_query(now);
                    tokio::select! {
                        biased;
                        () = station.poll(query, &mut wire, timeout) => {}
                        () = self.tasks.stopping() => {}
                    }
                    if station.is_online() {
                        self.failures = 0;
                    }
                }
                (None, None, None) => {
                    if let Err(error) = self.idle(now, &mut wire).await {
                        return error.to_string();
                    }
                }
            }
            // A driver may answer without touching the wire, and then nothing else would yield.
            tokio::task::coop::consume_budget().await;
        }
        for station in &mut self.stations {
            station.stop_feeding(&mut wire).await;
        }
        String::new()
    }

    /// Waits for a command, an order or records, for the next query or feed, or for the other end to close the link.
    async fn idle(&mut self, now: Instant, wire: &mut Wire) -> markbridge_core::Result<()> {
        let queries = self.stations.iter().map(|it| it.next_query(now).0);
        let feeds = self.stations.iter().filter_map(|it| it.feed_due(now));
        let due = queries.chain(feeds).min().unwrap_or(now);
        tokio::select! {
            biased;
            Some(request) = self.requests.recv() => self.enqueue(request),
            order = self.orders.recv() => self.next_order = order,
            () = sleep_until(self.beat.end_of_rest(now, due)) => {}
            () = self.dock.stored.notified() => {}
            heard = wire.listen() => heard?,
            () = self.tasks.stopping() => {}
        }
        Ok(())
    }

    /// The first station after `last` that `wants` a turn.
    fn turn_after(&self, last: usize, wants: impl Fn(&Station) -> bool) -> Option<usize> {
        let count = self.stations.len();
        let mut order = (1..=count).map(|step| (last + step) % count);
        order.find(|&index| wants(&self.stations[index]))
    }

    fn collect_requests(&mut self) {
        while let Ok(request) = self.requests.try_recv() {
            self.enqueue(request);
        }
    }

    fn enqueue(&mut self, request: Request) {
        match self.place_of(&request.printer) {
            Some(index) => self.stations[index].queue.push_back(request),
            None => request.refuse_offline(LEAVING),
        }
    }

    fn place_of(&self, printer: &Printer) -> Option<usize> {
        let mut stations = self.stations.iter();
        stations.position(|it| it.printer.continues(printer))
    }
}

#[cfg(any(test, feature = "fuzzing"))]
impl<T> Link<T> {
    /// Puts a printer on the link, with the `journal` of its record queue if it has one.
    pub fn add(
        &mut self,
        printer: crate::config::ConfiguredPrinter,
        memory: Arc<dyn markbridge_core::Memory>,
        journal: Option<crate::queue::Journal>,
    ) -> Arc<Printer> {
        let (stored, recorder) = ((memory, journal), crate::journal::Recorder::default());
        let station = self.dock.station(printer, stored, recorder, &self.tasks);
        Arc::clone(&self.stations.push_mut(station).printer)
    }
}
