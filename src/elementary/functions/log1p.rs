//! `ln(1 + x)`

use super::prelude::*;

pub const LOG1P: OfOne = OfOne(&Rule::new(log1p, Symmetry::None));

#[inline]
fn log1p(x: &Input, search: &mut Search) -> Found {
    match x {
        Input::Finite(x) => match x.against_one() {
            Ordering::Greater if x.negative => Ok(Value::UNDEFINED),
            Ordering::Equal if x.negative => Ok(Value::POLE.negated_if(true)),
            _ => search.find(&Log1p(x)),
        },
        Input::Zero { negative, .. } => Ok(Value::ZERO.negated_if(*negative)),
        Input::Infinite { negative: false } => Ok(Value::INFINITE),
        _ => Ok(Value::UNDEFINED),
    }
}

pub struct Log1p<'a>(pub &'a DecimalView<'a>);

impl Function for Log1p<'_> {
    #[inline(never)]
    fn estimate<T: Tier>(&self, tier: T) -> Estimated<T> {
        match self.0 {
            x if T::is_small(x) => Estimate::floating(tier, x)?.small_ln_1p(),
            x if x.negative => distance_from_one(tier, x)?.ln(),
            x => Estimate::of(tier, x)?.plus_whole(1)?.ln(),
        }
    }

    #[inline]
    fn neighbour(&self) -> Option<Neighbour<'_>> {
        Neighbour::new(*self.0, !self.0.negative, self.0.adjusted + 1)
    }
}

/// `||x| - 1|`, which is not zero. Close to one it is found in decimal, so the value is at least 0.1.
#[inline(never)]
pub fn distance_from_one<T: Tier>(tier: T, x: &DecimalView) -> Estimated<T> {
    if x.may_be_near_one(1) {
        return Estimate::floating(tier, &DecimalView::new(false, &x.distance_from_one()?, x.exponent));
    }
    Ok(Estimate::of(tier, x)?.abs().plus_whole(-1)?.abs())
}
