//! The widest of the narrow widths, whose limbs lie in a pool on this call's stack.

use core::borrow::Borrow;

use super::call::{Call, read_all, write_if_finite};
use super::destination::Destination;
use super::general::is_ordinary;
use super::operand::{Operand, decode_in};
use super::plan::Plan;
use crate::context::Conditions;
use crate::limbs::{Buffer, LONGEST_ON_STACK};
use crate::number::powers::limb_count;
use crate::number::{Coefficient, Number, Pool, Pooled};

/// Two operands need room for themselves, a shifted copy of one, and a product, each with a carry. A third operand
/// is aligned with that product, which doubles the need.
const fn pool_len(operands: usize, limbs: usize) -> usize {
    (if operands < 3 { 5 } else { 10 }) * limbs + 8
}

const LONGEST_POOL: usize = pool_len(2, LONGEST_ON_STACK);

/// Writes the result, unless that takes the general width. It is not inlined, so that the pool has left the stack
/// before the general width needs it.
#[inline(never)]
pub fn attempt<O: Plan<N>, D: Destination, S: Operand, const N: usize>(
    call: &mut Call<O, D, N, S>,
) -> Option<Conditions> {
    let context = call.destination.context();
    if !is_ordinary(context.borrow()) {
        return None;
    }
    let mut digits = context.borrow().precision().min(Pooled::CAPACITY);
    for operand in call.operands {
        digits = digits.max(operand.fits::<Pooled>().then(|| operand.digit_count())?);
    }
    let mut zeros = Buffer::<LONGEST_POOL>::new();
    zeros.resize(pool_len(N, limb_count(digits)).min(LONGEST_POOL)).ok()?;
    let pool = Pool::new(&mut zeros);
    let numbers = read_all(
        call.operands,
        #[inline(always)]
        |operand| decode_in(&pool, operand.view_finite()).map(Number::Finite),
    );
    let answer = call.operation.apply_in_narrow(numbers.ok()?, context.borrow());
    write_if_finite(call.destination.output(), answer)
}
