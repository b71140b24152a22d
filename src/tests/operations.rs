//! Each exported operation, which picks its own width or fast path, against the general width.

use core::array::from_fn;
use core::mem::MaybeUninit;
use core::ptr;

use proptest::prelude::*;
use proptest::sample::select;

use super::config;
use super::samples::{Sample, Struct, amount_length, length, long_length, sample, show};
use crate::arithmetic::subset::SubsetRules;
use crate::arithmetic::{
    add, apply_in_general, compare, divide, exponent, extremum, increment, logical, multiply, next, quantize,
    reduce, remainder, shift, square_root,
};
use crate::context::{Conditions, Context, Rounding, Standard};
use crate::elementary;
use crate::ffi::context::{decContext, functions as context};
use crate::ffi::extras::{by_value, functions, money, presentation};
use crate::ffi::float::bid::{bits64 as bid64, bits128 as bid128};
use crate::ffi::float::{double, quad};
use crate::ffi::interchange::{bits64, bits128};
use crate::ffi::number;
use crate::number::Sign;

#[derive(Clone, Debug)]
struct Case {
    operands: [Sample; 3],
    context: Context,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Type {
    Number,
    Double,
    Quad,
    Bid64,
    Bid128,
}

/// An exported function, with its result and operands as untyped pointers.
type Export<const N: usize> = unsafe fn(*mut u8, [*mut u8; N], *mut decContext);

/// How the operands are related.
fn relate(mut operands: [Sample; 3], relation: u8, count: i64) -> [Sample; 3] {
    let [first, second, _] = &mut operands;
    let bits = |sample: &Sample| {
        let digits: String = sample.digits.bytes().map(|digit| char::from(b'0' + digit % 2)).collect();
        Sample::new(false, &digits, 0)
    };
    match relation {
        0 => second.exponent = first.exponent,
        1 => second.exponent = first.exponent + first.length() - second.length(),
        2 => {
            let zeros = count.unsigned_abs() as usize % 4;
            *second = Sample::new(
                second.negative,
                &(first.digits.clone() + &"0".repeat(zeros)),
                first.exponent - zeros as i64,
            );
        }
        3 => *second = Sample::new(count < 0, &count.abs().to_string(), 0),
        4 => (*first, *second) = (bits(first), bits(second)),
        _ => {}
    }
    operands
}

fn case<L: Strategy<Value = i64> + 'static>(length: fn() -> L) -> impl Strategy<Value = Case> {
    let emax = prop_oneof![3 => Just(999_999), 1 => length()];
    let context = (length(), emax, 0..Rounding::Unknown as u32, any::<bool>()).prop_map(
        |(precision, emax, mode, clamp)| {
            Context::new(precision, emax, -emax, Rounding::from_code(mode), clamp)
        },
    );
    // At the limits of the formats' exponents, or far from them.
    let offset = select(&[0, 0, 0, 0, 0, 0, 0, 0, 360, -390, 6100, -6160]);
    ([sample(length), sample(length), sample(length)], 0..10u8, -40..=40i64, offset, context).prop_map(
        |(mut operands, relation, count, offset, context)| {
            operands[0].exponent += offset;
            Case { operands: relate(operands, relation, count), context }
        },
    )
}

fn c_context(context: &Context) -> decContext {
    let mut set = MaybeUninit::uninit();
    // SAFETY: it initialises every field.
    let set = unsafe { context::Default(set.as_mut_ptr(), 64).read() };
    decContext {
        digits: context.precision() as i32,
        emax: context.emax() as i32,
        emin: context.emin() as i32,
        round: context.rounding_code(),
        clamp: context.clamp().into(),
        ..set
    }
}

/// The result and the status, by way of the C interface.
fn exported<const N: usize>(
    kind: Type,
    export: Export<N>,
    operands: &[Sample; N],
    context: &Context,
) -> (String, u32) {
    let (mut set, mut result) = (c_context(context), Struct::blank());
    let mut structs = operands.each_ref().map(Struct::of);
    let (mut encoded, mut encoded_result) = ([[0u8; 16]; N], [0u8; 16]);
    // SAFETY: every pointer is to a well-formed value of its type, or to room for one.
    unsafe {
        if kind == Type::Number {
            let pointers = structs.each_mut().map(|operand| operand.pointer().cast());
            export(result.pointer().cast(), pointers, &mut set);
            let mut in_place = c_context(context);
            export(pointers[0], pointers, &mut in_place);
            assert_eq!((structs[0].show(), in_place.status), (result.show(), set.status), "in place");
            return (result.show(), set.status);
        }
        for (bytes, operand) in encoded.iter_mut().zip(&mut structs) {
            let (to, from, set) = (bytes.as_mut_ptr(), operand.pointer(), &mut c_context(context));
            match kind {
                Type::Double => _ = bits64::FromNumber(to.cast(), from, set),
                Type::Bid64 => ptr::write_unaligned(to.cast(), bid64::FromNumber(from, set)),
                Type::Bid128 => ptr::write_unaligned(to.cast(), bid128::FromNumber(from, set)),
                _ => _ = bits128::FromNumber(to.cast(), from, set),
            }
        }
        let bytes = encoded_result.as_mut_ptr();
        export(bytes, encoded.each_mut().map(|bytes| bytes.as_mut_ptr()), &mut set);
        match kind {
            Type::Double => bits64::ToNumber(bytes.cast(), result.pointer()),
            Type::Bid64 => bid64::ToNumber(ptr::read_unaligned(bytes.cast()), result.pointer()),
            Type::Bid128 => bid128::ToNumber(ptr::read_unaligned(bytes.cast()), result.pointer()),
            _ => bits128::ToNumber(bytes.cast(), result.pointer()),
        };
    }
    (result.show(), set.status)
}

fn hold_equal<const N: usize>(
    case: &Case,
    name: &str,
    operation: impl SubsetRules<N>,
    kind: Type,
    export: Export<N>,
) -> Result<(), TestCaseError> {
    let (mut context, mut operands) = (case.context, from_fn(|index| case.operands[index].clone()));
    let mut reported = Conditions::all();
    if kind != Type::Number {
        let (precision, emax) =
            if matches!(kind, Type::Double | Type::Bid64) { (16, 384) } else { (34, 6144) };
        context = Context::interchange(precision, emax, context.rounding_code());
        if matches!(kind, Type::Bid64 | Type::Bid128) {
            context = context.with_standard(Standard::Ieee754);
        }
        operands = operands.map(|operand| operand.within(precision, emax));
        reported -= Conditions::ROUNDED | Conditions::CLAMPED | Conditions::SUBNORMAL;
    }
    let general =
        apply_in_general(operation, operands.each_ref().map(Sample::in_general), &context).expect("memory");
    let expected = (show(&general.number), (general.conditions & reported).bits());
    prop_assert_eq!(
        exported(kind, export, &operands, &context),
        expected,
        "{:?} {} of {:?}",
        kind,
        name,
        operands
    );
    Ok(())
}

/// Holds each `Name(operands) = operation;` to the function of that name in each `Type: module`.
macro_rules! hold_all_equal {
    ($case:expr, $types:tt, $($name:ident $operands:tt = $operation:expr;)*) => {
        $(hold_all_equal!(@one $case, $types, $name $operands = $operation);)*
    };
    (@one $case:expr, [$($kind:ident: $module:path),*], $name:ident $operands:tt = $operation:expr) => {$({
        use $module as module;
        hold_equal($case, stringify!($name), $operation, Type::$kind, hold_all_equal!(@export module::$name, $operands))?;
    })*};
    (@export $function:path, ($($operand:ident),* $(; $($value:expr),*)?)) => {
        // SAFETY: `exported` passes pointers of the function's types.
        |result, [$($operand),*], set| unsafe { _ = $function(result.cast(), $($operand.cast(),)* $($($value,)*)? set) }
    };
    (@export $function:path, [$($operand:ident),* $(; $($value:expr),*)?]) => {
        // SAFETY: as above. Operands in square brackets are passed by value.
        |result, [$($operand),*], set| unsafe {
            ptr::write_unaligned(result.cast(), $function($(ptr::read_unaligned($operand.cast()),)* $($($value,)*)? set))
        }
    };
}

proptest! {
    #![proptest_config(config(10_000))]

    #[test]
    fn every_type_computes_as_the_general_width(case in case(length)) {
        hold_all_equal! {
            &case, [Number: number::arithmetic, Double: double, Quad: quad],
            Add(a, b) = add::Sum::Add;
            Subtract(a, b) = add::Sum::Subtract;
            Multiply(a, b) = multiply::Multiply;
            FMA(a, b, c) = multiply::FusedMultiplyAdd;
            Divide(a, b) = divide::Divide;
            DivideInteger(a, b) = remainder::DivideInteger;
            Remainder(a, b) = remainder::Remainder::Truncating;
            RemainderNear(a, b) = remainder::Remainder::Near;
            Quantize(a, b) = quantize::Quantize;
            ToIntegralExact(a) = quantize::ToIntegral;
            Reduce(a) = reduce::Reduce;
            Compare(a, b) = compare::Compare::Quiet;
            CompareSignal(a, b) = compare::Compare::Signal;
            Max(a, b) = extremum::Extremum::Max;
            Min(a, b) = extremum::Extremum::Min;
            MaxMag(a, b) = extremum::Extremum::MaxMagnitude;
            MinMag(a, b) = extremum::Extremum::MinMagnitude;
            NextPlus(a) = next::Next(Sign::Positive);
            NextMinus(a) = next::Next(Sign::Negative);
            NextToward(a, b) = next::NextToward;
            LogB(a) = exponent::LogB;
            ScaleB(a, b) = exponent::ScaleB;
            Shift(a, b) = shift::Move::Shift;
            Rotate(a, b) = shift::Move::Rotate;
            And(a, b) = logical::Logical::And;
            Or(a, b) = logical::Logical::Or;
            Xor(a, b) = logical::Logical::Xor;
            Invert(a) = logical::Invert;
        }
    }

    #[test]
    fn amounts_compute_as_the_general_width(mut case in case(amount_length), gap in -2..=2i64) {
        // Most pairs have one exponent, and the precision mostly holds them.
        case.operands[1].exponent = case.operands[0].exponent + gap / 2 * case.operands[2].length();
        case.context = case.context.with_more_digits(case.operands[2].length());
        hold_all_equal! {
            &case, [Number: number::arithmetic, Double: double, Quad: quad],
            Add(a, b) = add::Sum::Add;
            Subtract(a, b) = add::Sum::Subtract;
            Multiply(a, b) = multiply::Multiply;
            Quantize(a, b) = quantize::Quantize;
            Compare(a, b) = compare::Compare::Quiet;
        }
    }

    #[test]
    fn full_length_numbers_compute_as_the_general_width(
        mut case in case(length), short in sample(amount_length), gap in -3..60i64
    ) {
        let [long, other, _] = &mut case.operands;
        case.context = case.context.with_more_digits(long.length() - case.context.precision());
        let within = Sample { exponent: long.exponent + long.length() - short.length() - gap / 4, ..short };
        let below = Sample { exponent: long.exponent - gap, ..other.clone() };
        // Its difference from the long number has that one's length.
        let above = Sample { digits: format!("10{}", long.digits), exponent: long.exponent - 1, ..*long };
        for (a, b) in [(&*long, &within), (&within, long), (long, &below), (long, &above)] {
            hold_all_equal! {
                &Case { operands: [a.clone(), b.clone(), b.clone()], context: case.context },
                [Number: number::arithmetic, Quad: quad],
                Add(a, b) = add::Sum::Add;
                Subtract(a, b) = add::Sum::Subtract;
                Multiply(a, b) = multiply::Multiply;
                Compare(a, b) = compare::Compare::Quiet;
            }
        }
    }

    #[test]
    fn rounding_to_places_is_that_of_the_general_width(case in case(length)) {
        hold_all_equal! {
            &case, [Number: presentation::number, Double: presentation::double, Quad: presentation::quad],
            Round(a; 2, Rounding::HalfUp as u32) = quantize::Round { places: 2, mode: Rounding::HalfUp };
            Round(a; -3, Rounding::Floor as u32) = quantize::Round { places: -3, mode: Rounding::Floor };
        }
        hold_all_equal! {
            &case, [Number: money::number, Double: money::double, Quad: money::quad],
            RoundToIncrement(a, b; Rounding::HalfEven as u32) = increment::RoundToIncrement(Rounding::HalfEven);
        }
    }

    #[test]
    fn values_in_registers_compute_as_the_general_width(long in case(length), short in case(amount_length)) {
        for case in [&long, &short] {
            hold_all_equal! {
                case, [Double: by_value::double, Quad: by_value::quad],
                AddValue[a, b] = add::Sum::Add;
                SubtractValue[a, b] = add::Sum::Subtract;
                MultiplyValue[a, b] = multiply::Multiply;
                QuantizeValue[a, b] = quantize::Quantize;
                RoundValue[a; 2, Rounding::Up as u32] = quantize::Round { places: 2, mode: Rounding::Up };
            }
        }
    }

    #[test]
    fn binary_coefficients_compute_as_the_general_width(long in case(length), short in case(amount_length)) {
        for case in [&long, &short] {
            hold_all_equal! {
                case, [Bid64: bid64, Bid128: bid128],
                Add[a, b] = add::Sum::Add;
                Subtract[a, b] = add::Sum::Subtract;
                Multiply[a, b] = multiply::Multiply;
                FMA[a, b, c] = multiply::FusedMultiplyAdd;
                Divide[a, b] = divide::Divide;
                DivideInteger[a, b] = remainder::DivideInteger;
                Remainder[a, b] = remainder::Remainder::Truncating;
                RemainderNear[a, b] = remainder::Remainder::Near;
                Quantize[a, b] = quantize::Quantize;
                ToIntegralExact[a] = quantize::ToIntegral;
                Max[a, b] = extremum::Extremum::Max;
                Min[a, b] = extremum::Extremum::Min;
                Minus[a] = add::Prefix::Minus;
                Abs[a] = add::Prefix::Abs;
            }
            hold_all_equal! {
                case, [Bid64: presentation::bid64, Bid128: presentation::bid128],
                Round[a; 2, Rounding::HalfDown as u32] = quantize::Round { places: 2, mode: Rounding::HalfDown };
            }
        }
    }

    #[test]
    fn roots_of_squares_are_those_of_the_general_width(mut case in case(length)) {
        let Sample { negative, digits, exponent } = &case.operands[0];
        let square = digits.parse::<num_bigint::BigUint>()?.pow(2).to_string();
        let zeros = "0".repeat(case.operands[1].digits.len() % 3);
        case.operands[0] = Sample::new(*negative, &(square + &zeros), *exponent);
        hold_all_equal! { &case, [Number: number::elementary], SquareRoot(a) = square_root::SquareRoot::Standard; }
    }

    #[test]
    fn long_numbers_compute_as_the_general_width(case in case(long_length)) {
        hold_all_equal! {
            &case, [Number: number::arithmetic],
            Add(a, b) = add::Sum::Add;
            Subtract(a, b) = add::Sum::Subtract;
            Multiply(a, b) = multiply::Multiply;
            FMA(a, b, c) = multiply::FusedMultiplyAdd;
            Divide(a, b) = divide::Divide;
        }
        hold_all_equal! { &case, [Number: number::elementary], SquareRoot(a) = square_root::SquareRoot::Standard; }
    }

    #[test]
    fn the_operations_of_numbers_alone_compute_as_the_general_width(case in case(length)) {
        hold_all_equal! {
            &case, [Number: number::arithmetic],
            Plus(a) = add::Prefix::Plus;
            Minus(a) = add::Prefix::Minus;
            Abs(a) = add::Prefix::Abs;
            Rescale(a, b) = quantize::Rescale;
            CompareTotal(a, b) = compare::Compare::Total;
            CompareTotalMag(a, b) = compare::Compare::TotalMagnitude;
        }
        hold_all_equal! {
            &case, [Number: number::elementary],
            SquareRoot(a) = square_root::SquareRoot::Standard;
            Exp(a) = elementary::EXP;
            Ln(a) = elementary::LN;
            Log10(a) = elementary::LOG10;
            Power(a, b) = elementary::Power;
        }
        hold_all_equal! {
            &case, [Number: functions::number, Double: functions::double, Quad: functions::quad],
            SquareRootInMode(a) = square_root::SquareRoot::InMode;
            Hypot(a, b) = elementary::HYPOT;
        }
    }
}

#[test]
fn a_result_between_crossed_limits_is_rounded_as_a_subnormal_one() {
    let context = Context::new(20, -41, 15, Rounding::HalfEven, false);
    let two = Sample::new(false, "2", 0).in_general();
    let root = apply_in_general(square_root::SquareRoot::Standard, [two], &context).expect("memory");
    assert_eq!(show(&root.number), "14142E-4");
}

#[test]
fn a_working_precision_does_not_wrap_round() {
    let context = Context::new(i32::MAX.into(), 9, -9, Rounding::HalfEven, false);
    assert_eq!(context.with_more_digits(3).precision(), i64::from(i32::MAX));
}

/// The product is 2^65, so its low word alone says nothing of it.
#[test]
fn a_product_whose_low_word_is_zero_is_rounded_from_both_words() -> Result<(), TestCaseError> {
    let operands = [1u64 << 33, 1 << 32, 1].map(|word| Sample::new(false, &word.to_string(), 0));
    let case = Case { operands, context: Context::new(16, 99, -99, Rounding::HalfEven, false) };
    hold_all_equal! {
        &case, [Number: number::arithmetic, Double: double],
        Multiply(a, b) = multiply::Multiply;
    }
    Ok(())
}

/// The operand says that it has two digits, but its unit holds three, and rounding 99.9 would write three.
#[cfg(decdpun = "3")]
#[test]
fn quantizing_a_malformed_operand_writes_no_more_than_the_precision() {
    let [mut value, mut pattern] =
        [("999", -1), ("1", 0)].map(|(digits, exponent)| Struct::of(&Sample::new(false, digits, exponent)));
    let mut set = c_context(&Context::new(2, 99, -99, Rounding::HalfEven, false));
    let mut result = Struct::blank();
    // SAFETY: each struct has the units that its header names.
    unsafe {
        (*value.pointer()).digits = 2;
        number::arithmetic::Quantize(result.pointer(), value.pointer(), pattern.pointer(), &mut set);
    }
    assert_eq!((result.show().as_str(), set.status), ("NaN", Conditions::INVALID_OPERATION.bits()));
}
