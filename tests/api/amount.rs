//! `Amount` keeps its promises for any number, and `dec!` gives what parsing does.

use std::collections::HashSet;
use std::hash::{BuildHasher, RandomState};
use std::panic::catch_unwind;

use proptest::prelude::*;
use rdecimal::{
    Amount, Bid64, Bid128, Conditions, ConversionError, Decimal64, Decimal128, Fixed, ParseErrorKind,
    Rounding, dec,
};

use crate::{config, number};

/// Many are zeros, end in zeros, or lie at the ends of a range.
fn numeral() -> impl Strategy<Value = String> {
    let exponent = prop_oneof![4 => -6..3, 2 => -40..40, 1 => 330..370, 1 => -398..-360];
    ("-?(0|[1-9][0-9]{0,6}|[1-9][0-9]{15}|[1-9][0-9]{17,33})", "0{0,3}", exponent)
        .prop_map(|(digits, zeros, exponent)| format!("{digits}{zeros}E{exponent}"))
}

fn assert_is_well_formed<T: Fixed>(amount: Amount<T>) {
    let text = amount.to_string();
    assert!(text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b'-')), "{text}");
    assert_eq!(text.starts_with('-'), amount < Amount::default(), "{text}");
    let read: Amount<T> = text.parse().unwrap();
    assert_eq!((read, read.scale(), read.coefficient()), (amount, amount.scale(), amount.coefficient()));
}

fn computes_as_its_number<T: Fixed>(texts: [&str; 2]) {
    let [Ok(a), Ok(b)] = texts.map(str::parse::<Amount<T>>) else { return };
    let (x, y) = (*a, *b);
    let results = [
        (a.checked_add(b), x + y),
        (a.checked_sub(b), x - y),
        (a.checked_mul(b), x * y),
        (a.checked_div(b), x / y),
        (a.checked_rem(b), x % y),
        (Ok(-a), -x),
    ];
    for (amount, number) in results {
        match amount {
            Ok(amount) => assert_eq!(*amount, number),
            Err(reason) => assert!(number * T::ZERO != T::ZERO && !reason.is_empty(), "{number}"),
        }
        amount.into_iter().for_each(assert_is_well_formed);
    }
    [a, a.round_dp(2), a.round_dp(-2), a.trim(), a.fract(), a.ceil(), a.signum()]
        .into_iter()
        .for_each(assert_is_well_formed);
    [a.sqrt(), a.checked_powi(-3), a.round_to_increment(b, Rounding::Up)]
        .into_iter()
        .flatten()
        .for_each(assert_is_well_formed);

    let hasher = RandomState::new();
    assert_eq!((Some(a.cmp(&b)), a == b), (x.partial_cmp(&y), hasher.hash_one(a) == hasher.hash_one(b)));
    for same in [a.trim(), a.round_dp(a.scale() + 3), a.round_dp(a.scale() + 30)] {
        assert_eq!((same, hasher.hash_one(same)), (a, hasher.hash_one(a)));
    }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn every_result_is_an_amount_with_the_value_of_its_number(a in numeral(), b in numeral()) {
        computes_as_its_number::<Bid64>([&a, &b]);
        computes_as_its_number::<Bid128>([&a, &b]);
        computes_as_its_number::<Decimal64>([&a, &b]);
        computes_as_its_number::<Decimal128>([&a, &b]);
    }
}

#[test]
fn equal_values_are_one_key() {
    let keys = HashSet::from([
        dec!(100.5),
        dec!(100.50),
        dec!(0),
        dec!(-0.00),
        dec!(1e2),
        dec!(100.000),
        dec!(-100),
    ]);
    assert_eq!(keys.len(), 4);
    let not_canonical = Bid128::from_bits(Bid128::ZERO.to_bits() | 10u128.pow(34) | 1 << 127);
    assert!(keys.contains(&Amount::try_from(not_canonical).unwrap()));
}

#[test]
fn no_way_in_admits_a_nan_or_an_infinity() {
    for text in ["NaN", "sNaN", "-Infinity"] {
        assert_eq!(text.parse::<Amount>().unwrap_err().kind(), ParseErrorKind::NotFinite);
        assert_eq!(Amount::from_str_exact(text).unwrap_err().kind(), ParseErrorKind::NotFinite);
        assert_eq!(Amount::try_from(number::<Bid64>(text)), Err(ConversionError::NotFinite));
    }
    assert_eq!(Amount::try_from(f64::NAN), Err(ConversionError::NotFinite));
    assert_eq!(dec!(0).checked_div(dec!(0)), Err(Conditions::DIVISION_UNDEFINED));
    assert_eq!(dec!(-1).sqrt(), Err(Conditions::INVALID_OPERATION));
    let message = catch_unwind(|| dec!(1) / dec!(0)).unwrap_err().downcast::<String>().unwrap();
    assert_eq!(*message, "the result is no amount: Division_by_zero");
    assert!(catch_unwind(|| Amount::MAX.round_dp(-6144)).is_err());
}

#[test]
fn what_rounds_to_zero_has_no_sign() {
    assert_eq!(
        format!("{:.2} {} {:+.1}", dec!(-0.001), dec!(-0.001).round_dp(2), dec!(-0.04)),
        "0.00 0.00 +0.0"
    );
    assert_eq!(format!("{:>13} {:?}", dec!(1e-9), dec!(100) / dec!(0.1)), "  0.000000001 1000");
}

#[test]
fn a_literal_has_the_bits_that_parsing_gives() {
    macro_rules! assert_all_parse_alike {
        ($type:ty: $($literal:literal)*) => {$(
            let text = stringify!($literal).replace('_', "");
            assert_eq!(dec!($literal as $type).to_bits(), text.parse::<$type>().unwrap().to_bits(), "{text}");
        )*};
    }
    macro_rules! in_types {
        ($($type:ty),*; $literals:tt) => {$(in_types!(@one $type, $literals);)*};
        (@one $type:ty, [$($literal:literal),*]) => { assert_all_parse_alike!($type: $($literal)*); };
    }
    in_types!(
        Bid64, Decimal64, Bid128, Decimal128, Amount, Amount<Decimal64>;
        [0, -0.00, 0e5, 19.99, -1_000.50, 007, 5., 9999999999999999, 8.988977788899E-7, 1e+20, 1e369, 1e-398]
    );
    in_types!(Bid128, Decimal128, Amount; [9898989898989898989898989898989898e6111, 0.0000000000000000000000000000000000000000001]);
    #[cfg(feature = "alloc")]
    assert_eq!(
        dec!(-12345678901234567890.123456789012345678 as rdecimal::Decimal).to_string(),
        "-12345678901234567890.123456789012345678"
    );
}

#[test]
fn its_bytes_are_those_of_its_number() {
    assert_eq!((size_of::<Amount>(), size_of::<Amount<Bid64>>()), (16, 8));
    assert_eq!(dec!(-19.99 as Amount<Bid64>).to_bits(), 0xb180_0000_0000_07cf);
}
