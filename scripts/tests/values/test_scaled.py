"""ToScaled and FromScaled agree with Python's integers, and with the buffers of pyarrow."""

import ctypes
import sys
from decimal import Decimal
from typing import Any

from oracle.numbers import EXACT, NAN, WIDEST, failure, finite
from oracle.places import from_scaled, to_scaled

from tests.values.columns import Column
from tests.values.library import Encoded, blank, holding, written
from tests.values.packages import pyarrow
from tests.values.trial import INT32_EDGES, GeneratedTest, Trial

# The greatest precision of Arrow's type of each size.
ARROW_DIGITS = {4: 9, 8: 18, 16: 38, 32: 76}
SIZES = list(ARROW_DIGITS)


def packed(integers: list[int], size: int) -> bytes:
    return b"".join(integer.to_bytes(size, sys.byteorder, signed=True) for integer in integers)


def call_to_scaled(trial: Trial, values: Column, size: int, scale: int) -> tuple[bytes, frozenset[str]]:
    offset, length = trial.chance.randrange(8), len(values) * size if size in SIZES else 0
    out = blank(offset + length)
    arguments = ctypes.byref(out, offset), size, scale, trial.column(values), len(values)
    _, conditions = trial.call_in_context("ToScaled", *arguments)
    return written(out, offset + length)[offset:], conditions


def call_from_scaled(trial: Trial, source: Any, size: int, scale: int, count: int) -> tuple[Column, frozenset[str]]:
    """Where the elements have one size, bytes are converted in place."""
    room = trial.room
    if isinstance(trial.kind, Encoded):
        is_in_place = size == room and isinstance(source, bytes)
        results = holding(source) if is_in_place else blank(count * room)
        _, conditions = trial.call_in_context(
            "FromScaled", results, results if is_in_place else source, size, scale, count
        )
        contents = written(results, count * room)
        return [trial.kind.unpack(contents[index * room :]) for index in range(count)], conditions
    numbers = [blank(room) for _ in range(count)]
    pointers = (ctypes.c_void_p * count)(*map(ctypes.addressof, numbers))
    _, conditions = trial.call_in_context("FromScaled", pointers, source, size, scale, count)
    return [trial.kind.unpack(written(number, room)) for number in numbers], conditions


class Scaled(GeneratedTest):
    def any_integer(self, trial: Trial, size: int) -> int:
        """Up to one beyond the range."""
        chance, limit = self.chance, 1 << 8 * size - 1
        edge = chance.choice((0, limit, limit, 1 << 32 * chance.randint(0, size // 4) >> chance.randint(0, 1)))
        digits = int(trial.digits(chance.randint(1, ARROW_DIGITS[size] + 1)))
        return chance.choice((1, -1)) * min(chance.choice((edge + chance.randint(-1, 1), digits)), limit + 1)

    def any_scale(self, trial: Trial) -> int:
        scale = self.chance.choice((0, 2, -trial.exponent(9), -trial.exponent(34), self.chance.randint(-80, 80)))
        return self.chance.choice(INT32_EDGES) if self.chance.random() < 0.05 else scale

    def near_an_integer(self, trial: Trial, size: int, scale: int) -> Decimal:
        integer = self.any_integer(trial, size)
        fraction = self.chance.choice(("", "", "0", "5", "50", "49", "501", "999", "0" * 20 + "1"))
        digits = f"{abs(integer)}{fraction}"
        kept = digits.rstrip("0") or "0" if self.chance.random() < 0.3 else digits
        return trial.fitted(kept, len(digits) - len(kept) - len(fraction) - scale, integer < 0)

    def test_to_scaled(self) -> None:
        for trial in self.trials(500):
            size, scale = self.chance.choice(SIZES), self.any_scale(trial)
            values = [
                trial.number() if self.chance.random() < 0.15 else self.near_an_integer(trial, size, scale)
                for _ in range(self.chance.choice((0, 1, 1, 1, 1, 2, 9)))
            ]
            right = [to_scaled(value, size, scale, trial.settings) for value in values]
            column = packed([integer for integer, _ in right], size), frozenset().union(*(each for _, each in right))
            trial.expect(call_to_scaled(trial, values, size, scale), column, values, size, scale)

    def test_from_scaled(self) -> None:
        for trial in self.trials(400):
            size, scale = self.chance.choice(SIZES), self.any_scale(trial)
            limit, count = 1 << 8 * size - 1, self.chance.choice((0, 1, 1, 1, 1, 2, 9))
            integers = [max(-limit, min(self.any_integer(trial, size), limit - 1)) for _ in range(count)]
            right = [from_scaled(integer, scale, trial.settings) for integer in integers]
            column = [value for value, _ in right], frozenset().union(*(each for _, each in right))
            source: object = packed(integers, size)
            if self.chance.random() < 0.5:
                source = ctypes.byref(holding(b"\0" + packed(integers, size)), 1)
            trial.expect(call_from_scaled(trial, source, size, scale, count), column, integers, size, scale)

    def test_any_other_size_is_refused(self) -> None:
        invalid = failure().conditions
        for trial in self.trials(1):
            for size in (0, 1, 2, 3, 5, 12, 24, 33, 64, 2**32 + 8):
                trial.expect(call_to_scaled(trial, [Decimal(1)] * 2, size, 0), (b"", invalid), size)
                trial.expect(call_from_scaled(trial, bytes(128), size, 0, 2), ([NAN] * 2, invalid), size)

    def test_arrow_reads_our_buffers_and_we_read_its(self) -> None:
        for each in self.trials(3):
            trial = Trial(each.kind, self.chance, WIDEST._replace(precision=76))
            for size, precision in ARROW_DIGITS.items():
                scale, longest = self.chance.randint(0, precision), min(precision, trial.settings.precision)
                lengths = (self.chance.randint(1, longest) for _ in range(20))
                values = [trial.fitted(digits, -scale) for digits in ("9" * longest, *map(trial.digits, lengths))]
                values.append(finite(False, 0, -scale))
                arrow_type = getattr(pyarrow, f"decimal{8 * size}")(precision, scale)
                theirs = pyarrow.array(values, arrow_type)
                read = call_from_scaled(trial, theirs.buffers()[1].address, size, scale, len(values))
                trial.expect(read, (values, frozenset()), arrow_type)

                reduced = [EXACT.normalize(value) for value in values]
                contents, conditions = call_to_scaled(trial, reduced, size, scale)
                ours = pyarrow.Array.from_buffers(arrow_type, len(values), [None, pyarrow.py_buffer(contents)])
                ours.validate(full=True)
                trial.expect((ours.to_pylist(), conditions), (values, frozenset()), arrow_type)
