"""ICU, Tarantool and GDB each have a fork of decNumber. Their own code gives the same results on rdecimal."""

import itertools
import re
import shutil
import unittest
from pathlib import Path

from debian_source import SYSTEM_SOURCES, Source
from support import Installation, attempt, documented_recipe, documented_settings, run
from tests.installed import FIXTURES, STRICT, ScratchTest

ICU = Source("icu_72.1.orig.tar.gz", "a2d2d38217092a7ed56635e34467f92f976b370e20182ad325edea6681a71d68")
TARANTOOL = Source("tarantool_2.6.0.orig.tar.gz", "f7f547be785eaa91cd03a14ad2c02a8bc87adac0e9011a90500f744a08d8a106")
GDB = Source("gdb_13.1.orig.tar.xz", "d861181d5fa473787ed647895ec22d6ab001bb0a2354d76537fc0d6e244f5a15")
DRIVERS = FIXTURES / "clients"


@unittest.skipUnless(SYSTEM_SOURCES.exists(), "the sources of ICU, Tarantool and GDB come from Debian")
class ForkTest(ScratchTest):
    def run_here(self, *command: str | Path) -> str:
        return run(*command, cwd=self.scratch)

    def install_for(self, client: str) -> Installation:
        return Installation.make(self.scratch / "prefix", settings=documented_settings(client))


class Icu(ForkTest):
    FOLDERS = ("common", "i18n", "tools/toolutil", "tools/ctestfw", "test/intltest")
    USERS = ("number_utils", "number_decimalquantity")
    SUITES = (
        *("intltest", "formattedvaluetest", "dcfmtest", "units_test"),
        *(f"numbertest_{name}" for name in ("api", "decimalquantity", "parse", "skeletons", "range", "permutation")),
    )

    def results_with(self, libraries: Path, *i18n: str | Path) -> list[str]:
        """The verdict on each test, without its time."""
        before, after = ([libraries / f"libicu{name}.a" for name in pair] for pair in (("test", "tu"), ("uc", "data")))
        self.run_here("g++", *self.scratch.glob("*.o"), *before, *i18n, *after, "-lpthread", "-ldl", "-o", "suites")
        output = attempt(self.scratch / "suites", "-v", cwd=self.scratch / "source").stdout
        return re.findall(r"(?m)^ *((?:FAIL|} OK|} ERRORS).*?) *(?:\( *[0-9.ms ]*\))? *$", output)

    def test_its_number_tests(self) -> None:
        """Only the two files that call decNumber are compiled again. The rest is Debian's build."""
        installed = self.install_for("ICU")
        libraries = Path(run("pkg-config", "--variable=libdir", "icu-i18n").strip())
        ICU.unpack(self.scratch, *(f"source/{folder}" for folder in (*self.FOLDERS, "io", "test/testdata")))
        source = self.scratch / "source"
        run("sh", "-c", documented_recipe("ICU")[1], cwd=self.scratch)

        compiler = ["g++", "-w", "-c", *installed.flags("--cflags"), *(f"-I{source / name}" for name in self.FOLDERS)]
        for name in self.USERS:
            self.run_here(*compiler, "-DU_I18N_IMPLEMENTATION", source / f"i18n/{name}.cpp", "-o", f"{name}.ao")
        shutil.copy(libraries / "libicui18n.a", self.scratch / "i18n.a")
        self.run_here("ar", "d", "i18n.a", "decNumber.ao", "decContext.ao")
        self.run_here("ar", "r", "i18n.a", *(f"{name}.ao" for name in self.USERS))
        suites = [DRIVERS / "icu_suites.cpp", *(source / f"test/intltest/{name}.cpp" for name in self.SUITES)]
        tops = [f'-DU_TOP{kind}DIR="{source}/"' for kind in ("SRC", "BUILD")]
        self.run_here(*compiler, *tops, *suites)

        # Five checks of Bengali grouping fail on ICU's own copy too, so the two runs must be the same.
        ours = self.results_with(libraries, "i18n.a", installed.archive)
        self.assertEqual(ours, self.results_with(libraries, libraries / "libicui18n.a"))
        self.assertGreater(sum(line.startswith("} OK") for line in ours), 100)


class Tarantool(ForkTest):
    def setUp(self) -> None:
        super().setUp()
        self.installed = self.install_for("Tarantool")

    def test_its_unit_test(self) -> None:
        libraries = ("core", "msgpuck", "small")
        paths = [*(f"src/lib/{name}" for name in libraries), "src/trivia", "test/unit", "third_party/decNumber"]
        TARANTOOL.unpack(self.scratch, *paths)
        template = (self.scratch / "src/trivia/config.h.cmake").read_text()
        template = re.sub(
            r"#cmakedefine (TARGET_OS_LINUX|HAVE_MEM(MEM|RCHR)|HAVE_CLOCK_GETTIME\w*) ", r"#define \1 ", template
        )
        (self.scratch / "src/trivia/config.h").write_text(re.sub(r"@\w*@", "0", re.sub("#cmakedefine.*", "", template)))
        self.run_here(
            "sh", "-c", documented_recipe("Tarantool")[1].replace("/opt/rdecimal", str(self.installed.prefix))
        )

        folders = [".", "src", "src/lib", *(f"src/lib/{name}" for name in (*libraries, "small/third_party"))]
        sources = ["core/decimal", "core/mp_decimal", "msgpuck/msgpuck", "msgpuck/hints", "small/small/static"]
        sources = [*(f"src/lib/{name}.c" for name in sources), "test/unit/decimal.c", "test/unit/unit.c"]
        options = ["-w", "-std=gnu11", "-D_GNU_SOURCE", "-DRDECIMAL_TARANTOOL", *(f"-I{name}" for name in folders)]
        self.run_here("gcc", *options, *sources, self.installed.archive, "-lm", "-o", "unit")
        self.assertEqual(self.run_here("./unit"), (self.scratch / "test/unit/decimal.result").read_text())

    def test_the_dialect_is_the_forks(self) -> None:
        TARANTOOL.unpack(self.scratch, "third_party/decNumber")
        fork, driver = self.scratch / "third_party/decNumber", DRIVERS / "tarantool_dialect.c"
        self.run_here("gcc", "-w", f"-I{fork}", driver, fork / "decNumber.c", fork / "decContext.c", "-o", "theirs")
        options = [*STRICT, "-DRDECIMAL_TARANTOOL", f"-I{self.installed.headers}"]
        self.run_here("gcc", *options, driver, self.installed.archive, "-o", "ours")

        limits = [str(2**bits + step) for bits in (63, 64) for step in (-1, 0, 1)]
        bodies = ["", "0", "0.00", "7", "120", "1.50", ".5", "5.", ".", "1.0", "9" * 40, "0.0000001", *limits]
        bodies += ["Inf", "infinity", "Infinit", "NaN", "sNaN12", ".NaN", "x", " 1", "-1"]
        endings = ["", "x", " ", ".2", "-3", "e", "E+", "e0", "e00x", "E+2", "e-2", "E-9,", "e3e4", "e99999999999"]
        texts = "".join(f"{''.join(parts)}\n" for parts in itertools.product(["", "+", "-"], bodies, endings))
        ours, theirs = (run(self.scratch / name, stdin=texts).splitlines() for name in ("ours", "theirs"))
        self.assertEqual(len(ours), texts.count("\n"))
        self.assertEqual([pair for pair in zip(ours, theirs, strict=True) if pair[0] != pair[1]], [])


class Gdb(ForkTest):
    def output_with(self, headers: Path, archive: Path) -> list[str]:
        includes = ["-isystem", str(self.scratch), "-isystem", str(headers)]
        self.run_here("g++", *STRICT, *includes, DRIVERS / "gdb_driver.cpp", "gdb_values.o", archive, "-o", "driver")
        return self.run_here("./driver").splitlines()

    def test_its_decimal_arithmetic(self) -> None:
        installed = self.install_for("GDB and GCC")
        GDB.unpack(self.scratch, "libdecnumber", "gdb/target-float.c", "install-sh", "config.sub", "config.guess")
        fork = self.scratch / "libdecnumber"
        run("sh", "-c", "./configure CFLAGS=-O0 && make", cwd=fork)
        whole = (self.scratch / "gdb/target-float.c").read_text()
        part = whole[whole.index('#include "dpd/decimal128.h"') : whole.index("/* Typed floating-point routines")]
        (self.scratch / "decimal_part.h").write_text(part.replace(" override", ""))
        self.run_here("gcc", "-c", DRIVERS / "gdb_values.c")

        ours = self.output_with(installed.headers, installed.archive)
        self.assertEqual(len(ours), 756)
        self.assertEqual(ours, self.output_with(fork, fork / "libdecnumber.a"))
