//! Square root.

use super::{Buffer, NoRoom, Radix, add_assign, compare, div_limb, div_rem, is_zero, significant};

/// Writes the floor of the square root to `root`, which has `radicand.len().div_ceil(2)` limbs, and says
/// whether it is exact. The radicand's top limb is not zero.
pub fn sqrt<R: Radix>(root: &mut [u64], radicand: &[u64]) -> Result<bool, NoRoom> {
    let top = root.len() - 1;
    root.fill(R::MAX);
    root[top] = R::join(radicand.get(2 * top + 1).copied().unwrap_or(0), radicand[2 * top]).isqrt() as u64;
    loop {
        let mut rest = Buffer::<34>::from_slice(radicand)?;
        let mut next = Buffer::<34>::zeroed(radicand.len() - top)?;
        div_rem::<R>(&mut next, &mut rest, root)?;
        let order = compare(&next, root);
        if order.is_ge() {
            return Ok(order.is_eq() && is_zero(&rest));
        }
        next.push(0)?;
        add_assign::<R>(&mut next, root);
        div_limb::<R>(&mut next, 2);
        root.copy_from_slice(significant(&next));
    }
}
