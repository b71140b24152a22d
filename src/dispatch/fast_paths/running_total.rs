//! Applies when up to 12 digits are added to a longer decNumber that is also the result, and the exponents are equal.
//! Only the total's last units change, so the next such call waits neither for a change of radix nor for a digit count.
//!
//! The last four units are the 16-bit fields of one word, and one binary operation adds or subtracts them all. In a
//! sum each field is first raised by `2^16 - 1000`, so that it carries just when its unit reaches 1,000. A field that
//! does not carry keeps that excess, and so does one that borrows in a difference. Its top bit tells.

use core::hint::select_unpredictable;

use crate::arithmetic::add::Sum;
use crate::arithmetic::is_far_from_limits;
use crate::context::Conditions;
use crate::dispatch::{UnitDestination, general, widths};
use crate::encoding::Operand;
use crate::encoding::units::Unit;
use crate::hint::cold_path;
use crate::number::Sign;
use crate::number::powers::power;

const FIELDS: usize = 4;
const ONES: u64 = u64::MAX / Unit::MAX as u64;
const EXCESS: u64 = (1 << Unit::BITS) - 1000;

/// The most digits of an addend, and the least of a total.
const ADDEND_DIGITS: i64 = 3 * FIELDS as i64;
const TOTAL_DIGITS: i64 = ADDEND_DIGITS - 2;

pub fn applies<D: UnitDestination>([total, addend]: [D::Operand; 2], destination: &D) -> bool {
    let exponent = || total.exponent_within(D::Operand::MOST_DIGITS);
    destination.is_at(total)
        && Operand::fit([addend], ADDEND_DIGITS)
        && exponent() == addend.exponent_within(ADDEND_DIGITS)
        && total.is_finite()
        && total.digit_count() >= TOTAL_DIGITS
        && total.digit_count() <= destination.context().precision()
        && is_far_from_limits(exponent(), &destination.context())
        && !general::is_required(&destination.context())
}

#[inline(never)]
pub fn add<D: UnitDestination>(
    mut destination: D,
    total: D::Operand,
    addend: D::Operand,
    sum: Sum,
) -> D::Return {
    let (a, b) = (total.view_finite(), addend.view_within(ADDEND_DIGITS));
    let (digits, sign, fields) =
        (a.digits, a.sign ^ b.sign ^ sum.sign(), as_fields(b.coefficient.as_slice()));
    if accumulate(destination.units_at(total), digits, sign, fields) {
        return destination.finish(Conditions::NONE);
    }
    widths::fall_back(destination, total, addend, sum)
}

/// Adds an addend [`as_fields`], with this sign, to those of a total that has `digits` digits. Returns false, and changes
/// nothing, if the total's length would change or a carry would pass beyond the fifth unit.
fn accumulate(total: &mut [Unit], digits: i64, sign: Sign, addend: u64) -> bool {
    let Some((low, upper)) = total.split_first_chunk_mut::<FIELDS>() else { return false };
    let before = low.iter().rev().fold(0, |word, &unit| word << Unit::BITS | u64::from(unit));
    let addend =
        select_unpredictable(sign.is_negative(), addend.wrapping_neg(), addend.wrapping_add(EXCESS * ONES));
    let fields = before.wrapping_add(addend);
    let after = fields.wrapping_sub((fields >> (Unit::BITS - 1) & ONES) * EXCESS);
    let carries = fields >> 63 == sign as u64;
    match upper.first_mut() {
        None if carries || !keeps_length(after >> 48, digits - 9) => return false,
        Some(fifth) if carries => {
            cold_path();
            let unit = (i64::from(*fifth) + sign.apply(1)) as u64;
            if !(if digits > 15 { unit < 1000 } else { keeps_length(unit, digits - 12) }) {
                return false;
            }
            *fifth = unit as Unit;
        }
        _ => {}
    }
    *low = core::array::from_fn(|index| (after >> (index as u32 * Unit::BITS)) as Unit);
    true
}

fn keeps_length(top: u64, digits: i64) -> bool {
    (power(digits - 1)..power(digits)).contains(&top)
}

/// Up to four units as the fields of a word. The loads overlap, so the length decides no branch.
fn as_fields(units: &[Unit]) -> u64 {
    static PLACES: [u64; FIELDS] = [1, 1 << 16, 1 << 32, 1 << 48];
    let Some(last) = units.len().checked_sub(1) else { return 0 };
    let field = |at: usize| u64::from(units[at]) * PLACES[at % FIELDS];
    u64::from(units[0]) | field(last) | field(last / 2) | field(last & !1)
}
