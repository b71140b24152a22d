"""Every target and variable of the released Makefile still works, and `make help` names real targets."""

import os
import re
import unittest

from support import attempt, make_variable, run

# Each target of the release, and part of a command that it must lead to.
TARGETS = {
    "all": "scripts/archive.sh",
    "install": "install.sh install",
    "uninstall": "install.sh uninstall",
    "example": "examples/run.sh",
    "clean": "rm -rf target",
    "tools": "install-tools.sh",
    "headers": "rdecimal-abi generate",
    "lint": "lint.sh",
    "test": "run_tests.py",
    "test-programs": "-o target/contract/contract",
    "clients": "tests.test_clients",
    "dectest": "harness dectest",
    "link-subset-libraries": "subset/ours.so",
    "diff": "harness diff",
    "exhaustive": '--count "2000"',
    "exhaustive-long": '--count "280000"',
    "api-diff": "harness api-diff",
    "hard-cases": "oracle.hard_cases",
    "exports": "tests.test_interface",
    "harness-selftest": "tests.test_harness",
    "harness-soak": "diff COUNT=5000000",
    "promises": "threads bounds",
    "promises-valgrind": "--leak-check=full",
    "promises-cost": "--tool=callgrind",
    "promises-machine-code": "tests.test_machine_code",
    "promises-selftest": "tests.test_contract_checks",
    "promises-soak": "contract PERCENT=1000",
    "fuzz": "fuzz/run.sh",
    "coverage": "line_coverage.py",
    "mutants": "mutants.py",
    "soak": " mutants",
    "bench": "bench/run.py",
    "race": "bench/run.py",
    "race-report": "--report docs",
    "bench-jq": "bench_jq.py",
}

# Each variable that the release offered to users, and a target whose commands must take its value.
OPTIONS = {
    "install": "PREFIX LIBDIR DESTDIR VARIANT CARGO TARGET_DIR VERSION",
    "test": "ONLY SUBSET_SUITE PYTHON",
    "dectest": "FILES EXCEPT TIMEOUT",
    "diff": "SEED COUNT",
    "exhaustive-long": "COUNT",
    "hard-cases": "SEED COUNT",
    "promises": "SEED PERCENT CHECKS CC PROMISES PROMISES_DIR PROMISES_CFLAGS PROMISES_HEADERS",
    "promises-valgrind": "PERCENT",
    "fuzz": "LIBFUZZER FUZZ_TARGETS SECONDS_EACH",
    "bench": "ONLY",
    "race": "ONLY RACE RUN_RACE",
    "all": "DECDPUN DECEXTFLAG DECCHECK DECSUBSET SYMBOL_PREFIX",
}

# The release's other variables, which a script may read.
READABLE = """
    ARCHIVE BOTH_LIBRARIES BUILD_C_TESTS DECTEST_FILES DEFAULTS FUZZER FUZZ_DIR FUZZ_LIBRARY HARNESS HARNESS_DIR
    INSTALL_ARGUMENTS LIBRARY MPDECIMAL PROMISES PROMISES_CFLAGS PROMISES_DIR PROMISES_HEADERS PROMISES_OBJECTS
    PROMISES_SOURCES RACE REFERENCE RUN_PYTHON RUN_RACE SETTINGS SUBSET_LINKS TIMED_REFERENCE WITH_LIBRARY
"""


def commands(*arguments: str) -> str:
    """What make would run in a fresh checkout on a machine that has the benchmark's peers."""
    # The options that `make test` was given are in the environment, and would change the commands.
    return run("env", "-i", f"PATH={os.environ['PATH']}", "make", "--dry-run", "--always-make", "PEERS=1", *arguments)


class Makefile(unittest.TestCase):
    def test_each_released_target_does_its_job(self) -> None:
        for target, command in TARGETS.items():
            with self.subTest(target):
                self.assertIn(command, commands(target))

    def test_each_released_option_reaches_its_command(self) -> None:
        for target, names in OPTIONS.items():
            for name in names.split():
                with self.subTest(target=target, name=name):
                    self.assertIn("chosen", commands(target, f"{name}=chosen"))
        self.assertIn("--judge-all", commands("diff", "JUDGE=all"))

    def test_each_released_variable_has_a_value(self) -> None:
        self.assertEqual([name for name in READABLE.split() if not make_variable(name)], [])

    def test_a_step_can_be_chosen_by_its_released_name(self) -> None:
        self.assertIn('--only "contract on cost"', commands("test", "ONLY=promises on cost"))

    def test_help_lists_a_handful_of_real_targets(self) -> None:
        listed = re.findall(r"^make ([a-z][-a-z]*)", run("make", "help"), re.MULTILINE)
        self.assertLessEqual({"install", "example", "test", "lint", "bench"}, set(listed))
        self.assertLessEqual(len(listed), 12)
        for target in listed:
            commands(target)
        self.assertNotEqual(attempt("make", "--dry-run", "no-such-target").returncode, 0)
