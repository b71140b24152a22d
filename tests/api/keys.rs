//! Sort keys, hashes and scaled integers.

use proptest::prelude::*;
use rdecimal::{Conditions, Context, Decimal64, Decimal128};

use crate::{config, number};

#[test]
fn keys_are_those_of_the_stored_format() {
    for_each_type!({
        let key = |text| number::<D>(text).sort_key().collect::<Vec<_>>();
        assert_eq!(key("123.450"), [0xc1, 0x19, 0x45, 0x64]);
        assert_eq!(key("-1E+100"), [0x02, 0xff, 0xff, 0xff, 0x9b, 0xeb]);
        assert_eq!([key("-0.00"), key("-sNaN7")], [[0x80], [0xff]]);
        assert_eq!(number::<D>("123.450").stable_hash(7), twox_hash::XxHash64::oneshot(7, &key("123.45")));
    });
}

#[test]
fn an_integer_out_of_range_is_zero_and_invalid() {
    for_each_type!({
        let mut context = Context::<D>::default();
        assert_eq!(context.to_scaled::<i32>(&number("-21474836.484"), 2), i32::MIN);
        assert!(context.take_conditions().contains(Conditions::INEXACT));
        assert_eq!(context.to_scaled::<i32>(&number("21474836.475"), 2), 0);
        assert_eq!(context.conditions(), Conditions::INVALID_OPERATION);
    });
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn keys_sort_as_the_numbers_do(bits: u64, change: u64, shift in 0..64u32) {
        let (a, b) = (Decimal64::from_bits(bits), Decimal64::from_bits(bits ^ change >> shift));
        let order = a.partial_cmp(&b).unwrap_or(a.is_nan().cmp(&b.is_nan()));
        prop_assert_eq!(a.sort_key().cmp(Decimal128::from(b).sort_key()), order);
    }

    #[test]
    fn a_scaled_integer_survives(integer: i128, shift in 16..128u32, scale in -100..100) {
        let (integer, mut context): (i128, _) = (integer >> shift, Context::<Decimal128>::default());
        let value = context.from_scaled(integer, scale);
        let expected: Decimal128 = number(&format!("{integer}E{}", -scale));
        prop_assert_eq!(value.to_bits(), expected.to_bits());
        prop_assert_eq!(context.to_scaled::<i128>(&value, scale), integer);
        let wide: [u8; 32] = context.to_scaled(&value, scale + 40);
        prop_assert_eq!(context.from_scaled(wide, scale + 40), value);
        prop_assert!(context.conditions().is_empty());
    }
}
