#!/usr/bin/env bash
# terminal.sh PROGRAM: the arrow keys of a terminal change the language of the sample's menu.
set -euo pipefail
shopt -s inherit_errexit
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

# title_after PROGRAM KEYS: the top rows of the last picture. `script` gives the sample a terminal.
title_after() {
  printf '%bq' "$2" | script -qec "'$1' '$scratch/last.png'" /dev/null >"$scratch/output"
  grep -q 'Q: quit' "$scratch/output"
  convert "$scratch/last.png" -crop 100%x25%+0+0 -format '%#' info:
}

down='\e[B' right='\e[C' left='\e[D'
chinese=$(title_after "$1" '')
english=$(title_after "$1" "$down$down$right$down\r")
cancelled=$(title_after "$1" "$down$down$right$down$left")
[ "$english" != "$chinese" ]
[ "$cancelled" = "$chinese" ]

# Most users have Windows.
here=$(dirname "$0")
x86_64-w64-mingw32-g++-win32 -std=c++17 -Wall -Wextra -Werror -fsyntax-only -I"$here/../../include" \
  "$here/../../samples/terminal/keyboard.cpp"
