//! Where a call finds its rules, and leaves its conditions.

use crate::context::{Conditions, Rounding};
pub use crate::context::{Context as Rules, LIMIT};
use crate::dispatch;

/// [`LIMIT`] for the mathematical functions and fused-multiply-add.
pub const MATH_LIMIT: i64 = 999_999;

/// Rounds half-even, with this precision and with `emax` either way.
pub const fn symmetric_rules(precision: i64, emax: i64) -> Rules {
    Rules::new(precision, emax, -emax, Rounding::HalfEven, false)
}

/// A fixed type takes only the rounding mode from the rules.
pub trait Environment: dispatch::Environment {
    fn rules(&self) -> &Rules;
}

/// The operators' environment. It takes no register, and the compiler drops the work of finding the conditions.
pub struct Implicit;

impl Environment for Implicit {
    /// The precision bounds the cost of a sum whose exponents are far apart.
    fn rules(&self) -> &Rules {
        &const { symmetric_rules(MATH_LIMIT, LIMIT) }
    }
}

impl dispatch::Environment for Implicit {
    #[inline]
    fn rounding_code(&self) -> u32 {
        Rounding::HalfEven as u32
    }

    #[inline]
    fn raise(self, _: Conditions) {}
}

/// Rules, and the conditions that have been raised under them.
#[derive(Clone)]
pub struct State {
    pub rules: Rules,
    pub conditions: Conditions,
}

impl State {
    pub const fn new(rules: Rules) -> Self {
        Self { rules, conditions: Conditions::NONE }
    }
}

impl Environment for &mut State {
    fn rules(&self) -> &Rules {
        &self.rules
    }
}

impl dispatch::Environment for &mut State {
    #[inline]
    fn rounding_code(&self) -> u32 {
        self.rules.rounding_code()
    }

    #[inline]
    fn raise(self, conditions: Conditions) {
        self.conditions |= conditions;
    }
}
