//! The power operation: its special operands, and the choice between repeated squaring and `e^(y ln x)`.

use core::cmp::Ordering;

use super::approximation::{Approximation, FAR_EXPONENT, Goal};
use super::decimal_view::{DecimalLimbs, DecimalView};
use super::estimate::{Argument, Function};
use super::rational_power::rational_power;
use super::search::Search;
use super::squaring::{integer_power, small_power, squaring_is_cheap};
use crate::arithmetic::restrictions::{INTEGER_OPERANDS, check_math};
use crate::arithmetic::{Answer, Operation, Outcome, finalize, only_in_general, propagate_nan};
use crate::context::{Conditions, Context};
use crate::number::{Finite, NoRoom, Number, Sign, Tail, Width};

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
        Number::Finite(x) if x.is_zero() || x.adjusted() < 0 => Ordering::Less,
        Number::Finite(x) if DecimalView::of(x).has_magnitude_one() => Ordering::Equal,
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
pub(super) fn integer_exponent(integer: DecimalView) -> Option<i64> {
    integer.whole_part().filter(|n| INTEGER_OPERANDS.contains(n))
}

/// Both operands are finite and not zero.
fn ordinary_power<C: Width>(x: &Finite<C>, y: &Finite<C>, context: &Context) -> Answer<C> {
    let mut digits = Approximation::empty();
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
        power_by_integer(base, exponent, n, &Goal::within::<C>(context)?, &mut digits)?;
        digits.negative = negative;
        return digits.round(context);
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
    power_by_fraction(base, exponent, &Goal::within::<C>(context)?, &mut digits)?;
    // The specification calls every power with a fractional exponent inexact, even one whose value is exact.
    let outcome = digits.round(context)?;
    let underflow = Conditions::UNDERFLOW.when(outcome.conditions.contains(Conditions::SUBNORMAL));
    Ok(outcome.raising(Conditions::ROUNDED_INEXACT | underflow))
}

/// `|x|^n`. Squaring always finds it, but an estimate may be quicker, or show it to be out of range.
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
fn power_by_integer(
    x: DecimalView,
    y: DecimalView,
    n: i64,
    goal: &Goal,
    digits: &mut Approximation,
) -> Result<(), NoRoom> {
    if !(squaring_is_cheap(x, n, goal.digits) || x.has_magnitude_one()) {
        // Whether the result is exact must be known, whatever the rounding.
        let goal = Goal { nearest_from: FAR_EXPONENT, ..*goal };
        let mut storage = DecimalLimbs::new();
        if Search::new(&Function::Power(Argument::new(x, &mut storage)?, y), &goal).first_attempt(digits)? {
            return Ok(());
        }
    }
    integer_power(x, n, goal.digits, digits)
}

/// `x^y` to the full precision, for a positive `x` other than one.
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
fn power_by_fraction(
    x: DecimalView,
    y: DecimalView,
    goal: &Goal,
    digits: &mut Approximation,
) -> Result<(), NoRoom> {
    let mut storage = DecimalLimbs::new();
    let function = Function::Power(Argument::new(x, &mut storage)?, y);
    let mut search = Search::new(&function, goal);
    if search.first_attempt(digits)? {
        return Ok(());
    }
    if !rational_power(x, y, goal.digits, digits)? {
        return search.retry_wider(digits);
    }
    // An exact result may have fewer digits than the precision. It is padded, because it will be reported as
    // inexact.
    digits.append_zeros(goal.digits.saturating_sub(digits.length() as u64))
}
