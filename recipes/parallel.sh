#!/usr/bin/env bash
# Solves the lines of a file in shards, with GNU parallel, and merges the results. Run it again to resume.
# Usage: parallel.sh LINES RESULTS SHARDS [OPTION OF WORDEQ]...
set -euo pipefail
lines=$1 results=$2 shards=$3
shift 3
mkdir -p "$results.shards"
failures=0
seq "$shards" | parallel --workdir . --quote "${WORDEQ:-wordeq}" batch \
  --lines "$lines" --shard "{}/$shards" --csv "$results.shards/{}-of-$shards.csv" --resume "$@" >/dev/null || failures=$?
"$(dirname "$0")/merge.sh" "$results.shards"/*-of-"$shards".csv >"$results"
if ((failures > 0)); then
  echo "Some shards were stopped, or had errors, so $results may be incomplete." >&2
  exit 1
fi
