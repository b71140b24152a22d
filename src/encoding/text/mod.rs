//! The specification's numeric strings, and the forms that people read and type.

mod bytewise;
pub mod format_spec;
mod lenient;
mod many_digits;
mod nine_digits;
mod parse;
mod pieces;
mod print;
mod punctuation;
mod quick;
mod short;
mod sink;
mod viable;

pub use bytewise::{BYTEWISE_BYTES, bytewise_numeral};
pub use lenient::{Lenient, scan_lenient};
pub use many_digits::LOOPLESS_DIGITS;
pub use nine_digits::SHORT_DIGITS;
pub use parse::{Numeral, scan};
pub use pieces::Pieces;
pub use print::{LEAST_PLAIN_ADJUSTED, Notation, print, room};
pub use punctuation::Punctuation;
pub use quick::{plain_room, print_plain, print_scaled};
pub use short::{ONE_BLOCK_BYTES, TWO_LIMB_BYTES, one_block_numeral, two_limb_numeral};
pub use sink::{Byte, Cursor, Truncating, fill_from, put};
pub use viable::viable_length;
