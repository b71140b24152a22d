//! Finite numbers, infinities and NaNs.

use core::hint::cold_path;
use core::ops::{BitXor, Neg};

use super::powers::BASE;
use super::{Coefficient, Discarded, IsZero, NoRoom, Tail, Width};

// The types below are laid out in whole words, with the same fields at the same places in each
// variant of a `Number`. Otherwise the compiler takes registers apart to match overlapping bytes.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u64)]
pub enum Sign {
    Positive,
    Negative,
}

impl Sign {
    #[inline(always)]
    pub const fn new(negative: bool) -> Self {
        if negative { Self::Negative } else { Self::Positive }
    }

    #[inline(always)]
    pub const fn is_negative(self) -> bool {
        matches!(self, Self::Negative)
    }

    /// `magnitude` with this sign.
    #[inline(always)]
    pub const fn apply(self, magnitude: i64) -> i64 {
        let mask = -(self as i64);
        (magnitude ^ mask) - mask
    }
}

impl BitXor for Sign {
    type Output = Self;

    #[inline(always)]
    fn bitxor(self, other: Self) -> Self {
        Self::new(self as u64 ^ other as u64 != 0)
    }
}

impl Neg for Sign {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        self ^ Self::Negative
    }
}

/// `sign * coefficient * 10^exponent`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub struct Finite<C> {
    pub sign: Sign,
    pub exponent: i64,
    /// The length of the coefficient, 1 for zero. Most steps know it without counting.
    pub digits: i64,
    pub coefficient: C,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub struct Nan<C> {
    /// An integer, which also carries the NaN's sign.
    pub payload: Finite<C>,
    pub signaling: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u64)]
pub enum Number<C> {
    Finite(Finite<C>),
    Infinite(Sign),
    Nan(Nan<C>),
}

impl<C> Finite<C> {
    /// The exponent of the first digit.
    #[inline(always)]
    pub const fn adjusted(&self) -> i64 {
        self.exponent + self.digits - 1
    }

    /// The same number with its coefficient in another form.
    #[inline(always)]
    pub fn map<D>(self, convert: impl FnOnce(C) -> D) -> Finite<D> {
        let Self { sign, exponent, digits, coefficient } = self;
        Finite { sign, exponent, digits, coefficient: convert(coefficient) }
    }
}

impl<C: IsZero> Finite<C> {
    #[inline(always)]
    pub fn is_zero(&self) -> bool {
        self.coefficient.is_zero()
    }

    /// Whether the value has no fractional part, given a way to count the zeros that end its coefficient.
    #[inline(always)]
    pub fn is_integer_given(&self, trailing_zeros: impl FnOnce() -> i64) -> bool {
        self.exponent >= 0 || self.is_zero() || trailing_zeros() >= -self.exponent
    }
}

impl<C: Coefficient> Finite<C> {
    #[inline(always)]
    pub fn new(sign: Sign, exponent: i64, coefficient: C) -> Self {
        Self { sign, exponent, digits: coefficient.digits(), coefficient }
    }

    #[inline(always)]
    pub fn zero(sign: Sign, exponent: i64) -> Self {
        Self { sign, exponent, digits: 1, coefficient: C::from_limb(0) }
    }

    #[inline(always)]
    pub fn one(sign: Sign, exponent: i64) -> Self {
        Self { sign, exponent, digits: 1, coefficient: C::from_limb(1) }
    }

    /// `value` has at most 18 digits.
    #[inline(always)]
    pub fn integer(value: i64) -> Self {
        Self::new(Sign::new(value < 0), 0, C::from_limb(value.unsigned_abs()))
    }

    /// Whether the coefficient has no more than `digits` digits.
    #[inline(always)]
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

    /// A lean width judges lengths by value. So before `digits` can decide how much is stored, it is
    /// counted again, in case it came from an operand with leading zeros.
    #[inline(always)]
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
    /// Any 64-bit magnitude.
    #[inline(always)]
    pub fn from_magnitude(sign: Sign, magnitude: u64) -> Result<Self, NoRoom> {
        let coefficient = if magnitude < BASE {
            C::from_limb(magnitude)
        } else {
            C::from_last_digits(20, |index| if index == 0 { magnitude % BASE } else { magnitude / BASE })?
        };
        Ok(Self::new(sign, 0, coefficient))
    }

    #[inline(always)]
    pub fn try_clone(&self) -> Result<Self, NoRoom> {
        Ok(Self { coefficient: self.coefficient.try_clone()?, ..*self })
    }

    /// Keeps the last `digits` digits of the coefficient.
    #[inline(always)]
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
    #[inline(always)]
    pub fn is_integer(&self) -> bool {
        self.is_integer_given(|| self.coefficient.trailing_zeros())
    }
}

impl<C> Number<C> {
    #[inline(always)]
    pub const fn sign(&self) -> Sign {
        match self {
            Self::Finite(finite) | Self::Nan(Nan { payload: finite, .. }) => finite.sign,
            Self::Infinite(sign) => *sign,
        }
    }

    #[inline(always)]
    pub fn with_sign(mut self, new: Sign) -> Self {
        match &mut self {
            Self::Finite(finite) | Self::Nan(Nan { payload: finite, .. }) => finite.sign = new,
            Self::Infinite(sign) => *sign = new,
        }
        self
    }

    #[inline(always)]
    pub const fn is_nan(&self) -> bool {
        matches!(self, Self::Nan(_))
    }

    #[inline(always)]
    pub const fn is_signaling(&self) -> bool {
        matches!(self, Self::Nan(Nan { signaling: true, .. }))
    }

    /// The same number with its coefficient or payload in another form.
    #[inline(always)]
    pub fn try_map<D, E>(
        self,
        convert: impl FnOnce(Finite<C>) -> Result<Finite<D>, E>,
    ) -> Result<Number<D>, E> {
        let (finite, signaling) = match self {
            Self::Finite(finite) => (finite, None),
            Self::Infinite(sign) => return Ok(Number::Infinite(sign)),
            Self::Nan(nan) => (nan.payload, Some(nan.signaling)),
        };
        let finite = convert(finite)?;
        Ok(match signaling {
            None => Number::Finite(finite),
            Some(signaling) => Number::Nan(Nan { signaling, payload: finite }),
        })
    }
}

impl<C: IsZero> Number<C> {
    #[inline(always)]
    pub fn is_zero(&self) -> bool {
        matches!(self, Self::Finite(finite) if finite.is_zero())
    }
}

impl<C: Coefficient> Number<C> {
    /// A positive quiet NaN with no payload.
    #[inline(always)]
    pub fn nan() -> Self {
        Self::Nan(Nan { signaling: false, payload: Finite::zero(Sign::Positive, 0) })
    }
}
