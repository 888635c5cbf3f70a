#!/usr/bin/env bash
# mistakes.sh FLAG...: each mistake of cases/mistakes.cpp gets one message, which names its cause.
# The flags are those of the Arduino IDE with all warnings shown.
set -euo pipefail
here=$(dirname "$0")
compile=(avr-g++ -mmcu=atmega328p -DF_CPU=16000000L -std=gnu++11 -fpermissive -Os -Wall -Wextra -S -o /dev/null
  "$@" -I"$here/../../include" "$here/cases/mistakes.cpp")
"${compile[@]}" -Werror

number=0
for cause in 'pass Number(value)' 'pass Number(value)' '%d' '%d' '%s' 'pass text.c_str()' 'pass text.c_str()'; do
  number=$((number + 1))
  messages=$("${compile[@]}" -DMISTAKE=$number 2>&1 | grep -E 'error|warning' || true)
  echo "$number: $messages"
  [ "$(wc -l <<<"$messages")" = 1 ]
  grep -qF "$cause" <<<"$messages"
done
