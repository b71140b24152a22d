//! Coefficients of many limbs.

use core::cmp::Ordering;

use super::coefficient::{Coefficient, IsZero, Ordered, Residue, Width};
use super::digit_shift;
use super::discarded::{Discarded, Tail};
use super::leading::compare_leading_limbs;
use super::powers::{LIMB_DIGITS, digit_count, limb_count, limbs_and_digits, trailing_zeros};
use super::root::inexact::{ROOT_GUARD_DIGITS, is_clear_of_halves};
use super::root::{long::sqrt, recurrence};
use super::storage::{PoolSlice, Storage};
use super::value::Finite;
use crate::limbs::{self, Buffer, DecimalRadix, NoRoom};
use crate::settings::FOR_SIZE;

/// Enough for every operation on 81 digits to need no heap: the longest value is a dividend of `3 * 81 + 18`
/// digits. It is also above 16 limbs, from where the compiler moves a value by calling `memcpy`, which keeps
/// the general width's code small.
const INLINE_LIMBS: usize = 18;

/// One limb or more, in storage `S`. The top limb is zero only if it is the only one.
#[derive(Debug)]
pub struct Limbs<S>(S);

/// The general width, of any length.
pub type General = Limbs<Buffer<INLINE_LIMBS>>;

/// The widest width that has a fallback. Its limbs come from a [`Pool`](super::storage::Pool) on the stack.
pub type Pooled<'pool, 'a> = Limbs<PoolSlice<'pool, 'a>>;

impl General {
    /// The most digits that need no allocation.
    pub const INLINE_DIGITS: i64 = INLINE_LIMBS as i64 * LIMB_DIGITS;

    /// The first `most` digits of a number whose header is given. `digits` has their values from the first, and may leave
    /// out zeros at the end.
    pub fn from_digits(
        header: Finite<()>,
        most: i64,
        mut digits: impl Iterator<Item = u8>,
    ) -> Result<(Finite<Self>, Tail), NoRoom> {
        let kept = header.digits.min(most);
        let coefficient = Self::build(limb_count(kept.max(1)), |limbs| {
            for place in (0..kept).rev() {
                let limb = &mut limbs[limbs_and_digits(place).0];
                *limb = *limb * 10 + u64::from(digits.next().unwrap_or(0));
            }
            Ok(())
        })?;
        let tail = Tail::new(digits.any(|digit| digit != 0));
        Ok((Finite::new(header.sign, header.exponent + header.digits - kept, coefficient), tail))
    }
}

impl<S: Storage> Limbs<S> {
    /// Lets `fill` write `count` limbs, at least one, which start as zeros.
    #[inline]
    pub fn build(count: usize, fill: impl FnOnce(&mut [u64]) -> Result<(), NoRoom>) -> Result<Self, NoRoom> {
        Ok(Self::filled(S::zeroed(count)?, fill)?.0)
    }

    /// The number that `fill` writes, and what it returns.
    #[inline]
    pub fn filled<T>(
        zeros: S,
        fill: impl FnOnce(&mut [u64]) -> Result<T, NoRoom>,
    ) -> Result<(Self, T), NoRoom> {
        let mut number = Self(zeros);
        let report = fill(&mut number.0)?;
        number.trim();
        Ok((number, report))
    }

    fn trim(&mut self) {
        let count = limbs::significant(&self.0).len().max(1);
        self.0.truncate(count);
    }

    #[inline(never)]
    fn shifted(&self, places: i64) -> Result<Self, NoRoom> {
        let (whole, partial) = limbs_and_digits(places);
        let mut shifted = Self(self.0.another(whole.saturating_add(self.0.len() + 1))?);
        digit_shift::left(&mut shifted.0[whole..], &self.0, partial);
        shifted.trim();
        Ok(shifted)
    }

    /// Appends the limb 1.
    #[cold]
    fn carry_out(mut self) -> Result<Self, NoRoom> {
        let top = self.0.len();
        self.0.grow(top + 1)?;
        self.0[top] = 1;
        Ok(self)
    }

    /// Returns the quotient and leaves the remainder.
    fn divide(&mut self, divisor: &Self) -> Result<Self, NoRoom> {
        let Some(excess) = self.0.len().checked_sub(divisor.0.len()) else {
            return Ok(Self::from_limb(0));
        };
        let (quotient, ()) = Self::filled(self.0.another(excess + 1)?, |quotient| {
            limbs::div_rem::<DecimalRadix>(quotient, &mut self.0, &divisor.0)
        })?;
        self.trim();
        Ok(quotient)
    }

    /// `self * 10^places` modulo `modulus`, at a cost that grows with the logarithm of `places`.
    fn shifted_modulo(&self, places: i64, modulus: &Self) -> Result<Self, NoRoom> {
        let halvings = (places / modulus.digits()).max(1).ilog2();
        let mut power = Self::from_limb(1).shifted(places >> halvings)?;
        power.divide(modulus)?;
        for halving in (0..halvings).rev() {
            power = power.widening_mul(&power)?.shift_left((places >> halving) & 1)?;
            power.divide(modulus)?;
        }
        let mut product = power.widening_mul(self)?;
        product.divide(modulus)?;
        Ok(product)
    }
}

impl<S: Storage> IsZero for Limbs<S> {
    #[inline]
    fn is_zero(&self) -> bool {
        *self.0 == [0]
    }
}

impl<S: Storage> Ordered for Limbs<S> {
    fn compare_leading(a: &Finite<Self>, b: &Finite<Self>) -> Ordering {
        compare_leading_limbs(
            (a.digits, |index| a.coefficient.limb(index)),
            (b.digits, |index| b.coefficient.limb(index)),
        )
    }
}

impl<S: Storage> Coefficient for Limbs<S> {
    const CAPACITY: i64 = S::CAPACITY;

    #[inline]
    fn from_limb(limb: u64) -> Self {
        Self(S::of_limb(limb))
    }

    #[inline]
    fn digits(&self) -> i64 {
        let below = self.0.len() - 1;
        below as i64 * LIMB_DIGITS + digit_count(self.limb(below))
    }

    #[inline]
    fn low_word(&self) -> u64 {
        self.limb(0)
    }

    #[inline]
    fn shift_left(self, places: i64) -> Result<Self, NoRoom> {
        if places == 0 { Ok(self) } else { self.shifted(places) }
    }

    #[inline(never)]
    fn shift_right(mut self, places: i64) -> (Self, Discarded) {
        let (count, discarded) = digit_shift::right(&mut self.0, places);
        self.0.truncate(count);
        self.trim();
        (self, discarded)
    }

    fn add_or_subtract(mut self, other: &Self, subtract: bool) -> Result<(Self, bool), NoRoom> {
        let other_is_greater = limbs::compare(&self.0, &other.0).is_lt();
        let swapped;
        let lesser = if other.0.len() > self.0.len() || (subtract && other_is_greater) {
            swapped = core::mem::replace(&mut self.0, other.try_clone()?.0);
            &swapped
        } else {
            &other.0
        };
        if subtract {
            limbs::sub_assign::<DecimalRadix>(&mut self.0, lesser);
            self.trim();
        } else if limbs::add_assign::<DecimalRadix>(&mut self.0, lesser) {
            self = self.carry_out()?;
        }
        Ok((self, subtract && other_is_greater))
    }

    #[inline(never)]
    fn increment_if(mut self, increment: bool) -> Result<Self, NoRoom> {
        if limbs::add_assign::<DecimalRadix>(&mut self.0, &[increment.into()]) {
            self.carry_out()
        } else {
            Ok(self)
        }
    }
}

impl<S: Storage> Width for Limbs<S> {
    type Wide = Self;

    #[inline]
    fn from_limbs(count: usize, mut limb: impl FnMut(usize) -> u64) -> Result<Self, NoRoom> {
        Self::build(count, |limbs| {
            limbs.iter_mut().enumerate().for_each(|(index, slot)| *slot = limb(index));
            Ok(())
        })
    }

    #[inline]
    fn limbs(&self) -> &[u64] {
        &self.0
    }

    #[inline(never)]
    fn trailing_zeros(&self) -> i64 {
        trailing_zeros(self.0.iter().copied())
    }

    #[inline(never)]
    fn try_clone(&self) -> Result<Self, NoRoom> {
        let mut copy = self.0.another(self.0.len())?;
        copy.copy_from_slice(&self.0);
        Ok(Self(copy))
    }

    fn widen(self) -> Self {
        self
    }

    fn narrow(wide: Self) -> Self {
        wide
    }

    #[inline]
    fn widening_mul(&self, other: &Self) -> Result<Self, NoRoom> {
        // A product has no wider type to go to, so it must fit this width's capacity.
        if (self.0.len() + other.0.len()) as i64 * LIMB_DIGITS > Self::CAPACITY {
            return Err(NoRoom);
        }
        // `limbs::mul` squares, which is quicker, if it is given the same slice twice.
        let other = if self.0[0] == other.0[0] && *self.0 == *other.0 { self } else { other };
        let zeros = self.0.another(self.0.len() + other.0.len())?;
        Ok(Self::filled(zeros, |product| limbs::mul::<DecimalRadix>(product, &self.0, &other.0))?.0)
    }

    #[inline]
    fn leading_product(&self, other: &Self, digits: i64) -> Result<Option<(Self, i64)>, NoRoom> {
        // The product has at least `self.digits() + other.digits() - 1` digits, of which `digits + 1` must be
        // kept.
        let spare = self.digits() + other.digits() - 2 - digits;
        let dropped = limbs_and_digits(spare.max(0)).0;
        if FOR_SIZE || !limbs::is_mul_high_quicker::<DecimalRadix>(&self.0, &other.0, dropped) {
            return Ok(None);
        }
        let zeros = self.0.another(self.0.len() + other.0.len() - dropped)?;
        let (leading, is_sure) =
            Self::filled(zeros, |leading| limbs::mul_high::<DecimalRadix>(leading, &self.0, &other.0))?;
        Ok(is_sure.then_some((leading, dropped as i64 * LIMB_DIGITS)))
    }

    #[inline]
    fn quotient(a: &Finite<Self>, places: i64, b: &Finite<Self>) -> Result<(Self, Tail), NoRoom> {
        let (whole, partial) = limbs_and_digits(places);
        let (dividend, divisor) = (a.coefficient.shifted(partial)?.0, &*b.coefficient.0);
        let zeros = dividend.another(dividend.len() + whole + 1 - divisor.len())?;
        Self::filled(zeros, |quotient| {
            Ok(Tail::new(!limbs::div::<DecimalRadix>(quotient, &dividend, divisor)?))
        })
    }

    fn remainder(a: &Finite<Self>, places: i64, b: &Finite<Self>) -> Result<Residue<Self>, NoRoom> {
        // Computing a quotient much longer than the divisor would be wasted work. Reducing the dividend
        // modulo twice the divisor changes neither the remainder nor the quotient's parity.
        let mut value = if places > 2 * b.digits + LIMB_DIGITS {
            let (twice, _) = b.coefficient.try_clone()?.add_or_subtract(&b.coefficient, false)?;
            a.coefficient.shifted_modulo(places, &twice)?
        } else {
            a.coefficient.shifted(places)?
        };
        let quotient_is_odd = value.divide(&b.coefficient)?.low_word() % 2 == 1;
        Ok(Residue { value, quotient_is_odd })
    }

    fn inexact_root(radicand: &Finite<Self>, places: i64, digits: i64) -> Option<(Self, Discarded)> {
        // Two further digits make it rare to give up, after which the general width starts again.
        let count = limb_count(digits + ROOT_GUARD_DIGITS + 2).max(2);
        let spare = count as i64 * LIMB_DIGITS - digits;
        // The root fills its limbs. Whole pairs of limbs at the radicand's low end change only the root's scale.
        let leading = radicand.coefficient.shifted((places + 2 * spare).rem_euclid(2 * LIMB_DIGITS)).ok()?.0;
        let mut root = leading.another(count).ok()?;
        recurrence::root(&mut root, &leading);
        if !is_clear_of_halves(root[0], spare) {
            return None;
        }
        let (kept, discarded) = digit_shift::right(&mut root, spare);
        root.truncate(kept.min(limb_count(digits)));
        Some((Self(root), discarded))
    }

    #[inline]
    fn root(&self, places: i64) -> Result<(Self, Tail), NoRoom> {
        let radicand = self.shifted(places % (2 * LIMB_DIGITS))?.0;
        let zeros = radicand.another(radicand.len().div_ceil(2) + (places / (2 * LIMB_DIGITS)) as usize)?;
        Self::filled(zeros, |root| Ok(Tail::new(!sqrt(root, &radicand)?)))
    }
}
