//! The constants that the functions need at any precision.

use super::long::{self, Words};
use super::tables::{self, SHORT_WORDS};
use crate::limbs::NoRoom;

/// A number between a half and four.
pub struct Constant {
    /// With a whole word, and more fraction words than any short tier.
    pub table: &'static [u64],
    /// One over it, with a whole word and the fraction words of the widest short tier.
    pub reciprocal: &'static [u64; SHORT_WORDS + 1],
    /// Finds it to more fraction words than the table has, with an error under `2^32`.
    pub compute: fn(usize) -> Result<Words, NoRoom>,
}

pub const LN2: Constant =
    Constant { table: &tables::LN2, reciprocal: &tables::OVER_LN2, compute: long::ln_of::<2> };

pub const LN10: Constant =
    Constant { table: &tables::LN10, reciprocal: &tables::OVER_LN10, compute: long::ln_of::<10> };

pub const HALF_PI: Constant =
    Constant { table: &tables::HALF_PI, reciprocal: &tables::OVER_HALF_PI, compute: long::half_pi };

/// `sqrt(π) / 2`, the area under `e^(-t^2)` from zero up.
pub const HALF_ROOT_PI: Constant = Constant {
    table: &tables::HALF_ROOT_PI,
    reciprocal: &tables::OVER_HALF_ROOT_PI,
    compute: long::half_root_pi,
};
