#!/bin/sh
# Usage: install.sh install|uninstall VERSION TARGET_DIR PREFIX LIBDIR DESTDIR [NAME RELINKED_DIR [LAYOUT_PREFIX]]
#
# LIBDIR is absolute, or relative to PREFIX. The build settings come from the environment. With a NAME, the
# libraries are those that relink.sh left in RELINKED_DIR.
set -eu
umask 022

action=$1 version=$2 built=$3 prefix=$4 libdir=$5 destdir=$6 name=${7:-rdecimal} relinked=${8:-} layout_prefix=${9:-}

# Not every shell expands the tilde in PREFIX=~/DIRECTORY.
case $prefix in \~ | \~/*) prefix=$HOME${prefix#?} ;; esac
prefix=$(realpath --canonicalize-missing --no-symlinks "${prefix:-/}")
case $libdir in /*) ;; *) libdir=${prefix%/}/$libdir ;; esac
includedir=${prefix%/}/include
# A variant's headers are in a folder called decNumber too, so that <decNumber/decNumber.h> can find them.
[ "$name" = rdecimal ] || includedir=$includedir/$name

symbol_prefix=${SYMBOL_PREFIX:-} symbol_suffix=${SYMBOL_SUFFIX:-}
lib=$destdir$libdir
headers=$destdir$includedir/decNumber
header_folders="bid dpd"
cmake=$lib/cmake/$name
cmake_files="Config.cmake ConfigVersion.cmake"
shared=lib$name.so
soname=$shared.${version%%.*}

# A path as pkg-config reads it, quoted again for the right-hand side of a sed command.
quoted() {
    printf '%s' "$1" | sed -e 's/[ #"'\''\\]/\\&/g' -e 's/[\\&|]/\\&/g'
}

fill_template() {
    sed -e "s|@NAME@|$name|g" -e "s|@VERSION@|$version|" -e "s|@SONAME@|$soname|" -e "s|@PREFIX@|$(quoted "$prefix")|" \
        -e "s|@LIBDIR@|$(quoted "$libdir")|" -e "s|@INCLUDEDIR@|$(quoted "$includedir")|" \
        -e "s|@INCLUDEDIR_FROM_LIBDIR@|$(quoted "$(realpath -ms --relative-to="$libdir" "$includedir")")|" "$1"
}

# decNumber's name for each symbol, and the one without the suffix. ICU has its own macro for the second.
other_spellings() {
    sed -E "s/^$symbol_prefix(.*)$symbol_suffix\$/#define \1 &/" "$built/archive/symbols.txt"
    if [ -n "$symbol_prefix" ] && [ -n "$symbol_suffix" ]; then
        sed -E "s/^(.*)$symbol_suffix\$/#ifndef \1\n#define \1 &\n#endif/" "$built/archive/symbols.txt"
    fi
}

write_settings() {
    for setting in DECDPUN DECEXTFLAG DECSUBSET DECCHECK; do
        value=$(printenv $setting) || continue
        [ -z "$value" ] || sed -i -E "s/^(#define (RDECIMAL_)?$setting) .*/\1 $value/" "$1"
    done
    sed -i "/^#define RDECIMAL_DECENCODING/s/dpd/${DECENCODING:-dpd}/" "$1"
    if [ -n "$symbol_prefix$symbol_suffix" ]; then
        other_spellings | sed -i '/With a SYMBOL_PREFIX/r /dev/stdin' "$1"
    fi
    if [ -n "$layout_prefix" ]; then
        sed "s/.*/#define & $layout_prefix&/" "$built/archive/symbols.txt" |
            sed -i '/If the symbols name the layout/r /dev/stdin' "$1"
    fi
}

install_files() {
    mkdir -p "$headers" "$lib/pkgconfig" "$cmake"
    install -m 644 include/*.h "$headers"
    for folder in $header_folders; do install -m 644 -D -t "$headers/$folder" "include/$folder"/*.h; done
    write_settings "$headers/rdecimalConfig.h"
    install -m 755 -s --strip-program="${STRIP:-strip}" "${relinked:-$built/release}/librdecimal.so" \
        "$lib/$shared.$version"
    ln -sf "$shared.$version" "$lib/$soname"
    ln -sf "$soname" "$lib/$shared"
    install -m 644 "${relinked:-$built/archive}/librdecimal.a" "$lib/lib$name.a"
    fill_template pkgconfig/rdecimal.pc.in >"$lib/pkgconfig/$name.pc"
    for file in $cmake_files; do
        fill_template "cmake/rdecimal$file.in" >"$cmake/$name$file"
    done
    echo "Installed $name $version in $destdir$prefix"
}

remove_if_empty() {
    [ ! -d "$1" ] || rmdir --ignore-fail-on-non-empty "$1"
}

uninstall_files() {
    for header in include/*.h include/*/*.h; do rm -f "$headers/${header#include/}"; done
    for folder in $header_folders; do remove_if_empty "$headers/$folder"; done
    for file in $cmake_files; do rm -f "$cmake/$name$file"; done
    rm -f "$lib/$shared.$version" "$lib/$soname" "$lib/$shared" "$lib/lib$name.a" "$lib/pkgconfig/$name.pc"
    remove_if_empty "$headers"
    remove_if_empty "$cmake"
    [ "$name" = rdecimal ] || remove_if_empty "$destdir$includedir"
    echo "Removed $name $version from $destdir$prefix"
}

"${action}_files"
