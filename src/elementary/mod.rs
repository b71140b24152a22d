//! exp, ln, log10 and power, correctly rounded at every precision.
//!
//! # Method
//!
//! 1. The operations ([`Exp`], [`Logarithm`], [`Power`]) settle special operands and the results that are
//!    exact. What remains cannot lie on a rounding boundary.
//! 2. `estimate` computes the function in binary fixed point, with a proved bound on the error. It takes out
//!    powers of ten by multiples of `ln 10`, and writes a logarithm near one as a multiple of `x - 1`, so that
//!    the work follows the precision and not the operand.
//! 3. `search` turns the estimate into decimal digits. If the two ends of its interval would round differently,
//!    it tries again with more words (Ziv's strategy). The digits are then rounded once, by `finalize`.
//!
//! The estimate is written once, over a `Tier` of arithmetic:
//!
//! | tier | digits | argument reduction | series |
//! |---|---|---|---|
//! | `short` | to 110, on the stack | three table look-ups | Horner's rule |
//! | `long` | to 3,000 | a table of `ln(1 + 2^-k)` | rectangular splitting |
//! | `long` | any | exp: halving and squaring; ln: correcting a shorter logarithm | rectangular splitting |
//!
//! At `n` digits the last costs about `n^(1/3)` multiplications. The build script computes the tables, and
//! nothing is cached. A build for size has only the `long` tier, whose table then ends at 60 digits.
//!
//! An integer power that may be exact, or is long, is found by `squaring` in decimal. `rational_power` finds the
//! fractional powers that are rational.

#![forbid(unsafe_code)]

mod approximation;
mod decimal_view;
mod estimate;
mod exp;
mod fixed_point;
mod logarithm;
mod long;
mod power;
mod rational_power;
mod search;
mod short;
mod squaring;
mod subset;
mod tables;
#[cfg(test)]
mod tests;

pub use exp::Exp;
pub use logarithm::Logarithm;
pub use power::Power;
