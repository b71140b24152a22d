//! Products of polynomials modulo the factors of `x^n - 1`.
//!
//! The factors form a binary tree. Node `j` is `x^2m - w[j]^2`, and its children `2j` and `2j + 1` are
//! `x^m - w[j]` and `x^m + w[j]`; the root is node 0. The leaves have degree four, one cell.
//! Every stored residue is within 1.9, in the terms of [`Field`].

use super::prime::Prime;
use crate::arch::{Field, FieldCell};

/// Two blocks of this many cells fit the first-level cache, so they are transformed a level at a time and not
/// recursively.
const CACHED_CELLS: usize = 256;

#[derive(Clone, Copy)]
pub struct Tree<'a, F> {
    pub field: F,
    /// The twiddle factors `w`, each within 0.51.
    twiddles: &'a [u64],
    /// The inverse of two, as stored.
    pub one_half: u64,
}

impl<'a, F: Field> Tree<'a, F> {
    /// Fills `table` with the twiddle factors for a transform of `8 * table.len()` cells, a power of two.
    pub fn new(field: F, prime: &Prime, table: &'a mut [FieldCell]) -> Self {
        let mut one_half = 0;
        field.run(
            #[inline(always)]
            || {
                one_half = field.store(field.constant(prime.inverse_of_power_of_two(2)))[0];
                table[0] = field.store(field.residues(&prime.first_twiddles));
                for level in 0..table.len().ilog2() as usize {
                    let root = field.constant(prime.roots[level + 2]);
                    let (known, next) = table.split_at_mut(1 << level);
                    for (next, known) in next.iter_mut().zip(known) {
                        *next = field.store(field.reduce(field.mul(field.load(known), root)));
                    }
                }
            },
        );
        Self { field, twiddles: table.as_flattened(), one_half }
    }

    pub fn twiddle(self, node: usize) -> F::Vector {
        self.field.splat(self.twiddles[node])
    }

    /// `-1 / w[node]`. The twiddle factors are in bit-reversed order, so this is the entry at the mirrored
    /// position between the same two powers of two, and needs no table of its own.
    #[inline(always)]
    fn inverse_twiddle(self, node: usize) -> F::Vector {
        match node.checked_ilog2() {
            Some(level) => self.twiddle(node ^ ((1 << level) - 1)),
            None => self.field.sub(self.field.splat(0), self.twiddle(0)),
        }
    }

    /// Replaces `a` by `a.len()` times its product with `b`, or with itself, modulo the node.
    /// The length is a power of two, at least four. `b` is destroyed.
    pub fn multiply(&self, a: &mut [FieldCell], mut b: Option<&mut [FieldCell]>, node: usize) {
        let len = a.len();
        let radix = if len.ilog2() % 2 == 1 { 2 } else { 4 };
        if radix == 4 && len <= CACHED_CELLS {
            return self.multiply_cached(a, b, node);
        }
        for block in [Some(&mut *a), b.as_deref_mut()].into_iter().flatten() {
            if radix == 2 { self.split(block, node) } else { self.split_twice(block, node, len) }
        }
        let part = len / radix;
        for child in 0..radix {
            let cells = child * part..(child + 1) * part;
            self.multiply(
                &mut a[cells.clone()],
                b.as_deref_mut().map(|b| &mut b[cells]),
                radix * node + child,
            );
        }
        if radix == 2 {
            let (left, right) = a.split_at_mut(part);
            self.merge(left, right, node);
        } else {
            self.merge_twice(a, node, len);
        }
    }

    fn multiply_cached(&self, a: &mut [FieldCell], mut b: Option<&mut [FieldCell]>, node: usize) {
        let len = a.len();
        let levels = (0..len.ilog2() / 2).map(|depth| (node << (2 * depth), len >> (2 * depth)));
        for block in [Some(&mut *a), b.as_deref_mut()].into_iter().flatten() {
            levels.clone().for_each(|(first, span)| self.split_twice(block, first, span));
        }
        self.multiply_leaves(a, b.as_deref(), node * len);
        levels.rev().for_each(|(first, span)| self.merge_twice(a, first, span));
    }

    /// One level of the forward transform: from a node's polynomial to those of its children.
    pub fn split(&self, block: &mut [FieldCell], node: usize) {
        let (low, high) = block.split_at_mut(block.len() / 2);
        self.for_pairs(
            low,
            high,
            node,
            #[inline(always)]
            |field, low, high, twiddle| butterfly(field, field.reduce(low), high, twiddle),
        );
    }

    /// One level of the inverse transform: from the children's polynomials to twice the node's.
    pub fn merge(&self, left: &mut [FieldCell], right: &mut [FieldCell], node: usize) {
        self.for_pairs(
            left,
            right,
            node,
            #[inline(always)]
            |field, left, right, _| {
                let [low, high] = inverse_butterfly(field, left, right, self.inverse_twiddle(node));
                [field.reduce(low), high]
            },
        );
    }

    /// Replaces each cell of `low`, and the matching cell of `high`, by what `step` makes of them and the
    /// node's twiddle factor.
    pub fn for_pairs(
        &self,
        low: &mut [FieldCell],
        high: &mut [FieldCell],
        node: usize,
        step: impl Fn(F, F::Vector, F::Vector, F::Vector) -> [F::Vector; 2],
    ) {
        self.field.run(
            #[inline(always)]
            || {
                let (field, twiddle) = (self.field, self.twiddle(node));
                for (low, high) in low.iter_mut().zip(high) {
                    let [x, y] = step(field, field.load(low), field.load(high), twiddle);
                    (*low, *high) = (field.store(x), field.store(y));
                }
            },
        );
    }

    /// Two levels of the forward transform (radix 4), for consecutive nodes of `span` cells each, from node
    /// `first`. An output is a reduced input plus two products, so it is within 0.51 + 0.63 + 0.67, which is
    /// below 1.9.
    fn split_twice(&self, cells: &mut [FieldCell], first: usize, span: usize) {
        self.for_quarters(
            cells,
            first,
            span,
            #[inline(always)]
            |tree, node| [tree.twiddle(node), tree.twiddle(2 * node), tree.twiddle(2 * node + 1)],
            #[inline(always)]
            |field, [a, b, c, d], [parent, left, right]| {
                let [a, c] = butterfly(field, field.reduce(a), c, parent);
                let [b, d] = butterfly(field, b, d, parent);
                let ([a, b], [c, d]) = (butterfly(field, a, b, left), butterfly(field, c, d, right));
                [a, b, c, d]
            },
        );
    }

    /// Two levels of the inverse transform. No factor of a product exceeds 4 * 1.9, and the largest output is
    /// a sum of two products, which is within 2 * 0.75.
    fn merge_twice(&self, cells: &mut [FieldCell], first: usize, span: usize) {
        self.for_quarters(
            cells,
            first,
            span,
            #[inline(always)]
            |tree, node| {
                [
                    tree.inverse_twiddle(node),
                    tree.inverse_twiddle(2 * node),
                    tree.inverse_twiddle(2 * node + 1),
                ]
            },
            #[inline(always)]
            |field, [a, b, c, d], [parent, left, right]| {
                let ([a, b], [c, d]) =
                    (inverse_butterfly(field, a, b, left), inverse_butterfly(field, c, d, right));
                let ([a, c], [b, d]) =
                    (inverse_butterfly(field, a, c, parent), inverse_butterfly(field, b, d, parent));
                [field.reduce(a), b, c, d]
            },
        );
    }

    fn for_quarters(
        &self,
        cells: &mut [FieldCell],
        first: usize,
        span: usize,
        twiddles: impl Fn(Self, usize) -> [F::Vector; 3],
        step: impl Fn(F, [F::Vector; 4], [F::Vector; 3]) -> [F::Vector; 4],
    ) {
        self.field.run(
            #[inline(always)]
            move || {
                let (tree, field) = (*self, self.field);
                if span == 4 {
                    for (block, node) in cells.as_chunks_mut().0.iter_mut().zip(first..) {
                        *block =
                            store_four(field, step(field, load_four(field, block), twiddles(tree, node)));
                    }
                    return;
                }
                for (block, node) in cells.chunks_exact_mut(span).zip(first..) {
                    let twiddles = twiddles(tree, node);
                    let (low, high) = block.split_at_mut(span / 2);
                    let ((a, b), (c, d)) = (low.split_at_mut(span / 4), high.split_at_mut(span / 4));
                    for (((a, b), c), d) in a.iter_mut().zip(b).zip(c).zip(d) {
                        [*a, *b, *c, *d] =
                            store_four(field, step(field, load_four(field, &[*a, *b, *c, *d]), twiddles));
                    }
                }
            },
        );
    }

    /// Multiplies four leaves at a time, one in each lane.
    fn multiply_leaves(&self, a: &mut [FieldCell], b: Option<&[FieldCell]>, first: usize) {
        self.field.run(
            #[inline(always)]
            move || {
                let (tree, field) = (*self, self.field);
                for (index, block) in a.as_chunks_mut().0.iter_mut().enumerate() {
                    let x = field.transpose(load_four(field, block));
                    let y = match b {
                        Some(b) => field.transpose(load_four(field, &b.as_chunks().0[index])),
                        None => x,
                    };
                    let parent = first / 2 + 2 * index;
                    let wrap = field.with_negatives(tree.twiddle(parent), tree.twiddle(parent + 1));
                    *block = store_four(field, field.transpose(leaf_product(field, x, y, wrap)));
                }
            },
        );
    }
}

#[inline(always)]
fn butterfly<F: Field>(field: F, low: F::Vector, high: F::Vector, twiddle: F::Vector) -> [F::Vector; 2] {
    let high = field.mul(high, twiddle);
    [field.add(low, high), field.sub(low, high)]
}

#[inline(always)]
fn inverse_butterfly<F: Field>(
    field: F,
    left: F::Vector,
    right: F::Vector,
    inverse_twiddle: F::Vector,
) -> [F::Vector; 2] {
    [field.add(left, right), field.mul(field.sub(right, left), inverse_twiddle)]
}

/// The product of two cubics modulo `x^4 - wrap`.
fn leaf_product<F: Field>(field: F, x: [F::Vector; 4], y: [F::Vector; 4], wrap: F::Vector) -> [F::Vector; 4] {
    let wrapped = [field.mul(y[1], wrap), field.mul(y[2], wrap), field.mul(y[3], wrap)];
    [
        dot(field, x, [y[0], wrapped[2], wrapped[1], wrapped[0]]),
        dot(field, x, [y[1], y[0], wrapped[2], wrapped[1]]),
        dot(field, x, [y[2], y[1], y[0], wrapped[2]]),
        dot(field, x, [y[3], y[2], y[1], y[0]]),
    ]
}

#[inline(always)]
fn dot<F: Field>(field: F, x: [F::Vector; 4], y: [F::Vector; 4]) -> F::Vector {
    let low = field.add(field.mul(x[0], y[0]), field.mul(x[1], y[1]));
    let high = field.add(field.mul(x[2], y[2]), field.mul(x[3], y[3]));
    field.reduce(field.add(low, high))
}

fn load_four<F: Field>(field: F, [a, b, c, d]: &[FieldCell; 4]) -> [F::Vector; 4] {
    [field.load(a), field.load(b), field.load(c), field.load(d)]
}

fn store_four<F: Field>(field: F, [a, b, c, d]: [F::Vector; 4]) -> [FieldCell; 4] {
    [field.store(a), field.store(b), field.store(c), field.store(d)]
}
