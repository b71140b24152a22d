//! Carry propagation through units of three digits, which is scalar on every processor.

/// Adds `carry` to units from -1 to 1,000 (in two's complement), brings them into range, and returns the
/// carry out.
#[cold]
pub fn ripple(units: &mut [u16], mut carry: i16) -> i16 {
    for unit in units {
        let value = unit.cast_signed().wrapping_add(carry);
        carry = i16::from(value > 999) - i16::from(value < 0);
        *unit = (value - 1000 * carry).cast_unsigned();
    }
    carry
}
