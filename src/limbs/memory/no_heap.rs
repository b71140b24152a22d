//! A build without a heap, in which every allocation fails.

use core::alloc::Layout;
use core::ptr::NonNull;

/// It has no values, so the compiler knows that every buffer is inline.
#[derive(Clone, Copy)]
pub enum Origin {}

pub fn allocate(_: Layout) -> Option<(NonNull<u8>, Origin)> {
    None
}

/// # Safety
///
/// It cannot be called, and is `unsafe` only to match the other heaps.
pub unsafe fn release(_: NonNull<u8>, _: Layout, origin: Origin) {
    match origin {}
}
