//! class and same-quantum, which look at a number without computing.

use crate::number::{Digits, Number, Sign};

/// In the order of decNumber's `enum decClass`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    SignalingNan,
    QuietNan,
    NegativeInfinity,
    NegativeNormal,
    NegativeSubnormal,
    NegativeZero,
    PositiveZero,
    PositiveSubnormal,
    PositiveNormal,
    PositiveInfinity,
}

impl Class {
    #[inline(always)]
    pub fn of<C: Digits>(number: &Number<C>, emin: i64) -> Self {
        let (negative, positive) = match number {
            Number::Nan(nan) => return if nan.signaling { Self::SignalingNan } else { Self::QuietNan },
            Number::Infinite(_) => (Self::NegativeInfinity, Self::PositiveInfinity),
            Number::Finite(finite) if finite.is_zero() => (Self::NegativeZero, Self::PositiveZero),
            // The first test spares counting the digits of an encoded number.
            Number::Finite(finite) if finite.exponent < emin && finite.adjusted() < emin => {
                (Self::NegativeSubnormal, Self::PositiveSubnormal)
            }
            Number::Finite(_) => (Self::NegativeNormal, Self::PositiveNormal),
        };
        if number.sign() == Sign::Negative { negative } else { positive }
    }

    #[inline(always)]
    pub fn is_normal(self) -> bool {
        matches!(self, Self::NegativeNormal | Self::PositiveNormal)
    }

    #[inline(always)]
    pub fn is_subnormal(self) -> bool {
        matches!(self, Self::NegativeSubnormal | Self::PositiveSubnormal)
    }
}

#[inline(always)]
pub fn same_quantum<C>(a: &Number<C>, b: &Number<C>) -> bool {
    match (a, b) {
        (Number::Finite(a), Number::Finite(b)) => a.exponent == b.exponent,
        (Number::Infinite(_), Number::Infinite(_)) | (Number::Nan(_), Number::Nan(_)) => true,
        _ => false,
    }
}
