//! The value of one tag, with its status and its timestamp.

use markbridge_core::Reading;
use opcua::types::{DataValue, DateTime, StatusCode, Variant};

use super::convert;

/// The value of one tag, and since when it has had it.
#[derive(Debug, Clone)]
pub struct Sample {
    pub reading: Result<Variant, StatusCode>,
    since: DateTime,
    /// The library tells subscribers of a new value, not of a new status. But it has two ways to
    /// hold null, which it takes for different values, so each new bad status switches between them.
    null: Option<Variant>,
    last_bad: Option<StatusCode>,
}

impl Sample {
    /// A tag that has read so `since` then.
    pub fn new(reading: Reading<Variant>, since: DateTime) -> Self {
        let reading = reading.map_err(convert::bad_status);
        Self {
            last_bad: reading.as_ref().err().copied(),
            reading,
            since,
            null: None,
        }
    }

    /// Takes `reading`, and says whether that is a change. Only a change moves the timestamp.
    pub fn update(&mut self, reading: Reading<Variant>, time: DateTime) -> bool {
        self.take(reading.map_err(convert::bad_status), time)
    }

    /// The same for a `reading` whose status is already OPC UA's.
    pub fn take(&mut self, reading: Result<Variant, StatusCode>, time: DateTime) -> bool {
        if reading == self.reading {
            return false;
        }
        if let Err(bad) = reading
            && self.last_bad.replace(bad) != Some(bad)
        {
            self.null = self.null.is_none().then_some(Variant::Empty);
        }
        (self.reading, self.since) = (reading, time);
        true
    }

    /// The sample as the server gives it out `now`.
    pub fn data_value(&self, now: DateTime) -> DataValue {
        let (value, status) = match &self.reading {
            Ok(value) => (Some(value.clone()), StatusCode::Good),
            Err(bad) => (self.null.clone(), *bad),
        };
        DataValue {
            value,
            status: Some(status),
            source_timestamp: Some(self.since),
            server_timestamp: Some(now),
            ..DataValue::null()
        }
    }
}
