# shellcheck shell=bash
# Sourced by the benchmarks that time whole commands.

# microseconds COMMAND...: the wall-clock time of one run. Its output shows only when it fails.
microseconds() {
  local output start=${EPOCHREALTIME/[.,]/}
  output=$("$@" 2>&1) || {
    echo "$output" >&2
    return 1
  }
  echo $((${EPOCHREALTIME/[.,]/} - start))
}

# best FILE: the least of the times in it.
best() { sort -n "$1" | head -1; }
