//! Rounding and `finalize` in every width, against the specification written out on machine integers.
//! `make mutants` runs these alone, so they are quick and need nothing above `arithmetic`.

use super::finalize::{finalize_cut, finalize_in_subset, finalize_wide, if_final, is_far_from_limits};
use super::rounding::with_exponent;
use super::{Answer, Outcome, finalize};
use crate::context::{Conditions, Context, Rounding};
use crate::number::{Coefficient, Discarded, Finite, Fixed, General, Number, Sign, Small, Tail, Width};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Value {
    sign: Sign,
    coefficient: u64,
    exponent: i64,
}

/// `None` stands for an infinity.
type Fitted = (Option<Value>, Conditions);

impl Value {
    fn digits(self) -> i64 {
        i64::from(self.coefficient.max(1).ilog10()) + 1
    }

    fn adjusted(self) -> i64 {
        self.exponent + self.digits() - 1
    }

    fn in_width<C: Coefficient>(self) -> Finite<C> {
        Finite::new(self.sign, self.exponent, C::from_limb(self.coefficient))
    }

    fn rounded_at(self, exponent: i64, tail: Tail, mode: Rounding) -> (Self, Conditions) {
        let unit = 10u128.pow((exponent - self.exponent) as u32);
        let (kept, rest) = (u128::from(self.coefficient) / unit, u128::from(self.coefficient) % unit);
        // The tail counts as half of the last digit.
        let twice_rest = 2 * rest + u128::from(tail == Tail::NonZero);
        let goes_up = twice_rest > 0
            && match mode {
                Rounding::Ceiling => self.sign == Sign::Positive,
                Rounding::Floor => self.sign == Sign::Negative,
                Rounding::Up => true,
                Rounding::Down | Rounding::Unknown => false,
                Rounding::HalfUp => twice_rest >= unit,
                Rounding::HalfDown => twice_rest > unit,
                Rounding::HalfEven => twice_rest > unit || (twice_rest == unit && kept % 2 == 1),
                Rounding::ZeroFiveUp => matches!(kept % 10, 0 | 5),
            };
        let inexact = Conditions::INEXACT | Conditions::INVALID_CONTEXT.when(mode == Rounding::Unknown);
        let rounded = Self { coefficient: kept as u64 + u64::from(goes_up), exponent, ..self };
        (rounded, Conditions::ROUNDED | inexact.when(twice_rest > 0))
    }
}

fn overflowed(sign: Sign, context: &Context) -> Fitted {
    let stays_finite = match context.rounding() {
        Rounding::Down | Rounding::ZeroFiveUp => true,
        Rounding::Ceiling => sign == Sign::Negative,
        Rounding::Floor => sign == Sign::Positive,
        _ => false,
    };
    let largest =
        Value { sign, coefficient: 10u64.pow(context.precision() as u32) - 1, exponent: context.etop() };
    (stays_finite.then_some(largest), Conditions::OVERFLOW | Conditions::ROUNDED_INEXACT)
}

fn by_the_specification(mut value: Value, tail: Tail, context: &Context) -> Fitted {
    let highest = if context.clamp() { context.etop() } else { context.emax() };
    if value.coefficient == 0 {
        let exponent = value.exponent.clamp(context.etiny(), highest);
        return (Some(Value { exponent, ..value }), Conditions::CLAMPED.when(exponent != value.exponent));
    }
    if value.adjusted() > context.emax() {
        return overflowed(value.sign, context);
    }
    let is_subnormal = value.adjusted() < context.emin();
    let lowest = (value.adjusted() + 1 - context.precision()).max(context.etiny());
    let mut conditions = Conditions::NONE;
    if value.exponent < lowest {
        (value, conditions) = value.rounded_at(lowest, tail, context.rounding());
    }
    if value.digits() > context.precision() {
        value = Value { coefficient: value.coefficient / 10, exponent: value.exponent + 1, ..value };
    }
    if value.adjusted() > context.emax() {
        return overflowed(value.sign, context);
    }
    if is_subnormal {
        conditions |= Conditions::SUBNORMAL
            | Conditions::UNDERFLOW.when(conditions.contains(Conditions::INEXACT))
            | Conditions::CLAMPED.when(value.coefficient == 0);
    }
    while value.exponent > highest {
        value = Value { coefficient: value.coefficient * 10, exponent: value.exponent - 1, ..value };
        conditions |= Conditions::CLAMPED;
    }
    (Some(value), conditions)
}

/// `None` if the width passed the work on.
fn fitted<C: Width>(answer: Answer<C>, sign: Sign) -> Option<Fitted> {
    let outcome = answer.ok()?;
    assert_eq!(outcome.number.sign(), sign);
    let Number::Finite(finite) = outcome.number else { return Some((None, outcome.conditions)) };
    let value = Value { sign, coefficient: finite.coefficient.limb(0), exponent: finite.exponent };
    assert_eq!(finite.digits, value.digits());
    Some((Some(value), outcome.conditions))
}

fn hold_width<C: Width>(value: Value, tail: Tail, context: &Context, expected: Fitted) {
    // The narrow widths exist for these cases, so they may not pass them on.
    let is_everyday = value.exponent >= context.emin()
        && value.exponent + Small::CAPACITY < context.etop()
        && context.rounding_code() < Rounding::Unknown as u32
        && expected.0.is_some_and(|result| result.adjusted() == value.adjusted());
    for answer in
        [finalize(value.in_width(), tail, context), finalize_wide::<C>(value.in_width(), tail, context)]
    {
        match fitted(answer, value.sign) {
            Some(result) => {
                assert_eq!(result, expected, "{value:?} {tail:?} {context:?}");
                // Only the general width's caller turns that into a NaN.
                assert!(C::IS_GENERAL || !result.1.contains(Conditions::INVALID_CONTEXT));
            }
            None => assert!(!C::IS_GENERAL && !is_everyday, "no answer for {value:?} {context:?}"),
        }
    }
}

fn hold_every_width(value: Value, tail: Tail, context: &Context) {
    let expected = by_the_specification(value, tail, context);
    hold_width::<Small>(value, tail, context, expected);
    hold_width::<u64>(value, tail, context, expected);
    hold_width::<Fixed<2>>(value, tail, context, expected);
    hold_width::<General>(value, tail, context, expected);

    let is_inside = (context.emin()..context.emax()).contains(&value.adjusted());
    let is_final = is_inside && expected == (Some(value), Conditions::NONE);
    assert_eq!(if_final(value.in_width::<u64>(), context).is_some(), is_final, "{value:?} {context:?}");
}

fn contexts() -> impl Iterator<Item = Context> {
    let limits = [(1, 1, -1), (2, 30, -3), (3, 4, 0), (3, 0, -1)];
    limits.into_iter().flat_map(|(precision, emax, emin)| {
        let variants = (0..=Rounding::Unknown as u32).flat_map(|code| [(code, false), (code, true)]);
        variants
            .map(move |(code, clamp)| Context::new(precision, emax, emin, Rounding::from_code(code), clamp))
    })
}

/// Each kind of last digit kept, before each kind of remainder, and carries of every length.
const COEFFICIENTS: [u64; 26] = [
    0,
    1,
    5,
    9,
    10,
    14,
    15,
    16,
    25,
    51,
    95,
    99,
    100,
    101,
    105,
    155,
    250,
    994,
    995,
    999,
    1000,
    1235,
    9995,
    12451,
    99_999_999,
    100_000_000,
];

#[test]
fn every_width_fits_a_value_as_the_specification_says() {
    for context in contexts() {
        let near = |limit: i64| limit - 11..=limit + 2;
        for exponent in near(context.emin()).chain(near(context.emax())) {
            for (coefficient, sign) in
                COEFFICIENTS.iter().flat_map(|&each| [(each, Sign::Positive), (each, Sign::Negative)])
            {
                let value = Value { sign, coefficient, exponent };
                hold_every_width(value, Tail::Zero, &context);
                if value.digits() > context.precision() {
                    hold_every_width(value, Tail::NonZero, &context);
                }
            }
        }
    }
}

#[test]
fn a_value_that_is_cut_already_is_rounded_unless_it_nears_a_limit() {
    let context = Context::new(3, 9, -9, Rounding::HalfEven, false);
    let kept = |exponent| Value { sign: Sign::Positive, coefficient: 123, exponent };
    let at = |exponent| {
        let rounded = finalize_cut::<u64>(kept(exponent).in_width(), Discarded::HALF, &context);
        fitted(rounded.map(|(finite, conditions)| Outcome::finite(finite, conditions)), Sign::Positive)
    };
    assert_eq!(at(0), Some((Some(Value { coefficient: 124, ..kept(0) }), Conditions::ROUNDED_INEXACT)));
    assert!(at(6).is_some() && at(-11).is_some());
    assert_eq!((at(7), at(-12)), (None, None));
}

#[test]
fn a_narrow_width_rounds_a_product_only_to_a_precision_that_it_holds() {
    let product = || {
        let nines = u64::nines(u64::CAPACITY).expect("room");
        Finite::new(Sign::Positive, 0, Width::widening_mul(&nines, &nines).expect("room"))
    };
    let at = |precision| {
        let context = Context::new(precision, 99, -99, Rounding::Down, false);
        fitted(finalize_wide::<u64>(product(), Tail::Zero, &context), Sign::Positive)
    };
    let rounded = Value { sign: Sign::Positive, coefficient: 999_999_999_999_999_998, exponent: 18 };
    assert_eq!(at(u64::CAPACITY), Some((Some(rounded), Conditions::ROUNDED_INEXACT)));
    assert_eq!(at(u64::CAPACITY + 1), None);
    assert_eq!(at(2 * u64::CAPACITY), None);
}

#[test]
fn an_exponent_is_far_from_the_limits_if_a_carry_would_still_fit() {
    let context = Context::new(3, 9, -9, Rounding::HalfEven, false);
    let far: Vec<i64> = (-20..20).filter(|&exponent| is_far_from_limits(exponent, &context)).collect();
    assert_eq!(far, Vec::from_iter(-9..=6));
}

fn positive(coefficient: u64, exponent: i64) -> Value {
    Value { sign: Sign::Positive, coefficient, exponent }
}

#[test]
fn a_new_exponent_pads_or_rounds_and_a_zero_raises_nothing() {
    let context = Context::new(9, 99, -99, Rounding::HalfEven, false);
    for (value, expected, conditions) in [
        (positive(125, 3), positive(12500, 1), Conditions::NONE),
        (positive(125, 1), positive(125, 1), Conditions::NONE),
        (positive(120, 2), positive(12, 3), Conditions::ROUNDED),
        (positive(135, 2), positive(14, 3), Conditions::ROUNDED_INEXACT),
        (positive(0, 2), positive(0, 5), Conditions::NONE),
    ] {
        let answer = with_exponent::<u64>(value.in_width(), expected.exponent, &context)
            .map(|(finite, conditions)| Outcome::finite(finite, conditions));
        assert_eq!(fitted(answer, Sign::Positive), Some((Some(expected), conditions)), "{value:?}");
    }
}

#[test]
fn the_subset_has_one_zero_plain_integers_and_no_subnormal_numbers() {
    let context = Context::new(4, 9, -9, Rounding::HalfEven, false);
    let underflow = Conditions::UNDERFLOW | Conditions::SUBNORMAL | Conditions::ROUNDED_INEXACT;
    for (value, expected, conditions) in [
        (Value { sign: Sign::Negative, ..positive(0, -3) }, positive(0, 0), Conditions::NONE),
        (positive(12, 1), positive(120, 0), Conditions::NONE),
        (positive(12, 2), positive(1200, 0), Conditions::NONE),
        (positive(12, 3), positive(12, 3), Conditions::NONE),
        (positive(12, -1), positive(12, -1), Conditions::NONE),
        (positive(12, -10), positive(12, -10), Conditions::NONE),
        (positive(12, -11), positive(0, 0), underflow),
    ] {
        let answer = finalize_in_subset::<General>(value.in_width(), Tail::Zero, &context);
        assert_eq!(fitted(answer, Sign::Positive), Some((Some(expected), conditions)), "{value:?}");
    }
}
