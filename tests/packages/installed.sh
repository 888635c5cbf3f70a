#!/usr/bin/env bash
# installed.sh PREFIX: uses all that `meson install` has put there.
# shellcheck source=tests/packages/common.sh
source "$(dirname "$0")/common.sh"
prefix=$1
share=$prefix/share
export PKG_CONFIG_PATH=$prefix/lib/pkgconfig
[ "$(pkg-config --modversion monopage)" = "$VERSION" ] || fail "the version in monopage.pc"
read -ra library <<<"$(pkg-config --cflags --libs monopage)"
read -ra simulator <<<"$(pkg-config --cflags --libs monopage-sim)"

new_project c project
"$prefix/bin/monopage" font --scan project/src --format monopage-c -o ui_font.h
"$prefix/bin/monopage" image project/logo.pbm --format monopage-c -o logo.h
cc -I. project/src/main.c "${library[@]}" -o screen
check_screen project 温度湿度 ./screen

c++ -std=c++17 "$cases/simulated.cpp" "${simulator[@]}" -o simulated
./simulated
monopage text 温度湿度 -o text.pbm
check_picture glass.pbm 128x64 +32+24 text.pbm
identify glass.png

cmp "$root/LICENSE" "$share/doc/monopage/LICENSE"
for licence in "$root"/fonts/LICENSE*; do
  cmp "$licence" "$share/doc/monopage/fonts/$(basename "$licence")"
done

# in_bash WORD...: what completes the last word.
in_bash() (
  # shellcheck source=/dev/null
  source "$share/bash-completion/completions/monopage"
  COMP_WORDS=(monopage "$@") COMP_CWORD=$#
  _monopage || true
  echo "${COMPREPLY[*]}"
)
in_fish() {
  HOME=$work fish --no-config -c "source $share/fish/vendor_completions.d/monopage.fish
    complete -C 'monopage $*'" | cut -f 1 | paste -sd ' '
}

touch 'a picture.png'
for shell in in_bash in_fish; do
  [ "$($shell im)" = image ] || fail "$shell: a command"
  [ "$($shell image --dither fl)" = floyd-steinberg ] || fail "$shell: a choice"
  [ "$($shell font --font dig)" = digits32 ] || fail "$shell: a built-in font"
  [[ $($shell font --font a) == *'a picture.png'* ]] || fail "$shell: a font file"
  [ "$($shell image a)" = 'a picture.png' ] || fail "$shell: an operand"
  [ "$($shell font -o a)" = 'a picture.png' ] || fail "$shell: a file"
  [ "$($shell font --text a)" = '' ] || fail "$shell: a file for a string"
done
[ "$(in_bash image --layout = co)" = column ] || fail "bash: --option=value"
zsh -n "$share/zsh/site-functions/_monopage"

# Whatever --help lists, the man page and each completion have too.
mandoc -T lint -W error "$share/man/man1/monopage.1"
mandoc -T utf8 "$share/man/man1/monopage.1" | sed 's/.\x08//g' >manual
commands=$(monopage --help | sed -n '/^Subcommands:/,$ s/^  \([a-z]\+\) .*/\1/p')
[[ $commands == *font* ]] || fail "no commands in --help"
for command in $commands; do
  section=$(sed -n "/^   $command\$/,/^ \{0,3\}[a-zA-Z]/p" manual)
  [ -n "$section" ] || fail "the man page lacks $command"
  zsh_rule=$(sed -n "/^  $command)/,/;;\$/p" "$share/zsh/site-functions/_monopage")
  for_bash=" $(in_bash "$command" --) " for_fish=" $(in_fish "$command" --) "
  for option in $(monopage "$command" --help | grep -oP '^  (-.,)?\K--[a-z0-9-]+'); do
    [[ $option == --help || $section == *"$option"* ]] || fail "the man page lacks $command $option"
    [[ $for_bash == *" $option "* && $for_fish == *" $option "* && $zsh_rule == *"$option"[=[]* ]] ||
      fail "a completion lacks $command $option"
  done
done
