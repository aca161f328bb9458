//! The HTTP face: the status page, its data as JSON, `/metrics` and `/healthz`. It changes nothing.
//!
//! ```text
//! listener -> routes -> assets (the page, which fetches /api each second)
//!                   `-> card, detail, metrics <- history <- the printers' events and counts
//! ```

mod card;
mod detail;
mod history;
mod listener;
mod metrics;
mod rate;
mod routes;

use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use anyhow::Result;
use tokio::net::TcpListener;
use tokio::sync::Mutex;
use tokio::time::MissedTickBehavior;

use self::history::Plant;
use crate::config::HttpConfig;
use crate::gateway::Tasks;
use crate::insight::Insight;
use crate::printers::Roster;
use crate::socket::cannot_listen;

/// How often the history catches up while nobody looks.
const CATCH_UP: Duration = Duration::from_secs(1);

/// Starts the HTTP server, and returns its address.
pub async fn start(
    config: HttpConfig,
    roster: Roster,
    insight: Insight,
    tasks: &Tasks,
) -> Result<SocketAddr> {
    let listener = TcpListener::bind(config.listen).await;
    let listener = listener.map_err(|why| cannot_listen("http.listen", config.listen, &why))?;
    let address = listener.local_addr()?;
    let plant = Arc::new(Mutex::new(Plant::new(roster, insight)));
    tasks.spawn_until_stopped(follow(Arc::clone(&plant)));
    tasks.spawn_until_stopped(listener::accept(listener, routes::routes(plant)));
    Ok(address)
}

async fn follow(plant: Arc<Mutex<Plant>>) {
    let mut ticks = tokio::time::interval(CATCH_UP);
    ticks.set_missed_tick_behavior(MissedTickBehavior::Delay);
    loop {
        ticks.tick().await;
        plant.lock().await.catch_up();
    }
}
