//! A drop-in replacement for IBM's decNumber 3.68.

#![cfg_attr(panic = "abort", no_std)]
#![deny(unsafe_code)]

pub mod arithmetic;
pub mod context;
pub mod elementary;
pub mod encoding;
pub mod ffi;
pub mod limbs;
pub mod number;
pub mod settings;
#[cfg(all(test, decextflag = "1"))]
mod tests;

#[cfg(panic = "abort")]
#[allow(unsafe_code)]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    // SAFETY: `abort` has no preconditions.
    unsafe { libc::abort() }
}

// The `libc` crate leaves linking to `std`, which the shipped library does without.
#[cfg(panic = "abort")]
#[allow(unsafe_code)]
#[link(name = "c")]
unsafe extern "C" {}
