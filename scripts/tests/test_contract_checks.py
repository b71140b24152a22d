"""The checks of c-tests/contract/ can fail: each names the function that has been given a fault."""

import unittest

from support import attempt, built

# A check, and a fault of c-tests/fixtures/faulty_add.c that it must find.
FAULTS_OF_ADD = [
    ("bounds", "reads-past-the-end"),
    ("bounds", "writes-past-the-end"),
    ("bounds", "writes-to-an-operand"),
    ("bounds", "writes-before-reading"),
    ("malformed", "trusts-the-units"),
    ("malformed", "lengthens-a-malformed-result"),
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

# Likewise for faulty_extensions.c, with the function.
FAULTS_OF_EXTENSIONS = [
    ("bounds", "reads-past-a-column", "rdecQuadSum"),
    ("bounds", "reads-past-a-column", "rdecNumberSum"),
    ("bounds", "writes-before-reading", "rdecQuadSum"),
    ("bounds", "writes-before-reading", "rdecNumberSum"),
    ("bounds", "writes-past-the-end", "rdecNumberFromScaled"),
    ("bounds", "trusts-the-size", "rdecNumberFromScaled"),
    ("bounds", "writes-past-the-end", "rdecQuadSortKey"),
    ("bounds", "counts-the-nul", "rdecQuadFormat"),
    ("states", "ignores-the-version", "rdecAccumulatorFromBytes"),
    ("floats", "rounds-twice", "rdecQuadToFloat"),
]


class Faults(unittest.TestCase):
    def test_each_is_found(self) -> None:
        env = {"LD_LIBRARY_PATH": str(built("LIBRARY").parent), "LD_PRELOAD": str(built("FAULTS"))}
        program = built("CONTRACT")
        for check, fault, function in [*((*pair, "decNumberAdd") for pair in FAULTS_OF_ADD), *FAULTS_OF_EXTENSIONS]:
            with self.subTest(check=check, fault=fault, function=function):
                chosen = {"FAULT": fault, "CONTRACT_FUNCTIONS": function}
                result = attempt(program, "1", "100", check, env=env | chosen)
                self.assertNotEqual(result.returncode, 0)
                self.assertRegex(result.stdout, rf"(?m)^FAIL {function}\b")
