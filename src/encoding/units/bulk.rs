//! Long coefficients to and from their units, with vector instructions where there are any.

use super::{Unit, layout};

/// How many limbs come before the last, if the kernels can take them.
#[cfg(all(decdpun = "3", target_arch = "x86_64"))]
#[inline(always)]
fn whole_limbs(units: usize) -> Option<(crate::limbs::cpu::Avx2, usize)> {
    let whole = (units - 1) / crate::encoding::triples::PER_LIMB;
    crate::limbs::cpu::Avx2::detect().zip((whole >= 4).then_some(whole))
}

/// `limbs` are as many as the units' digits need.
#[inline(never)]
pub fn load(limbs: &mut [u64], units: &[Unit]) {
    #[cfg(all(decdpun = "3", target_arch = "x86_64"))]
    if let Some((cpu, whole)) = whole_limbs(units.len()) {
        limbs[whole] = layout::limb(units, whole);
        return super::avx2::to_limbs(cpu, &mut limbs[..whole], units);
    }
    for (index, limb) in limbs.iter_mut().enumerate() {
        *limb = layout::limb(units, index);
    }
}

/// As [`layout::store`].
///
/// # Safety
/// As for that function.
#[inline(never)]
pub unsafe fn store(units: *mut Unit, digits: i64, limbs: &[u64]) {
    #[cfg(all(decdpun = "3", target_arch = "x86_64"))]
    if let Some((cpu, whole)) = whole_limbs(super::count(digits)) {
        let below = whole * crate::encoding::triples::PER_LIMB;
        // SAFETY: the top limb's headroom lies among the lower units, which are written after it.
        unsafe {
            layout::store(units.add(below), digits - 3 * below as i64, &[limbs[whole]]);
            return super::avx2::from_limbs(
                cpu,
                core::slice::from_raw_parts_mut(units.cast(), below),
                &limbs[..whole],
            );
        }
    }
    // SAFETY: as for this function.
    unsafe { layout::store(units, digits, limbs) }
}
