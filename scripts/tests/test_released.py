"""Programs written for the released version run on today's library, and compile with today's headers.

The release is taken from git's history. Where that is absent, abi/baseline.txt still holds its declarations, and
test_generated.py compares them with today's.
"""

import shutil
import sys
import tempfile
import unittest
from pathlib import Path

from support import Installation, attempt, run
from tests.installed import STRICT, InstalledTest

RELEASE = "642f7156a668e7dde54d1029748e6a7192a07904"

# The released library's speed does not matter here.
QUICK_BUILD = {"CARGO_PROFILE_RELEASE_OPT_LEVEL": "1"}

# Between them, these call every function.
CHECKS = ["bounds", "traps", "integers", "doubles", "text", "bid", "float-math"]


class Released(InstalledTest):
    source: Path
    released: Installation

    @classmethod
    def setUpClass(cls) -> None:
        if not shutil.which("git") or attempt("git", "cat-file", "-e", f"{RELEASE}^{{tree}}").returncode != 0:
            raise unittest.SkipTest(f"this checkout's git history does not reach the release, {RELEASE[:7]}")
        super().setUpClass()
        cls.source = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        run("git", "archive", f"--output={cls.source / 'release.tar'}", RELEASE)
        run("tar", "-xf", "release.tar", cwd=cls.source)
        cls.released = Installation(cls.source / "prefix")
        run("make", "install", f"PREFIX={cls.released.prefix}", cwd=cls.source, env=QUICK_BUILD)

    def output_on_todays_library(self, program: Path, *arguments: str | Path) -> str:
        env = self.installed.env | {"LD_BIND_NOW": "1"}
        self.assertIn(f"=> {self.installed.lib}/librdecimal.so", run("ldd", program, env=env))
        return run(program, *arguments, env=env)

    def compiled_against(self, installation: Installation, *arguments: str | Path) -> Path:
        program = self.scratch / "program"
        run("cc", *arguments, "-o", program, *installation.flags("--cflags", "--libs"), "-lm")
        return program

    def test_its_example_prints_the_same_bill(self) -> None:
        example, calls = self.source / "examples/billing.c", self.source / "examples/calls.csv"
        expected = run(self.compiled_against(self.released, *STRICT, example), calls, env=self.released.env)
        self.assertRegex(expected, r"\d\.\d\d\n$")
        for installation in (self.released, self.installed):
            program = self.compiled_against(installation, *STRICT, example)
            self.assertEqual(self.output_on_todays_library(program, calls), expected)

    def test_its_own_checks_of_every_function_pass(self) -> None:
        folder = next(self.source.glob("c-tests/*/functions.py")).parent
        harness, table = self.source / "c-tests/harness", self.scratch / "functions.c"
        table.write_text(run(sys.executable, folder / "functions.py", *sorted(self.source.glob("include/*.h"))))
        sources = [table, *folder.glob("*.c"), *folder.glob("extras/*.c")]
        sources += [harness / f"{name}.c" for name in ("random", "shapes", "support", "traps")]
        options = [
            "-std=gnu11",
            "-Wall",
            "-Wextra",
            "-Werror",
            "-D_GNU_SOURCE",
            "-pthread",
            f"-I{folder}",
            f"-I{harness}",
        ]

        program = self.compiled_against(self.released, *options, *sources)
        self.assertRegex(self.output_on_todays_library(program, "1", "5", *CHECKS), r"\n[1-9]\d* passed, 0 failed\n")
        run("cc", "-fsyntax-only", *options, *self.installed.flags("--cflags"), *sources)
