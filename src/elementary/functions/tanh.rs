//! The hyperbolic tangent.

use super::exp::decades_in;
use super::expm1::exp_minus_one;
use super::prelude::*;

pub const TANH: OfOne = OfOne(&Rule::new(tanh, Symmetry::Odd));

#[inline]
fn tanh(x: &Input, search: &mut Search) -> Found {
    match x {
        Input::Finite(x) => search.find(&Tanh(x)),
        Input::Zero { .. } => Ok(Value::ZERO),
        _ => Ok(Value::ONE),
    }
}

pub struct Tanh<'a>(pub &'a DecimalView<'a>);

impl Function for Tanh<'_> {
    /// With `m = e^2x - 1` it is `m / (m + 2)`.
    fn estimate<T: Tier>(&self, tier: T) -> Estimated<T> {
        let m = exp_minus_one(tier, self.0, 2)?;
        m.over(&Estimate::whole(tier, 2)?.plus(&m)?)
    }

    /// It falls short of one by less than `2 e^-2x`.
    #[inline]
    fn neighbour(&self) -> Option<Neighbour<'_>> {
        match self.0.adjusted {
            1.. => Neighbour::new(DecimalView::ONE, true, -2 * decades_in(self.0)),
            _ => Neighbour::of_odd(self.0, true),
        }
    }
}
