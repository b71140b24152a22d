//! Splitting, sums by group and other systems' bytes, as Rust meets them. `make values` holds the engine to an oracle.

use rdecimal::{Accumulator, ColumnError, Conditions, Context, ConversionError, GroupSum, Rounding, dec};

use crate::number;

#[test]
fn a_split_is_whole_or_invalid() {
    for_each_type!({
        let (mut context, mut parts) = (Context::<D>::default(), [D::ZERO, D::ZERO]);
        context.split(&number("-0.05"), 2, &[3.into(), 7.into()], &mut parts);
        assert_eq!(
            (format!("{parts:?}"), context.conditions()),
            ("[-0.02, -0.03]".to_owned(), Conditions::NONE)
        );
        context.split(&D::ONE, 2, &[D::ONE], &mut parts);
        assert_eq!(
            (format!("{parts:?}"), context.conditions()),
            ("[NaN, NaN]".to_owned(), Conditions::INVALID_OPERATION)
        );
        context.set_rounding(Rounding::Floor);
        assert_eq!(context.round_to_increment(&number("-101.1"), &number("0.25")).to_string(), "-101.25");
    });
}

#[test]
fn groups_have_the_bytes_of_accumulators() {
    assert_eq!(size_of::<GroupSum>(), 24);
    for_each_type!({
        let values = ["19.99", "1E+3", "NaN", "-0.005"].map(number::<D>);
        let mut sums = [GroupSum::new(), GroupSum::new()];
        GroupSum::add_column(&mut sums, &values, Some(&[1, 0, 9, 1]), Some((&[0b1100_0000, 0b10], 6)))
            .unwrap();
        GroupSum::add_scaled_column(&mut sums, &[5i32, 7], 3, Some(&[1, 0]), None).unwrap();
        assert_eq!(format!("{sums:?}"), "[GroupSum(1000.007), GroupSum(19.990)]");

        let mut whole = Accumulator::new();
        whole.add(&dec!(19.990));
        assert_eq!(sums[1].to_bytes(&mut [0; 52]), whole.to_bytes(&mut [0; 52]));
        assert_eq!(GroupSum::add_column(&mut sums, &values, Some(&[0]), None), Err(ColumnError::Length));
        assert_eq!(
            GroupSum::add_column(&mut sums, &values, None, Some((&[0xff], 5))),
            Err(ColumnError::Length)
        );
        assert_eq!(
            GroupSum::add_column(&mut [], &values, None, None),
            Err(ColumnError::NoSuchGroup { row: 0 })
        );

        let mut context = Context::<D>::default();
        assert_eq!(context.to_column(&values, 10, 2, &mut [0i32; 4], &mut [0]), Err(ColumnError::Precision));
        assert_eq!(context.to_column(&values, 9, 2, &mut [0i32; 4], &mut []), Err(ColumnError::Length));
    });
}

#[test]
fn the_longest_short_sum_fits_the_buffer_that_the_manual_names() {
    for scale in 0..18 {
        let mut sums = [GroupSum::new()];
        GroupSum::add_scaled_column(&mut sums, &[i128::MAX], scale, None, None).unwrap();
        assert!(sums[0].to_bytes(&mut [0; 52]).is_ok());
    }
}

#[test]
fn a_sum_that_outgrows_its_words_needs_a_heap() {
    let mut sum = GroupSum::new();
    [dec!(1e300), dec!(0.01), dec!(-1e300)].iter().for_each(|term| sum.add(term));
    let mut context = Context::<rdecimal::Bid64>::default();
    let total = context.group_total(&sum.clone()).to_string();
    match cfg!(feature = "alloc") {
        true => assert_eq!(total, "0.01"),
        false => assert_eq!((&*total, context.conditions()), ("NaN", Conditions::INSUFFICIENT_STORAGE)),
    }
}

#[test]
fn an_error_in_bytes_says_why_and_raises_a_condition() {
    for_each_type!({
        let (mut context, price) = (Context::<D>::default(), number::<D>("-19.99"));
        assert_eq!(context.to_postgres(&price, &mut [0; 11]), Err(ConversionError::BufferTooShort));
        assert_eq!(context.to_twos_complement(&D::NAN, 0, &mut [0; 4]), Err(ConversionError::NotFinite));
        assert_eq!(context.to_ole(&number("1E+29")), Err(ConversionError::OutOfRange));
        assert_eq!(context.take_conditions(), Conditions::INVALID_OPERATION);
        let results = [
            context.from_postgres(&[0; 7]),
            context.from_twos_complement(&[], 0),
            context.from_ole(&[0; 15]),
        ];
        assert!(results.into_iter().all(|result| result == Err(ConversionError::BadBytes)));
        assert_eq!(context.take_conditions(), Conditions::CONVERSION_SYNTAX);
        assert_eq!(context.to_twos_complement(&price, 1, &mut [0; 4]), Ok(&[0xff, 0x38][..]));
        assert!(context.conditions().contains(Conditions::INEXACT));
    });
}
