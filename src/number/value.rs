//! Finite numbers, infinities and NaNs.

use core::ops::{BitXor, Neg};

// The types below are made of whole words, and each variant of a `Number` has the same fields at the same
// offsets. If fields of different sizes overlapped, the compiler would split registers into bytes to move a
// `Number`.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u64)]
pub enum Sign {
    Positive,
    Negative,
}

impl Sign {
    pub const fn new(negative: bool) -> Self {
        if negative { Self::Negative } else { Self::Positive }
    }

    pub const fn is_negative(self) -> bool {
        matches!(self, Self::Negative)
    }

    /// `magnitude` with this sign.
    pub const fn apply(self, magnitude: i64) -> i64 {
        let mask = -(self as i64);
        (magnitude ^ mask) - mask
    }

    /// Some integer with the sign of `self.apply(non_zero)`. It is odd, so the compiler drops a later test for zero.
    pub const fn orient(self, non_zero: i64) -> i64 {
        non_zero ^ -(self as i64) | 1
    }
}

impl BitXor for Sign {
    type Output = Self;

    fn bitxor(self, other: Self) -> Self {
        Self::new(self as u64 ^ other as u64 != 0)
    }
}

impl Neg for Sign {
    type Output = Self;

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
    pub const fn adjusted(&self) -> i64 {
        self.exponent + self.digits - 1
    }

    /// All but the coefficient.
    pub const fn header(&self) -> Finite<()> {
        Finite { sign: self.sign, exponent: self.exponent, digits: self.digits, coefficient: () }
    }

    /// The same number with its coefficient in another form.
    pub fn map<D>(self, convert: impl FnOnce(C) -> D) -> Finite<D> {
        let Self { sign, exponent, digits, coefficient } = self;
        Finite { sign, exponent, digits, coefficient: convert(coefficient) }
    }
}

impl<C> Number<C> {
    pub const fn sign(&self) -> Sign {
        match self {
            Self::Finite(finite) | Self::Nan(Nan { payload: finite, .. }) => finite.sign,
            Self::Infinite(sign) => *sign,
        }
    }

    pub fn with_sign(mut self, new: Sign) -> Self {
        match &mut self {
            Self::Finite(finite) | Self::Nan(Nan { payload: finite, .. }) => finite.sign = new,
            Self::Infinite(sign) => *sign = new,
        }
        self
    }

    pub const fn is_nan(&self) -> bool {
        matches!(self, Self::Nan(_))
    }

    pub const fn is_signaling(&self) -> bool {
        matches!(self, Self::Nan(Nan { signaling: true, .. }))
    }

    /// The same number with its coefficient or payload in another form.
    pub fn map<D>(self, convert: impl FnOnce(C) -> D) -> Number<D> {
        let Ok(number) = self.try_map(|finite| Ok::<_, core::convert::Infallible>(finite.map(convert)));
        number
    }

    /// [`Number::map`] for a conversion that can fail, or change more than the coefficient.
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
