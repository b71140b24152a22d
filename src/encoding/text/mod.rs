//! The specification's numeric strings.

mod parse;
mod print;
mod quick;
mod reader;

pub use parse::{FiniteNumeral, Numeral, one_limb_numeral, scan, two_limb_numeral};
pub use print::{Notation, Sink, print};
pub use quick::{QuickSink, print_quickly};
pub use reader::Gather;
