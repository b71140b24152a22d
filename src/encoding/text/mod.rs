//! The specification's numeric strings.

mod parse;
mod plain;
mod print;
mod short;
mod sink;

pub use parse::{Numeral, scan};
pub use plain::{SHORT_BYTES, SHORT_DIGITS, print_long, print_short};
pub use print::{Notation, print, room};
pub use short::{ONE_BLOCK_BYTES, TWO_LIMB_BYTES, one_block_numeral, two_limb_numeral};
pub use sink::{Byte, Cursor, Truncating, put};
