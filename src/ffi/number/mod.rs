//! `decNumber.h`

pub mod arithmetic;
pub mod conversion;
pub mod elementary;
mod layout;
pub mod utility;

pub use layout::decNumber;
