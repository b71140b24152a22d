//! Units of 18 digits, which are the engine's limbs: a load or a store is a copy.

use core::mem::MaybeUninit;

use crate::encoding::unit::Unit;
use crate::limbs::memory::as_cells;
use crate::number::powers::LIMB_DIGITS;
use crate::number::{NoRoom, Width};

/// [`store`] writes nothing before the first unit.
pub const HEADROOM: usize = 0;

/// Up to this many limbs are stored one by one, so that they can stay in registers until then.
const FEW_LIMBS: usize = 5;

/// The units hold no more digits than the width's operands.
pub fn load<C: Width>(units: &[Unit]) -> Result<C, NoRoom> {
    let count = if C::IS_IN_REGISTERS { usize::MAX } else { units.len() };
    C::from_limbs(
        count,
        #[inline(always)]
        |index| limb(units, index),
    )
}

pub fn limb(units: &[Unit], index: usize) -> u64 {
    units.get(index).copied().unwrap_or(0)
}

/// Fills `cells` with a coefficient of `digits` digits, which `limbs` holds.
pub fn store(cells: &mut [MaybeUninit<Unit>], digits: i64, limbs: &[u64]) {
    if limbs.len() > FEW_LIMBS {
        cells.copy_from_slice(as_cells(&limbs[..cells.len()]));
        return;
    }
    for (index, &limb) in limbs.iter().enumerate() {
        if index > 0 && digits <= index as i64 * LIMB_DIGITS {
            return;
        }
        if let Some(cell) = cells.get_mut(index) {
            cell.write(limb);
        }
    }
}
