//! Views of a slice as one of another type.

use core::mem::MaybeUninit;
use core::ptr;

/// The values in the form in which they can be copied to cells that may be uninitialised.
pub fn as_cells<T>(values: &[T]) -> &[MaybeUninit<T>] {
    // SAFETY: the two types have one layout, and nothing can be written through the new slice.
    unsafe { &*(ptr::from_ref(values) as *const [MaybeUninit<T>]) }
}

/// The same memory as four times as many 16-bit values, in the machine's byte order.
#[allow(dead_code, reason = "only a unit of three digits has a use for it")]
pub fn as_u16s(words: &mut [u64]) -> &mut [u16] {
    // SAFETY: the new slice covers the same bytes and takes over the borrow. `u16` is no more strictly aligned
    // than `u64`, and every bit pattern is valid in both.
    unsafe { core::slice::from_raw_parts_mut(words.as_mut_ptr().cast(), 4 * words.len()) }
}

/// As [`as_u16s`], for twice as many 32-bit values.
#[allow(dead_code, reason = "only a unit of three digits has a use for it")]
pub fn as_i32s(words: &mut [u64]) -> &mut [i32] {
    // SAFETY: as in `as_u16s`.
    unsafe { core::slice::from_raw_parts_mut(words.as_mut_ptr().cast(), 2 * words.len()) }
}

/// Reads back the output of a function under test. The test must have filled every cell before it passed them
/// to that function: the types cannot express this, which is why the library itself may not call it.
#[cfg(test)]
#[allow(dead_code, reason = "which tests are compiled depends on the build settings")]
pub fn initialised<T>(cells: &[MaybeUninit<T>]) -> &[T] {
    // SAFETY: the test filled every cell, and no function of this crate stores an uninitialised value.
    unsafe { &*(ptr::from_ref(cells) as *const [T]) }
}
