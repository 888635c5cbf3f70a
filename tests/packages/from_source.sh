#!/usr/bin/env bash
# From a `meson dist` archive: cross builds that must build the command for themselves, and then
# `meson install`. They share one compilation of the tools, which is most of the time taken.
# shellcheck source=tests/packages/common.sh
source "$(dirname "$0")/common.sh"
make_repository
meson setup dist repository -Dtools=disabled
meson dist -C dist --no-tests --formats gztar
new_project cpp project
tar -C project/subprojects -xf "dist/meson-dist/monopage-$VERSION.tar.gz"
tree=$work/project/subprojects/monopage
mv "$tree-$VERSION" "$tree"

# An installed command of another version will not do, nor will the firmware's compiler.
mkdir other
printf '#!/bin/sh\necho monopage 0.0.1\n' >other/monopage
chmod +x other/monopage
without_command() {
  PATH=$work/other:$PATH CXX=avr-g++ "$@"
}

without_command meson setup project/build project --cross-file "$cases/toolchains/avr.ini"
PKG_CONFIG_FOR_BUILD=false CXX_FOR_BUILD=false refused docs/installing.md ninja -C project/build ui_font.hpp
without_command ninja -C project/build
check_screen project 温度湿度 simulate atmega328p "$work/project/build/screen"
ninja -C project/build -d explain | grep 'no work to do' || fail "Meson builds the command every time"
native=project/build/subprojects/monopage/packaging/subproject/native

# This folder is as deep as Meson's, so ccache knows every compiler command.
cmake_build=$work/project/a/b/c/cmake
without_command cmake -S project -B "$cmake_build" -G Ninja -DFETCHCONTENT_SOURCE_DIR_MONOPAGE="$tree" \
  -DCMAKE_TOOLCHAIN_FILE="$cases/toolchains/avr.cmake" -DMONOPAGE_URL="$url"
without_command cmake --build "$cmake_build"
check_screen project 温度湿度 simulate atmega328p "$cmake_build/screen"
ninja -C "$cmake_build" -d explain | grep 'no work to do' || fail "CMake builds the command every time"

meson configure "$native" --prefix "$work/prefix" --libdir lib
# Only what is installed is built, to spare the time of the samples.
meson introspect "$native" --installed | grep -oP '/native/\K(tools|src|packaging)/[^"]+' | xargs ninja -C "$native"
meson install -C "$native" --no-rebuild
rm -r project repository
"$root/tests/packages/installed.sh" "$work/prefix"
