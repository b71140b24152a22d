//! Coefficients of any length.

use core::cmp::Ordering;
use core::mem;

use super::powers::{LIMB_DIGITS, digit_count, limbs_and_digits, power, split};
use super::{
    Coefficient, Digits, Discarded, Finite, NoRoom, Ordered, Remainder, Tail, Width, compare_leading_limbs,
};
use crate::limbs::{self, Buffer, Decimal};

/// Operations on 81 digits need no more: the longest step is a dividend of 3 * 81 + 18 digits. Above
/// 16 limbs a move is a call to `memcpy`, which keeps the general width's code small.
const INLINE_LIMBS: usize = 18;

type Limbs = Buffer<INLINE_LIMBS>;

/// One limb or more; the last is zero only if it is the only one.
#[derive(Debug)]
pub struct Long(Limbs);

impl Long {
    /// The most digits that need no allocation.
    pub const INLINE_DIGITS: i64 = INLINE_LIMBS as i64 * LIMB_DIGITS;

    /// Lets `fill` write `count` limbs, at least one, which start as zeros.
    #[inline]
    pub fn build(count: usize, fill: impl FnOnce(&mut [u64]) -> Result<(), NoRoom>) -> Result<Self, NoRoom> {
        let mut long = Self(Limbs::zeroed(count)?);
        fill(&mut long.0)?;
        long.trim();
        Ok(long)
    }

    fn trim(&mut self) {
        self.0.truncate(limbs::significant(&self.0).len().max(1));
    }

    fn shifted(limbs: &[u64], places: i64) -> Result<Self, NoRoom> {
        let (whole, partial) = limbs_and_digits(places);
        Self::build(whole.saturating_add(limbs.len() + 1), |shifted| {
            let mut carry = 0;
            for (slot, &limb) in shifted[whole..].iter_mut().zip(limbs) {
                let (high, low) = split(limb, LIMB_DIGITS - partial);
                *slot = low * power(partial) + mem::replace(&mut carry, high);
            }
            shifted[whole + limbs.len()] = carry;
            Ok(())
        })
    }

    /// The integer part of the root of `limbs * 10^places`, which is not zero.
    pub(super) fn root(limbs: &[u64], places: i64) -> Result<(Self, Tail), NoRoom> {
        let radicand = Self::shifted(limbs, places % (2 * LIMB_DIGITS))?;
        let count = radicand.0.len().div_ceil(2) + (places / (2 * LIMB_DIGITS)) as usize;
        Self::build_truncated(count, |root| limbs::sqrt::<Decimal>(root, &radicand.0))
    }

    /// [`Long::build`], where `fill` says whether it is exact.
    #[inline(always)]
    fn build_truncated(
        count: usize,
        fill: impl FnOnce(&mut [u64]) -> Result<bool, NoRoom>,
    ) -> Result<(Self, Tail), NoRoom> {
        let mut is_exact = false;
        let long = Self::build(count, |limbs| fill(limbs).map(|exact| is_exact = exact))?;
        Ok((long, Tail::new(!is_exact)))
    }

    /// Returns the quotient and leaves the remainder.
    fn divide(&mut self, divisor: &Self) -> Result<Self, NoRoom> {
        let Some(excess) = self.0.len().checked_sub(divisor.0.len()) else {
            return Ok(Self::from_limb(0));
        };
        let quotient =
            Self::build(excess + 1, |quotient| limbs::div_rem::<Decimal>(quotient, &mut self.0, &divisor.0))?;
        self.trim();
        Ok(quotient)
    }

    /// `self * 10^places` modulo `modulus`, at a cost that grows with the logarithm of `places`.
    fn shifted_modulo(&self, places: i64, modulus: &Self) -> Result<Self, NoRoom> {
        let halvings = (places / modulus.digits()).max(1).ilog2();
        let mut power = Self::shifted(&[1], places >> halvings)?;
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

impl Digits for Long {
    #[inline]
    fn is_zero(&self) -> bool {
        *self.0 == [0]
    }
}

impl Ordered for Long {
    fn compare_leading(a: &Finite<Self>, b: &Finite<Self>) -> Ordering {
        compare_leading_limbs(
            (a.digits, |index| a.coefficient.limb(index)),
            (b.digits, |index| b.coefficient.limb(index)),
        )
    }
}

impl Coefficient for Long {
    const CAPACITY: i64 = i64::MAX;

    #[inline]
    fn from_limb(limb: u64) -> Self {
        let mut limbs = Limbs::new();
        let pushed = limbs.push(limb);
        debug_assert!(pushed.is_ok(), "one limb lies inline");
        Self(limbs)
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

    fn shift_left(self, places: i64) -> Result<Self, NoRoom> {
        if places == 0 { Ok(self) } else { Self::shifted(&self.0, places) }
    }

    fn shift_right(mut self, places: i64) -> (Self, Discarded) {
        // From 1 to 18 digits come off the lowest limb that stays, the rounding digit among them.
        let (whole, partial) = limbs_and_digits(places - 1);
        let partial = partial + 1;
        let limbs = &mut *self.0;
        let tail = Tail::new(!limbs::is_zero(&limbs[..whole]));
        let (mut kept, cut) = split(limbs[whole], partial);
        let last = limbs.len() - whole - 1;
        for index in 0..last {
            let (high, low) = split(limbs[whole + index + 1], partial);
            limbs[index] = mem::replace(&mut kept, high) + low * power(LIMB_DIGITS - partial);
        }
        limbs[last] = kept;
        self.0.truncate(last + 1);
        self.trim();
        (self, Discarded::of(cut, power(partial)).followed_by(tail))
    }

    fn add_or_subtract(mut self, other: &Self, subtract: bool) -> Result<(Self, bool), NoRoom> {
        let flipped = subtract && limbs::compare(&self.0, &other.0).is_lt();
        if flipped {
            let smaller = mem::replace(&mut self, other.try_clone()?);
            limbs::sub_assign::<Decimal>(&mut self.0, &smaller.0);
        } else if subtract {
            limbs::sub_assign::<Decimal>(&mut self.0, &other.0);
        } else {
            self.0.resize(self.0.len().max(other.0.len()))?;
            if limbs::add_assign::<Decimal>(&mut self.0, &other.0) {
                self.0.push(1)?;
            }
        }
        self.trim();
        Ok((self, flipped))
    }

    fn increment_if(mut self, increment: bool) -> Result<Self, NoRoom> {
        if limbs::add_assign::<Decimal>(&mut self.0, &[increment.into()]) {
            self.0.push(1)?;
        }
        Ok(self)
    }
}

impl Width for Long {
    type Wide = Self;

    #[inline]
    fn from_limbs(count: usize, mut limb: impl FnMut(usize) -> u64) -> Result<Self, NoRoom> {
        Self::build(count, |limbs| {
            limbs.iter_mut().enumerate().for_each(|(index, slot)| *slot = limb(index));
            Ok(())
        })
    }

    #[inline]
    fn from_slice(limbs: &[u64]) -> Result<Self, NoRoom> {
        let mut long = Self(Limbs::from_slice(limbs)?);
        long.trim();
        Ok(long)
    }

    #[inline]
    fn limbs(&self) -> &[u64] {
        &self.0
    }

    #[inline(always)]
    fn widen(self) -> Self {
        self
    }

    #[inline(always)]
    fn narrow(wide: Self) -> Self {
        wide
    }

    fn widening_mul(&self, other: &Self) -> Result<Self, NoRoom> {
        // Equal operands are passed as one, to be squared.
        let other = if self.0[0] == other.0[0] && *self.0 == *other.0 { self } else { other };
        Self::build(self.0.len() + other.0.len(), |product| limbs::mul::<Decimal>(product, &self.0, &other.0))
    }

    fn leading_product(&self, other: &Self, digits: i64) -> Result<Option<(Self, i64)>, NoRoom> {
        // The product has at least this many digits beyond those wanted and one more.
        let spare = self.digits() + other.digits() - 2 - digits;
        let dropped = limbs_and_digits(spare.max(0)).0;
        if !limbs::is_mul_high_quicker::<Decimal>(&self.0, &other.0, dropped) {
            return Ok(None);
        }
        let mut is_sure = false;
        let leading = Self::build(self.0.len() + other.0.len() - dropped, |leading| {
            limbs::mul_high::<Decimal>(leading, &self.0, &other.0).map(|sure| is_sure = sure)
        })?;
        Ok(is_sure.then_some((leading, dropped as i64 * LIMB_DIGITS)))
    }

    fn quotient(a: &Finite<Self>, places: i64, b: &Finite<Self>) -> Result<(Self, Tail), NoRoom> {
        let (whole, partial) = limbs_and_digits(places);
        let (dividend, divisor) = (Self::shifted(&a.coefficient.0, partial)?, &*b.coefficient.0);
        let count = dividend.0.len() + whole + 1 - divisor.len();
        Self::build_truncated(count, |quotient| limbs::div::<Decimal>(quotient, &dividend.0, divisor))
    }

    fn remainder(a: &Finite<Self>, places: i64, b: &Finite<Self>) -> Result<Remainder<Self>, NoRoom> {
        // A quotient much longer than the divisor is not worth forming. What is left modulo twice
        // the divisor has the same remainder, and a quotient of the same parity.
        let mut value = if places > 2 * b.digits + LIMB_DIGITS {
            let (twice, _) = b.coefficient.try_clone()?.add_or_subtract(&b.coefficient, false)?;
            a.coefficient.shifted_modulo(places, &twice)?
        } else {
            Self::shifted(&a.coefficient.0, places)?
        };
        let quotient_is_odd = value.divide(&b.coefficient)?.low_word() % 2 == 1;
        Ok(Remainder { value, quotient_is_odd })
    }
}
