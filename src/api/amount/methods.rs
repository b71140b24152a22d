//! An amount's methods. Each stands in for one of the number's that could give what is no amount.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

use super::Amount;
use crate::api::conditions::Conditions;
use crate::api::construct::{coefficient, scale};
#[cfg(any(doc, feature = "alloc"))]
use crate::api::context::Context;
use crate::api::environment::Implicit;
use crate::api::methods::{powi, round_dp};
use crate::api::number::{Fixed, nearest};
use crate::api::quiet::Trimmed;
use crate::api::rounding::Rounding;
use crate::dispatch::operations as engine;
use crate::number::Sign;

impl<T: Fixed> Amount<T> {
    /// Rounds half-even to so many places, or before the point if they are negative. It adds the zeros that the precision
    /// has room for.
    ///
    /// # Panics
    ///
    /// The result overflows.
    ///
    /// ```
    /// use rdecimal::dec;
    ///
    /// assert_eq!(format!("{} {} {}", dec!(2.665).round_dp(2), dec!(7).round_dp(2), dec!(1250).round_dp(-2)), "2.66 7.00 1200");
    /// ```
    #[must_use]
    #[inline]
    #[track_caller]
    pub fn round_dp(self, places: i32) -> Self {
        self.round_dp_with(places, Rounding::HalfEven)
    }

    /// [`round_dp`](Self::round_dp) in this mode.
    ///
    /// ```
    /// use rdecimal::{Rounding, dec};
    ///
    /// assert_eq!(dec!(2.665).round_dp_with(2, Rounding::HalfUp), dec!(2.67));
    /// ```
    #[must_use]
    #[inline]
    #[track_caller]
    pub fn round_dp_with(self, places: i32, mode: Rounding) -> Self {
        Self::expect(Self::of(round_dp(&self.0, places, mode, Implicit)).ok_or(Conditions::OVERFLOW))
    }

    /// The greatest integer that is not above the amount.
    ///
    /// ```
    /// use rdecimal::dec;
    ///
    /// assert_eq!(dec!(-2.5).floor(), dec!(-3));
    /// ```
    #[must_use]
    #[inline]
    pub fn floor(self) -> Self {
        self.round_dp_with(0, Rounding::Floor)
    }

    /// The least integer that is not below the amount.
    ///
    /// ```
    /// use rdecimal::dec;
    ///
    /// assert_eq!(dec!(-2.5).ceil(), dec!(-2));
    /// ```
    #[must_use]
    #[inline]
    pub fn ceil(self) -> Self {
        self.round_dp_with(0, Rounding::Ceiling)
    }

    /// The integer part.
    ///
    /// ```
    /// use rdecimal::dec;
    ///
    /// assert_eq!(dec!(-2.5).trunc(), dec!(-2));
    /// ```
    #[must_use]
    #[inline]
    pub fn trunc(self) -> Self {
        self.round_dp_with(0, Rounding::Down)
    }

    /// The nearest integer. A tie goes to the even one, as in [`round_dp`](Self::round_dp), and not as for `f64`.
    ///
    /// ```
    /// use rdecimal::dec;
    ///
    /// assert_eq!(dec!(-2.5).round(), dec!(-2));
    /// ```
    #[must_use]
    #[inline]
    pub fn round(self) -> Self {
        self.round_dp_with(0, Rounding::HalfEven)
    }

    /// The amount less its integer part.
    ///
    /// ```
    /// use rdecimal::dec;
    ///
    /// assert_eq!(dec!(-2.50).fract().to_string(), "-0.50");
    /// ```
    #[must_use]
    #[inline]
    pub fn fract(self) -> Self {
        self - self.trunc()
    }

    /// The amount without its sign.
    ///
    /// ```
    /// use rdecimal::dec;
    ///
    /// assert_eq!(dec!(-1.50).abs(), dec!(1.50));
    /// ```
    #[must_use]
    #[inline]
    pub fn abs(&self) -> Self {
        Self(T::copy_with_sign(&self.0, Sign::Positive, Implicit))
    }

    /// -1, 0 or 1.
    ///
    /// ```
    /// use rdecimal::dec;
    ///
    /// assert_eq!([dec!(-2.5).signum(), dec!(0.00).signum()], [dec!(-1), dec!(0)]);
    /// ```
    #[must_use]
    #[inline]
    pub fn signum(&self) -> Self {
        Self(T::from(Ord::cmp(self, &Self(T::ZERO)) as i32))
    }

    /// The same value without the zeros that end its fraction.
    ///
    /// ```
    /// use rdecimal::dec;
    ///
    /// assert_eq!(dec!(120.00).trim().to_string(), "120");
    /// ```
    #[doc(alias = "normalize")]
    #[must_use]
    #[inline]
    pub fn trim(self) -> Self {
        Self::of(nearest(Trimmed(T::handle(&self.0))).0).unwrap_or(self)
    }

    /// The square root, rounded half-even.
    ///
    /// # Errors
    ///
    /// The amount is below zero.
    ///
    /// ```
    /// use rdecimal::dec;
    ///
    /// assert_eq!(dec!(0.0144).sqrt(), Ok(dec!(0.12)));
    /// ```
    #[inline]
    pub fn sqrt(self) -> Result<Self, Conditions> {
        Self::computed(|state| T::operate(engine::SquareRoot::Standard, [&self.0], state))
    }

    /// The amount to this power, rounded once. Any amount to the power 0 is 1.
    ///
    /// # Panics
    ///
    /// Where [`checked_powi`](Self::checked_powi) fails.
    ///
    /// ```
    /// use rdecimal::dec;
    ///
    /// assert_eq!(dec!(1.05).powi(3), dec!(1.157625));
    /// ```
    #[must_use]
    #[inline]
    #[track_caller]
    pub fn powi(self, power: i32) -> Self {
        Self::expect(self.checked_powi(power))
    }

    /// As [`powi`](Self::powi).
    ///
    /// # Errors
    ///
    /// The result overflows, or zero has a negative power.
    ///
    /// ```
    /// use rdecimal::{Conditions, dec};
    ///
    /// assert_eq!(dec!(0).checked_powi(-1), Err(Conditions::DIVISION_BY_ZERO));
    /// ```
    #[inline]
    pub fn checked_powi(self, power: i32) -> Result<Self, Conditions> {
        // The specification raises nothing for the infinity that zero gives.
        let or_pole =
            |reason: Conditions| if reason.is_empty() { Conditions::DIVISION_BY_ZERO } else { reason };
        Self::computed(|state| powi(&self.0, power, state)).map_err(or_pole)
    }

    /// Rounds to a multiple of `increment`, with its places, as [`Context::round_to_increment`] does.
    ///
    /// # Errors
    ///
    /// The increment is not above zero, or the precision cannot hold the result.
    ///
    /// ```
    /// use rdecimal::{Rounding, dec};
    ///
    /// assert_eq!(dec!(19.975).round_to_increment(dec!(0.05), Rounding::HalfUp), Ok(dec!(20.00)));
    /// ```
    #[inline]
    pub fn round_to_increment(self, increment: Self, mode: Rounding) -> Result<Self, Conditions> {
        Self::computed(|state| {
            T::operate(engine::RoundToIncrement(mode.to_engine()), [&self.0, &increment.0], state)
        })
    }

    /// Parts of that many places that follow the weights and sum to the amount, as [`Context::split`] gives them.
    ///
    /// # Errors
    ///
    /// That is invalid: the amount has more places, say, or the weights are all zero.
    ///
    /// ```
    /// use rdecimal::dec;
    ///
    /// assert_eq!(dec!(100).split(2, &[1, 1, 1])?, [dec!(33.34), dec!(33.33), dec!(33.33)]);
    /// # Ok::<(), rdecimal::Conditions>(())
    /// ```
    #[cfg(feature = "alloc")]
    #[inline]
    pub fn split<W: Copy + Into<Self>>(self, places: i32, weights: &[W]) -> Result<Vec<Self>, Conditions> {
        let weights: Vec<T> = weights.iter().map(|&weight| weight.into().0).collect();
        let (mut parts, mut context) = (weights.clone(), Context::default());
        context.split(&self.0, places, &weights, &mut parts);
        context.conditions().check()?;
        Ok(parts.into_iter().filter_map(Self::of).collect())
    }

    /// The digits as an integer with the amount's sign.
    ///
    /// ```
    /// use rdecimal::dec;
    ///
    /// assert_eq!(dec!(-19.90).coefficient(), -1990);
    /// ```
    #[doc(alias = "mantissa")]
    #[must_use]
    #[inline]
    pub fn coefficient(self) -> i128 {
        coefficient(&self.0).unwrap_or(0)
    }

    /// The places. They are negative only if the integer part is longer than the precision.
    ///
    /// ```
    /// use rdecimal::dec;
    ///
    /// assert_eq!(dec!(-19.90).scale(), 2);
    /// ```
    #[must_use]
    #[inline]
    pub fn scale(self) -> i32 {
        scale(&self.0).unwrap_or(0)
    }
}
