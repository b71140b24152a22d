//! The short cut for a column: a run of short terms whose exponents lie close together is added in one integer.

use super::column::Column;
use super::partial_sum::PartialSum;
use crate::dispatch::operand::Operand;
use crate::hint::cold_path;
use crate::limbs::word::split_base;
use crate::number::powers::power;
use crate::number::{Finite, Fixed, Register, Sign, Small, Width};
use crate::settings::FOR_SIZE;

/// With terms below 10^18, these three keep a run's total below `10^20 * 10^15 + 512 * 10^33`, and so within two limbs.
const LONGEST_RUN: usize = 512;
const WIDEST_GAP: i64 = 15;
const MOST_TO_RESCALE: u128 = 10u128.pow(20);

/// No run starts further out, so that none of its terms lies beyond the range of an accumulator.
const FARTHEST_EXPONENT: i64 = 4000;

/// After a run that was too short to pay, so many terms are added one by one.
const SHORTEST_PAYING_RUN: usize = 8;
const PAUSE: usize = 64;

/// The terms before `end` come to `total * 10^exponent`, and the least of their exponents is that one.
struct Run {
    end: usize,
    exponent: i64,
    total: i128,
}

#[inline(never)]
pub fn add_column<P: Width, R: Register + ?Sized, S: Operand, const N: usize>(
    sum: &mut PartialSum<P, R>,
    column: &Column<impl Fn(usize) -> [S; N]>,
) {
    let mut start = 0;
    while start < column.count {
        let run = Run::from(column, start);
        if run.end > start {
            let total = run.value();
            if run.total == 0 {
                let sign = |index| {
                    (column.term)(index)
                        .iter()
                        .fold(Sign::Positive, |sign, factor| sign ^ factor.view_finite().sign)
                };
                (start..run.end).for_each(|index| sum.tally.note_finite(sign(index), run.exponent));
            } else {
                // If the whole sum is zero, it has terms of both signs, and a total of each sign shows that.
                let added = sum.add_finite::<S>(total.header(), 2, |index| total.coefficient.0[index]);
                sum.note(added);
            }
        }
        let singly = if run.end - start < SHORTEST_PAYING_RUN { PAUSE } else { 0 };
        start = run.end + singly.min(column.count - run.end);
        (run.end..start).for_each(|index| sum.add_term((column.term)(index)));
    }
}

/// The sum of a short column, if it is one run. A zero is left out, since its sign depends on all the terms.
#[inline(always)]
pub fn as_one_run<S: Operand, const N: usize>(
    column: &Column<impl Fn(usize) -> [S; N]>,
) -> Option<Finite<Fixed<2>>> {
    let run = (1..=LONGEST_RUN).contains(&column.count).then(|| Run::from(column, 0))?;
    (run.end == column.count && run.total != 0).then(|| run.value())
}

impl Run {
    /// The longest run from this term on, which may be empty. Each loop takes more kinds of term than the one before,
    /// and more time for each.
    #[inline(never)]
    fn from<S: Operand, const N: usize>(column: &Column<impl Fn(usize) -> [S; N]>, start: usize) -> Self {
        let mut run = Self { end: start, exponent: 0, total: 0 };
        let (limit, first) = (start + LONGEST_RUN.min(column.count - start), (column.term)(start));
        if FOR_SIZE || !first.iter().all(|factor| factor.is_finite()) {
            return run;
        }
        run.exponent = first.iter().map(|factor| factor.view_finite().exponent).sum();
        if run.exponent.abs() <= FARTHEST_EXPONENT {
            run.extend_aligned(&column.term, first, limit);
            run.extend::<Small, S, N>(&column.term, limit);
            if N == 1 {
                run.extend::<u64, S, N>(&column.term, limit);
            }
        }
        run
    }

    /// Takes factors of up to nine digits that have the exponents of the `first`, as in a column of money.
    #[inline(always)]
    fn extend_aligned<S: Operand, const N: usize>(
        &mut self,
        term: &impl Fn(usize) -> [S; N],
        first: [S; N],
        limit: usize,
    ) {
        let (mut narrow, mut wide) = (0, 0);
        while self.end < limit {
            let factors = term(self.end);
            let is_aligned = (0..N).all(|index| S::are_short_and_aligned([first[index], factors[index]]));
            if !is_aligned || !S::fit_test(factors)(Small::OPERAND_DIGITS) {
                break;
            }
            let (value, _) = signed_product(factors.map(S::read_short));
            if N == 1 {
                narrow += value
            } else {
                wide += i128::from(value)
            }
            self.end += 1;
        }
        self.total = wide + i128::from(narrow);
    }

    /// Takes factors that fit the width `C`, whose product must fit a limb.
    #[inline(always)]
    fn extend<C: Width, S: Operand, const N: usize>(
        &mut self,
        term: &impl Fn(usize) -> [S; N],
        limit: usize,
    ) {
        while self.end < limit {
            let factors = term(self.end);
            if !S::fit_test(factors)(C::OPERAND_DIGITS) {
                break;
            }
            let read = |factor: S| factor.read_finite::<C>().map(|finite| finite.map(|word| word.limb(0)));
            let (Ok(a), Ok(b)) = (read(factors[0]), read(factors[N - 1])) else { break };
            let (value, exponent) = signed_product::<N>(core::array::from_fn(|index| [a, b][index]));
            let mut gap = exponent - self.exponent;
            if !(0..=WIDEST_GAP).contains(&gap) {
                cold_path();
                if !(-WIDEST_GAP..0).contains(&gap) || self.total.unsigned_abs() > MOST_TO_RESCALE {
                    break;
                }
                (self.total, self.exponent, gap) = (self.total * i128::from(power(-gap)), exponent, 0);
            }
            self.total += i128::from(value) * i128::from(power(gap) as i64);
            self.end += 1;
        }
    }

    #[inline(always)]
    fn value(&self) -> Finite<Fixed<2>> {
        let (high, low) = split_base(self.total.unsigned_abs());
        Finite::new(Sign::new(self.total < 0), self.exponent, Fixed([low, high]))
    }
}

/// The coefficient with its sign, and the exponent.
#[inline(always)]
fn signed_product<const N: usize>(factors: [Finite<u64>; N]) -> (i64, i64) {
    let (mut sign, mut coefficient, mut exponent) = (Sign::Positive, 1u64, 0);
    for factor in factors {
        (sign, coefficient) = (sign ^ factor.sign, coefficient.wrapping_mul(factor.coefficient));
        exponent += factor.exponent;
    }
    (sign.apply(coefficient as i64), exponent)
}
