"""The specification's operations, with the restrictions and conventions that rdecimal keeps from decNumber."""

import _pydecimal
import sys
from collections.abc import Callable
from decimal import Decimal
from functools import partial

from .numbers import (
    EXACT,
    ONE,
    UNDERFLOW,
    Outcome,
    conditions_of,
    context_for,
    digits_of,
    evaluate,
    exponent_of,
    failure,
    finite,
    fit,
    is_integer,
)
from .records import Settings

sys.set_int_max_str_digits(0)

MAX_MATH = 999_999
SMALLEST_INTEGER, LARGEST_INTEGER = -1_999_999_997, 999_999_999

# The operations that Python's decimal module carries out exactly as rdecimal must.
METHODS = {
    "abs": "abs", "add": "add", "canonical": "copy_decimal", "compare": "compare", "comparesig": "compare_signal",
    "comparetotal": "compare_total", "comparetotmag": "compare_total_mag", "copy": "copy_decimal", "copyabs": "copy_abs",
    "copynegate": "copy_negate", "copysign": "copy_sign", "logb": "logb", "max": "max", "maxmag": "max_mag", "min": "min",
    "minmag": "min_mag", "minus": "minus", "multiply": "multiply", "nextminus": "next_minus", "nextplus": "next_plus",
    "normalize": "normalize", "plus": "plus", "quantize": "quantize", "reduce": "normalize",
    "rotate": "rotate", "samequantum": "same_quantum", "shift": "shift", "squareroot": "sqrt", "subtract": "subtract",
}  # fmt: skip

# With a NaN operand, these do not simply pass it on.
IGNORE_NANS = {"canonical", "copy", "copyabs", "copynegate", "copysign", "trim"}


def is_small_integer(value: Decimal) -> bool:
    return is_integer(value) and SMALLEST_INTEGER <= value <= LARGEST_INTEGER


def math_restriction(settings: Settings, *operands: Decimal) -> Outcome | None:
    if max(settings.precision, settings.emax, -settings.emin) > MAX_MATH:
        return failure("Invalid_context")
    for operand in operands:
        if operand.is_finite() and operand and not 1 - 2 * MAX_MATH <= operand.adjusted() <= MAX_MATH:
            return failure()
    return None


def evaluate_slowly(method: str, settings: Settings, *operands: Decimal) -> Outcome:
    """With the module that is written in Python, which has no fast paths."""
    wanted = context_for(settings)
    context = _pydecimal.Context(wanted.prec, wanted.rounding, wanted.Emin, wanted.Emax, 1, wanted.clamp, [], [])
    result = getattr(context, method)(*(_pydecimal.Decimal(str(operand)) for operand in operands))
    return Outcome(Decimal(str(result)), conditions_of(context))


def elementary(method: str, settings: Settings, x: Decimal) -> Outcome:
    if refusal := math_restriction(settings, x):
        return refusal
    settings = settings._replace(rounding="half_even")
    outcome = evaluate(method, settings, x)
    # The C module can misjudge on which side of the smallest normal number the true value lies.
    is_near_limit = "Inexact" in outcome.conditions and outcome.value.adjusted() == settings.emin
    return evaluate_slowly(method, settings, x) if is_near_limit else outcome


def fma(settings: Settings, *operands: Decimal) -> Outcome:
    checked = [operand for operand in operands if operand.is_finite()]
    return (math_restriction(settings, *checked) if checked else None) or evaluate("fma", settings, *operands)


def division(method: str, settings: Settings, x: Decimal, y: Decimal) -> Outcome:
    """Python reports the two conditions of division as Invalid_operation."""
    outcome = evaluate(method, settings, x, y)
    if method == "divide_int" and x.is_finite() and y.is_infinite():
        return fit(outcome.value, settings)  # Python leaves this zero unclamped
    if "Invalid_operation" not in outcome.conditions or not (x.is_finite() and y.is_finite()):
        return outcome
    return failure("Division_impossible") if y else outcome if x else failure("Division_undefined")


def logical(method: str, settings: Settings, *operands: Decimal) -> Outcome:
    """Digits beyond the precision are not checked."""
    if not all(x.is_finite() and not x.is_signed() and exponent_of(x) == 0 for x in operands):
        return failure()
    return evaluate(method, settings, *(Decimal(digits_of(x)[-settings.precision :]) for x in operands))


def power(settings: Settings, x: Decimal, y: Decimal) -> Outcome:
    if x.is_finite() and x and y.is_finite() and not is_small_integer(y):
        refusal = failure() if x < 0 else math_restriction(settings, x, y)
        if refusal:
            return refusal
        if x == 1 and is_integer(y):
            return fit(ONE, settings)
    if x.is_nan() or y.is_nan():
        return evaluate("add", settings, x, y)
    # The C module does not always round a power correctly.
    outcome = evaluate_slowly("power", settings, x, y)
    # The other leaves a power of 1 unclamped.
    is_power_of_one = x.copy_abs() == 1 and y.is_finite() and y and outcome.value.is_finite()
    return fit(outcome.value, settings).adding(outcome.conditions) if is_power_of_one else outcome


def rescale(settings: Settings, x: Decimal, y: Decimal) -> Outcome:
    if x.is_finite() and y.is_finite():
        if not is_small_integer(y):
            return failure()
        y = finite(False, 1, int(y))
    return evaluate("quantize", settings, x, y)


def scaleb(settings: Settings, x: Decimal, y: Decimal) -> Outcome:
    if not x.is_nan() and y.is_finite() and not is_small_integer(y):
        return failure()
    return evaluate("scaleb", settings, x, y)


def overflow(settings: Settings, x: Decimal) -> Outcome:
    return fit(finite(x.is_signed(), 1, settings.emax + 1), settings)


def next_toward(settings: Settings, x: Decimal, y: Decimal) -> Outcome:
    """A step to zero underflows. Python misses that at precision 1, where the zero's exponent is emin."""
    outcome = evaluate("next_toward", settings, x, y)
    return outcome.adding(UNDERFLOW | {"Clamped"}) if outcome.value.is_zero() and x != y else outcome


def to_integral_exact(settings: Settings, x: Decimal) -> Outcome:
    outcome = evaluate("to_integral_exact", settings, x)
    if x.is_finite() and exponent_of(x) < 0 and outcome.value.adjusted() > settings.emax:
        # decNumber treats this as a quantize, in which only a carry can overflow.
        carried = outcome.value.adjusted() > x.adjusted()
        return (overflow(settings, x) if carried else failure()).adding(outcome.conditions)
    return outcome


def to_integral(settings: Settings, x: Decimal) -> Outcome:
    outcome = to_integral_exact(settings, x)
    return Outcome(outcome.value, outcome.conditions & {"Invalid_operation", "Invalid_context"})


def trim(_: Settings, x: Decimal) -> Outcome:
    if not x.is_finite():
        return Outcome(x)
    reduced = EXACT.normalize(x)
    return Outcome(EXACT.quantize(x, ONE) if exponent_of(x) <= 0 < exponent_of(reduced) else reduced)


OPERATIONS: dict[str, Callable[..., Outcome]] = {
    **{name: partial(evaluate, method) for name, method in METHODS.items()},
    **{name: partial(elementary, name) for name in ("exp", "ln", "log10")},
    **{name: partial(logical, f"logical_{name}") for name in ("and", "or", "xor", "invert")},
    "divide": partial(division, "divide"),
    "divideint": partial(division, "divide_int"),
    "remainder": partial(division, "remainder"),
    "remaindernear": partial(division, "remainder_near"),
    "fma": fma,
    "nexttoward": next_toward,
    "power": power,
    "rescale": rescale,
    "scaleb": scaleb,
    "tointegral": to_integral,
    "tointegralx": to_integral_exact,
    "trim": trim,
}


def calculate(operation: str, settings: Settings, operands: list[Decimal]) -> Outcome:
    outcome = OPERATIONS[operation](settings, *operands)
    if settings.clamp and outcome.value.is_nan() and operation not in IGNORE_NANS:
        # A clamp does not shorten the payload that an operation passes on.
        return OPERATIONS[operation](settings._replace(clamp=0), *operands)
    return outcome
