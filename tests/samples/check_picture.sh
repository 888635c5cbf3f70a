#!/usr/bin/env bash
# check_picture.sh PROGRAM PICTURE: the sample succeeds, and the picture kept beside it is current.
# To renew the picture, run PROGRAM PICTURE and look at it.
set -euo pipefail
program=$1
kept=$2
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

made=$scratch/$(basename "$kept")
"$program" "$made"
# Pixels, not bytes, since encoders differ between versions.
diff <(identify -format '%#\n' "$made") <(identify -format '%#\n' "$kept")
