#!/usr/bin/env bash
# No name in the library's headers is a macro of Arduino, avr-libc, CMSIS or windows.h.
# shellcheck source=tests/packages/common.sh
source "$(dirname "$0")/common.sh"
avr=/usr/share/arduino/hardware/arduino/avr

# The words of the headers, each followed by ( where it is ever called.
find "$root/include/monopage" -type f -not -path '*/arduino/*' -exec cat {} + |
  grep -v '^MONOPAGE_FONT_BYTES' | sed 's/\\$//' | grep -vE '^ *# *(pragma|include|if|elif|else|endif|error)' |
  sed 's/^ *# *define//' | cpp -fpreprocessed -P -x c++ -w | sed -E 's/"([^"\\]|\\.)*"//g' |
  grep -oE '\b[A-Za-z]\w*\(?' | sort -u >words
grep -qx 'draw_text(' words || fail "the headers were not read"

# The language's own macros are there to be used, and so is the one that names a processor.
standard='(U?INT[0-9]+_(MAX|MIN|C)|SIZE_MAX|NULL|ESP8266|bool|false|offsetof|true|va_end|va_start)\(?$'

# check NAME HEADERS COMPILER...
check() {
  local name=$1 headers=$2
  shift 2
  # shellcheck disable=SC2086
  printf '#include <%s>\n' $headers >theirs.h
  "$@" -Os -x c++ -E -dM theirs.h | sed -nE 's/^#define (\w+)(\(?).*/\1\2\n\1(/p' | sort -u >macros
  if comm -12 words macros | grep -vE "^($standard)"; then fail "those are macros of $name"; fi

  printf '#include <monopage/%s>\n' monopage.hpp menu.hpp monopage.h fonts/ascii6x8.hpp >ours.h
  for order in 'ours.h theirs.h' 'theirs.h ours.h'; do
    # shellcheck disable=SC2086
    { printf '#include "%s"\n' $order && echo 'using namespace monopage;'; } >both.cpp
    "$@" -std=gnu++11 -Os -Wall -Werror -fsyntax-only -I"$root/include" both.cpp
  done
}

check Arduino 'Arduino.h SPI.h Wire.h' avr-g++ -mmcu=atmega328p -DF_CPU=16000000L -DARDUINO=10819 \
  -I"$avr"/{cores/arduino,variants/standard,libraries/{SPI,Wire}/src}
check avr-libc "$(echo avr/{boot,eeprom,interrupt,io,pgmspace,power,sleep,wdt}.h \
  util/{atomic,crc16,delay,twi}.h {assert,ctype,errno,limits,math,stdio,stdlib,string,time}.h)" \
  avr-g++ -mmcu=atmega2560 -DF_CPU=16000000L
check windows.h windows.h x86_64-w64-mingw32-g++-win32

# Debian has no CMSIS. Its macros, and those of the vendors' device headers, are in capitals, start
# with an underscore, or end in _Pos, _Msk, _IRQn or _Handler; so no such word may be ours.
if grep -E '^[A-Z][A-Z0-9_]+\(?$|^[A-Z]{2,}[0-9]*_|_(Pos|Msk|IRQn|Handler)\(?$' words |
  grep -vE "^(MONOPAGE_|$standard)"; then
  fail "those could be macros of CMSIS"
fi

# The other way round: every macro of ours has the prefix.
if grep -rhE '^ *# *define' "$root/include" | grep -vE 'define (MONOPAGE|monopage)_'; then
  fail "those macros lack the prefix"
fi
