#!/usr/bin/env bash
# Compiles each call that the tables of docs/migrating.md give in a column named "In C" or "In C++".
# The C++ calls are compiled as a sketch for an Uno.
set -euo pipefail
cd "$(dirname "$0")/../.."
page=docs/migrating.md
core=/usr/share/arduino/hardware/arduino/avr
flags=(-Wall -Wextra -Werror -fsyntax-only -Iinclude)

# calls COLUMN: prints a statement for each piece of code in that column, with its line in the page.
calls() {
  awk -F ' [|] ' -v column="$1" -v page="$page" '
    !/^[|]/ { inside = 0 }
    inside {
      count = split($2, pieces, "`")
      for (at = 2; at < count; at += 2) printf "#line %d \"%s\"\n(void)(%s);\n", NR, page, pieces[at]
    }
    $2 == column { inside = 1 }' <(sed 's/| |/|  |/g' "$page")
}

# check COLUMN COMPILER...: the standard input declares what the calls use.
check() {
  local statements
  statements=$(calls "$1")
  [ -n "$statements" ] || { echo "$page has no calls under '$1'" >&2 && return 1; }
  printf '%s\n%s\nvoid mapped_calls(void) {\n%s\n}\n' "$(cat)" "$variables" "$statements" | "${@:2}" "${flags[@]}" -
  echo "$1: $(grep -c '^#line' <<<"$statements") calls"
}

variables='
extern int x, y, w, h, x0, y0, x1, y1, x2, y2, r, rx, ry, start, end, page;
extern int i, length, whole, decimals, count, level;
extern unsigned long u;
extern long n;
extern float f;
extern char c;
extern const char* text;
extern const uint8_t bytes[];'

check 'In C' cc -x c -std=c99 -fno-builtin <<'END'
#include <monopage/monopage.h>
enum { set = MONOPAGE_INK_SET, clear = MONOPAGE_INK_CLEAR, invert = MONOPAGE_INK_INVERT, copy = MONOPAGE_INK_COPY };
extern monopage_canvas canvas;
extern monopage_display display;
extern const monopage_font* font;
extern const monopage_bitmap bitmap;
extern const monopage_pattern pattern;
extern monopage_ink ink;
extern uint8_t byte;
END

check 'In C++' avr-g++ -x c++ -std=gnu++11 -Os -mmcu=atmega328p -DF_CPU=16000000UL -DARDUINO=10819 \
  -I"$core/cores/arduino" -I"$core/variants/standard" -I"$core/libraries/Wire/src" <<'END'
#include <monopage.h>
#include <monopage/arduino/printer.hpp>
#include <monopage/arduino/wire.hpp>
#include <monopage/widgets.hpp>
using namespace monopage;
extern arduino::WireBus<panel::ssd1306_128x64> bus;
extern Display<panel::ssd1306_128x64, decltype(bus), adjustable_orientation> display;
extern Framebuffer<128, 64> canvas, other_canvas;
extern Strip<128> strip;
extern arduino::Printer printer;
extern const Font& font;
extern const Bitmap bitmap, mask;
extern const Point points[4];
extern Ink ink;
extern uint8_t command;
void draw(Canvas& target);
END
