"""The mathematical functions: clause 9.2 of IEEE 754 for special operands, fractions for exact results, and MPFR for others."""

from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from itertools import product
from typing import Any

from oracle.numbers import EXACT, ONE, ZERO, Outcome, digits_of, evaluate, exponent_of, failure, finite, fit, is_integer
from oracle.records import Settings

from tests.values.packages import gmpy2

MAX_MATH = 999_999
INFINITY = Decimal("Infinity")
POLE = frozenset(["Division_by_zero"])

MPFR_NAMES = {"ExpInMode": "exp", "LnInMode": "log", "Log10InMode": "log10", "SquareRootInMode": "sqrt"}
ODD = ["Sin", "Tan", "Asin", "Atan", "Sinh", "Tanh", "Asinh", "Atanh", "Erf"]
EXPONENTIALS = ["ExpInMode", "Exp2", "Exp10"]
LOGARITHMS = ["LnInMode", "Log2", "Log10InMode"]
OF_ONE = [
    *ODD,
    *EXPONENTIALS,
    *LOGARITHMS,
    "Expm1",
    "Log1p",
    "Cos",
    "Acos",
    "Cosh",
    "Acosh",
    "Erfc",
    "Cbrt",
    "SquareRootInMode",
]

# Where each function has a value, if that is not everywhere.
DOMAINS: dict[str, Callable[[Decimal], bool]] = {
    **dict.fromkeys(["Sin", "Cos", "Tan"], Decimal.is_finite),
    **dict.fromkeys(["Asin", "Acos", "Atanh"], lambda x: -1 <= x <= 1),
    **dict.fromkeys(LOGARITHMS, lambda x: x >= 0),
    "Log1p": lambda x: x >= -1,
    "Acosh": lambda x: x >= 1,
}
POLES: dict[tuple[str, Decimal | int], Decimal] = {
    **{(name, 0): -INFINITY for name in LOGARITHMS},
    ("Log1p", -1): -INFINITY,
    ("Atanh", 1): INFINITY,
    ("Atanh", -1): -INFINITY,
}
# Rational values and limits. An odd function's are for the magnitude.
KNOWN: dict[tuple[str, Decimal | int], str] = {
    **{(name, 0): "1" for name in [*EXPONENTIALS, "Cos", "Cosh", "Erfc"]},
    **{(name, 1): "0" for name in [*LOGARITHMS, "Acos", "Acosh"]},
    **{(name, INFINITY): "Inf" for name in [*EXPONENTIALS, *LOGARITHMS, "Expm1", "Log1p", "Sinh", "Cosh", "Asinh", "Acosh"]},
    **{(name, -INFINITY): "0" for name in EXPONENTIALS},
    ("Expm1", -INFINITY): "-1", ("Cosh", -INFINITY): "Inf", ("Tanh", INFINITY): "1", ("Erf", INFINITY): "1",
    ("Erfc", INFINITY): "0", ("Erfc", -INFINITY): "2",
}  # fmt: skip


def binary(bits: int, mode: int) -> Any:
    return gmpy2.context(precision=bits, round=mode, emax=gmpy2.get_emax_max(), emin=gmpy2.get_emin_min())


def leading_digits(magnitude: Any, count: int, is_upper_end: bool) -> tuple[str, int]:
    """Of the numbers just inside an end of an interval. Far beyond every range, all numbers are alike."""
    if magnitude == 0 or not gmpy2.is_finite(magnitude) or abs(gmpy2.get_exp(magnitude)) > 10**7:
        return "1" * count, 10**7 if magnitude > 1 else -(10**7)
    with binary(magnitude.precision + 64, gmpy2.RoundDown):
        inside = gmpy2.next_below(gmpy2.mpfr(magnitude, 0)) if is_upper_end else magnitude
        digits, exponent, _ = inside.digits(10, count)
    return digits, exponent - count


def irrational(function: Callable[..., Any], settings: Settings, *operands: Decimal) -> Outcome:
    """Encloses the value ever more tightly. The function must be monotonic across the enclosures of the operands."""
    count = settings.precision + 2
    bits = 4 * max([count, *(len(digits_of(x)) for x in operands)]) + 64
    while True:
        ends, values = [], []
        for mode in (gmpy2.RoundDown, gmpy2.RoundUp):
            with binary(bits, mode):
                ends.append([gmpy2.mpfr(str(x)) for x in operands])
        for mode in (gmpy2.RoundDown, gmpy2.RoundUp):
            with binary(bits, mode):
                values += [function(*corner) for corner in product(*zip(*ends, strict=True))]
                magnitudes = sorted(map(abs, values))
        found = leading_digits(magnitudes[0], count, False)
        if found == leading_digits(magnitudes[-1], count, True) and len(set(map(gmpy2.is_signed, values))) == 1:
            return fit(finite(gmpy2.is_signed(values[0]), found[0] + "1", found[1] - 1), settings)
        bits *= 2
        assert bits < 10**8, f"{operands} seem to give a rounding boundary"


def preferring(exponent: int, value: Decimal, settings: Settings) -> Outcome:
    """An exact value, at the exponent nearest to the one given."""
    value = value.normalize(EXACT)
    zeros = max(0, min(exponent_of(value) - exponent, settings.precision + 1 - len(digits_of(value))))
    return fit(finite(value.is_signed(), digits_of(value) + "0" * zeros, exponent_of(value) - zeros), settings)


def power(base: Decimal, n: int, preferred: int, settings: Settings) -> Outcome | None:
    """`None` if it has too many digits to be a rounding boundary."""
    base = base.normalize(EXACT)
    coefficient = gmpy2.mpz(digits_of(base))
    if (coefficient.bit_length() - 1) * abs(n) > 20 * (settings.precision + 2):
        return None
    exponent = max(-(10**8), min(exponent_of(base) * n, 10**8))
    digits = str(coefficient ** abs(n)) if coefficient > 1 else "1"
    if n < 0:
        places = 4 * len(digits) + settings.precision
        quotient, rest = divmod(gmpy2.mpz(10) ** places, gmpy2.mpz(digits))
        digits, exponent = f"{quotient}{int(rest > 0)}", exponent - places - 1
    return preferring(preferred, finite(base.is_signed() and n % 2 == 1, digits, exponent), settings)


def refusal(settings: Settings, *operands: Decimal) -> Outcome | None:
    if max(settings.precision, settings.emax, -settings.emin) > MAX_MATH:
        return failure("Invalid_context")
    if any(x.is_finite() and x and not 1 - 2 * MAX_MATH <= x.adjusted() <= MAX_MATH for x in operands):
        return failure()
    return nan(settings, *operands) if any(map(Decimal.is_snan, operands)) else None


def nan(settings: Settings, *operands: Decimal) -> Outcome:
    """Python keeps one digit fewer of a payload under `clamp`."""
    return evaluate("add", settings._replace(clamp=0), operands[0], operands[-1])


def of_one(name: str, settings: Settings, x: Decimal) -> Outcome:
    if name == "SquareRootInMode":
        return nan(settings, x) if x.is_nan() else unlimited_root(settings, x, 2, keeps_sign_of_zero=True)
    if name == "Cbrt":
        return root(settings, x, 3)
    if refused := refusal(settings, x):
        return refused
    if x.is_nan():
        return nan(settings, x)
    if name in DOMAINS and not DOMAINS[name](x):
        return failure()
    if (name, x) in POLES:
        return Outcome(POLES[name, x], POLE)
    if not x and name in [*ODD, "Expm1", "Log1p"]:
        return fit(ZERO.copy_sign(x), settings)
    if known := KNOWN.get((name, x.copy_abs() if name in ODD else x)):
        return fit(Decimal(known).copy_sign(x) if name in ODD else Decimal(known), settings)
    is_power = name in ("Exp2", "Exp10") and x.adjusted() < 9 and is_integer(x)
    if is_power and (exact := power(Decimal(name[3:]), int(x), 0, settings)):
        return exact
    if name == "Log10InMode" and digits_of(x).rstrip("0") == "1":
        return fit(Decimal(x.adjusted()), settings)
    if name == "Log2" and abs(x.adjusted()) <= 4 * len(digits_of(x)):
        above, below = Fraction(x).as_integer_ratio()
        if (above * below).bit_count() == 1:
            return fit(Decimal(above.bit_length() - below.bit_length()), settings)
    return irrational(getattr(gmpy2, MPFR_NAMES.get(name, name.lower())), settings, x)


def pi(settings: Settings) -> Outcome:
    return refusal(settings) or irrational(gmpy2.const_pi, settings)


def root(settings: Settings, x: Decimal, degree: int) -> Outcome:
    return refusal(settings, x) or (nan(settings, x) if x.is_nan() else unlimited_root(settings, x, degree))


def unlimited_root(settings: Settings, x: Decimal, degree: int, keeps_sign_of_zero: bool = False) -> Outcome:
    if degree == 0 or (x < 0 and degree % 2 == 0):
        return failure()
    negative = x.is_signed() and (degree % 2 == 1 or keeps_sign_of_zero)
    if not x or x.is_infinite():
        if x.is_infinite() == (degree > 0):
            return Outcome(-INFINITY if negative else INFINITY, frozenset() if x else POLE)
        return fit(finite(negative, 0, exponent_of(x) // degree), settings)
    stripped = x.normalize(EXACT)
    coefficient, is_exact = gmpy2.iroot(gmpy2.mpz(digits_of(stripped)), min(abs(degree), 2**31))
    if is_exact and exponent_of(stripped) % degree == 0:
        base = finite(negative, str(coefficient), exponent_of(stripped) // abs(degree))
        if exact := power(base, 1 if degree > 0 else -1, exponent_of(x) // degree, settings):
            return exact
    # MPFR's range is narrower than the square root's, so powers of ten are taken out first.
    shift = x.adjusted() // 2 if degree == 2 else 0
    mantissa = x.scaleb(-2 * shift, EXACT)
    if degree == 2:
        wide = Settings(settings.precision + 1, "05up", MAX_MATH, -MAX_MATH)
        return fit(irrational(gmpy2.sqrt, wide, mantissa).value.scaleb(shift, EXACT), settings)
    return irrational(lambda y: directed(lambda: gmpy2.rootn(y, abs(degree)) ** (1 if degree > 0 else -1)), settings, x)


def directed(steps: Callable[[], Any]) -> Any:
    """Takes the steps with 200 more bits, and then rounds outward by more than their error."""
    context = gmpy2.get_context()
    with binary(context.precision + 200, gmpy2.RoundToNearest):
        value = steps()
    if value == 0 or not gmpy2.is_finite(value):
        return value
    return gmpy2.next_below(+value) if context.round == gmpy2.RoundDown else gmpy2.next_above(+value)


def compound(settings: Settings, x: Decimal, n: int) -> Outcome:
    if refused := refusal(settings, x):
        return refused
    if not x.is_nan() and x < -1:
        return failure()
    if n == 0:
        return fit(ONE, settings)
    if x.is_nan():
        return nan(settings, x)
    if x.is_infinite():
        return fit(INFINITY if n > 0 else ZERO, settings)
    preferred = n * min(exponent_of(x), 0)
    if x == -1:
        return fit(finite(False, 0, max(preferred, -(10**8))), settings) if n > 0 else Outcome(INFINITY, POLE)
    exact = power(EXACT.add(x, 1) if x else ONE, n, preferred, settings)
    return exact or irrational(lambda y: directed(lambda: gmpy2.exp(n * gmpy2.log1p(y))), settings, x)


def hypot(settings: Settings, x: Decimal, y: Decimal) -> Outcome:
    if refused := refusal(settings, x, y):
        return refused
    if x.is_infinite() or y.is_infinite():
        return Outcome(INFINITY)
    if x.is_nan() or y.is_nan():
        return nan(settings, x, y)
    return unlimited_root(settings, EXACT.add(EXACT.multiply(x, x), EXACT.multiply(y, y)), 2)


def atan2(settings: Settings, y: Decimal, x: Decimal) -> Outcome:
    if refused := refusal(settings, y, x):
        return refused
    if x.is_nan() or y.is_nan():
        return nan(settings, y, x)
    if not x.is_signed() and (not y or (x.is_infinite() and y.is_finite())):
        return fit(ZERO.copy_sign(y), settings)
    return irrational(gmpy2.atan2, settings, y, x)


def outcome_of(name: str, settings: Settings, *arguments: Any) -> Outcome:
    others: dict[str, Callable[..., Outcome]] = {
        "Compound": compound,
        "RootN": root,
        "Hypot": hypot,
        "Atan2": atan2,
        "Pi": pi,
    }
    return others[name](settings, *arguments) if name in others else of_one(name, settings, *arguments)
