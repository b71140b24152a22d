//! The arctangent.

use super::pi::eighth_turns;
use super::prelude::*;
use crate::elementary::constants::HALF_PI;
use crate::elementary::fixed_point::FixedPoint;
use crate::elementary::tables::ATAN_SERIES;
use crate::limbs::compare;

pub const ATAN: OfOne = OfOne(&Rule::new(atan, Symmetry::Odd));

#[inline]
fn atan(x: &Input, search: &mut Search) -> Found {
    match x {
        Input::Finite(x) => search.find(&Atan(x)),
        Input::Zero { .. } => Ok(Value::ZERO),
        _ => eighth_turns(2, search),
    }
}

pub struct Atan<'a>(pub &'a DecimalView<'a>);

impl Function for Atan<'_> {
    fn estimate<T: Tier>(&self, tier: T) -> Estimated<T> {
        let x = Estimate::of(tier, self.0)?;
        if x.is_small() { x.odd_series(&ATAN_SERIES, true) } else { arctangent(x, Estimate::whole(tier, 1)?) }
    }

    #[inline]
    fn neighbour(&self) -> Option<Neighbour<'_>> {
        Neighbour::of_odd(self.0, true)
    }
}

/// The angle of the point `(x, |y|)`, from zero to π. In the greater of the exponents, the greater value is from a half to
/// `2^16`. If the exponent of `y` makes it small beside `x`, its value is less than 20 times the other.
#[inline(always)]
pub fn arctangent<T: Tier>(y: Estimate<T>, x: Estimate<T>) -> Estimated<T> {
    step!(T, {
        let (tier, is_behind, exponent) = (x.tier, x.is_negative(), x.exponent.max(y.exponent));
        let angle = if y.exponent - x.exponent < -T::SMALL_PLACES {
            y.over(&x)?.abs().odd_series(&ATAN_SERIES, true)?
        } else {
            let (y, x) = (y.into_exponent(exponent)?, x.into_exponent(exponent)?);
            match compare(y.value.words(), x.value.words()) {
                Ordering::Greater => {
                    Estimate::multiple(tier, &HALF_PI, 1)?.minus(&Estimate::angle(&x, &y)?)?
                }
                _ => Estimate::angle(&y, &x)?,
            }
        };
        if is_behind { Estimate::multiple(tier, &HALF_PI, 2)?.minus(&angle) } else { Ok(angle) }
    })
}
