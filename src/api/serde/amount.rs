//! An amount is text in every format, unless a field asks for more.

use serde_core::de::Error;
use serde_core::{Deserialize, Deserializer, Serialize, Serializer};

use super::Exact;
use crate::api::amount::Amount;
use crate::api::number::Fixed;

/// As the string that `Display` gives.
impl<T: Fixed> Serialize for Amount<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// From a string, exactly. An infinity, a NaN, a float and a text that would have to be rounded are errors.
impl<'de, T: Fixed> Deserialize<'de> for Amount<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::parsed(Exact::<T, true>::deserialize(deserializer)?.0).map_err(Error::custom)
    }
}

macro_rules! example {
    ($($line:literal)+) => {
        concat!(
            "\n```\nuse rdecimal::{dec, serde::numbers};\nuse serde_json::{json, value::Serializer};\n\n",
            $($line, "\n",)+ "# Ok::<(), serde_json::Error>(())\n```"
        )
    };
}

/// An [`Amount`] that is also read from a format's own numbers. **Most formats pass those through `f64`**, which changes an
/// amount of more than 15 digits. An infinity or a NaN is still an error, and it is still written as text.
pub mod numbers {
    use super::*;

    /// Writes a string.
    #[doc = example!(r#"assert_eq!(numbers::serialize(&dec!(19.90), Serializer)?, "19.90");"#)]
    pub fn serialize<T: Fixed, S: Serializer>(amount: &Amount<T>, serializer: S) -> Result<S::Ok, S::Error> {
        amount.serialize(serializer)
    }

    /// Reads what `T` does.
    #[doc = example!("assert_eq!(dec!(19.9), numbers::deserialize(json!(19.90))?);")]
    pub fn deserialize<'de, T: Fixed + Deserialize<'de>, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<Amount<T>, D::Error> {
        match deserializer.is_human_readable() {
            true => Amount::parsed(T::deserialize(deserializer)?).map_err(Error::custom),
            false => Amount::deserialize(deserializer),
        }
    }

    /// The same for an `Option`. Add `#[serde(default)]` if the field may be absent.
    pub mod option {
        use super::*;

        struct Lenient<T>(Amount<T>);

        impl<'de, T: Fixed + Deserialize<'de>> Deserialize<'de> for Lenient<T> {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                super::deserialize(deserializer).map(Self)
            }
        }

        /// Writes a string, or what the format has for `None`.
        #[doc = example!(r#"assert_eq!(numbers::option::serialize(&Some(dec!(19.90)), Serializer)?, "19.90");"#)]
        pub fn serialize<T: Fixed, S: Serializer>(
            amount: &Option<Amount<T>>,
            serializer: S,
        ) -> Result<S::Ok, S::Error> {
            amount.serialize(serializer)
        }

        /// Reads either.
        #[doc = example!("assert_eq!(Some(dec!(7)), numbers::option::deserialize(json!(7))?);")]
        pub fn deserialize<'de, T: Fixed + Deserialize<'de>, D: Deserializer<'de>>(
            deserializer: D,
        ) -> Result<Option<Amount<T>>, D::Error> {
            Ok(Option::<Lenient<T>>::deserialize(deserializer)?.map(|lenient| lenient.0))
        }
    }
}
