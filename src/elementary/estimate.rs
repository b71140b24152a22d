//! Numbers that carry a bound on their own error, and arithmetic that keeps the bound true.
//!
//! A function that is written in this arithmetic has a proved bound, provided that it meets each method's conditions.
//! No error may reach `2^56`, which is `2^-8` in the shortest tier.

use super::constants::{Constant, LN10};
use super::decimal_view::DecimalView;
use super::fixed_point::FixedPoint;
use super::tables::{SHORT_WORDS, Series};
use super::tier::{Tier, step};
use crate::limbs::word::{halves, mul_wide};
use crate::limbs::{BinaryRadix, NoRoom, div_limb, mul_limb};
use crate::number::Sign;
use crate::number::powers::WORD_DIGITS;

/// The error bound of `Tier::convert` and of `Tier::multiple`.
const CONVERSION_ERROR: u64 = 2;

/// For `z` of at least this, `e^z` overflows and `e^-z` underflows in every context.
pub const LARGEST_EXPONENT: u64 = 1 << 33;

/// The true number is `±10^exponent` times a number less than `error` units from `value`, which is not negative.
pub struct Estimate<T: Tier> {
    pub tier: T,
    pub sign: Sign,
    pub value: T::Value,
    pub error: u64,
    pub exponent: i64,
}

/// Why there is no estimate.
#[derive(Clone, Copy, Debug)]
#[repr(u64)]
pub enum Stop {
    NoRoom,
    /// The result underflows in every context that the function accepts.
    TooSmall,
    TooLarge,
}

impl Stop {
    /// For `e^z`, where `z` has this sign and is too large.
    pub const fn beyond(negative: bool) -> Self {
        if negative { Self::TooSmall } else { Self::TooLarge }
    }
}

impl From<NoRoom> for Stop {
    fn from(_: NoRoom) -> Self {
        Self::NoRoom
    }
}

pub type Estimated<T> = Result<Estimate<T>, Stop>;

/// A bound on an error times a true value, which is within `2^-8` of `factor` and below `2^55`.
#[inline(always)]
fn magnified(error: u64, factor: &impl FixedPoint) -> u64 {
    (mul_wide(error, factor.leading(8) + 2) >> 8) as u64 + 1
}

/// A bound on an error below `2^40` over a true value, which is within `2^-24` of `divisor` and from `2^-20` to `2^40`.
#[inline(always)]
fn divided(error: u64, divisor: &impl FixedPoint) -> u64 {
    (error * (1 << 24)).div_ceil(divisor.leading(24) - 1)
}

/// Making estimates.
impl<T: Tier> Estimate<T> {
    #[inline(always)]
    pub fn new(tier: T, value: T::Value, error: u64) -> Self {
        Self { tier, sign: Sign::Positive, value, error, exponent: 0 }
    }

    #[inline(always)]
    pub fn whole(tier: T, value: u64) -> Estimated<T> {
        step!(T, { Ok(Self::new(tier, tier.load(&[value])?, 0)) })
    }

    /// `x` as a multiple of `10^exponent`, which must be less than `10^16`.
    #[inline(always)]
    fn in_units_of(tier: T, x: &DecimalView, exponent: i64) -> Estimated<T> {
        step!(T, {
            let value = tier.convert(x, -exponent)?;
            Ok(Self { tier, sign: Sign::new(x.negative), value, error: CONVERSION_ERROR, exponent })
        })
    }

    /// With exponent zero, for `|x| < 10^16`.
    #[inline(always)]
    pub fn fixed(tier: T, x: &DecimalView) -> Estimated<T> {
        Self::in_units_of(tier, x, 0)
    }

    /// With a value from 1 to 10.
    #[inline(always)]
    pub fn floating(tier: T, x: &DecimalView) -> Estimated<T> {
        Self::in_units_of(tier, x, x.adjusted)
    }

    /// Fixed from `10^-SMALL_PLACES` to 1000, which spares scaling, and otherwise floating.
    #[inline(always)]
    pub fn of(tier: T, x: &DecimalView) -> Estimated<T> {
        Self::in_units_of(tier, x, if (-T::SMALL_PLACES..3).contains(&x.adjusted) { 0 } else { x.adjusted })
    }

    #[inline(always)]
    pub fn multiple(tier: T, constant: &Constant, factor: u64) -> Estimated<T> {
        step!(T, { Ok(Self::new(tier, tier.multiple(constant, factor)?, CONVERSION_ERROR)) })
    }

    #[inline(always)]
    pub fn reciprocal(tier: T, constant: &Constant) -> Estimated<T> {
        step!(T, {
            if tier.fraction_words() <= SHORT_WORDS {
                return Ok(Self::new(tier, tier.load(constant.reciprocal)?, 1));
            }
            Self::whole(tier, 1)?.over(&Self::multiple(tier, constant, 1)?)
        })
    }

    #[inline(always)]
    pub fn is_negative(&self) -> bool {
        self.sign.is_negative()
    }

    /// Whether a number whose value is below 20 is small enough for a series.
    pub fn is_small(&self) -> bool {
        self.exponent < -T::SMALL_PLACES
    }
}

/// Arithmetic.
impl<T: Tier> Estimate<T> {
    #[inline(always)]
    pub fn negated_if(self, negate: bool) -> Self {
        Self { sign: Sign::new(self.is_negative() != negate), ..self }
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        Self { sign: Sign::Positive, ..self }
    }

    #[inline(always)]
    pub fn times_whole(mut self, factor: u64) -> Self {
        step!(T, {
            mul_limb::<BinaryRadix>(self.value.words_mut(), factor);
            Self { error: self.error * factor, ..self }
        })
    }

    #[inline(always)]
    pub fn over_whole(mut self, divisor: u64) -> Self {
        step!(T, {
            div_limb::<BinaryRadix>(self.value.words_mut(), divisor);
            Self { error: self.error.div_ceil(divisor) + 1, ..self }
        })
    }

    #[inline(always)]
    pub fn halved(mut self) -> Self {
        step!(T, {
            self.value.shift_down(1);
            Self { error: self.error / 2 + 1, ..self }
        })
    }

    /// The same number with an exponent that is no less. The value is below `2^40`.
    #[inline(always)]
    pub fn with_exponent(&self, exponent: i64) -> Estimated<T> {
        step!(T, {
            let (tier, places) = (self.tier, exponent - self.exponent);
            if places == 0 {
                return Ok(Self { value: tier.load(self.value.words())?, ..*self });
            }
            // An eighth is more than a tenth.
            let error = (self.error >> (3 * places.min(WORD_DIGITS))) + T::PRODUCT_ERROR + 3;
            Ok(Self { value: tier.shrink(&self.value, places as u64)?, error, exponent, ..*self })
        })
    }

    #[inline(always)]
    pub fn into_exponent(self, exponent: i64) -> Estimated<T> {
        step!(T, { if self.exponent == exponent { Ok(self) } else { self.with_exponent(exponent) } })
    }

    /// The sum has the greater of the exponents.
    #[inline(always)]
    pub fn plus(self, other: &Self) -> Estimated<T> {
        self.plus_signed(other, other.is_negative())
    }

    #[inline(always)]
    pub fn minus(self, other: &Self) -> Estimated<T> {
        self.plus_signed(other, !other.is_negative())
    }

    #[inline(always)]
    pub fn plus_whole(self, other: i64) -> Estimated<T> {
        step!(T, {
            let magnitude = Self::whole(self.tier, other.unsigned_abs())?;
            self.plus_signed(&magnitude, other < 0)
        })
    }

    #[inline(always)]
    fn plus_signed(mut self, other: &Self, is_other_negative: bool) -> Estimated<T> {
        step!(T, {
            let shrunk;
            let other = if other.exponent < self.exponent {
                shrunk = other.with_exponent(self.exponent)?;
                &shrunk
            } else {
                self = self.into_exponent(other.exponent)?;
                other
            };
            // Opposite signs give `other - self`, whose own sign then says which was the greater.
            let differ = self.is_negative() != is_other_negative;
            self.value.negate_if(differ);
            self.value.add(other.value.words());
            let was_greater = self.value.is_negative();
            self.value.negate_if(was_greater);
            Ok(Self {
                sign: Sign::new(is_other_negative != was_greater),
                error: self.error + other.error,
                ..self
            })
        })
    }

    /// Each factor's error is multiplied by the other factor.
    #[inline(always)]
    pub fn times(&self, other: &Self) -> Estimated<T> {
        step!(T, {
            Ok(Self {
                tier: self.tier,
                sign: Sign::new(self.is_negative() != other.is_negative()),
                value: self.tier.multiply(&self.value, &other.value)?,
                error: magnified(self.error, &other.value)
                    + magnified(other.error, &self.value)
                    + T::PRODUCT_ERROR,
                exponent: self.exponent + other.exponent,
            })
        })
    }

    #[inline(always)]
    pub fn squared(&self) -> Estimated<T> {
        self.times(self)
    }

    #[inline(always)]
    fn quotient_error(result: &T::Value) -> u64 {
        T::QUOTIENT_ERROR + magnified(T::QUOTIENT_ERROR, result)
    }

    /// For a divisor whose value is from `2^-20` to `2^40`. With errors `d` and `e`, `(a + d) / (b + e)` differs from
    /// `q = a / b` by `(d - q e) / (b + e)`.
    #[inline(always)]
    pub fn over(&self, divisor: &Self) -> Estimated<T> {
        step!(T, {
            let value = self.tier.divide(&self.value, &divisor.value)?;
            let inherited = divided(self.error + magnified(divisor.error, &value), &divisor.value);
            let error = inherited + Self::quotient_error(&value);
            let (negative, exponent) =
                (self.is_negative() != divisor.is_negative(), self.exponent - divisor.exponent);
            Ok(Self { tier: self.tier, sign: Sign::new(negative), value, error, exponent })
        })
    }

    /// The root of the magnitude, for a value from 1/8 to `2^36`. Two roots differ by the difference of their squares over
    /// their sum.
    #[inline(always)]
    pub fn sqrt(mut self) -> Estimated<T> {
        step!(T, {
            if self.exponent & 1 == 1 {
                self = self.times_whole(10);
            }
            let value = self.tier.sqrt(&self.value)?;
            let error = divided(self.error.div_ceil(2), &value) + Self::quotient_error(&value);
            Ok(Self { tier: self.tier, sign: Sign::Positive, value, error, exponent: self.exponent >> 1 })
        })
    }
}

/// The tiers' kernels.
impl<T: Tier> Estimate<T> {
    /// The series at a number that `Tier::series` takes. There, no series has a slope above one.
    #[inline(always)]
    pub fn series(&self, series: &Series) -> Estimated<T> {
        step!(T, {
            let t = self.with_exponent(0)?;
            let (value, error) = self.tier.series(series, &t.value, t.is_negative())?;
            Ok(Self::new(self.tier, value, error + t.error))
        })
    }

    /// `x` times the series at `x^2`, or at `-x^2`. This keeps the relative accuracy of `x`, however small that is.
    #[inline(always)]
    pub fn odd_series(&self, series: &Series, alternates: bool) -> Estimated<T> {
        step!(T, { self.times(&self.squared()?.negated_if(alternates).series(series)?) })
    }

    /// `ln(1 + x)` for a small `x`, as a multiple of `x`.
    #[inline(always)]
    pub fn small_ln_1p(&self) -> Estimated<T> {
        step!(T, {
            let t = self.with_exponent(0)?;
            let (value, error) = self.tier.ln_ratio(&t.value, !t.is_negative())?;
            self.times(&Self::new(self.tier, value, error + t.error))
        })
    }

    /// `e^z = e^r 10^k` with `r = z - k ln 10`, for a number with exponent zero. The value is from 1 to just over 10.
    ///
    /// An error `d <= 2^-8` in `r` is a relative error under `17 d / 16` in `e^r`.
    #[inline(always)]
    pub fn exp(self) -> Estimated<T> {
        step!(T, {
            const BITS: u32 = 29;
            let (negative, Self { tier, value: mut r, error, .. }) = (self.is_negative(), self);
            if r.whole() >= LARGEST_EXPONENT {
                return Err(Stop::beyond(negative));
            }
            // This is below `2^BITS |z| / ln 10` by less than 2, so `0 <= r < (1 + 3 / 2^BITS) ln 10`.
            let quotient = halves(mul_wide(r.leading(BITS), LN10.reciprocal.top())).0;
            let decades = (quotient + if negative { (1 << BITS) + 3 } else { 0 }) >> BITS;
            r.sub(tier.multiple(&LN10, decades)?.words());
            r.negate_if(negative);
            let value = tier.exp(r)?;
            let relative_error = error + CONVERSION_ERROR + T::KERNEL_ERROR;
            let error = magnified(relative_error + relative_error / 16 + 1, &value);
            let exponent = if negative { -(decades as i64) } else { decades as i64 };
            Ok(Self { tier, sign: Sign::Positive, value, error, exponent })
        })
    }

    /// `ln(m 10^k) = ln m + k ln 10`, of the magnitude. The value is from `2^-20` to `2^16`.
    ///
    /// An error `d <= 2^-8` in `m >= 1` is an error under `17 d / 16 m` in the logarithm.
    #[inline(always)]
    pub fn ln(mut self) -> Estimated<T> {
        step!(T, {
            while self.value.whole() == 0 {
                self.exponent -= 1;
                self = self.times_whole(10);
            }
            let Self { tier, value, error, exponent, .. } = self;
            let error =
                ((error + error / 16) >> value.whole().ilog2()) + 1 + T::KERNEL_ERROR + CONVERSION_ERROR;
            let mut value = tier.ln(value)?;
            value.negate_if(exponent < 0);
            value.add(tier.multiple(&LN10, exponent.unsigned_abs())?.words());
            let is_reversed = value.is_negative();
            value.negate_if(is_reversed);
            Ok(Self { tier, sign: Sign::new((exponent < 0) != is_reversed), value, error, exponent: 0 })
        })
    }

    /// For a number that `Tier::sin_cos` takes.
    #[inline(always)]
    pub fn sin_cos(&self, wants_sine: bool) -> Result<[Self; 2], Stop> {
        step!(T, {
            let r = self.with_exponent(0)?;
            let [sine, cosine] = self.tier.sin_cos(&r.value, wants_sine)?;
            let error = r.error + T::EXPANSION_ERROR;
            Ok([Self::new(r.tier, sine, error).negated_if(r.is_negative()), Self::new(r.tier, cosine, error)])
        })
    }

    /// `atan(|y / x|)` for values that `Tier::angle` takes, with equal exponents. Its slope in either is at most `1 / x`.
    #[inline(always)]
    pub fn angle(y: &Self, x: &Self) -> Estimated<T> {
        step!(T, {
            let error = divided(y.error + x.error, &x.value) + T::EXPANSION_ERROR;
            Ok(Self::new(x.tier, x.tier.angle(&y.value, &x.value)?, error))
        })
    }
}
