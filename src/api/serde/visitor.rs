//! What each format hands over in place of a number, and how it is asked for that.

use core::any::type_name;
use core::fmt;
use core::marker::PhantomData;

use serde_core::de::{self, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, Unexpected};

use crate::api::error::ConversionError;
use crate::api::float::Binary;
use crate::api::integer::Integer;
use crate::api::number::{Number, nearest};
use crate::api::parse::Text;
use crate::convert::binary_float::Expansion;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reading {
    /// Text, rounded as by `FromStr`; an integer that fits; or a float.
    Usual,
    /// As `Usual`, for text that its format would call a number. So an integer must fit.
    Unquoted,
    /// No float, and nothing that does not fit.
    Exact,
}

pub struct Visitor<T>(Reading, PhantomData<T>);

impl<T: Number> Visitor<T> {
    pub fn new(reading: Reading) -> Self {
        Self(reading, PhantomData)
    }

    /// Some compact formats lend only a short string, and others have no heap for an owned one.
    pub fn ask_for_text<'de, D: Deserializer<'de>>(
        self,
        deserializer: D,
        may_be_long: bool,
    ) -> Result<T, D::Error> {
        match may_be_long && cfg!(feature = "alloc") && !deserializer.is_human_readable() {
            true => deserializer.deserialize_string(self),
            false => deserializer.deserialize_str(self),
        }
    }
}

/// Every field of CSV is text, but asked for any value these crates pass a number through `f64`. Serde has no way to ask a
/// format whether it does that, so its name has to tell.
pub fn is_csv<D>() -> bool {
    let name = type_name::<D>();
    // The compiler settles the first test. It leaves the search to run time, where it would slow JSON by half.
    !name.starts_with("&mut serde_json::")
        && ["csv::deserializer::", "csv_async::deserializer::"].iter().any(|module| name.contains(module))
}

macro_rules! visit_integers {
    ($($method:ident $integer:ty),*) => {$(
        fn $method<E: de::Error>(self, integer: $integer) -> Result<T, E> {
            ConversionError::unless_exact(nearest(Integer::from(integer))).map_err(E::custom)
        }
    )*};
}

macro_rules! visit_floats {
    ($($method:ident $float:ty),*) => {$(
        fn $method<E: de::Error>(self, float: $float) -> Result<T, E> {
            match self.0 {
                Reading::Exact => Err(E::invalid_type(Unexpected::Float(float.into()), &self)),
                _ => Ok(nearest(Binary(float, Expansion::Shortest)).0),
            }
        }
    )*};
}

impl<'de, T: Number> de::Visitor<'de> for Visitor<T> {
    type Value = T;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(if self.0 == Reading::Exact {
            "a decimal number as text"
        } else {
            "a decimal number"
        })
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        let must_fit =
            self.0 == Reading::Exact || self.0 == Reading::Unquoted && text.parse::<i128>().is_ok();
        let (number, conditions) = Text::checked(text).map_err(E::custom)?;
        if must_fit {
            ConversionError::unless_exact((number, conditions)).map_err(E::custom)
        } else {
            Ok(number)
        }
    }

    visit_integers!(visit_i64 i64, visit_u64 u64, visit_i128 i128, visit_u128 u128);
    visit_floats!(visit_f32 f32, visit_f64 f64);

    /// An XML element, or a JSON number that keeps its digits, comes as a map with its text under a special key.
    fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<T, M::Error> {
        let mut number = None;
        while let Some(key) = map.next_key_seed(KeyVisitor)? {
            let reading = match key {
                Key::Attribute => {
                    map.next_value::<IgnoredAny>()?;
                    continue;
                }
                Key::Number if number.is_none() && self.0 == Reading::Usual => Reading::Unquoted,
                Key::Number | Key::Text if number.is_none() => self.0,
                _ => return Err(de::Error::invalid_type(Unexpected::Map, &self)),
            };
            number = Some(map.next_value_seed(Self::new(reading))?);
        }
        number.ok_or_else(|| de::Error::invalid_type(Unexpected::Map, &self))
    }
}

impl<'de, T: Number> DeserializeSeed<'de> for Visitor<T> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        self.ask_for_text(deserializer, true)
    }
}

enum Key {
    Number,
    Text,
    Attribute,
    Other,
}

struct KeyVisitor;

impl de::Visitor<'_> for KeyVisitor {
    type Value = Key;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a decimal number, and not a map")
    }

    fn visit_str<E: de::Error>(self, key: &str) -> Result<Key, E> {
        Ok(match key {
            "$serde_json::private::Number" => Key::Number,
            "$text" | "$value" | "#text" => Key::Text,
            _ if key.starts_with('@') => Key::Attribute,
            _ => Key::Other,
        })
    }
}

impl<'de> DeserializeSeed<'de> for KeyVisitor {
    type Value = Key;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Key, D::Error> {
        deserializer.deserialize_identifier(self)
    }
}
