//! The values of tags and of method arguments.

use std::fmt;

use jiff::Timestamp;

use crate::{Error, Result};

/// The type of a tag or of a method argument.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DataType {
    /// [`Value::Bool`].
    Boolean,
    /// [`Value::Int32`].
    Int32,
    /// [`Value::UInt64`].
    UInt64,
    /// [`Value::Double`].
    Double,
    /// [`Value::Text`].
    String,
    /// [`Value::Time`].
    DateTime,
    /// [`Value::Int32`] with the code of a [`State`](crate::State).
    State,
    /// [`Value::Int32`] with the code of a [`ResultCode`](crate::ResultCode).
    Result,
}

/// The value of a tag or of a method argument.
#[derive(Debug, Clone, PartialEq, serde::Serialize)]
#[serde(untagged)]
pub enum Value {
    /// True or false.
    Bool(bool),
    /// A signed number.
    Int32(i32),
    /// A count.
    UInt64(u64),
    /// A measurement. Never NaN, which an S7-1500 refuses.
    Double(f64),
    /// Text.
    Text(String),
    /// A moment on the gateway's clock.
    Time(Timestamp),
    /// The values of an argument that is an array.
    List(Vec<Value>),
}

impl Value {
    /// The value as a Boolean.
    pub fn boolean(&self) -> Result<bool> {
        match self {
            Self::Bool(value) => Ok(*value),
            _ => Err(self.is_not("true or false")),
        }
    }

    /// The value as an integer of any type in which it fits.
    pub fn integer<T: TryFrom<i128>>(&self) -> Result<T> {
        let wide = match self {
            Self::Int32(value) => i128::from(*value),
            Self::UInt64(value) => i128::from(*value),
            _ => return Err(self.is_not("a whole number")),
        };
        T::try_from(wide).map_err(|_| self.is_not("in range"))
    }

    /// The value as text.
    pub fn text(&self) -> Result<&str> {
        match self {
            Self::Text(text) => Ok(text),
            _ => Err(self.is_not("text")),
        }
    }

    /// The bytes that the value gives as text in hexadecimal, with or without white space.
    pub fn bytes(&self) -> Result<Vec<u8>> {
        let digits: String = self.text()?.split_whitespace().collect();
        hex::decode(digits)
            .map_err(|why| Error::Invalid(format!("give pairs of hexadecimal digits: {why}")))
    }

    fn is_not(&self, wanted: &str) -> Error {
        Error::Invalid(format!("{self} is not {wanted}"))
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bool(value) => value.fmt(f),
            Self::Int32(value) => value.fmt(f),
            Self::UInt64(value) => value.fmt(f),
            Self::Double(value) => value.fmt(f),
            Self::Text(text) => write!(f, "{text:?}"),
            Self::Time(time) => time.fmt(f),
            Self::List(values) => write!(f, "an array of {}", values.len()),
        }
    }
}

macro_rules! value_from {
    ($($source:ty => $variant:ident),+) => {$(
        impl From<$source> for Value {
            fn from(value: $source) -> Self {
                Self::$variant(value.into())
            }
        }
    )+};
}

value_from!(
    bool => Bool, u8 => Int32, u16 => Int32, i16 => Int32, i32 => Int32, u64 => UInt64,
    f64 => Double, String => Text, &str => Text, Timestamp => Time
);
