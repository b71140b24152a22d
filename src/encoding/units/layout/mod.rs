//! Units to and from limbs. Each size of unit has a module with the same functions, and a build has one of them.

#[cfg(not(any(decdpun = "1", decdpun = "3", decdpun = "18")))]
mod any_size;
#[cfg(decdpun = "1")]
mod single_digits;
#[cfg(decdpun = "3")]
mod thousands;
#[cfg(decdpun = "18")]
mod whole_limbs;

#[cfg(not(any(decdpun = "1", decdpun = "3", decdpun = "18")))]
pub use any_size::*;
#[cfg(decdpun = "1")]
pub use single_digits::*;
#[cfg(decdpun = "3")]
pub use thousands::*;
#[cfg(decdpun = "18")]
pub use whole_limbs::*;
