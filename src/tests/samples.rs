//! Finite numbers next to the lengths at which one width hands over to another, and slow, plain
//! conversions of them that share no code with the library's.

use core::ptr;

use proptest::prelude::*;
use proptest::sample::select;

use crate::encoding::units::Unit;
use crate::ffi::number::decNumber;
use crate::number::powers::{LIMB_DIGITS, WORD_DIGITS};
use crate::number::{Coefficient, Finite, Fixed, General, Number, Pooled, Sign, Small, Width};
use crate::settings::DIGITS_PER_UNIT;

/// Those of the widths and of their products, of the fast paths, and the formats' precisions.
const HAND_OVERS: [i64; 17] = [
    Small::OPERAND_DIGITS,
    u64::CAPACITY,
    u64::CAPACITY,
    Fixed::<2>::CAPACITY,
    Fixed::<2>::CAPACITY,
    Fixed::<3>::CAPACITY,
    Fixed::<4>::CAPACITY,
    Fixed::<5>::CAPACITY,
    Fixed::<6>::CAPACITY,
    WORD_DIGITS,
    2 * WORD_DIGITS,
    12,
    15,
    7,
    16,
    32,
    34,
];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sample {
    pub negative: bool,
    /// With no leading zero.
    pub digits: String,
    pub exponent: i64,
}

/// Text that two numbers share only if they are the same in every respect.
pub fn show<C: Width>(number: &Number<C>) -> String {
    match number {
        Number::Finite(finite) => Sample::of(finite).to_string(),
        Number::Infinite(sign) => format!("{}Infinity", if sign.is_negative() { "-" } else { "" }),
        Number::Nan(_) => "NaN".to_owned(),
    }
}

impl std::fmt::Display for Sample {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{}{}E{}", if self.negative { "-" } else { "" }, self.digits, self.exponent)
    }
}

impl Sample {
    pub fn new(negative: bool, digits: &str, exponent: i64) -> Self {
        let significant = digits.trim_start_matches('0');
        Self { negative, digits: if significant.is_empty() { "0" } else { significant }.to_owned(), exponent }
    }

    pub fn of<C: Width>(finite: &Finite<C>) -> Self {
        let digits: String =
            finite.coefficient.limbs().iter().rev().map(|limb| format!("{limb:018}")).collect();
        let sample = Self::new(finite.sign.is_negative(), &digits, finite.exponent);
        assert_eq!(sample.length(), finite.digits, "the length of {sample}");
        sample
    }

    pub fn length(&self) -> i64 {
        self.digits.len() as i64
    }

    /// The digits in groups of this size, the least significant first.
    pub fn groups(&self, size: usize) -> Vec<u64> {
        let value = |group: &[u8]| group.iter().fold(0, |value, digit| 10 * value + u64::from(digit - b'0'));
        self.digits.as_bytes().rchunks(size).map(value).collect()
    }

    pub fn in_width<C: Width>(&self) -> Finite<C> {
        let limbs = self.groups(LIMB_DIGITS as usize);
        let coefficient = C::from_limbs(limbs.len(), |index| limbs[index]).expect("the width has room");
        Finite::new(Sign::new(self.negative), self.exponent, coefficient)
    }

    pub fn in_general(&self) -> Number<General> {
        Number::Finite(self.in_width())
    }

    /// The nearest thing to it that a format holds.
    pub fn within(&self, precision: i64, emax: i64) -> Self {
        let digits = &self.digits[..self.length().min(precision) as usize];
        Self::new(self.negative, digits, self.exponent.clamp(2 - emax - precision, emax - precision + 1))
    }
}

/// A `decNumber` with room for any sample or result.
#[repr(C)]
pub struct Struct {
    digits: i32,
    exponent: i32,
    bits: u8,
    units: [Unit; 1600],
}

impl Struct {
    pub fn of(sample: &Sample) -> Self {
        // Reading a unit beyond the last must make a difference.
        let mut units = [Unit::MAX; _];
        for (unit, group) in units.iter_mut().zip(sample.groups(DIGITS_PER_UNIT)) {
            *unit = group as Unit;
        }
        let bits = u8::from(sample.negative) << 7;
        Self { digits: sample.length() as i32, exponent: sample.exponent as i32, bits, units }
    }

    pub fn blank() -> Self {
        Self { digits: -1, exponent: -1, bits: u8::MAX, units: [Unit::MAX; _] }
    }

    pub fn pointer(&mut self) -> *mut decNumber {
        ptr::from_mut(self).cast()
    }

    /// As [`show`].
    pub fn show(&self) -> String {
        let negative = self.bits & 0x80 != 0;
        match self.bits & 0x7f {
            0 => {
                let units = self.units[..(self.digits as usize).div_ceil(DIGITS_PER_UNIT)].iter().rev();
                let digits: String = units.map(|unit| format!("{unit:0DIGITS_PER_UNIT$}")).collect();
                let sample = Sample::new(negative, &digits, self.exponent.into());
                assert_eq!(sample.length(), i64::from(self.digits), "the length of {sample}");
                sample.to_string()
            }
            0x40 => show(&Number::<u64>::Infinite(Sign::new(negative))),
            0x20 => show(&Number::<u64>::nan()),
            bits => panic!("a result has the bits {bits:#x}"),
        }
    }
}

pub fn length() -> impl Strategy<Value = i64> {
    prop_oneof![
        4 => (select(&HAND_OVERS), -1..=1i64).prop_map(|(length, nudge)| length + nudge),
        1 => (select(&HAND_OVERS), 0..=1i64).prop_map(|(length, nudge)| length / 2 + nudge),
        2 => 1..=9i64,
        1 => 1..=110i64,
    ]
}

/// Up to a word and one digit more.
pub fn amount_length() -> impl Strategy<Value = i64> {
    1..=WORD_DIGITS + 1
}

/// Around the lengths at which vector kernels start, and at which the stack gives way to the heap.
pub fn long_length() -> impl Strategy<Value = i64> {
    let hand_overs =
        &[Fixed::<5>::CAPACITY, 144, General::INLINE_DIGITS, Pooled::CAPACITY / 2, Pooled::CAPACITY, 1500];
    prop_oneof![(select(hand_overs), -19..=19i64).prop_map(|(length, nudge)| length + nudge), 1..=400i64]
}

/// Random digits with a run of zeros or nines, which may follow a 5 or a 4 to make a tie or just miss one.
pub fn digits<L: Strategy<Value = i64> + 'static>(length: fn() -> L) -> impl Strategy<Value = String> {
    let run = select(&[(b'0', b'0'), (b'9', b'9'), (b'5', b'0'), (b'4', b'9'), (b'1', b'0')]);
    let start = prop_oneof![Just(0), length(), Just(i64::MAX)];
    let end_gap = prop_oneof![Just(0), 0..=2i64];
    (length(), any::<[u128; 3]>(), run, start, end_gap).prop_map(
        |(length, random, (first, rest), start, end_gap)| {
            let random: String = random.iter().map(|part| format!("{:038}", part % 10u128.pow(38))).collect();
            let digit = |(place, random): (i64, u8)| match place {
                _ if place == start => first,
                _ if place > start && place < length - end_gap => rest,
                _ => random,
            };
            (0..length).zip(random.bytes().cycle()).map(digit).map(char::from).collect()
        },
    )
}

pub fn sample<L: Strategy<Value = i64> + 'static>(length: fn() -> L) -> impl Strategy<Value = Sample> {
    let shift =
        prop_oneof![2 => Just(0), 2 => -3..=3i64, 1 => length(), 1 => length().prop_map(|length| -length)];
    (prop::bool::weighted(0.3), digits(length), shift, prop::bool::weighted(0.3)).prop_map(
        |(negative, digits, shift, is_near_one)| {
            let sample = Sample::new(negative, &digits, shift);
            Sample { exponent: if is_near_one { shift + 1 - sample.length() } else { shift }, ..sample }
        },
    )
}
