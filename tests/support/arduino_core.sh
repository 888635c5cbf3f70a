#!/usr/bin/env bash
# arduino_core.sh ARCHIVE FOLDER FLAG...: compiles the parts of the AVR core in FOLDER that the tests'
# sketches use, with SPI and Wire, and with the flags of the core's platform.txt.
set -euo pipefail
archive=$(realpath "$1")
avr=$2
flags=(-c -w -Os -flto -ffunction-sections -fdata-sections -DF_CPU=16000000L "${@:3}")
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cd "$scratch"

avr-gcc "${flags[@]}" -std=gnu11 -fno-fat-lto-objects "$avr"/cores/arduino/{hooks,WInterrupts,wiring,wiring_digital}.c \
  "$avr/libraries/Wire/src/utility/twi.c"
avr-g++ "${flags[@]}" -std=gnu++11 -fpermissive -fno-exceptions -fno-threadsafe-statics \
  -DDECIMAL_DIG=__DECIMAL_DIG__ "$avr"/cores/arduino/{abi,main,new,Print,WString}.cpp \
  "$avr"/libraries/{SPI/src/SPI,Wire/src/Wire}.cpp
rm -f "$archive"
avr-gcc-ar rcs "$archive" ./*.o
