//! What an encoding of the IEEE 754 formats supplies, and what the two encodings have in common.
//!
//! Both start with the sign bit, and mark an infinity by the bits 11110 after it, and a NaN by 11111. The next bit is set
//! in a signaling NaN.

use super::format::Format;
use super::operand::Operand;
use super::stored::Stored;
use crate::context::{Context, Standard};
use crate::number::powers::LIMB_DIGITS;
use crate::number::{Finite, Fixed, Nan, NoRoom, Number, Sign, Width};

pub const INFINITY: usize = 0b11110;
const NAN: usize = 0b11111;

/// A number of one format in one encoding. Any bit pattern is valid. It is unpacked as an [`Operand`] and packed here.
///
/// What is packed lies within the format's precision and exponent range, and the result is canonical.
pub trait Codec: Operand {
    const FORMAT: Format;

    /// The types in densely packed decimal are decNumber's, and keep its rules.
    const STANDARD: Standard = Standard::DecNumber;

    /// The bits of 0, with exponent 0.
    const ZERO: u128;

    const SIGN_BIT: u128 = 1 << (Self::FORMAT.bits - 1);

    /// The type's limits and standard, with a caller's code for the rounding mode.
    #[inline]
    fn context(rounding_code: u32) -> Context {
        Self::FORMAT.context(rounding_code).with_standard(Self::STANDARD)
    }

    fn from_bits(bits: u128) -> Self;

    fn bits(self) -> u128;

    fn pack_finite<C: Width>(finite: &Finite<C>) -> Self;

    /// The trailing bits for the payload in these limbs. If that has as many digits as the precision, the first is lost.
    fn pack_payload(limbs: &[u64]) -> u128;

    /// [`Codec::pack_finite`] for up to [`Operand::SHORT_DIGITS`].
    fn pack_short(short: &Finite<u64>) -> Self {
        Self::pack_finite(short)
    }

    /// [`Codec::pack_finite`] for a coefficient that lies in a number of any type.
    fn pack_stored(finite: Finite<impl Stored>) -> Self {
        Self::pack_finite(&in_two_limbs(finite))
    }

    /// [`Codec::pack_finite`] for a coefficient that lies in a number of this type.
    fn pack_view(finite: Finite<Self::View>) -> Self {
        Self::pack_stored(finite)
    }

    /// -1, 0 or 1, with the sign of `value`. In both encodings the last bit is the digit 1. The sign bit is moved into
    /// place, since the compiler would turn a test of it into an unpredictable branch.
    fn pack_signum(value: i64) -> Self {
        let sign = u128::from(value as u64 >> 63) << (Self::FORMAT.bits - 1);
        Self::from_bits(Self::ZERO | u128::from(value != 0) | sign)
    }

    #[inline(never)]
    fn pack<C: Width>(number: &Number<C>) -> Self {
        let (marks, payload) = match number {
            Number::Finite(finite) => return Self::pack_finite(finite),
            Number::Infinite(_) => (INFINITY << 1, 0),
            Number::Nan(Nan { signaling, payload }) => {
                (NAN << 1 | usize::from(*signaling), Self::pack_payload(payload.coefficient.limbs()))
            }
        };
        Self::from_bits((marks as u128) << (Self::FORMAT.bits - 7) | payload).with_sign(number.sign())
    }

    /// The same number in another codec, whose format holds it.
    #[inline(never)]
    fn transcode<To: Codec>(self) -> To {
        let Ok(number) =
            self.view().try_map(|finite| Ok::<_, core::convert::Infallible>(in_two_limbs(finite)));
        To::pack(&number)
    }

    /// The preferred encoding of the same number.
    fn canonical(self) -> Self {
        if self.is_finite() { Self::pack_view(self.view_finite()) } else { self.transcode() }
    }

    fn is_canonical(self) -> bool {
        self.bits() == self.canonical().bits()
    }

    fn sign(self) -> Sign {
        Sign::new(self.bits() & Self::SIGN_BIT != 0)
    }

    fn with_sign(self, sign: Sign) -> Self {
        Self::from_bits(self.bits() & !Self::SIGN_BIT | (sign as u128) << (Self::FORMAT.bits - 1))
    }

    /// The five bits after the sign. They are below [`INFINITY`] in a finite number.
    fn combination(self) -> usize {
        (self.bits() >> (Self::FORMAT.bits - 6)) as usize % 32
    }

    /// [`Operand::view`] of a number that is not finite, given what its trailing bits hold.
    fn view_special(self, payload: Finite<Self::View>) -> Number<Self::View> {
        if self.combination() == INFINITY {
            return Number::Infinite(self.sign());
        }
        let signaling = self.bits() >> (Self::FORMAT.bits - 7) & 1 != 0;
        Number::Nan(Nan { signaling, payload: Finite { exponent: 0, ..payload } })
    }
}

#[inline(always)]
fn in_two_limbs(finite: Finite<impl Stored>) -> Finite<Fixed<2>> {
    let upper = if finite.digits > LIMB_DIGITS { finite.coefficient.limb(1) } else { 0 };
    finite.map(|coefficient| Fixed([coefficient.limb(0), upper]))
}

/// Where an encoded operand is kept: behind a C pointer, or in a value.
pub trait Load: Copy {
    type Codec: Codec;

    fn load(self) -> Self::Codec;
}

/// Where an encoded result goes.
pub trait Store {
    type Codec: Codec;

    fn store(&mut self, value: Self::Codec);
}

impl<P: Load> Operand for P {
    type View = <P::Codec as Operand>::View;

    const MOST_DIGITS: i64 = P::Codec::MOST_DIGITS;
    const SHORT_DIGITS: i64 = P::Codec::SHORT_DIGITS;

    fn is_finite(self) -> bool {
        self.load().is_finite()
    }

    #[inline(always)]
    fn view(self) -> Number<Self::View> {
        self.load().view()
    }

    fn view_within(self, digits: i64) -> Finite<Self::View> {
        self.load().view_within(digits)
    }

    #[inline]
    fn fit<const N: usize>(numbers: [Self; N], digits: i64) -> bool {
        Operand::fit(numbers.map(P::load), digits)
    }

    #[inline(always)]
    fn has_places(self) -> bool {
        self.load().has_places()
    }

    fn is_short_like(self, short: Self) -> bool {
        self.load().is_short_like(short.load())
    }

    #[inline(always)]
    fn read<C: Width>(self) -> Result<Finite<C>, NoRoom> {
        self.load().read()
    }

    #[inline]
    fn read_word(self, digits: i64) -> Finite<u64> {
        self.load().read_word(digits)
    }
}
