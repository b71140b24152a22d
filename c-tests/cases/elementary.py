"""Prints the decTest cases that are hardest on the way rdecimal computes exp, ln, log10 and power.

`elementary.decTest` is the output of `PYTHONPATH=c-tests python3 c-tests/cases/elementary.py`.
"""

import argparse
from collections.abc import Callable
from decimal import MAX_EMAX, MIN_EMIN, Context, Decimal
from random import Random

from oracle.answers import right_answer
from oracle.api import ROUNDINGS
from oracle.hard_cases import boundary, operands
from oracle.records import Case, Settings

Question = tuple[str, list[Decimal], Settings]

EXACT = Context(10_000, Emax=MAX_EMAX, Emin=MIN_EMIN)
# Both sides of each precision at which a coefficient or a fixed-point number takes another word.
SEAMS = (1, 2, 9, 16, 17, 18, 19, 34, 35, 36, 37, 54, 55, 111, 112, 113)


def settings(random: Random, precision: int) -> Settings:
    return Settings(precision, random.choice(ROUNDINGS), 999_999, -999_999)


def number(random: Random, digits: int, adjusted: int) -> Decimal:
    return EXACT.scaleb(random.randrange(10 ** (digits - 1), 10**digits), adjusted + 1 - digits)


def signed(random: Random, magnitude: Decimal) -> Decimal:
    return magnitude.copy_negate() if random.random() < 0.5 else magnitude


def next_to_a_boundary(random: Random) -> Question:
    """The result lies so near a rounding boundary that the first tries cannot decide it."""
    function, chosen = random.choice(["exp", "ln", "log10", "power"]), settings(random, random.choice(SEAMS))
    target = boundary(random, chosen.precision, function != "power" or chosen.rounding.startswith("half"))
    return function, operands(random, function, target, Context(chosen.precision + random.randint(2, 60))), chosen


def rational_power(random: Random) -> Question:
    """The power is exact or halfway, or its base is next to one whose power is."""
    degree = random.choice([1, 1, 2, 2, 4, 5, 8, 10, 16, 25])
    numerator = random.choice([-7, -3, -2, -1, 1, 1, 2, 3, 7, 11])
    coefficient = random.choice(
        [1, 2, 5, 15, 25, 64, 125, 2**40, 5**30, random.randint(2, 999), random.getrandbits(70)]
    )
    root = EXACT.scaleb(coefficient, random.randint(-3, 2))
    base = EXACT.multiply(
        EXACT.power(root, min(degree, 200 // len(str(coefficient)))), Decimal(random.choice(["1", "1.00"]))
    )
    if random.random() < 0.3:
        base = EXACT.add(base, signed(random, EXACT.scaleb(1, base.adjusted() - random.randint(20, 200))))
    length = len(EXACT.power(root, numerator).normalize(EXACT).as_tuple().digits)
    precision = max(1, min(length, 160) + random.choice([-2, -1, -1, 0, 1, 20]))
    return "power", [base, EXACT.divide(numerator, degree)], settings(random, precision)


def next_to_one(random: Random) -> Question:
    """The operand or the result differs from one only far down, often by a number that is itself a boundary."""
    chosen = settings(random, random.choice(SEAMS))
    places = random.choice([random.randint(5, 9), chosen.precision + random.randint(0, 4), random.randint(10, 200)])
    halfway = boundary(random, chosen.precision, True)
    size = random.choice([Decimal(1), Decimal(5), EXACT.scaleb(halfway, -halfway.adjusted()), number(random, 20, 0)])
    offset = signed(random, EXACT.scaleb(size, -places - 1))
    near, huge = (
        EXACT.add(1, offset),
        signed(random, number(random, random.randint(1, 12), places + random.randint(-3, 8))),
    )
    function, arguments = random.choice([
        ("exp", [offset]), ("ln", [near]), ("log10", [near]), ("log10", [EXACT.scaleb(near, random.randint(-30, 30))]),
        ("power", [near, huge]), ("power", [near, Decimal(random.randint(-9, 9))]), ("power", [number(random, 5, 3), offset]),
    ])  # fmt: skip
    return function, arguments, chosen


def at_the_limits(random: Random) -> Question:
    """The result is next to overflow, to the smallest normal number, or to zero."""
    precision, emax = random.choice([1, 3, 7, 16, 34, 40]), random.choice([0, 1, 9, 384, 999_999])
    chosen = settings(random, precision)._replace(emax=emax, emin=-emax, clamp=random.randint(0, 1))
    context = Context(precision + random.randint(0, 12), Emax=MAX_EMAX, Emin=MIN_EMIN)
    edge = random.choice([emax + 1, emax, -emax, 1 - emax - precision, -emax - precision])
    target = EXACT.scaleb(Decimal(random.choice(["1", "1", "5", "1.5", "0." + "9" * precision + "5"])), edge)
    if abs(edge) < 50 and edge < 6 and random.random() < 0.5:
        context.prec -= min(edge, 0)
        return random.choice([("ln", [context.exp(target)], chosen), ("log10", [context.power(10, target)], chosen)])
    power = Decimal(random.choice(["-3", "2", "2.5", "-999999999", "123456789.5"]))
    base = context.power(target, Context(context.prec + 10).divide(1, power))
    return random.choice([("exp", [context.ln(target)], chosen), ("power", [base, power], chosen)])


FAMILIES: list[Callable[[Random], Question]] = [next_to_a_boundary, rational_power, next_to_one, at_the_limits]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=150, help="cases of each family")
    options = parser.parse_args()
    random, previous = Random(options.seed), None
    print("-- Written by elementary.py, with the answers of the Python oracle.")
    for index, family in enumerate(FAMILIES, 1):
        print(f"\n-- {family.__doc__}")
        for serial in range(options.count):
            function, arguments, chosen = family(random)
            case = Case(f"elem{index}{serial:03}", function, list(map(str, arguments)), chosen)
            print(*chosen.directives(previous), f"{case.question()} -> {right_answer(case)}", sep="\n")
            previous = chosen


if __name__ == "__main__":
    main()
