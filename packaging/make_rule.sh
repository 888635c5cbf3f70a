#!/bin/sh
# make_rule.sh TARGET PATH...: prints a Make rule by which TARGET depends on all below the paths.
set -eu
escape() {
  sed -e 's/[ #]/\\&/g' -e 's/\$/$$/g'
}
printf '%s:' "$(printf '%s\n' "$1" | escape)"
shift
find "$@" | escape | sed 's/^/ /' | tr -d '\n'
echo
