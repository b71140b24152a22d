"""Python's decimal module, with decTest's names for contexts and conditions."""

import decimal
import re
from decimal import Context, Decimal
from typing import NamedTuple

from .records import Settings

MAX_EXPONENT = 999_999_999
WIDEST = Settings(999_999_999, "half_even", MAX_EXPONENT, -MAX_EXPONENT)
NAN = Decimal("NaN")
ZERO = Decimal(0)
ONE = Decimal(1)
UNDERFLOW = frozenset({"Underflow", "Subnormal", "Inexact", "Rounded"})

# Large enough that nothing built from a case's operands is rounded.
EXACT = Context(prec=decimal.MAX_PREC, Emax=decimal.MAX_EMAX, Emin=decimal.MIN_EMIN, traps=[])

NUMERAL = re.compile(
    r"[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|(?P<special>inf|infinity|s?nan\d*))", re.IGNORECASE | re.ASCII
)
CONDITION_NAMES = {"InvalidOperation": "Invalid_operation", "DivisionByZero": "Division_by_zero"}


class Outcome(NamedTuple):
    value: Decimal
    conditions: frozenset[str] = frozenset()

    def adding(self, conditions: set[str] | frozenset[str]) -> "Outcome":
        return Outcome(self.value, self.conditions | conditions)


def failure(condition: str = "Invalid_operation") -> Outcome:
    return Outcome(NAN, frozenset([condition]))


def context_for(settings: Settings) -> Context:
    rounding = f"ROUND_{settings.rounding.upper()}"
    return Context(settings.precision, rounding, settings.emin, settings.emax, 1, settings.clamp, [], [])


def conditions_of(context: Context) -> frozenset[str]:
    names = (signal.__name__ for signal, raised in context.flags.items() if raised)
    return frozenset(CONDITION_NAMES.get(name, name) for name in names)


def evaluate(method: str, settings: Settings, *operands: Decimal | str) -> Outcome:
    context = context_for(settings)
    return Outcome(Decimal(getattr(context, method)(*operands)), conditions_of(context))


def unbounded(settings: Settings) -> Settings:
    return settings._replace(emax=decimal.MAX_EMAX, emin=decimal.MIN_EMIN, clamp=0)


def fit(value: Decimal, settings: Settings) -> Outcome:
    """Rounds to the context. Unlike `plus`, this keeps the sign of a zero."""
    return evaluate("create_decimal", settings, value)


def parse(text: str, settings: Settings) -> Outcome:
    # Python also accepts spaces, underscores and other scripts' digits.
    if not NUMERAL.fullmatch(text):
        return failure("Conversion_syntax")
    outcome = evaluate("create_decimal", settings, text)
    return failure("Conversion_syntax") if "Invalid_operation" in outcome.conditions else outcome


def digits_of(value: Decimal) -> str:
    return "".join(map(str, value.as_tuple().digits)) or "0"


def exponent_of(value: Decimal) -> int:
    exponent = value.as_tuple().exponent
    return exponent if isinstance(exponent, int) else 0


def finite(negative: bool, digits: str | int, exponent: int) -> Decimal:
    return Decimal(f"{'-' if negative else ''}{digits}E{exponent}")


def is_integer(value: Decimal) -> bool:
    return value.is_finite() and value == EXACT.to_integral_value(value)
