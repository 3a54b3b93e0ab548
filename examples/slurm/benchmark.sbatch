#!/usr/bin/env bash
# One shard of a benchmark for each task of a job array. The arguments are those of telar benchmark:
#
#   job=$(sbatch --parsable --array=1-20 examples/slurm/benchmark.sbatch problems --time 1m --seeds 10 --out results)
#   sbatch --dependency=afterany:$job --wrap "./telar benchmark --merge --out results"
#
# The nodes must share the folders. Submitting it again runs only what is missing.
# TELAR names the launcher, if that is not in the folder that you submit from.
#SBATCH --job-name=telar
#SBATCH --array=1-4
#SBATCH --cpus-per-task=1
#SBATCH --mem=2G
#SBATCH --output=telar-%A-%a.log
set -euo pipefail

# To submit only some tasks of an array again, export SHARDS with its whole size.
if [ -z "${SHARDS:-}" ] && [ "$SLURM_ARRAY_TASK_COUNT" != "$SLURM_ARRAY_TASK_MAX" ]; then
  echo "telar: number the array from 1 without gaps, as in --array=1-20, or export SHARDS." >&2
  exit 2
fi

# Java sees the whole node where Slurm does not confine a task.
export TELAR_JAVA_OPTS="-XX:ActiveProcessorCount=${SLURM_CPUS_PER_TASK:-1} ${TELAR_JAVA_OPTS:-}"
exec "${TELAR:-./telar}" benchmark "$@" --shard "$SLURM_ARRAY_TASK_ID/${SHARDS:-$SLURM_ARRAY_TASK_COUNT}"
