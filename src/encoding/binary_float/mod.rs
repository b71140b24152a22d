//! C's `double` and `float`, in integer arithmetic alone. So no result depends on the processor's rounding mode or
//! flush-to-zero bits, and none of its exceptions is raised. Every bound that holds for a double holds for a float too.

mod fields;
mod natural;
mod nearest;
mod numeral;
mod shortest;

pub use nearest::nearest;
pub use numeral::{Expansion, text_of};
