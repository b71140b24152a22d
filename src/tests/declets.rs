//! What is found without leaving declets, against decoding them, for every declet: the non-canonical ones too.

use crate::dispatch::fast_paths::declet_rank::difference_of_ranks;
use crate::dispatch::fast_paths::declet_sum::aligned_sum;
use crate::encoding::dpd::Dpd;
use crate::encoding::{Codec, Operand};
use crate::number::{Finite, Sign};

/// A number with exponent 0 and these declets.
fn encoded(sign: Sign, declets: u128) -> Dpd<64> {
    Dpd(Dpd::<64>::ZERO | declets).with_sign(sign)
}

fn value(number: Dpd<64>) -> i64 {
    number.sign().apply(number.read_word(16).coefficient as i64)
}

/// Each pair of declets at each position, over declets that carry, borrow or do neither.
fn pairs() -> impl Iterator<Item = [Dpd<64>; 2]> {
    const NINES: u128 = 0x0ff;
    (0..1 << 20).map(|case: u32| {
        let (position, below) = (case % 5, [(0, 0), (NINES, 1), (0, 1)][case as usize % 3]);
        let placed = |declet: u32, lower: u128| {
            (0..position).fold(u128::from(declet % 1024), |declets, _| declets << 10 | lower)
        };
        let signs = [Sign::new(case % 7 < 3), Sign::new(case % 11 < 5)];
        [encoded(signs[0], placed(case, below.0)), encoded(signs[1], placed(case >> 10, below.1))]
    })
}

#[test]
fn a_sum_in_fields_is_exact_and_canonical() {
    for [a, b] in pairs() {
        let total = value(a) + value(b);
        let sign = if total == 0 { a.sign() } else { Sign::new(total < 0) };
        let expected = Dpd::pack_finite(&Finite::new(sign, 0, total.unsigned_abs()));
        let is_taken = total != 0 && total.abs() < 10i64.pow(15);
        let mut sums = vec![aligned_sum::<5, 5, 64>(a, b, Sign::Positive)];
        if Dpd::fit([a, b], 9) {
            sums.push(aligned_sum::<5, 3, 64>(a, b, Sign::Positive));
            sums.push(aligned_sum::<3, 3, 64>(a, b.with_sign(-b.sign()), Sign::Negative));
        }
        for sum in sums {
            assert!(sum == Some(expected) || (sum.is_none() && !is_taken), "{a:x?} + {b:x?} gave {sum:x?}");
        }
    }
}

#[test]
fn ranks_order_numbers_that_differ_in_length_or_first_digit() {
    let outline =
        |value: i64| (value.signum(), value.abs().to_string().len(), value.abs().to_string().remove(0));
    for [a, b] in pairs() {
        let (x, y) = (value(a), value(b));
        let expected = (outline(x) != outline(y)).then(|| (x - y).signum());
        assert_eq!(difference_of_ranks(a, b).map(i64::signum), expected, "{a:x?}, {b:x?}");
    }
}
