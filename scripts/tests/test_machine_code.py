"""What no run is sure to show: the functions that the library can call, its use of the stack, and its control flow."""

import platform
import re
import unittest

from support import built, run
from tests.installed import ScratchTest
from tests.red_zone import below_red_zone, stack_accesses

# None of these takes a lock of the library's, starts a thread or reads the locale. The Show functions print, and
# only rdecThreadContext has thread-local storage.
ALLOWED_IMPORTS = re.compile(
    r"malloc|free|raise|abort|mem(cpy|move|set|cmp)|bcmp|strlen|(sn)?printf|getauxval|__tls_get_addr"
)

FRAME = "push %rbp; mov %rsp,%rbp"

# Each of these touches the last byte of the red zone when DEPTH is 128.
AT_THE_LIMIT = {
    "the stack pointer": "movb $0,-DEPTH(%rsp)",
    "a read": "cmpb $0,-DEPTH(%rsp)",
    "a vector": "vmovdqu %ymm0,-DEPTH(%rsp)",
    "the frame pointer": f"{FRAME}; movb $0,-DEPTH(%rbp)",
    "a frame": f"{FRAME}; push %rbx; sub $256,%rsp; movb $0,-264-DEPTH(%rbp)",
    "a frame of 128 bytes": f"{FRAME}; add $-128,%rsp; movb $0,-128-DEPTH(%rbp)",
    "an aligned frame": f"{FRAME}; and $-32,%rsp; sub $64,%rsp; movb $0,-64-DEPTH(%rbp)",
    "a released frame": f"{FRAME}; sub $256,%rsp; add $256,%rsp; movb $0,-DEPTH(%rbp)",
    "a restored stack pointer": f"{FRAME}; sub $256,%rsp; lea -8(%rbp),%rsp; pop %rbx; movb $0,-DEPTH(%rbp)",
    "a frame that was left": f"{FRAME}; sub $256,%rsp; mov %rbp,%rax; leave; movb $0,8-DEPTH(%rax)",
    "a copy of a copy": "mov %rsp,%rax; mov %rax,%r9; movb $0,-DEPTH(%r9)",
    "an address": "lea -DEPTH(%rsp),%rdi; movb $0,(%rdi)",
    "a moved address": "lea -64(%rsp),%rdi; sub $DEPTH-64,%rdi; movb $0,(%rdi)",
    "after a call": "mov %rsp,%rbx; call *%rax; movb $0,-DEPTH(%rbx)",
    "after an early return": f"{FRAME}; je 1f; pop %rbp; ret; 1: movb $0,-DEPTH(%rbp)",
    "a backward jump": "jmp 2f; 1: movb $0,-DEPTH(%rax); ret; 2: mov %rsp,%rax; jmp 1b",
    "one of two paths": "je 1f; mov %rsp,%rax; 1: movb $0,-DEPTH(%rax)",
    "a jump table": f"{FRAME}; jmp *%rax; movb $0,-DEPTH(%rbp)",
}

NOT_ON_THE_STACK = {
    "%rbp as an ordinary register": "push %rbp; mov %rdi,%rbp; movb $0,-512(%rbp)",
    "an overwritten copy": "mov %rsp,%rax; mov (%rdi),%eax; movb $0,-512(%rax)",
    "a returned pointer": "mov %rsp,%rax; call *%rdi; movb $0,-512(%rax)",
    "an unused address": "lea -512(%rsp),%rax",
}


class Imports(unittest.TestCase):
    def test_nothing_that_locks_starts_a_thread_or_reads_the_locale(self) -> None:
        imports = re.findall(r" (?:U |w (?=__tls))(\w+)", run("nm", "--dynamic", built("LIBRARY")))
        self.assertIn("malloc", imports)
        self.assertEqual([name for name in imports if not ALLOWED_IMPORTS.fullmatch(name)], [])


@unittest.skipUnless(platform.machine() == "x86_64", "the red-zone check reads x86-64 code")
class RedZone(ScratchTest):
    def faults_in(self, assembly: str) -> list[str]:
        run("cc", "-c", "-xassembler", "-", "-o", self.scratch / "code.o", stdin=f"function: {assembly}; ret\n")
        return below_red_zone(self.scratch / "code.o")

    def test_the_library_keeps_nothing_below_it(self) -> None:
        library = built("LIBRARY")
        through_copies = (each for each, _ in stack_accesses(library) if "%rsp" not in str(each))
        self.assertTrue(any(through_copies), "the disassembly was not understood")
        self.assertEqual(below_red_zone(library), [])

    def test_one_byte_too_far_is_found_however_it_is_reached(self) -> None:
        for name, assembly in AT_THE_LIMIT.items():
            with self.subTest(name):
                self.assertEqual(self.faults_in(assembly.replace("DEPTH", "128")), [])
                self.assertEqual(len(self.faults_in(assembly.replace("DEPTH", "129"))), 1)

    def test_other_memory_is_not_taken_for_the_stack(self) -> None:
        for name, assembly in NOT_ON_THE_STACK.items():
            with self.subTest(name):
                self.assertEqual(self.faults_in(assembly), [])


@unittest.skipUnless(platform.machine() == "x86_64", "these checks read x86-64 code")
class Instructions(unittest.TestCase):
    def setUp(self) -> None:
        listing = run("objdump", "--disassemble", "--reloc", "--no-show-raw-insn", built("ARCHIVE"))
        self.functions = dict(re.findall(r"(?ms)^\w+ <([^\n]*)>:\n(.*?)^$", listing + "\n"))

    def test_only_the_transform_uses_binary_floating_point(self) -> None:
        """It sets the processor's state, and restores the caller's."""
        arithmetic = re.compile(r":\t(v?(add|sub|mul|div|sqrt|min|max|round|u?comi|cmp\w*)[sp][sd]|v?cvt|v?f[a-z]{2})")
        users = [name for name, code in self.functions.items() if arithmetic.search(code)]
        self.assertTrue(users, "the disassembly was not understood")
        self.assertEqual([name for name in users if "vector_field" not in name], [])

    def test_both_libraries_are_marked_for_cet(self) -> None:
        for library in ("ARCHIVE", "LIBRARY"):
            self.assertIn("x86 feature: IBT, SHSTK", run("readelf", "--notes", built(library)))

    def test_each_function_that_a_pointer_can_reach_starts_with_endbr64(self) -> None:
        archive = built("ARCHIVE")
        exported = re.findall(r" T (\w+)", run("nm", archive))
        # A direct call has another kind of relocation, and a jump table's entries lie within a function.
        relocations = run("readelf", "--relocs", "--wide", archive).split("Relocation section '.rela.eh_frame'")[0]
        in_data = re.findall(r"R_X86_64_64 +\w+ (?:\.text\.(?:unlikely\.)?)?(\S+) \+ 0$", relocations, re.MULTILINE)
        code = "".join(self.functions.values())
        in_code = re.findall(
            r"R_X86_64_(?:PC32|\w*GOTPCREL\w*)\t(?:\.text\.(?:unlikely\.)?)?(\S+)-0x4$", code, re.MULTILINE
        )
        reached = {*exported, *in_data, *in_code} & self.functions.keys()
        self.assertGreater(len(reached - set(exported)), 0, "the relocations were not understood")
        self.assertEqual([name for name in reached if "endbr64" not in self.functions[name].split("\n")[0]], [])
