#!/usr/bin/env bash
# build.sh FOLDER [MONOPAGE]: converts the picture and the texts, and builds the three programs into
# FOLDER as ks0108.hex, sed1520.hex and st7565r.ihx.
set -euo pipefail
here=$(realpath "$(dirname "$0")")
monopage=$(realpath "$(command -v "${2:-monopage}")")
mkdir -p "$1"
cd "$1"
[ . -ef "$here" ] || cp "$here"/{scene.png,show.inc,ks0108.asm,sed1520.asm,st7565r.c} .

"$monopage" image scene.png -o scene.asm
"$monopage" text "光大 KS0108" -o caption.asm
"$monopage" text "温度 23.5℃" -o reading.asm
"$monopage" text "湿度 45%" -o humidity.asm
for program in ks0108 sed1520; do
  rm -f $program.hex
  mcu8051ide --nocolor --assemble $program.asm
  [ -f $program.hex ]
done

"$monopage" image scene.png -o scene.h
"$monopage" text "山水 ST7565R" -o caption.h
sdcc -mmcs51 --std-sdcc99 --Werror st7565r.c
