//! The printers of plain texts, against the one that prints any number.

use proptest::prelude::*;

use super::config;
use super::samples::{Sample, length, sample};
use crate::encoding::dpd::Dpd;
use crate::encoding::text::{Notation, SHORT_DIGITS, Truncating, print, print_long, print_short};
use crate::encoding::triples::Stored;
use crate::encoding::units::{Unit, Units};
use crate::number::{Finite, General, Number};
use crate::settings::DIGITS_PER_UNIT;

/// No text has this byte.
const UNTOUCHED: u8 = 0xff;

fn hold_equal(finite: Finite<impl Stored>) {
    let (mut expected, mut buffer) = ([0; 300], [UNTOUCHED; 300]);
    let mut sink = Truncating::new(&mut expected);
    print(Number::Finite(finite), Notation::Scientific, &mut sink);
    let expected_length = sink.length();
    let printer = if finite.digits <= SHORT_DIGITS { print_short } else { print_long };
    match printer(finite, &mut buffer) {
        Some(length) => {
            assert_eq!(buffer[..length], expected[..expected_length]);
            assert!(
                buffer[length + 1..].iter().all(|&byte| byte == UNTOUCHED),
                "a store went past the terminator"
            );
        }
        None => {
            assert_eq!(buffer, [UNTOUCHED; _]);
            assert!(finite.exponent != -2, "an amount of money was not printed quickly");
        }
    }
}

proptest! {
    #![proptest_config(config(30_000))]

    #[test]
    fn a_quick_text_is_the_usual_one(sample in sample(length), places in prop::option::of(0..12i64)) {
        let sample = Sample { exponent: places.map_or(sample.exponent, |places| -places), ..sample };
        let units: Vec<Unit> = sample.groups(DIGITS_PER_UNIT).into_iter().map(|unit| unit as Unit).collect();
        hold_equal(sample.in_width::<General>().map(|_| Units::new(&units, sample.length())));
        hold_equal(Dpd::<64>::encode_finite(&sample.within(16, 384).in_width::<General>()).view_finite());
        hold_equal(Dpd::<128>::encode_finite(&sample.within(34, 6144).in_width::<General>()).view_finite());
    }
}
