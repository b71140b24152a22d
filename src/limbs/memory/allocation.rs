//! One owned block of heap memory, from whichever heap this build has.

use core::alloc::Layout;
use core::ptr::NonNull;

use super::heap;
use crate::limbs::no_room::NoRoom;

/// Room for `capacity` limbs, which start uninitialised.
pub struct Allocation {
    start: NonNull<u64>,
    capacity: usize,
    origin: heap::Origin,
}

// SAFETY: an allocation owns its memory, as a `Box` does, and any thread may release it.
unsafe impl Send for Allocation {}
// SAFETY: a shared allocation gives out only a raw pointer.
unsafe impl Sync for Allocation {}

impl Allocation {
    pub fn new(capacity: usize) -> Result<Self, NoRoom> {
        let layout = Layout::array::<u64>(capacity).map_err(|_| NoRoom)?;
        let (start, origin) = heap::allocate(layout).ok_or(NoRoom)?;
        Ok(Self { start: start.cast(), capacity, origin })
    }

    pub fn start(&self) -> *mut u64 {
        self.start.as_ptr()
    }

    pub fn capacity(&self) -> usize {
        self.capacity
    }
}

impl Drop for Allocation {
    #[cfg_attr(c_library, inline(never))]
    #[cfg_attr(not(c_library), inline)]
    fn drop(&mut self) {
        // SAFETY: `new` checked this same layout, and got `start` and `origin` by allocating it.
        unsafe {
            let layout =
                Layout::from_size_align_unchecked(self.capacity * size_of::<u64>(), align_of::<u64>());
            heap::release(self.start.cast(), layout, self.origin);
        }
    }
}
