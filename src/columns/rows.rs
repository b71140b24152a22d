//! Sums by group, of the rows that Arrow's validity bitmap admits.

use super::column::Column;
use super::group_sum::GroupSum;
use crate::arch::prefetch;
use crate::arithmetic::summation::Seen;
use crate::convert::wide_integer::TwosComplement;

/// So many rows have their bits within one word, at any offset.
const ROWS_IN_MASK: usize = 56;

/// A sum is fetched so many rows before its turn, since a table of many groups is larger than the nearest caches.
const ROWS_AHEAD: usize = 24;

/// Which rows count, and for which group.
#[derive(Clone, Copy)]
pub struct Rows<'a> {
    count: usize,
    /// Without them, every row is in group 0.
    groups: Option<&'a [u32]>,
    /// The bits, from the lowest of each byte, and the first row's position among them. Without them, every row is valid.
    validity: Option<(&'a [u8], usize)>,
}

/// The first valid row whose group has no sum. The rows before it have been added, and no others.
pub struct NoSuchGroup(pub usize);

/// An element of a caller's array of sums.
pub trait HoldsSum {
    fn sum(element: &mut Self) -> &mut GroupSum;
}

impl HoldsSum for GroupSum {
    #[inline]
    fn sum(element: &mut Self) -> &mut Self {
        element
    }
}

impl<'a> Rows<'a> {
    /// `None` unless there is one group for each row, and there are bits enough.
    #[inline]
    pub fn new(count: usize, groups: Option<&'a [u32]>, validity: Option<(&'a [u8], usize)>) -> Option<Self> {
        let has_bits = |(bits, offset): (&[u8], usize)| {
            count == 0 || offset.checked_add(count).is_some_and(|end| end.div_ceil(8) <= bits.len())
        };
        (groups.is_none_or(|groups| groups.len() == count) && validity.is_none_or(has_bits)).then_some(Self {
            count,
            groups,
            validity,
        })
    }

    /// A bit for each valid row of those from `start`.
    #[inline(never)]
    fn mask(&self, start: usize) -> u64 {
        let rows = ROWS_IN_MASK.min(self.count - start);
        let valid = self.validity.map_or(u64::MAX, |(bits, offset)| {
            let bytes = &bits[(offset + start) / 8..(offset + start + rows).div_ceil(8)];
            bytes.iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte)) >> ((offset + start) % 8)
        });
        valid & ((1 << rows) - 1)
    }

    /// A null row costs no branch of its own.
    #[inline(always)]
    fn try_for_each<E>(&self, mut visit: impl FnMut(usize) -> Result<(), E>) -> Result<(), E> {
        for start in (0..self.count).step_by(ROWS_IN_MASK) {
            let mut mask = self.mask(start);
            while mask != 0 {
                visit(start + mask.trailing_zeros() as usize)?;
                mask &= mask - 1;
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn add_each(
        &self,
        sums: &mut [impl HoldsSum],
        add: impl Fn(&mut GroupSum, usize),
    ) -> Result<(), NoSuchGroup> {
        self.try_for_each(
            #[inline(always)]
            |row| {
                if let Some(&later) = self.groups.and_then(|groups| groups.get(row + ROWS_AHEAD)) {
                    prefetch(sums.as_ptr().wrapping_add(later as usize));
                }
                let group = self.groups.map_or(0, |groups| groups[row]);
                add(HoldsSum::sum(sums.get_mut(group as usize).ok_or(NoSuchGroup(row))?), row);
                Ok(())
            },
        )
    }

    /// The column has a term for each row.
    #[inline(never)]
    pub fn add_terms(self, sums: &mut [impl HoldsSum], column: impl Column<1>) -> Result<(), NoSuchGroup> {
        self.add_each(
            sums,
            #[inline(always)]
            |sum, row| sum.add(column.term(row)[0]),
        )
    }

    /// `integer` gives a row's value times `10^scale`.
    #[inline(never)]
    pub fn add_scaled<const SIZE: usize>(
        self,
        sums: &mut [impl HoldsSum],
        integer: impl Fn(usize) -> [u8; SIZE],
        scale: i32,
    ) -> Result<(), NoSuchGroup> {
        let (exponent, term) = (-i64::from(scale), |row| TwosComplement::from_bytes(integer(row)));
        // One sum is taken in binary, and changes its radix once. With a greater exponent, the total might leave the
        // accumulator's range although no term does.
        if let (None, [sum, ..], ..=10_000) = (self.groups, &mut *sums, exponent) {
            let (mut seen, mut total) = (Seen::empty(), TwosComplement::default());
            self.try_for_each(|row| {
                seen |= Seen::of(term(row).sign());
                total.add(term(row));
                Ok(())
            })?;
            if !seen.is_empty() {
                HoldsSum::sum(sum).add_integer(seen, exponent, total);
            }
            return Ok(());
        }
        self.add_each(
            sums,
            #[inline(always)]
            |sum, row| sum.add_integer(Seen::of(term(row).sign()), exponent, term(row)),
        )
    }
}
