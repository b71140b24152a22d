//! The hyperbolic cosine.

use super::exp::exponent;
use super::prelude::*;

pub const COSH: OfOne = OfOne(&Rule::new(cosh, Symmetry::Even));

#[inline]
fn cosh(x: &Input, search: &mut Search) -> Found {
    match x {
        Input::Finite(x) => search.find(&Cosh(x)),
        Input::Zero { .. } => Ok(Value::ONE),
        _ => Ok(Value::INFINITE),
    }
}

pub struct Cosh<'a>(pub &'a DecimalView<'a>);

impl Function for Cosh<'_> {
    const CAN_LEAVE_RANGE: bool = true;

    fn estimate<T: Tier>(&self, tier: T) -> Estimated<T> {
        let power = exponent(tier, self.0)?.exp()?;
        Ok(Estimate::whole(tier, 1)?.over(&power)?.plus(&power)?.halved())
    }

    #[inline]
    fn neighbour(&self) -> Option<Neighbour<'_>> {
        Neighbour::new(DecimalView::ONE, false, 2 * (self.0.adjusted + 1))
    }
}
