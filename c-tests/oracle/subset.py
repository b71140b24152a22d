"""X3.274 arithmetic, which `extended: 0` selects, described by how it departs from the full arithmetic."""

from decimal import Decimal

from . import arithmetic
from .numbers import (
    EXACT,
    NUMERAL,
    ONE,
    UNDERFLOW,
    ZERO,
    Outcome,
    context_for,
    evaluate,
    exponent_of,
    failure,
    finite,
    fit,
    unbounded,
)
from .numbers import parse as parse_extended
from .records import Settings

ADDITIONS = {"add", "subtract", "plus", "minus", "abs"}
CHOICES = {"max", "min", "maxmag", "minmag"}
DIVISIONS = {"divide", "divideint", "remainder", "remaindernear"}
QUANTIZATIONS = {"quantize", "rescale", "tointegral", "tointegralx"}
FINISHED = (
    ADDITIONS | CHOICES | DIVISIONS | {"multiply", "power", "exp", "ln", "log10", "squareroot", "reduce", "normalize"}
)
ROUND_OPERANDS = FINISHED | {"compare", "comparesig", "comparetotal", "comparetotmag", "quantize", "rescale"}


def without_subnormals(outcome: Outcome) -> Outcome:
    if "Subnormal" in outcome.conditions:
        return Outcome(ZERO, outcome.conditions - {"Clamped"} | UNDERFLOW)
    return outcome


def finish(outcome: Outcome, settings: Settings) -> Outcome:
    """A zero is plain 0, and an integer that fits the precision is written out in full."""
    outcome = without_subnormals(outcome)
    value = outcome.value
    if value.is_zero():
        return Outcome(ZERO, outcome.conditions - {"Clamped"})
    if not value.is_finite():
        return outcome
    if exponent_of(value) > 0 and value.adjusted() < settings.precision:
        value = EXACT.quantize(value, ONE)
    return fit(value, settings).adding(outcome.conditions)


def parse(text: str, settings: Settings) -> Outcome:
    match = NUMERAL.fullmatch(text)
    if not match or match["special"]:
        return failure("Conversion_syntax")
    outcome = without_subnormals(parse_extended(text, settings))
    return Outcome(ZERO, outcome.conditions - {"Clamped"}) if outcome.value.is_zero() else outcome


def round_operand(value: Decimal, settings: Settings) -> Outcome:
    if not value.is_finite():
        return Outcome(value)
    outcome = fit(value, unbounded(settings))
    if outcome.value.adjusted() > max(value.adjusted(), settings.emax):
        outcome = arithmetic.overflow(settings, value)
    return outcome.adding({"Lost_digits"}) if "Inexact" in outcome.conditions else outcome


def add(settings: Settings, x: Decimal, y: Decimal) -> Outcome:
    """Digits are counted from the larger operand's first, even when the leading ones cancel."""
    if not x or not y:
        return fit(x or y, settings)
    last_place = max(x.adjusted(), y.adjusted()) - settings.precision + 1
    lowest = min(exponent_of(x), exponent_of(y))
    distant = min(x.adjusted(), y.adjusted()) < last_place - 2
    if distant or lowest >= last_place or x.is_signed() == y.is_signed():
        return evaluate("add", settings, x, y)
    wide = unbounded(settings)._replace(precision=settings.precision + 1)
    rounded = evaluate("quantize", wide, EXACT.add(x, y), finite(False, 1, last_place))
    return fit(rounded.value, settings).adding(rounded.conditions | {"Rounded"})


def integer_power(settings: Settings, x: Decimal, n: int) -> Outcome | None:
    """X3.274 prescribes the steps, so the result need not be correctly rounded. None if a step is out of range."""
    working = settings._replace(precision=settings.precision + len(str(abs(n))) + 1, rounding="half_even")
    result = Outcome(ONE)
    for position, bit in enumerate(f"{abs(n):b}"):
        if position:
            result = calculate("multiply", working, [result.value, result.value]).adding(result.conditions)
        if bit == "1":
            result = calculate("multiply", working, [result.value, x]).adding(result.conditions)
    if n < 0:
        result = calculate("divide", working, [ONE, result.value]).adding(result.conditions)
    if result.conditions & {"Overflow", "Underflow"}:
        return None
    return fit(result.value, settings).adding(result.conditions)


def unfinished(operation: str, settings: Settings, operands: list[Decimal]) -> Outcome:
    x, y = operands[0], operands[-1]
    if operation == "fma" or (operation in ("ln", "log10") and x.is_zero()):
        refusal = None if operation == "fma" else arithmetic.math_restriction(settings)
        return refusal or failure()
    if x.is_finite() and y.is_finite():
        if operation in ("add", "subtract"):
            return add(settings, x, y if operation == "add" else y.copy_negate())
        if operation in ("reduce", "normalize"):
            return fit(x, settings)
        if operation == "power" and not x and y <= 0:
            return failure() if y else Outcome(ONE)
        if operation == "power" and x and y and arithmetic.is_small_integer(y):
            return integer_power(settings, x, int(y)) or arithmetic.calculate(operation, settings, operands)
        if operation in CHOICES and (x.copy_abs() == y.copy_abs() if operation.endswith("mag") else x == y):
            return fit(x, settings)
    return arithmetic.calculate(operation, settings, operands)


def quantize(operation: str, settings: Settings, operands: list[Decimal]) -> Outcome:
    unclamped = arithmetic.calculate(operation, settings._replace(clamp=0), operands).value
    if not operands[0].is_finite() or (operation.startswith("tointegral") and exponent_of(operands[0]) >= 0):
        return arithmetic.calculate(operation, settings, operands)
    if unclamped.is_finite() and exponent_of(unclamped) < settings.emin:
        return failure()
    value, conditions = arithmetic.calculate(operation, settings, operands)
    return Outcome(value.copy_abs() if value.is_zero() else value, conditions)


def step(operation: str, settings: Settings, operands: list[Decimal]) -> Outcome:
    """The next number is the sum, under a directed rounding, of the operand and something tiny."""
    x, y = operands[0], operands[-1]
    toward = operation == "nexttoward"
    if not x.is_finite() or y.is_nan() or (toward and x == y):
        return arithmetic.calculate(operation, settings, operands)
    upward = x < y if toward else operation == "nextplus"
    tiny = finite(not upward, 1, min(settings.emin, x.adjusted()) - settings.precision - 2)
    outcome = calculate("add", settings._replace(rounding="ceiling" if upward else "floor"), [x, tiny])
    return outcome if toward and not outcome.value.is_normal(context_for(settings)) else Outcome(outcome.value)


def working_conditions(operation: str, settings: Settings, operands: list[Decimal], outcome: Outcome) -> set[str]:
    """What the classic algorithms raise on the way, at a fixed and slightly greater precision."""
    x, y = operands[0], operands[-1]
    if operation == "divide" and x.is_finite() and y.is_infinite():
        return {"Clamped"}
    if operation == "exp" and "Underflow" in outcome.conditions:
        working_precision = settings.precision + max(x.adjusted() + 1, 0) + 4
        true_value = evaluate("exp", unbounded(settings)._replace(precision=settings.precision + 20), x).value
        return {"Clamped"} if true_value.adjusted() < settings.emin - working_precision else set()
    return set()


def calculate(operation: str, settings: Settings, operands: list[Decimal]) -> Outcome:
    lost: frozenset[str] = frozenset()
    if operation == "comparetotmag":
        operands = [operand.copy_abs() for operand in operands]
    if operation == "logb" and operands[0].is_finite() and operands[0]:
        return calculate("plus", settings, [Decimal(operands[0].adjusted())])
    if operation in ROUND_OPERANDS and (operation != "multiply" or all(x.is_finite() for x in operands)):
        rounded = [round_operand(operand, settings) for operand in operands]
        lost = lost.union(*(operand.conditions for operand in rounded))
        # A new exponent comes from the operand as it was given.
        as_given = operation in QUANTIZATIONS and rounded[1].value.is_finite()
        operands = [rounded[0].value, operands[1]] if as_given else [operand.value for operand in rounded]
    if operation in ("exp", "power") and not (operands[-1] and all(operand.is_finite() for operand in operands)):
        outcome = unfinished(operation, settings, operands)  # a special case, whose result is given and not rounded
    elif operation == "squareroot" and operands[0]:
        outcome = without_subnormals(unfinished(operation, settings, operands))  # alone, it keeps 1E+1 as it is
    elif operation in FINISHED:
        outcome = finish(unfinished(operation, settings._replace(clamp=0), operands), settings)
    elif operation in QUANTIZATIONS:
        outcome = quantize(operation, settings, operands)
    elif operation.startswith("next"):
        outcome = step(operation, settings, operands)
    else:
        outcome = without_subnormals(unfinished(operation, settings, operands))
    if operation in ("divide", "power"):
        outcome = Outcome(arithmetic.trim(settings, outcome.value).value, outcome.conditions)
    elif operation in ("reduce", "normalize") and outcome.value.is_finite() and outcome.value:
        outcome = Outcome(evaluate("normalize", settings, outcome.value).value, outcome.conditions)
    return outcome.adding(lost | working_conditions(operation, settings, operands, outcome))
