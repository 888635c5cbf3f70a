#!/usr/bin/env bash
# make_icon_sheet.sh MONOPAGE [PICTURE]: remakes the manual's sheet of icons, as docs/icons.png unless
# another file is given. Each row has an icon in both sizes, its two codes and its name.
set -euo pipefail
export LC_ALL=C.UTF-8
monopage=$1
picture=${2:-$(dirname "$0")/../docs/icons.png}
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

icons='' labels='' count=0
while read -r name unicode gbk _; do
  [[ $unicode == U+* ]] || continue
  printf -v icon '%b' "\\u${unicode#U+}"
  icons+=$icon$'\n'
  labels+="${unicode#U+} $gbk $name"$'\n'
  count=$((count + 1))
done < <("$monopage" fonts)

"$monopage" text "$icons" --font icons16 -o "$scratch/16.pbm"
"$monopage" text "$icons" --font icons8 -o "$scratch/8.pbm"
"$monopage" text "$labels" --font ascii6x12 -o "$scratch/12.pbm"

# Each picture is cut into its rows, which are padded to one height.
columns=3 row_height=20 parts=()
for height in 16 8 12; do
  parts+=('(' "$scratch/$height.pbm" -crop "0x$height" +repage
    -border "3x$(((row_height - height) / 2))" -append ')')
done
convert -bordercolor white -background white "${parts[@]}" +append +repage \
  -crop "0x$((row_height * ((count + columns - 1) / columns)))" +repage +append \
  -border 4 -sample 200% -strip -type bilevel "$picture"
