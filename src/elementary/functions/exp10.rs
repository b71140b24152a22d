//! `10^x`, which is rational only for an integer.

use super::exp2::Exponential;
use super::prelude::*;
use crate::elementary::constants::LN10;

pub const EXP10: OfOne = OfOne(&Rule::new(exp10, Symmetry::None));

#[inline]
fn exp10(x: &Input, search: &mut Search) -> Found {
    match x {
        Input::Finite(x) if x.adjusted < 10 && x.is_integer() => {
            search.digits.set_exact(&DecimalView::ONE.scaled(x.whole_part().unwrap_or(0)))?;
            search.prefer_exponent(0)
        }
        Input::Finite(x) => search.find(&Exponential { ln_base: &LN10, x }),
        Input::Zero { .. } => Ok(Value::ONE),
        Input::Infinite { negative: true } => Ok(Value::ZERO),
        _ => Ok(Value::INFINITE),
    }
}
