//! The Rust crate's heap: the program's global allocator.

use core::alloc::Layout;
use core::ptr::NonNull;

/// There is only one global allocator, so an allocation has nothing to remember.
#[derive(Clone, Copy)]
pub struct Origin;

/// Returns `None` where a `Vec` would abort the program.
pub fn allocate(layout: Layout) -> Option<(NonNull<u8>, Origin)> {
    if layout.size() == 0 {
        return None;
    }
    // SAFETY: the size is not zero.
    NonNull::new(unsafe { alloc::alloc::alloc(layout) }).map(|memory| (memory, Origin))
}

/// # Safety
///
/// `memory` came from [`allocate`] with this layout, and is not used again.
pub unsafe fn release(memory: NonNull<u8>, layout: Layout, _: Origin) {
    // SAFETY: the caller guarantees what `dealloc` requires.
    unsafe { alloc::alloc::dealloc(memory.as_ptr(), layout) }
}
