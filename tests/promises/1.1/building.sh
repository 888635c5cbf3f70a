#!/usr/bin/env bash
# building.sh PACK: builds a program in the way that release 1.1 gives for Keil and other IDEs.
# `PACK FILE` makes monopage-firmware.zip. Every later release must pass this as it stands, so it is
# never edited.
set -euxo pipefail
here=$(realpath "$(dirname "$0")")
pack=$(realpath "$1")
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cd "$scratch"

"$pack" monopage-firmware.zip
unzip -q monopage-firmware.zip
[ -s monopage/LICENSE.txt ]

# The project names one file and one folder of headers, and links no C++ runtime. MONOPAGE_DEBUG
# lets a debugger step through the library.
flags=(-Imonopage/include -O0 -ffunction-sections -fdata-sections)
g++ -std=c++11 "${flags[@]}" -DMONOPAGE_DEBUG -c monopage/src/monopage.cpp
gcc -std=c99 "${flags[@]}" -Wl,--gc-sections "$here/interface.c" monopage.o -o program
./program
