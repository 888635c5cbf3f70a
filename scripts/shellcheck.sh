#!/usr/bin/env bash
# Runs shellcheck on every script.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/sources.sh
source scripts/sources.sh

project_files -name '*.sh' -o -name run | xargs shellcheck --external-sources
