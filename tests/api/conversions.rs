//! Integers, floats, and one number type to another.

use proptest::prelude::*;
use rdecimal::ConversionError::{Inexact, NotFinite, OutOfRange};
use rdecimal::{Bid64, Bid128, Decimal64, Decimal128};

use crate::{config, number};

#[test]
#[allow(clippy::unnecessary_fallible_conversions, reason = "some of the integer types always fit")]
fn each_integer_type_converts_up_to_its_limits() {
    macro_rules! check {
        ($type:ty: $($integer:ty),*) => {$(
            for (limit, step) in [(<$integer>::MIN, -1), (<$integer>::MAX, 1)] {
                let value = <$type>::try_from(limit).unwrap();
                assert_eq!(value.to_string(), limit.to_string());
                assert_eq!(<$integer>::try_from(&value), Ok(limit));
                assert_eq!(<$integer>::try_from(value + <$type>::from(step)), Err(OutOfRange));
            }
        )*};
    }
    check!(Bid64: i8, u8, i16, u16, i32, u32);
    check!(Bid128: i8, u8, i16, u16, i32, u32, i64, u64, isize, usize);
    check!(Decimal64: i8, u8, i16, u16, i32, u32);
    check!(Decimal128: i8, u8, i16, u16, i32, u32, i64, u64, isize, usize);
    #[cfg(feature = "alloc")]
    check!(rdecimal::Decimal: i8, u8, i16, u16, i32, u32, i64, u64, isize, usize, i128, u128);
}

#[test]
fn a_long_integer_converts_only_if_it_is_exact() {
    assert_eq!(Decimal64::try_from(9_999_999_999_999_999i64).unwrap().to_string(), "9999999999999999");
    assert_eq!(Decimal64::try_from(10_000_000_000_000_001i64), Err(Inexact));
    assert_eq!(Decimal64::try_from(-10i128.pow(38)).unwrap().to_string(), "-1.000000000000000E+38");
    assert_eq!(Decimal128::try_from(10u128.pow(34) - 1).unwrap().to_string(), "9".repeat(34));
    assert_eq!(
        [Decimal128::try_from(10u128.pow(34) + 1), Decimal128::try_from(i128::MIN)],
        [Err(Inexact); 2]
    );
}

#[test]
fn an_integer_is_found_whatever_the_exponent() {
    for_each_type!({
        let convert = |text| u128::try_from(number::<D>(text));
        assert_eq!(["12.000", "1.2E+1", "-0E+99", "0E-99"].map(convert), [Ok(12), Ok(12), Ok(0), Ok(0)]);
        assert_eq!(convert("3.4E+38"), Ok(34 * 10u128.pow(37)));
        assert_eq!(["3.5E+38", "1E+39", "1E+300", "-1"].map(convert), [Err(OutOfRange); 4]);
        assert_eq!(["0.5", "1E-300", "12.001", "-0.1"].map(convert), [Err(Inexact); 4]);
        assert_eq!(["NaN", "sNaN", "-Inf"].map(convert), [Err(NotFinite); 3]);
    });
}

/// The bits are those that GCC gives the same constants.
#[test]
fn binary_coefficients_keep_their_bytes() {
    for (text, narrow, wide) in [
        ("-19.99", 0xb180_0000_0000_07cf, 0xb03c_0000_0000_0000_0000_0000_0000_07cf),
        ("9007199254740992", 0x6c70_0000_0000_0000, 0x3040_0000_0000_0000_0020_0000_0000_0000),
        ("-Infinity", 0xf8 << 56, 0xf8 << 120),
        ("sNaN12", 0x7e << 56 | 12, 0x7e << 120 | 12),
    ] {
        assert_eq!((number::<Bid64>(text).to_bits(), number::<Bid128>(text).to_bits()), (narrow, wide));
        assert_eq!(Bid64::from_le_bytes(narrow.to_le_bytes()).to_string(), text);
        assert_eq!(Bid128::from_be_bytes(wide.to_be_bytes()).to_string(), text);
    }
    let too_long = Bid128::from_bits(Bid128::ZERO.to_bits() | 10u128.pow(34));
    assert!(too_long.is_zero() && !too_long.is_canonical() && (-too_long).is_canonical());
}

#[test]
fn the_two_encodings_convert_exactly() {
    for text in ["-1.50", "9.999999999999999E+384", "1E-398", "-0E+7", "Infinity", "-sNaN123456789012345"] {
        let (binary, declets) = (number::<Bid64>(text), number::<Decimal64>(text));
        let texts = [
            Decimal64::from(binary).to_string(),
            Bid64::from(declets).to_string(),
            Bid128::from(declets).to_string(),
            Bid128::from(Decimal128::from(binary)).to_string(),
            Decimal64::try_from(Bid128::from(binary)).unwrap().to_string(),
            Bid64::try_from(Decimal128::from(Bid128::from(binary))).unwrap().to_string(),
        ];
        assert_eq!(texts, [text; 6]);
    }
    assert_eq!(Bid64::try_from(number::<Bid128>("1.0000000000000001")), Err(Inexact));
}

#[test]
fn narrowing_is_exact_or_an_error() {
    let narrow = |text| Decimal64::try_from(number::<Decimal128>(text)).map(|short| short.to_string());
    assert_eq!(narrow("-1.50"), Ok("-1.50".into()));
    assert_eq!(narrow("1.0000000000000000000"), Ok("1.000000000000000".into()));
    assert_eq!(narrow("-sNaN12"), Ok("-sNaN12".into()));
    assert_eq!(["1.0000000000000001", "1E-399"].map(narrow), [Err(Inexact), Err(Inexact)]);
    assert_eq!(narrow("1E+385"), Err(OutOfRange));
}

#[test]
fn floats_convert_exactly_or_briefly() {
    assert_eq!(Decimal128::from_f64(0.1).to_string(), "0.1000000000000000055511151231257827");
    #[cfg(feature = "alloc")]
    assert_eq!(rdecimal::Decimal::from_f64(5e-324).digits(), 751);
    for_each_type!({
        let specials = [f64::NAN, f64::NEG_INFINITY, -0.0];
        assert_eq!(format!("{:?}", specials.map(D::from_f64)), "[NaN, -Infinity, -0]");
        assert_eq!(format!("{:?}", specials.map(D::from_f64_shortest)), "[NaN, -Infinity, -0]");
        // Both 600000000000000.2 and 600000000000000.3 lead back to this float, which lies midway between them.
        assert_eq!(D::from_f64_shortest(6e14 + 0.25).to_string(), "600000000000000.2");
        assert_eq!(number::<D>("1E+309").to_f64(), f64::INFINITY);
    });
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn any_bits_keep_their_value_in_a_wider_type(bits: u64) {
        let short = Decimal64::from_bits(bits);
        let wide = Decimal128::from(short);
        prop_assert!(wide.is_canonical());
        prop_assert_eq!(wide.to_string(), short.to_string());
        prop_assert!(Decimal64::try_from(wide)?.total_cmp(&short).is_eq());
    }

    #[test]
    fn a_float_survives_decimal128(bits: u64) {
        let float = f64::from_bits(bits);
        prop_assume!(!float.is_nan());
        prop_assert_eq!(Decimal128::from_f64(float).to_f64().to_bits(), bits);
        prop_assert_eq!(Decimal128::from_f64_shortest(float).to_f64().to_bits(), bits);
    }

    #[test]
    fn a_short_float_converts_as_rust_prints_and_parses_it(bits: u32, other: u64) {
        let float = f32::from_bits(bits);
        prop_assume!(!float.is_nan());
        prop_assert_eq!(Decimal64::from_f32(float).to_f32().to_bits(), bits);
        prop_assert_eq!(Decimal64::from_f32_shortest(float).to_f32().to_bits(), bits);
        let text = format!("{other}E-{}", bits % 70);
        prop_assert_eq!(number::<Decimal128>(&text).to_f32(), text.parse::<f32>()?);
    }

    #[test]
    #[cfg(feature = "alloc")]
    fn any_bits_survive_decimal(bits: u128) {
        let fixed = Decimal128::from_bits(bits);
        let any = rdecimal::Decimal::from(fixed);
        prop_assert_eq!(any.to_string(), fixed.to_string());
        prop_assert!(Decimal128::try_from(any)?.total_cmp(&fixed).is_eq());
    }

    #[test]
    #[cfg(feature = "alloc")]
    fn an_integer_survives_any_zeros_after_the_point(integer: i128, shift in 0..128u32, zeros in 0..80usize) {
        let integer: i128 = integer >> shift;
        prop_assert_eq!(rdecimal::Decimal::from(integer).to_string(), integer.to_string());
        let padded: rdecimal::Decimal = number(&format!("{integer}.{}", "0".repeat(zeros)));
        prop_assert_eq!(i128::try_from(padded), Ok(integer));
    }
}
