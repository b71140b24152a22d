//! Precision, exponent range, rounding mode and conditions, as plain Rust values.

#![forbid(unsafe_code)]

mod conditions;
mod rounding;

pub use conditions::Conditions;
pub use rounding::Rounding;

use crate::settings;

/// The rules that an operation's result must follow.
///
/// The limits come from 32-bit fields, so sums of a few of them never overflow.
#[derive(Clone, Copy, Debug)]
pub struct Context {
    /// The most digits that a result may have; at least 1.
    pub precision: i64,
    /// The largest adjusted exponent.
    pub emax: i64,
    /// The smallest adjusted exponent of a normal number.
    pub emin: i64,
    pub rounding: Rounding,
    /// Whether exponents stay at or below [`Context::etop`], as in the interchange formats.
    pub clamp: bool,
    /// False for the X3.274 subset. Read it through [`Context::is_subset`].
    pub extended: bool,
}

impl Context {
    /// The context of an IEEE 754 interchange format.
    pub const fn interchange(precision: i64, emax: i64, rounding: Rounding) -> Self {
        Self { precision, emax, emin: 1 - emax, rounding, clamp: true, extended: true }
    }

    /// The exponent of the smallest subnormal number.
    #[inline(always)]
    pub const fn etiny(&self) -> i64 {
        self.emin - self.precision + 1
    }

    /// The exponent of the largest finite number.
    #[inline(always)]
    pub const fn etop(&self) -> i64 {
        self.emax - self.precision + 1
    }

    /// Constant unless the library is built with `DECSUBSET=1`.
    #[inline(always)]
    pub const fn is_subset(&self) -> bool {
        settings::SUBSET && !self.extended
    }

    #[inline(always)]
    pub const fn with_rounding(self, rounding: Rounding) -> Self {
        Self { rounding, ..self }
    }

    /// The most digits that can survive rounding in a result whose adjusted exponent lies within one
    /// of `adjusted`: fewer than the precision if it is subnormal, and none if it must overflow.
    pub fn surviving_digits(&self, adjusted: i64) -> i64 {
        if adjusted - 1 > self.emax { 0 } else { (adjusted + 2 - self.etiny()).min(self.precision).max(0) }
    }
}
