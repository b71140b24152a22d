//! Sort keys and hashes.

use crate::convert::sort_key::{NAN_KEY, hash, sort_key};
use crate::encoding::Operand;
use crate::ffi::check;

macro_rules! export_keys {
    ($family:tt, $type:ty, $operand:ty, $($arrays:ty),*) => {
        export! {
            $family;

            /// Writes bytes that sort under memcmp as the numbers do, with NaNs last, and returns how many: at most
            /// RDECIMAL_SORT_KEY_BYTES of the number's digits, or 22 for a decQuad. No key is the start of another.
            /// Equal values have one key in every type, on any platform and in every release.
            fn SortKey(number: $operand, key: *mut u8) -> usize {
                let append = |length, byte| {
                    // SAFETY: the caller gives room for the key.
                    unsafe { key.as_ptr().add(length).write(byte) };
                    length + 1
                };
                match check::is_malformed(number) {
                    true => NAN_KEY.into_iter().fold(0, append),
                    false => sort_key(number.view()).fold(0, append),
                }
            }

            /// XXH64 of the sort key, with this seed. So equal values have one hash in every type, on any platform and
            /// in every release.
            fn Hash(number: $operand, seed: u64) -> u64 {
                match check::is_malformed(number) {
                    true => hash(NAN_KEY.into_iter(), seed),
                    false => hash(sort_key(number.view()), seed),
                }
            }
        }
    };
}

for_each_family!(export_keys);
