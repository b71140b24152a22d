"""librdecimal-gcc.a, beside libgcc. SEED and COUNT choose the generated operands."""

import os
import platform
import re
import unittest

from support import ROOT, run
from tests.installed import FIXTURES, InstalledTest

SOURCES = FIXTURES / "built_ins"
COMMON = ROOT / "c-tests/common"
WARNINGS = ["-Wall", "-Wextra", "-Werror"]
# What GCC 12 calls. Later versions add conversions of _Float16 and _BitInt, which stay libgcc's.
NAME = re.compile(r"(?m) T (__bid_(?:add|sub|mul|div|eq|ne|[lg][te]|unord|extend|trunc|fix|float)[a-z]+[23]?)$")
LATER = re.compile("hf|bitint")


def defined_in(archive: object) -> set[str]:
    return {name for name in NAME.findall(run("nm", str(archive))) if not LATER.search(name)}


@unittest.skipUnless(platform.machine() == "x86_64", "the archive is only for x86-64")
class BuiltIns(InstalledTest):
    def setUp(self) -> None:
        super().setUp()
        self.flags = run("pkg-config", "--libs", "rdecimal-gcc", env=self.installed.env).split()
        self.archive = self.installed.archive.with_name("librdecimal-gcc.a")

    def test_it_defines_what_libgcc_does_and_nothing_else(self) -> None:
        names = re.findall(r"(?m) [A-Z] (\S+)$", run("nm", "--extern-only", "--defined-only", self.archive))
        self.assertEqual(set(names), defined_in(run("gcc", "-print-libgcc-file-name").strip()))
        self.assertEqual(len(names), 87)
        self.assertNotIn("__bid_", run("nm", "--dynamic", self.archive.with_name("librdecimal.so")))
        self.assertNotIn("__bid_", run("nm", self.installed.archive))

    def test_a_program_only_needs_relinking(self) -> None:
        program = self.scratch / "price"
        for flags, has_intels_code in [([], True), (self.flags, False), (["-static", *self.flags], False)]:
            run("gcc", "-O2", *WARNINGS, SOURCES / "price.c", "-o", program, *flags)
            self.assertEqual(run(program).split(), ["21639175", "0", "2855715", "1", "19.99", "0"])
            self.assertEqual("__bid64_div" in run("nm", program), has_intels_code)

    def test_results_modes_and_flags_are_those_of_libgcc(self) -> None:
        wanted = [f"-Wl,-u,{name}" for name in defined_in(self.archive)]
        libraries = [self.scratch / "ours.so", self.scratch / "libgcc.so"]
        for library, flags in zip(libraries, [self.flags, []], strict=True):
            run("gcc", "-shared", "-Wl,-Bsymbolic", *wanted, *flags, "-o", library, "-xc", os.devnull)
        self.assertNotIn("__bid64_div", run("nm", libraries[0]))
        program, sources = self.scratch / "compare", [SOURCES / "compare.c", COMMON / "random.c"]
        run("gcc", "-O1", *WARNINGS, "-D_GNU_SOURCE", f"-I{COMMON}", *sources, "-o", program, "-ldl")
        output = run(program, *libraries, os.environ.get("SEED") or "1", os.environ.get("COUNT") or "100000")
        self.assertTrue(output.endswith("87 functions, 0 failures\n"), output)
