//! The specification's numeric strings.

mod parse;
mod print;
mod reader;

pub use parse::{FiniteNumeral, Numeral, one_limb_numeral, scan, two_limb_numeral};
pub use print::{Notation, ShortSink, Sink, print, print_short};
