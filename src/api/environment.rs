//! Where a call finds its rules, and leaves its conditions.

use crate::context::{Conditions, Rounding};
pub use crate::context::{Context as Rules, LIMIT};

/// [`LIMIT`] for the mathematical functions and fused-multiply-add.
pub const MATH_LIMIT: i64 = 999_999;

/// Rounds half-even, with this precision and with `emax` either way.
pub const fn symmetric_rules(precision: i64, emax: i64) -> Rules {
    Rules::new(precision, emax, -emax, Rounding::HalfEven, false)
}

/// A fixed type takes only the rounding mode from the rules.
pub trait Environment {
    fn rules(&self) -> &Rules;

    fn raise(self, conditions: Conditions);
}

/// The operators' environment. It takes no register, and the compiler drops the work of finding the conditions.
pub struct Implicit;

impl Environment for Implicit {
    /// The precision bounds the cost of a sum whose exponents are far apart.
    fn rules(&self) -> &Rules {
        &const { symmetric_rules(MATH_LIMIT, LIMIT) }
    }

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

    fn raise(self, conditions: Conditions) {
        self.conditions |= conditions;
    }
}
