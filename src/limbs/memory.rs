//! The library's only source of heap memory.

#![allow(unsafe_code)]

use core::ffi::c_void;
use core::mem::transmute;
use core::ptr::{NonNull, null_mut};
use core::sync::atomic::{AtomicPtr, AtomicUsize, Ordering::SeqCst};

/// An allocation failed, or a value does not fit the storage chosen for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NoRoom;

/// Behaves as `malloc` does.
pub type Allocate = unsafe extern "C" fn(usize) -> *mut c_void;
/// Behaves as `free` does.
pub type Release = unsafe extern "C" fn(*mut c_void);

/// A pair of functions; null stands for libc's.
struct Hooks {
    allocate: AtomicPtr<()>,
    release: AtomicPtr<()>,
}

/// `HOOKS[GENERATION % 2]` is in force. The other is where the next pair is prepared, so that a reader
/// neither waits nor sees half of one pair and half of another.
static HOOKS: [Hooks; 2] =
    [const { Hooks { allocate: AtomicPtr::new(null_mut()), release: AtomicPtr::new(null_mut()) } }; 2];
static GENERATION: AtomicUsize = AtomicUsize::new(0);

/// Routes later allocations through these functions; `None` is libc's. Other threads may be computing
/// meanwhile, but two calls of this function must not overlap.
pub fn set_allocator(allocate: Option<Allocate>, release: Option<Release>) {
    let next = GENERATION.load(SeqCst).wrapping_add(1);
    HOOKS[next % 2].allocate.store(allocate.map_or(null_mut(), |function| function as *mut ()), SeqCst);
    HOOKS[next % 2].release.store(release.map_or(null_mut(), |function| function as *mut ()), SeqCst);
    GENERATION.store(next, SeqCst);
}

fn allocator() -> (Allocate, Release) {
    loop {
        let generation = GENERATION.load(SeqCst);
        let hooks = &HOOKS[generation % 2];
        let (allocate, release) = (hooks.allocate.load(SeqCst), hooks.release.load(SeqCst));
        if GENERATION.load(SeqCst) == generation {
            // SAFETY: `set_allocator` stores only null, which is `None`, or functions of these types.
            let (allocate, release) = unsafe {
                (
                    transmute::<*mut (), Option<Allocate>>(allocate),
                    transmute::<*mut (), Option<Release>>(release),
                )
            };
            return (allocate.unwrap_or(allocate_from_libc), release.unwrap_or(libc::free));
        }
    }
}

/// From this size up `malloc` maps each block afresh, and faulting it in page by page takes a third of a
/// multiplication's time. The advice ends with the mapping.
#[cfg(target_os = "linux")]
const LEAST_FOR_HUGE_PAGES: usize = 32 << 20;

unsafe extern "C" fn allocate_from_libc(bytes: usize) -> *mut c_void {
    // SAFETY: it accepts any size.
    let memory = unsafe { libc::malloc(bytes) };
    #[cfg(target_os = "linux")]
    if bytes >= LEAST_FOR_HUGE_PAGES && !memory.is_null() {
        const HUGE_PAGE: usize = 2 << 20;
        let skipped = memory.addr().wrapping_neg() % HUGE_PAGE;
        // SAFETY: the pages lie within the block. A refusal changes nothing.
        unsafe {
            libc::madvise(
                memory.byte_add(skipped),
                (bytes - skipped) / HUGE_PAGE * HUGE_PAGE,
                libc::MADV_HUGEPAGE,
            )
        };
    }
    memory
}

/// The same memory as four times as many 16-bit values, in the machine's byte order.
#[allow(dead_code, reason = "only a unit of three digits has a use for it")]
#[inline(always)]
pub fn as_u16s(words: &mut [u64]) -> &mut [u16] {
    // SAFETY: the new slice covers the same bytes and takes over the borrow. `u16` is no more strictly aligned
    // than `u64`, and every bit pattern is valid in both.
    unsafe { core::slice::from_raw_parts_mut(words.as_mut_ptr().cast(), 4 * words.len()) }
}

/// Reads back the output of a function under test. The test must have filled every cell before it passed them
/// to that function: the types cannot express this, which is why the library itself may not call it.
#[cfg(test)]
#[allow(dead_code, reason = "which tests are compiled depends on the build settings")]
pub fn initialised<T>(cells: &[core::mem::MaybeUninit<T>]) -> &[T] {
    // SAFETY: the test filled every cell, and no function of this crate stores an uninitialised value.
    unsafe { cells.assume_init_ref() }
}

/// Uninitialised limbs on the heap. A block remembers its own release function, since the allocator may
/// change while it lives.
pub(super) struct Block {
    start: NonNull<u64>,
    capacity: usize,
    release: Release,
}

// SAFETY: a block owns its memory, as a `Box` does, and any thread may release it.
unsafe impl Send for Block {}
// SAFETY: a shared block hands out only a raw pointer.
unsafe impl Sync for Block {}

impl Block {
    pub fn new(capacity: usize) -> Result<Self, NoRoom> {
        let bytes = core::alloc::Layout::array::<u64>(capacity).map_err(|_| NoRoom)?.size();
        let (allocate, release) = allocator();
        // SAFETY: an allocator accepts any size.
        let start = NonNull::new(unsafe { allocate(bytes) }.cast()).ok_or(NoRoom)?;
        Ok(Self { start, capacity, release })
    }

    #[inline(always)]
    pub fn start(&self) -> *mut u64 {
        self.start.as_ptr()
    }

    #[inline(always)]
    pub fn capacity(&self) -> usize {
        self.capacity
    }
}

impl Drop for Block {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: `release` is the partner of the function that allocated `start`.
        unsafe { release_with(self.start.as_ptr().cast(), self.release) }
    }
}

/// Inlined, this can become a jump through a slot of a frame that has been popped: LLVM 22 emits that
/// even beyond the red zone, where a signal handler may overwrite the slot.
#[inline(never)]
unsafe fn release_with(memory: *mut c_void, release: Release) {
    // SAFETY: the caller's.
    unsafe { release(memory) }
}
