#!/usr/bin/env bash
# font_conversion.sh MONOPAGE: times a release build against lv_font_conv, each turning the 6,763
# hanzi of Droid Sans Fallback into C source at 16 pixels. Fails when the lead is under the target.
set -euo pipefail
monopage=$(realpath "$1")
# shellcheck source=tests/bench/timing.sh
source "$(dirname "$0")/timing.sh"
cd "$(dirname "$0")/../.."

font=/usr/share/fonts/truetype/droid/DroidSansFallbackFull.ttf
peer_version=1.5.3
peer_home=build/lv_font_conv-$peer_version
peer=$peer_home/node_modules/.bin/lv_font_conv
target_ratio=10
rounds=5

if [ ! -x "$peer" ]; then
  echo "Installing lv_font_conv $peer_version from npm into $peer_home" >&2
  npm install --silent --ignore-scripts --no-audit --no-fund --prefix "$peer_home" \
    "lv_font_conv@$peer_version" >&2
fi
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
hanzi=$("$monopage" font --charset gb2312-hanzi --list)

# They take turns, so that a busy spell slows both.
for ((round = 0; round < rounds; round++)); do
  microseconds "$peer" --font "$font" --size 16 --bpp 1 --symbols "$hanzi" --format lvgl \
    -o "$scratch/peer.c" >>"$scratch/peer_times"
  microseconds "$monopage" font --font "$font" --size 16 --text "$hanzi" \
    -o "$scratch/ours.hpp" >>"$scratch/our_times"
done

# A time without all the glyphs is no result.
if ! grep -q ': 6763 glyphs, 16 pixels high' "$scratch/ours.hpp" ||
  [ "$(grep -c '/\* U+' "$scratch/peer.c")" != 6763 ]; then
  echo "A converter did not write 6,763 glyphs" >&2
  exit 1
fi

awk -v ours="$(best "$scratch/our_times")" -v peer="$(best "$scratch/peer_times")" \
  -v version="$peer_version" -v rounds="$rounds" -v target="$target_ratio" 'BEGIN {
  printf "6,763 hanzi of Droid Sans Fallback at 16 pixels, best of %d\n", rounds
  printf "  monopage            %6.0f ms\n", ours / 1000
  printf "  lv_font_conv %s  %6.0f ms\n", version, peer / 1000
  printf "  %.1f times faster; the target is %d\n", peer / ours, target
  exit peer < target * ours
}'
