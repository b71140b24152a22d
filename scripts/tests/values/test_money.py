"""RoundToIncrement and Split agree with exact fractions."""

import ctypes
from decimal import Decimal

from oracle.money import round_to_increment, split
from oracle.numbers import EXACT, WIDEST, Outcome, evaluate, exponent_of, failure
from oracle.sums import exact_sum

from tests.values.columns import Column, any_column
from tests.values.library import KINDS, MODES, Encoded, blank, holding, written
from tests.values.trial import INT32_EDGES, GeneratedTest, Trial


def call_round(trial: Trial, value: Decimal, step: Decimal, mode: str) -> Outcome:
    return trial.outcome("RoundToIncrement", trial.operand(value), trial.operand(step), MODES.index(mode))


def call_split(trial: Trial, amount: Decimal, places: int, weights: Column) -> tuple[Column, frozenset[str]]:
    """Often the parts take the place of the weights, and then the amount may be the first of those."""
    kind, count = trial.kind, len(weights)
    is_in_place = trial.chance.random() < 0.3
    contents = [kind.pack(weight, trial.chance).ljust(trial.room, b"\xa5") for weight in weights]
    if isinstance(kind, Encoded):
        parts = holding(b"".join(contents)) if is_in_place else blank(count * trial.room)
        first, results = parts, ctypes.cast(parts, ctypes.c_void_p)
    else:
        numbers = [holding(each) if is_in_place else blank(trial.room) for each in contents]
        pointers = (ctypes.c_void_p * count)(*map(ctypes.addressof, numbers))
        first, results = numbers[0] if numbers else blank(0), ctypes.cast(pointers, ctypes.c_void_p)
    operand = first if is_in_place and weights and amount is weights[0] else trial.operand(amount)
    _, conditions = trial.call_in_context(
        "Split", results, operand, places, results if is_in_place else trial.column(weights), count
    )
    if isinstance(kind, Encoded):
        return [kind.unpack(written(parts, count * trial.room)[i * trial.room :]) for i in range(count)], conditions
    return [kind.unpack(number.raw) for number in numbers], conditions


class Increment(GeneratedTest):
    def test_examples(self) -> None:
        cases = [
            ("19.97", "0.05", "half_up", "19.95"), ("19.975", "0.05", "half_up", "20.00"),
            ("0.125", "0.25", "half_even", "0.00"), ("0.375", "0.25", "half_even", "0.50"),
            ("-101.1", "0.25", "floor", "-101.25"), ("1249", "5E+1", "down", "1.20E+3"), ("7", "0.03125", "up", "7.00000"),
            ("-0.01", "0.05", "half_up", "-0.00"), ("1", "0", "up", "NaN"), ("1", "-0.05", "up", "NaN"),
            ("1E+15", "0.05", "up", "NaN"), ("-Inf", "0.05", "up", "-Infinity"), ("NaN7", "0.05", "up", "NaN7"),
        ]  # fmt: skip
        for kind in KINDS:
            trial = Trial(kind, self.chance, WIDEST._replace(precision=16))
            for value, step, mode, right in cases:
                if value != "1E+15" or trial.settings.precision == 16:
                    self.assertEqual(str(call_round(trial, Decimal(value), Decimal(step), mode).value), right)

    def test_any_step_in_any_mode(self) -> None:
        for trial in self.trials(600):
            chance, mode = self.chance, self.chance.choice(MODES)
            digits = chance.choice(("5", "25", "3", "3125", "10", trial.digits(trial.length())))
            step = trial.fitted(digits, trial.exponent(len(digits)), negative=chance.random() < 0.03)
            count = trial.digits(chance.choice((1, 2, trial.length()))) + chance.choice(("", ".5", ".5", ".49", ".501"))
            near = EXACT.multiply(Decimal(count), step).as_tuple()
            value = trial.fitted("".join(map(str, near.digits)), int(near.exponent))
            if chance.random() < 0.4:
                value = trial.finite(exponent_of(step) + chance.randint(-40, 20) if chance.random() < 0.7 else None)
            right = round_to_increment(value, step, trial.settings._replace(rounding=mode))
            trial.expect(call_round(trial, value, step, mode), right, value, step, mode)

    def test_a_power_of_ten_is_quantize(self) -> None:
        for trial in self.trials(100):
            value, mode = trial.finite(), self.chance.choice(MODES)
            step = trial.fitted(1, exponent_of(value) + self.chance.randint(-20, 40), negative=False)
            right = evaluate("quantize", trial.settings._replace(rounding=mode), value, step)
            trial.expect(call_round(trial, value, step, mode), right, value, step, mode)


class Split(GeneratedTest):
    def any_weights(self, trial: Trial) -> Column:
        chance = self.chance
        count = chance.choice((1, 2, 3, 3, 5, 12, chance.randint(0, 60)))
        if chance.random() < 0.15:
            return [weight.copy_abs() if chance.random() < 0.95 else weight for weight in any_column(trial)]
        most, spread = 10 ** chance.choice((0, 1, 1, 3, 9, 16, 34)), chance.choice((0, 0, 2, 2, 30, 101))
        return [trial.fitted(chance.randint(0, most), -chance.randint(0, spread), False) for _ in range(count)]

    def test_examples(self) -> None:
        cases = [
            ("100", 2, "1 1 1", "33.34 33.33 33.33"), ("-0.05", 2, "3 7", "-0.02 -0.03"), ("0.01", 2, "1 2 0", "0.00 0.01 0.00"),
            ("-0.01", 2, "1 1", "-0.01 0.00"), ("10", 0, "0.5 0.25 0.25", "5 3 2"), ("0.005", 2, "1 1", "NaN NaN"),
            ("1", 2, "0 0", "NaN NaN"), ("1", 2, "2 -1", "NaN NaN"), ("1000", -2, "1 2", "3E+2 7E+2"),
        ]  # fmt: skip
        for kind in KINDS:
            trial = Trial(kind, self.chance, WIDEST._replace(precision=16))
            for amount, places, weights, right in cases:
                parts, _ = call_split(trial, Decimal(amount), places, list(map(Decimal, weights.split())))
                self.assertEqual(" ".join(map(str, parts)), right)
            self.assertEqual(call_split(trial, Decimal(1), 2, [])[1], failure().conditions)

    def test_any_amount_by_any_weights(self) -> None:
        splits = 0
        for trial in self.trials(400):
            chance, weights = self.chance, self.any_weights(trial)
            amount = chance.choice((trial.number(), trial.fitted(chance.randrange(10**7), -2), *weights[:1]))
            places = chance.choice((0, 0, 0, 2, -1)) - exponent_of(amount)
            places = chance.choice(INT32_EDGES) if chance.random() < 0.03 else places
            right = split(amount, places, weights, trial.settings) or [failure()]
            parts, conditions = call_split(trial, amount, places, weights)
            raised = frozenset[str]().union(*(part.conditions for part in right))
            values = [part.value for part in right][: len(weights)]
            trial.expect((parts, conditions), (values, raised), amount, places, weights)
            if parts and parts[0].is_finite():
                self.assertEqual(exact_sum(parts), amount)
                splits += 1
        self.assertGreater(splits, 0)
