//! Division.

use super::word::mul_wide;
use super::{Buffer, NoRoom, Radix, add_assign, div_limb, mul_limb};

/// Divides by a number whose top limb is not zero, and leaves the remainder in `dividend`.
/// `quotient` has `dividend.len() - divisor.len() + 1` limbs, which is at least one.
pub fn div_rem<R: Radix>(quotient: &mut [u64], dividend: &mut [u64], divisor: &[u64]) -> Result<(), NoRoom> {
    let n = divisor.len();
    debug_assert_eq!(quotient.len() + n, dividend.len() + 1);
    let scale = (R::BASE / (u128::from(divisor[n - 1]) + 1)) as u64;
    let mut divisor = Buffer::<34>::from_slice(divisor)?;
    mul_limb::<R>(&mut divisor, scale);
    let mut rest = Buffer::<34>::from_slice(dividend)?;
    rest.push(0)?;
    mul_limb::<R>(&mut rest, scale);
    for (place, digit) in quotient.iter_mut().enumerate().rev() {
        let window = &mut rest[place..=place + n];
        *digit = (R::join(window[n], window[n - 1]) / u128::from(divisor[n - 1])).min(R::BASE - 1) as u64;
        let (mut carry, mut negative) = (0, false);
        for (limb, &factor) in window.iter_mut().zip(divisor.iter().chain(&[0])) {
            let low;
            (carry, low) = R::split(mul_wide(factor, *digit) + u128::from(carry));
            (*limb, negative) = R::sub(*limb, low, negative);
        }
        while negative {
            *digit -= 1;
            negative = !add_assign::<R>(window, &divisor);
        }
    }
    div_limb::<R>(&mut rest, scale);
    dividend.copy_from_slice(&rest[..dividend.len()]);
    Ok(())
}
