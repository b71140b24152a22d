//! The fast paths that `table` names. Each file says when its own applies.
//!
//! Most take the whole call, and pass it on if they cannot answer. `fused`, `neighbour`, `quotient`, `well_formed` and the
//! last of `full_length` and of `square_root` stand in for an operation in the narrow widths, and give up with `NoRoom`.

pub mod binary;
pub mod comparison;
pub mod declet_rank;
pub mod declet_sum;
pub mod declets;
pub mod fewer_places;
pub mod full_length;
pub mod fused;
pub mod kept_operand;
#[cfg(decdpun = "18")]
pub mod limb_sum;
pub mod log_b;
#[cfg(any(decdpun = "3", decdpun = "18"))]
mod long_sum;
pub mod neighbour;
pub mod one_word;
pub mod quotient;
#[cfg(decdpun = "3")]
pub mod running_total;
pub mod square_root;
pub mod sticky_digit;
#[cfg(decdpun = "3")]
pub mod unit_sum;
pub mod well_formed;
