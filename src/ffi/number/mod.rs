//! `decNumber.h`

pub mod arithmetic;
mod conventions;
pub mod conversion;
pub mod elementary;
mod layout;
mod operand;
mod output;
pub mod utility;

pub use layout::decNumber;
