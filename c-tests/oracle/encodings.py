"""The interchange formats of IEEE 754, with densely packed decimal or binary coefficients."""

from decimal import Decimal
from typing import NamedTuple

from .numbers import digits_of, exponent_of, finite
from .records import Settings


def declet_value(declet: int) -> int:
    """In the standard's terms the bits are pqr stu v wxy, and v, wx and st say which digits are 8 or 9."""
    pq, st, wx = declet >> 8, declet >> 5 & 3, declet >> 1 & 3
    large = 4
    if not declet & 8:
        tops = (pq, st, wx)
    elif wx < 3:
        tops = ((pq, st, large), (pq, large, st), (large, st, pq))[wx]
    else:
        tops = ((large, large, pq), (large, pq, large), (pq, large, large), (large, large, large))[st]
    return sum(
        (2 * top + (declet >> bit & 1)) * scale for top, bit, scale in zip(tops, (7, 4, 0), (100, 10, 1), strict=True)
    )


DECLET_DIGITS = [f"{declet_value(declet):03}" for declet in range(1024)]
# Where several declets have one value, the lowest is canonical.
DECLETS = {DECLET_DIGITS[declet]: declet for declet in reversed(range(1024))}


class Format(NamedTuple):
    bits: int
    precision: int
    emax: int

    @property
    def coefficient_bits(self) -> int:
        return self.precision // 3 * 10

    @property
    def exponent_bits(self) -> int:
        return self.bits - 6 - self.coefficient_bits

    @property
    def bias(self) -> int:
        return self.emax + self.precision - 2

    def settings(self, rounding: str = "half_even") -> Settings:
        return Settings(self.precision, rounding, self.emax, 1 - self.emax, clamp=1)

    def show(self, encoding: int) -> str:
        return f"#{encoding:0{self.bits // 4}x}"

    def decode(self, encoding: int) -> Decimal:
        negative, combination = bool(encoding >> self.bits - 1), encoding >> self.bits - 6 & 31
        digits = "".join(
            DECLET_DIGITS[encoding >> place & 1023] for place in range(self.coefficient_bits - 10, -1, -10)
        )
        if combination >= 30:
            signalling = encoding >> self.bits - 7 & 1
            name = "Inf" if combination == 30 else f"sNaN{digits}" if signalling else f"NaN{digits}"
            return Decimal(f"-{name}" if negative else name)
        top, first = divmod(combination, 8) if combination < 24 else (combination >> 1 & 3, 8 + combination % 2)
        exponent = top << self.exponent_bits | (encoding >> self.coefficient_bits) % (1 << self.exponent_bits)
        return finite(negative, f"{first}{digits}", exponent - self.bias)

    def encode(self, value: Decimal) -> int:
        """The value must fit."""
        sign = value.is_signed() << self.bits - 1
        if value.is_infinite():
            return sign | 30 << self.bits - 6
        digits = digits_of(value).zfill(self.precision)
        declets = 0
        for start in range(1, self.precision, 3):
            declets = declets << 10 | DECLETS[digits[start : start + 3]]
        if value.is_nan():
            return sign | (62 + value.is_snan()) << self.bits - 7 | declets
        top, rest = divmod(exponent_of(value) + self.bias, 1 << self.exponent_bits)
        first = int(digits[0])
        combination = top << 3 | first if first < 8 else 24 | top << 1 | first % 2
        return sign | combination << self.bits - 6 | rest << self.coefficient_bits | declets

    def decode_binary(self, encoding: int) -> Decimal:
        negative, magnitude = divmod(encoding, 1 << self.bits - 1)
        stored = self.coefficient_bits + 3
        if magnitude >> self.bits - 5 == 15:
            special = self.decode(encoding >> self.bits - 7 << self.bits - 7)
            payload = encoding % (1 << self.coefficient_bits)
            has_payload = special.is_nan() and payload < 10 ** (self.precision - 1)
            return Decimal(f"{special}{payload}") if has_payload else special
        exponent, coefficient = divmod(magnitude, 1 << stored)
        if magnitude >> self.bits - 3 == 3:
            exponent, coefficient = divmod(magnitude % (1 << self.bits - 3), 1 << stored - 2)
            coefficient += 1 << stored
        return finite(bool(negative), coefficient * (coefficient < 10**self.precision), exponent - self.bias)

    def encode_binary(self, value: Decimal) -> int:
        coefficient, stored = int(digits_of(value)), self.coefficient_bits + 3
        if not value.is_finite():
            return self.encode(value) >> self.bits - 7 << self.bits - 7 | coefficient
        sign, biased = value.is_signed() << self.bits - 1, exponent_of(value) + self.bias
        if coefficient >> stored:
            return sign | 3 << self.bits - 3 | biased << stored - 2 | coefficient % (1 << stored)
        return sign | biased << stored | coefficient


FORMATS = {32: Format(32, 7, 96), 64: Format(64, 16, 384), 128: Format(128, 34, 6144)}
