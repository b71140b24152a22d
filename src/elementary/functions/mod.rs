//! A file for each function: its rule for special and exact cases, and its estimate.
//!
//! Unless a file says otherwise, the function's value at any other rational number is irrational, and so is never a
//! rounding boundary. For erf and erfc that is a conjecture. An estimate that others build on is in the file of the
//! simplest function that uses it.

pub mod acos;
pub mod acosh;
pub mod asin;
pub mod asinh;
pub mod atan;
pub mod atan2;
pub mod atanh;
pub mod cbrt;
pub mod compound;
pub mod cos;
pub mod cosh;
pub mod erf;
pub mod erfc;
pub mod exp;
pub mod exp10;
pub mod exp2;
pub mod expm1;
pub mod hypot;
pub mod ln;
pub mod log10;
pub mod log1p;
pub mod log2;
pub mod pi;
pub mod power;
pub mod root;
pub mod sin;
pub mod sinh;
pub mod tan;
pub mod tanh;

/// What nearly every function needs.
mod prelude {
    pub use core::cmp::Ordering;

    pub use crate::elementary::decimal_view::DecimalView;
    pub use crate::elementary::estimate::{Estimate, Estimated, Stop};
    pub use crate::elementary::rule::{Found, Input, OfOne, Rule, Symmetry, Value};
    pub use crate::elementary::search::{Function, Neighbour, Search};
    pub(super) use crate::elementary::tier::{Tier, step};
}
