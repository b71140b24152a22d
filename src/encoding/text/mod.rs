//! The specification's numeric strings.

mod bytewise;
mod many_digits;
mod nine_digits;
mod parse;
#[cfg(not(feature = "capi"))]
mod pieces;
mod print;
mod quick;
mod short;
mod sink;
#[cfg(not(feature = "capi"))]
mod viable;

pub use bytewise::{BYTEWISE_BYTES, bytewise_numeral};
pub use many_digits::LOOPLESS_DIGITS;
pub use nine_digits::SHORT_DIGITS;
pub use parse::{Numeral, scan};
#[cfg(not(feature = "capi"))]
pub use pieces::Pieces;
pub use print::{Notation, print, room};
pub use quick::{plain_room, print_plain, print_scaled};
pub use short::{ONE_BLOCK_BYTES, TWO_LIMB_BYTES, one_block_numeral, two_limb_numeral};
pub use sink::{Byte, Cursor, Truncating, put};
#[cfg(not(feature = "capi"))]
pub use viable::viable_length;
