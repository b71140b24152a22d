//! The specification's numeric strings.

mod parse;
mod print;
mod quick;
mod short;

pub use parse::{Numeral, scan};
pub use print::{Notation, Sink, print};
pub use quick::{Page, SHORT_DIGITS, print_long, print_short};
pub use short::{ONE_BLOCK_BYTES, TWO_LIMB_BYTES, one_block_numeral, two_limb_numeral};
