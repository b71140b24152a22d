"""NUMERIC's bytes go to and from a real server: from C by COPY, and from Rust through its two drivers."""

import struct
from decimal import Decimal
from pathlib import Path
from random import Random

from oracle import foreign
from oracle.numbers import WIDEST, fit

from support import run
from tests.installed import ScratchTest
from tests.postgres import Server, running_server
from tests.values.library import KINDS, NUMBER
from tests.values.test_foreign import call_read, call_write
from tests.values.trial import SEED, Trial

COPY_HEAD, COPY_TAIL = b"PGCOPY\n\xff\r\n\0" + bytes(8), b"\xff\xff"
NOTABLE = ["NaN", "Infinity", "-Infinity", "0", "0.00", "0E+5", "10000", "0.0001", "-0.00001000", "9999.9999"]
EXTREMES = ["9" * 300 + "E+130772", "1E-16383", "0E-16383"]


def write_copy_file(path: Path, records: list[bytes]) -> None:
    path.write_bytes(COPY_HEAD + b"".join(struct.pack(">hi", 1, len(each)) + each for each in records) + COPY_TAIL)


def read_copy_file(path: Path) -> list[bytes]:
    rest, records = path.read_bytes().removeprefix(COPY_HEAD), []
    while rest != COPY_TAIL:
        end = 6 + struct.unpack_from(">hi", rest)[1]
        records.append(rest[6:end])
        rest = rest[end:]
    return records


def as_the_server_prints(value: Decimal) -> str:
    return f"{value if value else value.copy_abs():f}"


class WithServer(ScratchTest):
    server: Server

    @classmethod
    def setUpClass(cls) -> None:
        cls.server = cls.enterClassContext(running_server())


class Copy(WithServer):
    def columns(self) -> list[tuple[Trial, list[Decimal]]]:
        chance = Random(SEED)
        trials = [Trial(kind, chance, WIDEST._replace(precision=300)) for kind in KINDS]
        return [
            (
                trial,
                [
                    *map(Decimal, NOTABLE + EXTREMES * (trial.kind is NUMBER)),
                    *(
                        trial.finite(chance.choice((-2, chance.randint(-60, 40), chance.randint(-6200, 6200))))
                        for _ in range(300)
                    ),
                ],
            )
            for trial in trials
        ]

    def test_the_server_reads_what_we_write(self) -> None:
        file = self.scratch / "ours"
        for trial, values in self.columns():
            written = (call_write(trial, "Postgres", value, 3000) for value in values)
            write_copy_file(file, [buffer[:length] for length, buffer, _ in written])
            printed = self.server.psql(
                f"create temp table t (x numeric);\n\\copy t from {file} binary\nselect x from t;"
            )
            self.assertEqual(printed.split(), list(map(as_the_server_prints, values)))

    def test_we_read_what_the_server_writes_and_write_the_same(self) -> None:
        file = self.scratch / "theirs"
        for trial, values in self.columns():
            rows = ", ".join(f"('{value}')" for value in values)
            self.server.psql(
                f"create temp table t (x numeric); insert into t values {rows};\n\\copy t to {file} binary"
            )
            for value, record in zip(values, read_copy_file(file), strict=True):
                right = fit(Decimal(as_the_server_prints(value)), trial.settings)
                trial.expect(call_read(trial, "Postgres", record), right, value)
                trial.expect(call_read(trial, "Postgres", record), foreign.from_postgres(record, trial.settings), value)
                # The server sends a scale of 32 with an infinity, and ignores it.
                if value.is_finite():
                    self.assertEqual(call_write(trial, "Postgres", value, len(record))[1], record, value)


class Drivers(WithServer):
    def test_postgres_and_sqlx(self) -> None:
        command = (
            "cargo test --locked --profile tools --package rdecimal-integrations --features databases --test databases"
        )
        output = run(*command.split(), env={"RDECIMAL_POSTGRES_SOCKET": str(self.server.folder)})
        self.assertRegex(output, r"test result: ok\. [1-9]\d* passed")
