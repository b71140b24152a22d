"""The bytes of PostgreSQL, Parquet and .NET agree with a second reader and writer, and with pyarrow's files.

test_postgres.py holds that reader and writer, and the library, to a real server.
"""

import importlib
import io
from decimal import Decimal

from oracle import foreign
from oracle.numbers import WIDEST, Outcome, digits_of, exponent_of, failure, finite

from tests.values.library import KINDS, NUMBER, QUAD, UNWRITTEN, blank, holding, written
from tests.values.packages import pyarrow
from tests.values.trial import INT32_EDGES, GeneratedTest, Trial

# From the description of DECIMAL in [MS-OAUT], and the examples of Decimal.GetBits in .NET's reference: low, middle, high, flags.
GET_BITS = {
    "1": (1, 0, 0, 0), "100000000000000": (0x107A4000, 0x5AF3, 0, 0), "123456789": (0x075BCD15, 0, 0, 0),
    "0.123456789": (0x075BCD15, 0, 0, 0x00090000), "0.000000000000000000123456789": (0x075BCD15, 0, 0, 0x001B0000),
    "1.0000000000000000000000000000": (0x10000000, 0x3E250261, 0x204FCE5E, 0x001C0000),
    "79228162514264337593543950335": (0xFFFFFFFF, 0xFFFFFFFF, 0xFFFFFFFF, 0),
    "-7.9228162514264337593543950335": (0xFFFFFFFF, 0xFFFFFFFF, 0xFFFFFFFF, 0x801C0000),
}  # fmt: skip


def call_write(trial: Trial, name: str, value: Decimal, size: int, *scale: int) -> tuple[int, bytes, frozenset[str]]:
    """What it returns, all of the buffer, and the conditions."""
    buffer = blank(size)
    length, conditions = trial.call_in_context(
        f"To{name}", trial.operand(value), *scale, buffer if size else None, size
    )
    return length, written(buffer, size), conditions


def call_read(trial: Trial, name: str, record: bytes, *scale: int) -> Outcome:
    return trial.outcome(f"From{name}", holding(record), len(record), *scale)


class Records(GeneratedTest):
    def check_write(self, trial: Trial, name: str, value: Decimal, right: foreign.Record, *scale: int) -> None:
        record, case = right[0], (name, value, scale)
        size = len(record) + self.chance.choice((0, 0, 1, 9))
        filled = record.rjust(size, b"\xff" if record >= b"\x80" else b"\0") if scale and record else record
        length, buffer, conditions = call_write(trial, name, value, size, *scale)
        trial.expect(((length, buffer), conditions), ((len(record), filled.ljust(size, UNWRITTEN)), right[1]), *case)
        if record:
            size = self.chance.choice((0, len(record) - 1, len(record) // 2))
            length, buffer, conditions = call_write(trial, name, value, size, *scale)
            self.assertIn(length - len(record), (0, 1, 2) if scale and len(record) > 32 else (0,), case)
            trial.expect((buffer, conditions), (UNWRITTEN * size, failure().conditions if size else frozenset()), *case)

    def damaged(self, record: bytes) -> bytes:
        chance, changed = self.chance, bytearray(record)
        at = chance.randrange(min(len(record), chance.choice((8, 16, len(record))))) if record else 0
        changed[at : at + 1] = bytes([chance.choice((0, 1, 0x27, 0x40, 0x80, 0xFF, chance.randrange(256)))])
        return chance.choice((record[:at], record + b"\0", record + b"\0\0", *[bytes(changed)] * 5))

    def test_postgres(self) -> None:
        for trial in self.trials(300):
            edge = self.chance.choice((-foreign.MOST_POSTGRES_PLACES, foreign.MOST_POSTGRES_DIGITS))
            value = trial.finite(edge + self.chance.randint(-20, 2)) if self.chance.random() < 0.05 else trial.number()
            right = foreign.to_postgres(value, trial.settings)
            self.check_write(trial, "Postgres", value, right)
            self.assertLessEqual(len(right[0]), 8 + 2 * ((len(digits_of(value)) + 6) // 4))
            for record in (right[0], self.damaged(right[0])):
                trial.expect(
                    call_read(trial, "Postgres", record), foreign.from_postgres(record, trial.settings), record
                )

    def test_twos_complement(self) -> None:
        for trial in self.trials(300):
            chance = self.chance
            power = finite(
                chance.random() < 0.5, str(Decimal(2 ** (8 * chance.randint(1, 41) - 1) + chance.randint(-1, 1))), -2
            )
            value = trial.fitted(digits_of(power), -2) if chance.random() < 0.3 else trial.number()
            scale = chance.choice((0, 0, 0, 2, -3, 70, chance.randint(-50, 3000))) - exponent_of(value)
            right = foreign.to_twos_complement(value, scale, trial.settings)
            self.check_write(trial, "TwosComplement", value, right, scale)
            scale = chance.choice(INT32_EDGES) if chance.random() < 0.05 else scale
            for record in (right[0], right[0][:1] * 40 + right[0], self.damaged(right[0])):
                expected = foreign.from_twos_complement(record, scale, trial.settings)
                trial.expect(call_read(trial, "TwosComplement", record, scale), expected, record, scale)

    def test_an_integer_too_long_for_memory_is_refused_at_once(self) -> None:
        for kind in KINDS:
            length, _, conditions = call_write(Trial(kind, self.chance), "TwosComplement", Decimal(1), 16, 2 * 10**9)
            self.assertEqual(conditions, failure().conditions)
            self.assertTrue(830_482_024 <= length < 831_000_000, length)

    def test_ole(self) -> None:
        for trial in self.trials(400):
            chance = self.chance
            near_the_limit = f"{2**96 + chance.randint(-2, 1)}{chance.choice(('', '4', '5', '51'))}"
            value = chance.choice((trial.number(), trial.finite(-chance.randint(0, 45))))
            value = trial.fitted(near_the_limit, -chance.randint(0, 32)) if chance.random() < 0.2 else value
            right = foreign.to_ole(value, trial.settings)
            self.check_write(trial, "Ole", value, right)
            for record in (right[0], self.damaged(right[0])):
                trial.expect(call_read(trial, "Ole", record), foreign.from_ole(record, trial.settings), record)

    def test_the_published_examples_of_dotnet(self) -> None:
        trial = Trial(QUAD, self.chance)
        for text, (low, middle, high, flags) in GET_BITS.items():
            record = b"".join(word.to_bytes(4, "little") for word in (flags, high, low, middle))
            self.assertEqual(call_write(trial, "Ole", Decimal(text), 16), (16, record, frozenset()))
            trial.expect(call_read(trial, "Ole", record), Outcome(Decimal(text)))

    def test_the_pages_of_parquet_files(self) -> None:
        """A plain page ends with its values. Ours are found there, and a file with ours in their place reads back."""
        parquet = importlib.import_module("pyarrow.parquet")
        trial = Trial(NUMBER, self.chance, WIDEST._replace(precision=76))
        for precision in range(1, 77):
            scale = self.chance.randint(0, precision)
            lengths = [precision, precision, 1, *(self.chance.randint(1, precision) for _ in range(9))]
            values = [trial.fitted(trial.digits(length), -scale) for length in lengths]
            column_type = (pyarrow.decimal128 if precision <= 38 else pyarrow.decimal256)(precision, scale)
            table = pyarrow.table([values], pyarrow.schema([pyarrow.field("amount", column_type, nullable=False)]))
            parquet.write_table(table, file := io.BytesIO(), compression="none", use_dictionary=False)
            reader, contents = parquet.ParquetFile(file), file.getvalue()
            size, chunk = reader.schema.column(0).length, reader.metadata.row_group(0).column(0)
            end = chunk.data_page_offset + chunk.total_compressed_size
            start = end - size * len(values)

            ours = [call_write(trial, "TwosComplement", value, size, scale)[1] for value in values]
            self.assertEqual(b"".join(ours), contents[start:end])
            for index, value in enumerate(values):
                record = contents[start + index * size :][:size]
                trial.expect(call_read(trial, "TwosComplement", record, scale), Outcome(value))
            rewritten = parquet.read_table(io.BytesIO(contents[:start] + b"".join(reversed(ours)) + contents[end:]))
            self.assertEqual(rewritten.column(0).to_pylist(), values[::-1])
