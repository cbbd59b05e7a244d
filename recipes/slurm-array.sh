#!/usr/bin/env bash
# One shard for each task of a Slurm job array, which must be numbered from 1. Submit it again to resume.
# Usage: sbatch --array=1-SHARDS slurm-array.sh LINES RESULTS [OPTION OF WORDEQ]...
#SBATCH --job-name=wordeq
#SBATCH --cpus-per-task=1
#SBATCH --requeue
set -euo pipefail
lines=$1 results=$2 shard=$SLURM_ARRAY_TASK_ID shards=${SHARDS:-$SLURM_ARRAY_TASK_COUNT}
shift 2
mkdir -p "$results.shards"
exec "${WORDEQ:-wordeq}" batch --lines "$lines" --shard "$shard/$shards" --csv "$results.shards/$shard-of-$shards.csv" --resume "$@" >/dev/null
