//! Looks at what a simulator has recorded on its bench.

use crate::sim::{Action, Bench, EventKind};

impl Bench {
    /// The requests that were obeyed, each with its detail.
    pub fn orders(&self) -> Vec<(Action, &str)> {
        let orders = self.events.iter().filter_map(|event| match &event.kind {
            EventKind::Obeyed { action, detail } => Some((*action, detail.as_str())),
            EventKind::Printed { .. } => None,
        });
        orders.collect()
    }

    /// Checks that these `orders` are all that was recorded since the last check.
    #[track_caller]
    pub fn assert_obeyed(&mut self, orders: &[(Action, &str)]) {
        assert_eq!(self.orders(), orders);
        assert_eq!(self.events.len(), orders.len(), "it also printed");
        self.events.clear();
    }
}
