#!/bin/sh
# Usage: archive.sh SHARED_LIBRARY RUST_ARCHIVE OUTPUT
#
# Makes an archive that exports just what the shared library does. Cargo's own archive also exports the Rust
# runtime, which clashes with any other Rust code in the program.
set -eu

shared=$1 rust_archive=$2 output=$3
directory=$(dirname "$output")
symbols=$directory/symbols.txt
object=$directory/rdecimal.o

mkdir -p "$directory"
"${NM:-nm}" --dynamic --defined-only --portability "$shared" | cut -d ' ' -f 1 >"$symbols"
sed 's/^/--undefined=/' "$symbols" >"$directory/roots.txt"
# A section group that stayed a group could be dropped for its namesake in another archive.
"${LD:-ld}" --relocatable --gc-sections --force-group-allocation "@$directory/roots.txt" "$rust_archive" -o "$object"
"${OBJCOPY:-objcopy}" --keep-global-symbols="$symbols" --strip-debug \
    --remove-section=.llvmbc --remove-section=.llvmcmd --remove-section=.llvm_addrsig "$object"
rm -f "$output"
"${AR:-ar}" rcsD "$output" "$object"
