"""Round is Quantize, as far as the precision and the exponent limits allow."""

from decimal import Decimal
from itertools import product

from oracle.numbers import WIDEST, exponent_of
from oracle.places import round_to_places

from tests.values.library import MODES, NUMBER
from tests.values.trial import INT32_EDGES, GeneratedTest, Trial


def check(trial: Trial, value: Decimal, places: int, mode: str) -> None:
    right = round_to_places(value, places, trial.settings._replace(rounding=mode), trial.payload_digits)
    actual = trial.outcome("Round", trial.operand(value), places, MODES.index(mode))
    trial.expect(actual, right, value, places, mode)


class Round(GeneratedTest):
    def test_any_places_in_any_mode(self) -> None:
        for trial in self.trials(1200):
            chance, settings, value = self.chance, trial.settings, trial.number()
            last, first, precision = exponent_of(value), value.adjusted(), settings.precision
            limits = (settings.emin, settings.emin - precision, settings.emax, settings.emax - precision)
            exponents = (last, first, first - precision, chance.randint(last, first), 0, chance.choice(limits))
            places = -chance.choice(exponents) + chance.randint(-2, 2)
            places = chance.choice(INT32_EDGES) if chance.random() < 0.05 else places
            check(trial, value, places, chance.choice(MODES))

    def test_the_least_exponent_underflows_only_if_more_places_were_asked_for(self) -> None:
        trial = Trial(NUMBER, self.chance, WIDEST._replace(precision=3, emax=9, emin=-9))
        value = trial.operand(Decimal("1.26E-10"))
        as_quantize, cut_short = (trial.outcome("Round", value, places, MODES.index("up")) for places in (11, 12))
        self.assertEqual([str(as_quantize.value), str(cut_short.value)], ["1.3E-10", "1.3E-10"])
        self.assertEqual(as_quantize.conditions, {"Inexact", "Rounded", "Subnormal"})
        self.assertEqual(cut_short.conditions, as_quantize.conditions | {"Underflow"})

    def test_the_least_precisions_at_the_exponent_limits(self) -> None:
        for precision, clamp, limit in product((1, 2, 3), (0, 1), (-99, 99)):
            trial = Trial(NUMBER, self.chance, WIDEST._replace(precision=precision, emax=99, emin=-99, clamp=clamp))
            near = range(limit - precision - 1, limit + 2)
            for digits, exponent, last, mode in product((0, 3, 95, 999), near, near, ("up", "down")):
                check(trial, trial.fitted(digits, exponent), -last, mode)
