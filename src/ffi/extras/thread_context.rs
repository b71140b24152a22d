//! The context of `rdecimal.hpp`. It is kept here so that a program and all of its plugins and DLLs have one between them.

use crate::ffi::context::decContext;

#[cfg(has_thread_local)]
fn of_this_thread() -> *mut decContext {
    use crate::arithmetic::restrictions::MAX_MATH;
    use crate::context::{Context, Rounding};
    use crate::encoding::Format;

    /// Its exponent range is the widest that exp, ln, log10, power and FMA accept.
    const START: Context =
        Context::new(Format::DECIMAL128.precision, MAX_MATH, -MAX_MATH, Rounding::HalfEven, false);

    #[thread_local]
    static mut CONTEXT: decContext = decContext::new(&START, 0);

    // The dynamic linker defines this. A weak reference keeps it off the list of the libraries that this one needs.
    #[cfg(all(target_arch = "x86_64", target_os = "linux"))]
    // SAFETY: it is a directive, so nothing is executed.
    unsafe {
        core::arch::asm!(".weak __tls_get_addr", options(nomem, nostack, preserves_flags));
    }
    &raw mut CONTEXT
}

/// Rust has no stable way to thread-local storage without `std`.
#[cfg(not(has_thread_local))]
fn of_this_thread() -> *mut decContext {
    core::ptr::null_mut()
}

export! {
    "rdec";

    /// Returns the calling thread's context of rdecimal.hpp, which lasts as long as the thread. No C function uses it
    /// unless it is passed as `set`. It is NULL on a platform without shared libraries, and in a library that was not
    /// built by make.
    fn ThreadContext() -> *mut decContext {
        of_this_thread()
    }
}
