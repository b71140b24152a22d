//! The mathematical functions, correctly rounded at every precision.
//!
//! # Method
//!
//! 1. Each file of `functions` has a *rule*, which settles special operands and the results that are plainly exact. `rule`
//!    makes an operation of it.
//! 2. The same file has an *estimate*: a formula in binary fixed point, in the arithmetic of `estimate`, which carries a proved
//!    bound on the error. Powers of ten stay in an exponent, and a small result is found as a multiple of its operand, so that
//!    the work follows the precision and not the operand.
//! 3. `search` first asks for a *neighbour*: a decimal number so close that the result rounds as any other beside it would.
//!    Otherwise `decide` turns the estimate into digits. If the two ends of its interval would round differently, `search` tries
//!    again with more words (Ziv's strategy), once the function has shown that the result is not itself a boundary.
//! 4. The digits are rounded once, by `finalize`.
//!
//! An estimate is written once, over a `Tier` of arithmetic with a few kernels:
//!
//! | kernel | `short`: to 110 digits, on the stack | `long`: any length |
//! |---|---|---|
//! | exp, ln | three table look-ups | to 3,000 digits, a table of `ln(1 + 2^-k)`; then halving and squaring, and correcting a shorter logarithm |
//! | sine and cosine | a table | halving and doubling |
//! | angle | a table | correcting a shorter angle |
//! | Mills' ratio, for erfc | a table, and the asymptotic series | the asymptotic series, or else erf's with more words |
//! | power series | Horner's rule | rectangular splitting |
//!
//! At `n` digits a long kernel costs about `n^(1/3)` multiplications. The build script computes the tables, and
//! nothing is kept between calls. A build for size has only the `long` tier, whose table then ends at 60 digits.
//!
//! `reduction` takes the turns out of an angle. An integer power that may be exact, or is long, is found by `squaring` in decimal.
//! `rational_power` finds the roots and fractional powers that are rational.

#![forbid(unsafe_code)]

mod approximation;
mod constants;
mod decide;
mod decimal_view;
mod estimate;
mod fixed_point;
mod functions;
mod in_decimal;
mod long;
mod rational_power;
mod reduction;
mod rule;
mod search;
mod short;
mod squaring;
mod subset;
mod tables;
#[cfg(test)]
mod tests;
mod tier;

pub use functions::{
    acos::ACOS,
    acosh::ACOSH,
    asin::ASIN,
    asinh::ASINH,
    atan::ATAN,
    atan2::ATAN2,
    atanh::ATANH,
    cbrt::CBRT,
    compound::compound,
    cos::COS,
    cosh::COSH,
    erf::ERF,
    erfc::ERFC,
    exp::{EXP, EXP_IN_MODE},
    exp2::EXP2,
    exp10::EXP10,
    expm1::EXPM1,
    hypot::HYPOT,
    ln::{LN, LN_IN_MODE},
    log1p::LOG1P,
    log2::LOG2,
    log10::{LOG10, LOG10_IN_MODE},
    pi::pi,
    power::Power,
    root::root_n,
    sin::SIN,
    sinh::SINH,
    tan::TAN,
    tanh::TANH,
};
pub use rule::{OfOne, OfTwo, WithInteger};
