//! Sort keys and hashes.

use super::number::Representation;
use crate::convert::sort_key::{hash, sort_key};
use crate::encoding::Operand;

macro_rules! keys {
    ($type:ident) => {
        impl $type {
            /// Bytes that sort as the numbers do, with NaNs last: at most 5, and one for every two digits. No key is the
            /// start of another. Equal values have one key in every type, on any platform, in every release, and in C.
            #[doc = example_for!($type)]
            /// let key = |text: &str| text.parse::<D>().unwrap().sort_key().collect::<Vec<u8>>();
            /// assert!(key("-2") < key("0.5") && key("0.5") < key("10"));
            /// assert_eq!(key("1.0"), key("1.00"));
            /// ```
            #[inline]
            pub fn sort_key(&self) -> impl Iterator<Item = u8> {
                sort_key(Self::handle(self).view())
            }

            /// XXH64 of the [`sort_key`](Self::sort_key), with this seed.
            #[doc = example_for!($type)]
            /// assert_eq!("2.50".parse::<D>()?.stable_hash(7), "2.5".parse::<rdecimal::Decimal64>()?.stable_hash(7));
            /// # Ok::<(), rdecimal::ParseDecimalError>(())
            /// ```
            #[must_use]
            #[inline]
            pub fn stable_hash(&self, seed: u64) -> u64 {
                hash(self.sort_key(), seed)
            }
        }
    };
}

for_each_type!(keys);
