//! Operators, comparisons and contexts.

use rdecimal::{Conditions, Context, Decimal64, Decimal128, ParseDecimalError, Rounding};

use crate::number;

#[test]
fn the_right_operand_of_a_fixed_type_is_inferred() -> Result<(), ParseDecimalError> {
    let total = "19.99".parse::<Decimal128>()? * "1.0825".parse()?;
    assert_eq!(total.to_string(), "21.639175");
    assert_eq!((total + 1.into()).to_string(), "22.639175");
    assert!(Decimal64::from(7) % "4".parse()? == 3.into());
    Ok(())
}

#[test]
#[allow(clippy::op_ref, clippy::clone_on_copy, reason = "each form is under test")]
fn every_form_of_an_operator_agrees() {
    for_each_type!({
        let (a, b): (D, D) = (number("7.50"), number("-2"));
        macro_rules! check {
            ($operator:tt, $assign:tt, $expected:literal) => {
                let (mut by_value, mut by_reference) = (a.clone(), a.clone());
                by_value $assign b.clone();
                by_reference $assign &b;
                let owned = a.clone() $operator b.clone();
                let results = [&a $operator &b, &a $operator b.clone(), owned, by_value, by_reference];
                assert_eq!(results.map(|result| result.to_string()), [$expected; 5]);
            };
        }
        check!(+, +=, "5.50");
        check!(-, -=, "9.50");
        check!(*, *=, "-15.00");
        check!(/, /=, "-3.75");
        check!(%, %=, "1.50");
        assert_eq!(format!("{} {} {}", -&a, -b.clone(), -D::ZERO), "-7.50 2 -0");

        let both = [a, b];
        let folds: [D; 4] = [
            both.iter().sum(),
            both.clone().into_iter().sum(),
            both.iter().product(),
            both.into_iter().product(),
        ];
        assert_eq!(format!("{folds:?}"), "[5.50, 5.50, -15.00, -15.00]");
        assert_eq!(
            format!("{} {}", [D::ONE; 0].iter().sum::<D>(), [D::ZERO; 0].iter().product::<D>()),
            "0 1"
        );
    });
}

#[test]
fn operators_give_special_values_and_never_panic() {
    for_each_type!({
        assert_eq!(D::ONE / D::ZERO, D::INFINITY);
        assert!(
            (D::ZERO / D::ZERO).is_nan() && (D::ONE % D::ZERO).is_nan() && (D::INFINITY * D::ZERO).is_nan()
        );
        assert_eq!([D::NAN.partial_cmp(&D::NAN), D::ONE.partial_cmp(&D::NAN)], [None, None]);
        assert!(D::NAN.ne(&D::NAN) && number::<D>("1.00") == D::ONE && -D::ZERO == D::ZERO);
    });
    assert_eq!(Decimal64::MAX + Decimal64::MAX, Decimal64::INFINITY);
}

#[test]
fn a_context_keeps_each_rounding_mode_and_its_conditions() {
    use Rounding::*;
    let cases = [
        (Ceiling, "[3, -2, 1]"),
        (Up, "[3, -3, 1]"),
        (HalfUp, "[3, -3, 0]"),
        (HalfEven, "[2, -2, 0]"),
        (HalfDown, "[2, -2, 0]"),
        (Down, "[2, -2, 0]"),
        (Floor, "[2, -3, 0]"),
        (ZeroFiveUp, "[2, -2, 1]"),
    ];
    for (mode, expected) in cases {
        let mut context = Context::<Decimal64>::default().with_rounding(mode);
        let rounded = ["2.5", "-2.5", "0.1"].map(|text| context.round_to_integral_exact(&number(text)));
        assert_eq!((format!("{rounded:?}").as_str(), context.rounding()), (expected, mode));
        context.add(&Decimal64::ONE, &Decimal64::ONE);
        assert_eq!(context.conditions(), Conditions::INEXACT);
    }
}

/// decTest has these functions only at other precisions, and they must work without an allocator too.
#[test]
fn the_fixed_types_have_the_mathematical_functions() {
    let mut context = Context::<Decimal128>::default();
    let two = 2.into();
    let results = [
        context.sqrt(&two),
        context.exp(&two),
        context.ln(&two),
        context.log10(&two),
        context.pow(&two, &number("0.1")),
        context.pow(&number("1.000001"), &1_000_000.into()),
    ];
    let expected = [
        "1.414213562373095048801688724209698",
        "7.389056098930650227230427460575008",
        "0.6931471805599453094172321214581766",
        "0.3010299956639811952137388947244930",
        "1.071773462536293164213006325023342",
        "2.718280469319376883819799708454356",
    ];
    assert_eq!(results.map(|result| result.to_string()), expected);
    assert_eq!(context.conditions(), Conditions::INEXACT);
}

#[test]
fn trim_stays_within_a_formats_exponents() {
    assert_eq!(number::<Decimal64>("1E+384").trim().to_string(), "1.000000000000000E+384");
    assert_eq!(number::<Decimal64>("1.200E+9").trim().to_string(), "1.2E+9");
}

#[cfg(feature = "alloc")]
mod any_precision {
    use num_bigint::BigInt;
    use proptest::prelude::*;
    use rdecimal::{Context, ContextError, Decimal};

    use crate::{config, number};

    proptest! {
        #![proptest_config(config())]

        #[test]
        fn operators_are_exact(a in "-?[1-9][0-9]{0,130}", b in "-?[1-9][0-9]{0,70}") {
            let (x, y): (Decimal, Decimal) = (number(&a), number(&b));
            let (m, n): (BigInt, BigInt) = (a.parse()?, b.parse()?);
            prop_assert_eq!((&x + &y).to_string(), (&m + &n).to_string());
            prop_assert_eq!((x.clone() - &y).to_string(), (&m - &n).to_string());
            prop_assert_eq!((&x * &y).to_string(), (&m * &n).to_string());
            prop_assert_eq!(&x % &y, number(&(&m % &n).to_string()));
            prop_assert_eq!(x.partial_cmp(&y), Some(m.cmp(&n)));
            prop_assert_eq!(&x * &y / &y, x);
        }
    }

    #[test]
    fn operators_round_only_where_the_documentation_says() {
        assert_eq!((Decimal::from(2) / Decimal::from(3)).to_string(), format!("0.{}7", "6".repeat(33)));
        assert_eq!((number::<Decimal>(&"1".repeat(50)) / Decimal::from(3)).digits(), 50);
        assert_eq!((number::<Decimal>("1E+999998") + Decimal::ONE).trim().digits(), 999_999);
        let far = number::<Decimal>("1E+999999999");
        assert_eq!(&far + Decimal::ONE, far);
        assert!((far * Decimal::from(10)).is_infinite());
    }

    #[test]
    fn a_context_refuses_bad_settings() {
        for precision in [0, 1_000_000_000, u32::MAX] {
            assert_eq!(Context::new(precision).unwrap_err(), ContextError::Precision);
        }
        let limits =
            |emin, emax| Context::default().with_exponent_limits(emin, emax).map(|c| (c.emin(), c.emax()));
        assert_eq!(limits(-999_999_999, 999_999_999), Ok((-999_999_999, 999_999_999)));
        assert_eq!(limits(0, 0), Ok((0, 0)));
        assert_eq!([limits(1, 9), limits(-1_000_000_000, 9)], [Err(ContextError::Emin); 2]);
        assert_eq!([limits(-9, -1), limits(-9, 1_000_000_000)], [Err(ContextError::Emax); 2]);

        let mut context: Context = Context::new(999_999_999).unwrap();
        assert!(context.set_precision(0).is_err());
        assert_eq!(context.precision(), 999_999_999);
    }
}

#[test]
fn binary_coefficients_follow_ieee_754() {
    use rdecimal::{Bid64, Context, Rounding};

    assert_eq!((number::<Bid64>("1E+300") % Bid64::from(7)).to_string(), "1");
    let [down, up] = [Rounding::Down, Rounding::Up].map(|mode| {
        let (mut context, two) = (Context::<Bid64>::default().with_rounding(mode), &2.into());
        format!("{:?}", [context.sqrt(two), context.exp(two), context.ln(two)])
    });
    assert_eq!(down, "[1.414213562373095, 7.389056098930650, 0.6931471805599453]");
    assert_eq!(up, "[1.414213562373096, 7.389056098930651, 0.6931471805599454]");
}
