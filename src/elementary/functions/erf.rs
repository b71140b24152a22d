//! The error function.

use super::prelude::*;
use crate::elementary::constants::HALF_ROOT_PI;
use crate::elementary::fixed_point::FixedPoint;
use crate::elementary::tables::ERF_SERIES;

pub const ERF: OfOne = OfOne(&Rule::new(erf, Symmetry::Odd));

#[inline]
fn erf(x: &Input, search: &mut Search) -> Found {
    match x {
        _ if is_too_precise(search) => Ok(Value::REFUSED),
        Input::Finite(x) if is_too_long(x) => Ok(Value::UNDEFINED),
        Input::Finite(x) => search.find(&Erf(x)),
        Input::Zero { .. } => Ok(Value::ZERO),
        _ => Ok(Value::ONE),
    }
}

pub struct Erf<'a>(pub &'a DecimalView<'a>);

impl Function for Erf<'_> {
    fn estimate<T: Tier>(&self, tier: T) -> Estimated<T> {
        match area(tier, self.0)? {
            Area::Within(erf) => Ok(erf),
            Area::Beyond(erfc) => Ok(erfc.plus_whole(-1)?.abs()),
        }
    }

    #[inline]
    fn neighbour(&self) -> Option<Neighbour<'_>> {
        next_to_limit(self.0, DecimalView::ONE)
    }
}

/// The limit on the precision and on an operand's digits. The series takes time in proportion to their square.
const MOST_DIGITS: u64 = 99_999;

#[inline]
pub fn is_too_precise(search: &Search) -> bool {
    search.goal.digits > MOST_DIGITS
}

#[inline]
pub fn is_too_long(x: &DecimalView) -> bool {
    x.digits() > MOST_DIGITS as i64
}

/// For a value that falls short of `limit` by `erfc |x|`, which from one up is less than `e^(-x^2)`.
#[inline]
pub fn next_to_limit(x: &DecimalView, limit: DecimalView<'static>) -> Option<Neighbour<'static>> {
    let whole = (x.adjusted >= 0).then(|| x.whole_magnitude().min(1 << 20))?;
    Neighbour::new(limit, true, -whole * whole * 43 / 100)
}

/// One of the two parts of the area under the bell.
pub enum Area<T: Tier> {
    /// `erf |x|`
    Within(Estimate<T>),
    /// `erfc |x|`
    Beyond(Estimate<T>),
}

/// For `|x| < 10^4`. With Mills' ratio `y`, whose slope is less than one, `erfc x = 2 y e^(-x^2) / sqrt(π)`.
#[inline(never)]
pub fn area<T: Tier>(tier: T, x: &DecimalView) -> Result<Area<T>, Stop> {
    let scale = Estimate::reciprocal(tier, &HALF_ROOT_PI)?;
    let fixed = if T::is_small(x) { Estimate::floating(tier, x) } else { Estimate::fixed(tier, x) }?.abs();
    let square = fixed.squared()?;
    let ratio = if fixed.is_small() {
        None
    } else if square.value.whole() >= tier.asymptotic_from() {
        let t = Estimate::whole(tier, 1)?.over(&square)?.halved();
        let sum = Estimate::new(tier, tier.asymptotic_sum(&t.value)?, T::EXPANSION_ERROR + t.error);
        Some(sum.over(&Estimate::floating(tier, &x.abs())?)?.halved())
    } else {
        tier.mills_ratio(&fixed.value)
            .map(|ratio| Estimate::new(tier, ratio, T::EXPANSION_ERROR + fixed.error))
    };
    let square = square.negated_if(true);
    Ok(match ratio {
        Some(ratio) => Area::Beyond(square.exp()?.times(&ratio.times(&scale)?)?),
        None => Area::Within(square.series(&ERF_SERIES)?.times(&fixed.times(&scale)?)?),
    })
}
