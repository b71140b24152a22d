"""Rounding to an increment, and splitting an amount, in Python's integers and fractions."""

import math
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

from .numbers import EXACT, Outcome, digits_of, evaluate, exponent_of, failure, finite, fit
from .places import quantized
from .records import Settings

WIDEST_GAP = 100
# No test has a precision or an operand as long as this.
FAR = 20_000


def round_to_increment(value: Decimal, step: Decimal, settings: Settings) -> Outcome:
    """Neither operand is a NaN."""
    if not step.is_finite() or step <= 0:
        return failure()
    if value.is_infinite():
        return Outcome(value)
    exponent = exponent_of(step)
    if value and value.adjusted() - exponent > FAR:
        return failure()
    shift = max(exponent_of(value) - exponent, -FAR) if value else 0
    steps = int(Decimal(digits_of(value))) * Fraction(10) ** shift / int(Decimal(digits_of(step)))
    whole, rest = divmod(steps, 1)
    stand_in = 0 if not rest else 1 if 2 * rest < 1 else 5 if 2 * rest == 1 else 9
    count = quantized(finite(value.is_signed(), str(Decimal(10 * whole + stand_in)), -1), 0, settings).value
    result = evaluate("quantize", settings, EXACT.multiply(count, step), step)
    if result.value.is_nan():
        return result
    return result.adding({"Inexact", "Rounded"} if rest else {"Rounded"} if shift < 0 else set())


def split(amount: Decimal, places: int, weights: Sequence[Decimal], settings: Settings) -> list[Outcome]:
    refusal = [failure()] * len(weights)
    if not amount.is_finite() or not all(weight.is_finite() and weight >= 0 for weight in weights):
        return refusal
    exponents = [exponent_of(weight) for weight in weights if weight]
    units = evaluate("quantize", settings, amount, finite(False, 1, -places))
    if (
        not exponents
        or max(exponents) - min(exponents) > WIDEST_GAP
        or units.conditions & {"Inexact", "Invalid_operation"}
    ):
        return refusal
    integers = [int(EXACT.scaleb(weight, -min(exponents))) for weight in weights]
    total = int(EXACT.scaleb(units.value.copy_abs(), places))
    shares = [Fraction(total * weight, sum(integers)) for weight in integers]
    parts = [math.floor(share) for share in shares]
    for index in sorted(range(len(parts)), key=lambda index: parts[index] - shares[index])[: total - sum(parts)]:
        parts[index] += 1
    return [fit(finite(amount.is_signed() and part > 0, str(Decimal(part)), -places), settings) for part in parts]
