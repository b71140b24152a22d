"""The installed libraries link into the programs that they are meant for."""

from support import make_variable, needed_libraries, run
from tests.installed import CALLS, EXAMPLE, FIXTURES, SMALL_PROGRAM_BYTES, InstalledTest


class Linking(InstalledTest):
    def test_the_shared_library_is_under_its_size_cap(self) -> None:
        self.assertLess((self.installed.lib / "librdecimal.so").stat().st_size, 2_000_000)

    def test_the_shared_library_needs_only_libc(self) -> None:
        self.assertEqual(needed_libraries(self.installed.lib / "librdecimal.so"), ["libc.so.6"])

    def test_a_program_records_the_versioned_name(self) -> None:
        self.output_of(FIXTURES / "third.c")
        major = make_variable("VERSION").split(".")[0]
        self.assertIn(f"librdecimal.so.{major}", needed_libraries(self.scratch / "program"))

    def test_a_fully_static_program_runs(self) -> None:
        program = self.scratch / "billing"
        run("gcc", "-static", EXAMPLE, "-o", program, *self.installed.flags("--static", "--cflags", "--libs"))
        self.assertEqual(needed_libraries(program), [])
        self.assert_is_the_bill(run(program, CALLS))

    def test_a_static_link_takes_only_what_the_program_calls(self) -> None:
        program = self.scratch / "billing"
        run("cc", "-s", EXAMPLE, "-o", program, *self.installed.flags_for_archive())
        self.assertLess(program.stat().st_size, SMALL_PROGRAM_BYTES)

    def test_the_classic_functions_link_none_of_the_added_ones(self) -> None:
        def symbols(*names: str) -> str:
            wanted = [f"-Wl,-u,{name}" for name in names]
            run(
                "cc", FIXTURES / "third.c", *wanted, "-o", self.scratch / "program", *self.installed.flags_for_archive()
            )
            return run("nm", "--demangle", self.scratch / "program")

        added = r"functions::(sin|atan|erf|log2|cbrt|hypot|expm1)\b|CIRCLE|ARCTANGENTS|MILLS|TURNS|HALF_PI|CUBE_ROOT"
        self.assertNotRegex(
            symbols(*(f"decNumber{name}" for name in ("SquareRoot", "Exp", "Ln", "Log10", "Power"))), added
        )
        self.assertRegex(symbols("rdecNumberSin"), added)

    def test_the_archive_links_into_a_shared_library(self) -> None:
        wrapper, archive = self.scratch / "wrapper.so", self.installed.lib / "librdecimal.a"
        run("cc", "-shared", "-Wl,-z,defs,-z,text,--fatal-warnings", "-udecNumberAdd", archive, "-o", wrapper)
        self.assertIn(" T decNumberAdd\n", run("nm", "--dynamic", wrapper))

    def test_the_archive_links_into_a_rust_program(self) -> None:
        program = self.scratch / "program"
        run("rustc", "--edition=2024", FIXTURES / "caller.rs", "-L", self.installed.lib, "-o", program)
        self.assertEqual(run(program), "0.3\n")

    def test_the_archive_links_beside_another_rust_archive(self) -> None:
        other, program = self.scratch / "libother.a", self.scratch / "program"
        run("rustc", "--edition=2024", "--crate-type=staticlib", FIXTURES / "neighbour.rs", "-o", other)
        ours = self.installed.lib / "librdecimal.a"
        for archives in ([ours, other], [other, ours]):
            command = ["cc", *self.installed.flags("--cflags"), str(FIXTURES / "neighbour.c"), *map(str, archives)]
            run(*command, "-lpthread", "-ldl", "-lm", "-o", program)
            self.assertEqual(run(program), "0.125\n")
