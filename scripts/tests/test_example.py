"""The billing example, on files as people and spreadsheets save them."""

import re
from pathlib import Path
from subprocess import CompletedProcess

from support import attempt, run
from tests.installed import CALLS, EXAMPLE, STRICT, InstalledTest

RECORDS = [line.split(",") for line in CALLS.read_text().splitlines()[1:]]
TABLE = [["Number", "Zone", "Seconds"], *RECORDS]


def saved(rows: list[list[str]], separator: str = ",", end: str = "\n", field: str = "{}") -> str:
    return "".join(separator.join(map(field.format, row)) + end for row in rows)


ORDINARY = {
    "CR": CALLS.read_text().replace("\n", "\r"),
    "CR LF and a byte order mark": "\ufeff" + saved(TABLE, end="\r\n"),
    "no header and no last line end": saved(RECORDS).rstrip(),
    "quotes": saved(TABLE, field='"{}"'),
    "a quoted comment": '"# number called, zone, seconds",,\n# an odd " quote\n' + saved(RECORDS),
    "semicolons and decimal commas": "sep=;\n" + saved(TABLE, ";").replace(".", ","),
    "tabs": saved(TABLE, "\t"),
    "blanks": saved(TABLE, field="  {} "),
    "blanks around quotes": saved(TABLE, ", ", field='"{}" '),
    "capitals": saved(TABLE).upper(),
    "empty rows": saved(TABLE, end="\n,,\n;;\n \n\t\t\n"),
    "a separator at the end": saved(TABLE, end=",\n"),
    "another order": saved([row[::-1] for row in TABLE]),
    "another column": saved([['"Smith, ""J"""', *row] for row in TABLE]),
}

# A file, and the line and cause that its message must name.
REFUSED = [
    ("", "1: the file has no call records"),
    ("Number,Zone,Seconds\n", "2: the file has no call records"),
    ("number,zone,minutes\n555,local,5\n", "1: a header row must name the columns"),
    ("555,local,5\r555,local\r", "2: expected NUMBER,ZONE,SECONDS, but a field is missing"),
    ("555,local,87,5\n", "1: expected NUMBER,ZONE,SECONDS, but there is more: 5"),
    ("555,local,5\r\n555,lunar,5\r\n", "2: unknown zone: lunar"),
    ("555,local,five\n", "1: not a number of seconds: five"),
    ("555,local,5\n#N/A,#N/A,#N/A\n", "2: unknown zone: #n/a"),
    ('555,local,"1,500"\n', "1: not a number of seconds: 1,500"),
    ("555;local;1.500\n", "1: either thousands or a fraction.*: 1.500"),
    ("555\tlocal\t1,500\n", "1: either thousands or a fraction.*: 1,500"),
    ("555,local,1E+40\n", "1: the amount is out of range"),
    ('555,"local,5\n', "1: a quote is not closed"),
    ("555,local,5".encode("utf-16").decode("latin-1"), "1: a NUL byte, as in UTF-16"),
    ("5" * 5000, "1: the line is too long"),
    ("5," * 100, "1: too many columns"),
]


class Billing(InstalledTest):
    def setUp(self) -> None:
        super().setUp()
        self.program, self.calls = self.scratch / "billing", self.scratch / "calls.csv"
        flags = self.installed.flags_for_archive()
        run("cc", *STRICT, "-std=c89", "-fsanitize=address,undefined", EXAMPLE, "-o", self.program, *flags)

    def bill(self, path: Path) -> CompletedProcess[str]:
        return attempt(self.program, path)

    def test_each_ordinary_file_gives_the_same_bill(self) -> None:
        expected = self.bill(CALLS).stdout
        self.assert_is_the_bill(expected)
        for name, text in ORDINARY.items():
            with self.subTest(name):
                self.calls.write_bytes(text.encode())
                result = self.bill(self.calls)
                self.assertEqual((result.returncode, result.stdout), (0, expected))

    def test_any_other_gets_a_message_that_names_the_cause(self) -> None:
        for text, message in REFUSED:
            with self.subTest(message):
                self.calls.write_bytes(text.encode("latin-1"))
                result = self.bill(self.calls)
                self.assertRegex(result.stdout, f"{re.escape(str(self.calls))}:{message}")
                self.assertEqual((result.returncode, "Due" in result.stdout), (1, False))

    def test_a_folder_or_a_missing_file_is_no_bill(self) -> None:
        for path, cause in [(self.scratch, "Is a directory"), (self.calls, "No such file")]:
            result = self.bill(path)
            self.assertRegex(result.stdout, f"{re.escape(str(path))}:.*{cause}")
            self.assertEqual(result.returncode, 1)
