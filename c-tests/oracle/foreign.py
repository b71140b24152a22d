"""The bytes of PostgreSQL's NUMERIC, of two's complement and of OLE's DECIMAL, from their published layouts."""

import struct
from decimal import Decimal

from .numbers import EXACT, NAN, Outcome, digits_of, exponent_of, failure, finite, fit
from .places import quantized
from .records import Settings

Record = tuple[bytes, frozenset[str]]

REFUSAL: Record = b"", failure().conditions
BAD_BYTES = failure("Conversion_syntax")
POSTGRES_SPECIALS = {0xC000: NAN, 0xD000: Decimal("Infinity"), 0xF000: Decimal("-Infinity")}
MOST_POSTGRES_PLACES, MOST_POSTGRES_DIGITS = 16383, 131072


def to_postgres(value: Decimal, settings: Settings) -> Record:
    if not value.is_finite():
        return struct.pack(">4H", 0, 0, 0xC000 if value.is_nan() else 0xF000 if value < 0 else 0xD000, 0), frozenset()
    places, conditions = min(max(-exponent_of(value), 0), MOST_POSTGRES_PLACES), frozenset[str]()
    if exponent_of(value) < -places:
        value, conditions = quantized(value, -places, settings)
    if not value:
        return struct.pack(">4H", 0, 0, 0, places), conditions
    if value.adjusted() >= MOST_POSTGRES_DIGITS:
        return REFUSAL
    weight = value.adjusted() // 4
    digits = ("0" * (3 - value.adjusted() % 4) + digits_of(value)).rstrip("0")
    groups = [int(digits[start : start + 4].ljust(4, "0")) for start in range(0, len(digits), 4)]
    head = struct.pack(">HhHH", len(groups), weight, 0x4000 * value.is_signed(), places)
    return head + struct.pack(f">{len(groups)}H", *groups), conditions


def from_postgres(record: bytes, settings: Settings) -> Outcome:
    if len(record) < 8 or len(record) != 8 + 2 * int.from_bytes(record[:2]):
        return BAD_BYTES
    count, weight, kind, places, *groups = struct.unpack(f">HhHH{len(record) // 2 - 4}H", record)
    if places > MOST_POSTGRES_PLACES or any(group > 9999 for group in groups):
        return BAD_BYTES
    if kind not in (0, 0x4000):
        return Outcome(POSTGRES_SPECIALS[kind]) if kind in POSTGRES_SPECIALS and not count else BAD_BYTES
    digits = "0" + "".join(f"{group:04}" for group in groups)
    value = quantized(finite(bool(kind) and any(groups), digits, 4 * (weight + 1 - count)), -places, settings)
    return BAD_BYTES if "Inexact" in value.conditions else fit(value.value, settings)


def to_twos_complement(value: Decimal, scale: int, settings: Settings) -> Record:
    """The fewest bytes."""
    if not value.is_finite():
        return REFUSAL
    rounded = quantized(EXACT.scaleb(value, scale), 0, settings)
    integer = int(rounded.value)
    return integer.to_bytes(max(integer, ~integer).bit_length() // 8 + 1, signed=True), rounded.conditions


def from_twos_complement(record: bytes, scale: int, settings: Settings) -> Outcome:
    return fit(EXACT.scaleb(Decimal(int.from_bytes(record, signed=True)), -scale), settings) if record else BAD_BYTES


def to_ole(value: Decimal, settings: Settings) -> Record:
    if value.is_finite() and (not value or value.adjusted() < 30):
        for places in range(min(max(-exponent_of(value), 0), 28), -1, -1):
            rounded = quantized(value, -places, settings)
            high, low = divmod(int(digits_of(rounded.value)), 1 << 64)
            if high < 1 << 32:
                return struct.pack("<HBBIQ", 0, places, 0x80 * value.is_signed(), high, low), rounded.conditions
    return REFUSAL


def from_ole(record: bytes, settings: Settings) -> Outcome:
    if len(record) != 16:
        return BAD_BYTES
    _, places, sign, high, low = struct.unpack("<HBBIQ", record)
    return (
        fit(finite(bool(sign), high << 64 | low, -places), settings)
        if places <= 28 and sign in (0, 0x80)
        else BAD_BYTES
    )
