//! A decimal number's value, generic over the width of its coefficient.
//!
//! | width | digits | held in |
//! |---|---|---|
//! | [`Small`] | 9 | one word, products too |
//! | `u64` | 18 | one word; products in `u128` |
//! | [`Fixed<N>`] | 18 N | N limbs; products in 2 N |
//! | [`Pooled`] | 1,080 | limbs in a pool on the stack |
//! | [`General`] | any | limbs, on the heap if there are many |
//!
//! Work that does not fit a narrow width fails with [`NoRoom`] and is done again in the next. For
//! `General`, the same error means that memory has run out.

#![forbid(unsafe_code)]

mod binary;
mod coefficient;
mod digit_shift;
mod discarded;
mod double_word;
mod fixed;
mod fixed_division;
mod fixed_width;
mod leading;
mod long;
mod methods;
mod one_limb;
pub mod powers;
mod quad_word;
pub mod root;
mod small;
mod storage;
mod value;

pub use crate::limbs::NoRoom;
pub use binary::{Binary, Cut, Word};
pub use coefficient::{Coefficient, IsZero, Ordered, Quotient, Width};
pub use discarded::{Discarded, Tail};
pub use fixed::Fixed;
pub use leading::compare_leading_limbs;
pub use long::{General, Pooled};
pub use one_limb::cut_half_limb;
pub use small::Small;
pub use storage::{Pool, PoolSlice};
pub use value::{Finite, Nan, Number, Sign};
