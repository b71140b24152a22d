//! The `decNumber` struct, whose memory ends with its last unit: how it is read and written.

use core::mem::{MaybeUninit, offset_of};
use core::slice;

use crate::context::{Conditions, Context};
use crate::dispatch::{self, Operand, Output, Plan, UnknownRounding};
use crate::encoding::units::{self, HEADROOM, Unit, Units};
use crate::ffi::context::{LIMIT, decContext, flags};
use crate::ffi::number_type::{CResult, NumberType};
use crate::ffi::pointer::{In, Out};
use crate::number::{Finite, General, Nan, NoRoom, Number, Sign, Small, Width};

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

/// A view has no lifetime that the compiler could check. `dispatch` uses none after it has begun to write.
type View = Finite<Units<'static>>;

#[inline(always)]
fn first_unit(number: *const decNumber) -> *mut Unit {
    number.wrapping_byte_add(offset_of!(decNumber, lsu)).cast::<Unit>().cast_mut()
}

#[inline(always)]
fn sign_bit(sign: Sign) -> u8 {
    (sign as u8) << 7
}

impl In<decNumber> {
    /// It may be below 1 in a number that was never given a value.
    #[inline(always)]
    pub fn digits(self) -> i32 {
        // SAFETY: an operand has its header.
        unsafe { (*self.as_ptr()).digits }
    }

    #[inline(always)]
    pub fn exponent(self) -> i32 {
        // SAFETY: an operand has its header.
        unsafe { (*self.as_ptr()).exponent }
    }

    #[inline(always)]
    fn bits(self) -> u8 {
        // SAFETY: an operand has its header.
        unsafe { (*self.as_ptr()).bits }
    }

    #[inline(always)]
    pub fn sign(self) -> Sign {
        Sign::new(self.bits() & NEGATIVE != 0)
    }

    /// Zero if all are finite. The read is volatile because a plain one would be widened over the first unit, and
    /// would then have to wait for the stores of both.
    #[inline(always)]
    fn special_bits<const N: usize>(operands: [Self; N]) -> u8 {
        // SAFETY: an operand has its header.
        let bits = |number: &Self| unsafe { (&raw const (*number.as_ptr()).bits).read_volatile() };
        operands.iter().fold(0, |all, number| all | bits(number)) & SPECIAL
    }

    /// The coefficient of any kind of number. A `digits` field below 1 is read as 1.
    #[inline(always)]
    pub fn view_coefficient(self) -> View {
        let digits = self.digits().max(1).into();
        self.view_of(digits, units::count(digits))
    }

    /// `count` is at most the number's units. That holds of a count made from the `digits` field of any well-formed
    /// number, and [`Operand::is_finite`] keeps a field below 1 from all but [`In::view_coefficient`].
    #[inline(always)]
    fn view_of(self, digits: i64, count: usize) -> View {
        // SAFETY: an operand has the units that its header names, and at least one.
        let units = unsafe { slice::from_raw_parts(first_unit(self.as_ptr()), count) };
        Finite {
            sign: self.sign(),
            exponent: self.exponent().into(),
            digits,
            coefficient: Units::new(units, digits),
        }
    }
}

impl Operand for In<decNumber> {
    type View = Units<'static>;

    const MOST_DIGITS: i64 = LIMIT;

    const STORES_DIGIT_COUNT: bool = true;

    /// A `digits` field below 1 is left to the general width.
    #[inline(always)]
    fn is_finite(self) -> bool {
        self.bits() & SPECIAL == 0 && self.digits() > 0
    }

    #[inline(always)]
    fn view(self) -> Number<Self::View> {
        let (finite, bits) = (self.view_coefficient(), self.bits());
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
    fn view_finite(self) -> View {
        let digits = self.digit_count();
        self.view_of(digits, units::count(digits))
    }

    #[inline(always)]
    fn digit_count(self) -> i64 {
        (self.digits() as u32).into()
    }

    #[inline(always)]
    fn are_finite_and_not_zero(operands: [Self; 2]) -> bool {
        // SAFETY: an operand has at least one unit.
        let lowest = |number: Self| unsafe { first_unit(number.as_ptr()).read() };
        // A `digits` field below 1 fails this too.
        let [a, b] = operands.map(|number| (i64::from(number.digits()) - 1) | i64::from(lowest(number)));
        Self::special_bits(operands) == 0 && a.min(b) > 0
    }

    /// Only the longest operand counts, so that each width costs one branch.
    #[inline(always)]
    fn fit_test<const N: usize>(operands: [Self; N]) -> impl Fn(i64) -> bool {
        let lengths = operands.iter().map(|operand| (operand.digits() as u32).wrapping_sub(1));
        // A special operand counts as longer than `LONGEST_FIT_TEST`.
        let longest = lengths.max().unwrap_or(0) | u32::from(Self::special_bits(operands)) << 24;
        move |digits| i64::from(longest) < digits
    }

    #[inline(always)]
    fn read_finite<C: Width>(self) -> Result<Finite<C>, NoRoom> {
        let digits = self.digit_count();
        let view = self.view_of(digits, units::count_within(digits, C::OPERAND_DIGITS));
        let coefficient = view.coefficient.load()?;
        Ok(view.map(|_| coefficient))
    }

    #[inline(always)]
    fn read_with_sticky_digit(self, ignorable: i64) -> Option<Finite<Small>> {
        units::load_with_sticky_digit(self.view_finite(), ignorable)
    }

    #[inline(always)]
    fn finite_units(&self) -> Option<Finite<Units<'_>>> {
        self.is_finite().then(|| self.view_finite())
    }
}

impl Out<decNumber> {
    #[inline(always)]
    fn write_header(self, bits: u8, exponent: i64, digits: i64) {
        let number = self.as_ptr();
        // SAFETY: a result has room for its header.
        unsafe {
            ((*number).digits, (*number).exponent, (*number).bits) = (digits as i32, exponent as i32, bits)
        };
    }

    /// The cells of a result's `count` units, after `before` cells of the header.
    #[inline(always)]
    fn unit_room(&mut self, before: usize, count: usize) -> &mut [MaybeUninit<Unit>] {
        let start = first_unit(self.as_ptr()).wrapping_sub(before.min(HEADROOM));
        // SAFETY: a result has room for its digits, and its header is at least `HEADROOM` units long. Any operand that
        // lies here has been read.
        unsafe { slice::from_raw_parts_mut(start.cast(), before.min(HEADROOM) + count) }
    }

    /// The header comes last, because storing the units may overwrite it.
    #[inline(always)]
    fn write_parts<C: Width>(&mut self, bits: u8, finite: &Finite<C>) {
        let store = if C::CAPACITY > General::INLINE_DIGITS { units::bulk::store } else { units::store };
        let count = units::count_within(finite.digits, C::CAPACITY);
        store(self.unit_room(HEADROOM, count), finite.digits, finite.coefficient.limbs());
        self.write_header(bits, finite.exponent, finite.digits);
    }

    #[inline(always)]
    fn write_unit(&mut self, bits: u8, unit: u8) {
        self.unit_room(0, 1)[0].write(Unit::from(unit));
        self.write_header(bits, 0, 1);
    }

    /// The units may be this number's own.
    #[inline(always)]
    fn write_units(&mut self, units: &[Unit]) {
        if units.as_ptr() != first_unit(self.as_ptr()) {
            units::copy(self.unit_room(0, units.len()), units);
        }
    }

    /// Copies any kind of number, and gives it this sign.
    #[inline(always)]
    pub fn copy_from(mut self, source: In<decNumber>, sign: Sign) {
        let (view, digits) = (source.view_coefficient(), source.digits());
        self.write_header(source.bits() ^ sign_bit(source.sign() ^ sign), view.exponent, digits.into());
        self.write_units(view.coefficient.as_slice());
    }

    /// Keeps the sign and the exponent, and needs no allocation whatever the length.
    #[inline(always)]
    pub fn replace_coefficient(mut self, digits: i64, limb: impl Fn(usize) -> u64) {
        let (bits, exponent) = (self.as_operand().bits(), self.as_operand().exponent());
        units::store_from(self.unit_room(HEADROOM, units::count(digits)), digits, limb);
        self.write_header(bits, exponent.into(), digits);
    }

    /// Cuts `places` digits, fewer than there are, off a finite number where it lies.
    pub fn drop_last_digits(self, places: i64) {
        let Finite { exponent, digits, .. } = self.as_operand().view_finite();
        // SAFETY: the number is also the operand, so it has these units. No view of them is in use.
        let units = unsafe { slice::from_raw_parts_mut(first_unit(self.as_ptr()), units::count(digits)) };
        units::drop_last_digits(units, digits, places);
        self.write_header(self.as_operand().bits(), exponent + places, digits - places);
    }
}

impl Output for Out<decNumber> {
    type View = Units<'static>;

    #[inline(always)]
    fn write<C: Width>(&mut self, number: &Number<C>) {
        let sign = sign_bit(number.sign());
        let (bits, finite) = match number {
            Number::Infinite(_) => return self.write_unit(sign | INFINITE, 0),
            Number::Finite(finite) => (sign, finite),
            Number::Nan(nan) => (sign | if nan.signaling { SIGNALING_NAN } else { QUIET_NAN }, &nan.payload),
        };
        self.write_parts(bits, finite);
    }

    #[inline(always)]
    fn write_finite<C: Width>(&mut self, finite: &Finite<C>) {
        self.write_parts(sign_bit(finite.sign), finite);
    }

    #[inline(always)]
    fn write_view(&mut self, finite: View) {
        self.write_header(sign_bit(finite.sign), finite.exponent, finite.digits);
        self.write_units(finite.coefficient.as_slice());
    }

    /// The top bit is moved into place, since the compiler would turn a test of it into an unpredictable branch.
    #[inline(always)]
    fn write_signum(&mut self, value: i64) {
        self.write_unit((value >> 56) as u8 & NEGATIVE, (value != 0).into());
    }

    #[inline(always)]
    fn unit_cells(&mut self, header: Finite<()>) -> Option<&mut [MaybeUninit<Unit>]> {
        self.write_header(sign_bit(header.sign), header.exponent, header.digits);
        Some(self.unit_room(0, units::count(header.digits)))
    }
}

impl NumberType for decNumber {
    type Operand = In<Self>;
    type Output = Out<Self>;
    type Context = &'static Context;

    const UNKNOWN_ROUNDING: UnknownRounding = UnknownRounding::GivesNan;
    const HAS_ARITHMETIC: bool = true;

    #[inline(always)]
    fn operand(number: In<Self>) -> In<Self> {
        number
    }

    #[inline(always)]
    fn output(result: Out<Self>) -> Out<Self> {
        result
    }

    #[inline(always)]
    fn result(output: Out<Self>) -> Out<Self> {
        output
    }

    #[inline(always)]
    fn context(set: Out<decContext>) -> Self::Context {
        set.view()
    }

    #[inline(always)]
    fn report<T>(result: *mut T, set: Out<decContext>, conditions: Conditions) -> *mut T {
        set.raise(result, flags(conditions))
    }

    fn is_well_formed(number: In<Self>) -> bool {
        if !(1..=LIMIT).contains(&number.digits().into()) {
            return false;
        }
        let view = number.view_coefficient();
        view.coefficient.is_well_formed(view.digits)
            && match number.bits() & SPECIAL {
                0 => (1 - 2 * LIMIT..=LIMIT).contains(&view.adjusted()),
                INFINITE => view.exponent == 0 && view.is_zero(),
                _ => view.exponent == 0,
            }
    }

    #[inline(always)]
    fn dispatch<const N: usize>(
        operation: impl Plan<N>,
        operands: [In<Self>; N],
        destination: CResult<Self>,
    ) -> *mut Self {
        dispatch::operate(operation, operands, destination)
    }
}
