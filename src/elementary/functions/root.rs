//! The root of any degree. An exact result prefers the operand's exponent over the degree, rounded down.

use super::prelude::*;
use crate::elementary::rational_power::power_of_root;
use crate::elementary::rule::WithInteger;
use crate::elementary::search::Settle;

#[inline]
pub const fn root_n(degree: i64) -> WithInteger {
    WithInteger(root, degree)
}

#[inline]
fn root(x: &Input, degree: i64, search: &mut Search) -> Found {
    rule(x, degree, search, |x, search, settle| search.find_unless_exact(&Root { x, degree }, settle))
}

/// `find` searches for the root of an ordinary number.
#[inline(always)]
pub fn rule(
    x: &Input,
    degree: i64,
    search: &mut Search,
    find: impl FnOnce(&DecimalView, &mut Search, Settle) -> Found,
) -> Found {
    let is_odd = degree % 2 != 0;
    let preferred =
        |exponent: i64| exponent / degree - i64::from(exponent % degree != 0 && (exponent ^ degree) < 0);
    let magnitude = match x {
        _ if degree == 0 => Value::UNDEFINED,
        Input::Zero { exponent, .. } => {
            if degree > 0 {
                Value::zero(preferred(*exponent))
            } else {
                Value::POLE
            }
        }
        _ if x.is_negative() && !is_odd => Value::UNDEFINED,
        Input::Infinite { .. } => {
            if degree > 0 {
                Value::INFINITE
            } else {
                Value::ZERO
            }
        }
        Input::Nan => Value::UNDEFINED,
        Input::Finite(x) => find(x, search, &|search| {
            let is_rational = power_of_root(x, degree.signum(), degree.unsigned_abs(), search)?;
            Ok(is_rational && search.prefer_exponent(preferred(x.exponent)).map(|_| true)?)
        })?,
    };
    Ok(magnitude.negated_if(is_odd && x.is_negative()))
}

/// Of the magnitude.
pub struct Root<'a> {
    pub x: &'a DecimalView<'a>,
    pub degree: i64,
}

impl Function for Root<'_> {
    fn estimate<T: Tier>(&self, tier: T) -> Estimated<T> {
        let logarithm = Estimate::floating(tier, self.x)?.ln()?;
        logarithm.over_whole(self.degree.unsigned_abs()).negated_if(self.degree < 0).exp()
    }
}
