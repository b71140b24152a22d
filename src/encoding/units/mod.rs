//! A decNumber's coefficient: units of `DECDPUN` digits, the least significant first.
//!
//! `layout` is the code for this build's size of unit. Its `store` takes the cells of the units together with
//! [`HEADROOM`] cells before them, which it may overwrite: a store of fixed size that ends at the last unit needs no
//! loop, and writes nothing beyond the number. In a decNumber those cells are the header, which is written last.

pub mod bulk;
#[cfg(any(decdpun = "3", decdpun = "18"))]
mod bulk_text;
#[cfg(any(decdpun = "3", decdpun = "18"))]
mod carry_free;
mod edit;
#[cfg_attr(decdpun = "3", path = "thousands.rs")]
#[cfg_attr(decdpun = "1", path = "single_digits.rs")]
#[cfg_attr(decdpun = "18", path = "whole_limbs.rs")]
#[cfg_attr(not(any(decdpun = "1", decdpun = "3", decdpun = "18")), path = "any_size.rs")]
mod layout;
#[cfg(decdpun = "18")]
mod limb_row;
#[cfg(test)]
mod tests;
#[cfg(decdpun = "3")]
pub mod total;
mod unit;
#[cfg(decdpun = "3")]
mod vector;
mod view;

#[cfg(any(decdpun = "3", decdpun = "18"))]
pub use bulk_text::BulkUnits;
#[cfg(any(decdpun = "3", decdpun = "18"))]
pub use carry_free::CarryFreeRow;
pub use edit::{copy, drop_last_digits, store_from};
#[cfg(decdpun = "3")]
pub use layout::short_difference;
pub use layout::{HEADROOM, store};
#[cfg(decdpun = "18")]
pub use limb_row::{LimbRow, Term};
pub use unit::{SHORT_DIGITS, Unit, count, count_of_short, count_within};
#[cfg(decdpun = "3")]
pub use vector::{Rows, UnitVector};
pub use view::{Units, load_with_sticky_digit};
