"""Columns of the shapes that an exact sum can get wrong."""

from collections.abc import Callable
from decimal import Decimal

from oracle.numbers import EXACT, digits_of, exponent_of

from tests.values.trial import Trial

Column = list[Decimal]

NINES = (5, 9, 10, 16, 18, 19, 34)


def money(trial: Trial, count: int) -> Column:
    chance, exponent = trial.chance, trial.chance.choice((-2, -2, -4, 0))
    return [trial.fitted(chance.randrange(10 ** chance.randint(3, 9)), exponent) for _ in range(count)]


def rates(trial: Trial, count: int) -> Column:
    return [trial.fitted(trial.chance.randrange(10**5), -4, negative=False) for _ in range(count)]


def one_length(trial: Trial, count: int) -> Column:
    length = trial.chance.choice((9, 10, 18, 19, trial.length()))
    exponent = trial.exponent(length)
    return [trial.fitted(trial.digits(length), exponent) for _ in range(count)]


def nines(trial: Trial, count: int) -> Column:
    length = trial.chance.choice((*NINES, trial.longest))
    return [trial.fitted("9" * length, trial.exponent(length))] * count


def mixed_scales(trial: Trial, count: int) -> Column:
    middle, spread = trial.exponent(trial.length()), trial.chance.choice((1, 3, 20, 60, 600))
    return [trial.finite(middle + trial.chance.randint(-spread, spread)) for _ in range(count)]


def whole_range(trial: Trial, count: int) -> Column:
    return [trial.finite() for _ in range(count)]


def zeros(trial: Trial, count: int) -> Column:
    negative = trial.chance.choice((True, False, None))
    return [trial.fitted(0, trial.exponent(1), negative) for _ in range(count)]


def specials(trial: Trial, count: int) -> Column:
    choices = [trial.special(), trial.special(), trial.special().copy_abs(), trial.finite(), Decimal(0)]
    return trial.chance.choices([*choices, choices[2].copy_negate()], k=min(count, 6))


def negated(trial: Trial, value: Decimal) -> Column:
    """In two parts, so that the terms cancel only by their values."""
    digits, exponent, negative = digits_of(value), exponent_of(value), not value.is_signed()
    cut = trial.chance.randrange(len(digits))
    high, low = digits[:cut].ljust(len(digits), "0"), digits[cut:]
    return [trial.fitted(part, exponent, negative) for part in (high, low)]


def cancelling(trial: Trial, count: int) -> Column:
    large = trial.chance.choice((whole_range, mixed_scales, money))(trial, count // 3 + 1)
    opposite = [part for value in large for part in negated(trial, value)]
    return large + whole_range(trial, trial.chance.randint(0, 2)) + opposite


def borrowing(trial: Trial, _: int) -> Column:
    """A power of ten, less a little: the sum loses its first digit and is a run of nines."""
    exponent = trial.exponent(1)
    below = exponent - trial.settings.precision - trial.chance.choice((-1, 0, 1, 2, 18, 700))
    small = trial.fitted(trial.chance.choice((1, 5, 49, 50, 51)), below)
    return [trial.fitted(1, exponent, not small.is_signed()), small]


def tie(trial: Trial, _: int) -> Column:
    """A full coefficient and half a unit, and far terms that tip it either way or cancel."""
    chance, precision = trial.chance, trial.settings.precision
    exponent = trial.exponent(precision)
    column = [trial.fitted(trial.digits(precision), exponent), trial.fitted(5, exponent - 1)]
    for _ in range(chance.randint(0, 3)):
        distance = chance.choice((2, 17, 18, 19, 37, 500, 600, 5000, 10**6, 10**10))
        far = trial.fitted(trial.digits(chance.choice((1, 3))), exponent - distance - 3)
        column += [far, *negated(trial, far)] if chance.random() < 0.4 else [far]
    return column


def creeping(trial: Trial, count: int) -> Column:
    """Each term takes back all but a unit of what is left, so the sum ends far below the first term."""
    length = trial.length()
    first = trial.fitted(1, trial.exponent(1))
    exponents = (first.adjusted() - length * step for step in range(1, min(count, 40) + 1))
    return [first, *(trial.fitted("9" * length, exponent, not first.is_signed()) for exponent in exponents)]


def layers(trial: Trial, count: int) -> Column:
    """Groups that lie further and further down. Most cancel, so a late one may decide the sum or only tip it."""
    chance, column = trial.chance, tie(trial, 0)[:2]
    exponent = exponent_of(column[1])
    for _ in range(count // 3 + 1):
        length = trial.length()
        exponent -= length + chance.choice((0, 17, 18, 19, 36, 54, 72, 73, 90, 700, 5000, 10**5))
        value = trial.fitted(trial.digits(length), exponent)
        column += [value, *negated(trial, value)] if chance.random() < 0.8 else [value]
    return column[chance.choice((0, 0, 1, 2)) :]


RUNS: list[Callable[[Trial, int], Column]] = [money, one_length, nines, mixed_scales]
SHAPES = [*RUNS, whole_range, zeros, specials, cancelling, borrowing, tie, tie, creeping, layers, layers]


def any_column(trial: Trial) -> Column:
    chance = trial.chance
    count = chance.choice((0, 1, 2, 2, 3, 3, 4, 5, 8, 9, 17, chance.randint(0, 70)))
    column = chance.choice(SHAPES)(trial, count)
    if chance.random() < 0.15:
        column.insert(chance.randint(0, len(column)), trial.number())
    if chance.random() < 0.5:
        chance.shuffle(column)
    return column


def long_column(trial: Trial, shape: Callable[[Trial, int], Column], count: int) -> Column:
    """A run of a few values, perhaps with an odd one inside."""
    column = trial.chance.choices(shape(trial, 20), k=count)
    if trial.chance.random() < 0.5:
        column[trial.chance.randrange(count)] = trial.number()
    return column


def any_factors(trial: Trial) -> tuple[Column, Column]:
    chance, a = trial.chance, any_column(trial)
    if chance.random() < 0.3:
        # One power of ten keeps the column's ties and cancellation, and takes it beyond the type's range.
        b = [trial.fitted(chance.choice((1, 1, 1000)), trial.exponent(1))] * len(a)
    else:
        others = chance.choice((rates, rates, *SHAPES))(trial, len(a) + 1)
        b = [others[index % len(others)] for index in range(len(a))]
    if chance.random() < 0.2:
        # All but the first product cancel.
        a, b = a + b[1:], b + [EXACT.copy_negate(value) for value in a[1:]]
    return (a, b) if chance.random() < 0.5 else (b, a)
