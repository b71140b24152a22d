//! The methods on a value do what those of `f64` do.

use rdecimal::{Number, ParseErrorKind};

use crate::number;

/// Each is exact in both radices.
const VALUES: [f64; 15] = [
    0.0,
    -0.0,
    0.25,
    -0.25,
    0.5,
    -1.5,
    2.5,
    1.0,
    -1.0,
    6.25,
    -400.0,
    1e15,
    f64::INFINITY,
    f64::NEG_INFINITY,
    f64::NAN,
];

#[test]
fn they_agree_with_f64() {
    for_each_type!({
        let same = |ours: D, right: f64, name: &str| {
            let is_close = (ours.to_f64() - right).abs() <= 1e-15 * right.abs() || ours.to_f64() == right;
            let has_its_sign = ours.is_sign_negative() == right.is_sign_negative();
            assert!(
                is_close && has_its_sign || ours.is_nan() && right.is_nan(),
                "{name}: {ours}, not {right}"
            );
        };
        for x in VALUES {
            let ours = || D::from_f64(x);
            same(ours().floor(), x.floor(), "floor");
            same(ours().ceil(), x.ceil(), "ceil");
            same(ours().trunc(), x.trunc(), "trunc");
            same(ours().round(), x.round(), "round");
            same(ours().fract(), x.fract(), "fract");
            same(ours().signum(), x.signum(), "signum");
            same(ours().sqrt(), x.sqrt(), "sqrt");
            macro_rules! same_functions {
                ($($name:ident)*) => { $(same(ours().$name(), x.$name(), stringify!($name));)* };
            }
            same_functions!(exp exp2 exp_m1 ln ln_1p log2 log10 cbrt sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh);
            same(ours().sin_cos().1, x.sin_cos().1, "sin_cos");
            same(
                ours().powf(D::new(25, 1)),
                x.abs().powf(2.5) * if x < 0.0 { f64::NAN } else { 1.0 },
                "powf",
            );
            for y in VALUES {
                same(ours().hypot(D::from_f64(y)), x.hypot(y), "hypot");
                same(ours().atan2(D::from_f64(y)), x.atan2(y), "atan2");
            }
            same(ours().clamp(D::from(-1), D::from(2)), x.clamp(-1.0, 2.0), "clamp");
            (-3..=3).for_each(|power| same(ours().powi(power), x.powi(power), "powi"));
            // Of two zeros, `f64` may give either.
            for y in VALUES.into_iter().filter(|&y| x != 0.0 || y != 0.0) {
                same(ours().min(D::from_f64(y)), x.min(y), "min");
                same(ours().max(D::from_f64(y)), x.max(y), "max");
            }
        }
    });
}

#[test]
fn functions_follow_the_mode_of_a_context() {
    use rdecimal::{Conditions, Context, Decimal64, Rounding};

    type Function = fn(&mut Context<Decimal64>, &Decimal64) -> Decimal64;
    let functions: [Function; 8] = [
        Context::sqrt_in_mode,
        Context::exp_in_mode,
        Context::ln_in_mode,
        Context::log10_in_mode,
        Context::erf,
        |context, x| context.compound(x, 99),
        |context, x| context.root_n(x, 7),
        |context, _| context.pi(),
    ];
    let [mut down, mut up] =
        [Rounding::Floor, Rounding::Ceiling].map(|mode| Context::default().with_rounding(mode));
    for function in functions {
        let below = function(&mut down, &Decimal64::from(2));
        assert_eq!(down.next_plus(&below), function(&mut up, &Decimal64::from(2)));
    }
    assert!(
        up.atanh(&Decimal64::ONE).is_infinite() && up.conditions().contains(Conditions::DIVISION_BY_ZERO)
    );
}

#[test]
fn parts_and_exact_parsing() {
    for_each_type!({
        assert_eq!((D::new(-5, -3).coefficient(), D::new(-5, -3).scale()), (Some(-5), Some(-3)));
        assert_eq!((D::NAN.coefficient(), D::INFINITY.scale()), (None, None));
        assert!(D::new(1, i32::MIN).is_infinite() && D::new(1, i32::MAX).is_zero());
        assert_eq!(D::from_str_exact(&format!("1.5{}", "0".repeat(50))), Ok(D::new(15, 1)));
        assert_eq!(format!("{:>8} {:.1}", D::new(1, -3).plain(), D::new(-1, 9).plain()), "    1000 -0.0");
    });
    let error = rdecimal::Bid64::from_str_exact("0.12345678901234567").unwrap_err();
    assert_eq!(error.kind(), ParseErrorKind::Inexact);
}

#[test]
#[cfg(feature = "alloc")]
fn a_decimal_keeps_the_digits_that_its_operators_do() {
    use rdecimal::Decimal;

    let long: Decimal = number(&format!("{}.5", "9".repeat(60)));
    assert_eq!((long.ceil().digits(), long.round_dp(3).digits(), long.coefficient()), (61, 63, None));
    assert_eq!((long.powi(2).sqrt(), Decimal::from(2).powi(300).digits()), (long, 91));
    assert_eq!((Decimal::from(3).powi(-1).digits(), Decimal::from(2).sqrt().digits()), (34, 34));
}

#[test]
fn generic_code_has_operators_and_the_new_types_take_a_reference() {
    fn horner<T: Number>(coefficients: &[T], x: &T) -> T {
        coefficients.iter().cloned().fold(T::ZERO, |total, coefficient| total * x.clone() + coefficient)
    }
    for_each_type!({
        assert_eq!(horner(&[D::ONE, D::from(-2)], &number("0.5")).to_string(), "-1.50");
    });
    let (bid, amount) = (&rdecimal::Bid64::ONE, &rdecimal::Amount::ONE);
    assert_eq!(format!("{} {}", *bid + bid, *amount + amount), "2 2");
    // Released programs leave the right operand to inference.
    assert_eq!((rdecimal::Decimal64::ONE + 3.into()).to_string(), "4");
}
