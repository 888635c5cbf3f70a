#!/usr/bin/env bash
# The lists and versions that the ways in keep, and the ESP-IDF component under a stand-in for
# ESP-IDF's build system.
# shellcheck source=tests/packages/common.sh
source "$(dirname "$0")/common.sh"

# Some builds take src/*.cpp, and others every source below src. Both must get the one file.
[ "$(find "$root/src" -name '*.c' -o -name '*.cpp')" = "$root/src/monopage.cpp" ] ||
  fail "src has a source file beside monopage.cpp"
diff <(grep -oP '^#include "\K.*\.ipp' "$root/src/monopage.cpp" | sort) \
  <(find "$root/src" -name '*.ipp' -printf '%P\n' | sort) ||
  fail "src/monopage.cpp does not list the parts in src"

grep -qx "version: \"$VERSION\"" "$root/idf_component.yml" || fail "the version in idf_component.yml"
cmake -DROOT="$root" -DVERSION="$VERSION" -P "$cases/check_library_json.cmake"

# The manual's build files and sketch are made of lines that these tests use.
awk '/^```/ { inside = !inside && /^```(cmake|ino|meson)$/; next } inside && NF' \
  "$root"/docs/{arduino,installing}.md >quoted
[ -s quoted ] || fail "the manual quotes nothing"
find "$cases" "$root/samples/arduino" "$root/tests/text/cases" -type f -exec cat {} + >tested
if grep -vxFf tested quoted; then fail "the manual has those lines, and no test does"; fi

new_project c main
cp "$cases/idf/main.cmake" main/CMakeLists.txt
cp "$cases/idf/CMakeLists.txt" .
cmake -S . -B build -G Ninja -DCOMPONENT="$root" -DCMAKE_CXX_COMPILER_LAUNCHER=ccache
cmake --build build
check_screen main 温度湿度 build/screen
