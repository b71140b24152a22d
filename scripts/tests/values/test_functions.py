"""The mathematical functions give the exact value, rounded once."""

from collections.abc import Iterator
from decimal import Decimal

from oracle.numbers import EXACT, ONE, digits_of, exponent_of, failure
from oracle.records import Settings

from tests.values import functions
from tests.values.functions import MAX_MATH, OF_ONE
from tests.values.library import KINDS, MODES, NUMBER, QUAD, Encoded
from tests.values.trial import GeneratedTest, Trial

# MPFR needs twice as many digits as an operand has leading zeros.
FARTHEST = 7000
# Around the precisions at which a tier of arithmetic ends.
PRECISIONS = (1, 2, 3, 7, 9, 15, 16, 17, 18, 19, 33, 34, 35, 36, 37, 50, 54, 55, 75, 100, 111, 112, 113, 130)
INTEGERS = (0, 1, 2, 3, 4, 5, 7, 12, 360, 10**6, 2**31 - 1, 2**31, 10**12, 10**18, 2**63 - 1)

INVERSES = {
    "Sin": "Asin", "Cos": "Acos", "Tan": "Atan", "Sinh": "Asinh", "Cosh": "Acosh", "Tanh": "Atanh", "Expm1": "Log1p",
    "Exp2": "Log2", "Exp10": "Log10InMode", "ExpInMode": "LnInMode",
}  # fmt: skip
INVERSES |= {inverse: name for name, inverse in INVERSES.items()}


def within_limits(precision: int, rounding: str = "half_even") -> Settings:
    return Settings(precision, rounding, MAX_MATH, -MAX_MATH)


def fitted(trial: Trial, value: Decimal) -> Decimal:
    if not value.is_finite():
        return value
    return trial.fitted(digits_of(value), exponent_of(value), value.is_signed())


def operand(trial: Trial) -> Decimal:
    """Of any size, but often next to a zero, a pole or an end of some function."""
    chance = trial.chance
    digits, precision = trial.digits(trial.length()), trial.settings.precision
    hair = -chance.choice((1, 2)) * chance.choice((precision, len(digits))) // 2 + chance.randint(-4, 2)
    adjusted = chance.choice((
        -1, -1, 0, 0, 1, chance.randint(-7, 5), chance.randint(-7, 5), chance.randint(-40, 40), hair,
        chance.randint(-FARTHEST, FARTHEST) if chance.random() < 0.3 else chance.randint(-400, 400),
    ))  # fmt: skip
    value = trial.fitted(digits, adjusted + 1 - len(digits))
    match chance.randrange(20):
        case 0:
            return chance.choice((trial.special(), trial.fitted(0, adjusted), trial.fitted(100, -2)))
        case 1 | 2:
            small = value.scaleb(-value.adjusted() - chance.randint(1, trial.longest), EXACT)
            return fitted(trial, EXACT.add(small, chance.choice((1, -1))))
        case 3:
            quarter = EXACT.multiply(functions.pi(within_limits(len(digits) + 50)).value, Decimal("0.5"))
            angle = EXACT.multiply(quarter, chance.choice((1, 2, 3, 4, chance.randrange(1, 10**20))))
            return trial.fitted(digits_of(angle)[: len(digits)], angle.adjusted() + 1 - len(digits))
        case 4:
            return trial.fitted(chance.randint(1, chance.choice((20, 400, 30_000))), chance.choice((0, 0, -1, -2)))
        case 5:
            return fitted(trial, EXACT.power(Decimal(chance.choice(("2", "0.5", "10"))), chance.randint(1, 130)))
    return value


def integer(trial: Trial) -> int:
    chance = trial.chance
    magnitude = chance.choice((*INTEGERS, *(chance.randint(1, 40) for _ in range(20))))
    return chance.choice((magnitude, magnitude, -magnitude, -magnitude - 1))


def check(trial: Trial, name: str, *arguments: Decimal | int) -> None:
    right = functions.outcome_of(name, trial.settings, *arguments)
    passed = (each if isinstance(each, int) else trial.operand(each) for each in arguments)
    trial.expect(trial.outcome(name, *passed), right, name, *arguments)


class Functions(GeneratedTest):
    def function_trials(self, count: int) -> Iterator[Trial]:
        """decNumber gets three turns, for its many precisions. Its contexts are seldom beyond the functions' limits."""
        chance = self.chance
        for trial in self.trials(count, [*KINDS, NUMBER, NUMBER]):
            if isinstance(trial.kind, Encoded):
                yield trial
                continue
            precision = chance.randint(114, 1300) if chance.random() < 0.06 else chance.choice(PRECISIONS)
            settings = trial.settings._replace(precision=precision)
            if chance.random() < 0.98:
                settings = settings._replace(emax=min(settings.emax, MAX_MATH), emin=max(settings.emin, -MAX_MATH))
            trial = Trial(NUMBER, chance, settings)
            trial.longest = min(trial.longest, 1400)
            yield trial

    def test_examples(self) -> None:
        cases = [
            ("Cbrt", "0.008", "0.2"), ("Log2", "0.125", "-3"), ("Hypot", "3 4", "5"), ("Hypot", "3.0 4", "5.0"), ("Exp10", "3", "1000"),
            ("Exp2", "-3", "0.125"), ("Compound", "0.05 2", "1.1025"), ("Compound", "0.10 2", "1.2100"), ("Compound", "1 -2", "0.25"),
            ("RootN", "-32 5", "-2"), ("RootN", "16.0000 4", "2.0"), ("RootN", "16 -2", "0.25"), ("Atan2", "-0 1", "-0"),
            ("Cbrt", "27000", "30"), ("Log10InMode", "1E-7", "-7"), ("SquareRootInMode", "1.44", "1.2"), ("Erfc", "-Inf", "2"),
        ]  # fmt: skip
        for kind in KINDS:
            for mode in MODES:
                trial = Trial(kind, self.chance, within_limits(16, mode))
                for name, operands, right in cases:
                    first, *texts = operands.split()
                    others = [
                        int(each) if name in ("Compound", "RootN") else trial.operand(Decimal(each)) for each in texts
                    ]
                    value, conditions = trial.outcome(name, trial.operand(Decimal(first)), *others)
                    self.assertEqual((str(value), conditions), (right, frozenset()), name)

    def test_far_operands(self) -> None:
        cases = [
            ("Sin", "1E-300"), ("Tanh", "1E+6"), ("Erf", "30"), ("Erfc", "-30"), ("Erfc", "118"), ("Expm1", "-1E+30"),
            ("Cos", "1.570796326794896619231321691639751"), ("Sin", "1E+6144"), ("Tan", "9" * 34 + "E+6111"),
            ("Cosh", "1E-6176"), ("Log1p", "1E-6176"), ("Atan", "1E+6144"), ("Asinh", "1E+6144"), ("Sinh", "-1E+9"),
        ]  # fmt: skip
        for mode in MODES:
            for trial in (Trial(kind, self.chance, within_limits(40, mode)) for kind in (QUAD, NUMBER)):
                for name, text in cases:
                    check(trial, name, fitted(trial, Decimal(text)))
        check(Trial(NUMBER, self.chance, within_limits(20)), "Sin", Decimal("7E+30000"))

    def test_limits(self) -> None:
        for name, precision, digits, right in (
            ("Erf", 100_000, 1, failure("Invalid_context")), ("Erfc", 100_000, 1, failure("Invalid_context")),
            ("Erf", 9, 100_000, failure()), ("Erfc", 9, 100_000, failure()),
            ("Sin", 1_000_000, 1, failure("Invalid_context")), ("Sin", 9, 1_000_000, failure()),
        ):  # fmt: skip
            trial = Trial(NUMBER, self.chance, within_limits(precision))
            trial.expect(trial.outcome(name, trial.operand(Decimal("0." + "3" * digits))), right, name)

    def test_functions_of_one(self) -> None:
        for name in OF_ONE:
            with self.subTest(name):
                for trial in self.function_trials(40):
                    check(trial, name, operand(trial))

    def test_operands_whose_results_are_a_hair_from_a_boundary(self) -> None:
        """The inverse of a boundary, to many more digits than the precision, makes the first attempts fail."""
        chance = self.chance
        for name, inverse in INVERSES.items():
            for _ in self.trials(12, [NUMBER]):
                precision = chance.choice(PRECISIONS)
                trial = Trial(NUMBER, chance, within_limits(precision, chance.choice(MODES)))
                digits = trial.digits(precision) + chance.choice("05")
                boundary = trial.fitted(digits, chance.choice((-1, -1, 0, -3, -9)) - precision)
                longer = within_limits(precision + chance.choice((3, 5, 8, 20, 60, 200)))
                check(trial, name, functions.of_one(inverse, longer, boundary).value)

    def test_pi(self) -> None:
        for trial in self.function_trials(20):
            check(trial, "Pi")
        check(Trial(NUMBER, self.chance, within_limits(12_000)), "Pi")

    def test_long_results(self) -> None:
        """Beyond the tables of the constants."""
        for name in OF_ONE:
            for _ in self.trials(1, [NUMBER]):
                trial = Trial(
                    NUMBER, self.chance, within_limits(self.chance.randint(3000, 4000), self.chance.choice(MODES))
                )
                check(trial, name, operand(trial))

    def test_compound(self) -> None:
        for trial in self.function_trials(120):
            rate = trial.fitted(self.chance.choice((1, 5, 9, 25, 28, 99)), self.chance.choice((-2, -1, 0, -60, 60)))
            check(trial, "Compound", self.chance.choice((rate, operand(trial))), integer(trial))

    def test_roots(self) -> None:
        for trial in self.function_trials(120):
            chance, degree = self.chance, integer(trial)
            x = operand(trial)
            if 0 < abs(degree) < 40 and chance.random() < 0.6:
                length = chance.choice((1, 2, trial.settings.precision + 1, trial.longest // abs(degree) or 1))
                base = trial.fitted(
                    chance.choice(("2", "5", "125", trial.digits(min(length, 100)))), chance.randint(-5, 5)
                )
                power = EXACT.power(base, abs(degree))
                x = fitted(trial, EXACT.multiply(power, chance.choice((ONE, ONE, Decimal("1.000")))))
            check(trial, "RootN", x, degree)
            check(trial, "Cbrt", x)

    def test_functions_of_two(self) -> None:
        for trial in self.function_trials(120):
            chance, x, y = self.chance, operand(trial), operand(trial)
            if chance.random() < 0.3 and x.is_finite():
                sides = chance.choice(((3, 4), (5, 12), (2, 1), (Decimal("2E-40"), 1), (Decimal("1E-300"), 8)))
                y, x = (fitted(trial, EXACT.multiply(x, side)) for side in sides)
            check(trial, "Hypot", y, x)
            check(trial, "Atan2", y, x)
