#!/usr/bin/env bash
# Writes the tables of some shards as one table, in the order of the lines. A last row that was cut short is left out.
# Usage: merge.sh TABLE...
set -euo pipefail
echo 'file,status,seconds,detail'
for table in "$@"; do
  head -n "$(($(wc -l <"$table")))" "$table" | tail -n +2
done | LC_ALL=C sort --version-sort
