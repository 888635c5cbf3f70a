#!/usr/bin/env bash
# A Meson subproject from a git URL, with the command installed.
# shellcheck source=tests/packages/common.sh
source "$(dirname "$0")/common.sh"
make_repository
# The library must not look for any other.
export PKG_CONFIG=false CMAKE=false

new_project cpp 'C++ 工程'
meson setup 'C++ 工程/build' 'C++ 工程' --buildtype=plain --fatal-meson-warnings --werror
ninja -C 'C++ 工程/build'
check_screen 'C++ 工程' 温度湿度 'C++ 工程/build/screen'
check_own_flags 'C++ 工程/build'
check_remaking 'C++ 工程' 'C++ 工程/build' ninja -C 'C++ 工程/build'
meson install -C 'C++ 工程/build' --destdir "$work/installed"
[ ! -e installed ] || fail "the subproject installs files"

new_project c native
meson setup native/build native --buildtype=plain
ninja -C native/build
check_screen native 温度湿度 native/build/screen

# Debian's toolchain, as the tests install it, has no C++ runtime to link.
new_project c cross
meson setup cross/build cross --cross-file "$cases/toolchains/cortex-m0.ini" --buildtype=plain
ninja -C cross/build
check_screen cross 温度湿度 simulate cortex-m0 "$work/cross/build/screen"
if grep -e -fPIC cross/build/compile_commands.json; then fail "position-independent code"; fi

# With its tools, the subproject has the simulator and its own command.
unset PKG_CONFIG CMAKE
new_project cpp tested
cp "$cases/simulated.cpp" tested
echo "executable('simulated', 'simulated.cpp', override_options: 'cpp_std=c++17',
  dependencies: [dependency('monopage'), dependency('monopage-sim')])" >>tested/meson.build
meson setup tested/build tested --buildtype=plain --unity=subprojects --unity-size=12 \
  -Dmonopage:tools=enabled
ninja -C tested/build simulated
tested/build/simulated
monopage text 温度湿度 -o text.pbm
check_picture glass.pbm 128x64 +32+24 text.pbm
ninja -C tested/build -t query ui_font.hpp | grep subprojects/monopage/tools/cli/monopage ||
  fail "the subproject's own command is not used"
