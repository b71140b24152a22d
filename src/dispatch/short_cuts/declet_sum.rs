//! Applies to a sum of two encoded numbers with one exponent, if they have at most 15 digits and do not cancel. It is
//! exact, and is found without leaving declets.

use crate::arithmetic::add::Sum;
use crate::dispatch::call::Call;
use crate::dispatch::encoded::{EncodedDestination, LoadDpd, StoreDpd};
use crate::encoding::dpd::Dpd;

#[inline(always)]
pub fn add<D: EncodedDestination<BITS>, const BITS: u32>(
    call: Call<Sum, D, 2>,
    fallback: impl FnOnce(Call<Sum, D, 2>) -> D::Return,
) -> D::Return {
    let [a, b] = call.operands.map(LoadDpd::load);
    if Dpd::have_one_short_head(a, b) {
        if Dpd::end_within([a, b], 3) {
            return in_declets::<3, 3, D, BITS>(call, fallback);
        }
        if Dpd::end_within([a, b], 5) {
            return match Dpd::end_within([b], 3) {
                true => in_declets::<5, 3, D, BITS>(call, fallback),
                false => in_declets::<5, 5, D, BITS>(call, fallback),
            };
        }
    }
    call.out_of_line(fallback)
}

#[inline(always)]
fn in_declets<const FIRST: u32, const SECOND: u32, D: EncodedDestination<BITS>, const BITS: u32>(
    call: Call<Sum, D, 2>,
    fallback: impl FnOnce(Call<Sum, D, 2>) -> D::Return,
) -> D::Return {
    call.out_of_line(
        #[inline(always)]
        |call| {
            let [a, b] = call.operands.map(LoadDpd::load);
            match a.aligned_sum::<FIRST, SECOND>(b, call.operation.sign()) {
                Some(total) => call.finish_exact(|output| output.store(total)),
                None => call.out_of_line(fallback),
            }
        },
    )
}
