//! The `decNumber` struct, whose memory ends with its last unit.

use core::borrow::Borrow;
use core::mem::{MaybeUninit, offset_of};
use core::slice;

use crate::context::{Conditions, Context};
use crate::encoding::triples::Stored;
use crate::encoding::units::{self, HEADROOM, Unit, Units};
use crate::ffi::context::{LIMIT, decContext, flags};
use crate::ffi::stored::{Destination, Operand};
use crate::number::powers::{LIMB_DIGITS, limb_count, limbs_and_digits, power, split};
use crate::number::{Coefficient, Finite, Fixed, General, Nan, NoRoom, Number, Sign, Small, Width};
use crate::settings::DIGITS_PER_UNIT;

/// Reached only through raw pointers, as a number may be shorter or longer than this declaration.
#[repr(C)]
pub struct decNumber {
    pub digits: i32,
    pub exponent: i32,
    pub bits: u8,
    pub lsu: [Unit; 1],
}

const _: () = assert!(HEADROOM * size_of::<Unit>() <= offset_of!(decNumber, lsu));

const NEGATIVE: u8 = 0x80;
const INFINITE: u8 = 0x40;
const QUIET_NAN: u8 = 0x20;
const SIGNALING_NAN: u8 = 0x10;
const SPECIAL: u8 = INFINITE | QUIET_NAN | SIGNALING_NAN;

impl decNumber {
    #[inline(always)]
    unsafe fn units(this: *const Self) -> *mut Unit {
        (&raw const (*this).lsu).cast::<Unit>().cast_mut()
    }

    #[inline(always)]
    unsafe fn sign(this: *const Self) -> Sign {
        Sign::new((*this).bits & NEGATIVE != 0)
    }

    /// Zero if all are finite. A plain read would be widened over the first unit, and then have to wait for both
    /// their stores.
    #[inline(always)]
    unsafe fn special_bits<const N: usize>(operands: [*const Self; N]) -> u8 {
        operands.iter().fold(0, |bits, &this| bits | (&raw const (*this).bits).read_volatile()) & SPECIAL
    }

    /// Copies `source`, with the sign that `bits_with_sign` has.
    #[inline(always)]
    pub(in crate::ffi) unsafe fn copy(this: *mut Self, source: *const Self, bits_with_sign: u8) {
        let (digits, exponent, bits) = ((*source).digits, (*source).exponent, (*source).bits);
        Self::write_header(
            this,
            bits & !NEGATIVE | bits_with_sign & NEGATIVE,
            exponent.into(),
            digits.into(),
        );
        Self::copy_units(this, Self::units(source), units::count(digits.max(1).into()));
    }

    /// The units, at least one, may be those of `this` itself.
    #[inline(always)]
    unsafe fn copy_units(this: *mut Self, from: *const Unit, count: usize) {
        let to = Self::units(this);
        // Two overlapping blocks, or three single units, cover a short number with no loop and no call.
        let ends = |block: usize| {
            to.copy_from(from, block);
            to.add(count - block).copy_from(from.add(count - block), block);
        };
        match count {
            ..4 => [0, count / 2, count - 1].into_iter().for_each(|at| to.add(at).write(from.add(at).read())),
            4..8 => ends(4),
            8..=16 => ends(8),
            _ => to.copy_from(from, count),
        }
    }

    #[inline(always)]
    unsafe fn write_header(this: *mut Self, bits: u8, exponent: i64, digits: i64) {
        ((*this).digits, (*this).exponent, (*this).bits) = (digits as i32, exponent as i32, bits);
    }

    /// The header comes last, because storing the units may overwrite it.
    #[inline(always)]
    unsafe fn write_parts<C: Width>(this: *mut Self, bits: u8, finite: &Finite<C>) {
        let store = if C::CAPACITY > General::INLINE_DIGITS { units::bulk::store } else { units::store };
        store(Self::units(this), finite.digits, finite.coefficient.limbs());
        Self::write_header(this, bits, finite.exponent, finite.digits);
    }

    /// Writes a number whose digits are text, in two parts.
    #[inline(always)]
    pub(in crate::ffi) unsafe fn write_text(this: *mut Self, finite: Finite<[&[u8]; 2]>) {
        let cells = slice::from_raw_parts_mut(Self::units(this).cast(), units::count(finite.digits));
        units::bulk::from_text(cells, finite.coefficient[0], finite.coefficient[1]);
        Self::write_header(this, (finite.sign as u8) << 7, finite.exponent, finite.digits);
    }

    #[inline(always)]
    unsafe fn write_unit(this: *mut Self, bits: u8, unit: u8) {
        Self::units(this).write(Unit::from(unit));
        Self::write_header(this, bits, 0, 1);
    }

    /// Replaces the coefficient, and needs no allocation whatever the length. Limbs are asked for in rising
    /// order, each before any unit at or above it is written.
    #[inline(always)]
    pub(in crate::ffi) unsafe fn write_coefficient(
        this: *mut Self,
        digits: i64,
        limb: impl Fn(usize) -> u64,
    ) {
        if digits > Fixed::<2>::CAPACITY {
            return Self::write_in_blocks(this, digits, &limb);
        }
        let (bits, exponent) = ((*this).bits, (*this).exponent);
        units::store(Self::units(this), digits, &[limb(0), if digits > LIMB_DIGITS { limb(1) } else { 0 }]);
        Self::write_header(this, bits, exponent.into(), digits);
    }

    #[inline(never)]
    unsafe fn write_in_blocks(this: *mut Self, digits: i64, limb: &dyn Fn(usize) -> u64) {
        /// This many limbs are a whole number of units.
        const BLOCK: usize = DIGITS_PER_UNIT;
        const BLOCK_UNITS: usize = LIMB_DIGITS as usize;
        const BLOCK_DIGITS: usize = BLOCK_UNITS * DIGITS_PER_UNIT;

        let limb_count = limb_count(digits);
        for block in 0..limb_count.div_ceil(BLOCK) {
            let mut limbs = [0; BLOCK];
            for (slot, index) in limbs.iter_mut().zip(block * BLOCK..limb_count) {
                *slot = limb(index);
            }
            let in_block = (digits - (block * BLOCK_DIGITS) as i64).min(BLOCK_DIGITS as i64);
            let mut cells = [MaybeUninit::<Unit>::uninit(); HEADROOM + BLOCK_UNITS];
            let stored = cells.as_mut_ptr().add(HEADROOM).cast();
            units::bulk::store(stored, in_block, &limbs);
            Self::units(this)
                .add(block * BLOCK_UNITS)
                .copy_from_nonoverlapping(stored, units::count(in_block));
        }
        (*this).digits = digits as i32;
    }

    /// Cuts `places` digits, fewer than there are, off the coefficient where it lies.
    pub(in crate::ffi) unsafe fn shift_right(this: *mut Self, places: i64) {
        let digits = Self::view_finite(this).digits;
        let (whole, partial) = limbs_and_digits(places);
        let old = |index| {
            if index < limb_count(digits) { Self::view_finite(this).coefficient.limb(index) } else { 0 }
        };
        Self::write_in_blocks(this, digits - places, &|index| {
            split(old(whole + index), partial).0
                + split(old(whole + index + 1), partial).1 * power(LIMB_DIGITS - partial)
        });
        (*this).exponent = (*this).exponent.wrapping_add(places as i32);
    }

    /// The coefficient of any kind of number.
    #[inline(always)]
    pub(in crate::ffi) unsafe fn view_coefficient<'a>(this: *const Self) -> Finite<Units<'a>> {
        Self::view_with_digits(this, (*this).digits.max(1).into())
    }

    #[inline(always)]
    unsafe fn view_with_digits<'a>(this: *const Self, digits: i64) -> Finite<Units<'a>> {
        let units = slice::from_raw_parts(Self::units(this), units::count(digits));
        // SAFETY: both callers pass a positive length.
        core::hint::assert_unchecked(!units.is_empty());
        let coefficient = Units::new(units, digits);
        Finite { sign: Self::sign(this), exponent: (*this).exponent.into(), digits, coefficient }
    }
}

impl Operand for decNumber {
    type View<'a> = Units<'a>;

    const MOST_DIGITS: i64 = LIMIT;

    const KNOWS_ITS_DIGITS: bool = true;

    const IS_DECNUMBER: bool = true;

    /// A `digits` field below 1 is left to the general path, which reads it as 1.
    #[inline(always)]
    unsafe fn is_finite(this: *const Self) -> bool {
        (*this).bits & SPECIAL == 0 && (*this).digits > 0
    }

    #[inline(always)]
    unsafe fn are_finite_and_not_zero(operands: [*const Self; 2]) -> bool {
        // A `digits` field below 1 fails this too.
        let [a, b] = operands.map(|this| (i64::from((*this).digits) - 1) | i64::from(*Self::units(this)));
        Self::special_bits(operands) == 0 && a.min(b) > 0
    }

    /// Only the longest operand counts, so that each width costs one branch.
    #[inline(always)]
    unsafe fn fit_test<const N: usize>(operands: [*const Self; N]) -> impl Fn(i64) -> bool {
        let lengths = operands.iter().map(|&operand| ((*operand).digits as u32).wrapping_sub(1));
        // A special operand counts as longer than any that a narrow width takes.
        let longest = lengths.max().unwrap_or(0) | u32::from(Self::special_bits(operands)) << 24;
        move |digits| i64::from(longest) < digits
    }

    #[inline(always)]
    unsafe fn view<'a>(this: *const Self) -> Number<Units<'a>> {
        let (finite, bits) = (Self::view_coefficient(this), (*this).bits);
        if bits & SPECIAL == 0 {
            Number::Finite(finite)
        } else if bits & INFINITE != 0 {
            Number::Infinite(finite.sign)
        } else {
            Number::Nan(Nan {
                signaling: bits & SIGNALING_NAN != 0,
                payload: Finite { exponent: 0, ..finite },
            })
        }
    }

    #[inline(always)]
    unsafe fn view_finite<'a>(this: *const Self) -> Finite<Units<'a>> {
        Self::view_with_digits(this, ((*this).digits as u32).into())
    }

    #[inline(always)]
    unsafe fn read_finite<C: Width>(this: *const Self) -> Result<Finite<C>, NoRoom> {
        let view = Self::view_finite(this);
        // SAFETY: the caller has seen to it.
        core::hint::assert_unchecked(view.digits >= 1 && view.digits <= C::OPERAND_DIGITS);
        let coefficient = view.coefficient.load(view.digits)?;
        Ok(view.map(|_| coefficient))
    }

    #[inline(always)]
    unsafe fn read_coarsely(this: *const Self, ignorable: i64) -> Option<Finite<Small>> {
        let view = Self::view_finite(this);
        let dropped = ignorable.min(view.digits - 1).max(0) as u32 as usize / DIGITS_PER_UNIT;
        let places = (dropped * DIGITS_PER_UNIT) as i64;
        let digits = view.digits - places;
        if digits > LIMB_DIGITS {
            return None;
        }
        let (low, high) = view.coefficient.as_slice().split_at_unchecked(dropped);
        let word: u64 = Units::new(high, digits).load(digits).ok()?;
        let coefficient = Small(word | u64::from(low.iter().any(|&unit| unit != 0)));
        Some(Finite { sign: view.sign, exponent: view.exponent + places, digits, coefficient })
    }

    /// Counts the digits itself, so that a coefficient with leading zeros does no harm.
    #[inline(never)]
    unsafe fn read(this: *const Self) -> Result<Number<General>, NoRoom> {
        Self::view(this).try_map(|view| {
            let coefficient = General::build(limb_count(view.digits), |limbs| {
                view.coefficient.fill(limbs);
                Ok(())
            })?;
            Ok(Finite::new(view.sign, view.exponent, coefficient))
        })
    }

    unsafe fn is_well_formed(this: *const Self) -> bool {
        if this.is_null() || !(1..=LIMIT).contains(&(*this).digits.into()) {
            return false;
        }
        let view = Self::view_finite(this);
        let units = slice::from_raw_parts(Self::units(this), units::count(view.digits));
        let (top, in_top) =
            (u64::from(units[units.len() - 1]), (view.digits - 1) % DIGITS_PER_UNIT as i64 + 1);
        let has_its_digits = units.iter().all(|&unit| u64::from(unit) < power(DIGITS_PER_UNIT as i64))
            && top < power(in_top)
            && (view.digits == 1 || top >= power(in_top - 1));
        has_its_digits
            && match (*this).bits & SPECIAL {
                0 => (1 - 2 * LIMIT..=LIMIT).contains(&view.adjusted()),
                INFINITE => view.exponent == 0 && view.is_zero(),
                _ => view.exponent == 0,
            }
    }
}

impl Destination for decNumber {
    const HAS_ARITHMETIC: bool = true;

    #[inline(always)]
    unsafe fn context<'a>(set: *const decContext) -> impl Borrow<Context> + 'a {
        decContext::read(set)
    }

    #[inline(always)]
    unsafe fn write_finite<C: Width>(this: *mut Self, finite: &Finite<C>) {
        Self::write_parts(this, (finite.sign as u8) << 7, finite);
    }

    #[inline(always)]
    unsafe fn write_signum(this: *mut Self, value: i64) {
        Self::write_unit(this, (value >> 56) as u8 & NEGATIVE, (value != 0).into());
    }

    #[inline(always)]
    unsafe fn write_view(this: *mut Self, finite: Finite<Units<'_>>) {
        let units = finite.coefficient.as_slice();
        Self::write_header(this, (finite.sign as u8) << 7, finite.exponent, finite.digits);
        if units.as_ptr() != Self::units(this) {
            Self::copy_units(this, units.as_ptr(), units.len());
        }
    }

    /// An unknown rounding mode makes the result a NaN.
    #[inline(always)]
    unsafe fn write<C: Width>(this: *mut Self, number: &Number<C>, conditions: Conditions) {
        let sign = (number.sign() as u8) << 7;
        let (bits, finite) = match number {
            _ if conditions.contains(Conditions::INVALID_CONTEXT) => {
                return Self::write_unit(this, QUIET_NAN, 0);
            }
            Number::Infinite(_) => return Self::write_unit(this, sign | INFINITE, 0),
            Number::Finite(finite) => (sign, finite),
            Number::Nan(nan) => (sign | if nan.signaling { SIGNALING_NAN } else { QUIET_NAN }, &nan.payload),
        };
        Self::write_parts(this, bits, finite);
    }

    #[inline(always)]
    unsafe fn conclude(result: *mut Self, set: *mut decContext, conditions: Conditions) -> *mut Self {
        decContext::raise(result, set, flags(conditions))
    }
}
