#!/usr/bin/env bash
# CMake's FetchContent from a git URL, with the command installed.
# shellcheck source=tests/packages/common.sh
source "$(dirname "$0")/common.sh"
make_repository
export CMAKE_EXPORT_COMPILE_COMMANDS=1 CMAKE_CXX_COMPILER_LAUNCHER=ccache

# build PROJECT GENERATOR OPTION...
build() {
  cmake -S "$1" -B "$1/build" -G "$2" -Werror=dev -DMONOPAGE_URL="$url" "${@:3}"
  cmake --build "$1/build"
}

new_project cpp 'C++ 工程'
build 'C++ 工程' Ninja
check_screen 'C++ 工程' 温度湿度 'C++ 工程/build/screen'
grep -qF ';crs度温' 'C++ 工程/build/monopage-assets/screen/fonts/words.hpp' || fail "--text was changed"
check_own_flags 'C++ 工程/build'
check_remaking 'C++ 工程' 'C++ 工程/build' cmake --build 'C++ 工程/build'

new_project c native
build native 'Unix Makefiles'
check_screen native 温度湿度 native/build/screen
check_remaking native native/build cmake --build native/build

# The toolchain file says nothing of C++, and the command is named instead of found.
new_project c cross
build cross Ninja -DCMAKE_TOOLCHAIN_FILE="$cases/toolchains/cortex-m0.cmake" \
  -DMONOPAGE_COMMAND="$(command -v monopage)"
check_screen cross 温度湿度 simulate cortex-m0 "$work/cross/build/screen"
