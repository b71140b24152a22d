//! The flags of `core::fmt`.

use std::fmt::{self, Write};

use proptest::prelude::*;

use crate::{config, number};

/// The expected texts are those of Python's `format(Decimal(text), ".Nf")`.
#[test]
fn a_precision_rounds_half_even_and_shows_no_exponent() {
    let cases = [
        ("2.5", 0, "2"),
        ("3.5", 0, "4"),
        ("0.5", 0, "0"),
        ("0.51", 0, "1"),
        ("0.125", 2, "0.12"),
        ("0.135", 2, "0.14"),
        ("0.1250001", 2, "0.13"),
        ("999.995", 2, "1000.00"),
        ("-0.001", 2, "-0.00"),
        ("0.009", 2, "0.01"),
        ("0.0009", 2, "0.00"),
        ("1.5", 4, "1.5000"),
        ("1.2E+5", 1, "120000.0"),
        ("0E+5", 2, "0.00"),
        ("0E-9", 3, "0.000"),
        ("1E-300", 3, "0.000"),
        ("1E-7", 8, "0.00000010"),
        ("1E+70", 0, "10000000000000000000000000000000000000000000000000000000000000000000000"),
        ("-Infinity", 2, "-Infinity"),
    ];
    for_each_type!({
        for (text, places, expected) in cases {
            assert_eq!(format!("{:.places$}", number::<D>(text)), expected, "{text}");
        }
    });
}

#[test]
fn exponential_notation_keeps_the_digits_unless_given_a_precision() {
    for_each_type!({
        let show = |text| format!("{0:e} {0:.1E} {0:.0e}", number::<D>(text));
        assert_eq!(show("9.960"), "9.960e0 1.0E1 1e1");
        assert_eq!(show("-0.00025"), "-2.5e-4 -2.5E-4 -2e-4");
        assert_eq!(show("0.00"), "0e-2 0.0E0 0e0");
        assert_eq!(show("7E+300"), "7e300 7.0E300 7e300");
        assert_eq!(show("-sNaN7"), "-sNaN7 -sNaN7 -sNaN7");
    });
}

#[test]
fn every_style_is_padded() {
    for_each_type!({
        let (x, infinite): (D, D) = (number("-1.5E+4"), D::INFINITY);
        assert_eq!(
            format!("{x:10}|{x:<9}|{x:é^10}|{x:09}|{x:2}"),
            "   -1.5E+4|-1.5E+4  |é-1.5E+4éé|-001.5E+4|-1.5E+4"
        );
        assert_eq!(format!("{:+09}|{:8?}", x.abs().engineering(), x), "+00015E+3| -1.5E+4");
        assert_eq!(format!("{infinite:+010.2}|{:<5.1}|", D::NAN), " +Infinity|NaN  |");
    });
}

#[test]
fn a_writers_error_is_passed_on() {
    struct Full;
    impl Write for Full {
        fn write_str(&mut self, _: &str) -> fmt::Result {
            Err(fmt::Error)
        }
    }
    for_each_type!({
        let x = D::ONE;
        assert_eq!(
            [write!(Full, "{x}"), write!(Full, "{x:.200}"), write!(Full, "{x:e}")],
            [Err(fmt::Error); 3]
        );
    });
}

proptest! {
    #![proptest_config(config())]

    /// A float prints its exact value rounded half-even, and these values are exact in every type.
    #[test]
    fn flags_work_as_for_a_float(
        numerator in -99_999..99_999,
        halvings in 0..12,
        places in 0..16usize,
        width in 0..24usize,
    ) {
        let float = f64::from(numerator) / f64::from(1 << halvings);
        macro_rules! texts {
            ($x:expr) => {
                format!("{0:1$.2$}|{0:+01$.2$}|{0:*^1$.2$}|{0:<1$.2$e}|{0:01$.2$E}", $x, width, places)
            };
        }
        for_each_type!({ prop_assert_eq!(texts!(D::from_f64(float)), texts!(float)) });
    }

    #[test]
    #[cfg(feature = "alloc")]
    fn long_numbers_round_as_the_arithmetic_does(
        text in "-?(9{1,40}|0{1,40}|5|[0-9]{1,20}){1,5}e-[1]?[0-9]{1,2}",
        places in 0..120usize,
    ) {
        use rdecimal::{Context, Decimal};

        let x: Decimal = number(&text);
        let quantized = Context::new(1000)?.quantize(&x, &number(&format!("1e-{places}")));
        prop_assert_eq!(number::<Decimal>(&format!("{x:.places$}")).to_string(), quantized.to_string());
        prop_assert_eq!(number::<Decimal>(&format!("{x:.places$e}")), Context::new(places as u32 + 1)?.plus(&x));
        for exact in [format!("{x}"), format!("{x:e}")] {
            prop_assert!(number::<Decimal>(&exact).total_cmp(&x).is_eq(), "{}", exact);
        }
    }
}
