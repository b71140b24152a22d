//! The two kinds of storage for a long coefficient: a growable buffer, and a slice of a pool on the stack.

use core::cell::Cell;
use core::ops::{Deref, DerefMut};
use core::slice;

use super::powers::LIMB_DIGITS;
use crate::limbs::{self, Buffer, NoRoom};

/// A sequence of limbs that can also supply storage for the results computed from it.
pub trait Storage: DerefMut<Target = [u64]> + Sized {
    /// The most digits that a coefficient in this storage may have.
    const CAPACITY: i64;

    fn of_limb(limb: u64) -> Self;

    fn zeroed(count: usize) -> Result<Self, NoRoom>;

    /// `count` zero limbs, from the same pool as these if they have one.
    fn another(&self, count: usize) -> Result<Self, NoRoom>;

    fn truncate(&mut self, count: usize);

    /// Appends zeros up to `count` limbs.
    fn grow(&mut self, count: usize) -> Result<(), NoRoom>;
}

impl<const INLINE: usize> Storage for Buffer<INLINE> {
    const CAPACITY: i64 = i64::MAX;

    #[inline]
    fn of_limb(limb: u64) -> Self {
        let mut limbs = Self::new();
        let pushed = limbs.push(limb);
        debug_assert!(pushed.is_ok(), "one limb lies inline");
        limbs
    }

    fn zeroed(count: usize) -> Result<Self, NoRoom> {
        Buffer::zeroed(count)
    }

    fn another(&self, count: usize) -> Result<Self, NoRoom> {
        Buffer::zeroed(count)
    }

    fn truncate(&mut self, count: usize) {
        Buffer::truncate(self, count);
    }

    fn grow(&mut self, count: usize) -> Result<(), NoRoom> {
        self.resize(count)
    }
}

/// A bump allocator over zeroed memory on one call's stack. Nothing is freed until the call returns.
pub struct Pool<'a, T>(Cell<&'a mut [T]>);

impl<'a, T> Pool<'a, T> {
    pub fn new(zeros: &'a mut [T]) -> Self {
        Self(Cell::new(zeros))
    }

    pub fn take(&self, count: usize) -> Result<&'a mut [T], NoRoom> {
        let (taken, rest) = self.0.take().split_at_mut_checked(count).ok_or(NoRoom)?;
        self.0.set(rest);
        Ok(taken)
    }
}

/// Limbs in a [`Pool`]. Unlike a [`Buffer`], this is small enough to be moved in registers.
pub enum PoolSlice<'pool, 'a> {
    Taken {
        room: &'a mut [u64],
        len: usize,
        pool: &'pool Pool<'a, u64>,
    },
    /// A one-limb constant, such as zero or one, which is made where no pool is at hand.
    Single(u64),
}

impl<'pool, 'a> PoolSlice<'pool, 'a> {
    /// Takes `len` limbs from the pool, and a spare one into which a carry can grow.
    pub fn new(pool: &'pool Pool<'a, u64>, len: usize) -> Result<Self, NoRoom> {
        Ok(Self::Taken { room: pool.take(len + 1)?, len, pool })
    }
}

impl Deref for PoolSlice<'_, '_> {
    type Target = [u64];

    fn deref(&self) -> &[u64] {
        match self {
            Self::Taken { room, len, .. } => &room[..*len],
            Self::Single(limb) => slice::from_ref(limb),
        }
    }
}

impl DerefMut for PoolSlice<'_, '_> {
    fn deref_mut(&mut self) -> &mut [u64] {
        match self {
            Self::Taken { room, len, .. } => &mut room[..*len],
            Self::Single(limb) => slice::from_mut(limb),
        }
    }
}

impl Storage for PoolSlice<'_, '_> {
    /// Up to this length `limbs` needs no heap for its scratch space. So in this width `NoRoom` always means
    /// that a wider one should be tried, and never that memory has run out.
    const CAPACITY: i64 = limbs::LONGEST_ON_STACK as i64 * LIMB_DIGITS;

    fn of_limb(limb: u64) -> Self {
        Self::Single(limb)
    }

    fn zeroed(count: usize) -> Result<Self, NoRoom> {
        if count == 1 { Ok(Self::Single(0)) } else { Err(NoRoom) }
    }

    fn another(&self, count: usize) -> Result<Self, NoRoom> {
        match self {
            Self::Taken { pool, .. } => Self::new(pool, count),
            Self::Single(_) => Err(NoRoom),
        }
    }

    fn truncate(&mut self, count: usize) {
        if let Self::Taken { len, .. } = self {
            *len = count.min(*len);
        }
    }

    fn grow(&mut self, count: usize) -> Result<(), NoRoom> {
        let Self::Taken { room, len, .. } = self else { return Err(NoRoom) };
        room.get_mut(*len..count).ok_or(NoRoom)?.fill(0);
        *len = count;
        Ok(())
    }
}
