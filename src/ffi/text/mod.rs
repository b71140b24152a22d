//! C strings, for all the number types.

mod from_string;
mod to_string;

pub use from_string::{from_any_text, from_string};
pub use to_string::{encoded_to_string, number_to_string};
