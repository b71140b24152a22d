#!/bin/sh
# Usage: run.sh OUTPUT [MODULE]
#
# Compiles billing.c against the rdecimal, or the variant MODULE, that pkg-config finds, and bills calls.csv.
set -eu

here=$(dirname "$0") module=${2:-rdecimal}
mkdir -p "$(dirname "$1")"
# pkg-config escapes the spaces in a path, which takes `eval` to undo.
eval "\${CC:-cc} -Wall -Wextra -Werror \"\$here/billing.c\" -o \"\$1\" $(pkg-config --cflags --libs "$module")" \
    "-Wl,-rpath,$(pkg-config --libs-only-L --keep-system-libs "$module" | sed 's/^-L//')"
"$1" "$here/calls.csv"
