#!/bin/sh
# Usage: dist.sh VERSION TRIPLE OUTPUT_DIRECTORY
#
# Packs the default layout and the wide one into a tarball that works wherever it is unpacked.
set -eu
umask 022

version=$1 triple=$2 output=$3
name=rdecimal-$version-$triple
stage=$(mktemp -d)
trap 'rm -r "$stage"' EXIT

for layout in "" "DECDPUN=18 VARIANT=wide"; do
    RDECIMAL_RELOCATABLE=1 ${MAKE:-make} install $layout PREFIX="/$name" LIBDIR=lib DESTDIR="$stage"
done
manual=$stage/$name/share/doc/rdecimal
mkdir -p "$manual"
cp -R README.md docs examples "$manual"

mkdir -p "$output"
tar --create --gzip --sort=name --owner=0 --group=0 --numeric-owner --mode=a+rX,go-w \
    ${SOURCE_DATE_EPOCH:+--mtime=@$SOURCE_DATE_EPOCH} --directory "$stage" --file "$output/$name.tar.gz" "$name"
echo "Wrote $output/$name.tar.gz"
