//! The fast path of printing, against the formatter.

use proptest::prelude::*;

use super::config;
use super::samples::{Sample, Struct, length, long_length, sample};
use crate::context::Rounding;
use crate::encoding::bid::Bid;
use crate::encoding::dpd::Dpd;
use crate::encoding::{Codec, Operand};
use crate::ffi::pointer::Argument;
use crate::number::General;
use crate::text::{FormatSpec, Notation, format_truncated, print};

/// No text has this byte.
const UNTOUCHED: u8 = 0xff;

const ROOM: usize = 1600;

fn hold_equal(number: impl Operand) {
    for notation in [Notation::Scientific, Notation::Engineering] {
        let (mut expected, mut printed) = ([UNTOUCHED; ROOM], [UNTOUCHED; ROOM]);
        let length =
            format_truncated(number.view(), &FormatSpec::of(notation), None, Rounding::Down, &mut expected);
        assert_eq!(print((number, &mut printed[..]), notation), length);
        assert!(printed == expected, "{} is printed otherwise", expected[..length].escape_ascii());
    }
}

fn hold_equal_in_every_type(sample: &Sample) {
    let mut number = Struct::of(sample);
    // SAFETY: the struct is a whole decNumber, and outlives the call.
    hold_equal(unsafe { number.pointer().cast_const().wrap() });
    hold_equal(Dpd::<64>::pack_finite(&sample.within(16, 384).in_width::<General>()));
    hold_equal(Dpd::<128>::pack_finite(&sample.within(34, 6144).in_width::<General>()));
    hold_equal(Bid::<u64>::pack_finite(&sample.within(16, 384).in_width::<General>()));
    hold_equal(Bid::<u128>::pack_finite(&sample.within(34, 6144).in_width::<General>()));
}

#[test]
fn the_point_may_be_anywhere_in_any_length() {
    for length in (1..=110).chain([145, 153, 154, 301, 415]) {
        let digits: String = (0..length).map(|place| char::from(b'1' + (place * 7 % 9) as u8)).collect();
        for exponent in (-length - 9..3).chain([99, -1000, 12_345, -999_000, 1_000_000]) {
            for negative in [false, true] {
                hold_equal_in_every_type(&Sample::new(negative, &digits, exponent));
            }
        }
    }
}

/// The bits of a special value may look like those of a finite number of any length.
#[test]
fn no_special_value_is_taken_for_a_finite_one() {
    fn hold_specials_equal<C: Codec>() {
        for marks in [0b11_1100, 0b11_1101, 0b11_1110, 0b11_1111u128] {
            for trailing in [0, 1, 0x5_5555, (1 << (C::FORMAT.bits - 7)) - 1] {
                hold_equal(C::from_bits(marks << (C::FORMAT.bits - 7) | trailing));
            }
        }
    }
    hold_specials_equal::<Dpd<32>>();
    hold_specials_equal::<Dpd<64>>();
    hold_specials_equal::<Dpd<128>>();
    hold_specials_equal::<Bid<u32>>();
    hold_specials_equal::<Bid<u64>>();
    hold_specials_equal::<Bid<u128>>();
}

proptest! {
    #![proptest_config(config(5000))]

    #[test]
    fn a_long_text_is_the_usual_one(sample in sample(long_length), places in 0..1500i64) {
        hold_equal_in_every_type(&Sample { exponent: -places % (sample.length() + 9), ..sample });
    }

    #[test]
    fn a_quick_text_is_the_usual_one(sample in sample(length), places in prop::option::of(0..48i64)) {
        hold_equal_in_every_type(&Sample { exponent: places.map_or(sample.exponent, |places| -places), ..sample });
    }
}
