//! `decNumber.h`

pub mod arithmetic;
pub mod conversion;
pub mod elementary;
mod layout;
#[cfg(all(decdpun = "3", target_arch = "x86_64"))]
pub mod long_sum;
pub mod utility;

pub use layout::decNumber;
