# shellcheck shell=bash disable=SC2154 # The lines above these set campaign, runs and the command.
cd -- "$campaign" || exit 1
name=${runs[SLURM_ARRAY_TASK_ID]}
task=${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID
restarts=${SLURM_RESTART_COUNT:-0}
exec >>"slurm/$name.log" 2>&1
echo "Task $task begins on $HOSTNAME at $(date), after $restarts restarts"

"${horseshoe[@]}" run "slurm/$name.toml" -o "$name" "${options[@]}" \
  --threads "${threads:-${SLURM_CPUS_PER_TASK:-1}}" &
run=$!

# USR1 is Slurm's warning of the time limit. TERM is scancel or preemption: the run saves itself
# then too, but whether it goes on is for Slurm to say.
time_is_up=''
trap 'time_is_up=yes; kill -TERM "$run"' USR1
trap 'kill -TERM "$run"' TERM
while kill -0 "$run" 2>/dev/null; do
  wait "$run" # A signal cuts this short.
done
wait "$run"
status=$?
echo "Task $task ends with status $status"

# 75 is a run that has saved and stopped. 143 is one that had yet to begin, which must not go on
# for ever if the limit is too short.
if [[ -n $time_is_up ]] && ((status == 75 || (status == 143 && restarts < 10))); then
  echo "The time limit is near, so task $task goes back into the queue"
  # The id holds on this cluster, whichever others the user has named.
  env -u SLURM_CLUSTERS scontrol requeue "$task" && exit
fi
exit "$status"
