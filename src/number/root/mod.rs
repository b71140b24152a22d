//! Square roots of coefficients. `arithmetic::square_root` has the operation's rules.
//!
//! `long` gives the floor of any root. The others are for the fast paths, and may give up: `short` for up to 38 digits,
//! and `inexact` and `exact` for the narrow widths. `recurrence` and `two_words` are their common steps.

pub mod exact;
pub mod inexact;
pub mod long;
pub mod recurrence;
pub mod short;
pub mod two_words;
