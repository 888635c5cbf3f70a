#!/usr/bin/env bash
# tidy.sh BUILD [DIRECTORY...]: runs clang-tidy on every C and C++ source below the directories.
#
# Parsing the standard library is most of the cost, so the host sources of one directory are checked
# as one translation unit. A file with its own entry point, and all firmware, is checked alone. The
# name of a directory gives the processor: avr, m0 or mcs51; target is for both of the first two.
set -euo pipefail
build=$(realpath "$1")
shift
cd "$(dirname "$0")/.."
# shellcheck source=scripts/sources.sh
source scripts/sources.sh
root=$PWD
units=$(mktemp -d)
trap 'rm -r "$units"' EXIT

read -ra library_flags <<<"$(pkg-config --cflags-only-I freetype2 simavr simavrparts stb | sed 's/-I/-isystem/g')"
mapfile -t definitions < <(grep -ohE -- '-DMONOPAGE_[A-Z0-9_]+=' "$build/compile_commands.json" | sort -u | sed 's/$/""/')
includes=(-I"$root/include" -I"$root/tools" -I"$root/tests" -I"$root"/tools/{common,sim}/include -I"$root/samples/stage")

# check SOURCE DIRECTORY: queues one run, with the flags that DIRECTORY calls for.
check() {
  local source=$1 directory=$2 flags
  case "/$directory/" in
    */avr/*) flags=(-std=gnu++11 --target=avr -mmcu=atmega328p -DF_CPU=16000000UL -isystem/usr/lib/avr/include) ;;
    */m0/* | */target/*) flags=(-std=gnu++11 --target=thumbv6m-none-eabi -mcpu=cortex-m0 -isystem/usr/include/newlib) ;;
    */mcs51/*) flags=(-include "$root/scripts/mcs51_keywords.h") ;;
    /src/*) flags=(-std=c++11) ;;
    *) flags=(-std=c++20 "${library_flags[@]}" "${definitions[@]}") ;;
  esac
  [ "$directory" != src/kernels/avr ] || flags+=(-D__AVR_HAVE_MUL__ -D__AVR_HAVE_LPMX__)
  [[ $source != *.c ]] || flags+=(-std=c99)
  # At its default depth, the analyser spends ten minutes inside the standard library and doctest.
  [[ $directory == src* ]] || flags+=(-Xclang -analyzer-config -Xclang max-nodes=10000)
  # Generated headers lie in the build's copy of the directory, of its parent, or of tests.
  flags+=(-isystem"$build/tests" -isystem"$build/$directory" -isystem"$build/$(dirname "$directory")")
  printf '%q ' "$source" -- "${flags[@]}" "${includes[@]}" >>"$units/queue"
  echo -w >>"$units/queue"
}

while read -r source; do
  directory=$(dirname "$source")
  wanted=$(($# == 0))
  for prefix in "$@"; do
    [[ $source != "${prefix%/}"/* ]] || wanted=1
  done
  ((wanted)) || continue
  if [[ $source == *.c || /$directory/ =~ ^/src/|/(avr|m0|target)/ ]] ||
    grep -qE '^int main\(|LLVMFuzzerTestOneInput\(' "$source"; then
    check "$root/$source" "$directory"
    # Between them, the sources that name an AVR kernel include every one.
    if grep -q '^#include "kernels/avr/' "$source"; then check "$root/$source" src/kernels/avr; fi
  else
    # The static analyser looks into included sources only when the unit has this name.
    unit=$units/UnifiedSource-${directory//\//-}.cpp
    [ -f "$unit" ] || check "$unit" "$directory"
    echo "#include \"$root/$source\"  // NOLINT(bugprone-suspicious-include)" >>"$unit"
  fi
done < <(project_files -name '*.c' -o -name '*.cpp')

xargs -L 1 -P "$(nproc)" clang-tidy --quiet --config-file="$root/.clang-tidy" \
  --header-filter="^$root/(include|samples|src|tests|tools)/" <"$units/queue"
