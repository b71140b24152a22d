"""Where the rdecBid types follow IEEE 754 and decNumber does not."""

from decimal import Decimal

from . import arithmetic
from .numbers import EXACT, NAN, ONE, Outcome, digits_of, evaluate, fit, unbounded
from .records import Settings

FUNCTIONS = {"squareroot": "sqrt", "exp": "exp", "ln": "ln", "log10": "log10"}
REMAINDERS = {"remainder": "remainder", "remaindernear": "remainder_near"}
# Beyond any format's range.
FAR = 100_000


def approximation(method: str, settings: Settings, x: Decimal) -> Decimal:
    """A number that rounds as the true value does in every mode. That value is irrational."""
    if method == "exp" and x.adjusted() >= 5:
        return Decimal(f"1.{'1' * 2 * settings.precision}E{-FAR if x < 0 else FAR}")
    if method == "exp" and x.adjusted() < -2 * settings.precision:
        return EXACT.add(ONE, x)
    precision = settings.precision
    while True:
        precision *= 2
        value = evaluate(method, unbounded(settings._replace(precision=precision, rounding="half_even")), x).value
        if digits_of(value)[settings.precision + 1 :].strip("0"):
            return value


def calculate(operation: str, settings: Settings, operands: list[Decimal]) -> Outcome:
    outcome = arithmetic.calculate(operation, settings, operands)
    if operation in FUNCTIONS and "Inexact" in outcome.conditions:
        return fit(approximation(FUNCTIONS[operation], settings, *operands), settings)
    if operation in REMAINDERS and "Division_impossible" in outcome.conditions:
        return fit(getattr(EXACT, REMAINDERS[operation])(*operands), settings)
    if operation.startswith("compare") and outcome.value.is_nan():
        return Outcome(NAN, outcome.conditions)
    return outcome
