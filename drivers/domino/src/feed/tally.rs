//! Works out from print acknowledgements how many records were certainly printed.
//!
//! A printer whose buffer is empty prints all the same, and acknowledges that print too. So a print
//! is credited only if a record was waiting before its product reached the photocell. The result
//! can lag, and catches up at the next print.
//!
//! An acknowledgement is one byte with no number, so a faulty line can double it or make one up.
//! So one that is more than the products of the run is doubted. Any product will do, as a print may
//! come long after the photocell: forgetting one would make the result lag for the rest of the run.

use std::time::Duration;

use tokio::time::Instant;

/// A product that has no acknowledgement after this long is taken to have passed unprinted.
const LONGEST_PRINT: Duration = Duration::from_secs(2);

/// The account of one run.
#[derive(Debug)]
pub struct Tally {
    /// Records that the printer took.
    accepted: usize,
    /// Records that it certainly printed.
    printed: usize,
    /// The product count when it was last read.
    products: u64,
    /// Products that passed between then and a reset of the count.
    carried: u64,
    /// Products that have no acknowledgement, be it late or lost, or because they went unprinted.
    unacknowledged: usize,
    /// Whether the count has risen since an acknowledgement was last doubted. A printer may show
    /// its count late or not at all, and that must not hold up its records.
    is_count_alive: bool,
    /// Whether an acknowledgement waits for its product. It may have come while the count was on
    /// its way, so it is dropped only when the next count has not risen.
    has_doubt: bool,
    /// Whether nothing has been seen yet of a print that began before the run.
    is_fresh: bool,
    /// When a product was counted whose print may still be under way.
    under_way: Option<Instant>,
    /// Whether that print began with the buffer empty.
    is_next_blank: bool,
}

impl Tally {
    /// Starts with an empty buffer, and the printer's count at `products`.
    pub fn new(products: u64) -> Self {
        Self {
            accepted: 0,
            printed: 0,
            products,
            carried: 0,
            unacknowledged: 0,
            is_count_alive: false,
            has_doubt: false,
            is_fresh: true,
            under_way: None,
            is_next_blank: false,
        }
    }

    pub fn printed(&self) -> usize {
        self.printed
    }

    /// The most records that the buffer can hold now.
    pub fn waiting(&self) -> usize {
        self.accepted - self.printed
    }

    /// Takes in the `prints` that were acknowledged until the printer told its count of `products`.
    pub fn update(&mut self, prints: usize, products: u64) {
        // A count that fell was reset.
        if products < self.products {
            self.restart_count(self.products);
        }
        let passed = products - self.products + std::mem::take(&mut self.carried);
        let passed = usize::try_from(passed).unwrap_or(usize::MAX);
        self.products = products;
        self.unacknowledged = self.unacknowledged.saturating_add(passed);
        self.is_count_alive |= passed > 0;
        let prints = self.corroborate(prints);
        self.is_next_blank |= self.is_fresh && prints > passed;
        self.is_fresh &= prints == 0 && passed == 0;
        self.credit(prints);

        let begun = passed.saturating_add(self.under_way.is_some().into());
        match self.under_way {
            _ if begun <= prints => self.forget_products(),
            _ if passed > prints => self.under_way = Some(Instant::now()),
            Some(since) if since.elapsed() > LONGEST_PRINT => self.forget_products(),
            _ => {}
        }
    }

    /// Notes that the count was reset when it stood at `products`.
    pub fn restart_count(&mut self, products: u64) {
        self.carried += products.saturating_sub(std::mem::take(&mut self.products));
        // Any number may have passed just before, uncounted.
        self.unacknowledged = usize::MAX;
    }

    /// Takes in `prints` after which the count can no longer be read.
    pub fn close(&mut self, prints: usize) {
        self.is_next_blank |= self.is_fresh;
        let prints = self.corroborate(prints);
        self.credit(prints);
    }

    /// Notes that the printer took a record, just before the last [`Tally::update`].
    pub fn accept(&mut self) {
        self.is_next_blank |= self.waiting() == 0 && self.under_way.is_some();
        self.has_doubt &= self.waiting() > 0;
        self.accepted += 1;
    }

    /// Notes that no print is under way.
    pub fn forget_products(&mut self) {
        self.under_way = None;
        self.is_next_blank = false;
    }

    /// Notes that a print was ordered, for which no product need be counted.
    pub fn expect_print(&mut self) {
        self.unacknowledged = self.unacknowledged.saturating_add(1);
    }

    /// How many of these `prints` to believe: one fewer, if there are more than products.
    fn corroborate(&mut self, prints: usize) -> usize {
        let prints = prints + usize::from(self.has_doubt && self.is_count_alive);
        self.has_doubt = prints > self.unacknowledged && std::mem::take(&mut self.is_count_alive);
        self.unacknowledged = self.unacknowledged.saturating_sub(prints);
        prints - usize::from(self.has_doubt)
    }

    fn credit(&mut self, prints: usize) {
        if prints > 0 {
            let blank = usize::from(std::mem::take(&mut self.is_next_blank));
            self.printed += (prints - blank).min(self.waiting());
        }
    }
}
