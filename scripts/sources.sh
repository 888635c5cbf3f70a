# shellcheck shell=bash
# Lists the project's own files for the checks. Run from the project's root.

# project_files FIND-TEST...: leaves out build output, generated fonts and test inputs.
project_files() {
  find . \( -path ./build -o -path ./.git -o -path ./include/monopage/fonts -o -name cases \) -prune \
    -o -type f \( "$@" \) -printf '%P\n' | LC_ALL=C sort
}
