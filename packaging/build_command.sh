#!/bin/sh
# build_command.sh OUTPUT DEPFILE: builds the monopage command for this machine, in a folder beside
# OUTPUT. A Meson or CMake project runs it when it needs the command and none is installed.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
build=$(dirname "$1")/native

# The caller's compiler and flags may be for a microcontroller.
for name in AR CPPFLAGS CXX CXXFLAGS LDFLAGS PKG_CONFIG PKG_CONFIG_LIBDIR PKG_CONFIG_PATH \
  PKG_CONFIG_SYSROOT_DIR; do
  if value=$(printenv "${name}_FOR_BUILD"); then export "$name=$value"; else unset "$name"; fi
done

# Unoptimised and in large units, because it takes far longer to compile than to run.
[ -f "$build/build.ninja" ] ||
  meson setup "$build" "$root" --buildtype=plain --unity=on --unity-size=12 || {
  echo "The monopage command cannot be built here. Install it, or what it needs:" >&2
  echo "see $root/docs/installing.md" >&2
  exit 1
}
name=$(basename "$1")
ninja -C "$build" "tools/cli/$name"
cp "$build/tools/cli/$name" "$1"
sh "$root/packaging/make_rule.sh" "$1" "$root/meson.build" "$root/fonts" "$root/include" \
  "$root/tools" >"$2"
