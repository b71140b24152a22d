//! What a caller asks of a function's value, and the decimal digits that it gets.

use super::decimal_view::{DecimalLimbs, DecimalView};
use crate::arithmetic::{Answer, Outcome, finalize, finalize_cut};
use crate::context::{Context, Rounding};
use crate::limbs::{DecimalRadix, NoRoom, mul_limb, sub_assign};
use crate::number::powers::{LIMB_DIGITS, digit_count, limbs_and_digits, power};
use crate::number::{Discarded, Finite, General, Sign, Width};

/// An exponent beyond the range of every context, yet small enough that sums with it cannot overflow.
pub const FAR_EXPONENT: i64 = 1 << 40;

/// How a result will be rounded, which decides how closely it must be known.
#[derive(Clone, Copy, Debug)]
pub struct Goal {
    /// The precision to which the digits will be rounded.
    pub digits: u64,
    /// All results whose adjusted exponent is below `lowest` underflow in the same way, and all above
    /// `highest` overflow, so their digits are not needed.
    pub lowest: i64,
    pub highest: i64,
    /// From this adjusted exponent up, the result will be rounded to nearest at the full precision and called
    /// inexact. It then does not matter on which side of a representable number it lies.
    pub nearest_from: i64,
}

impl Goal {
    /// Fails before any work is done if the result would not fit `C`.
    pub fn within<C: Width>(context: &Context) -> Result<Self, NoRoom> {
        let to_nearest =
            matches!(context.rounding(), Rounding::HalfEven | Rounding::HalfUp | Rounding::HalfDown);
        let goal = Self {
            digits: context.precision() as u64,
            lowest: context.etiny() - 1,
            highest: context.emax().max(context.emin()),
            nearest_from: if to_nearest { context.emin() } else { FAR_EXPONENT },
        };
        if context.precision() <= C::CAPACITY { Ok(goal) } else { Err(NoRoom) }
    }

    /// Rounding to nearest, with no limits on the exponent.
    pub fn unbounded(digits: u64) -> Self {
        Self { digits, lowest: -FAR_EXPONENT, highest: FAR_EXPONENT, nearest_from: -FAR_EXPONENT }
    }
}

/// A value that rounds as the true one does. Unless it is exact, it has at least the goal's digits or an
/// exponent of `±FAR_EXPONENT`. Functions write it through a reference, since moving it would take a good
/// part of a short call's time.
#[derive(Debug)]
pub struct Approximation {
    pub negative: bool,
    /// The top limb is not zero.
    pub coefficient: DecimalLimbs,
    pub exponent: i64,
    /// How the part of the true value below the coefficient compares with half a unit in its last place.
    pub rest: Discarded,
}

impl Approximation {
    /// A placeholder with no limbs, to be filled in before it is read.
    pub const fn empty() -> Self {
        Self { negative: false, coefficient: DecimalLimbs::new(), exponent: 0, rest: Discarded::NOTHING }
    }

    /// Sets the value to the positive number `limbs * 10^exponent`.
    #[inline(never)]
    pub fn set(&mut self, limbs: &[u64], exponent: i64, rest: Discarded) -> Result<(), NoRoom> {
        (self.negative, self.exponent, self.rest) = (false, exponent, rest);
        self.coefficient.truncate(0);
        self.coefficient.extend_from_slice(limbs)
    }

    /// Sets a value that underflows, or overflows, in every context.
    #[cold]
    pub fn set_beyond_range(&mut self, too_small: bool) -> Result<(), NoRoom> {
        self.set(&[1], if too_small { -FAR_EXPONENT } else { FAR_EXPONENT }, Discarded::BELOW_HALF)
    }

    #[cfg_attr(c_library, inline(never))]
    #[cfg_attr(not(c_library), inline)]
    pub fn set_exact(&mut self, x: &DecimalView) -> Result<(), NoRoom> {
        self.set(x.limbs, x.exponent, Discarded::NOTHING)?;
        self.negative = x.negative;
        Ok(())
    }

    /// Sets a value that rounds to `digits` digits as any number does whose magnitude is a hair above, or below, that of `x`.
    /// A hair is less than `4 / 10^(n + 2)` of `x`, where `n` is the greater of `digits` and its own.
    #[cold]
    #[cfg_attr(c_library, inline(never))]
    #[cfg_attr(not(c_library), inline)]
    pub fn set_next_to(&mut self, x: &DecimalView, below: bool, digits: u64) -> Result<(), NoRoom> {
        self.set_exact(x)?;
        self.append_zeros(
            digits.saturating_sub(x.digits() as u64) + u64::from(below && x.is_power_of_ten()),
        )?;
        sub_assign::<DecimalRadix>(&mut self.coefficient, &[below.into()]);
        self.coefficient.trim();
        self.rest = Discarded::beside_half(below);
        Ok(())
    }

    /// Lengthens the coefficient and keeps the value.
    #[inline(never)]
    pub fn append_zeros(&mut self, count: u64) -> Result<(), NoRoom> {
        if count == 0 {
            return Ok(());
        }
        let (len, (zero_limbs, zeros)) = (self.coefficient.len(), limbs_and_digits(count as i64));
        self.coefficient.resize(zero_limbs + len + 1)?;
        self.coefficient.copy_within(..len, zero_limbs);
        self.coefficient[..zero_limbs].fill(0);
        mul_limb::<DecimalRadix>(&mut self.coefficient[zero_limbs..], power(zeros));
        self.coefficient.trim();
        self.exponent -= count as i64;
        Ok(())
    }

    /// The digits, without the rest.
    #[cfg_attr(c_library, inline(never))]
    #[cfg_attr(not(c_library), inline)]
    pub fn view(&self) -> DecimalView<'_> {
        DecimalView::new(self.negative, &self.coefficient, self.exponent)
    }

    #[inline]
    pub fn length(&self) -> i64 {
        let below = self.coefficient.len() - 1;
        below as i64 * LIMB_DIGITS + digit_count(self.coefficient[below])
    }

    /// Fits the value to a context whose precision fits `C`.
    #[inline(never)]
    pub fn round<C: Width>(&mut self, context: &Context) -> Answer<C> {
        let (sign, exponent, digits) = (Sign::new(self.negative), self.exponent, context.precision());
        // Usually the value has exactly the precision's digits, and lies far from the exponent limits.
        if self.length() == digits
            && self.rest != Discarded::NOTHING
            && let kept = (Finite { sign, exponent, digits, coefficient: in_width(&self.coefficient)? })
            && let Ok((rounded, conditions)) = finalize_cut(kept, self.rest, context)
        {
            return Ok(Outcome::finite(rounded, conditions));
        }
        let Outcome { number, conditions } = self.round_in_general(context)?;
        let number = number.try_map(|Finite { sign, exponent, digits, coefficient }| {
            Ok(Finite { sign, exponent, digits, coefficient: in_width(coefficient.limbs())? })
        })?;
        Ok(Outcome { number, conditions })
    }

    /// Rounds through `finalize`, which takes only a sticky bit and so needs at least one digit beyond the
    /// precision. If there is none, a 0 or a 5 is appended to say on which side of a half `rest` lies.
    #[cfg_attr(c_library, inline(never))]
    #[cfg_attr(not(c_library), inline)]
    fn round_in_general(&mut self, context: &Context) -> Answer<General> {
        if self.rest != Discarded::NOTHING && self.length() <= context.precision() {
            self.append_zeros(1)?;
            self.coefficient[0] += if self.rest == Discarded::ABOVE_HALF { 5 } else { 0 };
        }
        let value = Finite::new(Sign::new(self.negative), self.exponent, in_width(&self.coefficient)?);
        finalize(value, self.rest.as_tail(), context)
    }
}

fn in_width<C: Width>(limbs: &[u64]) -> Result<C, NoRoom> {
    C::from_limbs(limbs.len(), |index| limbs[index])
}
