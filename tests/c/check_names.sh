#!/usr/bin/env bash
# Fails if a public name of the C interface, or a member of one of its structures, is in none of the
# C programs of tests/promises.
set -euo pipefail
cd "$(dirname "$0")/../.."
export LC_ALL=C

code() {
  cat "$@" | cc -fpreprocessed -dD -E -P -w -x c - | grep -v '^#include'
}

# Names that no release has had yet. A release adds a promise that uses them, and empties this list.
# Write a member of a structure with a dot before it.
unreleased=''

headers=$(code include/monopage/c/*.h include/monopage/fonts/*.h)
programs=$(code tests/promises/*.c tests/promises/[0-9]*/*.[ch])
# The last four belong to the headers in detail.
names=$(grep -oE '\b(monopage|MONOPAGE)_\w+' <<<"$headers" | grep -viE 'detail|_INLINE$|_WORD_ALIGNED$|_PRINTF$|_font_table$')
members=$(sed -n '/^typedef struct/,/^}/p' <<<"$headers" |
  sed -nE 's/^  \w[^(]*\(\*(\w+)\).*/\1/p; s/^  \w[^(]* (\w+)(\[[0-9]+\])?;$/\1/p' | grep -v detail)

status=0
for name in $(comm -23 <(sort -u <<<"$names") <(grep -oE '\w+' <<<"$programs $unreleased" | sort -u)); do
  echo "No promise uses $name"
  status=1
done
for member in $members; do
  grep -qE "(\.|->)$member\b" <<<"$programs $unreleased" || { echo "No promise uses the member $member"; status=1; }
done
echo "$(sort -u <<<"$names" | wc -l) names and $(wc -l <<<"$members") members"
exit "$status"
