#!/usr/bin/env bash
# The Arduino library: every example is built for the Uno, and run with a module on its pins.
# shellcheck source=tests/packages/common.sh
source "$(dirname "$0")/common.sh"
unzip -q "$BUILD/packaging/monopage-arduino.zip" -d libraries
grep -qx "version=$VERSION" libraries/monopage/library.properties
grep -qxF "url=$(sh "$root/packaging/project_url.sh" "$root")" libraries/monopage/library.properties
mkdir build sketch
mv libraries/monopage/examples examples

# Each sketch takes the same place, so that the core and the library are compiled once.
# Debian's core uses DECIMAL_DIG, which its avr-g++ does not define.
build() {
  rm -f sketch/*
  cp "$1"/* sketch
  mv sketch/*.ino sketch/sketch.ino
  arduino-builder -hardware /usr/share/arduino/hardware -hardware /usr/share/arduino-builder \
    -tools /usr/bin -libraries libraries -fqbn arduino:avr:uno -warnings all \
    -prefs compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__ \
    -build-path "$work/build" sketch/sketch.ino 2>&1 | tee log || return
  if grep -E '(monopage/|sketch\.ino).*warning' log; then fail "warnings in $1"; fi
}

# run SKETCH PANEL BUS LINE=PIN,...
run() {
  build "$1"
  rm -r "$1"
  simulate uno "$work/build/sketch.ino.elf" "${@:2}" >glass.pbm
}

monopage text 你好，世界 -o hello.pbm
parallel=('data=2,3,4,5,6,7,8,9' a0=10 reset=16)

run examples/HelloWire ssd1306-128x64 i2c
check_picture glass.pbm 128x64 +24+24 hello.pbm

run examples/RedrawTwi ssd1306-128x64 i2c
monopage text '第 3 步' -o step.pbm
check_picture glass.pbm 128x64 +24+24 step.pbm

run examples/PrintSpi st7565r-128x64 spi select=10 a0=9 reset=8
monopage text $'通道3 21.5℃\n通道4 22.0℃\n通道5 22.5℃\n通道6 23.0℃' -o log.pbm
check_picture glass.pbm 128x64 +0+0 log.pbm

run examples/Parallel6800 hs12864-1 6800 "${parallel[@]}" select=14,15 enable=12 rw=11
check_picture glass.pbm 128x64 +24+24 hello.pbm

run examples/Parallel8080 st7565r-128x64 8080 "${parallel[@]}" select=14 wr=12
check_picture glass.pbm 128x64 +24+24 hello.pbm

run examples/BitBangSpi pcd8544-84x48 spi clock=7 mosi=6 a0=5 select=4 reset=3
monopage text 'Hello, world' --font ascii6x8 -o ascii.pbm
check_picture glass.pbm 84x48 +6+20 ascii.pbm

run examples/BringUp ssd1306-128x64 i2c-pins scl=7 sda=8
for word in LEFT:24x8+3+3 RIGHT:30x8+96+54; do
  monopage text "${word%:*}" --font ascii6x8 -o word.pbm
  convert glass.pbm -crop "${word#*:}" +repage part.pbm
  size=${word#*:}
  check_picture part.pbm "${size%%+*}" +0+0 word.pbm
done

# tests/ui turns its knob.
run examples/EncoderMenu ssd1306-128x64 i2c
monopage text 恢复出厂 -o item.pbm
convert glass.pbm -crop 128x16+0+48 +repage part.pbm
check_picture part.pbm 128x16 +2+0 item.pbm

rmdir examples || fail "an example was not run"

cp -R "$cases/sketches" .
mkdir sketches/Menu
awk '/^```$/ { exit } inside; /^```ino$/ { inside = 1 }' "$root/docs/menus.md" >sketches/Menu/Menu.ino
(($(wc -l <sketches/Menu/Menu.ino) < 30)) || fail "the manual's first menu has grown too long"
for sketch in sketches/*; do monopage font --scan "$sketch" -o "$sketch/ui_font.hpp"; done
convert hello.pbm -negate inverted.pbm

run sketches/other_boards st7565r-128x64 8080 "${parallel[@]}" select=14 wr=12 rd=11
check_picture glass.pbm 128x64 +0+0 inverted.pbm

run sketches/Menu ssd1306-128x64 i2c
monopage text 声音 -o item.pbm
convert glass.pbm -crop 100x48+0+16 +repage part.pbm
check_picture part.pbm 100x48 +2+0 item.pbm

# The benchmark's menu must meet its target here too, where more of the core is linked.
mkdir sketches/benchmark
sed 's|bench/menu_font|menu_font|' "$root/tests/bench/cases/menu.ino" >sketches/benchmark/menu.ino
monopage font --font gb16-bold --scan sketches/benchmark -o sketches/benchmark/menu_font.hpp
build sketches/benchmark
flash=$(grep -oP '^Sketch uses \K\d+' log)
((flash <= $(awk -F '\t' '/^Flash/ { print $2 }' "$root/tests/bench/cases/menu.tsv"))) || fail "the menu takes $flash bytes"

run sketches/two_enables sed1520-122x32 6800 "${parallel[@]}" enable=12,13
check_picture glass.pbm 122x32 +0+0 hello.pbm

run sketches/wire_read sh1106-128x64 i2c
check_picture glass.pbm 128x64 +0+0 inverted.pbm

refused 'one pin for each chip-select line' build sketches/too_few_selects
