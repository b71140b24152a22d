//! The complementary error function, `1 - erf x`.

use super::erf::{Area, area, is_too_long, is_too_precise, next_to_limit};
use super::prelude::*;

pub const ERFC: OfOne = OfOne(&Rule::new(erfc, Symmetry::None));

#[inline]
fn erfc(x: &Input, search: &mut Search) -> Found {
    match x {
        _ if is_too_precise(search) => Ok(Value::REFUSED),
        Input::Finite(x) if is_too_long(x) => Ok(Value::UNDEFINED),
        Input::Finite(x) => search.find(&Erfc(x)),
        Input::Zero { .. } => Ok(Value::ONE),
        Input::Infinite { negative: true } => Ok(Value::integer(2)),
        _ => Ok(Value::ZERO),
    }
}

pub struct Erfc<'a>(pub &'a DecimalView<'a>);

impl Function for Erfc<'_> {
    const CAN_LEAVE_RANGE: bool = true;

    /// From `10^4` up, a positive operand gives less than `10^-40000000`, and a negative one a result next to two.
    fn estimate<T: Tier>(&self, tier: T) -> Estimated<T> {
        let x = self.0;
        if x.adjusted >= 4 {
            return Err(Stop::TooSmall);
        }
        match area(tier, x)? {
            Area::Within(erf) => erf.negated_if(!x.negative).plus_whole(1),
            Area::Beyond(erfc) if x.negative => erfc.negated_if(true).plus_whole(2),
            Area::Beyond(erfc) => Ok(erfc),
        }
    }

    #[inline]
    fn neighbour(&self) -> Option<Neighbour<'_>> {
        match self.0 {
            x if x.negative && x.adjusted >= 0 => next_to_limit(x, DecimalView::whole(&[2])),
            x => Neighbour::new(DecimalView::ONE, !x.negative, x.adjusted + 1),
        }
    }

    /// Mills' ratio is about `1 / 2x`.
    #[inline]
    fn bits_lost(&self) -> u64 {
        if self.0.adjusted >= 0 && !self.0.negative { 4 } else { 0 }
    }

    /// Unless the asymptotic series applies, erf is subtracted from one, and `x^2 log2(e)` bits cancel.
    #[inline]
    fn bits_lost_when_long(&self, bits: u64) -> u64 {
        let whole = if self.0.negative { 0 } else { self.0.whole_magnitude().min(1 << 20) as u64 };
        if whole * whole >= bits { 0 } else { (whole + 1).pow(2) * 3 / 2 }
    }
}
