//! The one-pass readers of short numerals, against the scanner that reads any text.

use core::ffi::CStr;
use core::mem::MaybeUninit;

use proptest::prelude::*;

use super::config;
use super::samples::{Sample, Struct, digits, length, long_length, sample};
use crate::ffi::context::functions as context;
use crate::ffi::number::conversion;
use crate::number::{Coefficient, Fixed, General};
use crate::text::blockwise::{one_block_numeral, two_limb_numeral};
use crate::text::bytewise::{BYTEWISE_BYTES, bytewise_numeral};
use crate::text::scan::{Numeral, scan};

fn by_scanning(text: &[u8]) -> Option<Sample> {
    let (Numeral::Finite(numeral), []) = scan(text)? else { return None };
    Some(Sample::of(&numeral.value::<General>(i64::MAX).expect("memory").0))
}

/// A text, the number that it stands for, and how many digits it spends on the coefficient.
fn numeral() -> impl Strategy<Value = (String, Sample, i64)> {
    let signs = prop::sample::select(&["", "", "+", "-"]);
    (signs, digits(length), prop::option::of(length()), prop::option::of(-400..400i64)).prop_map(
        |(sign, digits, point, exponent)| {
            let (whole, fraction) =
                digits.split_at(point.map_or(digits.len(), |point| point as usize % (digits.len() + 1)));
            let ending = exponent.map_or(String::new(), |exponent| format!("e{exponent}"));
            let text = format!("{sign}{whole}{}{fraction}{ending}", if point.is_some() { "." } else { "" });
            (
                text,
                Sample::new(sign == "-", &digits, exponent.unwrap_or(0) - fraction.len() as i64),
                digits.len() as i64,
            )
        },
    )
}

fn in_one_pass(text: &[u8]) -> [Option<Sample>; 3] {
    let bytewise = if text.len() <= BYTEWISE_BYTES { bytewise_numeral(text) } else { None };
    [
        bytewise.as_ref().map(Sample::of),
        one_block_numeral(text).as_ref().map(Sample::of),
        two_limb_numeral(text).as_ref().map(Sample::of),
    ]
}

proptest! {
    #![proptest_config(config(30_000))]

    #[test]
    fn each_reader_finds_the_value_if_it_has_room((text, value, length) in numeral()) {
        let [by_bytes, by_one_block, by_two_limbs] = in_one_pass(text.as_bytes());
        prop_assert_eq!(by_bytes, (text.len() <= BYTEWISE_BYTES && !text.contains('e')).then(|| value.clone()));
        let is_short = length < 16 || (length == 16 && !text.trim_start_matches(['+', '-']).starts_with('.'));
        prop_assert!(by_one_block.is_some() || !is_short || text.contains('e'));
        prop_assert!(by_one_block.is_none_or(|found| found == value));
        prop_assert_eq!(by_two_limbs, (length <= Fixed::<2>::CAPACITY).then(|| value.clone()));
        prop_assert_eq!(by_scanning(text.as_bytes()), Some(value));
    }

    #[test]
    fn a_long_number_is_printed_and_read_back(sample in sample(long_length)) {
        let (mut number, mut copy, mut text) = (Struct::of(&sample), Struct::blank(), [0u8; 1600]);
        // SAFETY: the text and the copy have room for any sample, and `Default` initialises the context.
        let printed = unsafe {
            let mut set = context::Default(MaybeUninit::uninit().as_mut_ptr(), 0).read();
            set.digits = 2000;
            let start = conversion::ToString(number.pointer(), text.as_mut_ptr().cast());
            conversion::FromString(copy.pointer(), start, &mut set);
            CStr::from_ptr(start).to_bytes()
        };
        prop_assert_eq!(copy.show(), sample.to_string());
        prop_assert_eq!(by_scanning(printed), Some(sample));
    }

    #[test]
    fn a_damaged_numeral_is_never_read_otherwise(
        (text, ..) in numeral(),
        place: prop::sample::Index,
        byte in prop_oneof![any::<u8>(), prop::sample::select(b"/:.eE+-")],
    ) {
        let mut text = text.into_bytes();
        *place.get_mut(&mut text) = byte;
        for value in in_one_pass(&text).into_iter().flatten() {
            prop_assert_eq!(Some(value), by_scanning(&text));
        }
    }
}
