//! π, and its multiples that the inverse circular functions give.

use super::prelude::*;
use crate::arithmetic::restrictions::check_math_context;
use crate::arithmetic::{Answer, Outcome};
use crate::context::Context;
use crate::elementary::approximation::Goal;
use crate::elementary::constants::HALF_PI;
use crate::number::General;

/// The context's precision is valid.
#[inline]
pub fn pi(context: &Context) -> Answer<General> {
    if let Err(conditions) = check_math_context(context) {
        return Ok(Outcome::failed(conditions));
    }
    let mut search = Search::new(Goal::within::<General>(context)?);
    eighth_turns(4, &mut search)?;
    search.digits.round(context)
}

/// `count * π / 4`
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
pub fn eighth_turns(count: u64, search: &mut Search) -> Found {
    if count == 0 { Ok(Value::ZERO) } else { search.find(&EighthTurns(count)) }
}

pub struct EighthTurns(pub u64);

impl Function for EighthTurns {
    fn estimate<T: Tier>(&self, tier: T) -> Estimated<T> {
        Ok(Estimate::multiple(tier, &HALF_PI, self.0)?.halved())
    }
}
