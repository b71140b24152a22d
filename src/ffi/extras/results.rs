//! A C caller's array of results.

use super::array::{Arrays, Element};
use crate::columns::Column;
use crate::context::{Conditions, Context};
use crate::dispatch::{Destination, Output};
use crate::ffi::context::Set;
use crate::ffi::number_type::{CResult, NumberType, lose_conditions};
use crate::number::Number;

/// One result of many. It hands back its conditions, so that a trap comes only after the last.
pub struct OneOfMany<T: NumberType> {
    output: T::Output,
    context: Context,
}

impl<T: NumberType> Destination for OneOfMany<T> {
    type Operand = T::Operand;
    type Output = T::Output;
    type Return = Conditions;

    const REFUSES_UNKNOWN_MODE: bool = CResult::<T>::REFUSES_UNKNOWN_MODE;

    fn context(&self) -> Context {
        self.context
    }

    fn output(&mut self) -> &mut T::Output {
        &mut self.output
    }

    fn finish(self, conditions: Conditions) -> Conditions {
        conditions
    }
}

impl<E: Element> Arrays<E, 1> {
    /// Lets `write` make the result at this index, and returns what that raised.
    #[inline]
    pub fn produce(
        self,
        index: usize,
        set: Set,
        write: impl FnOnce(OneOfMany<E::Number>) -> Conditions,
    ) -> Conditions {
        let result = self.result(index);
        let raised = write(OneOfMany { output: result.into(), context: E::Number::context(set) });
        if set.is_stand_in() && !raised.is_empty() {
            lose_conditions(result);
        }
        raised
    }

    /// Makes every result a NaN, and returns the reason.
    #[cold]
    pub fn fail(self, reason: Conditions) -> Conditions {
        for index in 0..self.count() {
            <E::Number as NumberType>::Output::from(self.result(index)).write(&Number::<u64>::nan());
        }
        reason
    }
}
