"""Sum and Dot give the exact sum, rounded once."""

from decimal import Decimal
from itertools import product

from oracle.numbers import EXACT, WIDEST, fit
from oracle.sums import Terms, rounded_sum

from tests.values.columns import (
    NINES,
    RUNS,
    Column,
    any_column,
    any_factors,
    cancelling,
    long_column,
    mixed_scales,
    money,
    nines,
    one_length,
    rates,
    whole_range,
)
from tests.values.library import KINDS, NUMBER
from tests.values.trial import PERCENT, GeneratedTest, Trial

# In the long form, so many declets of 999 overflow a total of 32 bits.
MANY = 1500 * PERCENT + 1


def check_sum(trial: Trial, values: Column) -> None:
    right = rounded_sum(Terms().add(values), trial.settings, trial.payload_digits)
    trial.expect(trial.outcome("Sum", trial.column(values), len(values)), right, "Sum", values)


def check_dot(trial: Trial, a: Column, b: Column) -> None:
    right = rounded_sum(Terms().add_products(a, b), trial.settings, trial.payload_digits)
    trial.expect(trial.outcome("Dot", trial.column(a), trial.column(b), len(a)), right, "Dot", a, b)


class Sums(GeneratedTest):
    def test_short_columns(self) -> None:
        for trial in self.trials(600):
            check_sum(trial, any_column(trial))

    def test_short_columns_of_products(self) -> None:
        for trial in self.trials(400):
            check_dot(trial, *any_factors(trial))

    def test_long_runs(self) -> None:
        for trial in self.trials(20):
            count = self.chance.choice((64, 256, 1024, self.chance.randint(100, 3000))) + self.chance.randint(-1, 1)
            a, b = (long_column(trial, self.chance.choice([*RUNS, rates]), count) for _ in range(2))
            check_sum(trial, a)
            check_dot(trial, a, b)

    def test_a_very_long_column_of_money(self) -> None:
        for kind in KINDS:
            trial = Trial(kind, self.chance, WIDEST._replace(precision=34))
            amounts, factors = (self.chance.choices(shape(trial, 100), k=70_001) for shape in (money, rates))
            check_sum(trial, amounts)
            check_dot(trial, amounts, factors)

    def test_long_columns_of_any_exponents(self) -> None:
        for trial in self.trials(5):
            a = self.chance.choice((whole_range, cancelling))(trial, 300)
            check_sum(trial, a)
            check_dot(trial, a, long_column(trial, self.chance.choice((nines, whole_range)), len(a)))

    def test_many_small_terms_outweigh_the_unit_that_would_tip_a_tie(self) -> None:
        trial = Trial(NUMBER, self.chance, WIDEST._replace(precision=9))
        for height, count in product(range(2, 150), (11, 12)):
            tie = [Decimal(f"123456788E{height}"), Decimal(f"5E{height - 1}")]
            check_sum(trial, [Decimal("1E-5000"), *tie, Decimal(1), *[Decimal("-0.09")] * count])

    def test_long_columns_of_long_terms(self) -> None:
        for trial in self.trials(30, [NUMBER]):
            trial.longest = self.chance.choice((19, 36, 55, 72, 90, 91, 400, 540, 541, 1152, 1153, 1600, 2500))
            count = self.chance.choice((7, 8, 9, 63, 64, 65, 200))
            a, b = (long_column(trial, self.chance.choice((one_length, nines, mixed_scales)), count) for _ in range(2))
            check_sum(trial, a)
            check_dot(trial, a[:20], b[:20])

    def test_the_most_carries_in_long_terms(self) -> None:
        for length, places, negative in product((19, 54, 1200), range(18), (False, True)):
            trial = Trial(NUMBER, self.chance, WIDEST._replace(precision=1300))
            check_sum(trial, [trial.fitted(0, 0), *[trial.fitted("9" * length, places, negative)] * 130])

    def test_the_most_carries(self) -> None:
        for kind, length in product(KINDS, NINES):
            trial = Trial(kind, self.chance, WIDEST._replace(precision=90))
            value = trial.fitted("9" * length, self.chance.randint(-20, 0))
            column = trial.repeated(value, MANY)
            for name, columns, term in [("Sum", [column], value), ("Dot", [column] * 2, EXACT.multiply(value, value))]:
                right = fit(EXACT.multiply(term, MANY), trial.settings)
                trial.expect(trial.outcome(name, *columns, MANY), right, name, value)

    def test_the_greatest_precision_keeps_every_digit(self) -> None:
        for trial in self.trials(10, [NUMBER]):
            trial.settings = WIDEST
            values = [*money(trial, 5), *(trial.finite(self.chance.randint(-2000, 2000)) for _ in range(3))]
            check_sum(trial, values)
            check_dot(trial, values, values[::-1])
