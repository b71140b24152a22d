"""c-tests/common/catalogue.py takes in a new function by itself, or says what it needs."""

import re
import subprocess
import sys

from support import ROOT, attempt, run
from tests.installed import ScratchTest

CATALOGUE = ROOT / "c-tests/common/catalogue.py"


class Catalogue(ScratchTest):
    def table_for(self, declaration: str) -> subprocess.CompletedProcess[str]:
        (self.scratch / "new.h").write_text(f"{declaration}\n")
        return attempt(sys.executable, CATALOGUE, "table", self.scratch / "new.h")

    def test_it_has_every_function_of_the_abi(self) -> None:
        table = run(sys.executable, CATALOGUE, "table", *ROOT.glob("include/*.h"))
        declared = re.findall(r"^function (\w+)", (ROOT / "abi/baseline.txt").read_text(), re.MULTILINE)
        left_out = set(declared) - set(re.findall(r'^\{"(\w+)"', table, re.MULTILINE))
        checked_apart = set(re.findall(r"\brdec\w*Group\w*", (ROOT / "c-tests/contract/group_sums.c").read_text()))
        self.assertEqual(left_out - checked_apart, {"rdecSetAllocator", "rdecThreadContext", "rdecSetThreadDefault"})

    def test_a_function_with_familiar_parameters_needs_no_edit(self) -> None:
        table = self.table_for("decQuad *rdecQuadRoot(decQuad *result, const decNumber *x,\n    int32_t degree);")
        parameters = "{AN_ENCODING, WRITTEN, &FORMATS[QUAD]}, {A_NUMBER, READ, NULL}, {AN_INTEGER, BY_VALUE, NULL}"
        self.assertIn(f'{{"rdecQuadRoot", RETURNS_RESULT, &FORMATS[QUAD], 3, {{{parameters}}}}}', table.stdout)

    def test_numbers_beside_a_count_are_columns_except_the_result(self) -> None:
        table = self.table_for(
            "void rdecNew(decQuad * /*result*/, const decQuad * /*a*/, decNumber *const * /*b*/, size_t /*count*/);"
        )
        columns = "{A_COLUMN, READ, &FORMATS[QUAD]}, {A_COLUMN, WRITTEN, NULL}, {A_COUNT, BY_VALUE, NULL}"
        self.assertIn(f"{{{{AN_ENCODING, WRITTEN, &FORMATS[QUAD]}}, {columns}}}", table.stdout)

    def test_a_function_is_never_left_out_in_silence(self) -> None:
        for declaration, message in [
            ("void rdecNew(float *weights);", "add a rule to POINTERS that says what `float *weights` of rdecNew is"),
            ("void rdecNew(void (*callback)(int));", "cannot read the declarations of rdecNew"),
        ]:
            refused = self.table_for(declaration)
            self.assertNotEqual(refused.returncode, 0)
            self.assertIn(message, refused.stdout)
