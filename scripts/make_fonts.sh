#!/usr/bin/env bash
# make_fonts.sh MONOPAGE [DIRECTORY]: remakes the ready-made fonts, in include/monopage/fonts unless
# another directory is given.
set -euo pipefail
monopage=$(command -v "$1")
monopage=$(realpath "$monopage")
directory=${2:-$(dirname "$0")/../include/monopage/fonts}
mkdir -p "$directory/detail"
cd "$directory"

# make_font NAME OPTION...
make_font() {
  "$monopage" font "${@:2}" --namespace monopage::fonts -o "$1.hpp"
}

whole=(--charset ascii --charset gb2312)
make_font ascii6x8 --font ascii6x8 --charset ascii
make_font ascii8x16 --font ascii8x16 --charset ascii
make_font gb16 --font gb16 "${whole[@]}"
make_font gb16_packed --font gb16 "${whole[@]}" --packed
make_font gb16_gbk --font gb16 "${whole[@]}" --encoding gbk
make_font gb16_gbk_packed --font gb16 "${whole[@]}" --encoding gbk --packed
make_font gb16_bold --font gb16-bold "${whole[@]}"
make_font gb16_bold_packed --font gb16-bold "${whole[@]}" --packed

# The table from Unicode to GB2312 is a font too: each glyph is a column that holds its own code.
awk 'BEGIN {
  print "STARTFONT 2.1\nFONT codes\nSIZE 16 72 72\nFONTBOUNDINGBOX 1 16 0 0"
  print "STARTPROPERTIES 5\nPIXEL_SIZE 16\nFONT_ASCENT 16\nFONT_DESCENT 0"
  print "CHARSET_REGISTRY \"GB2312.1980\"\nCHARSET_ENCODING \"1\"\nENDPROPERTIES\nCHARS", 94 * 94
  for (slot = 0; slot < 94 * 94; slot++) {
    code = (161 + int(slot / 94)) * 256 + 161 + slot % 94
    printf "STARTCHAR c%d\nENCODING %d\nSWIDTH 62 0\nDWIDTH 1 0\nBBX 1 16 0 0\nBITMAP\n", code, code
    for (bit = 0; bit < 16; bit++) print (int(code / 2 ^ bit) % 2 ? "80" : "00")
    print "ENDCHAR"
  }
  print "ENDFONT"
}' | "$monopage" font --font - --charset gb2312 --namespace monopage::detail -o detail/gb2312_codes.hpp
