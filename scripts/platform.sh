# Sourced by the scripts that link and install: the target's tools, and what its libraries are called.
#
# The Makefile sets RDECIMAL_PLATFORM to elf, bare, apple, windows or wasm.

platform=${RDECIMAL_PLATFORM:-elf} compiler=${RDECIMAL_CC:-${CC:-cc}}

# The command may hold options as well as a program.
c_compiler() {
    $compiler "$@"
}

# The path of the program NAME of binutils, for the target.
tool() {
    if [ -n "${TARGET:-}" ]; then c_compiler -print-prog-name="$1"; else echo "$1"; fi
}

# Given NAME and VERSION, sets the shared library's file, the name that programs record, and the name that linkers
# seek. They are empty on a platform without shared libraries.
name_shared_library() {
    case $platform in
    elf) shared_file=lib$1.so.$2 loaded_name=lib$1.so.${2%%.*} linked_name=lib$1.so ;;
    apple) shared_file=lib$1.$2.dylib loaded_name=lib$1.${2%%.*}.dylib linked_name=lib$1.dylib ;;
    windows) shared_file=lib$1-${2%%.*}.dll loaded_name=$shared_file linked_name=lib$1.dll.a ;;
    *) shared_file='' loaded_name='' linked_name='' ;;
    esac
}
