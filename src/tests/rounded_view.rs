//! Rounding a number where it lies, against `Round` in the general width.

use proptest::prelude::*;

use super::config;
use super::samples::{Sample, Struct, length, sample};
use crate::arithmetic::apply_in_general;
use crate::arithmetic::quantize::Round;
use crate::context::{Context, LIMIT, Rounding};
use crate::dispatch::rounded_view;
use crate::encoding::{Operand, decode};
use crate::ffi::pointer::Argument;
use crate::number::{Finite, General, IsZero, Number};

/// The digits of its value as a multiple of `10^exponent`, which it must be.
fn multiple(finite: &Finite<General>, exponent: i64) -> String {
    let digits = Sample::of(finite).digits + &"0".repeat((finite.exponent - exponent).max(0) as usize);
    let (kept, zeros) =
        digits.split_at(digits.len().saturating_sub((exponent - finite.exponent).max(0) as usize));
    assert!(zeros.bytes().all(|digit| digit == b'0'), "{digits} is not rounded");
    Sample::new(false, kept, 0).digits
}

proptest! {
    #![proptest_config(config(30_000))]

    #[test]
    fn a_view_is_rounded_as_a_number_is(
        sample in sample(length),
        cut in prop_oneof![length(), -2..=2i64],
        from_top in any::<bool>(),
        mode in 0..Rounding::Unknown as u32,
    ) {
        let exponent = sample.exponent + if from_top { sample.length() - cut } else { cut };
        let mode = Rounding::from_code(mode);
        let widest = Context::new(1000, LIMIT, -LIMIT, mode, false);
        let operation = Round { places: -exponent as i32, mode };
        let general = apply_in_general(operation, [sample.in_general()], &widest).expect("memory");
        let Number::Finite(expected) = &general.number else { panic!("{sample} was not rounded") };

        let mut number = Struct::of(&sample);
        // SAFETY: the struct is a whole decNumber, and outlives the view.
        let view = unsafe { number.pointer().cast_const().wrap() }.view_finite();
        let (rounded, conditions) = rounded_view::round(view, exponent, mode);
        let decoded = decode(rounded).expect("memory");
        prop_assert_eq!(multiple(&decoded, exponent), multiple(expected, exponent));
        prop_assert_eq!((rounded.sign, rounded.digits), (expected.sign, decoded.digits));
        prop_assert_eq!(rounded.coefficient.is_zero(), expected.is_zero());
        prop_assert_eq!(conditions, general.conditions);
    }
}
