//! When the fast paths for sums of long decNumbers apply, whatever the size of a unit.

use crate::arithmetic::add::Sum;
use crate::context::Context;
use crate::dispatch::general::is_ordinary;
use crate::encoding::Operand;
use crate::number::Finite;

/// The two terms to add and how many digits they span, if those digits overlap or nearly do. The cost of adding
/// them where they lie then follows the operands, not the gap between them.
#[inline(always)]
pub fn terms<O: Operand>(
    operation: Sum,
    [a, b]: [O; 2],
    context: &Context,
) -> Option<([Finite<O::View>; 2], i64)> {
    if !is_ordinary(context) || !a.is_finite() || !b.is_finite() {
        return None;
    }
    let (a, b) = (a.view_finite(), b.view_finite());
    let span = a.adjusted().max(b.adjusted()) + 1 - a.exponent.min(b.exponent);
    (span <= 2 * (a.digits + b.digits))
        .then_some(([a, Finite { sign: b.sign ^ operation.sign(), ..b }], span))
}
