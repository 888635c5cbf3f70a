#!/usr/bin/env bash
# commands.sh MONOPAGE DEJAVU-SANS-BOLD: command lines written for release 1.1, with every command,
# option and name that it added.
# Every later release must pass them as they stand, so this file is never edited.
set -euxo pipefail
PATH=$(dirname "$(realpath "$1")"):$PATH
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cp "$(dirname "$0")"/cases/* "$scratch"
cp "$(dirname "$0")"/../cases/words.pbm "$scratch/hanzi.pbm"
cp "$(dirname "$0")"/../cases/logo.pbm "$scratch"
cd "$scratch"

# hanzi.pbm shows 光大, and words.pbm shows the same with the icon wifi after it.
wifi=$'\xEE\x83\x99'
bytes_in() { wc -c <"$1"; }
size_of() { sed -n 2p "$1"; }
# is PICTURE COMMAND...: the command must give exactly that picture.
is() { monopage "${@:2}" --format pbm | cmp - "$1"; }
# lists COMMAND WORD...
lists() {
  local list word
  list=$(monopage "$1")
  for word in "${@:2}"; do grep -qwF -- "$word" <<<"$list"; done
}

lists --licences Sinica
lists --licenses Sinica
lists fonts wifi U+E0D9 ACBE MONOPAGE_ICON_WIFI

# Panels.
for panel in sh1107-128x128 sh1107-64x128 ssd1315-128x64 ssd1305-128x32 ssd1306-96x16 ssd1306-64x32 \
  st7567s-128x64 jlx12864g:128x64 fysetc-mini12864:128x64 dogm128:128x64 dogm132:132x32 \
  uc1604-192x64 uc1609-192x64 st75256-256x128; do
  monopage image logo.pbm --panel "${panel%:*}" -o panel.pbm
  [ "$(size_of panel.pbm | tr ' ' x)" = "${panel##*[-:]}" ]
done
lists panels sh1107-128x128 st75256-256x128
for trace in sh1107:sh1107-64x128 uc1604:uc1604-192x64 st75256:st75256-256x128; do
  monopage replay "${trace%:*}.trace" --panel "${trace#*:}" -o glass.pbm
  is words.pbm image glass.pbm --crop 48x16+0+0
done

# Pictures.
for picture in logo.webp logo.ico; do is logo.pbm image "$picture"; done
is words.pbm image frames.png
monopage image hanzi.pbm --size 40x20 --fit none -o framed.pbm
is hanzi.pbm image framed.pbm --crop 32x16+4+2

# Other names of the packings.
for order in 低位在前:lsb 字节倒序:lsb 高位在前:msb 字节正序:msb; do
  monopage image logo.pbm --bit-order "${order%:*}" -o order.bin
  is logo.pbm decode order.bin --size 40x40 --layout page --bit-order "${order#*:}"
done

# Fonts and sets of characters.
for font in gb12:光:12:12 gb24:光:24:24 ascii6x8-latin1:é:6:8 ascii6x12:é:6:12 ascii8x16-sans:é:8:16 \
  ascii12x24:é:12:24 digits32:8:16:32 "icons8:$wifi:8:8" "icons16:$wifi:16:16"; do
  IFS=: read -r name text width height <<<"$font"
  monopage text "$text" --font "$name" -o glyph.pbm
  [ "$(size_of glyph.pbm)" = "$width $height" ]
done
[[ $(monopage font --charset latin1 --list) == *A*é*ÿ ]]
[[ $(monopage font --charset icons --list) == *"$wifi"* ]]
# The name of an installed font. The search includes the folder that XDG_DATA_HOME names.
mkdir -p data/fonts
cp "$2" data/fonts/DejaVuSans-Bold.ttf
monopage text Ag --font data/fonts/DejaVuSans-Bold.ttf -o by_file.pbm
XDG_DATA_HOME=$PWD/data XDG_DATA_DIRS=$PWD/data is by_file.pbm text Ag --font 'DejaVu Sans Bold'

# Changing each glyph.
monopage image hanzi.pbm --crop 16x16+0+0 -o first.pbm
for change in rotate=0 rotate=90 rotate=180 rotate=270 flip=horizontal flip=vertical flip=both; do
  monopage image first.pbm "--$change" -o changed.pbm
  is changed.pbm text 光 "--$change"
  is changed.pbm font --text 光 "--$change"
done
monopage text 光 --bold -o bold.pbm
[[ $(size_of bold.pbm) = "16 16" && $(cksum <bold.pbm) != $(cksum <first.pbm) ]]
is bold.pbm font --text 光 --bold
is hanzi.pbm font --text 大光 --order code
monopage text 大光大 -o typed.pbm
is typed.pbm font --text 大光大 --order typed

# Scanning.
mkdir -p src/examples src/old
echo 'const char* s = "光大" MONOPAGE_ICON_WIFI;' >src/main.c
echo 'const char* s = "温";' | tee src/examples/demo.c >src/old/main.c
scan=(font --scan src --exclude '*/examples/*' --exclude old --no-ascii)
[ "$(monopage "${scan[@]}" --list)" = "光大$wifi" ]
echo 'const char* s = MONOPAGE_GBK_ICON_WIFI;' >gbk.c
[ "$(monopage font --scan gbk.c --no-ascii --encoding gbk --list)" = "$wifi" ]
for encoding in utf-16le utf-16be utf-32le utf-32be; do
  printf 光大 | iconv -f utf-8 -t "$encoding" >text.txt
  [ "$(monopage font --text-file text.txt --input-encoding "$encoding" --list)" = 光大 ]
  iconv -f utf-8 -t "$encoding" stored_words.hpp >table.txt
  is words.pbm decode table.txt --input-encoding "$encoding"
done

# Fonts and tables that this release stored.
for font in stored_font.hpp stored_gbk_font.hpp stored_c_font.h stored_c_gbk_font.h; do
  monopage decode "$font" -o glyphs.pbm
  [ "$(size_of glyphs.pbm)" = "48 16" ]
done
for table in stored_font.hpp stored_words.hpp stored_c_words.h stored_animation.hpp; do
  is words.pbm decode "$table"
done
for font in utf8.mpf gbk.mpf; do
  monopage decode "$font" -o glyphs.pbm
  [ "$(size_of glyphs.pbm)" = "$((191 * 16)) 16" ]
done
is words.pbm text "光大$wifi" --font words.bdf
monopage font --text 光大 -o new.bdf
is hanzi.pbm text 光大 --font new.bdf
monopage font --text 光大 --format bdf | grep -c '^STARTCHAR' | grep -qx 2

# Other drivers: what this release wrote for them, and what is written now.
lists drivers jiangxie zhongjingyuan zhongjingyuan-old alientek baud-dance adafruit-gfx u8g2 micropython lvgl
for table in jiangxie.c zhongjingyuan.h zhongjingyuan-old.h alientek.h baud-dance.c micropython.py; do
  is hanzi.pbm text 光大 --font "$table"
  monopage font --text 光大 --driver "${table%.*}" -o "new_$table"
  is hanzi.pbm text 光大 --font "new_$table"
done
for driver in 江协科技:OLED_CF16x16 中景园:Hzk1 中景园旧版:Hzk 波特律动:font16x16; do
  monopage decode zhongjingyuan.h --driver "${driver%:*}" -o named.h
  grep -qw "${driver#*:}" named.h
done
monopage font --font ascii8x16 --charset ascii --driver 正点原子 -o ascii.h
grep -qw asc2_1608 ascii.h
for driver in jiangxie:h zhongjingyuan:h zhongjingyuan-old:h baud-dance:h adafruit-gfx:h u8g2:h micropython:py; do
  monopage image logo.pbm --driver "${driver%:*}" -o "picture.${driver#*:}"
  is logo.pbm decode "picture.${driver#*:}"
done
monopage text 光大 --driver u8g2 --format progmem -o title.h
is hanzi.pbm decode title.h
monopage text Ag --font ascii8x16 -o letters.pbm
monopage font --text Ag --font ascii8x16 --driver adafruit-gfx -o new_gfx.h
for font in adafruit-gfx.h new_gfx.h; do
  monopage text Ag --font "$font" --size 16 --ascent 14 -o gfx.pbm
  cmp gfx.pbm letters.pbm
done
is lvgl.pbm decode lvgl.c
is u8x8.pbm text A --font u8x8.c
is u8g2.pbm text A --font u8g2.c

# Tables with a header, or that are too short.
monopage image logo.pbm -o logo.bin
{ printf abcd && cat logo.bin; } >headed.bin
known=(--size 40x40 --layout page --bit-order lsb)
is logo.pbm decode headed.bin "${known[@]}" --offset 4
head -c 160 logo.bin >short.bin
monopage decode short.bin "${known[@]}" --pad -o padded.bin
[ "$(bytes_in padded.bin)" -eq 200 ]
{ cat short.bin && head -c 40 /dev/zero; } | cmp - padded.bin
monopage image logo.pbm -o logo.hex
is logo.pbm decode logo.hex "${known[@]}"
