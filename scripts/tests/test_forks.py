"""ICU, Tarantool, GDB, GCC and QEMU each have a fork of decNumber. Their own code gives the same results on rdecimal."""

import itertools
import re
import shutil
import unittest
from decimal import Decimal
from pathlib import Path

from oracle.numbers import exponent_of

from debian_source import SYSTEM_SOURCES, Source
from support import Installation, attempt, documented_recipe, documented_settings, run
from tests.installed import FIXTURES, STRICT, ScratchTest, stored_encoding

ICU = Source("icu_72.1.orig.tar.gz", "a2d2d38217092a7ed56635e34467f92f976b370e20182ad325edea6681a71d68")
TARANTOOL = Source("tarantool_2.6.0.orig.tar.gz", "f7f547be785eaa91cd03a14ad2c02a8bc87adac0e9011a90500f744a08d8a106")
GDB = Source("gdb_13.1.orig.tar.xz", "d861181d5fa473787ed647895ec22d6ab001bb0a2354d76537fc0d6e244f5a15")
GCC = Source("gcc-12_12.2.0.orig.tar.gz", "b8298be16aeeb96a889c6afed0a8e2241b47452e89cc81fe65ea849d5c740fcb")
QEMU = Source("qemu_7.2+dfsg.orig.tar.xz", "91aca71520040edc40b8d437aa3004dae614f58e286cf653ee8996c07af2962f")
DRIVERS = FIXTURES / "clients"


@unittest.skipUnless(SYSTEM_SOURCES.exists(), "the sources of the forks come from Debian")
class ForkTest(ScratchTest):
    def run_here(self, *command: str | Path) -> str:
        return run(*command, cwd=self.scratch)

    def follow(self, recipe: str, installed: Installation) -> None:
        self.run_here("sh", "-ec", recipe.replace("/opt/rdecimal", str(installed.prefix)))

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
        self.follow(documented_recipe("ICU")[1], installed)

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
        self.follow(documented_recipe("Tarantool")[1], self.installed)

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
        self.assertEqual(stored_encoding(self.scratch, f"-I{fork}", f"-I{fork}/bid", fork / "libdecnumber.a"), "BID")


class Gcc(ForkTest):
    def folded_by(self, *parts: str | Path) -> list[str]:
        headers = Path(run("gcc-12", "-print-file-name=plugin").strip()) / "include"
        plugin = ["-shared", "-fPIC", "-fno-rtti", "-Wl,-Bsymbolic", "-o", "plugin.so", f"{DRIVERS}/gcc_plugin.cpp"]
        self.run_here("g++-12", "-Wall", "-Wextra", "-Werror", "-isystem", headers, *plugin, *parts)
        return self.run_here("gcc-12", "-fplugin=./plugin.so", "-fsyntax-only", "-xc", "/dev/null").splitlines()

    def test_its_constant_folding(self) -> None:
        """Its dfp.cc runs inside Debian's compiler, and must fold as that compiler's own copy does."""
        installed = self.install_for("GDB and GCC")
        GCC.unpack(self.scratch, "gcc-12.2.0-dfsg.tar.xz")
        self.run_here("tar", "-xf", "gcc-12.2.0-dfsg.tar.xz", "--occurrence", "gcc-12.2.0/gcc/dfp.cc")

        ours = self.folded_by("-DIN_GCC", "gcc-12.2.0/gcc/dfp.cc", f"-I{installed.headers}", installed.archive)
        self.assertRegex(self.run_here("nm", "plugin.so"), r" T \w+decimal128FromNumber\n")
        self.assertEqual(len(ours), 13 * (3 + 13 * 7))
        self.assertEqual(ours, self.folded_by())


class Qemu(ForkTest):
    COMPILER = ("gcc", "-O1", "-w", "-I.", "-Iinclude")
    INVALID_CONVERSION = 1 << 8
    # The greatest value of each immediate operand, where that is not 63.
    IMMEDIATES = (
        ("DQUAI", [31, 3]),
        ("DQUA", [3]),
        ("DRRND", [3]),
        ("DRINT", [1, 3]),
        ("DDEDPD", [3]),
        ("DENBCD", [1]),
    )

    def setUp(self) -> None:
        super().setUp()
        self.installed = self.install_for("QEMU")
        sources = [f"target/ppc/{name}" for name in ("dfp_helper.c", "helper.h", "cpu.h")]
        QEMU.unpack(self.scratch, "libdecnumber", "include/libdecnumber", "include/qemu", "util/host-utils.c", *sources)
        shutil.copy(DRIVERS / "qemu_host.h", self.scratch / "include/qemu/osdep.h")
        (self.scratch / "include/qemu/bswap.h").write_text("#define bswap64 bswap_64\n")
        (self.scratch / "include/exec").mkdir()
        (self.scratch / "include/exec/helper-proto.h").touch()
        cpu = self.scratch / "target/ppc/cpu.h"
        cpu.write_text("".join(re.findall(r"(?m)^#define FP(?:SCR)?_(?:.*\\\n)*.*\n", cpu.read_text())))
        helpers = (self.scratch / "target/ppc/helper.h").read_text()
        signatures = re.findall(r"DEF_HELPER_\d\((D\w+), (\w+), env, (.*fprp.*)\)", helpers)
        (self.scratch / "instructions.h").write_text("".join(self.trial(*signature) for signature in signatures))

    def trial(self, name: str, returns: str, parameters: str) -> str:
        kinds = parameters.split(", ")
        limits = iter(next((limits for start, limits in self.IMMEDIATES if name.startswith(start)), [63]))
        count = len(kinds) - kinds.count("i32") - (returns == "void")
        registers = iter(["t"] * (returns == "void") + ["a", "b"][-count:])
        arguments = ", ".join(f"below({next(limits) + 1})" if kind == "i32" else next(registers) for kind in kinds)
        is_quad = name.endswith("Q") and name != "DCTQPQ"
        return f"TRY({name}, {is_quad:d}, {'returned = ' * (returns != 'void')}helper_{name}(env, {arguments}))\n"

    def output_of(self, driver: str, *parts: str | Path) -> list[str]:
        self.run_here(*self.COMPILER, DRIVERS / driver, *parts, "-o", "driver")
        return self.run_here("./driver").splitlines()

    def test_its_decimal_instructions(self) -> None:
        fork = [*self.scratch.glob("libdecnumber/**/*.c"), self.scratch / "util/host-utils.c"]
        theirs = self.output_of("qemu_driver.c", *fork)
        self.follow(documented_recipe("QEMU")[1], self.installed)
        ours = self.output_of("qemu_driver.c", "-DRDECIMAL_QEMU", self.installed.archive)
        self.assertEqual(len(ours), 54 * 5000)
        differences = [(own.split(), other.split()) for own, other in zip(ours, theirs, strict=True) if own != other]
        self.assertTrue(differences)
        for (name, _, operand, _, result, _, status), (*_, wrapped, _, _) in differences:
            # From 2^127 up, QEMU's copy wraps round to the other sign. The instruction must saturate, and say so.
            is_negative = operand[0] >= "8"
            self.assertEqual((name, wrapped[0] >= "8"), ("DCTFIXQQ", not is_negative))
            self.assertEqual(int(result[:32], 16), 2**127 - (not is_negative))
            self.assertTrue(int(status, 16) & self.INVALID_CONVERSION)

    def test_the_dialects_integers_at_their_limits(self) -> None:
        edges = [sign * (2**bits + step) for bits in (0, 63, 64, 127) for step in (-1, 0, 1) for sign in (1, -1)]
        numbers = [*map(str, edges), "1E+18", "1E+19", "1.0", "0E+19", "-17E+37", "1E+39", "NaN", "-Inf"]
        options = [*STRICT, "-std=c89", "-DRDECIMAL_QEMU", f"-I{self.installed.headers}"]
        self.run_here("gcc", *options, DRIVERS / "qemu_dialect.c", self.installed.archive, "-o", "dialect")
        expected = []
        for number in map(Decimal, numbers):
            is_whole = number.is_finite() and exponent_of(number) >= 0
            fits_64 = is_whole and number.adjusted() < 19 and abs(int(number)) < 2**63
            fits_128 = is_whole and number.adjusted() < 39 and -(2**127) <= int(number) < 2**127
            expected += [str(int(number)) if fits_64 else "invalid"]
            expected += [str(int(number)), str(int(number) % 2**128)] if fits_128 else ["invalid"]
        self.assertEqual(self.run_here("./dialect", *numbers).split(), expected)

    def test_the_wrong_encoding_is_refused_and_the_message_names_qemu(self) -> None:
        bid = Installation.make(self.scratch / "bid", settings={"DECENCODING": "bid"})
        for installed, advice in [(self.installed, "for QEMU -DRDECIMAL_QEMU"), (bid, "QEMU stores DPD on every host")]:
            self.run_here("rm", "-r", "include/libdecnumber")
            (self.scratch / "include/libdecnumber").symlink_to(installed.headers)
            refused = attempt("gcc", "-Iinclude", "-fsyntax-only", "target/ppc/dfp_helper.c", cwd=self.scratch)
            self.assertRegex(refused.stdout, f"error: #error.*{advice}")
