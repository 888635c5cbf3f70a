#!/usr/bin/env bash
# test.sh BUILD [MESON-TEST-ARGUMENT...]: builds, runs the tests, and ends with the totals.
set -euo pipefail
build=$1
shift

ninja -C "$build" -j "$(nproc)" || {
  echo "0 passed, 1 failed"
  exit 1
}
status=0
meson test -C "$build" --no-rebuild --print-errorlogs "$@" || status=$?

# A doctest program counts once per test case, and any other test once. Only OK is a pass.
awk '
  {
    ok = $0 ~ /"result": "OK"/
    failed_cases = 0
    if (match($0, /test cases: +[0-9]+ \| +[0-9]+ passed \| +[0-9]+ failed/)) {
      split(substr($0, RSTART, RLENGTH), field, / +/)
      passed += field[5]
      failed_cases = field[8]
    } else if (ok) {
      passed++
    }
    failed += (ok || failed_cases > 0) ? failed_cases : 1
  }
  END { printf "%d passed, %d failed\n", passed, failed; exit failed > 0 }
' "$build/meson-logs/testlog.json" || status=1
exit "$status"
