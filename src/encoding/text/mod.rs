//! The specification's numeric strings.

mod parse;
#[cfg(not(feature = "capi"))]
mod pieces;
mod plain;
mod print;
mod short;
mod sink;
#[cfg(not(feature = "capi"))]
mod viable;

pub use parse::{Numeral, scan};
#[cfg(not(feature = "capi"))]
pub use pieces::Pieces;
pub use plain::{SHORT_BYTES, SHORT_DIGITS, print_long, print_short};
pub use print::{Notation, print, room};
pub use short::{ONE_BLOCK_BYTES, TWO_LIMB_BYTES, one_block_numeral, two_limb_numeral};
pub use sink::{Byte, Cursor, Truncating, put};
#[cfg(not(feature = "capi"))]
pub use viable::viable_length;
