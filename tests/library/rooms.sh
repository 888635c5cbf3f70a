#!/usr/bin/env bash
# rooms.sh LIBRARY: fails if a room of the firmware library uses one that it may not, either by
# including its headers or by calling its functions. LIBRARY is the archive that Meson built.
set -euo pipefail
shopt -s extglob
library=$(realpath "$1")
cd "$(dirname "$0")/../.."
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

# Beside itself. The table of docs/architecture.md gives only the nearest of these.
declare -A may_use=(
  [kernels]=''
  [canvas]='kernels'
  [shapes]='canvas kernels'
  [bitmaps]='canvas kernels'
  [fonts]='bitmaps canvas kernels'
  [text]='fonts bitmaps canvas kernels'
  [display]='canvas kernels'
  [ui]='text fonts bitmaps shapes canvas kernels'
  [patterns]='shapes bitmaps canvas kernels'
  [joined]='patterns display text fonts bitmaps shapes canvas kernels'
  [c]='joined ui patterns display text fonts bitmaps shapes canvas kernels'
)

# The public headers of each room, below include/monopage. Two of these rooms have no folder:
# `patterns` is for the shapes that are filled with a bitmap, and `joined` may use all of C++.
declare -A public=(
  [kernels]='encoding.hpp flash.hpp geometry.hpp ink.hpp rotation.hpp status.hpp'
  [canvas]='canvas.hpp scroll.hpp'
  [shapes]='shapes.hpp'
  [bitmaps]='bitmap.hpp blit.hpp row_bitmap.hpp sprite.hpp'
  [fonts]='*font.hpp fonts/*.hpp fonts/icons.h fonts/detail/*'
  [text]='console.hpp format.hpp number.hpp text*.hpp arduino/console.hpp arduino/printer.hpp'
  [display]='buffers.hpp bus.hpp bus/* controllers.hpp display.hpp panel*.hpp script.hpp settings.hpp
    arduino/!(console|printer).hpp arduino/detail/*'
  [ui]='items.hpp keys.hpp menu.hpp widgets.hpp'
  [patterns]='pattern.hpp'
  [joined]='direct.hpp monopage.hpp'
  [c]='c/* monopage.h fonts/!(icons).h'
)

# Prints each file of the library that has a room, and then its room.
homes() {
  local room
  find src include/monopage/detail -mindepth 2 -type f | sed -E 's#^(src|include/monopage/detail)/([^/]+)/.*#& \2#'
  for room in "${!public[@]}"; do
    # shellcheck disable=SC2086 # The lists hold patterns.
    (cd include/monopage && printf "include/monopage/%s $room\n" ${public[$room]})
  done
}

# The next two functions print a line for each use: the room, the room that it uses, and how.

# included ROOM...: follows includes to the end, with both sets of kernels. The Arduino core's
# headers are left unread, and twi.hpp only asks them for TWCR.
included() {
  local room files flags=(-x c++ -Iinclude -MM -MG)
  for room; do
    mapfile -t files < <(awk -v room="$room" '$2 == room { print $1 }' "$scratch/homes")
    { c++ "${flags[@]}" -DTWCR "${files[@]}" && avr-g++ -mmcu=atmega328p -Os -std=c++11 -w "${flags[@]}" -DTWCR "${files[@]}"; } |
      grep -oE '(^| )(src|include)/\S+' | xargs realpath --relative-to=. | sort -u |
      awk -v room="$room" 'NR == FNR { home[$1] = $2; next } $1 in home { print room, home[$1], "by including", $1 }' \
        "$scratch/homes" -
  done
}

# Each object's name starts with its room.
called() {
  nm -A "$library" | sed -nE 's/.*[:_]([a-z]+)-[a-z0-9_]+\.cpp\.o:\s*[0-9a-f]* ([A-Z]) (.*monopage.*)/\1 \2 \3/p' |
    awk '$2 == "U" { needs[$1 " " $3] } $2 != "U" && !($3 in home) { home[$3] = $1 }
      END { for (need in needs) { split(need, its); print its[1], home[its[2]], "by calling", its[2] } }'
}

forbidden() {
  local room used how
  while read -r room used how; do
    [[ -v may_use[$room] && " $room ${may_use[$room]} " == *" $used "* ]] || echo "$room uses $used $how"
  done
}

homes >"$scratch/homes"
if find include/monopage -type f ! -path 'include/monopage/detail/*' | grep -vxFf <(cut -d ' ' -f 1 "$scratch/homes"); then
  echo "Give these headers a room in $0"
  exit 1
fi
mapfile -t rooms < <(cut -d ' ' -f 2 "$scratch/homes" | sort -u)
included "${rooms[@]}" >"$scratch/uses"
called >>"$scratch/uses"

# The check must be able to fail. Text does use fonts in both ways, so forbid that for a moment.
(
  may_use[text]=''
  forbidden <"$scratch/uses" >"$scratch/trial"
)
for how in including calling; do
  grep -q "^text uses fonts by $how" "$scratch/trial" || { echo "The check misses uses by $how" && exit 1; }
done

# It must also see a public header that no part of its own room includes.
cp -R include src "$scratch"
(
  cd "$scratch"
  echo '#include "text.hpp"' >>include/monopage/display.hpp
  included display | forbidden >trial
)
grep -q '^display uses text' "$scratch/trial" || { echo "The check misses uses by a public header" && exit 1; }

! forbidden <"$scratch/uses" | c++filt | grep .
