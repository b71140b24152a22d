"""The recipes of docs/migration.md build the example. Those for Cargo are tried by test_clients.py."""

import re
import shutil

from support import attempt, documented_recipe, make_variable, needed_libraries, run
from tests.installed import CALLS, CMAKE_PREAMBLE, EXAMPLE, SMALL_PROGRAM_BYTES, InstalledTest


class Recipes(InstalledTest):
    def setUp(self) -> None:
        super().setUp()
        shutil.copy(EXAMPLE, self.scratch)

    def build_and_check(self, *commands: str, shared: bool = True) -> None:
        for command in commands:
            run(*command.split(), cwd=self.scratch, env=self.installed.env)
        program = self.scratch / "billing"
        self.assertEqual(any("rdecimal" in name for name in needed_libraries(program)), shared)
        self.assert_is_the_bill(run(program, CALLS, env=self.installed.env))

    def write_cmake_project(self, recipe: str) -> str:
        """Returns the command that configures it."""
        (self.scratch / "CMakeLists.txt").write_text(CMAKE_PREAMBLE + recipe)
        return f"cmake -DCMAKE_PREFIX_PATH={self.installed.prefix} ."

    def test_make(self) -> None:
        (self.scratch / "Makefile").write_text(documented_recipe("Make")[0])
        self.build_and_check("make")

    def test_cmake_shared(self) -> None:
        self.build_and_check(self.write_cmake_project(documented_recipe("CMake")[0]), "make")

    def test_cmake_static(self) -> None:
        recipe = documented_recipe("CMake")[0].replace("rdecimal::rdecimal", "rdecimal::static")
        self.build_and_check(self.write_cmake_project(recipe), "make", shared=False)
        run("strip", self.scratch / "billing")
        self.assertLess((self.scratch / "billing").stat().st_size, SMALL_PROGRAM_BYTES)

    def test_cmake_checks_the_version(self) -> None:
        version = make_variable("VERSION")
        major = int(version.split(".")[0])
        for wanted, is_found in [(f"{version} EXACT", True), (f"{major}.999", False), (f"{major + 1}", False)]:
            command = self.write_cmake_project(f"find_package(rdecimal {wanted} REQUIRED)\n")
            self.assertEqual(attempt(*command.split(), cwd=self.scratch).returncode == 0, is_found, wanted)

    def test_autotools(self) -> None:
        configure, makefile = documented_recipe("Autotools")
        preamble = "AC_INIT([billing], [1])\nAM_INIT_AUTOMAKE([foreign])\nAC_PROG_CC\nAC_CONFIG_FILES([Makefile])\n"
        (self.scratch / "configure.ac").write_text(f"{preamble}{configure}AC_OUTPUT\n")
        (self.scratch / "Makefile.am").write_text(makefile)
        self.build_and_check("autoreconf --install", "./configure", "make")

    def test_a_relative_path(self) -> None:
        (self.scratch / "vendor/decNumber").mkdir(parents=True)
        example = re.sub(
            r'#include [<"](?:decNumber/)?(r?dec\w+\.h)[>"]', r'#include "vendor/decNumber/\1"', EXAMPLE.read_text()
        )
        self.assertIn("vendor/decNumber/", example)
        (self.scratch / "billing.c").write_text(example)
        run("sh", "-ec", documented_recipe("A relative path")[0], cwd=self.scratch, env=self.installed.env)
        self.build_and_check()
