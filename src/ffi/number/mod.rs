//! `decNumber.h`

pub mod arithmetic;
pub mod conversion;
pub mod elementary;
mod layout;
#[cfg(unit_kernels)]
pub mod long_sum;
pub mod utility;

pub use layout::decNumber;
