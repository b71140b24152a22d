//! The fast path for a column: a run of short terms whose exponents lie close together is added in one integer.

use core::ops::Range;

use super::column::{Column, header_of};
use super::partial_sum::PartialSum;
use super::register::Register;
use crate::encoding::Operand;
use crate::hint::cold_path;
use crate::limbs::word::split_base;
use crate::number::powers::power;
use crate::number::{Finite, Fixed, Sign, Small, Width};
use crate::settings::FOR_SIZE;

/// With terms below 10^18, these three keep a run's total below `10^20 * 10^15 + 512 * 10^33`, and so within two limbs.
const LONGEST_RUN: usize = 512;
const WIDEST_GAP: i64 = 15;
const MOST_TO_RESCALE: u128 = 10u128.pow(20);

/// No run starts further out, so that none of its terms lies beyond the range of an accumulator.
const FARTHEST_EXPONENT: i64 = 4000;

/// After a run that was too short to pay, so many terms are added as a block, or else one by one.
const SHORTEST_PAYING_RUN: usize = 8;
const PAUSE: usize = 64;

/// The terms before `end` come to `total * 10^exponent`, and the least of their exponents is that one.
struct Run {
    end: usize,
    exponent: i64,
    total: i128,
}

/// Stops early after the term that first spreads the register. Returns the index of the first term that it has not added.
#[inline(never)]
pub fn add_terms<P: Width, R: Register + ?Sized, C: Column<N>, const N: usize>(
    sum: &mut PartialSum<P, R>,
    column: C,
    Range { mut start, end }: Range<usize>,
) -> usize {
    let had_spread = sum.register.has_spread();
    let goes_on = |sum: &PartialSum<P, R>| FOR_SIZE || sum.register.has_spread() == had_spread;
    while start < end && goes_on(sum) {
        let run = Run::from(column, start..end);
        if run.total != 0 {
            // A sum can then be zero only by a term or a total of the other sign, so this sign is all that counts.
            let added = sum.add_finite::<C::Operand, 2>(run.value());
            sum.note(added);
        } else {
            for index in start..run.end {
                sum.tally.note_finite(header_of(column.term(index)).sign, run.exponent);
            }
        }
        let singly = if run.end - start < SHORTEST_PAYING_RUN { PAUSE } else { 0 };
        let next_run = run.end + singly.min(end - run.end);
        start = run.end;
        #[cfg(any(decdpun = "3", decdpun = "18"))]
        if const { !FOR_SIZE && N == 1 && P::IS_GENERAL }
            && super::blocks::add_block(sum, column, start..next_run)
        {
            start = next_run;
        }
        while start < next_run && goes_on(sum) {
            sum.add_term(column.term(start));
            start += 1;
        }
    }
    start
}

/// The sum of a short column, if it is one run. A zero is left out, since its sign depends on all the terms.
pub fn as_one_run<const N: usize>(column: impl Column<N>) -> Option<Finite<Fixed<2>>> {
    let run = (1..=LONGEST_RUN).contains(&column.count()).then(|| Run::from(column, 0..column.count()))?;
    (run.end == column.count() && run.total != 0).then(|| run.value())
}

impl Run {
    /// The longest run from the first of these terms on, which may be empty. Each loop takes more kinds of term than
    /// the one before, and more time for each.
    #[inline(never)]
    fn from<C: Column<N>, const N: usize>(column: C, Range { start, end }: Range<usize>) -> Self {
        let mut run = Self { end: start, exponent: 0, total: 0 };
        // With the count in the limit, the loops need no bounds checks.
        let (limit, first) = (end.min(column.count()).min(start + LONGEST_RUN), column.term(start));
        if FOR_SIZE || !first.iter().all(|factor| factor.is_finite()) {
            return run;
        }
        run.exponent = header_of(first).exponent;
        if run.exponent.abs() > FARTHEST_EXPONENT {
            return run;
        }
        if Operand::fit(first, Small::OPERAND_DIGITS) {
            run.extend_aligned(column, limit);
        }
        run.extend::<Small, N>(column, limit);
        if N == 1 {
            run.extend::<u64, N>(column, limit);
        }
        run
    }

    /// Starts the run with factors of up to nine digits that all have the exponents of the first, as money has.
    fn extend_aligned<const N: usize>(&mut self, column: impl Column<N>, limit: usize) {
        let first = column.term(self.end);
        // A sum of values fits a word, but one of products does not.
        let (mut values, mut products) = (0, 0);
        while self.end < limit {
            let factors = column.term(self.end);
            if !factors[0].is_short_like(first[0]) || N > 1 && !factors[N - 1].is_short_like(first[N - 1]) {
                break;
            }
            let a = factors[0].read_word(Small::OPERAND_DIGITS);
            if N == 1 {
                values += a.sign.apply(a.coefficient as i64);
            } else {
                let b = factors[N - 1].read_word(Small::OPERAND_DIGITS);
                products +=
                    i128::from((a.sign ^ b.sign).apply(a.coefficient.wrapping_mul(b.coefficient) as i64));
            }
            self.end += 1;
        }
        self.total = i128::from(values) + products;
    }

    /// Takes factors that fit the width `W`, whose product must fit a limb.
    fn extend<W: Width, const N: usize>(&mut self, column: impl Column<N>, limit: usize) {
        while self.end < limit
            && let Some((value, exponent)) = signed_product::<W, N>(column.term(self.end))
        {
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

    fn value(&self) -> Finite<Fixed<2>> {
        let (high, low) = split_base(self.total.unsigned_abs());
        Finite::new(Sign::new(self.total < 0), self.exponent, Fixed([low, high]))
    }
}

/// The coefficient with its sign, and the exponent, if the factors fit the width.
fn signed_product<W: Width, const N: usize>(factors: [impl Operand; N]) -> Option<(i64, i64)> {
    if !Operand::fit(factors, W::OPERAND_DIGITS) {
        return None;
    }
    let (mut sign, mut coefficient, mut exponent) = (Sign::Positive, 1u64, 0);
    for factor in factors {
        let factor = factor.read::<W>().ok()?;
        (sign, coefficient) = (sign ^ factor.sign, coefficient.wrapping_mul(factor.coefficient.limb(0)));
        exponent += factor.exponent;
    }
    Some((sign.apply(coefficient as i64), exponent))
}
