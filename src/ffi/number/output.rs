//! How a `decNumber` is written, and how it enters the engine.

use core::mem::MaybeUninit;
use core::slice;

use super::layout::{INFINITE, NEGATIVE, QUIET_NAN, SIGNALING_NAN, View, decNumber, first_unit, sign_bit};
use crate::context::Context;
use crate::dispatch::{Destination, Dispatch, Output, UnitDestination};
use crate::encoding::Operand;
use crate::encoding::units::{self, HEADROOM, Unit, Units};
use crate::ffi::context::Set;
use crate::ffi::number_type::{CResult, Computes, Convention, NumberType};
use crate::ffi::pointer::{In, Out};
use crate::number::{Finite, General, Number, Width};
use crate::text;

impl Out<decNumber> {
    fn write_header(self, bits: u8, exponent: i64, digits: i64) {
        let number = self.as_ptr();
        // SAFETY: a result has room for its header.
        unsafe {
            ((*number).digits, (*number).exponent, (*number).bits) = (digits as i32, exponent as i32, bits)
        };
    }

    /// The cells of a result's `count` units, after `BEFORE` cells of the header.
    fn unit_room<const BEFORE: usize>(&mut self, count: usize) -> &mut [MaybeUninit<Unit>] {
        const { assert!(BEFORE == 0 || BEFORE == HEADROOM) };
        let start = first_unit(self.as_ptr()).wrapping_sub(BEFORE);
        // SAFETY: a result has room for its digits, and its header is at least `HEADROOM` units long. Any operand that
        // lies here has been read.
        unsafe { slice::from_raw_parts_mut(start.cast(), BEFORE + count) }
    }

    /// The header comes last, because storing the units may overwrite it.
    #[inline(always)]
    fn write_parts<C: Width>(&mut self, bits: u8, finite: &Finite<C>) {
        let store = if C::CAPACITY > General::INLINE_DIGITS { units::bulk::store } else { units::store };
        let count = units::count_within(finite.digits, C::CAPACITY);
        store(self.unit_room::<HEADROOM>(count), finite.digits, finite.coefficient.limbs());
        self.write_header(bits, finite.exponent, finite.digits);
    }

    fn write_unit(&mut self, bits: u8, unit: u8) {
        self.unit_room::<0>(1)[0].write(Unit::from(unit));
        self.write_header(bits, 0, 1);
    }

    /// The units may be this number's own.
    fn write_units(&mut self, units: &[Unit]) {
        if units.as_ptr() != first_unit(self.as_ptr()) {
            units::copy(self.unit_room::<0>(units.len()), units);
        }
    }

    /// Copies any kind of number, and gives it the sign among `bits`. A `Sign` would be turned into a branch.
    ///
    /// # Safety
    ///
    /// The result has room for the source's digits.
    pub unsafe fn copy_from(mut self, source: In<decNumber>, bits: u8) {
        let (view, digits) = (source.view_coefficient(), source.digits());
        self.write_header(source.bits() & !NEGATIVE | bits & NEGATIVE, view.exponent, digits.into());
        self.write_units(view.coefficient.as_slice());
    }

    /// Keeps the sign and the exponent, and needs no allocation whatever the length.
    ///
    /// # Safety
    ///
    /// The result has a header, and room for these digits, of which there is at least one.
    pub unsafe fn replace_coefficient(mut self, digits: i64, limb: impl Fn(usize) -> u64) {
        let (bits, exponent) = (self.as_operand().bits(), self.as_operand().exponent());
        units::store_from(self.unit_room::<HEADROOM>(units::count(digits)), digits, limb);
        self.write_header(bits, exponent.into(), digits);
    }

    /// # Safety
    ///
    /// The result is also an operand, and no view of it is in use.
    unsafe fn own_units(&mut self) -> &mut [Unit] {
        let count = self.as_operand().view_coefficient().coefficient.as_slice().len();
        // SAFETY: as an operand it has these units.
        unsafe { slice::from_raw_parts_mut(first_unit(self.as_ptr()), count) }
    }

    /// Cuts `places` digits, fewer than there are, off a finite number where it lies.
    ///
    /// # Safety
    ///
    /// As for [`Out::own_units`].
    pub unsafe fn drop_last_digits(mut self, places: i64) {
        let Finite { exponent, digits, .. } = self.as_operand().view_finite();
        // SAFETY: as above.
        units::drop_last_digits(unsafe { self.own_units() }, digits, places);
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
    fn write_short(&mut self, short: &Finite<u64>) {
        let cells = self.unit_room::<HEADROOM>(units::count_of_short(short));
        units::store(cells, short.digits.min(units::SHORT_DIGITS), &[short.coefficient]);
        self.write_header(sign_bit(short.sign), short.exponent, short.digits);
    }

    fn write_view(&mut self, finite: View) {
        self.write_header(sign_bit(finite.sign), finite.exponent, finite.digits);
        self.write_units(finite.coefficient.as_slice());
    }

    /// The top bit is moved into place, since the compiler would turn a test of it into an unpredictable branch.
    fn write_signum(&mut self, value: i64) {
        self.write_unit((value >> 56) as u8 & NEGATIVE, (value != 0).into());
    }
}

impl UnitDestination for CResult<decNumber> {
    fn is_at(&self, operand: In<decNumber>) -> bool {
        self.output.as_operand().as_ptr() == operand.as_ptr()
    }

    fn units_at(&mut self, operand: In<decNumber>) -> &mut [Unit] {
        // SAFETY: the result is that operand. `dispatch` uses no view once it has begun to write.
        if self.is_at(operand) { unsafe { self.output.own_units() } } else { &mut [] }
    }

    /// A result that comes with a context has room for its precision.
    fn unit_cells(&mut self, header: Finite<()>) -> Option<&mut [MaybeUninit<Unit>]> {
        (1..=self.context().precision()).contains(&header.digits).then(|| {
            self.output.write_header(sign_bit(header.sign), header.exponent, header.digits);
            self.output.unit_room::<0>(units::count(header.digits))
        })
    }
}

impl NumberType for decNumber {
    type Operand = In<Self>;
    type Output = Out<Self>;
    type Loaded = In<Self>;

    const CONVENTION: Convention = Convention::DecNumber;

    fn loaded(number: In<Self>) -> In<Self> {
        number
    }

    fn context(set: Set) -> Context {
        set.read()
    }

    fn is_well_formed(number: In<Self>) -> bool {
        number.is_well_formed()
    }
}

impl Computes for decNumber {
    #[inline(always)]
    fn dispatch<const N: usize>(
        operation: impl Dispatch<N>,
        operands: [In<Self>; N],
        to: CResult<Self>,
    ) -> *mut Self {
        operation.on_units(operands, to)
    }

    #[inline(always)]
    fn parse(text: &[u8], to: CResult<Self>) -> *mut Self {
        text::parse_into_units(text, to)
    }
}
