#!/usr/bin/env bash
# jpeg.sh MONOPAGE: times a release build against ImageMagick, each turning a 12-megapixel JPEG into
# a dithered 128x64 table. Fails when the lead is under the target.
set -euo pipefail
monopage=$(realpath "$1")
# shellcheck source=tests/bench/timing.sh
source "$(dirname "$0")/timing.sh"
target_ratio=3
rounds=7

scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cd "$scratch"

# Like a camera's file: detail at every scale, some grain, quality 90 and halved chroma.
convert -seed 1 -size 1000x750 plasma: -normalize -resize 400% -attenuate 0.25 +noise Gaussian \
  -quality 90 -sampling-factor 2x2 photo.jpg

# They take turns, so that a busy spell slows all of them.
dither=(-resize '128x64!' -colorspace Gray -dither FloydSteinberg -remap pattern:gray50)
for ((round = 0; round < rounds; round++)); do
  microseconds convert photo.jpg "${dither[@]}" peer.xbm >>peer_times
  microseconds convert -define jpeg:size=256x128 photo.jpg "${dither[@]}" hinted.xbm >>hinted_times
  microseconds "$monopage" image photo.jpg --size 128x64 --fit stretch --dither floyd-steinberg \
    -o ours.xbm >>our_times
done

# A time for another picture is no result. Blurred, the two must agree to within a tenth of white.
difference=$(convert ours.xbm peer.xbm -scale 16x8 -compose difference -composite -format '%[fx:mean]' info:)

awk -v ours="$(best our_times)" -v peer="$(best peer_times)" -v hinted="$(best hinted_times)" \
  -v bytes="$(wc -c <photo.jpg)" -v difference="$difference" -v rounds="$rounds" -v target="$target_ratio" 'BEGIN {
  printf "A 4000x3000 JPEG of %.1f MB to a dithered 128x64 table, best of %d\n", bytes / 1e6, rounds
  printf "  monopage                        %6.0f ms\n", ours / 1000
  printf "  convert                         %6.0f ms\n", peer / 1000
  printf "  convert -define jpeg:size=...   %6.0f ms\n", hinted / 1000
  printf "  %.1f times faster than convert; the target is %d\n", peer / ours, target
  if (difference > 0.1) printf "  The pictures differ by %.2f\n", difference
  exit peer < target * ours || difference > 0.1
}'
