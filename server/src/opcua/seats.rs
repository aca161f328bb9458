//! The open connections, and the bounds on those that have not logged in: the strangers.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::net::IpAddr;
use std::path::PathBuf;
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{Arc, Weak};
use std::time::Duration;

use parking_lot::Mutex;
use tokio::sync::Notify;
use tokio::time::Instant;
use tokio_util::sync::CancellationToken;

use crate::insight::{Attendance, Client, Source};
use crate::printers::Origin;

/// Strangers share one request in each such time. The library frees an abandoned session only when
/// it times out, so this pace is what keeps them from filling its table.
pub const PACE: Duration = Duration::from_millis(20);

/// So many requests may run ahead of the pace, for the rush after a restart.
pub const BURST: u32 = 500;

/// One connection's place. Dropping it frees the place.
pub struct Seat {
    /// The client's address.
    pub address: IpAddr,
    /// Cancelled when the connection has to go.
    pub evicted: CancellationToken,
    /// Who last logged in on it.
    pub origin: Mutex<Option<Origin>>,
    pub attendance: Attendance,
    /// The id of its secure channel, by which sessions name it. The library counts from 1.
    channel: AtomicU32,
    login: Mutex<Option<Login>>,
    /// Shared by the connections from one address, which so hold one place in the line.
    line: Arc<tokio::sync::Mutex<()>>,
}

#[derive(PartialEq)]
struct Login {
    user: String,
    /// The file that makes its certificate trusted.
    trusted_as: Option<PathBuf>,
}

impl Seat {
    /// Notes the secure channel that the library opened on this connection.
    pub fn open_channel(&self, id: u32) {
        self.channel.store(id, Ordering::Relaxed);
    }

    /// Whether nobody has logged in on this connection.
    pub fn is_stranger(&self) -> bool {
        self.login.lock().is_none()
    }

    /// Notes a login, and says whether it is a new one that stands.
    pub fn log_in(&self, user: &str, trusted_as: Option<PathBuf>) -> bool {
        // The library resumes a session on a new connection without a look at the trust list.
        if self.evict_if_revoked(trusted_as.as_ref()) {
            return false;
        }
        let user = user.to_owned();
        let (new, mut login) = (Some(Login { user, trusted_as }), self.login.lock());
        std::mem::replace(&mut *login, new) != *login
    }

    fn evict_if_revoked(&self, trusted_as: Option<&PathBuf>) -> bool {
        let is_revoked = trusted_as.is_some_and(|file| matches!(file.try_exists(), Ok(false)));
        if is_revoked {
            let address = self.address;
            tracing::warn!("dropped the OPC UA client at {address}: its certificate is revoked");
            self.evicted.cancel();
        }
        is_revoked
    }
}

/// The open connections, oldest first.
pub struct Seats {
    /// How many there may be.
    pub limit: usize,
    /// Rung for each newcomer.
    pub arrival: Notify,
    taken: Mutex<Vec<Weak<Seat>>>,
    /// When the strangers' requests so far would have ended, had they kept to the pace.
    paced_until: tokio::sync::Mutex<Instant>,
}

impl Seats {
    /// Room for `limit` connections.
    pub fn new(limit: usize) -> Self {
        Self {
            limit,
            arrival: Notify::new(),
            taken: Mutex::default(),
            paced_until: Instant::now().into(),
        }
    }

    /// A seat for a newcomer, unless every one is taken by a client that logged in.
    pub fn admit(&self, address: IpAddr) -> Option<Arc<Seat>> {
        let open = self.open();
        if open.len() >= self.limit {
            first_to_go(&open)?.evicted.cancel();
        }
        let neighbour = open.iter().find(|seat| seat.address == address);
        let seat = Arc::new(Seat {
            address,
            evicted: CancellationToken::new(),
            origin: Mutex::default(),
            attendance: Attendance::default(),
            channel: AtomicU32::default(),
            login: Mutex::default(),
            line: neighbour.map_or_else(Arc::default, |seat| Arc::clone(&seat.line)),
        });
        let mut taken = self.taken.lock();
        taken.retain(|seat| seat.strong_count() > 0);
        taken.push(Arc::downgrade(&seat));
        self.arrival.notify_one();
        Some(seat)
    }

    /// Whether any connection has not logged in.
    pub fn has_strangers(&self) -> bool {
        let taken = self.taken.lock();
        let mut seats = taken.iter().filter_map(Weak::upgrade);
        seats.any(|seat| seat.is_stranger())
    }

    /// The connection that carries the secure channel `id`.
    pub fn find(&self, id: u32) -> Option<Arc<Seat>> {
        let taken = self.taken.lock();
        let mut seats = taken.iter().filter_map(Weak::upgrade);
        seats.find(|seat| id != 0 && seat.channel.load(Ordering::Relaxed) == id)
    }

    /// Waits until the stranger in `seat` may make a request. Addresses take turns.
    pub async fn wait_turn(&self, seat: &Seat) {
        let _first_of_its_address = seat.line.lock().await;
        let mut paced_until = self.paced_until.lock().await;
        let ahead = paced_until.saturating_duration_since(Instant::now());
        if let Some(wait) = ahead.checked_sub(PACE * BURST) {
            tokio::time::sleep(wait).await;
        }
        *paced_until = Instant::now().max(*paced_until) + PACE;
    }

    /// Drops the clients whose certificates have left the trust list.
    pub fn evict_revoked(&self) {
        for seat in self.open() {
            let trusted_as = seat.login.lock().as_ref().map(|it| it.trusted_as.clone());
            seat.evict_if_revoked(trusted_as.flatten().as_ref());
        }
    }

    fn open(&self) -> Vec<Arc<Seat>> {
        let taken = self.taken.lock();
        let seats = taken.iter().filter_map(Weak::upgrade);
        seats.filter(|seat| !seat.evicted.is_cancelled()).collect()
    }
}

impl Source for Seats {
    fn clients(&self) -> Vec<Client> {
        let client = |seat: &Arc<Seat>| {
            let (name, role) = seat
                .origin
                .lock()
                .clone()
                .map(|it| (it.client, it.role))
                .unzip();
            let name = name.unwrap_or_else(|| seat.address.to_string());
            seat.attendance.client("OPC UA", name, role)
        };
        self.open().iter().map(client).collect()
    }
}

/// The oldest stranger from the address that has the most, so that a flood displaces only itself.
fn first_to_go(open: &[Arc<Seat>]) -> Option<&Arc<Seat>> {
    let strangers: Vec<_> = open.iter().filter(|seat| seat.is_stranger()).collect();
    let mut counts = HashMap::<IpAddr, usize>::new();
    for seat in &strangers {
        *counts.entry(seat.address).or_default() += 1;
    }
    let crowd = |seat: &&Arc<Seat>| Reverse(counts[&seat.address]);
    strangers.into_iter().min_by_key(crowd)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn admit(seats: &Seats, host: u8) -> Option<Arc<Seat>> {
        seats.admit([10, 0, 0, host].into())
    }

    #[test]
    fn a_flood_displaces_only_itself() {
        let seats = Seats::new(4);
        let (user, slow) = (admit(&seats, 9).unwrap(), admit(&seats, 1).unwrap());
        user.log_in("scada", None);
        let flood: Vec<_> = (0..20).map(|_| admit(&seats, 9).unwrap()).collect();
        assert!(!user.evicted.is_cancelled() && !slow.evicted.is_cancelled());
        let kept = flood.iter().position(|seat| !seat.evicted.is_cancelled());
        assert_eq!(kept, Some(18));
    }

    #[test]
    fn a_newcomer_is_refused_while_all_have_logged_in() {
        let seats = Seats::new(1);
        let user = admit(&seats, 1).unwrap();
        assert!(user.log_in("scada", None) && !user.log_in("scada", None));
        assert!(admit(&seats, 2).is_none());
        drop(user);
        assert!(admit(&seats, 2).is_some());
    }

    #[test]
    fn a_session_does_not_resume_with_a_revoked_certificate() {
        let (seats, folder) = (Seats::new(1), tempfile::tempdir().unwrap());
        let seat = admit(&seats, 1).unwrap();
        assert!(!seat.log_in("scada", Some(folder.path().join("gone.der"))));
        assert!(seat.evicted.is_cancelled() && seat.is_stranger());
    }

    #[tokio::test(start_paused = true)]
    async fn strangers_keep_the_pace_and_addresses_take_turns() {
        let seats = Arc::new(Seats::new(4));
        let (flood, other) = (admit(&seats, 9).unwrap(), admit(&seats, 1).unwrap());
        let start = Instant::now();
        let mut requests = tokio::task::JoinSet::new();
        for _ in 0..BURST + 1_000 {
            let (seats, flood) = (Arc::clone(&seats), Arc::clone(&flood));
            requests.spawn(async move { seats.wait_turn(&flood).await });
        }
        tokio::time::sleep(PACE * 10).await;
        seats.wait_turn(&other).await;
        assert!(start.elapsed() <= PACE * 13);
        requests.join_all().await;
        assert!(start.elapsed() >= PACE * 1_000);
    }
}
