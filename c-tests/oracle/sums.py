"""Sums and dot products: exact, and then rounded once."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import reduce

from .numbers import EXACT, ZERO, Outcome, digits_of, exponent_of, failure, finite, fit
from .records import Settings

# More digits than products of decQuads span, so that only decNumbers ever get a stand-in for their far terms.
FAR = 30_000


@dataclass
class Terms:
    finite: list[Decimal] = field(default_factory=list)
    signs_of_infinities: set[bool] = field(default_factory=set)
    nans: list[Decimal] = field(default_factory=list)
    has_invalid: bool = False

    def add(self, values: Iterable[Decimal]) -> "Terms":
        for value in values:
            if value.is_finite():
                self.finite.append(value)
            elif value.is_nan():
                self.nans.append(value)
            else:
                self.signs_of_infinities.add(value.is_signed())
        return self

    def add_products(self, a: Sequence[Decimal], b: Sequence[Decimal]) -> "Terms":
        for x, y in zip(a, b, strict=True):
            if x.is_nan() or y.is_nan():
                self.add(filter(Decimal.is_nan, (x, y)))
            elif (product := EXACT.multiply(x, y)).is_nan():
                self.has_invalid = True
            else:
                self.add([product])
        return self

    def chosen_nan(self) -> Decimal:
        return max(self.nans, key=lambda nan: (nan.is_snan(), Decimal(digits_of(nan)), not nan.is_signed()))


def with_payload_cut(nan: Decimal, digits: int, kind: str = "NaN") -> Decimal:
    return Decimal(kind + digits_of(nan)[-digits:]).copy_sign(nan)


def exact_sum(values: Sequence[Decimal]) -> Decimal:
    return reduce(EXACT.add, values)


def sum_that_rounds_alike(descending: Sequence[Decimal], precision: int) -> Decimal:
    """Terms far below a total that is not zero matter only by the sign of their sum, so one digit stands for them."""
    total = descending[0]
    for index, term in enumerate(descending[1:], 1):
        if total and term.adjusted() < total.adjusted() - precision - FAR:
            edge = exponent_of(total) - precision - FAR
            if term.adjusted() < edge:
                rest = sum_that_rounds_alike(descending[index:], 1)
                return EXACT.add(total, finite(rest.is_signed(), int(bool(rest)), edge + FAR // 2))
        total = EXACT.add(total, term)
    return total


def rounded_sum(terms: Terms, settings: Settings, payload_digits: int) -> Outcome:
    if terms.nans:
        nan = terms.chosen_nan()
        is_invalid = nan.is_snan() or terms.has_invalid
        return Outcome(with_payload_cut(nan, payload_digits), failure().conditions if is_invalid else frozenset())
    if terms.has_invalid or len(terms.signs_of_infinities) == 2:
        return failure()
    if terms.signs_of_infinities:
        return Outcome(Decimal("-Infinity" if True in terms.signs_of_infinities else "Infinity"))
    values = terms.finite or [ZERO]
    total = sum_that_rounds_alike(sorted(values, key=Decimal.adjusted, reverse=True), settings.precision)
    if not total:
        signs = set(map(Decimal.is_signed, values))
        is_negative = signs.pop() if len(signs) == 1 else settings.rounding == "floor"
        total = finite(is_negative, 0, exponent_of(total))
    return fit(total, settings)
