"""Conversions between decimals and the bits of a C float, by exact fractions."""

import struct
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Context, Decimal
from fractions import Fraction
from itertools import count

from .numbers import EXACT, ONE, is_integer

SIGN, INFINITY, QUIET_NAN = 0x8000_0000, 0x7F80_0000, 0x7FC0_0000
FRACTION_BITS = 23
LEAST_EXPONENT = -149


def nearest_magnitude(magnitude: Fraction) -> int:
    first_bit = magnitude.numerator.bit_length() - magnitude.denominator.bit_length()
    first_bit -= magnitude < Fraction(2) ** first_bit
    exponent = max(first_bit - FRACTION_BITS, LEAST_EXPONENT)
    # The hidden bit, and any carry, add themselves to the exponent's field.
    return min((exponent - LEAST_EXPONENT << FRACTION_BITS) + round(magnitude / Fraction(2) ** exponent), INFINITY)


def to_float(value: Decimal) -> int:
    sign = SIGN * value.is_signed()
    if value.is_nan():
        return sign | QUIET_NAN
    # Floats lie between 1E-46 and 1E+39, and a fraction for 1E+999999999 would fill the memory.
    if value.is_zero() or value.adjusted() < -50:
        return sign
    if value.is_infinite() or value.adjusted() > 50:
        return sign | INFINITY
    return sign | nearest_magnitude(abs(Fraction(value)))


def exact_value(bits: int) -> Decimal:
    [magnitude] = struct.unpack(">f", (bits & ~SIGN).to_bytes(4, "big"))
    return Decimal(magnitude).copy_negate() if bits & SIGN else Decimal(magnitude)


def shortest_value(bits: int) -> Decimal:
    exact = exact_value(bits)
    if not exact.is_finite():
        return exact
    # Of each length, the nearest is tried first. At a power of two, only the other neighbour may convert back.
    modes = (ROUND_HALF_EVEN, ROUND_FLOOR, ROUND_CEILING)
    candidates = (Context(digits, mode).normalize(exact) for digits in count(1) for mode in modes)
    shortest = next(candidate for candidate in candidates if to_float(candidate) == bits)
    return EXACT.quantize(shortest, ONE) if is_integer(shortest) and shortest.adjusted() < 7 else shortest
