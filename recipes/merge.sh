#!/usr/bin/env bash
# Writes the tables of some shards as one table, in the order of the lines.
# Usage: merge.sh TABLE...
set -euo pipefail
head -n 1 "$1"
tail -q -n +2 "$@" | LC_ALL=C sort --version-sort
