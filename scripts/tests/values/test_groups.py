"""Sums by group, and columns of DECIMAL(p, s), agree with Python's decimal and with pyarrow."""

import ctypes
from decimal import Decimal

from oracle.accumulator import as_accumulated, state_of
from oracle.numbers import EXACT, WIDEST, failure
from oracle.places import to_scaled
from oracle.sums import Terms, rounded_sum

from tests.values.columns import any_column
from tests.values.library import KINDS, NUMBER, blank, function, holding, written
from tests.values.packages import pyarrow
from tests.values.test_accumulator import RDECIMAL_ACCUMULATOR_BYTES, with_checksum
from tests.values.test_scaled import ARROW_DIGITS, SIZES, packed
from tests.values.trial import GeneratedTest, Trial

GROUP_SUM_BYTES = 24
ARROW_TYPES = {4: pyarrow.decimal32, 8: pyarrow.decimal64, 16: pyarrow.decimal128, 32: pyarrow.decimal256}


class Groups(GeneratedTest):
    def new_sums(self, count: int) -> list[object]:
        memory = holding(bytes(count * GROUP_SUM_BYTES))
        self.addCleanup(function("GroupSum", "Clear"), memory, count)
        return [ctypes.byref(memory, index * GROUP_SUM_BYTES) for index in range(count)]

    def test_any_columns_in_any_groups(self) -> None:
        for trial in self.trials(250):
            chance, sums = self.chance, self.new_sums(self.chance.choice((1, 1, 2, 5)))
            terms = [Terms() for _ in sums]
            for _ in range(chance.randint(1, 3)):
                values = any_column(trial)
                groups, offset = [chance.randrange(len(sums)) for _ in values], chance.randrange(20)
                bits = chance.getrandbits(len(values) + 24) if chance.random() < 0.3 else -1
                validity = bits.to_bytes(len(values) // 8 + 4, "little") if bits >= 0 else None
                arguments = (
                    trial.column(values),
                    (ctypes.c_uint32 * len(groups))(*groups),
                    validity,
                    offset,
                    len(values),
                )
                self.assertEqual(trial.call("SumByGroup", sums[0], len(sums), *arguments), len(values))
                for row, (value, group) in enumerate(zip(values, groups, strict=True)):
                    terms[group].add([value] * (bits >> offset + row & 1))
            for each, own in zip(sums, map(as_accumulated, terms), strict=True):
                right = rounded_sum(own, trial.settings, trial.payload_digits)
                trial.expect(trial.outcome("FromGroupSum", each), right, own)
                state = blank(RDECIMAL_ACCUMULATOR_BYTES)
                length = function("GroupSum", "ToBytes")(each, state, RDECIMAL_ACCUMULATOR_BYTES)
                self.assertEqual(written(state, length), with_checksum(state_of(own).to_bytes()), own)

    def test_a_slice_of_an_arrow_column_by_group(self) -> None:
        trial = Trial(NUMBER, self.chance, WIDEST._replace(precision=90))
        for size in SIZES * 20:
            chance, precision = self.chance, ARROW_DIGITS[size]
            scale, group_count, length = chance.randint(0, 9), chance.choice((1, 3)), chance.choice((3, precision))
            values = [trial.fitted(trial.digits(length), -scale) if chance.random() < 0.8 else None for _ in range(200)]
            array = pyarrow.array(values, ARROW_TYPES[size](precision, scale)).slice(chance.randrange(70))
            groups, sums = [chance.randrange(group_count) for _ in array], self.new_sums(group_count)
            validity, data = (buffer.address for buffer in array.buffers())
            numbers = (ctypes.c_uint32 * len(groups))(*groups) if group_count > 1 else None
            arguments = data + array.offset * size, size, scale, numbers, validity, array.offset, len(array)
            self.assertEqual(function("", "ScaledSumByGroup")(sums[0], group_count, *arguments), len(array))
            for group, each in enumerate(sums):
                own = [x for x, its in zip(array.to_pylist(), groups, strict=True) if its == group and x is not None]
                trial.expect(trial.outcome("FromGroupSum", each), rounded_sum(Terms().add(own), trial.settings, 0), own)


class Columns(GeneratedTest):
    def call(
        self, trial: Trial, values: list[Decimal], size: int, precision: int, scale: int
    ) -> tuple[int, bytes, bytes, frozenset[str]]:
        count, bitmap_bytes = len(values), -(-len(values) // 8)
        out, validity = blank(count * size), blank(bitmap_bytes)
        arguments = out, size, precision, scale, validity, trial.column(values), count
        nulls, conditions = trial.call_in_context("ToColumn", *arguments)
        return nulls, written(out, count * size), written(validity, bitmap_bytes), conditions

    def test_pyarrow_accepts_every_column(self) -> None:
        for trial in self.trials(150):
            chance, size = self.chance, self.chance.choice(SIZES)
            precision, scale = chance.randint(1, ARROW_DIGITS[size]), chance.randint(-2, 9)
            edges = [trial.fitted("9" * precision + tail, -scale - len(tail)) for tail in ("", "4", "5", "9")]
            values = [
                chance.choice((*edges, trial.number(), trial.finite(-scale - 1))) for _ in range(chance.randint(0, 20))
            ]
            rounded = [to_scaled(value, size, scale, trial.settings) for value in values]
            rows = [
                (0, failure().conditions) if abs(integer) >= 10**precision else (integer, raised)
                for integer, raised in rounded
            ]
            right = [
                None if raised == failure().conditions else EXACT.scaleb(integer, -scale) for integer, raised in rows
            ]

            nulls, data, validity, conditions = self.call(trial, values, size, precision, scale)
            raised = frozenset[str]().union(*(raised for _, raised in rows))
            trial.expect(
                (data, conditions), (packed([integer for integer, _ in rows], size), raised), values, precision
            )
            self.assertEqual(int.from_bytes(validity, "little"), sum((x is not None) << i for i, x in enumerate(right)))
            buffers = [pyarrow.py_buffer(validity), pyarrow.py_buffer(data)]
            array = pyarrow.Array.from_buffers(ARROW_TYPES[size](precision, scale), len(values), buffers, nulls)
            array.validate(full=True)
            self.assertEqual(array.to_pylist(), right)

    def test_a_total_with_a_digit_too_many_and_a_bad_precision_are_null(self) -> None:
        values = [Decimal("88888.88"), Decimal("88888.88") + Decimal("77777.77")]
        for trial in (Trial(kind, self.chance) for kind in KINDS):
            self.assertEqual(
                self.call(trial, values, 16, 7, 2), (1, packed([8888888, 0], 16), b"\1", failure().conditions)
            )
            for size, precision in [(4, 10), (8, 19), (16, 39), (32, 77), (16, 0), (16, -1)]:
                self.assertEqual(
                    self.call(trial, values, size, precision, 2), (2, bytes(2 * size), b"\0", failure().conditions)
                )
