//! The functions of ISO C that the C library calls.

#[cfg(not(any(unix, windows)))]
pub use declared::*;
#[cfg(any(unix, windows))]
pub use libc::{SIGFPE, abort, free, malloc, printf, raise};

/// The `libc` crate lacks some of them on WASI, and all on bare metal.
#[cfg(not(any(unix, windows)))]
mod declared {
    use core::ffi::{c_char, c_int, c_void};

    /// The same in wasi-libc and in newlib.
    pub const SIGFPE: c_int = 8;

    unsafe extern "C" {
        pub fn abort() -> !;
        pub fn free(memory: *mut c_void);
        pub fn malloc(size: usize) -> *mut c_void;
        pub fn printf(format: *const c_char, ...) -> c_int;
        pub fn raise(signal: c_int) -> c_int;
    }
}
