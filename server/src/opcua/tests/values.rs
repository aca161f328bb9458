//! Conversions and samples.

use jiff::Timestamp;
use markbridge_core::{Bad, DataType, Value};
use opcua::types::{DateTime, NumericRange, StatusCode, UAString, Variant};

use crate::opcua::convert::{date_time, part, value};
use crate::opcua::sample::Sample;

fn refusal(wanted: DataType, given: impl Into<Variant>) -> StatusCode {
    value("Tag", wanted, &given.into()).unwrap_err().status
}

#[test]
fn an_integer_of_any_type_is_taken_if_it_fits() {
    let sevens: [Variant; 8] = [
        7_i8.into(),
        7_u8.into(),
        7_i16.into(),
        7_u16.into(),
        7_i32.into(),
        7_u32.into(),
        7_i64.into(),
        7_u64.into(),
    ];
    for seven in &sevens {
        assert_eq!(value("Tag", DataType::Int32, seven), Ok(Value::Int32(7)));
        assert_eq!(value("Tag", DataType::UInt64, seven), Ok(Value::UInt64(7)));
    }
    assert_eq!(
        refusal(DataType::Int32, 1_u32 << 31),
        StatusCode::BadOutOfRange
    );
    assert_eq!(refusal(DataType::UInt64, -1_i8), StatusCode::BadOutOfRange);
    assert_eq!(
        refusal(DataType::Double, f64::NAN),
        StatusCode::BadOutOfRange
    );
}

#[test]
fn nothing_else_is_converted() {
    for (wanted, given) in [
        (DataType::Int32, Variant::from(1.0_f64)),
        (DataType::Int32, "1".into()),
        (DataType::Int32, true.into()),
        (DataType::Int32, vec![1_i32].into()),
        (DataType::Boolean, 1_u8.into()),
        (DataType::Boolean, Variant::Empty),
        (DataType::String, 1_i32.into()),
        (DataType::String, UAString::null().into()),
    ] {
        assert_eq!(refusal(wanted, given), StatusCode::BadTypeMismatch);
    }
    assert_eq!(value("Tag", DataType::String, &"".into()), Ok("".into()));
}

#[test]
fn a_time_survives_the_way_there_and_back() {
    let time: Timestamp = "2026-03-04T05:06:07Z".parse().unwrap();
    assert_eq!(date_time(time), DateTime::ymd_hms(2026, 3, 4, 5, 6, 7));
    assert_eq!(
        value("Tag", DataType::DateTime, &date_time(time).into()),
        Ok(time.into())
    );
}

#[test]
fn an_index_range_counts_characters() {
    let of_text = |range| part("Größe".into(), &range);
    assert_eq!(of_text(NumericRange::Index(2)), Ok("ö".into()));
    assert_eq!(of_text(NumericRange::Range(3, u32::MAX)), Ok("ße".into()));
    let no_data = Err(StatusCode::BadIndexRangeNoData);
    assert_eq!(of_text(NumericRange::Index(5)), no_data);
    assert_eq!(part(1_i32.into(), &NumericRange::Index(0)), no_data);
}

#[test]
fn only_a_change_moves_the_source_timestamp() {
    let (then, now) = (DateTime::ymd(2026, 1, 1), DateTime::ymd(2026, 1, 2));
    let mut sample = Sample::new(Ok(1.into()), then);
    assert!(!sample.update(Ok(1.into()), now));
    assert_eq!(sample.data_value(now).source_timestamp, Some(then));
    assert!(sample.update(Ok(2.into()), now));
    assert_eq!(sample.data_value(now).source_timestamp, Some(now));
}

#[test]
fn each_bad_status_is_null_and_looks_like_a_new_value() {
    let now = DateTime::now();
    let mut sample = Sample::new(Ok(1.into()), now);
    for (bad, status) in [
        (Bad::NoAnswer, StatusCode::BadNoCommunication),
        (Bad::Waiting, StatusCode::BadWaitingForInitialData),
        (Bad::Unavailable, StatusCode::BadOutOfService),
        (Bad::Unsupported, StatusCode::BadNotSupported),
    ] {
        let before = sample.data_value(now);
        sample.update(Err(bad), now);
        let after = sample.data_value(now);
        assert_ne!(after.value, before.value);
        assert_eq!(after.status(), status);
        assert_eq!(after.value.unwrap_or_default(), Variant::Empty);
    }
}
