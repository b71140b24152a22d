//! The fast paths that `table` names. Each file says when its own applies.
//!
//! Most take a call and a fallback, and pass the call on untouched if they cannot answer it. `fused`, `neighbour`,
//! `quotient`, `root` and `well_formed` stand in for an operation in the narrow widths, and give up with `NoRoom`.

pub mod comparison;
pub mod declet_sum;
pub mod declets;
pub mod fewer_places;
pub mod fused;
pub mod kept_operand;
pub mod log_b;
pub mod neighbour;
pub mod quotient;
pub mod root;
#[cfg(decdpun = "3")]
pub mod running_total;
pub mod short_root;
pub mod sticky_digit;
#[cfg(any(decdpun = "3", decdpun = "18"))]
#[cfg_attr(decdpun = "18", path = "limb_sum.rs")]
pub mod unit_sum;
pub mod well_formed;
pub mod word;

#[cfg(not(decdpun = "3"))]
pub use absent as running_total;
#[cfg(not(any(decdpun = "3", decdpun = "18")))]
pub use absent as unit_sum;

/// Stands in for a short cut that is not written for this build's size of unit.
#[cfg(not(decdpun = "3"))]
pub mod absent {
    #[inline(always)]
    pub fn add<C, R>(call: C, fallback: impl FnOnce(C) -> R) -> R {
        fallback(call)
    }
}
