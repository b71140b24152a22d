//! Numbers in serde's formats.
//!
//! An [`Amount`](crate::Amount) is written as plain text, and read from text exactly. The module [`numbers`] lets it read a
//! format's own numbers too.
//!
//! Any other number is written as a string. By default a format's own numbers are read too, and **most formats pass those through
//! `f64`**, which changes an amount of more than 15 digits and drops trailing zeros. A field with one of these modules
//! is read exactly, or not at all:
//!
//! | `#[serde(with = "…")]` | Field | Writes 1.2E+3 as |
//! |---|---|---|
//! | `rdecimal::serde::text` | any [`Number`] | `"1.2E+3"` |
//! | `rdecimal::serde::plain` | the same | `"1200"` |
//! | `rdecimal::serde::text::option`, `rdecimal::serde::plain::option` | an `Option` of one | the same |
//!
//! ```
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Line {
//!     #[serde(with = "rdecimal::serde::text")]
//!     price: rdecimal::Decimal64,
//! }
//!
//! let line: Line = serde_json::from_str(r#"{"price":"99999999999999.90"}"#)?;
//! assert_eq!(serde_json::to_string(&line)?, r#"{"price":"99999999999999.90"}"#);
//! assert!(serde_json::from_str::<Line>(r#"{"price":99999999999999.99}"#).is_err());
//! # Ok::<(), serde_json::Error>(())
//! ```

mod amount;
mod visitor;

use core::fmt::{self, Display};

pub use amount::numbers;
use serde_core::{Deserialize, Deserializer, Serialize, Serializer};
use visitor::{Reading, Visitor, is_csv};

use super::format::write_plain;
use super::number::{Number, Representation};
use crate::encoding::Operand;

/// Whether a type's own text can be longer than a format's scratch buffer.
const fn has_long_texts<T: Representation>() -> bool {
    T::Handle::MOST_DIGITS > 1000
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
        /// a float, which is read as by `from_f64_shortest`. Such a format has already rounded the float to 17 digits:
        /// [`serde::text`](crate::serde::text) prevents that.
        impl<'de> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                match deserializer.is_human_readable() {
                    true if is_csv::<D>() => deserializer.deserialize_str(Visitor::new(Reading::Unquoted)),
                    true => deserializer.deserialize_any(Visitor::new(Reading::Usual)),
                    // A compact format often cannot tell what kind of value comes next.
                    false => {
                        Visitor::new(Reading::Usual).ask_for_text(deserializer, has_long_texts::<Self>())
                    }
                }
            }
        }
    };
}

for_each_type!(serde_traits);

/// A field of one of the modules below.
struct Exact<T, const IS_PLAIN: bool>(T);

impl<T: Number, const IS_PLAIN: bool> Display for Exact<&T, IS_PLAIN> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if IS_PLAIN { write_plain(self.0, false, formatter) } else { Display::fmt(self.0, formatter) }
    }
}

impl<T: Number, const IS_PLAIN: bool> Serialize for Exact<&T, IS_PLAIN> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de, T: Number, const IS_PLAIN: bool> Deserialize<'de> for Exact<T, IS_PLAIN> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Visitor::new(Reading::Exact).ask_for_text(deserializer, IS_PLAIN || has_long_texts::<T>()).map(Self)
    }
}

/// An example in which a function of `$path` turns the first of these into the second.
macro_rules! example {
    (serialize $($path:ident)::+, $number:literal, $json:literal) => {
        concat!(
            "\n```\nlet number = ", $number, ";\nlet json = rdecimal::serde", $("::", stringify!($path),)+
            "::serialize::<rdecimal::Decimal64, _>(&number, serde_json::value::Serializer)?;\nassert_eq!(json, \"", $json,
            "\");\n# Ok::<(), Box<dyn core::error::Error>>(())\n```"
        )
    };
    (deserialize $($path:ident)::+, $number:literal) => {
        concat!(
            "\n```\nlet json = serde_json::json!(\"1.2E+3\");\nlet number = rdecimal::serde", $("::", stringify!($path),)+
            "::deserialize::<rdecimal::Decimal64, _>(json)?;\nassert_eq!(number, ", $number,
            ");\n# Ok::<(), Box<dyn core::error::Error>>(())\n```"
        )
    };
}

macro_rules! exact_module {
    ($(#[$doc:meta])* $name:ident, $is_plain:literal, $json:literal) => {
        $(#[$doc])*
        pub mod $name {
            use super::*;

            /// Writes a string.
            #[doc = example!(serialize $name, "\"1.2E+3\".parse()?", $json)]
            pub fn serialize<T: Number, S: Serializer>(number: &T, serializer: S) -> Result<S::Ok, S::Error> {
                Exact::<_, $is_plain>(number).serialize(serializer)
            }

            /// Reads a string in any notation. A float, or a number that the type would have to round, is an error.
            #[doc = example!(deserialize $name, "1200.into()")]
            pub fn deserialize<'de, T: Number, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
                Exact::<T, $is_plain>::deserialize(deserializer).map(|exact| exact.0)
            }

            /// The same for an `Option`. Add `#[serde(default)]` if the field may be absent.
            pub mod option {
                use super::*;

                /// Writes a string, or what the format has for `None`.
                #[doc = example!(serialize $name::option, "Some(\"1.2E+3\".parse()?)", $json)]
                pub fn serialize<T: Number, S: Serializer>(number: &Option<T>, serializer: S) -> Result<S::Ok, S::Error> {
                    number.as_ref().map(Exact::<_, $is_plain>).serialize(serializer)
                }

                /// Reads either.
                #[doc = example!(deserialize $name::option, "Some(1200.into())")]
                pub fn deserialize<'de, T: Number, D: Deserializer<'de>>(deserializer: D) -> Result<Option<T>, D::Error> {
                    Ok(Option::<Exact<T, $is_plain>>::deserialize(deserializer)?.map(|exact| exact.0))
                }
            }
        }
    };
}

exact_module! {
    /// A number as the text that `Display` gives, which reads back with the same digits and exponent in every format.
    text, false, "1.2E+3"
}

exact_module! {
    /// A number as text with no exponent, for readers that know none. It reads back with the same value, and the same places
    /// after its point. The text has a byte for each zero that this takes.
    plain, true, "1200"
}
