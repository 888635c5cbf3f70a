#!/usr/bin/env bash
# commands.sh MONOPAGE: command lines written for release 1.0, with every command and option of it.
# Every later release must pass them as they stand, so this file is never edited.
set -euxo pipefail
PATH=$(dirname "$(realpath "$1")"):$PATH
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cp "$(dirname "$0")"/cases/* "$scratch"
cd "$scratch"

# ends_with STATUS COMMAND...
ends_with() {
  local status=0
  "${@:2}" || status=$?
  [ "$status" -eq "$1" ]
}
bytes_in() { wc -c <"$1"; }
size_of() { sed -n 2p "$1"; }

monopage --version
monopage --help
[[ $(monopage panels) == *pcd8544-84x48* && $(monopage fonts) == *gb16-bold* ]]
ends_with 2 monopage image
ends_with 1 monopage image absent.png -o absent.c
ends_with 1 monopage text 😀 -o absent.c
[ ! -e absent.c ]

# Pictures out and back.
for table in t.hpp t.c t.h t.asm t.a51 t.xbm; do
  monopage image logo.png -o "$table"
  monopage decode "$table" --format pbm | cmp - logo.pbm
done
for format in monopage monopage-c c progmem c51 a51 sdas xbm; do
  monopage image logo.png --format "$format" --name logo --output-encoding gbk >table.txt
  monopage decode table.txt --input-encoding gbk -o back.pbm
  cmp back.pbm logo.pbm
done
for layout in page column row strip 列行式 逐列式 逐行式 行列式 纵向取模 横向取模; do
  packing=(--layout "$layout" --bit-order msb --polarity on-0)
  monopage image - "${packing[@]}" <logo.png >table.c
  monopage decode table.c "${packing[@]}" --size 40x40 --format pbm | cmp - logo.pbm
done
monopage image logo.png --layout row --bit-order 顺向 --polarity 阴码 -o row.bin
tail -c 200 logo.pbm | cmp - row.bin
monopage decode stored_logo.hpp --to-layout row --to-bit-order msb --to-polarity on-1 --format bin | cmp - row.bin
monopage image logo.png --invert --name dark --output-encoding ascii -o dark.h
monopage decode dark.h --table dark --invert --candidates --preview --preview-png module.png -o back.pbm
cmp back.pbm logo.pbm
monopage image logo.png --bit-order lsb -o t.hex
monopage image logo.png --preview --preview-png module.png -o t.png

# Changing a picture.
monopage image logo.png --rotate 180 --flip both --threshold auto --format pbm | cmp - logo.pbm
monopage image logo.png --crop 20x10+4+4 --rotate 90 --flip horizontal --threshold 100 -o part.pbm
[ "$(size_of part.pbm)" = "10 20" ]
for how in contain:atkinson cover:floyd-steinberg stretch:ordered; do
  monopage image logo.png --size 24x16 --fit "${how%:*}" --dither "${how#*:}" -o small.pbm
  [ "$(size_of small.pbm)" = "24 16" ]
done
monopage image logo.png --panel hs12864-1 --by-chip --dither none -o screen.bin
[ "$(bytes_in screen.bin)" -eq 1024 ]
monopage image logo.png --cell 20x20 --frame-ms 50 --mask -o cells.hpp
grep -q cells_mask cells.hpp
monopage image fan.gif logo.png -o both.pbm
[ "$(size_of both.pbm)" = "232 40" ]

# Text and fonts.
monopage text 光大 --format pbm | cmp - words.pbm
monopage text $'光大\nA😀' --font ascii8x16 --font gb16 --size 16 --ascent 14 --width 16 --em 16 --missing warn --align right -o lines.pbm
[ "$(size_of lines.pbm)" = "32 32" ]
mkdir src
echo 'const char* s = "光大"; // 注释' >src/main.c
printf 'AB' >letters.txt
[ "$(monopage font --scan src --no-ascii --text-file letters.txt --range 0x43-0x44 --input-encoding utf-8 --list)" = ABCD光大 ]
monopage font --scan src --depfile ui.d --namespace ui -o ui.hpp
grep -q src/main.c ui.d
monopage font --text 光大 --format pbm | cmp - words.pbm
for charset in ascii:1520 gb2312:238240 gb2312-1:120160 gb2312-hanzi:216416; do
  monopage font --charset "${charset%:*}" --font gb16-bold -o set.bin
  [ "$(bytes_in set.bin)" -eq "${charset#*:}" ]
done
for arrangement in array glyphs records; do
  monopage font --text 光大 --arrange "$arrangement" --format c51 --layout row -o own.c
  monopage decode own.c --format pbm | cmp - words.pbm
done
monopage font --text 光大 --packed --encoding gbk -o new.mpf
monopage font --text 光大 --format hzk16 -o HZK16
monopage text 光大 --font HZK16 --format pbm | cmp - words.pbm
monopage font --charset ascii --format asc16 -o ASC16
[ "$(bytes_in ASC16)" -eq 4096 ]
monopage font --charset ascii --font ascii6x8 --format gfx -o small.h
grep -q GFXfont small.h
monopage font --text 光大 -o specimen.png

# A trace.
monopage replay words.trace --panel hs12864-1 --ram clear --strict -o glass.pbm
monopage image glass.pbm --crop 32x16+0+0 --format pbm | cmp - words.pbm
monopage replay words.trace --panel hs12864-1 --look oled --scale 2 --frame-ms 50 -o glass.gif
monopage replay words.trace --panel hs12864-1 --ram noise --format terminal
