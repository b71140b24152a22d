"""Prints decTest cases whose true results lie next to a rounding boundary. Usage: hard_cases SEED COUNT

Each operand is the inverse function of a boundary, cut to a few more digits than the precision.
"""

import argparse
from decimal import Context, Decimal
from random import Random

from .answers import right_answer
from .api import ROUNDINGS
from .numbers import finite
from .records import Case, Settings

FUNCTIONS = ("exp", "ln", "log10", "power", "squareroot")
PRECISIONS = (*range(1, 41), 7, 9, 16, 16, 34, 34, 50, 54, 77, 81, 100, 108)


def boundary(random: Random, precision: int, halfway: bool) -> Decimal:
    low = 10 ** (precision - 1)
    coefficient = random.choice([low, 10 * low - 1]) if random.random() < 0.1 else random.randrange(low, 10 * low)
    magnitude = random.randint(-precision - 3, 4) if random.random() < 0.3 else random.randint(-2, 2)
    return finite(False, f"{coefficient}{5 * halfway}", magnitude - precision)


def operands(random: Random, function: str, target: Decimal, context: Context) -> list[Decimal]:
    if function == "exp":
        return [context.ln(target)]
    if function == "squareroot":
        return [context.multiply(target, target)]
    if function == "power":
        wide = Context(context.prec + 10)
        if random.random() < 0.5:
            power = Decimal(random.choice([-7, -2, -1, 2, 3, 17, 365]))
            return [context.power(target, wide.divide(1, power)), power]
        base = finite(False, 2 * random.randint(1, 10 ** random.randint(1, 20)) + 1, -random.randint(0, 20))
        return [base, context.divide(wide.ln(target), wide.ln(base))]
    logarithm = target.copy_negate() if random.random() < 0.5 else target
    # The result is small when the operand is next to 1, and then the operand needs that many more digits.
    context.prec += max(0, -target.adjusted())
    return [context.exp(logarithm) if function == "ln" else context.power(10, logarithm)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("seed", type=int)
    parser.add_argument("count", type=int)
    options = parser.parse_args()
    random, previous = Random(options.seed), None
    for number in range(options.count):
        function = FUNCTIONS[number % len(FUNCTIONS)]
        settings = Settings(random.choice(PRECISIONS), random.choice(ROUNDINGS), 999_999, -999_999)
        halfway = function != "power" or settings.rounding.startswith("half")
        target = boundary(random, settings.precision, halfway)
        context = Context(settings.precision + random.randint(3, random.choice([8, 25, 70])))
        case = Case(f"hard{number}", function, list(map(str, operands(random, function, target, context))), settings)
        print(*settings.directives(previous), f"{case.question()} -> {right_answer(case)}", sep="\n")
        previous = settings


if __name__ == "__main__":
    main()
