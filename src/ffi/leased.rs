//! The door to the widest narrow width, whose limbs lie in a pool on this call's stack.

use core::borrow::Borrow;

use super::context::decContext;
use super::registers::read_all;
use super::stored::{Destination, Operand};
use crate::arithmetic::{Operation, Outcome};
use crate::context::Conditions;
use crate::encoding::triples::Stored;
use crate::limbs::{Buffer, LONGEST_ON_STACK};
use crate::number::powers::limb_count;
use crate::number::{Coefficient, Finite, Number, Pool, PoolSlice, Pooled};

/// For two operands: themselves, a shifted one and a product, with their carries. A third operand is
/// aligned with a product.
const fn pool_len(operands: usize, limbs: usize) -> usize {
    (if operands < 3 { 5 } else { 10 }) * limbs + 8
}

const LONGEST_POOL: usize = pool_len(2, LONGEST_ON_STACK);

/// Writes the result, unless that takes the general width.
#[inline(never)]
pub unsafe fn attempt<O: Operation<N>, S: Operand, D: Destination, const N: usize>(
    operation: O,
    result: *mut D,
    operands: [*const S; N],
    set: *const decContext,
) -> Option<Conditions> {
    let context = D::context(set);
    let mut digits = context.borrow().precision().min(Pooled::CAPACITY);
    for operand in operands {
        digits = digits.max(S::fits::<Pooled>(operand).then(|| S::view_finite(operand).digits)?);
    }
    let mut zeros = Buffer::<LONGEST_POOL>::new();
    zeros.resize(pool_len(N, limb_count(digits)).min(LONGEST_POOL)).ok()?;
    let pool = Pool::new(&mut zeros);
    let numbers = read_all(
        operands,
        #[inline(always)]
        |operand| {
            let view = S::view_finite(operand);
            let (limbs, ()) = Pooled::filled(PoolSlice::new(&pool, limb_count(view.digits))?, |limbs| {
                view.coefficient.fill(limbs);
                Ok(())
            })?;
            Ok(Number::Finite(Finite::new(view.sign, view.exponent, limbs)))
        },
    );
    let Ok(Outcome { number: Number::Finite(finite), conditions }) =
        operation.apply(numbers.ok()?, context.borrow())
    else {
        return None;
    };
    D::write_finite(result, &finite);
    Some(conditions)
}
