//! The specification's numeric strings.

mod parse;
mod print;

pub use parse::{FiniteNumeral, Numeral, scan};
pub use print::{Notation, Sink, print};
