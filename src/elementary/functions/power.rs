//! The power operation: its special operands, and the choice between repeated squaring and `e^(y ln x)`.

use super::ln::Argument;
use super::prelude::*;
use crate::arithmetic::restrictions::{INTEGER_OPERANDS, check_math};
use crate::arithmetic::{Answer, Operation, Outcome, finalize, only_in_general, propagate_nan};
use crate::context::{Conditions, Context};
use crate::elementary::approximation::Goal;
use crate::elementary::decimal_view::{DecimalLimbs, bits_for};
use crate::elementary::estimate::LARGEST_EXPONENT;
use crate::elementary::fixed_point::FixedPoint;
use crate::elementary::rational_power::rational_power;
use crate::elementary::squaring::{integer_power, small_power, squaring_is_cheap};
use crate::number::powers::digit_count;
use crate::number::{Finite, Number, Sign, Tail, Width};

/// Rounds in the context's mode.
#[derive(Clone, Copy)]
pub struct Power;

impl Operation<2> for Power {
    #[inline(never)]
    fn apply<C: Width>(self, operands: [Number<C>; 2], context: &Context) -> Answer<C> {
        match &operands {
            [Number::Finite(x), Number::Finite(y)] if !x.is_zero() && !y.is_zero() => {
                ordinary_power(x, y, context)
            }
            _ => {
                only_in_general::<C>()?;
                special_power(operands, context)
            }
        }
    }
}

/// The sign of `base^y`, which a negative base has only if `y` is an integer.
fn sign_of_power<C: Width>(base: Sign, y: &Finite<C>) -> Option<Sign> {
    if base == Sign::Positive {
        return Some(base);
    }
    let is_odd = || y.exponent <= 0 && DecimalView::of(y).digits_from(-y.exponent) % 2 == 1;
    y.is_integer().then(|| Sign::new(is_odd()))
}

/// An operand is zero, infinite or a NaN.
#[cold]
fn special_power<C: Width>(operands: [Number<C>; 2], context: &Context) -> Answer<C> {
    let zero_or_infinity = |infinite, sign| {
        if infinite { Outcome::infinite(sign) } else { Outcome::exact(Finite::zero(sign, 0)) }
    };
    let [x, y] = &operands;
    let inverted = y.sign().is_negative();
    let Number::Finite(y) = y else {
        if x.is_nan() || y.is_nan() {
            return propagate_nan(operands, context);
        }
        return match compare_with_one(x) {
            _ if x.sign().is_negative() && !x.is_zero() => Ok(Outcome::invalid()),
            Ordering::Equal => inexact_one(context),
            order => Ok(zero_or_infinity(order.is_gt() != inverted, Sign::Positive)),
        };
    };
    Ok(match x {
        Number::Nan(_) => return propagate_nan(operands, context),
        _ if y.is_zero() && x.is_zero() => Outcome::invalid(),
        _ if y.is_zero() => Outcome::exact(Finite::one(Sign::Positive, 0)),
        Number::Infinite(sign) => {
            sign_of_power(*sign, y).map_or_else(Outcome::invalid, |sign| zero_or_infinity(!inverted, sign))
        }
        Number::Finite(zero) => {
            zero_or_infinity(inverted, sign_of_power(zero.sign, y).unwrap_or(Sign::Positive))
        }
    })
}

/// Compares the magnitude of a number that is not a NaN.
fn compare_with_one<C: Width>(x: &Number<C>) -> Ordering {
    match x {
        Number::Finite(x) if x.is_zero() => Ordering::Less,
        Number::Finite(x) => DecimalView::of(x).against_one(),
        _ => Ordering::Greater,
    }
}

/// One to a power that is not an integer is deemed inexact.
fn inexact_one<C: Width>(context: &Context) -> Answer<C> {
    Ok(Outcome::finite(
        Finite::one(Sign::Positive, 0).pad(context.precision() - 1)?,
        Conditions::ROUNDED_INEXACT,
    ))
}

/// The value of an integer, if it is one that power treats as an integer.
#[inline]
pub fn integer_exponent(integer: DecimalView) -> Option<i64> {
    integer.whole_part().filter(|n| INTEGER_OPERANDS.contains(n))
}

/// Both operands are finite and not zero.
fn ordinary_power<C: Width>(x: &Finite<C>, y: &Finite<C>, context: &Context) -> Answer<C> {
    let (base, exponent) = (DecimalView::of(x), DecimalView::of(y));
    let is_integer = y.is_integer();
    if is_integer && let Some(n) = integer_exponent(exponent) {
        let negative = x.sign.is_negative() && n % 2 != 0;
        if let Some(limbs) = small_power(base, n)
            && (limbs[1] == 0 || C::CAPACITY > 18)
        {
            let coefficient = C::from_limbs(1 + usize::from(limbs[1] != 0), |index| limbs[index])?;
            let power = Finite::new(Sign::new(negative), x.exponent * n, coefficient);
            return finalize(power, Tail::Zero, context);
        }
        let mut search = Search::new(Goal::within::<C>(context)?);
        power_by_integer(&base, &exponent, n, &mut search)?;
        search.digits.negative = negative;
        return search.digits.round(context);
    }

    // Any other exponent counts as fractional, even an integer that is too large.
    if x.sign.is_negative() {
        return Ok(Outcome::invalid());
    }
    if let Err(conditions) = check_math(x, context).and_then(|()| check_math(y, context)) {
        return Ok(Outcome::failed(conditions));
    }
    if base.has_magnitude_one() {
        only_in_general::<C>()?;
        let one = Finite::one(Sign::Positive, 0);
        return if is_integer { finalize(one, Tail::Zero, context) } else { inexact_one(context) };
    }
    let mut search = Search::new(Goal::within::<C>(context)?);
    power_by_fraction(&base, &exponent, &mut search)?;
    // The specification calls every power with a fractional exponent inexact, even one whose value is exact.
    let outcome = search.digits.round(context)?;
    let underflow = Conditions::UNDERFLOW.when(outcome.conditions.contains(Conditions::SUBNORMAL));
    Ok(outcome.raising(Conditions::ROUNDED_INEXACT | underflow))
}

/// `|x|^n`, where `y` is `n` and `0 < |n| < 2^31`. Squaring always finds it, but an estimate may be quicker, or show it to
/// be out of range.
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
pub fn power_by_integer(x: &DecimalView, y: &DecimalView, n: i64, search: &mut Search) -> Found {
    let square =
        |search: &mut Search| integer_power(*x, n, search.goal.digits, &mut search.digits).map(|()| true);
    if squaring_is_cheap(*x, n, search.goal.digits) || x.has_magnitude_one() {
        return square(search).map(|_| Value::DIGITS);
    }
    search.find_unless_exact(&RealPower { x: Argument::new(x, &mut DecimalLimbs::new())?, y }, &square)
}

/// `x^y` to the full precision, for a positive `x` other than one.
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
fn power_by_fraction(x: &DecimalView, y: &DecimalView, search: &mut Search) -> Found {
    search.find_unless(&RealPower { x: Argument::new(x, &mut DecimalLimbs::new())?, y }, &|search| {
        if !rational_power(x, y, search)? {
            return Ok(false);
        }
        // An exact result may have fewer digits than the precision. It is padded, because it will be reported as
        // inexact.
        search
            .digits
            .append_zeros(search.goal.digits.saturating_sub(search.digits.length() as u64))
            .map(|()| true)
    })
}

pub struct RealPower<'a> {
    pub x: Argument<'a>,
    pub y: &'a DecimalView<'a>,
}

impl Function for RealPower<'_> {
    const HAS_THREE_WORD_TIER: bool = true;
    const CAN_LEAVE_RANGE: bool = true;

    fn estimate<T: Tier>(&self, tier: T) -> Estimated<T> {
        exp_of_product(self.x.ln(tier)?, self.y)
    }

    #[inline]
    fn neighbour(&self) -> Option<Neighbour<'_>> {
        let logarithm = self.x.scale() + digit_count(self.x.scaled_bound());
        Neighbour::new(
            DecimalView::ONE,
            self.x.is_below_one() != self.y.negative,
            self.y.adjusted + 1 + logarithm,
        )
    }

    #[inline]
    fn bits_lost(&self) -> u64 {
        let exponent_digits = (self.y.adjusted + 1 + self.x.scale()).clamp(0, 14);
        bits_for(exponent_digits as u64).max(self.x.scaled_bound().ilog2().into())
    }
}

/// `e^(y logarithm)`, for a logarithm whose value is at least `0.99 / 10^7`. The error of the product stays under `2^56`.
///
/// A factor of `10^14` makes the product exceed 9.9 million and the result's decimal exponent 4 million. That is out of range
/// only within the limits for mathematical functions, which allow less than 2 million.
#[inline(always)]
pub fn exp_of_product<T: Tier>(logarithm: Estimate<T>, y: &DecimalView) -> Estimated<T> {
    step!(T, {
        let beyond = Stop::beyond(logarithm.is_negative() != y.negative);
        let y = y.scaled(logarithm.exponent);
        if y.adjusted >= 14 {
            return Err(beyond);
        }
        let y = Estimate::fixed(logarithm.tier, &y)?;
        if y.value.whole().saturating_mul(logarithm.value.whole()) >= LARGEST_EXPONENT {
            return Err(beyond);
        }
        Estimate { exponent: 0, ..logarithm }.times(&y)?.exp()
    })
}
