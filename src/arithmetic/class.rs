//! class and same-quantum, which look at a number without computing.

use crate::number::{Finite, IsZero, Number, Sign};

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
    pub fn of<C: IsZero>(number: &Number<C>, emin: i64) -> Self {
        let (negative, positive) = match number {
            Number::Nan(nan) => return if nan.signaling { Self::SignalingNan } else { Self::QuietNan },
            Number::Infinite(_) => (Self::NegativeInfinity, Self::PositiveInfinity),
            _ if is_normal(number, emin) => (Self::NegativeNormal, Self::PositiveNormal),
            _ if number.is_zero() => (Self::NegativeZero, Self::PositiveZero),
            _ => (Self::NegativeSubnormal, Self::PositiveSubnormal),
        };
        if number.sign() == Sign::Negative { negative } else { positive }
    }
}

pub fn is_normal<C: IsZero>(number: &Number<C>, emin: i64) -> bool {
    matches!(number, Number::Finite(finite) if !finite.is_zero() && !is_tiny(finite, emin))
}

pub fn is_subnormal<C: IsZero>(number: &Number<C>, emin: i64) -> bool {
    matches!(number, Number::Finite(finite) if !finite.is_zero() && is_tiny(finite, emin))
}

/// The first test spares counting the digits of an encoded number.
fn is_tiny<C>(finite: &Finite<C>, emin: i64) -> bool {
    finite.exponent < emin && finite.adjusted() < emin
}

pub fn same_quantum<A, B>(a: &Number<A>, b: &Number<B>) -> bool {
    match (a, b) {
        (Number::Finite(a), Number::Finite(b)) => a.exponent == b.exponent,
        (Number::Infinite(_), Number::Infinite(_)) | (Number::Nan(_), Number::Nan(_)) => true,
        _ => false,
    }
}
