"""The checks of c-tests/contract/ can fail: each names the function that has been given a fault."""

import unittest

from support import attempt, built

# A check, and a fault of c-tests/fixtures/faulty_add.c that it must find.
FAULTS = [
    ("bounds", "reads-past-the-end"),
    ("bounds", "writes-past-the-end"),
    ("bounds", "writes-to-an-operand"),
    ("bounds", "writes-before-reading"),
    ("contexts", "trusts-the-context"),
    ("contexts", "hides-an-invalid-context"),
    ("null-context", "needs-a-context"),
    ("binary-state", "raises-a-binary-exception"),
    ("binary-state", "follows-the-binary-mode"),
    ("no-allocation", "holds-memory"),
    ("out-of-memory", "hides-a-refusal"),
    ("stack", "deep-stack"),
    ("threads", "shares-state"),
    ("traps", "holds-memory"),
]


class Faults(unittest.TestCase):
    def test_each_is_found(self) -> None:
        env = {"LD_LIBRARY_PATH": str(built("LIBRARY").parent), "LD_PRELOAD": str(built("FAULTY_ADD"))}
        program = built("CONTRACT")
        for check, fault in FAULTS:
            with self.subTest(check=check, fault=fault):
                result = attempt(program, "1", "20", check, env=env | {"FAULT": fault})
                self.assertNotEqual(result.returncode, 0)
                self.assertRegex(result.stdout, r"(?m)^FAIL decNumberAdd\(")
