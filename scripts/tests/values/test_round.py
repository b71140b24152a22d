"""Round is Quantize, as far as the precision and the exponent limits allow."""

from oracle.numbers import exponent_of
from oracle.places import round_to_places

from tests.values.library import MODES
from tests.values.trial import INT32_EDGES, GeneratedTest


class Round(GeneratedTest):
    def test_any_places_in_any_mode(self) -> None:
        for trial in self.trials(1200):
            chance, settings, value = self.chance, trial.settings, trial.number()
            last, first, precision = exponent_of(value), value.adjusted(), settings.precision
            limits = (settings.emin, settings.emin - precision, settings.emax, settings.emax - precision)
            exponents = (last, first, first - precision, chance.randint(last, first), 0, chance.choice(limits))
            places = -chance.choice(exponents) + chance.randint(-2, 2)
            places = chance.choice(INT32_EDGES) if chance.random() < 0.05 else places
            mode = chance.choice(MODES)
            right = round_to_places(value, places, settings._replace(rounding=mode), trial.payload_digits)
            actual = trial.outcome("Round", trial.operand(value), places, MODES.index(mode))
            trial.expect(actual, right, value, places, mode)
