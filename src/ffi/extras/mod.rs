//! `rdecimal.h`: what decNumber lacks, under names that start with `rdec`.

/// Calls `$macro!` in a module for each type that has arithmetic, with its family, its name, the type of an operand, the
/// element of an array of operands, and the type of an array of results.
macro_rules! for_each_family {
    ($macro:ident) => {
        for_each_family!(
            $macro: number, "rdecNumber", number::decNumber, *const decNumber, *const decNumber, *const *mut decNumber
        );
        for_each_family!($macro, formats);
    };
    ($macro:ident, formats) => {
        for_each_family!($macro: double, "rdecDouble", float::decDouble, *const decDouble, decDouble, *mut decDouble);
        for_each_family!($macro: quad, "rdecQuad", float::decQuad, *const decQuad, decQuad, *mut decQuad);
        for_each_family!($macro: bid64, ["rdecBid64" by value], float::rdecBid64, rdecBid64, rdecBid64, *mut rdecBid64);
        for_each_family!(
            $macro: bid128, ["rdecBid128" by value], float::rdecBid128, rdecBid128, rdecBid128, *mut rdecBid128
        );
    };
    ($macro:ident: $module:ident, $family:tt, $home:ident::$type:ident, $($types:ty),*) => {
        pub mod $module {
            use super::*;
            use crate::ffi::$home::$type;

            $macro!($family, $type, $($types),*);
        }
    };
}

/// Calls the function with the size of a scaled integer as its last constant. There is nothing for a size that none has.
macro_rules! with_size {
    ($size:expr, $function:ident$(::<$inferred:tt>)?($($argument:expr),*)) => {
        match $size {
            4 => Some($function::<$($inferred,)? 4>($($argument),*)),
            8 => Some($function::<$($inferred,)? 8>($($argument),*)),
            16 => Some($function::<$($inferred,)? 16>($($argument),*)),
            32 => Some($function::<$($inferred,)? 32>($($argument),*)),
            _ => None,
        }
    };
}

pub mod accumulator;
mod array;
pub mod by_value;
pub mod columns;
pub mod conversion;
pub mod elementary;
pub mod encodings;
pub mod foreign;
pub mod functions;
pub mod group_sum;
pub mod keys;
pub mod money;
pub mod presentation;
mod results;
pub mod scaled;
pub mod thread_context;
pub mod validity;

use core::ffi::{c_char, c_void};

use crate::limbs;

export! {
    "rdec";

    /// Routes the library's heap memory through functions that behave as malloc and free do, or through
    /// those two again if either is NULL. Memory is held only during a call, or by an rdecGroupSum, and goes back
    /// to the pair that it came from. Both must return to the library: `allocate` refuses with NULL, never with an exception
    /// or a jump, which would leak what the call holds. Two calls of this function must not overlap.
    fn SetAllocator(
        allocate: Option<unsafe extern "C" fn(size: usize) -> *mut c_void>,
        release: Option<unsafe extern "C" fn(memory: *mut c_void)>
    ) {
        let (allocate, release) = allocate.zip(release).unzip();
        // SAFETY: the comment above asks the same of the caller, and the two are set together or not at all.
        unsafe { limbs::set_allocator(allocate, release) };
    }

    /// Returns the library's version, such as "1.2.3".
    fn Version() -> *const c_char {
        concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
    }
}
