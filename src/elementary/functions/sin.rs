//! The sine.

use super::prelude::*;
use crate::elementary::reduction::reduced;
use crate::elementary::tables::SIN_SERIES;

pub const SIN: OfOne = OfOne(&Rule::new(sin, Symmetry::Odd));

#[inline]
fn sin(x: &Input, search: &mut Search) -> Found {
    match x {
        Input::Finite(x) => search.find(&Sin { x, quarters: 0 }),
        Input::Zero { .. } => Ok(Value::ZERO),
        _ => Ok(Value::UNDEFINED),
    }
}

/// The sine of a positive `x` plus so many quarter turns: none, or one for the cosine.
pub struct Sin<'a> {
    pub x: &'a DecimalView<'a>,
    pub quarters: u64,
}

impl Function for Sin<'_> {
    fn estimate<T: Tier>(&self, tier: T) -> Estimated<T> {
        let (quarters, rest) = reduced(tier, self.x)?;
        let quarters = quarters + self.quarters;
        let is_sine = quarters.is_multiple_of(2);
        let magnitude = if rest.is_small() && is_sine {
            small_sine(&rest)?
        } else {
            let [sine, cosine] = rest.sin_cos(is_sine)?;
            if is_sine { sine } else { cosine }
        };
        Ok(magnitude.negated_if(quarters & 2 != 0))
    }

    #[inline]
    fn neighbour(&self) -> Option<Neighbour<'_>> {
        let number = if self.quarters == 0 { *self.x } else { DecimalView::ONE };
        Neighbour::new(number, true, 2 * (self.x.adjusted + 1))
    }
}

#[inline(always)]
pub fn small_sine<T: Tier>(x: &Estimate<T>) -> Estimated<T> {
    x.odd_series(&SIN_SERIES, true)
}
