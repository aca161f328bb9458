//! Reads what the gateway says has become of a printer's queued records.

use opcua::types::{ReadValueId, TimestampsToReturn, Variant};

use crate::clients::{Entrance, enter, unless_killed};
use crate::judge::Account;
use crate::support::Hmi;

/// Follows one printer's `Queue` folder and its list of uncertain records.
pub struct Accountant {
    printer: String,
    /// The numbers and texts that `ListUncertain` has given so far.
    listed: Vec<(u64, String)>,
}

impl Accountant {
    pub fn new(printer: &str) -> Self {
        Self {
            printer: printer.into(),
            listed: Vec::new(),
        }
    }

    /// The account as it stands, unless the gateway is killed meanwhile.
    pub async fn read(&mut self, entrance: &mut Entrance) -> Option<Account> {
        let hmi = enter(entrance).await.hmi;
        unless_killed(entrance, self.ask(&hmi)).await
    }

    async fn ask(&mut self, hmi: &Hmi) -> Account {
        let node =
            |tag| ReadValueId::new_value(Hmi::node(&format!("{}.Queue.{tag}", self.printer)));
        let nodes = ["Accepted", "Printed", "Uncertain", "Cleared"].map(node);
        let values = hmi.session.read(&nodes, TimestampsToReturn::Neither, 0.0);
        let values = values.await.unwrap();
        let [accepted, printed, uncertain, cleared] =
            [0, 1, 2, 3].map(|it| match values[it].value {
                Some(Variant::UInt64(count)) => count,
                ref other => panic!("{other:?} is no count"),
            });
        while (self.listed.len() as u64) < uncertain {
            let page = self.next_page(hmi).await;
            assert!(!page.is_empty(), "{uncertain} are not in {:?}", self.listed);
            self.listed.extend(page);
        }
        // The list may have grown since the counts were read.
        let listed = self.listed[..uncertain as usize].iter();
        Account {
            accepted,
            printed,
            uncertain: listed.map(|(_, text)| text.clone()).collect(),
            cleared,
        }
    }

    async fn next_page(&self, hmi: &Hmi) -> Vec<(u64, String)> {
        let after = self.listed.last().map_or(0, |&(number, _)| number);
        let page = hmi.outputs(&self.printer, "ListUncertain", vec![after.into()]);
        let page = page.await.unwrap();
        let [numbers, texts] = [0, 1].map(|it| page[it].as_array().cloned().unwrap_or_default());
        let rows = numbers.into_iter().zip(texts).map(|row| match row {
            (Variant::UInt64(number), Variant::String(text)) => (number, text.into()),
            other => panic!("{other:?} is no uncertain record"),
        });
        rows.collect()
    }
}
