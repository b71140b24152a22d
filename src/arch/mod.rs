//! All that names a processor or a platform: feature detection, kernels beside their portable twins, and C's runtime.
//!
//! `x86_64/` and `portable/` have the same modules, with the same safe functions. One of the two is exported
//! here, so no other module needs a `cfg` for a processor. The tests hold them equal.
//!
//! A kernel that needs more than the target's baseline takes a [`Simd`] token, which exists only once the
//! instructions have been detected. An argument that breaks a kernel's precondition gives a wrong answer, a
//! panic or a division trap, but never an access out of bounds.

#![allow(unsafe_code)]
#![allow(dead_code, unused_imports, reason = "which kernels are called depends on the size of a unit")]

#[cfg(feature = "capi")]
pub mod c_runtime;
mod eight_digits;
mod field;
mod montgomery;
mod opaque;
mod prefetch;
mod ripple;
#[cfg(test)]
mod tests;

#[cfg(any(test, not(x86_64_kernels)))]
mod portable;
#[cfg(x86_64_kernels)]
mod x86_64;

#[cfg(not(x86_64_kernels))]
use portable as native;
#[cfg(x86_64_kernels)]
use x86_64 as native;

pub use eight_digits::eight_digits;
pub use field::{Field, FieldCell};
pub use montgomery::Montgomery;
pub use native::simd::Simd;
pub use native::vector_field::with_vector_field;
pub use native::{limb_text, limb_units, sixteen, units, word};
pub use opaque::{keep_branch, opaque, opaque_word};
pub use prefetch::prefetch;
pub use ripple::ripple;
