#!/bin/sh
# Usage: run.sh OUTPUT
#
# Compiles billing.c against the rdecimal that pkg-config finds, and bills calls.csv.
set -eu

here=$(dirname "$0")
mkdir -p "$(dirname "$1")"
# pkg-config escapes the spaces in a path, which takes `eval` to undo.
eval "\${CC:-cc} -Wall -Wextra -Werror \"\$here/billing.c\" -o \"\$1\" $(pkg-config --cflags --libs rdecimal)" \
    "-Wl,-rpath,$(pkg-config --libs-only-L --keep-system-libs rdecimal | sed 's/^-L//')"
"$1" "$here/calls.csv"
