//! The methods of a value that depend on what its coefficient can do.
//!
//! They are apart from the types because the coefficient's traits take those types as arguments.

use super::coefficient::{Coefficient, IsZero, Width};
use super::discarded::{Discarded, Tail};
use super::value::{Finite, Nan, Number, Sign};
use crate::hint::cold_path;
use crate::limbs::NoRoom;

impl<C: IsZero> Finite<C> {
    pub fn is_zero(&self) -> bool {
        self.coefficient.is_zero()
    }

    /// -1, 0 or 1.
    pub fn signum(&self) -> i64 {
        self.sign.apply((!self.is_zero()).into())
    }

    /// Whether the value has no fractional part, given a way to count the zeros that end its coefficient.
    #[inline]
    pub fn is_integer_given(&self, trailing_zeros: impl FnOnce() -> i64) -> bool {
        self.exponent >= 0 || self.is_zero() || trailing_zeros() >= -self.exponent
    }
}

impl<C: Coefficient> Finite<C> {
    #[inline]
    pub fn new(sign: Sign, exponent: i64, coefficient: C) -> Self {
        Self { sign, exponent, digits: coefficient.digits(), coefficient }
    }

    pub fn zero(sign: Sign, exponent: i64) -> Self {
        Self { sign, exponent, digits: 1, coefficient: C::from_limb(0) }
    }

    pub fn one(sign: Sign, exponent: i64) -> Self {
        Self { sign, exponent, digits: 1, coefficient: C::from_limb(1) }
    }

    /// The integer `value`, which has at most 18 digits.
    pub fn integer(value: i64) -> Self {
        Self::new(Sign::new(value < 0), 0, C::from_limb(value.unsigned_abs()))
    }

    /// Whether the coefficient has no more than `digits` digits.
    pub fn has_at_most(&self, digits: i64) -> bool {
        if C::COUNTS_LAZILY { !self.coefficient.is_longer_than(digits) } else { self.digits <= digits }
    }

    /// The same value with `places` more digits, or a zero with an exponent that much lower.
    #[inline(always)]
    pub fn pad(self, places: i64) -> Result<Self, NoRoom> {
        let exponent = self.exponent - places;
        if self.is_zero() {
            cold_path();
            return Ok(Self { exponent, digits: 1, ..self });
        }
        if !self.has_at_most(C::CAPACITY - places) {
            return Err(NoRoom);
        }
        let digits = self.digits + places;
        let coefficient = self.coefficient.shift_left(places)?;
        Ok(Self { sign: self.sign, exponent, digits, coefficient }.with_true_digits())
    }

    /// Recounts the digits in a width that counts lazily. Such a width checks lengths against the
    /// coefficient's value, so a `digits` field that is too large, from a C operand with leading zeros, goes
    /// unnoticed. It must be right before it decides how many units are written.
    pub fn with_true_digits(self) -> Self {
        if C::COUNTS_LAZILY { Self::new(self.sign, self.exponent, self.coefficient) } else { self }
    }

    /// Cuts off `places` digits, at least one and perhaps more than there are.
    #[inline(always)]
    pub fn truncate(self, places: i64) -> (Self, Discarded) {
        let exponent = self.exponent + places;
        if places > if C::IS_GENERAL { self.digits } else { C::CAPACITY } {
            cold_path();
            let tail = Tail::new(!self.is_zero());
            return (Self::zero(self.sign, exponent), Discarded::NOTHING.followed_by(tail));
        }
        let (coefficient, discarded) = self.coefficient.shift_right(places);
        (Self { sign: self.sign, exponent, digits: (self.digits - places).max(1), coefficient }, discarded)
    }
}

impl<C: Width> Finite<C> {
    pub fn try_clone(&self) -> Result<Self, NoRoom> {
        Ok(Self { coefficient: self.coefficient.try_clone()?, ..*self })
    }

    /// Keeps the last `digits` digits of the coefficient.
    pub fn keep_last(self, digits: i64) -> Result<Self, NoRoom> {
        if self.digits <= digits {
            return Ok(self);
        }
        if digits == 0 {
            return Ok(Self::zero(self.sign, self.exponent));
        }
        let coefficient = C::from_last_digits(digits, |index| self.coefficient.limb(index))?;
        Ok(Self::new(self.sign, self.exponent, coefficient))
    }

    /// The same value without up to `most` of the zeros that end its coefficient.
    #[inline(always)]
    pub fn strip_zeros(self, most: i64) -> Self {
        let places = self.coefficient.trailing_zeros().min(most);
        if places > 0 { self.truncate(places).0 } else { self }
    }

    /// Whether the value has no fractional part.
    pub fn is_integer(&self) -> bool {
        self.is_integer_given(|| self.coefficient.trailing_zeros())
    }
}

impl<C: IsZero> Number<C> {
    pub fn is_zero(&self) -> bool {
        matches!(self, Self::Finite(finite) if finite.is_zero())
    }
}

impl<C: Coefficient> Number<C> {
    /// A positive quiet NaN with no payload.
    pub fn nan() -> Self {
        Self::Nan(Nan { signaling: false, payload: Finite::zero(Sign::Positive, 0) })
    }
}
