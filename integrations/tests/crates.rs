//! The features `num-traits` and `rust_decimal`.

use std::fmt::{Debug, Display};

use num_traits::{
    Bounded, CheckedAdd, CheckedDiv, ConstZero, FromPrimitive, Inv, Num, Pow, Signed, ToPrimitive,
};
use rdecimal::{Amount, Bid64, Bid128, ConversionError, Decimal, Decimal64, Decimal128, dec};
use rust_decimal::Decimal as Theirs;

fn works_in_generic_code<T>()
where
    T: Signed
        + ConstZero
        + FromPrimitive
        + ToPrimitive
        + Inv<Output = T>
        + Pow<i32, Output = T>
        + Clone
        + Debug
        + Display,
    <T as Num>::FromStrRadixErr: Debug,
{
    let x = T::from_str_radix("-2.50", 10).unwrap();
    assert!(
        T::from_str_radix("10", 16).is_err()
            && T::ZERO.is_zero()
            && x.is_negative()
            && !T::zero().is_positive()
    );
    let results =
        [x.abs(), x.signum(), x.abs_sub(&T::one()), T::one().abs_sub(&x), x.clone().inv(), x.clone().pow(2)];
    assert_eq!(format!("{results:?}"), "[2.50, -1, 0, 3.50, -0.4, 6.2500]");
    assert_eq!(num_traits::pow(x.clone(), 3).to_string(), "-15.625000");
    assert_eq!(
        (x.to_i32(), x.to_u64(), x.to_i128(), x.to_f64(), x.to_f32()),
        (Some(-2), None, Some(-2), Some(-2.5), Some(-2.5))
    );
    let made = [T::from_f64(0.1), T::from_f32(0.1), T::from_i64(-7), T::from_u128(7)];
    assert_eq!(format!("{made:?}"), "[Some(0.1), Some(0.1), Some(-7), Some(7)]");
}

#[test]
fn every_type_has_the_numeric_traits() {
    works_in_generic_code::<Amount>();
    works_in_generic_code::<Amount<Decimal64>>();
    works_in_generic_code::<Bid64>();
    works_in_generic_code::<Bid128>();
    works_in_generic_code::<Decimal64>();
    works_in_generic_code::<Decimal128>();
    works_in_generic_code::<Decimal>();
}

#[test]
fn what_cannot_be_is_none() {
    let greatest = <Amount as Bounded>::max_value();
    assert_eq!(
        (CheckedAdd::checked_add(&greatest, &greatest), CheckedDiv::checked_div(&dec!(1), &dec!(0))),
        (None, None)
    );
    assert_eq!((<Amount>::from_f64(f64::NAN), greatest.to_i64(), Bid64::NAN.to_i64()), (None, None, None));
    assert_eq!((Bid64::from_u64(u64::MAX), num_traits::checked_pow(dec!(10), 7000)), (None, None));
}

#[test]
fn conversions_keep_the_digits_and_the_places() {
    for bits in 0..96 {
        for scale in 0..=28 {
            let theirs = Theirs::from_i128_with_scale(
                (Theirs::MAX.mantissa() >> bits) * (scale as i128 % 2 * 2 - 1),
                scale,
            );
            let (amount, long) = (Amount::from(theirs), Decimal::from(theirs));
            assert_eq!(
                (amount.to_string(), long.plain().to_string()),
                (theirs.to_string(), theirs.to_string())
            );
            for back in [Theirs::try_from(amount), long.try_into(), Decimal128::from(theirs).try_into()] {
                assert_eq!(back.map(|back| back.serialize()), Ok(theirs.serialize()));
            }
            assert_eq!(Bid64::try_from(theirs).is_ok(), amount.trim().digits() <= 16, "{theirs}");
        }
    }
}

#[test]
fn what_rust_decimal_cannot_hold_is_an_error() {
    assert_eq!(Theirs::try_from(dec!(1) / dec!(3)), Err(ConversionError::Inexact));
    assert_eq!(Theirs::try_from(dec!(79228162514264337593543950336)), Err(ConversionError::OutOfRange));
    assert_eq!(Theirs::try_from(Bid64::NAN), Err(ConversionError::NotFinite));
    assert_eq!(
        Theirs::try_from(dec!(1.5).round_dp(33)).unwrap().to_string(),
        "1.5000000000000000000000000000"
    );
    assert_eq!(Amount::from(-Theirs::new(0, 2)).to_string(), "0.00");
}

/// Its parts are those of .NET's decimal, so it is a second writer of those.
#[test]
fn the_bytes_of_ole_have_its_parts() {
    for theirs in [Theirs::MAX, Theirs::new(-1999, 2), Theirs::PI, Theirs::new(1, 28)] {
        let [flags, low, middle, high] = theirs.serialize().as_chunks::<4>().0.try_into().unwrap();
        let ours = rdecimal::Context::default().to_ole(&Bid128::from(theirs));
        assert_eq!(ours.unwrap(), [flags, high, low, middle].as_flattened());
    }
}
