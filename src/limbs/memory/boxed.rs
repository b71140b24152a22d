//! One value on whichever heap this build has, behind a pointer of one word.

use core::alloc::Layout;
use core::ops::{Deref, DerefMut};
use core::ptr::NonNull;

use super::heap;
use crate::limbs::no_room::NoRoom;

struct Block<T> {
    origin: heap::Origin,
    value: T,
}

#[repr(transparent)]
pub struct Boxed<T>(NonNull<Block<T>>);

// SAFETY: it owns its value, as a `Box` does, and any thread may release the memory.
unsafe impl<T: Send> Send for Boxed<T> {}
// SAFETY: a shared one gives out only a shared reference.
unsafe impl<T: Sync> Sync for Boxed<T> {}

impl<T> Boxed<T> {
    pub fn new(value: T) -> Result<Self, NoRoom> {
        const { assert!(align_of::<Block<T>>() <= align_of::<u64>()) };
        let (memory, origin) = heap::allocate(Layout::new::<Block<T>>()).ok_or(NoRoom)?;
        // SAFETY: the memory is new, and every heap aligns it for a word.
        unsafe { memory.cast().write(Block { origin, value }) };
        Ok(Self(memory.cast()))
    }
}

impl<T> Deref for Boxed<T> {
    type Target = T;

    fn deref(&self) -> &T {
        // SAFETY: `new` wrote the block, which this owns.
        unsafe { &self.0.as_ref().value }
    }
}

impl<T> DerefMut for Boxed<T> {
    fn deref_mut(&mut self) -> &mut T {
        // SAFETY: as in `deref`.
        unsafe { &mut self.0.as_mut().value }
    }
}

impl<T> Drop for Boxed<T> {
    fn drop(&mut self) {
        // SAFETY: `new` wrote the block to memory of this layout and origin, and nothing uses either again.
        unsafe {
            let origin = self.0.as_ref().origin;
            self.0.drop_in_place();
            heap::release(self.0.cast(), Layout::new::<Block<T>>(), origin);
        }
    }
}
