//! `(1 + x)^n`. An exact result prefers `n` times the exponent of `1 + x`.

use super::log1p::Log1p;
use super::power::exp_of_product;
use super::prelude::*;
use crate::arithmetic::add::Sum;
use crate::elementary::approximation::Approximation;
use crate::elementary::decimal_view::bits_for;
use crate::elementary::in_decimal;
use crate::elementary::rule::WithInteger;
use crate::elementary::squaring::integer_power;
use crate::limbs::NoRoom;
use crate::limbs::word::BASE;

#[inline]
pub const fn compound(periods: i64) -> WithInteger {
    WithInteger(rule, periods)
}

/// Any decimal but a power of ten, to a power of this or more, is longer than every precision. A power of ten is out of range.
const LARGE_POWER: u64 = 1 << 31;

/// If a rate and one are this many digits more than the precision apart, the smaller changes no power below
/// `LARGE_POWER` by more than a hair.
const APART_DIGITS: i64 = 14;

#[inline]
fn rule(x: &Input, n: i64, search: &mut Search) -> Found {
    let preferred = |exponent: i64| exponent.min(0).saturating_mul(n);
    match x {
        Input::Finite(x) if x.negative && x.against_one().is_gt() => Ok(Value::UNDEFINED),
        Input::Infinite { negative: true } => Ok(Value::UNDEFINED),
        _ if n == 0 => Ok(Value::ONE),
        Input::Nan => Ok(Value::UNDEFINED),
        Input::Infinite { .. } => Ok(if n > 0 { Value::INFINITE } else { Value::ZERO }),
        Input::Zero { exponent, .. } => {
            search.digits.set_exact(&DecimalView::ONE)?;
            search.prefer_exponent(preferred(*exponent))
        }
        Input::Finite(x) if x.negative && x.has_magnitude_one() => {
            Ok(if n > 0 { Value::zero(preferred(x.exponent)) } else { Value::POLE })
        }
        Input::Finite(x) => ordinary(x, n, search),
    }
}

#[inline]
fn ordinary(x: &DecimalView, n: i64, search: &mut Search) -> Found {
    let limbs = [n.unsigned_abs() % BASE, n.unsigned_abs() / BASE];
    let function = Compound { x, n: &DecimalView::new(n < 0, &limbs, 0) };
    let apart = search.goal.digits as i64 + APART_DIGITS;
    if n.unsigned_abs() >= LARGE_POWER || x.adjusted < -apart {
        search.find(&function)
    } else if x.adjusted > apart && x.exponent > 0 {
        // `1 + x` is longer than the precision and ends in a one, so no power of it is a boundary.
        search.find_unless(&function, &|search| next_to_power(x, n, search))
    } else {
        search.find_unless_exact(&function, &|search| {
            let base = in_decimal::exact(Sum::Add, [&DecimalView::ONE, x])?;
            integer_power(base.view(), n, search.goal.digits, &mut search.digits).map(|()| true)
        })
    }
}

/// For a huge `x` the result lies next to `x^n`, which may be a rounding boundary.
#[inline]
fn next_to_power(x: &DecimalView, n: i64, search: &mut Search) -> Result<bool, NoRoom> {
    let mut power = Approximation::empty();
    integer_power(*x, n, search.goal.digits, &mut power)?;
    search.next_to_boundary(&power, n < 0)
}

pub struct Compound<'a> {
    pub x: &'a DecimalView<'a>,
    pub n: &'a DecimalView<'a>,
}

impl Function for Compound<'_> {
    const CAN_LEAVE_RANGE: bool = true;

    fn estimate<T: Tier>(&self, tier: T) -> Estimated<T> {
        exp_of_product(Log1p(self.x).estimate(tier)?, self.n)
    }

    #[inline]
    fn neighbour(&self) -> Option<Neighbour<'_>> {
        Neighbour::new(
            DecimalView::ONE,
            self.x.negative != self.n.negative,
            self.x.adjusted + self.n.adjusted + 2,
        )
    }

    #[inline]
    fn bits_lost(&self) -> u64 {
        bits_for((self.n.adjusted + 1 + self.x.adjusted.min(0)).clamp(0, 14) as u64)
    }
}
