//! The record queue, through each printer that has one.

mod commands;
mod endurance;

use std::ops::RangeInclusive;

use opcua::types::{CallMethodRequest, StatusCode, Variant};

use crate::support::{Hmi, Printer};

/// The text of record `number`.
fn code(number: u64) -> String {
    format!("SN{number:07}")
}

/// The numbers of the records that `printer` has printed, in order.
fn printed(printer: &Printer) -> Vec<u64> {
    let lines = printer.record.prints().into_iter().flatten();
    let numbers = lines.filter_map(|line| Some(line.strip_prefix("SN")?.parse().unwrap()));
    numbers.collect()
}

fn request(method: &str, arguments: Vec<Variant>) -> CallMethodRequest {
    CallMethodRequest {
        object_id: Hmi::node("line1"),
        method_id: Hmi::node(&format!("line1.{method}")),
        input_arguments: Some(arguments),
    }
}

async fn queue(hmi: &Hmi, numbers: RangeInclusive<u64>) -> StatusCode {
    let records: Vec<_> = numbers.map(code).collect();
    hmi.call("line1", "QueueRecords", vec![records.into()])
        .await
}

/// The value of `Queue.{name}`.
async fn count(hmi: &Hmi, name: &str) -> u64 {
    match hmi.read(&format!("line1.Queue.{name}")).await {
        Ok(Variant::UInt64(count)) => count,
        Ok(Variant::Int32(count)) => count.try_into().unwrap(),
        other => panic!("Queue.{name} is {other:?}"),
    }
}

/// The numbers from all pages of `ListUncertain`, each checked against its text.
async fn listed(hmi: &Hmi) -> Vec<u64> {
    let mut all: Vec<u64> = Vec::new();
    loop {
        let after = all.last().copied().unwrap_or(0);
        let page = hmi.outputs("line1", "ListUncertain", vec![after.into()]);
        let page = page.await.unwrap();
        let column = |index: usize| page[index].as_array().cloned().unwrap_or_default();
        let (numbers, texts) = (column(0), column(1));
        assert_eq!(
            [texts.len(), column(2).len(), column(3).len()],
            [numbers.len(); 3]
        );
        if numbers.is_empty() {
            return all;
        }
        for (number, text) in numbers.into_iter().zip(texts) {
            let Variant::UInt64(number) = number else {
                panic!("{number} is no number")
            };
            assert_eq!(text, code(number).into());
            all.push(number);
        }
    }
}
