//! `2^x`, which is rational only for an integer.

use super::exp::{exponent, next_to_one};
use super::power::{integer_exponent, power_by_integer};
use super::prelude::*;
use crate::elementary::constants::{Constant, LN2};
use crate::elementary::fixed_point::FixedPoint;

pub const EXP2: OfOne = OfOne(&Rule::new(exp2, Symmetry::None));

#[inline]
fn exp2(x: &Input, search: &mut Search) -> Found {
    match x {
        Input::Finite(x) => match x.is_integer().then(|| integer_exponent(*x)).flatten() {
            Some(n) => power_by_integer(&DecimalView::whole(&[2]), x, n, search),
            // Any other integer puts the result far out of range.
            None => search.find(&Exponential { ln_base: &LN2, x }),
        },
        Input::Zero { .. } => Ok(Value::ONE),
        Input::Infinite { negative: true } => Ok(Value::ZERO),
        _ => Ok(Value::INFINITE),
    }
}

pub struct Exponential<'a> {
    pub ln_base: &'a Constant,
    pub x: &'a DecimalView<'a>,
}

impl Function for Exponential<'_> {
    const CAN_LEAVE_RANGE: bool = true;

    /// The whole part gets a multiple of its own, which does not magnify the error of the constant.
    fn estimate<T: Tier>(&self, tier: T) -> Estimated<T> {
        let mut fraction = exponent(tier, self.x)?.abs();
        let whole = core::mem::take(fraction.value.whole_mut());
        let z = fraction.times(&Estimate::multiple(tier, self.ln_base, 1)?)?;
        z.plus(&Estimate::multiple(tier, self.ln_base, whole)?)?.negated_if(self.x.negative).exp()
    }

    #[inline]
    fn neighbour(&self) -> Option<Neighbour<'_>> {
        next_to_one(self.x)
    }
}
