"""A real GDB finds the installed printers, and shows each number as the library prints it."""

import re

from support import Installation, run
from tests.installed import FIXTURES, InstalledTest

SHORT_UNITS = {"DECDPUN": "1", "SYMBOL_PREFIX": "uprv_", "SYMBOL_SUFFIX": "_72"}


class Printers(InstalledTest):
    def shown(
        self, installed: Installation, compiler: str, language: str, *commands: str
    ) -> tuple[list[str], list[str]]:
        """What GDB prints at the breakpoint, and the lines that the program has written."""
        program, texts = self.scratch / "program", self.scratch / "texts"
        source = [f"-x{language}", str(FIXTURES / "debugged.c")]
        run(
            compiler,
            "-g",
            "-Wall",
            "-Wextra",
            "-Werror",
            *source,
            "-o",
            program,
            *installed.flags("--cflags", "--libs"),
        )
        folder = installed.prefix / "share/gdb/auto-load"
        settings = [
            f"add-auto-load-scripts-directory {folder}",
            f"add-auto-load-safe-path {folder}",
            "set debuginfod enabled off",
        ]
        session = ["set print elements 0", "set print repeats 0", "break stop_here", f"run >{texts}", "up", *commands]
        options = [*(f"-iex={line}" for line in settings), *(f"-ex={line}" for line in session)]
        output = run("gdb", "-nx", "--batch", *options, program, env=installed.env)
        self.assertNotIn("Python Exception", output)
        return re.findall(r"^\$\d+ = (.*)", output, re.MULTILINE), texts.read_text().splitlines()

    def test_the_c_types_with_any_bits_in_two_layouts(self) -> None:
        names = ["singles", "doubles", "quads", "bid64s", "bid128s", "stored", "numbers"]
        for installed in (self.installed, Installation.make(self.scratch / "other", settings=SHORT_UNITS)):
            commands = [*(f"print {name}" for name in names), "print *longer", "print damaged"]
            (*arrays, longer, damaged), texts = self.shown(installed, "cc", "c", *commands)
            self.assertEqual([array.strip("{}").split(", ") for array in arrays], [line.split() for line in texts])
            self.assertEqual(longer, "0." + "3" * 60)
            self.assertIn("digits = 0", damaged)

    def test_the_cpp_types(self) -> None:
        for compiler in ("g++", "clang++-19"):
            shown, _ = self.shown(
                self.installed, compiler, "c++", "print values", "print reference", "print doubles[0]"
            )
            long = "1" + "0" * 59 + ".5"
            self.assertEqual(shown[0], f"{{a = 19.90, b = -1E+3, c = 0.000001, d = NaN7, e = -0.00, f = {long}}}")
            self.assertEqual(shown[1:], ["19.90", "0"])
