//! Rounding to an increment, and splitting an amount.

use super::columns::Slices;
use super::context::Context;
use super::number::{Number, Source};
use super::parse::Text;
use crate::columns::split;
use crate::context::Conditions;
use crate::dispatch::{Destination, exact, operations};
use crate::number::Sign;

struct Part<'a>(Sign, i64, &'a [u64]);

impl Source for Part<'_> {
    fn write_to<D: Destination>(self, destination: D) -> D::Return {
        exact::finish_limbs(destination, self.0, self.1, self.2)
    }
}

/// # Money
impl<T: Number> Context<T> {
    /// Rounds to a multiple of `increment`. Half-even takes a tie to an even count of increments. As with
    /// [`quantize`](Self::quantize), the result has the increment's exponent, and is invalid if the precision cannot hold
    /// that. So it is unless the increment is finite and above zero. An infinity stays.
    ///
    /// ```
    /// let mut context = rdecimal::Context::<rdecimal::Bid64>::default();
    /// assert_eq!(context.round_to_increment(&"19.97".parse()?, &"0.05".parse()?).to_string(), "19.95");
    /// # Ok::<(), rdecimal::ParseDecimalError>(())
    /// ```
    #[inline]
    pub fn round_to_increment(&mut self, a: &T, increment: &T) -> T {
        T::operate(operations::RoundToIncrement(self.state.rules.rounding()), [a, increment], &mut self.state)
    }

    /// Divides an amount in proportion to the weights, into parts of that many places that sum to it exactly. Each is its
    /// share, truncated. The units left over go one each to those that lost most, and among equals to the earlier.
    ///
    /// It is invalid, and all parts are NaNs, unless there is a part for each weight; the amount can have those places
    /// exactly; and the weights are finite, not below zero, not all zero, and within 100 of each other's exponents.
    ///
    /// ```
    /// use rdecimal::{Bid64, Context};
    ///
    /// let mut parts = [Bid64::ZERO; 3];
    /// Context::default().split(&100.into(), 2, &[Bid64::ONE; 3], &mut parts);
    /// assert_eq!(format!("{parts:?}"), "[33.34, 33.33, 33.33]");
    /// ```
    pub fn split(&mut self, amount: &T, places: i32, weights: &[T], parts: &mut [T]) {
        let (rules, state) = (self.state.rules, &mut self.state);
        let done = match weights.len() == parts.len() {
            true => {
                split(T::handle(amount), places, Slices::from(weights), &rules, &mut |index, sign, limbs| {
                    parts[index] = T::produce(Part(sign, -i64::from(places), limbs), &mut *state);
                })
            }
            false => Err(Conditions::INVALID_OPERATION),
        };
        if let Err(reason) = done {
            state.conditions |= reason;
            parts.fill(T::produce(Text(b"NaN"), state));
        }
    }
}
