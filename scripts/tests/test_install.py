"""`make install`, `make uninstall` and `make example`."""

from support import Installation, attempt, make_variable, run
from tests.installed import ScratchTest, files_under


class Install(ScratchTest):
    def test_a_staged_installation_works_once_it_is_in_place(self) -> None:
        prefix, stage = self.scratch / "final", self.scratch / "stage"
        run("make", "install", f"PREFIX={prefix}", f"LIBDIR={prefix}/lib64", f"DESTDIR={stage}")
        self.assertFalse(prefix.exists())
        (stage / prefix.relative_to("/")).rename(prefix)
        self.assertEqual(files_under(stage), set())
        stage.rename(self.scratch / "gone")
        self.assert_example_runs(prefix / "lib64/pkgconfig")

    def test_a_prefix_may_have_spaces_and_libdir_may_be_relative(self) -> None:
        prefix = self.scratch / "R&D tools"
        run("make", "install", f"PREFIX={prefix}", "LIBDIR=lib/multiarch")
        self.assert_example_runs(prefix / "lib/multiarch/pkgconfig")

    def test_pkg_config_follows_a_prefix_that_has_moved(self) -> None:
        run("make", "install", f"PREFIX={self.scratch}/first")
        moved = Installation((self.scratch / "first").rename(self.scratch / "moved"))
        expected = [f"-I{moved.headers}", f"-I{moved.headers.parent}", f"-L{moved.lib}", "-lrdecimal"]
        self.assertEqual(moved.flags("--define-prefix", "--cflags", "--libs"), expected)

    def test_a_libdir_outside_the_prefix_stays_where_it_is(self) -> None:
        run("make", "install", f"PREFIX={self.scratch}/prefix", f"LIBDIR={self.scratch}/lib")
        flags = Installation(self.scratch).flags("--define-variable=prefix=/moved", "--cflags", "--libs")
        self.assertEqual(
            flags, ["-I/moved/include/decNumber", "-I/moved/include", f"-L{self.scratch}/lib", "-lrdecimal"]
        )

    def test_uninstall_removes_our_files_and_no_others(self) -> None:
        run("make", "install", f"PREFIX={self.scratch}")
        version = make_variable("VERSION")
        libraries = {f"lib/librdecimal.{end}" for end in ("a", "so", f"so.{version.split('.')[0]}", f"so.{version}")}
        self.assertLess(libraries | {"lib/pkgconfig/rdecimal.pc"}, files_under(self.scratch))
        (self.scratch / "include/decNumber/other.h").touch()
        run("make", "uninstall", f"PREFIX={self.scratch}")
        self.assertEqual(files_under(self.scratch), {"include/decNumber/other.h"})

    def test_what_is_already_built_installs_without_cargo(self) -> None:
        run("make")
        run("make", "install", f"PREFIX={self.scratch}", "CARGO=no-such-cargo")
        self.assert_example_runs(self.scratch / "lib/pkgconfig")

    def test_a_bad_setting_is_refused_by_name(self) -> None:
        bad = {"DECDPUN": "10", "DECSUBSET": "yes", "DECENCODING": "BID", "SYMBOL_PREFIX": "1st", "SYMBOL_SUFFIX": ".2"}
        for name, value in bad.items():
            arguments = [f"{name}={value}", f"PREFIX={self.scratch}/prefix", f"TARGET_DIR={self.scratch}/target"]
            refused = attempt("make", "install", *arguments)
            self.assertNotEqual(refused.returncode, 0)
            self.assertIn(f'{name} is "{value}", but must be', refused.stdout)
            self.assertFalse((self.scratch / "prefix").exists())

    def test_a_build_for_another_platform_never_installs_this_ones_library(self) -> None:
        run("make")
        s390x = "s390x-unknown-linux-gnu"
        for arguments, env, message in [
            ([], {"CARGO_BUILD_TARGET": s390x}, f"cargo is set to build for {s390x}"),
            (["CC=cc -m32"], {}, 'CC is "cc -m32"'),
            (["TARGET=s390x"], {}, 'TARGET is "s390x", but must be'),
            (["OPTIMIZE=small"], {}, 'OPTIMIZE is "small", but must be'),
        ]:
            refused = attempt("make", "install", f"PREFIX={self.scratch}/prefix", *arguments, env=env)
            self.assertNotEqual(refused.returncode, 0)
            self.assertIn(message, refused.stdout)
            self.assertFalse((self.scratch / "prefix").exists())

    def test_another_builds_target_and_optimize_in_the_environment_are_ignored(self) -> None:
        run("make", "install", f"PREFIX={self.scratch}", env={"TARGET": "billing", "OPTIMIZE": "-O2 -g"})
        self.assert_example_runs(self.scratch / "lib/pkgconfig")

    def test_make_example_prints_the_bill(self) -> None:
        output = run("make", "--silent", "example")
        self.assert_is_the_bill(output[output.index("Number ") :])
