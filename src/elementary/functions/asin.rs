//! The arcsine.

use super::atan::arctangent;
use super::log1p::distance_from_one;
use super::pi::eighth_turns;
use super::prelude::*;

pub const ASIN: OfOne = OfOne(&Rule::new(asin, Symmetry::Odd));

#[inline]
fn asin(x: &Input, search: &mut Search) -> Found {
    match x {
        Input::Finite(x) => match x.against_one() {
            Ordering::Less => search.find(&Angle { side: x, is_cosine: false }),
            Ordering::Equal => eighth_turns(2, search),
            Ordering::Greater => Ok(Value::UNDEFINED),
        },
        Input::Zero { .. } => Ok(Value::ZERO),
        _ => Ok(Value::UNDEFINED),
    }
}

/// An angle of a right triangle whose hypotenuse is one.
pub struct Angle<'a> {
    pub side: &'a DecimalView<'a>,
    /// Whether the side is the angle's cosine, and not its sine.
    pub is_cosine: bool,
}

impl Function for Angle<'_> {
    fn estimate<T: Tier>(&self, tier: T) -> Estimated<T> {
        let (given, other) = with_other_side(tier, self.side)?;
        let (sine, cosine) = if self.is_cosine { (other, given) } else { (given, other) };
        arctangent(sine, cosine)
    }

    #[inline]
    fn neighbour(&self) -> Option<Neighbour<'_>> {
        Neighbour::of_odd(self.side, false).filter(|_| !self.is_cosine)
    }
}

/// `x`, and `sqrt(|1 - x^2|)`, for a magnitude other than one. The root keeps its relative accuracy close to one, where its
/// value is below 15.
#[inline(always)]
pub fn with_other_side<T: Tier>(tier: T, x: &DecimalView) -> Result<(Estimate<T>, Estimate<T>), Stop> {
    step!(T, {
        let side = Estimate::of(tier, x)?;
        let square = if x.may_be_near_one(1) {
            distance_from_one(tier, x)?
                .times(&Estimate::whole(tier, 1)?.negated_if(x.negative).plus(&side)?)?
        } else {
            side.squared()?.plus_whole(-1)?
        };
        Ok((side, square.sqrt()?))
    })
}
