//! C's `double` and `float`, in integer arithmetic alone. So no result depends on the processor's rounding mode or
//! flush-to-zero bits, and none of its exceptions is raised. Every bound that holds for a double holds for a float too.

pub mod any_format;
mod expansion;
mod fields;
mod natural;
mod nearest;
mod shortest;
#[cfg(has_built_ins)]
mod to_any_format;

pub use expansion::{Expansion, from_float};
pub use fields::Float;
pub use nearest::nearest;
