"""Rounding to a number of places: as a number, and as a scaled integer."""

from decimal import MAX_PREC, Decimal

from .numbers import EXACT, Outcome, evaluate, exponent_of, failure, finite, fit, unbounded
from .records import Settings
from .sums import Terms, rounded_sum

# 2^255 has 77 digits.
LONGEST_SCALED = 77


def quantized(value: Decimal, exponent: int, settings: Settings) -> Outcome:
    return evaluate("quantize", unbounded(settings)._replace(precision=MAX_PREC), value, finite(False, 1, exponent))


def round_to_places(value: Decimal, places: int, settings: Settings, payload_digits: int) -> Outcome:
    if not value.is_finite():
        return rounded_sum(Terms().add([value]), settings, payload_digits)
    first_digit = max(value.adjusted(), settings.emin) if value else settings.emin
    least = first_digit - settings.precision + 1
    if -places < least:
        return fit(quantized(value, min(least, exponent_of(value)), settings).value, settings)
    rounded = quantized(value, -places, settings)
    return fit(rounded.value, settings).adding(rounded.conditions)


def to_scaled(value: Decimal, size: int, scale: int, settings: Settings) -> tuple[int, frozenset[str]]:
    refusal = 0, failure().conditions
    if not value.is_finite() or (value and value.adjusted() + scale >= LONGEST_SCALED):
        return refusal
    rounded = quantized(EXACT.scaleb(value, scale), 0, settings)
    integer, limit = int(rounded.value), 1 << 8 * size - 1
    return (integer, rounded.conditions) if -limit <= integer < limit else refusal


def from_scaled(integer: int, scale: int, settings: Settings) -> Outcome:
    return fit(finite(integer < 0, abs(integer), -scale), settings)
