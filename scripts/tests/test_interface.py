"""The installed headers and symbols are decNumber's, for the settings in the environment."""

import ctypes
import math
import re
from pathlib import Path

from support import attempt, built, make_variable, run, setting
from tests.abi import facts, symbols_in
from tests.installed import FIXTURES, IBM_FLAGS, InstalledTest, ibm_public_headers

PREFIX, SUFFIX = setting("SYMBOL_PREFIX"), setting("SYMBOL_SUFFIX")
LAYOUT_PREFIX = make_variable("LAYOUT_PREFIX")
# decNumber has no units of 18 digits, so that layout is compared with its default one.
IS_WIDE = setting("DECDPUN") == "18"
LAYOUT_SETTINGS = ["DECDPUN", "DECEXTFLAG", "DECSUBSET"]
UNIT_FACT = re.compile(r"^(Size|Alignment) of decNumber =|decNumber::lsu|^constant (DECDPUN|DECNUMUNITS) =")
TABLE_BYTES = {"DPD2BIN": 2 * 1024, "DPD2BINK": 4 * 1024, "DPD2BINM": 4 * 1024, "DECCOMBMSD": 4 * 64, "BIN2CHAR": 4001}


def defined_symbols(*nm_arguments: str | Path) -> set[str]:
    lines = run("nm", "--defined-only", "--extern-only", "--portability", *nm_arguments).splitlines()
    return {line.split()[0] for line in lines if not line.endswith(":")}


def wide_unit_macros() -> str:
    """What units.c prints for units of 18 digits, which follow a header of 16 bytes."""
    lines = [f"{10**18 - 1} 24", *(str(10**exponent) for exponent in range(19))]
    for digits in range(1, 200):
        units = math.ceil(digits / 18)
        lines.append(f"{units} {units} {digits - 18 * (units - 1)} {math.ceil((16 + 8 * units) / 24)}")
    return "".join(f"{line}\n" for line in lines)


def table(library: Path, symbol: str, size: int) -> bytes:
    return bytes((ctypes.c_ubyte * size).in_dll(ctypes.CDLL(str(library)), symbol))


def macro_names(headers: Path, header: str, *flags: str) -> set[str]:
    return set(re.findall(r"^#define (\w+\(?)", run("cc", "-dM", "-E", *flags, headers / header), re.MULTILINE))


class Interface(InstalledTest):
    reference: Path
    ibm: Path

    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        cls.reference = built("REFERENCE")
        cls.ibm = cls.reference.with_name("decnumber")

    def test_every_size_offset_constant_and_signature_is_ibms(self) -> None:
        for flags in ([], ["-DDECUSE64=1", "-DDECNUMDIGITS=100"]):
            theirs = facts(self.ibm, *IBM_FLAGS, *flags)
            ours = facts(self.installed.headers, *flags)
            ours = {
                re.sub(rf"^function {LAYOUT_PREFIX}{PREFIX}(\w+){SUFFIX}\(", r"function \1(", fact) for fact in ours
            }
            self.assertEqual(len(symbols_in(theirs)), 279)
            self.assertEqual(sorted(fact for fact in theirs - ours if not (IS_WIDE and UNIT_FACT.search(fact))), [])

    def test_each_header_alone_has_ibms_macros(self) -> None:
        public = [path.name for path in ibm_public_headers()]
        self.assertEqual(len(public), 9)
        for header in public:
            missing = macro_names(self.ibm, header, *IBM_FLAGS) - macro_names(self.installed.headers, header)
            self.assertEqual(missing, set(), header)

    def test_macros_that_bindgen_cannot_read_behave_as_ibms(self) -> None:
        source = FIXTURES / "macros.c"
        self.assertEqual(self.output_of(source), self.output_with_ibm(source))

    def test_the_macros_of_units_follow_the_layout(self) -> None:
        source = FIXTURES / "units.c"
        self.assertEqual(self.output_of(source), wide_unit_macros() if IS_WIDE else self.output_with_ibm(source))

    def test_both_libraries_export_what_the_headers_declare_and_no_more(self) -> None:
        declared = symbols_in(facts(self.installed.headers))
        self.assertEqual(defined_symbols(self.installed.archive), declared)
        exported = defined_symbols("--dynamic", self.installed.shared)
        if LAYOUT_PREFIX:
            self.assertEqual({name for name in exported if name.startswith(LAYOUT_PREFIX)}, declared)
            # The others are the plain names that are kept for dlsym, and their two versions.
            exported = {name.split("@")[0] for name in exported - declared - {"rdec_plain_1", "rdec_plain_2"}}
            declared = {name.removeprefix(LAYOUT_PREFIX) for name in declared}
        self.assertEqual(exported, declared)
        inherited = {PREFIX + name + SUFFIX for name in symbols_in(facts(self.ibm)) | set(TABLE_BYTES)}
        self.assertEqual({name for name in declared if not name.startswith(f"{PREFIX}rdec")}, inherited)

    def test_the_exported_tables_hold_decnumbers_values(self) -> None:
        for name, size in TABLE_BYTES.items():
            ours = table(self.installed.lib / "librdecimal.so", PREFIX + name + SUFFIX, size)
            self.assertEqual(ours, table(self.reference, name, size), name)

    def test_the_exported_tables_keep_their_sizes_and_are_aligned_where_those_allow(self) -> None:
        listing = run("nm", "--dynamic", "--portability", self.installed.shared)
        for name, size in TABLE_BYTES.items():
            [(address, own_size)] = re.findall(rf"(?m)^{LAYOUT_PREFIX}{PREFIX}{name}{SUFFIX} R (\w+) (\w+)", listing)
            self.assertEqual((int(own_size, 16), int(address, 16) % math.gcd(size, 16)), (size, 0), name)

    def test_another_layout_is_refused_by_name(self) -> None:
        for name in LAYOUT_SETTINGS:
            same = int(setting(name))
            other = same % 9 + 1 if name == "DECDPUN" else 1 - same
            for header in self.installed.headers.glob("dec*.h"):
                with self.subTest(name=name, header=header.name):
                    run("cc", "-E", "-Werror", f"-D{name}={same}", header)
                    refused = attempt("cc", "-E", "-o/dev/null", f"-D{name}={other}", header)
                    self.assertNotEqual(refused.returncode, 0)
                    self.assertIn(f'error: #error "{name} differs', refused.stdout)

    def test_another_unit_is_refused_between_two_headers(self) -> None:
        other = int(setting("DECDPUN")) % 9 + 1
        source = f'#include "decQuad.h"\n#undef DECDPUN\n#define DECDPUN {other}\n#include "decNumber.h"\n'
        refused = attempt("cc", "-fsyntax-only", "-I", self.installed.headers, "-xc", "-", stdin=source)
        self.assertIn('error: #error "DECDPUN differs', refused.stdout)

    def test_a_name_works_with_and_without_its_prefix_and_suffix(self) -> None:
        source = self.scratch / "spellings.c"
        names = ["decNumberVersion", f"{PREFIX}decNumberVersion", f"{PREFIX}decNumberVersion{SUFFIX}"]
        calls = "".join(f"puts({name}()); " for name in names)
        source.write_text(f'#include "decNumber.h"\nint main(void) {{ {calls}return 0; }}\n')
        self.assertEqual(self.output_of(source), 3 * "decNumber 3.68\n")

    def test_the_example_runs(self) -> None:
        self.assert_example_runs(self.installed.lib / "pkgconfig")
