//! The store, which holds the jobs, and the library, which lists some of them.

use std::collections::BTreeMap;

use super::job::{Job, samples};

pub const LIBRARY_LIMIT: usize = 255;

pub struct Store {
    /// By number. No two have the same name.
    pub jobs: BTreeMap<u16, Job>,
    /// Numbers of `jobs`. In AUTO rank mode they rise.
    pub library: Vec<u16>,
    pub has_custom_rank: bool,
    /// The most jobs. It is also the number that the printer keeps for itself.
    pub capacity: u16,
}

impl Store {
    pub fn new(capacity: u16, has_custom_rank: bool) -> Self {
        let jobs: BTreeMap<_, _> = samples::all().map(|job| (job.header.number, job)).collect();
        let library = jobs.keys().copied().collect();
        Self {
            jobs,
            library,
            has_custom_rank,
            capacity,
        }
    }

    pub fn named(&self, name: &[u8]) -> Option<&Job> {
        self.jobs
            .values()
            .find(|job| job.header.name.as_bytes() == name)
    }

    pub fn number_of(&self, name: &str) -> Option<u16> {
        self.named(name.as_bytes()).map(|job| job.header.number)
    }

    /// The library's job of this number.
    pub fn listed(&self, number: u16) -> Option<&Job> {
        self.jobs
            .get(&number)
            .filter(|_| self.library.contains(&number))
    }

    /// The library's jobs with their positions, which in AUTO rank mode are their numbers.
    pub fn positions(&self) -> impl Iterator<Item = (u16, &Job)> {
        (1..).zip(&self.library).filter_map(|(rank, number)| {
            let position = if self.has_custom_rank { rank } else { *number };
            Some((position, self.jobs.get(number)?))
        })
    }

    pub fn at(&self, position: u16) -> Option<&Job> {
        self.positions().find(|it| it.0 == position).map(|it| it.1)
    }

    pub fn is_full(&self) -> bool {
        self.jobs.len() >= self.capacity.into()
    }

    pub fn remove(&mut self, number: u16) -> Option<Job> {
        self.library.retain(|&listed| listed != number);
        self.jobs.remove(&number)
    }
}
