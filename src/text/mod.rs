//! Numbers to and from text.
//!
//! | Direction | Any text | Fast paths |
//! |---|---|---|
//! | reading | `scan` for the specification's syntax, `lenient` for what people type, and `accounting` for what stands around that | `bytewise`, `blockwise`, `thousands` for amounts, and `unit_text` for long decNumbers |
//! | writing | `format`, by a `format_spec` | `thousands`; and `print`, which puts digits by `nine_digits`, `many_digits`, `limb_digits` or `unit_text` |
//!
//! `parse` and `print` are the ways in.

#![forbid(unsafe_code)]

mod accounting;
pub mod blockwise;
pub mod bytewise;
mod format;
mod format_spec;
mod lenient;
mod limb_digits;
pub mod literal;
mod many_digits;
mod nine_digits;
mod notation;
mod parse;
mod print;
mod punctuation;
pub mod scan;
mod thousands;
pub mod unit_text;

pub use accounting::Currency;
pub use format::{format, format_truncated};
pub use format_spec::{Align, FormatSpec, Style};
pub use notation::Notation;
pub use parse::{parse, parse_into_units, parse_lenient, parse_out_of_line};
pub use print::{Printed, has_room, print, print_truncated};
pub use punctuation::Punctuation;
pub use scan::{numeral_length, viable_length};
