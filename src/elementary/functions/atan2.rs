//! The angle of the point `(x, y)`, from -π to π.

use super::atan::arctangent;
use super::pi::eighth_turns;
use super::prelude::*;
use crate::arithmetic::divide::Divide;
use crate::elementary::in_decimal;
use crate::elementary::rule::OfTwo;
use crate::limbs::NoRoom;

pub const ATAN2: OfTwo = OfTwo(atan2);

#[inline]
fn atan2(y: &Input, x: &Input, search: &mut Search) -> Found {
    let behind = u64::from(x.is_negative());
    let angle = match (y, x) {
        (Input::Nan, _) | (_, Input::Nan) => return Ok(Value::UNDEFINED),
        (Input::Finite(y), Input::Finite(x)) => {
            search.find_unless(&Atan2 { y, x }, &|search| next_to_slope(y, x, search))
        }
        (Input::Infinite { .. }, Input::Infinite { .. }) => eighth_turns(1 + 2 * behind, search),
        (Input::Zero { .. }, _) | (_, Input::Infinite { .. }) => eighth_turns(4 * behind, search),
        _ => eighth_turns(2, search),
    };
    Ok(angle?.negated_if(y.is_negative()))
}

/// A tiny angle lies just below its slope, which may be a rounding boundary.
#[inline]
fn next_to_slope(y: &DecimalView, x: &DecimalView, search: &mut Search) -> Result<bool, NoRoom> {
    let digits = search.goal.digits + 1;
    if x.negative || 2 * (y.adjusted - x.adjusted + 1) > -(digits as i64) - 2 {
        return Ok(false);
    }
    let slope = in_decimal::cut(Divide, [&y.abs(), x], digits)?;
    search.next_to_boundary(&slope, true)
}

/// Its magnitude.
pub struct Atan2<'a> {
    pub y: &'a DecimalView<'a>,
    pub x: &'a DecimalView<'a>,
}

impl Function for Atan2<'_> {
    fn estimate<T: Tier>(&self, tier: T) -> Estimated<T> {
        arctangent(Estimate::floating(tier, self.y)?, Estimate::floating(tier, self.x)?)
    }
}
