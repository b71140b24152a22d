"""The conversions to and from a float are correctly rounded."""

import struct
from ctypes import c_float
from decimal import Decimal

from oracle.floats import FRACTION_BITS, INFINITY, SIGN, exact_value, shortest_value, to_float
from oracle.numbers import EXACT, digits_of, exponent_of, fit

from tests.values.trial import GeneratedTest, Trial


class Floats(GeneratedTest):
    def any_bits(self) -> int:
        chance = self.chance
        power_of_two = chance.choice((0, 0, 1, 254, 255, chance.randrange(256), chance.randrange(256))) << FRACTION_BITS
        short = to_float(Decimal(f"{chance.randrange(10 ** chance.randint(1, 8))}E{chance.randint(-12, 8)}"))
        power_of_ten = to_float(Decimal(f"1E{chance.randint(-45, 38)}"))
        near = chance.choice((power_of_two, power_of_two, power_of_ten)) + chance.choice((-1, 0, 0, 1))
        return chance.choice((near, near, short, chance.getrandbits(31))) % SIGN | SIGN * chance.getrandbits(1)

    def near_a_tie(self, trial: Trial) -> Decimal:
        """So near that a detour through double would land on the tie itself."""
        bits = min(self.any_bits() % SIGN, INFINITY - 1)
        above = exact_value(bits + 1) if bits + 1 < INFINITY else Decimal(2**128)
        tie = EXACT.multiply(EXACT.add(exact_value(bits), above), Decimal("0.5"))
        length = self.chance.choice((trial.longest, trial.length(), len(digits_of(tie))))
        exponent = exponent_of(tie) + len(digits_of(tie)) - length
        coefficient = Decimal(digits_of(tie)[:length].ljust(length, "0"))
        return trial.fitted(str(EXACT.add(coefficient, self.chance.randint(-1, 1))), exponent)

    def test_to_float(self) -> None:
        for trial in self.trials(500):
            in_range = trial.finite(self.chance.randint(-80, 40))
            value = self.chance.choice(
                (self.near_a_tie(trial), in_range if self.chance.random() < 0.5 else trial.number())
            )
            [bits] = struct.unpack("I", struct.pack("f", trial.call("ToFloat", trial.operand(value))))
            self.assertEqual(hex(bits), hex(to_float(value)), (trial.kind.name, value))

    def test_from_float_and_its_shortest_form(self) -> None:
        for trial in self.trials(300):
            bits = self.any_bits()
            value = c_float.from_buffer_copy(struct.pack("I", bits))
            for name, right in [("FromFloat", exact_value(bits)), ("FromFloatShortest", shortest_value(bits))]:
                trial.expect(trial.outcome(name, value), fit(right, trial.settings), name, hex(bits))
