#!/bin/sh
# Usage: install.sh install|uninstall VERSION TARGET_DIR PREFIX LIBDIR DESTDIR
#
# LIBDIR is absolute, or relative to PREFIX. The build settings come from the environment.
set -eu
umask 022

action=$1 version=$2 built=$3 prefix=$4 libdir=$5 destdir=$6

# Not every shell expands the tilde in PREFIX=~/DIRECTORY.
case $prefix in \~ | \~/*) prefix=$HOME${prefix#?} ;; esac
prefix=$(realpath --canonicalize-missing --no-symlinks "${prefix:-/}")
case $libdir in /*) ;; *) libdir=${prefix%/}/$libdir ;; esac
includedir=${prefix%/}/include

lib=$destdir$libdir
headers=$destdir$includedir/decNumber
cmake=$lib/cmake/rdecimal
soname=librdecimal.so.${version%%.*}

# A path as pkg-config reads it, quoted again for the right-hand side of a sed command.
quoted() {
    printf '%s' "$1" | sed -e 's/[ #"'\''\\]/\\&/g' -e 's/[\\&|]/\\&/g'
}

fill_template() {
    sed -e "s|@VERSION@|$version|" -e "s|@SONAME@|$soname|" -e "s|@PREFIX@|$(quoted "$prefix")|" \
        -e "s|@LIBDIR@|$(quoted "$libdir")|" -e "s|@INCLUDEDIR@|$(quoted "$includedir")|" \
        -e "s|@INCLUDEDIR_FROM_LIBDIR@|$(quoted "$(realpath -ms --relative-to="$libdir" "$includedir")")|" "$1"
}

write_settings() {
    for name in DECDPUN DECEXTFLAG DECSUBSET DECCHECK; do
        value=$(printenv $name) || continue
        [ -z "$value" ] || sed -i -E "s/^(#define (RDECIMAL_)?$name) .*/\1 $value/" "$1"
    done
    if [ -n "${SYMBOL_PREFIX:-}" ]; then
        sed -E "s/^$SYMBOL_PREFIX(.*)/#define \1 &/" "$built/archive/symbols.txt" |
            sed -i '/With a SYMBOL_PREFIX/r /dev/stdin' "$1"
    fi
}

install_files() {
    mkdir -p "$headers" "$lib/pkgconfig" "$cmake"
    install -m 644 include/*.h "$headers"
    write_settings "$headers/rdecimalConfig.h"
    install -m 755 -s --strip-program="${STRIP:-strip}" "$built/release/librdecimal.so" "$lib/librdecimal.so.$version"
    ln -sf "librdecimal.so.$version" "$lib/$soname"
    ln -sf "$soname" "$lib/librdecimal.so"
    install -m 644 "$built/archive/librdecimal.a" "$lib"
    fill_template pkgconfig/rdecimal.pc.in >"$lib/pkgconfig/rdecimal.pc"
    for template in cmake/*.in; do
        fill_template "$template" >"$cmake/$(basename "$template" .in)"
    done
    echo "Installed rdecimal $version in $destdir$prefix"
}

uninstall_files() {
    for header in include/*.h; do rm -f "$headers/$(basename "$header")"; done
    for template in cmake/*.in; do rm -f "$cmake/$(basename "$template" .in)"; done
    rm -f "$lib/librdecimal.so.$version" "$lib/$soname" "$lib/librdecimal.so" "$lib/librdecimal.a" \
        "$lib/pkgconfig/rdecimal.pc"
    for directory in "$headers" "$cmake"; do
        [ ! -d "$directory" ] || rmdir --ignore-fail-on-non-empty "$directory"
    done
    echo "Removed rdecimal $version from $destdir$prefix"
}

"${action}_files"
