#!/bin/sh
# Usage: dlsym-only.sh SHARED_LIBRARY VERSION_STEM
#
# Edits the library so that `dlsym` finds certain names, but neither a linker nor a program that was linked earlier
# does. Each such name has two hidden versions, called VERSION_STEM and a number. Linkers ignore hidden versions.
# glibc takes the first entry in the symbol table that suits the request, so a name's two entries become:
#
#   1. the oldest version, with hidden visibility. A program's unversioned reference accepts the oldest version, and
#      then leaves this library for the next because of the visibility. `dlsym` does not accept a hidden version.
#   2. the base version, which `dlsym` accepts even if it is hidden.
#
# No linker option sets the order of the two entries, which is why this is done afterwards.
set -eu

library=$1 stem=$2
BASE_VERSION=1 OLDEST_VERSION=2 HIDDEN_VISIBILITY=2

describe() {
    LC_ALL=C "${READELF:-readelf}" --wide "$@" "$library"
}

offset_of_section() {
    describe --section-headers | sed 's/^.*\]//' | awk -v name="$1" '$1 == name { print "0x" $4 }'
}

write_byte() {
    printf "\\$2" | dd of="$library" bs=1 seek="$1" conv=notrunc status=none
}

header=$(describe --file-header)
case $header in *ELF64*) symbol_bytes=24 visibility_at=5 ;; *) symbol_bytes=16 visibility_at=13 ;; esac
case $header in *'little endian'*) low_byte_at=0 ;; *) low_byte_at=1 ;; esac
symbols=$(offset_of_section .dynsym)
versions=$(offset_of_section .gnu.version)

# Each line has an entry's index, and how many entries of the same name come before it.
entries=$(describe --dyn-syms | awk -v stem="$stem" 'split($NF, parts, "@" stem) == 2 { print $1 + 0, seen[parts[1]]++ }')
[ -n "$entries" ] || { echo "$library has no symbol of a version $stem*" >&2 && exit 1; }

echo "$entries" | while read -r index earlier; do
    version=$BASE_VERSION
    if [ "$earlier" = 0 ]; then
        version=$OLDEST_VERSION
        write_byte $((symbols + index * symbol_bytes + visibility_at)) $HIDDEN_VISIBILITY
    fi
    write_byte $((versions + 2 * index + low_byte_at)) $version
done
