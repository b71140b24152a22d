//! Growable storage for limbs, whose allocations may fail.

use core::mem::MaybeUninit;
use core::ops::{Deref, DerefMut};
use core::{fmt, slice};

use super::allocation::Allocation;
use crate::limbs::linear::significant;
use crate::limbs::no_room::NoRoom;
use crate::settings::FOR_SIZE;

/// Inline storage of up to this many limbs is zeroed in full, whatever length is asked for: a constant size
/// takes a few stores, where a variable one calls `memset`.
const CLEARED_WHOLE: usize = 32;

/// Multiplication, division and square root need no heap while decimal factors, divisors, quotients and roots
/// have at most this many limbs, or one more.
pub const LONGEST_ON_STACK: usize = if FOR_SIZE { 20 } else { 60 };

/// A vector of limbs that holds up to `INLINE` of them in itself, and moves to the heap if there are more.
pub struct Buffer<const INLINE: usize> {
    /// This many limbs are initialised: in `heap` if there is one, or else in `inline`.
    len: usize,
    heap: Option<Allocation>,
    inline: [MaybeUninit<u64>; INLINE],
}

impl<const INLINE: usize> Buffer<INLINE> {
    pub const fn new() -> Self {
        Self { len: 0, heap: None, inline: [const { MaybeUninit::uninit() }; INLINE] }
    }

    #[inline(always)]
    pub fn zeroed(len: usize) -> Result<Self, NoRoom> {
        if INLINE <= CLEARED_WHOLE && len <= INLINE {
            return Ok(Self { len, heap: None, inline: [MaybeUninit::new(0); INLINE] });
        }
        let mut buffer = Self::new();
        buffer.resize(len)?;
        Ok(buffer)
    }

    pub fn from_slice(limbs: &[u64]) -> Result<Self, NoRoom> {
        let mut buffer = Self::new();
        buffer.extend_from_slice(limbs)?;
        Ok(buffer)
    }

    pub fn extend_from_slice(&mut self, limbs: &[u64]) -> Result<(), NoRoom> {
        self.reserve(self.len + limbs.len())?;
        // SAFETY: the room was just reserved, and `limbs` cannot borrow from `self`.
        unsafe { self.start_mut().add(self.len).copy_from_nonoverlapping(limbs.as_ptr(), limbs.len()) };
        self.len += limbs.len();
        Ok(())
    }

    /// New limbs are zero.
    pub fn resize(&mut self, len: usize) -> Result<(), NoRoom> {
        if len > self.len {
            self.reserve(len)?;
            // SAFETY: the room was just reserved.
            unsafe { self.start_mut().add(self.len).write_bytes(0, len - self.len) };
        }
        self.len = len;
        Ok(())
    }

    pub fn push(&mut self, limb: u64) -> Result<(), NoRoom> {
        self.reserve(self.len + 1)?;
        // SAFETY: the room was just reserved.
        unsafe { self.start_mut().add(self.len).write(limb) };
        self.len += 1;
        Ok(())
    }

    pub fn truncate(&mut self, len: usize) {
        self.len = self.len.min(len);
    }

    /// Drops high zero limbs.
    pub fn trim(&mut self) {
        self.len = significant(self).len();
    }

    /// Makes room for `capacity` limbs in all, without touching the new memory.
    pub fn reserve(&mut self, capacity: usize) -> Result<(), NoRoom> {
        if capacity > self.heap.as_ref().map_or(INLINE, Allocation::capacity) {
            self.heap = Some(copy_to_heap(self, capacity)?);
        }
        Ok(())
    }

    fn start_mut(&mut self) -> *mut u64 {
        self.heap.as_ref().map_or(self.inline.as_mut_ptr().cast(), Allocation::start)
    }
}

/// A copy of `limbs` with room for at least `capacity`. Some extra room spares a second allocation for a carry,
/// and keeps the cost of repeated pushes linear.
#[inline(never)]
fn copy_to_heap(limbs: &[u64], capacity: usize) -> Result<Allocation, NoRoom> {
    let allocation = Allocation::new(capacity.max(limbs.len()).saturating_add(limbs.len() / 8 + 2))?;
    if !limbs.is_empty() {
        // SAFETY: the allocation is new, so it does not overlap `limbs`, and it is at least as long.
        unsafe { allocation.start().copy_from_nonoverlapping(limbs.as_ptr(), limbs.len()) };
    }
    Ok(allocation)
}

impl<const INLINE: usize> Default for Buffer<INLINE> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const INLINE: usize> Deref for Buffer<INLINE> {
    type Target = [u64];

    fn deref(&self) -> &[u64] {
        let start = self.heap.as_ref().map_or(self.inline.as_ptr().cast(), |heap| heap.start().cast_const());
        // SAFETY: the first `len` limbs are initialised.
        unsafe { slice::from_raw_parts(start, self.len) }
    }
}

impl<const INLINE: usize> DerefMut for Buffer<INLINE> {
    fn deref_mut(&mut self) -> &mut [u64] {
        // SAFETY: the first `len` limbs are initialised.
        unsafe { slice::from_raw_parts_mut(self.start_mut(), self.len) }
    }
}

impl<const INLINE: usize> fmt::Debug for Buffer<INLINE> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&**self, formatter)
    }
}

/// Runs `job` with all the working memory that it needs, so that it cannot fail once it has begun.
pub fn with_scratch<T>(len: usize, job: impl FnOnce(&mut [u64]) -> T) -> Result<T, NoRoom> {
    let mut scratch = Buffer::<{ 4 * (LONGEST_ON_STACK + 2) }>::new();
    scratch.resize(len)?;
    Ok(job(&mut scratch))
}

#[test]
#[cfg(any(feature = "alloc", feature = "capi"))]
fn a_buffer_keeps_its_limbs_as_it_moves_to_the_heap() {
    let mut buffer = Buffer::<4>::from_slice(&[1, 2, 3]).unwrap();
    (4..40).for_each(|limb| buffer.push(limb).unwrap());
    assert!(buffer.iter().copied().eq(1..40));
    buffer.truncate(2);
    buffer.resize(100).unwrap();
    // The first size is not a valid layout. The second is, and the allocator itself refuses it.
    assert_eq!(buffer.resize(usize::MAX / 4), Err(NoRoom));
    #[cfg(target_pointer_width = "64")]
    assert_eq!(buffer.resize(usize::MAX / 32), Err(NoRoom));
    buffer.trim();
    assert_eq!(*buffer, [1, 2]);
}

#[test]
#[cfg(not(any(feature = "alloc", feature = "capi")))]
fn without_a_heap_a_buffer_holds_only_its_inline_limbs() {
    let mut buffer = Buffer::<4>::from_slice(&[1, 2, 3, 4]).unwrap();
    assert_eq!(buffer.push(5), Err(NoRoom));
    assert_eq!(*buffer, [1, 2, 3, 4]);
}
