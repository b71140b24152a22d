#!/bin/sh
# Usage: mpdecimal.sh DIRECTORY
#
# Builds mpdecimal 2.5.1 there. Debian 12 has it only inside the source of its Python 3.11.
set -eu

sources=/etc/apt/sources.list.d/debian.sources
[ -f $sources ] || { echo "The benchmark fetches mpdecimal from Debian 12's sources, and there is no $sources" >&2; exit 1; }
mkdir -p "$1/lists/partial" "$1/parts"
cd "$1"
sed 's/^Types: deb$/Types: deb-src/' $sources >parts/source.sources
apt() {
    apt-get -qq -o Dir::Etc::sourcelist=- -o "Dir::Etc::sourceparts=$PWD/parts" -o "Dir::State::lists=$PWD/lists" \
        -o "Dir::Cache=$PWD" -o APT::Sandbox::User="$(id -un)" "$@"
}
apt update
apt source --download-only --tar-only python3.11
tar xf python3.11_*.orig.tar.gz --strip-components=4 --wildcards '*/Modules/_decimal/libmpdec/*'
printf '#define CONFIG_64 1\n#define ASM 1\n' >pyconfig.h
rm -f bench*.c
${CC:-cc} -O3 -DNDEBUG -w -I. -c ./*.c
ar rcs libmpdec.a ./*.o
