//! Numbers as serde's strings.

use core::fmt;
use core::marker::PhantomData;

use serde_core::de::{self, Deserialize, Deserializer};
use serde_core::{Serialize, Serializer};

use super::error::ConversionError;
use super::integer::Integer;
use super::number::{Number, nearest};
use super::parse::Text;
use crate::encoding::binary_float::{Expansion, text_of};

struct Visitor<T>(PhantomData<T>);

macro_rules! visit_integers {
    ($($method:ident $integer:ty),*) => {$(
        fn $method<E: de::Error>(self, integer: $integer) -> Result<T, E> {
            ConversionError::unless_exact(nearest(Integer::from(integer))).map_err(E::custom)
        }
    )*};
}

impl<T: Number> de::Visitor<'_> for Visitor<T> {
    type Value = T;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a decimal number")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        text.parse().map_err(E::custom)
    }

    visit_integers!(visit_i64 i64, visit_u64 u64, visit_i128 i128, visit_u128 u128);

    fn visit_f64<E: de::Error>(self, float: f64) -> Result<T, E> {
        Ok(nearest(Text(text_of(float, Expansion::Shortest).as_bytes())).0)
    }
}

macro_rules! serde_traits {
    ($type:ident) => {
        /// As the string that `Display` gives, which keeps every digit and the exponent.
        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        /// From a string, as by `FromStr`. A human-readable format may also give an integer, which must fit exactly, or
        /// a float, which is read as by `from_f64_shortest`. Such a format has already rounded the float to 17 digits.
        impl<'de> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                // A compact format often cannot tell what kind of value comes next.
                match deserializer.is_human_readable() {
                    true => deserializer.deserialize_any(Visitor(PhantomData)),
                    false => deserializer.deserialize_str(Visitor(PhantomData)),
                }
            }
        }
    };
}

for_each_type!(serde_traits);
