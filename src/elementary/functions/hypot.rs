//! `sqrt(x^2 + y^2)`. An exact result prefers the lesser of the operands' exponents.

use super::prelude::*;
use crate::arithmetic::add::Sum;
use crate::arithmetic::multiply::Multiply;
use crate::arithmetic::square_root::SquareRoot;
use crate::elementary::in_decimal;
use crate::elementary::rule::OfTwo;
use crate::limbs::NoRoom;

pub const HYPOT: OfTwo = OfTwo(hypot);

#[inline]
fn hypot(x: &Input, y: &Input, search: &mut Search) -> Found {
    match (x, y) {
        (Input::Finite(x), Input::Finite(y)) => {
            let (long, short) = if x.adjusted >= y.adjusted { (x, y) } else { (y, x) };
            let function = Hypot { long: long.abs(), short };
            search.find_unless_exact(&function, &|search| function.in_decimal(search))
        }
        (Input::Infinite { .. }, _) | (_, Input::Infinite { .. }) => Ok(Value::INFINITE),
        (Input::Finite(x), Input::Zero { exponent, .. })
        | (Input::Zero { exponent, .. }, Input::Finite(x)) => {
            search.digits.set_exact(&x.abs())?;
            search.prefer_exponent(*exponent)
        }
        (Input::Zero { exponent: a, .. }, Input::Zero { exponent: b, .. }) => Ok(Value::zero(*a.min(b))),
        _ => Ok(Value::UNDEFINED),
    }
}

pub struct Hypot<'a> {
    /// Positive, and with the greater adjusted exponent.
    pub long: DecimalView<'a>,
    pub short: &'a DecimalView<'a>,
}

impl Hypot<'_> {
    /// The result is not next to the longer side, so the sum of the squares is of a bounded length.
    #[inline]
    fn in_decimal(&self, search: &mut Search) -> Result<bool, NoRoom> {
        let long = in_decimal::exact(Multiply, [&self.long; 2])?;
        let short = in_decimal::exact(Multiply, [self.short; 2])?;
        let sum = in_decimal::exact(Sum::Add, [&long.view(), &short.view()])?;
        search.digits = in_decimal::cut(SquareRoot::InMode, [&sum.view()], search.goal.digits + 1)?;
        Ok(true)
    }
}

impl Function for Hypot<'_> {
    fn estimate<T: Tier>(&self, tier: T) -> Estimated<T> {
        let (long, short) = (Estimate::floating(tier, &self.long)?, Estimate::floating(tier, self.short)?);
        long.squared()?.plus(&short.squared()?)?.sqrt()
    }

    #[inline]
    fn neighbour(&self) -> Option<Neighbour<'_>> {
        Neighbour::new(self.long, false, 2 * (self.short.adjusted - self.long.adjusted + 1))
    }
}
