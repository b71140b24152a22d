//! A decNumber's coefficient: units of `DECDPUN` digits, the least significant first.
//!
//! `layout` is the module for this build's size of unit. Its `store` takes the cells of the units together with
//! [`HEADROOM`] cells before them, which it may overwrite: a store of fixed size that ends at the last unit needs no
//! loop, and writes nothing beyond the number. In a decNumber those cells are the header, which is written last.

pub mod bulk;
mod edit;
mod layout;
mod view;

pub use super::unit::{SHORT_DIGITS, Unit, count, count_of_short, count_within};
pub use edit::{copy, drop_last_digits, store_from};
pub use layout::{HEADROOM, store};
pub use view::Units;
