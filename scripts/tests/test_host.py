"""The library suits the program around it: its processor state, its records, its null pointers and its tools."""

import platform
import unittest

from support import ROOT, Installation, attempt, documented_settings, run
from tests.installed import CALLS, EXAMPLE, FIXTURES, InstalledTest

SANITIZING_COMPILER = "clang-19 -fsanitize=memory"


class Host(InstalledTest):
    @unittest.skipUnless(platform.machine() == "x86_64", "host.c sets x86's control register")
    def test_what_a_host_may_do(self) -> None:
        output = self.output_of(ROOT / "c-tests/cases/host.c", "-Wl,--no-as-needed", "-lm")
        self.assertEqual(output, "8 passed, 0 failed\n")

    def test_a_null_context_gives_decnumbers_answers(self) -> None:
        source = FIXTURES / "null_context.c"
        self.assertEqual(self.output_of(source), self.output_with_ibm(source))

    def test_a_record_has_ibms_layout(self) -> None:
        ibms = self.output_with_ibm(FIXTURES / "records.c")
        for options in ([], ["-DDECUSE64=1"], ["-xc++"]):
            self.assertEqual(self.output_of(FIXTURES / "records.c", *options), ibms)

    def test_a_record_has_the_first_releases_layout_on_request(self) -> None:
        aligned = "-DRDECIMAL_ALIGNED_DECIMALS"
        self.assertEqual(self.output_of(FIXTURES / "records.c", aligned), "4 12 24 40\n")
        self.assertEqual(self.output_of(FIXTURES / "records.c", aligned, "-DDECUSE64=1"), "4 16 32 48\n")


class MemorySanitizer(InstalledTest):
    def bill_on(self, installation: Installation, *libraries: str) -> str:
        program = self.scratch / "billing"
        run(*SANITIZING_COMPILER.split(), EXAMPLE, "-o", program, *installation.flags("--cflags"), *libraries)
        return attempt(program, CALLS, env=installation.env).stdout

    def test_the_recipe_ends_the_false_reports(self) -> None:
        self.assertIn("use-of-uninitialized-value", self.bill_on(self.installed, str(self.installed.archive)))
        checked = Installation.make(self.scratch / "prefix", settings=documented_settings("MemorySanitizer"))
        self.assert_is_the_bill(self.bill_on(checked, str(checked.archive)))
        self.assert_is_the_bill(self.bill_on(checked, *checked.flags("--libs")))

        checks = "CHECKS=bounds out-of-memory integers doubles text float-math"
        output = run("make", "contract", "MEMORY_SANITIZER=1", f"CC={SANITIZING_COMPILER}", checks, "PERCENT=20")
        self.assertRegex(output, r"\n[1-9]\d* passed, 0 failed")
