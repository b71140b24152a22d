//! Products that use only the first leaves of the tree, as many as the product has cells, so that the cost
//! grows smoothly between powers of two (van der Hoeven's truncated transform).

use super::tree::Tree;
use crate::arch::{Field, FieldCell};

impl<F: Field> Tree<'_, F> {
    /// Reduces a number modulo each of the whole subtrees that make up the first `wanted` leaves, which
    /// are more than half of them.
    pub fn forward(&self, cells: &mut [FieldCell], limbs: &[u64], wanted: usize) {
        let half = cells.len() / 2;
        if wanted == cells.len() {
            self.load(cells, limbs);
        } else if limbs.len() <= 4 * half {
            let (left, right) = cells.split_at_mut(half);
            self.load(left, limbs);
            right.copy_from_slice(left);
            self.descend(right, 1, wanted - half);
        } else {
            self.load(cells, limbs);
            self.descend(cells, 0, wanted);
        }
    }

    fn load(&self, cells: &mut [FieldCell], limbs: &[u64]) {
        let (whole, rest) = limbs.as_chunks();
        let mut last = [0; 4];
        last[..rest.len()].copy_from_slice(rest);
        self.field.run(
            #[inline(always)]
            || {
                let field = self.field;
                let (filled, empty) = cells.split_at_mut(whole.len());
                for (cell, words) in filled.iter_mut().zip(whole) {
                    *cell = field.store(field.residues(words));
                }
                if let [next, zeros @ ..] = empty {
                    *next = field.store(field.residues(&last));
                    zeros.fill([0; 4]);
                }
            },
        );
    }

    /// Splits a node's polynomial until the first `wanted` leaves are covered by whole subtrees.
    fn descend(&self, cells: &mut [FieldCell], node: usize, wanted: usize) {
        let half = cells.len() / 2;
        if wanted == cells.len() {
            return;
        }
        self.split(cells, node);
        let (left, right) = cells.split_at_mut(half);
        if wanted > half {
            self.descend(right, 2 * node + 1, wanted - half);
        } else {
            self.descend(left, 2 * node, wanted);
        }
    }

    /// Leaves in `a` the product modulo the node, times `a.len()`. On entry the first `wanted` cells of `a`
    /// and `b` are as [`Self::forward`] left them, and the other cells of `a` already hold their part of that
    /// result. Without `b`, it squares `a`.
    pub fn multiply_and_invert(
        &self,
        a: &mut [FieldCell],
        b: Option<&mut [FieldCell]>,
        node: usize,
        wanted: usize,
    ) {
        if wanted == a.len() {
            return self.multiply(a, b, node);
        }
        let half = a.len() / 2;
        let (low, high) = a.split_at_mut(half);
        let (b_left, b_right) = b.map(|b| b.split_at_mut(half)).unzip();
        // The children are `low ± twiddle * high`, each at half the node's scale.
        if let Some(beyond @ 1..) = wanted.checked_sub(half) {
            self.multiply(low, b_left, 2 * node);
            self.for_pairs(
                &mut low[beyond..],
                &mut high[beyond..],
                node,
                #[inline(always)]
                |field, left, high, twiddle| {
                    let right = field.sub(left, field.mul(high, twiddle));
                    [field.reduce(field.add(left, right)), field.reduce(right)]
                },
            );
            self.multiply_and_invert(high, b_right, 2 * node + 1, beyond);
            self.merge(&mut low[..beyond], &mut high[..beyond], node);
        } else {
            self.for_pairs(
                &mut low[wanted..],
                &mut high[wanted..],
                node,
                #[inline(always)]
                |field, low, high, twiddle| {
                    [field.mul(field.add(low, field.mul(high, twiddle)), field.splat(self.one_half)), high]
                },
            );
            self.multiply_and_invert(low, b_left, 2 * node, wanted);
            self.for_pairs(
                &mut low[..wanted],
                &mut high[..wanted],
                node,
                #[inline(always)]
                |field, left, high, twiddle| {
                    [field.reduce(field.sub(field.add(left, left), field.mul(high, twiddle))), high]
                },
            );
        }
    }
}
