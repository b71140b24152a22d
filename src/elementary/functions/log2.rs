//! The logarithm to base two, which is rational only for a power of two.

use super::ln::{Argument, Logarithm, logarithm};
use super::prelude::*;
use crate::elementary::approximation::Approximation;
use crate::elementary::constants::LN2;
use crate::elementary::decimal_view::DecimalLimbs;
use crate::elementary::squaring::is_power;
use crate::limbs::change_radix::to_binary;
use crate::limbs::{NoRoom, is_zero, significant};

pub const LOG2: OfOne = OfOne(&Rule::new(log2, Symmetry::None));

#[inline]
fn log2(x: &Input, search: &mut Search) -> Found {
    logarithm(x, |x| {
        let mut storage = DecimalLimbs::new();
        let function = Logarithm { x: Argument::new(x, &mut storage)?, ln_base: Some(&LN2) };
        search.find_unless_exact(&function, &|search| exact_logarithm(x, &mut search.digits))
    })
}

/// Without trailing zeros, `2^k` has exponent zero, and `2^-k` is `5^k 10^-k`. Either way the last limb says much.
#[inline]
fn exact_logarithm(x: &DecimalView, digits: &mut Approximation) -> Result<bool, NoRoom> {
    let zeros = x.trailing_zeros();
    let (coefficient, exponent) = (x.without_digits(zeros)?, x.exponent + zeros);
    let magnitude = if exponent < 0 {
        let may_be = coefficient[0].is_multiple_of(5u64.pow(exponent.unsigned_abs().min(18) as u32));
        (may_be && is_power(&coefficient, &[5], exponent.unsigned_abs())?).then_some(exponent.unsigned_abs())
    } else if exponent == 0 && (coefficient.len() == 1 || coefficient[0].is_multiple_of(1 << 18)) {
        let words: DecimalLimbs = to_binary(&coefficient)?;
        let (top, below) = significant(&words).split_last().ok_or(NoRoom)?;
        (top.is_power_of_two() && is_zero(below)).then(|| 64 * below.len() as u64 + u64::from(top.ilog2()))
    } else {
        None
    };
    let Some(magnitude) = magnitude else { return Ok(false) };
    digits.set_exact(&DecimalView::new(exponent < 0, &[magnitude], 0)).map(|()| true)
}
