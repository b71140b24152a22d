"""The installed headers compile cleanly in every dialect."""

from support import attempt, run
from tests.installed import FIXTURES, STRICT, InstalledTest

DIALECTS = ["c89", "c99", "c11", "c17", "c++98", "c++11", "c++17", "c++20"]


def options_for(dialect: str) -> list[str]:
    return ["-x", "c++" if "++" in dialect else "c", f"-std={dialect}", "-Wundef", "-Wshadow", "-Wcast-qual"]


class Headers(InstalledTest):
    def test_a_program_runs_in_every_dialect(self) -> None:
        for dialect in DIALECTS:
            with self.subTest(dialect):
                output = self.output_of(FIXTURES / "third.c", *options_for(dialect))
                self.assertEqual(output.split(), ["0." + "3" * 50, "0." + "3" * 34])

    def test_each_header_stands_alone_under_both_names(self) -> None:
        command = ["cc", *STRICT, *self.installed.flags("--cflags"), "-fsyntax-only"]
        for header in self.installed.headers.iterdir():
            source = f'#include "{header.name}"\n#include <decNumber/{header.name}>\nint main(void) {{ return 0; }}\n'
            for dialect in (DIALECTS[0], DIALECTS[-1]):
                with self.subTest(header=header.name, dialect=dialect):
                    self.assertEqual(run(*command, *options_for(dialect), "-", stdin=source), "")

    def test_unsafe_options_are_refused_by_name(self) -> None:
        for option, header, message in [
            ("-DDECNUMDIGITS=6", "decimal32.h", "DECNUMDIGITS is below 7"),
            ("-DDECNUMDIGITS=15", "decimal64.h", "DECNUMDIGITS is below 16"),
            ("-DDECNUMDIGITS=33", "decimal128.h", "DECNUMDIGITS is below 34"),
            ("-fshort-enums", "decContext.h", "short_enums"),
        ]:
            refused = attempt("cc", "-fsyntax-only", "-xc", option, self.installed.headers / header)
            self.assertNotEqual(refused.returncode, 0, option)
            self.assertIn(message, refused.stdout)
