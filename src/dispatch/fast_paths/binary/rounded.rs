//! The end of a second stage.

use crate::arithmetic::{finalize_cut, is_far_from_limits};
use crate::context::Conditions;
use crate::dispatch::{Dispatch, Environment, Returned, general};
use crate::encoding::Codec;
use crate::encoding::bid::Bid;
use crate::number::{Binary, Cut, Finite, Sign};

/// A result before it is rounded. It has at most [`Binary::MOST_PLACES`] digits more than the precision.
pub struct Exact<W: Binary> {
    pub sign: Sign,
    pub exponent: i64,
    pub coefficient: W::Double,
}

impl<W: Binary> Exact<W> {
    #[inline(always)]
    pub fn of(Finite { sign, exponent, coefficient, .. }: Finite<W>) -> Self {
        Self { sign, exponent, coefficient: W::Double::from(coefficient) }
    }

    #[inline(always)]
    pub fn is_zero(&self) -> bool {
        self.coefficient == W::Double::from(W::default())
    }

    /// It gives up near the exponent limits, and if rounding carries into a new digit.
    #[inline(always)]
    pub fn rounded(self, environment: &impl Environment) -> Option<(Bid<W>, Conditions)> {
        let Self { sign, exponent, coefficient } = self;
        if let Some(coefficient) = W::if_short(coefficient) {
            let result = Bid::pack_binary(Finite::new(sign, exponent, coefficient));
            return is_far_from_limits(exponent, &Bid::<W>::context(0)).then_some((result, Conditions::NONE));
        }
        let Cut { kept, places, discarded } = W::cut(coefficient);
        let kept = Finite { sign, exponent: exponent + places, digits: W::PRECISION, coefficient: kept };
        let (rounded, conditions) =
            finalize_cut(kept, discarded, &Bid::<W>::context(environment.rounding_code())).ok()?;
        Some((Bid::pack_binary(rounded), conditions))
    }
}

/// Passes on a call of up to three operands that neither stage has answered.
#[cold]
#[inline(never)]
pub fn fall_back<W: Binary, const N: usize>(
    environment: impl Environment,
    a: Bid<W>,
    b: Bid<W>,
    c: Bid<W>,
    operation: impl Dispatch<N>,
) -> Bid<W> {
    general::operate(Returned::new(environment), a, b, c, operation)
}
