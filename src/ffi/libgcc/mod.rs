//! The functions that GCC calls for `_Decimal32`, `_Decimal64` and `_Decimal128` on x86-64, in place of libgcc's.
//!
//! Only the assembler knows their C names, so the shared library neither exports nor holds them. `scripts/archive.sh` gives
//! them an archive of their own. Where IEEE 754 leaves a choice, as for a NaN's payload, they choose as libgcc does.

#![allow(improper_ctypes_definitions, reason = "a vector is how C passes 128 bits in one register")]

/// Defines a function, and gives it the C name that is `__bid_` and these parts.
macro_rules! built_in {
    ($($part:literal)+ = $(#[$($attribute:tt)*])? fn($($argument:ident: $type:ty),*) -> $return:ty { $($body:tt)* }) => {
        const _: () = {
            mod named {
                use super::*;

                $(#[$($attribute)*])?
                extern "C" fn function($($argument: $type),*) -> $return { $($body)* }

                core::arch::global_asm!(concat!(".globl __bid_", $($part,)+ "; .set __bid_", $($part,)+ ", {}"), sym function);
            }
        };
    };
}

mod arithmetic;
mod binary_floats;
mod conversion;
mod registers;
mod thread;
