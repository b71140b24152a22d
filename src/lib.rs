//! Decimal arithmetic for Rust, and a drop-in replacement for IBM's decNumber 3.68 for C.
#![cfg_attr(not(feature = "capi"), doc = concat!("\n", include_str!("api/overview.md")))]
#![cfg_attr(not(test), no_std)]
#![deny(missing_docs, unsafe_code, clippy::undocumented_unsafe_blocks)]
// Parts of the engine serve only the C interface. The lint finds dead code in a build that has it.
#![cfg_attr(not(feature = "capi"), allow(dead_code, unused_imports))]

// The C library calls `malloc`, so that it needs no global allocator.
#[cfg(all(feature = "alloc", not(feature = "capi")))]
extern crate alloc;
// A library that C links to must bring a panic runtime, and only `std` has one that unwinds.
#[cfg(all(feature = "capi", not(panic = "abort"), not(test)))]
extern crate std;

#[cfg(not(feature = "capi"))]
mod api;
mod arch;
mod arithmetic;
mod context;
mod dispatch;
mod elementary;
mod encoding;
#[cfg(feature = "capi")]
mod ffi;
mod hint;
mod limbs;
mod number;
mod settings;
#[cfg(all(test, feature = "capi", decextflag = "1"))]
mod tests;

#[cfg(not(feature = "capi"))]
pub use api::*;

#[cfg(all(doctest, feature = "alloc", not(feature = "capi")))]
#[doc = include_str!("../docs/rust.md")]
struct Manual;

#[cfg(all(feature = "capi", panic = "abort"))]
#[allow(unsafe_code)]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    unsafe extern "C" {
        safe fn abort() -> !;
    }
    abort()
}

// Only `std` would link the C library. Each module declares the functions of ISO C that it calls, because the `libc`
// crate lacks some of them on WASI and on bare metal.
#[cfg(all(feature = "capi", panic = "abort", unix))]
#[allow(unsafe_code)]
#[link(name = "c")]
unsafe extern "C" {}
