//! The C library's heap: `malloc` and `free`, or the pair of functions that the program has installed.

use core::alloc::Layout;
use core::ffi::c_void;
use core::mem::transmute;
use core::ptr::{NonNull, null_mut};
use core::sync::atomic::{AtomicPtr, AtomicUsize, Ordering::SeqCst};

use crate::arch::c_runtime::{free, malloc};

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

/// Routes later allocations through these functions; `None` is libc's. Other threads may be computing meanwhile.
///
/// # Safety
///
/// - `allocate` returns null, or unused memory of the given size that is aligned for `u64`, and `release` accepts
///   what it returns. So both are `None`, or neither is.
/// - Any thread may call them, for as long as they are installed or memory from them is in use.
/// - Two calls of this function do not overlap, since they could install half of each pair.
pub unsafe fn set_allocator(allocate: Option<Allocate>, release: Option<Release>) {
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
            return (allocate.unwrap_or(malloc), release.unwrap_or(free));
        }
    }
}

/// The function that releases an allocation. Each allocation keeps its own, since another pair may be installed
/// while it lives.
pub type Origin = Release;

pub fn allocate(layout: Layout) -> Option<(NonNull<u8>, Origin)> {
    let (allocate, release) = allocator();
    // SAFETY: it behaves as `malloc` does, which accepts any size.
    NonNull::new(unsafe { allocate(layout.size()) }.cast()).map(|memory| (memory, release))
}

/// # Safety
///
/// `memory` and `origin` came from one call of [`allocate`], and the memory is not used again.
pub unsafe fn release(memory: NonNull<u8>, _: Layout, origin: Origin) {
    /// Inlined, the call can become a jump through a slot of a stack frame that has been popped: LLVM 22 emits that
    /// even beyond the red zone, where a signal handler may overwrite the slot.
    #[inline(never)]
    unsafe fn call(memory: *mut c_void, release: Release) {
        // SAFETY: `release` is the partner of the function that allocated `memory`.
        unsafe { release(memory) }
    }
    // SAFETY: the caller guarantees that the two belong together.
    unsafe { call(memory.as_ptr().cast(), origin) }
}
