//! `decNumber.h`

pub mod arithmetic;
pub mod conversion;
pub mod elementary;
mod layout;
mod operand;
mod output;
pub mod utility;

pub use layout::decNumber;
