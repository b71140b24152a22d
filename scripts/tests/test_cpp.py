"""rdecimal.hpp, as it is installed.

CXXFLAGS adds options, such as a sanitizer's. COUNT sets how many random operands rdec::decimal is tried on.
"""

import os
import shlex
from pathlib import Path

from support import ROOT, Installation, attempt, documented_recipe, run
from tests.installed import FIXTURES, STRICT, InstalledTest

SOURCES = FIXTURES / "cpp"
GROUPS = ["types", "constants", "arithmetic", "context", "text", "columns", "memory", "precisions"]
WARNINGS = ["-Wconversion", "-Wsign-conversion", "-Wshadow", "-Wold-style-cast", "-Wcast-qual", "-Wundef"]
# One of the configurations that `make test` builds anyway.
SHORT_UNITS = {"DECDPUN": "1", "SYMBOL_PREFIX": "uprv_", "SYMBOL_SUFFIX": "_72"}


class Checks(InstalledTest):
    def assert_all_hold(self, installed: Installation, compiler: str, *options: str) -> None:
        program, sources = self.scratch / "checks", [SOURCES / "main.cpp", SOURCES / "other.cpp"]
        flags = [*STRICT, *WARNINGS, *options, *shlex.split(os.environ.get("CXXFLAGS", "")), "-pthread"]
        run(compiler, *flags, *sources, "-o", program, *installed.flags("--cflags", "--libs"))
        for group in GROUPS:
            with self.subTest(group):
                self.assertRegex(run(program, group, env=installed.env), r"\A[1-9]\d* checks, 0 failed\n\Z")

    def test_with_gcc_as_cpp17(self) -> None:
        self.assert_all_hold(self.installed, "g++", "-std=c++17")

    def test_with_clang_as_cpp20_without_exceptions_in_another_layout(self) -> None:
        other = Installation.make(self.scratch / "other", settings=SHORT_UNITS)
        self.assert_all_hold(other, "clang++-19", "-std=c++20", "-fno-exceptions", "-fno-rtti")


class Programs(InstalledTest):
    def written(self, text: str) -> Path:
        source = self.scratch / "source.cpp"
        source.write_text(text)
        return source

    def test_the_first_program_is_the_example_and_its_command_works(self) -> None:
        program, command, output = documented_recipe("A first program")
        self.assertEqual(program, (ROOT / "examples/invoice.cpp").read_text())
        (self.scratch / "examples").symlink_to(ROOT / "examples")
        self.assertEqual(run("sh", "-c", command, cwd=self.scratch, env=self.installed.env), output)

    def test_the_fragments_of_the_manual_print_what_it_says(self) -> None:
        fragments, outputs = zip(*map(documented_recipe, ["The context", "Functions", "Streams"]), strict=True)
        start = documented_recipe("A first program")[0].split("int main")[0]
        source = self.written(f"#include <vector>\n{start}int main() {{\n{''.join(fragments)}}}\n")
        # Some of GCC's warnings need its optimiser.
        output = self.output_of(source, "-std=c++20", "-O2", "-fno-exceptions", *WARNINGS, compiler="g++")
        self.assertEqual(output, "".join(outputs))

    def test_two_builds_keep_their_own_inline_functions_in_one_program(self) -> None:
        other, part = Installation.make(self.scratch / "other", settings=SHORT_UNITS), self.scratch / "part.o"
        run("g++", "-std=c++17", "-c", SOURCES / "variant.cpp", "-o", part, *other.flags("--cflags"))
        output = self.output_of(
            SOURCES / "variant.cpp",
            "-std=c++17",
            str(part),
            f"-Wl,--whole-archive,{other.archive},--no-whole-archive",
            compiler="g++",
        )
        self.assertEqual(output.split(), ["333." + "3" * 31] * 2)

    def test_a_mistake_is_refused_by_name(self) -> None:
        mistakes = "using namespace rdec::literals;\nauto sixteen = 0x10_d64;\nauto overruns = rdecNumberParse;\n"
        source = self.written(f'#include "decNumber.h"\n#include "rdecimal.hpp"\n{mistakes}')
        command = ["g++", "-fsyntax-only", str(source), *self.installed.flags("--cflags")]
        self.assertRegex(attempt(*command, "-std=c++14").stdout, r"error: .*needs C\+\+17")
        errors = attempt(*command, "-std=c++17").stdout
        self.assertRegex(errors, "error: .*cannot be hexadecimal")
        self.assertRegex(errors, "error: .*first_or_DECNUMDIGITS_defined")
