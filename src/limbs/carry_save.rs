//! Sums of signed decimal limbs whose carries wait.
//!
//! A cell is a signed word, kept in a `u64`. The one with index `k` counts in units of `BASE^k`.

#![forbid(unsafe_code)]

use core::iter;

use super::linear::significant;
use super::word::{BASE, split_base};
use crate::hint::cold_path;

const SIGNED_BASE: i64 = BASE as i64;

/// Every cell is nearer to zero than this, so it can take an addend and a carry: 2^63 is above `9.2 * BASE`.
const CELL_LIMIT: i64 = 8 * SIGNED_BASE;

/// Adds `count` addends, each nearer to zero than `BASE`, to the first cells. The last cell must lie beyond them. It
/// takes only carries, of less than ten, and so never fills.
#[inline(always)]
pub fn add(cells: &mut [u64], count: usize, mut addend: impl FnMut(usize) -> i64) {
    for index in 0..count {
        cells[index] = cells[index].wrapping_add_signed(addend(index));
        if is_full(cells[index]) {
            cold_path();
            carry(&mut cells[index..]);
        }
    }
}

fn is_full(cell: u64) -> bool {
    cell.wrapping_add_signed(CELL_LIMIT) >= 2 * CELL_LIMIT as u64
}

#[inline(never)]
fn carry(mut cells: &mut [u64]) {
    while let [cell, next, ..] = cells
        && is_full(*cell)
    {
        *next = next.wrapping_add_signed(cell.cast_signed() / SIGNED_BASE);
        *cell = (cell.cast_signed() % SIGNED_BASE).cast_unsigned();
        cells = &mut cells[1..];
    }
}

/// The cells of one sum, in rising order.
#[derive(Clone, Copy)]
pub enum Cells<'a> {
    Dense {
        first: i64,
        cells: &'a [u64],
    },
    /// Each is an index and a cell. Several may have one index.
    Sparse(&'a [[u64; 2]]),
}

impl<'a> Cells<'a> {
    /// Leaves out the zeros at either end, which it first passes over a block at a time.
    #[inline(never)]
    pub fn dense(first: i64, cells: &'a [u64]) -> Self {
        const BLOCK: usize = 16;
        let is_clear = |block: &&[u64; BLOCK]| block.iter().fold(0, |any, cell| any | cell) == 0;
        let mut start = BLOCK * cells.as_chunks().0.iter().take_while(is_clear).count();
        start += cells[start..].iter().take_while(|&&cell| cell == 0).count();
        let end =
            cells.len() - BLOCK * cells[start..].as_rchunks().1.iter().rev().take_while(is_clear).count();
        Self::Dense { first: first + start as i64, cells: significant(&cells[start..end]) }
    }

    fn get(self, position: usize) -> Option<(i64, i64)> {
        match self {
            Self::Dense { first, cells } => {
                Some((first + position as i64, cells.get(position)?.cast_signed()))
            }
            Self::Sparse(pairs) => {
                pairs.get(position).map(|[index, cell]| (index.cast_signed(), cell.cast_signed()))
            }
        }
    }

    /// The sum's balanced limbs that are not zero, with their indices, in rising order. Each is from `-BASE / 2` up
    /// to below `BASE / 2`, so a sum has just one such form. No borrow runs through a gap in it, and all the limbs
    /// below one of them come to little more than half of its unit.
    pub fn balanced(self) -> impl Iterator<Item = (i64, i64)> {
        // This many units of the next limb make a column positive.
        const BIAS: i64 = 1 << 62;
        const OFFSET: i128 = BIAS as i128 * BASE as i128 + BASE as i128 / 2;
        let (mut position, mut index, mut carry) = (0, 0, 0);
        iter::from_fn(move || {
            loop {
                index = if carry != 0 { index + 1 } else { self.get(position)?.0 };
                let mut column = i128::from(carry);
                while let Some((_, cell)) = self.get(position).filter(|&(at, _)| at == index) {
                    (column, position) = (column + i128::from(cell), position + 1);
                }
                if column == 0 {
                    carry = 0;
                    continue;
                }
                let (quotient, remainder) = split_base((column + OFFSET) as u128);
                carry = quotient as i64 - BIAS;
                if remainder != BASE / 2 {
                    return Some((index, remainder as i64 - SIGNED_BASE / 2));
                }
            }
        })
    }
}
