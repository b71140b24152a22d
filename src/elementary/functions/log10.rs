//! The logarithm to base ten, which is rational only for a power of ten.

use super::ln::{Argument, Logarithm, logarithm};
use super::prelude::*;
use crate::elementary::constants::LN10;
use crate::elementary::decimal_view::DecimalLimbs;
use crate::elementary::rule::Classic;

pub const LOG10: OfOne = OfOne(&Rule::classic(log10, Classic::Log10));
pub const LOG10_IN_MODE: OfOne = OfOne(&Rule::new(log10, Symmetry::None));

#[inline]
fn log10(x: &Input, search: &mut Search) -> Found {
    logarithm(x, |x| match x.is_power_of_ten() {
        true => Ok(Value::integer(x.adjusted)),
        false => {
            search.find(&Logarithm { x: Argument::new(x, &mut DecimalLimbs::new())?, ln_base: Some(&LN10) })
        }
    })
}
