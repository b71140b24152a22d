//! The sizes of [`Fixed`] that are widths, in which operands arrive. Their products are twice as long.

use super::coefficient::{Coefficient, Quotient, Width};
use super::discarded::{Discarded, Tail};
use super::fixed::Fixed;
use super::value::Finite;
use super::{fixed_division, root};
use crate::limbs::NoRoom;

/// Stable Rust cannot write `Fixed<{ 2 * N }>` for every `N`.
macro_rules! widths {
    ($($limbs:literal),*) => {$(
        impl Width for Fixed<$limbs> {
            type Wide = Fixed<{ 2 * $limbs }>;

            #[inline(always)]
            fn from_limbs(count: usize, mut limb: impl FnMut(usize) -> u64) -> Result<Self, NoRoom> {
                Ok(Self::build(#[inline(always)] |index| if index < count { limb(index) } else { 0 }))
            }

            fn limbs(&self) -> &[u64] {
                &self.0
            }

            #[inline]
            fn widen(self) -> Self::Wide {
                Fixed::build(|index| self.at(index))
            }

            #[inline]
            fn narrow(wide: Self::Wide) -> Self {
                Self::build(|index| wide.0[index])
            }

            #[inline(always)]
            fn widening_mul(&self, other: &Self) -> Result<Self::Wide, NoRoom> {
                Ok(self.product(other))
            }

            #[cfg_attr(c_library, inline(never))]
            #[cfg_attr(not(c_library), inline)]
            fn quotient(a: &Finite<Self>, places: i64, b: &Finite<Self>) -> Result<(Self, Tail), NoRoom> {
                let digits = a.digits + places - b.digits + 1;
                if digits > Self::CAPACITY {
                    return Err(NoRoom);
                }
                let quotient = fixed_division::quotient(a, b, |_| digits)?;
                Ok((quotient.value, quotient.discarded.as_tail()))
            }

            #[inline(always)]
            fn leading_quotient(a: &Finite<Self>, b: &Finite<Self>, digits: i64) -> Result<Quotient<Self>, NoRoom> {
                fixed_division::quotient(a, b, |is_below_one| digits + i64::from(is_below_one))
            }

            #[inline]
            fn inexact_root(radicand: &Finite<Self>, places: i64, digits: i64) -> Option<(Self, Discarded)> {
                root::inexact::in_limbs(radicand, places, digits)
            }

            #[cfg_attr(c_library, inline(never))]
            #[cfg_attr(not(c_library), inline)]
            fn root(&self, places: i64) -> Result<(Self, Tail), NoRoom> {
                let root = if places <= 2 { root::exact::in_limbs(*self, places) } else { None };
                Ok((root.ok_or(NoRoom)?, Tail::Zero))
            }
        }
    )*};
}

widths!(2, 3, 5);
