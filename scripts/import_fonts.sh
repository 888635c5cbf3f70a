#!/usr/bin/env bash
# import_fonts.sh MONOPAGE [DIRECTORY]: downloads the packages that fonts/README.md lists, and remakes
# the converted fonts and their licences from them, in fonts/ unless another directory is given.
# No build runs this. It needs Debian 12, npm, ImageMagick and bdftopcf (in xfonts-utils).
#
# Between the steps, a glyph is one line: its code, and then its rows as strings of 0 and 1.
set -euo pipefail
export LC_ALL=C
monopage=$(realpath "$(command -v "$1")")
directory=${2:-$(dirname "$0")/../fonts}
mkdir -p "$directory"
directory=$(realpath "$directory")
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cd "$scratch"

apt-get -qq -o APT::Sandbox::User="$(id -un)" download \
  xfonts-base=1:1.0.5+nmu1 xfonts-efont-unicode=0.4.2-12 xfonts-terminus=4.48-3.1
npm pack --silent @fontsource/fusion-pixel-12px-monospaced-sc@5.3.0 open-iconic@1.1.1 >/dev/null
for package in *.deb; do dpkg-deb --extract "$package" .; done
mkdir fusion iconic
tar -xf fontsource-*.tgz -C fusion --strip-components 1
tar -xf open-iconic-*.tgz -C iconic --strip-components 1
x11=usr/share/fonts/X11/misc

# read_glyphs FILE OPTION...: the glyphs that `monopage font` draws with these options.
read_glyphs() {
  "$monopage" font --font "$@" --format bdf 2>log | awk '
    $1 == "ENCODING" { line = $2 }
    $1 == "DWIDTH" { width = $2 }
    $1 == "ENDCHAR" { print line; in_bitmap = 0 }
    in_bitmap {
      row = ""
      for (x = 0; x < width; x++) {
        digit = index("0123456789ABCDEF", substr($1, int(x / 4) + 1, 1)) - 1
        row = row (int(digit / 2 ^ (3 - x % 4)) % 2)
      }
      line = line " " row
    }
    $1 == "BITMAP" { in_bitmap = 1 }' || { cat log >&2 && return 1; }
}

# write_font NAME ASCENT NOTICE: saves the glyphs under a name of our own, as the OFL requires.
write_font() {
  sort -n | awk -v name="$1" -v ascent="$2" -v notice="$3" '
    { glyphs[NR] = $0; height = NF - 1; if (length($2) > widest) widest = length($2) }
    END {
      print "STARTFONT 2.1\nFONT monopage-" name "\nSIZE", height, "72 72"
      print "FONTBOUNDINGBOX", widest, height, 0, ascent - height "\nSTARTPROPERTIES 7"
      print "FAMILY_NAME \"monopage " name "\"\nCOPYRIGHT \"" notice "\"\nPIXEL_SIZE", height
      print "FONT_ASCENT", ascent "\nFONT_DESCENT", height - ascent
      print "CHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\nENDPROPERTIES\nCHARS", NR
      for (i = 1; i <= NR; i++) {
        $0 = glyphs[i]
        width = length($2)
        print "STARTCHAR g\nENCODING", $1 "\nSWIDTH", int(1000 * width / height), 0
        print "DWIDTH", width, "0\nBBX", width, height, 0, ascent - height "\nBITMAP"
        for (y = 2; y <= NF; y++) {
          for (x = 0; x < width; x += 8) {
            byte = 0
            for (bit = 1; bit <= 8; bit++) byte = 2 * byte + (substr($y, x + bit, 1) == "1")
            printf "%02X", byte
          }
          print ""
        }
        print "ENDCHAR"
      }
      print "ENDFONT"
    }' | bdftopcf -p1 -i | gzip -9n >"$directory/$1.pcf.gz"
}

# move DIRECTION [CONDITION]: moves each glyph that meets the awk condition by one pixel, unless that
# would lose some of its ink.
move() {
  awk -v direction="$1" "${2:-1}"' {
    has_room = 1
    for (y = 2; y <= NF; y++) {
      if (direction == "down" ? y == NF && $y ~ /1/ : direction == "left" ? $y ~ /^1/ : $y ~ /1$/)
        has_room = 0
    }
    blank = $NF
    for (y = NF; has_room && y >= 2; y--) {
      if (direction == "down") $y = y > 2 ? $(y - 1) : blank
      if (direction == "left") $y = substr($y, 2) "0"
      if (direction == "right") $y = "0" substr($y, 1, length($y) - 1)
    }
  } { print }'
}

# without FILE: drops the glyphs whose codes are in that file.
without() {
  awk 'NR == FNR { known[$1]; next } !($1 in known)' "$1" -
}

# The functions of the two filters below. They work on the rows of a glyph, row[1] to row[count].
measures='
  # Squares of 2x2 pixels that are all ink. Thin strokes make almost none.
  function squares(row, count,    x, y, found) {
    for (y = 1; y < count; y++)
      for (x = 1; x < length(row[y]); x++) found += substr(row[y], x, 2) substr(row[y + 1], x, 2) == "1111"
    return found
  }
  # The separate runs of ink in all the columns.
  function runs(row, count,    x, y, found) {
    for (y = 1; y <= count; y++)
      for (x = 1; x <= length(row[y]); x++)
        found += substr(row[y], x, 1) == "1" && (y == 1 || substr(row[y - 1], x, 1) == "0")
    return found
  }'

# without_blots: drops the glyphs whose strokes have run together. The limit is twice the most that
# a hanzi of Fusion Pixel has.
without_blots() {
  awk "$measures"' { for (y = 2; y <= NF; y++) row[y - 1] = $y } squares(row, NF - 1) < 16'
}

# shrink SIZE: reduces square glyphs by one row and one column at a time. Each step merges the two
# neighbours that lose the fewest strokes and make the fewest solid squares. Of those, it takes the
# two that are most alike.
shrink() {
  awk -v size="$1" "$measures"'
    # Fills merged[] with row[], but with the rows at and at + 1 as one. Returns how many of their
    # pixels differ.
    function merge(at,    x, y, upper, lower, differences) {
      for (y = 1; y < count; y++) merged[y] = y < at ? row[y] : y > at ? row[y + 1] : ""
      for (x = 1; x <= length(row[at]); x++) {
        upper = substr(row[at], x, 1)
        lower = substr(row[at + 1], x, 1)
        merged[at] = merged[at] (upper == "1" ? upper : lower)
        differences += upper != lower
      }
      return differences
    }
    # Leaves the glyph with its rows and columns exchanged, so that two calls reduce both.
    function merge_best_rows(    at, cost, best, least, x, y, width) {
      for (at = 1; at < count; at++) {
        cost = merge(at)
        cost += 10 * squares(merged, count - 1) - 20 * runs(merged, count - 1)
        if (at == 1 || cost < least) { least = cost; best = at }
      }
      merge(best)
      width = length(merged[1])
      for (x = 1; x <= width; x++) {
        row[x] = ""
        for (y = 1; y < count; y++) row[x] = row[x] substr(merged[y], x, 1)
      }
      count = width
    }
    {
      for (count = 0; count < NF - 1; count++) row[count + 1] = $(count + 2)
      while (count > size) { merge_best_rows(); merge_best_rows() }
      line = $1
      for (y = 1; y <= count; y++) line = line " " row[y]
      print line
    }'
}

upper_half=(--range 'U+A0-U+FF,U+3A9,U+3BC')
latin=(--charset ascii "${upper_half[@]}")
terminus='Copyright (C) 2019 Dimitar Toshkov Zhekov. SIL Open Font License 1.1.'

read_glyphs $x11/ter-u12n_unicode.pcf.gz "${latin[@]}" | write_font ascii6x12 10 "$terminus"

# The marks . , : ; are from the bold face, where a dot has four pixels. The letters stand one row
# above the baseline of gb16, because their descenders are one row longer than its cell allows.
read_glyphs $x11/ter-u16b_unicode.pcf.gz --text '.,:;' >marks
{ cat marks && read_glyphs $x11/ter-u16n_unicode.pcf.gz "${latin[@]}" | without marks; } |
  move down | write_font ascii8x16-sans 14 "$terminus"

read_glyphs $x11/ter-u24b_unicode.pcf.gz "${latin[@]}" | move down |
  write_font ascii12x24 20 "$terminus"

# Rows 6 to 25, the height of a digit, are stretched to 28 rows, and the five rows below them become
# four. A glyph that is taller than a digit is lowered first. The marks . , : lose their margins.
read_glyphs $x11/ter-u32b_unicode.pcf.gz --charset ascii --range U+B0,U+B1,U+B5,U+3A9,U+3BC | awk '{
  for (top = 0; top < 6 && $(top + 2) !~ /1/; top++);
  line = $1
  for (y = 0; y < 32; y++) {
    row = $(2 + top + (y < 28 ? int((y + 0.5) * 20 / 28) : y - 7))
    line = line " " ($1 == 44 || $1 == 46 || $1 == 58 ? substr(row, 4, 8) : row)
  }
  print line
}' | write_font digits32 28 "$terminus"

# The letters of ascii6x8 have their blank column on the left.
read_glyphs $x11/5x8.pcf.gz "${upper_half[@]}" --width 6 | move right |
  write_font latin6x8 7 'The 6x8 glyphs outside ASCII are in the public domain.'

read_glyphs fusion/files/*.woff --size 12 --em 12 --ascent 10 --charset gb2312 --missing warn >common
write_font gb12 10 'Copyright (c) 2021, 2022 TakWolf, 2019-2023 Minseo Lee, 2005 M+ FONTS PROJECT, 2002-2004 COZ. SIL Open Font License 1.1.' <common

# The hanzi above leave the top row and the right column blank. These do the same where they can.
# shellcheck disable=SC2016 # This is awk.
is_hanzi='$1 >= 19968 && $1 <= 40869'
read_glyphs $x11/b12.pcf.gz --charset gb2312 | without common |
  move down "$is_hanzi" | move left "$is_hanzi" | without_blots >rest
write_font gb12-rest 10 \
  '(c) Copyright 2000-2003 /efont/ The Electronic Font Open Laboratory. BSD 3-Clause License.' <rest

# The blots are replaced by hanzi of gb16, with the same blank row and column.
isas='Copyright (c) 1988 The Institute of Software, Academia Sinica.'
read_glyphs $x11/gb16fs.pcf.gz --charset gb2312-hanzi | without common | without rest | shrink 11 |
  sed -E 's/ [01]+/&0/g; s/ / 000000000000 /' | write_font gb12-shrunk 10 "$isas"

# The pixels are unchanged. The baseline is that of ascii12x24.
read_glyphs $x11/gb24st.pcf.gz --charset gb2312 | write_font gb24 20 "$isas"

# The icons keep the codes that they have in Open Iconic's own web font.
sed -nE 's/^\.oi\[data-glyph=(.*)\]:before \{ content:.\\(e...).*/\U\2\E \1/p' \
  iconic/font/css/open-iconic.css | sort >"$directory/icons.txt"

# read_icons SUFFIX SIZE: a pixel is on if the icon covers at least half of it.
read_icons() {
  local files
  mapfile -t files < <(sed "s|.* \(.*\)|iconic/png/\1$1.png|" "$directory/icons.txt")
  convert "${files[@]}" -alpha extract -append -threshold 49% -negate -compress none pbm:- |
    tail -n +3 | tr -cd 01 | fold -w "$2" | xargs -n "$2" |
    paste -d ' ' <(sed 's/ .*//; s/^/0x/' "$directory/icons.txt" | xargs printf '%d\n') -
}
iconic='Copyright (c) 2014 Waybury. MIT License.'
read_icons '' 8 | write_font icons8 7 "$iconic"
read_icons -2x 16 | write_font icons16 14 "$iconic"

cp fusion/LICENSE "$directory/LICENSE-fusion-pixel.txt"
cp iconic/ICON-LICENSE "$directory/LICENSE-open-iconic.txt"
sed -n '/^Terminus Font is licensed/,/^OTHER DEALINGS IN THE FONT SOFTWARE/p' \
  usr/share/doc/xfonts-terminus/copyright >"$directory/LICENSE-terminus.txt"
# Some of the 12-pixel glyphs of /efont/ come from Baekmuk Gulim, so its notice is kept too.
efont=usr/share/doc/xfonts-efont-unicode
{
  sed -n '/^Files: \*/,/^License/{/^[CF ]/!d;/^Files/d;p}' $efont/copyright
  echo
  sed -n '/^ Redistribution/,$ p' $efont/copyright | sed 's/^ \.\?//'
  echo
  cat $efont/README.baekmuk
} >"$directory/LICENSE-efont.txt"
