//! `decNumber.h`

pub mod arithmetic;
pub mod conversion;
mod layout;
pub mod utility;

pub use layout::decNumber;
