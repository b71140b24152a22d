//! The four functions at one working precision, each with a bound on its error.

use super::approximation::Goal;
use super::decimal_view::{DecimalLimbs, DecimalView, bits_for};
use super::fixed_point::{FixedPoint, Tier};
use super::tables::{LOG10_E, SHORT_WORDS};
use crate::limbs::NoRoom;
use crate::limbs::word::{halves, mul_wide};
use crate::number::powers::digit_count;

/// A logarithm's argument counts as near one within `10^-NEAR_ONE_PLACES`, which is under `2^-23`.
pub const NEAR_ONE_PLACES: i64 = 7;

/// The error bound of `Tier::convert` and of `Tier::times_ln10`, in units of the last word.
const CONVERSION_ERROR: u64 = 2;

/// For `z` of at least this, `e^z` overflows and `e^-z` underflows in every context.
const LARGEST_EXPONENT: u64 = 1 << 33;

/// The argument of a logarithm: positive, and not one.
#[derive(Clone, Copy, Debug)]
pub enum Argument<'a> {
    /// The argument itself. Its logarithm is at least `0.99 / 10^NEAR_ONE_PLACES` in magnitude, so fixed
    /// point loses few significant bits of it.
    Plain(DecimalView<'a>),
    /// An argument near one, given as its difference from one. The logarithm is computed as a multiple of
    /// that difference, which keeps its relative accuracy however small it is.
    OnePlus(DecimalView<'a>),
}

impl<'a> Argument<'a> {
    /// Takes the magnitude of `x`, which is not one. `storage` holds the difference from one, if that is
    /// needed.
    #[inline(always)]
    pub fn new(x: DecimalView<'a>, storage: &'a mut DecimalLimbs) -> Result<Self, NoRoom> {
        if x.may_be_near_one(NEAR_ONE_PLACES) {
            *storage = x.distance_from_one()?;
            let offset = DecimalView::new(x.adjusted < 0, storage, x.exponent);
            if offset.adjusted < -NEAR_ONE_PLACES {
                return Ok(Self::OnePlus(offset));
            }
        }
        Ok(Self::Plain(x))
    }

    fn is_below_one(&self) -> bool {
        match self {
            Self::Plain(x) => x.adjusted < 0,
            Self::OnePlus(offset) => offset.negative,
        }
    }

    /// The logarithm is computed as a fixed-point number times ten to this power.
    fn scale(&self) -> i64 {
        match self {
            Self::Plain(_) => 0,
            Self::OnePlus(offset) => offset.adjusted,
        }
    }

    /// An upper bound on the magnitude of the logarithm divided by `10^scale`.
    fn scaled_bound(&self) -> u64 {
        match self {
            Self::Plain(x) => 3 * (x.adjusted.unsigned_abs() + 1),
            Self::OnePlus(_) => 11,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Function<'a> {
    Exp(DecimalView<'a>),
    Ln(Argument<'a>),
    Log10(Argument<'a>),
    /// The base and the exponent. An exponent of `10^14` or more is taken to put the result out of range,
    /// which is true only in a context within decNumber's limits for mathematical functions.
    Power(Argument<'a>, DecimalView<'a>),
}

impl Function<'_> {
    /// For a function of the form `e^z`: whether `z` is negative, and an `n` for which `|z| < 10^n`.
    #[inline]
    pub fn exponent_bound(&self) -> Option<(bool, i64)> {
        match self {
            Self::Exp(x) => Some((x.negative, x.adjusted + 1)),
            Self::Power(x, y) => {
                let logarithm = x.scale() + digit_count(x.scaled_bound());
                Some((x.is_below_one() != y.negative, y.adjusted + 1 + logarithm))
            }
            Self::Ln(_) | Self::Log10(_) => None,
        }
    }

    /// About how many bits of the working precision are lost to the size of the operands.
    #[inline]
    pub fn bits_lost(&self) -> u64 {
        match self {
            Self::Power(x, y) => {
                let exponent_digits = (y.adjusted + 1 + x.scale()).clamp(0, 14);
                bits_for(exponent_digits as u64).max(x.scaled_bound().ilog2().into())
            }
            _ => 0,
        }
    }
}

/// The result's magnitude is `10^exponent` times a number less than `error` units from `value`.
pub struct Estimate<N> {
    pub negative: bool,
    pub value: N,
    pub error: u64,
    pub exponent: i64,
}

pub enum Estimated<N> {
    Within(Estimate<N>),
    /// The result's leading digit lies beyond the goal's range.
    Beyond {
        too_small: bool,
    },
}

/// Evaluates the function at the tier's precision. A power is `e^(y ln x)`, so it uses both kernels.
pub fn estimate<T: Tier>(
    tier: &mut T,
    function: &Function,
    goal: &Goal,
) -> Result<Estimated<T::Value>, NoRoom> {
    let z = match function {
        Function::Exp(x) if x.adjusted >= 10 => return Ok(Estimated::Beyond { too_small: x.negative }),
        Function::Exp(x) => {
            Estimate { negative: x.negative, value: tier.convert(*x)?, error: CONVERSION_ERROR, exponent: 0 }
        }
        Function::Ln(x) | Function::Log10(x) | Function::Power(x, _) => {
            let mut logarithm = logarithm(tier, x)?;
            let Function::Power(_, y) = *function else {
                if let Function::Log10(_) = function {
                    logarithm.error = logarithm.error / 2 + T::PRODUCT_ERROR + logarithm.value.whole() + 2;
                    logarithm.value = tier.over_ln10(&logarithm.value)?;
                }
                return Ok(Estimated::Within(logarithm));
            };
            match times(tier, &logarithm, y)? {
                Estimated::Within(product) => product,
                beyond => return Ok(beyond),
            }
        }
    };
    exponential(tier, z, goal)
}

/// `ln(m 10^k) = ln m + k ln 10`. As `m >= 1`, its error reaches the logarithm unmagnified.
fn logarithm<T: Tier>(tier: &mut T, argument: &Argument) -> Result<Estimate<T::Value>, NoRoom> {
    let x = match *argument {
        Argument::Plain(x) => x,
        Argument::OnePlus(offset) => return logarithm_near_one(tier, offset),
    };
    let mut value = tier.ln(tier.convert(x.mantissa())?)?;
    value.negate_if(argument.is_below_one());
    value.add(tier.times_ln10(x.adjusted.unsigned_abs())?.words());
    let error = T::KERNEL_ERROR + 2 * CONVERSION_ERROR;
    Ok(Estimate { negative: argument.is_below_one(), value, error, exponent: 0 })
}

/// With `R(t) = -ln(1 - t) / t`, `ln(1 - t) = -t R(t)` and `ln(1 + t) = t (R(t) - t R(t^2))`.
///
/// The error of `t` costs the ratio 1 unit through `R(t)` and just over 2 through `t R(t^2)`. The ratio's whole
/// error is multiplied by less than 10, and the mantissa's error and the product's come on top.
#[inline(never)]
fn logarithm_near_one<T: Tier>(tier: &T, offset: DecimalView) -> Result<Estimate<T::Value>, NoRoom> {
    let [t, mantissa] = [offset, offset.mantissa()].map(|operand| tier.convert(operand));
    let t = t?;
    let mut ratio = tier.ln_ratio(&t)?;
    if !offset.negative {
        ratio.sub(tier.multiply(&t, &tier.ln_ratio(&tier.multiply(&t, &t)?)?)?.words());
    }
    Ok(Estimate {
        negative: offset.negative,
        value: tier.multiply(&mantissa?, &ratio)?,
        error: 11 * (T::KERNEL_ERROR + T::PRODUCT_ERROR + 4),
        exponent: offset.adjusted,
    })
}

/// `y ln x`, in which each factor's error is multiplied by the other factor. The error stays under `2^56`.
fn times<T: Tier>(
    tier: &T,
    logarithm: &Estimate<T::Value>,
    y: DecimalView,
) -> Result<Estimated<T::Value>, NoRoom> {
    let negative = logarithm.negative != y.negative;
    let y = y.scaled(logarithm.exponent);
    // The logarithm is at least `0.99 / 10^7`, so the product exceeds 9.9 million and the result's decimal
    // exponent 4 million. The limits for mathematical functions allow less than 2 million.
    if y.adjusted >= 14 {
        return Ok(Estimated::Beyond { too_small: negative });
    }
    let y = tier.convert(y)?;
    if y.whole().saturating_mul(logarithm.value.whole()) >= LARGEST_EXPONENT {
        return Ok(Estimated::Beyond { too_small: negative });
    }
    let error = (logarithm.error * (y.whole() + 1)) + CONVERSION_ERROR * (logarithm.value.whole() + 2);
    let value = tier.multiply(&logarithm.value, &y)?;
    Ok(Estimated::Within(Estimate { negative, value, error: error + T::PRODUCT_ERROR, exponent: 0 }))
}

/// `e^z = e^r 10^k` with `r = z - k ln 10`.
///
/// An error `d <= 2^-8` in `r` is a relative error under `17 d / 16` in `e^r`.
fn exponential<T: Tier>(
    tier: &mut T,
    z: Estimate<T::Value>,
    goal: &Goal,
) -> Result<Estimated<T::Value>, NoRoom> {
    const BITS: u32 = 29;
    if z.value.whole() >= LARGEST_EXPONENT {
        return Ok(Estimated::Beyond { too_small: z.negative });
    }
    // This is below `2^BITS |z| / ln 10` by less than 2, so `0 <= r < (1 + 3 / 2^BITS) ln 10`.
    let quotient = halves(mul_wide(z.value.leading(BITS), LOG10_E[SHORT_WORDS - 1])).0;
    let decades = (quotient + if z.negative { (1 << BITS) + 3 } else { 0 }) >> BITS;
    let exponent = if z.negative { -(decades as i64) } else { decades as i64 };
    // The result's leading digit is within one place of `exponent`.
    if exponent - 1 > goal.highest || exponent + 1 < goal.lowest {
        return Ok(Estimated::Beyond { too_small: exponent < goal.lowest });
    }
    let mut r = z.value;
    r.sub(tier.times_ln10(decades)?.words());
    r.negate_if(z.negative);
    let value = tier.exp(r)?;
    let relative_error = z.error + CONVERSION_ERROR + T::KERNEL_ERROR;
    let error = (relative_error + relative_error / 16 + 1) * (value.whole() + 1);
    Ok(Estimated::Within(Estimate { negative: false, value, error, exponent }))
}
