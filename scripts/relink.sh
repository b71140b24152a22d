#!/bin/sh
# Usage: relink.sh ARCHIVE_DIRECTORY OUTPUT SONAME [LAYOUT_PREFIX]
#
# Links the object that archive.sh left into a shared library with a SONAME of its own, and an archive beside it.
# With a LAYOUT_PREFIX every symbol gets that prefix, so only code that was compiled with this layout's headers links.
set -eu

built=$1 shared=$2 soname=$3 prefix=${4:-}
directory=$(dirname "$shared")
object=$directory/rdecimal.o
archive=${shared%.so}.a

# build.rs and the Makefile give the reasons for these options.
link_shared() {
    [ "${MEMORY_SANITIZER:-}" = 1 ] || set -- -Wl,-z,defs "$@"
    # CC may hold options as well as a program.
    ${CC:-cc} -shared -nostartfiles -Wl,-soname,"$soname" -Wl,-z,relro,-z,now,-z,noexecstack \
        -Wl,--gc-sections,-Bsymbolic-functions "$object" "$@" -o "$shared"
}

# A linker script that gives each plain name the two hidden versions which dlsym-only.sh needs.
plain_names() {
    echo 'VERSION { rdec_plain_1 {}; rdec_plain_2 {}; }'
    for version in rdec_plain_1 rdec_plain_2; do
        sed "s/.*/\"&@$version\" = $prefix&;/" "$built/symbols.txt"
    done
}

mkdir -p "$directory"
if [ -z "$prefix" ]; then
    cp "$built/rdecimal.o" "$object"
    link_shared
else
    sed "s/.*/& $prefix&/" "$built/symbols.txt" >"$directory/renames.txt"
    "${OBJCOPY:-objcopy}" --redefine-syms="$directory/renames.txt" "$built/rdecimal.o" "$object"
    plain_names >"$directory/plain-names.ld"
    link_shared -Wl,--hash-style=gnu "$directory/plain-names.ld"
    "$(dirname "$0")/dlsym-only.sh" "$shared" rdec_plain_
fi
rm -f "$archive"
"${AR:-ar}" rcsD "$archive" "$object"
