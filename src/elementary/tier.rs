//! What a tier of precision must be able to do, and how closely.

use super::constants::Constant;
use super::decimal_view::DecimalView;
use super::fixed_point::FixedPoint;
use super::tables::{LN_RATIO_SERIES, Series};
use crate::limbs::NoRoom;

/// A tier's number, unless memory has run out.
pub type Computed<T> = Result<<T as Tier>::Value, NoRoom>;

/// The body of a function that is always inlined. In a tier that is not `IS_IN_LINE`, its callers share one copy.
macro_rules! step {
    ($tier:ty, $body:block) => {
        $crate::elementary::tier::take_step::<$tier, _>(
            #[inline(always)]
            move || $body,
        )
    };
}
pub(super) use step;

#[inline(always)]
pub fn take_step<T: Tier, R>(body: impl FnOnce() -> R) -> R {
    #[inline(never)]
    fn shared<R>(body: impl FnOnce() -> R) -> R {
        body()
    }
    if T::IS_IN_LINE { body() } else { shared(body) }
}

/// Fixed-point arithmetic at one working precision. No argument of these methods is negative, and every result must
/// fit its whole word.
pub trait Tier: Copy {
    type Value: FixedPoint;

    /// Whether numbers are so short that passing them through memory would take longer than computing with them.
    const IS_IN_LINE: bool;

    /// The error of `multiply`.
    const PRODUCT_ERROR: u64;
    /// The error of `divide` and of `sqrt` is under this times one more than the result.
    const QUOTIENT_ERROR: u64;
    /// The relative error of `exp`, and the absolute error of `ln`. It is at most 512.
    const KERNEL_ERROR: u64;
    /// The error of `sin_cos`, `angle`, `mills_ratio` and `asymptotic_sum`.
    const EXPANSION_ERROR: u64;

    /// Below `10^-SMALL_PLACES`, fixed point would lose too many of a number's bits, and a series in it is short. This
    /// is from 1 to 5.
    const SMALL_PLACES: i64;

    #[inline]
    fn is_small(x: &DecimalView) -> bool {
        x.adjusted < -Self::SMALL_PLACES
    }

    fn fraction_words(self) -> usize;

    /// A number of any length, cut or padded to the tier's.
    fn load(self, words: &[u64]) -> Computed<Self>;

    /// Converts the magnitude of `operand * 10^places`, which is below `10^18`, with an error under 2. If that is at least
    /// one, so is the result.
    fn convert(self, operand: &DecimalView, places: i64) -> Computed<Self>;

    /// `factor * constant`, with an error under 2.
    fn multiple(self, constant: &Constant, factor: u64) -> Computed<Self>;

    fn multiply(self, a: &Self::Value, b: &Self::Value) -> Computed<Self>;

    /// `a / b` for `b` from `2^-24` to `2^40`.
    fn divide(self, a: &Self::Value, b: &Self::Value) -> Computed<Self>;

    /// `value / 10^places` for `value < 2^40` and `places >= 1`, with an error under `PRODUCT_ERROR + 2`.
    fn shrink(self, value: &Self::Value, places: u64) -> Computed<Self>;

    /// The square root of a number from 1/8 to `2^40`.
    fn sqrt(self, value: &Self::Value) -> Computed<Self>;

    /// The sum of a series at `t`, or at `-t`, and its error. `t` is below `2 / 10^SMALL_PLACES`, or for a series in `x^2`
    /// below the square of that, or for a cube root below `2^-14`. The series of erf, which alternates, takes any `t` for whose root there is neither a
    /// `mills_ratio` nor an `asymptotic_sum`.
    fn series(self, series: &Series, t: &Self::Value, alternates: bool)
    -> Result<(Self::Value, u64), NoRoom>;

    /// The series of `-ln(1 - t) / t`, which converges so slowly that a tier may have a better way.
    #[inline]
    fn ln_ratio(self, t: &Self::Value, alternates: bool) -> Result<(Self::Value, u64), NoRoom> {
        self.series(&LN_RATIO_SERIES, t, alternates)
    }

    /// `e^r`, for `r < ln 10 + 2^-20`.
    fn exp(self, r: Self::Value) -> Computed<Self>;

    /// `ln m`, for `1 <= m < 2^16`. Near one, the error can make it negative.
    fn ln(self, m: Self::Value) -> Computed<Self>;

    /// The sine and the cosine of `r < 0.8`. The sine means something only if it is wanted, and `r` must then be at least `2^-18`.
    fn sin_cos(self, r: &Self::Value, wants_sine: bool) -> Result<[Self::Value; 2], NoRoom>;

    /// `atan(y / x)`, for `y < x + 2^-20` and `1/2 <= x < 2^16`.
    fn angle(self, y: &Self::Value, x: &Self::Value) -> Computed<Self>;

    /// Mills' ratio, `e^(x^2)` times the integral of `e^(-t^2)` from `x` to infinity, if the tier has it in a table.
    fn mills_ratio(self, x: &Self::Value) -> Option<Self::Value>;

    /// The least `x^2` for which the asymptotic series of Mills' ratio has a term below the tier's unit.
    fn asymptotic_from(self) -> u64;

    /// The sum of that series, at `t = 1 / 2x^2` for `x < 10^4`.
    fn asymptotic_sum(self, t: &Self::Value) -> Computed<Self>;

    /// Multiplies a fraction by `10^places`. The whole part goes to `limbs`, which are `places / 18 + 1`
    /// decimal limbs, and the fraction stays. Together they may fall short by `10^places` units.
    fn take_digits(self, fraction: &mut [u64], places: u64, limbs: &mut [u64]) -> Result<(), NoRoom>;
}
