//! Calls whose result comes back in registers, so that the next operation need not wait for memory.

use super::destination::Destination;
use crate::context::{Conditions, Context};
use crate::encoding::{Codec, Operand, Store};

/// Where such a call finds its rounding mode, and leaves its conditions. It takes one register or none.
pub trait Environment {
    fn rounding_code(&self) -> u32;

    fn raise(self, conditions: Conditions);
}

/// Holds the result until `finish` returns it.
pub struct Returned<V, E> {
    result: V,
    environment: E,
}

impl<V: Default, E> Returned<V, E> {
    #[inline(always)]
    pub fn new(environment: E) -> Self {
        Self { result: V::default(), environment }
    }
}

impl<V, E: Environment> Destination for Returned<V, E>
where
    V: Operand + Store<Codec: Operand<View = V::View>>,
{
    type Operand = V;
    type Output = V;
    type Return = V;

    #[inline]
    fn context(&self) -> Context {
        V::Codec::context(self.environment.rounding_code())
    }

    #[inline]
    fn output(&mut self) -> &mut V {
        &mut self.result
    }

    #[inline]
    fn finish(self, conditions: Conditions) -> V {
        finish(self.result, conditions, self.environment)
    }
}

/// Reports only the conditions of IEEE 754, since the formats' fast paths do not look for the other three.
#[inline(always)]
pub fn finish<V>(result: V, conditions: Conditions, environment: impl Environment) -> V {
    environment.raise(conditions - Conditions::INFORMATIONAL);
    result
}
