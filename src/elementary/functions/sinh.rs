//! The hyperbolic sine.

use super::expm1::exp_minus_one;
use super::prelude::*;

pub const SINH: OfOne = OfOne(&Rule::new(sinh, Symmetry::Odd));

#[inline]
fn sinh(x: &Input, search: &mut Search) -> Found {
    match x {
        Input::Finite(x) => search.find(&Sinh(x)),
        Input::Zero { .. } => Ok(Value::ZERO),
        _ => Ok(Value::INFINITE),
    }
}

pub struct Sinh<'a>(pub &'a DecimalView<'a>);

impl Function for Sinh<'_> {
    const CAN_LEAVE_RANGE: bool = true;

    /// With `m = e^x - 1` it is `(m + m / (m + 1)) / 2`, in which nothing cancels.
    fn estimate<T: Tier>(&self, tier: T) -> Estimated<T> {
        let m = exp_minus_one(tier, self.0, 1)?;
        Ok(m.over(&Estimate::whole(tier, 1)?.plus(&m)?)?.plus(&m)?.halved())
    }

    #[inline]
    fn neighbour(&self) -> Option<Neighbour<'_>> {
        Neighbour::of_odd(self.0, false)
    }
}
