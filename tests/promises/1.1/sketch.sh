#!/usr/bin/env bash
# sketch.sh SIMULATE PROGRAM: runs cases/sketch.ino on a simulated Uno, with a module on each of its
# buses in turn. This file is never edited.
set -euxo pipefail
screen=$(dirname "$0")/cases/screen.pbm
"$1" uno "$2" ssd1306-128x64 i2c | cmp - "$screen"
"$1" uno "$2" ssd1306-128x64 i2c-pins scl=7 sda=8 | cmp - "$screen"
