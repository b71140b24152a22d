//! Applies when up to 12 digits are added to a longer decNumber that is also the result, and the exponents are equal.
//! Only the total's last units change, so the next such call waits neither for a change of radix nor for a digit count.

use core::borrow::Borrow;

use crate::arithmetic::add::Sum;
use crate::arithmetic::is_far_from_limits;
use crate::context::{Conditions, Context};
use crate::dispatch::call::Call;
use crate::dispatch::destination::Destination;
use crate::dispatch::operand::Operand;
use crate::encoding::units::total::{ADDEND_DIGITS, TOTAL_DIGITS, accumulate, as_fields};

#[inline(always)]
pub fn add<D: Destination>(
    call: Call<Sum, D, 2>,
    fallback: impl FnOnce(Call<Sum, D, 2>) -> D::Return,
) -> D::Return {
    let [total, addend] = call.operands;
    if !D::Operand::STORES_DIGIT_COUNT
        || !call.destination.is_at(total)
        || !applies(total, addend, call.destination.context().borrow())
    {
        return fallback(call);
    }
    call.out_of_line(
        #[inline(always)]
        |mut call| {
            let (a, b) = (call.operands[0].view_finite(), call.operands[1].view_finite());
            let (digits, sign) = (a.digits, a.sign ^ b.sign ^ call.operation.sign());
            let fields = as_fields(call.operands[1].units_within(ADDEND_DIGITS));
            if accumulate(call.destination.units_at(call.operands[0]), digits, sign, fields) {
                return call.destination.finish(Conditions::NONE);
            }
            call.out_of_line(fallback)
        },
    )
}

#[inline(always)]
fn applies<S: Operand>(total: S, addend: S, context: &Context) -> bool {
    let exponent = total.exponent_within(S::MOST_DIGITS);
    (1..=ADDEND_DIGITS).contains(&addend.digit_count())
        && exponent == addend.exponent_within(ADDEND_DIGITS)
        && addend.is_finite()
        && total.is_finite()
        && total.digit_count() >= TOTAL_DIGITS
        && total.digit_count() <= context.precision()
        && is_far_from_limits(exponent, context)
        && !context.is_subset()
}
