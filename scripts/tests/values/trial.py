"""A trial is one type in one context: it draws operands, calls the library, and compares."""

import ctypes
import os
import unittest
from collections.abc import Iterator, Sequence
from decimal import Decimal
from random import Random
from typing import Any

from oracle.numbers import MAX_EXPONENT, Outcome, finite
from oracle.records import Settings

from tests.values.library import KINDS, MODES, Buffer, Context, Encoded, Kind, blank, function, holding, written

SEED = os.environ.get("SEED") or "1"
PERCENT = int(os.environ.get("PERCENT") or 100)

# Around the lengths at which an implementation changes its width.
LENGTHS = (1, 2, 3, 4, 7, 9, 10, 15, 16, 17, 18, 19, 20, 33, 34, 35, 36, 37, 38, 39, 54, 55, 76, 77, 90, 91)
LIMITS = (0, 1, 9, 99, 384, 6144, 20_000, 999_999, MAX_EXPONENT, MAX_EXPONENT)
LONGEST_RESULT = 20_000
INT32_EDGES = (-(2**31), 1 - 2**31, -MAX_EXPONENT - 1, MAX_EXPONENT, 2**31 - 1)


class Trial:
    """Operands have up to `longest` digits, and exponents from `least` to `greatest`."""

    def __init__(self, kind: Kind, chance: Random, settings: Settings | None = None) -> None:
        self.kind, self.chance = kind, chance
        if isinstance(kind, Encoded):
            self.settings = kind.form.settings(settings.rounding if settings else chance.choice(MODES))
            self.longest, self.payload_digits = kind.form.precision, kind.form.precision - 1
            self.least, self.greatest = -kind.form.bias, kind.form.emax - self.longest + 1
            return
        self.settings = settings or self.any_settings()
        precision = self.payload_digits = self.settings.precision
        self.longest = chance.choice((precision, precision + 2, 2 * precision, 19, 40, 100))
        if chance.random() < 0.02:
            self.longest = chance.randint(400, 4000)
        emin, emax = self.settings.emin, self.settings.emax
        if chance.random() < 0.15:
            emin, emax = -MAX_EXPONENT, MAX_EXPONENT
        self.least, self.greatest = emin - precision - 3, emax + 2

    def any_settings(self) -> Settings:
        chance = self.chance
        precision = chance.randint(100, 3000) if chance.random() < 0.04 else chance.choice(LENGTHS)
        emax = chance.choice(LIMITS)
        emin = chance.choice((-emax, min(1 - emax, 0), -chance.choice(LIMITS)))
        return Settings(precision, chance.choice(MODES), emax, emin, clamp=int(chance.random() < 0.3))

    def digits(self, length: int) -> str:
        """Favours ties, carries and their neighbours."""
        chance = self.chance
        scattered = str(Decimal(chance.randrange(10 ** (length - 1), 10**length)))
        if chance.random() < 0.5:
            return scattered
        head = chance.choice((scattered, scattered, "9" * length, "1".ljust(length, "0")))[: chance.randint(1, length)]
        middle, run, last = chance.choice(("000", "001", "500", "500", "501", "499", "999", "899"))
        return ((head + middle).ljust(length - 1, run) + last)[:length]

    def length(self) -> int:
        chance = self.chance
        return min(chance.choice((chance.choice(LENGTHS), chance.randint(1, self.longest), 5000)), self.longest)

    def exponent(self, length: int) -> int:
        chance, settings = self.chance, self.settings
        if chance.random() < 0.2:
            return chance.randint(self.least, self.greatest)
        ends = (self.least, self.greatest, settings.emin - length, settings.emax - length)
        return chance.choice((0, -2, -length, -length // 2, 0, -2, *ends)) + chance.randint(-3, 3)

    def fitted(self, digits: str | int, exponent: int, negative: bool | None = None) -> Decimal:
        """The nearest thing that the type can hold, with either sign unless one is given."""
        digits = str(digits)
        if isinstance(self.kind, Encoded):
            exponent += max(len(digits) - self.longest, 0)
            digits, exponent = digits[: self.longest], max(self.least, min(exponent, self.greatest))
        else:
            exponent = max(-MAX_EXPONENT - 9000, min(exponent, MAX_EXPONENT - len(digits) + 1))
        return finite(self.chance.random() < 0.5 if negative is None else negative, digits, exponent)

    def finite(self, exponent: int | None = None) -> Decimal:
        digits = "0" if self.chance.random() < 0.06 else self.digits(self.length())
        return self.fitted(digits, self.exponent(len(digits)) if exponent is None else exponent)

    def special(self) -> Decimal:
        chance = self.chance
        length = min(self.length(), self.payload_digits) if isinstance(self.kind, Encoded) else self.length()
        payload = chance.choice(("", "7", self.digits(length)))
        return Decimal(chance.choice("+-") + chance.choice(("Inf", "Inf", f"NaN{payload}", f"sNaN{payload}")))

    def number(self) -> Decimal:
        return self.special() if self.chance.random() < 0.06 else self.finite()

    def operand(self, value: Decimal) -> Buffer:
        return holding(self.kind.pack(value, self.chance))

    def column(self, values: Sequence[Decimal]) -> Any:
        """A value that occurs many times is packed once. An encoded column starts at any address."""
        if not values:
            return None
        packed = {key: self.kind.pack(value, self.chance) for key, value in {id(x): x for x in values}.items()}
        if isinstance(self.kind, Encoded):
            offset = self.chance.randrange(8)
            return ctypes.byref(holding(bytes(offset) + b"".join(packed[id(value)] for value in values)), offset)
        return (ctypes.c_char_p * len(values))(*(packed[id(value)] for value in values))

    def repeated(self, value: Decimal, count: int) -> Any:
        """A column of one value, which Python need not loop over."""
        packed = self.kind.pack(value, self.chance)
        return packed * count if isinstance(self.kind, Encoded) else (ctypes.c_char_p * count)(*[packed] * count)

    def call(self, name: str, *arguments: object) -> Any:
        return function(self.kind.name, name)(*arguments)

    def call_in_context(self, name: str, *arguments: object) -> tuple[Any, frozenset[str]]:
        # An encoded type has its own precision and limits, whatever the context says.
        is_encoded = isinstance(self.kind, Encoded)
        context = Context.of(Settings(1, self.settings.rounding, 0, 0) if is_encoded else self.settings)
        return self.call(name, *arguments, ctypes.byref(context)), context.conditions()

    @property
    def room(self) -> int:
        return self.kind.room(min(self.settings.precision, LONGEST_RESULT))

    def outcome(self, name: str, *arguments: object) -> Outcome:
        result = blank(self.room)
        returned, conditions = self.call_in_context(name, result, *arguments)
        assert returned == ctypes.addressof(result), f"{name} did not return its result"
        return Outcome(self.kind.unpack(written(result, self.room)), conditions)

    def expect(
        self, actual: tuple[object, frozenset[str]], right: tuple[object, frozenset[str]], *case: object
    ) -> None:
        """A Decimal's `repr` tells 1.0 from 1.00, and has a zero's sign and a NaN's payload."""
        ours, theirs = (repr(actual[0]), sorted(actual[1])), (repr(right[0]), sorted(self.kind.reported(right[1])))
        if ours != theirs:
            where = f"dec{self.kind.name}, {self.settings}, SEED={SEED} PERCENT={PERCENT}"
            raise AssertionError(f"{where}\n{case!r:.3000}\nrdecimal: {ours!r:.1000}\nPython:   {theirs!r:.1000}")


class GeneratedTest(unittest.TestCase):
    def setUp(self) -> None:
        self.chance = Random(f"{SEED} {self.id()}")

    def trials(self, count: int, kinds: Sequence[Kind] = KINDS) -> Iterator[Trial]:
        for _ in range(max(count * PERCENT // 100, 1)):
            for kind in kinds:
                yield Trial(kind, self.chance)
