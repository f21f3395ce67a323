# shellcheck shell=bash
# Sourced. A private Slurm of one node, on loopback, that lives in one folder and belongs to this
# shell. It reads and changes nothing of a Slurm that the machine may have.

PATH=$PATH:/usr/sbin:/sbin
slurm_daemons=()

# Prints why there can be no such Slurm here, or fails if there can.
why_no_slurm() {
  local program
  for program in munged slurmctld slurmd sbatch ss; do
    if ! command -v "$program" >/dev/null; then
      echo "$program is not installed (Debian's slurm-wlm, munge and iproute2 are needed)"
      return
    fi
  done
  # Slurm can listen on the host name's address or on all, and on nothing else.
  if [[ $(getent ahostsv4 "$(uname -n)") != 127.* ]]; then
    echo "the host name $(uname -n) does not stand for a loopback address"
    return
  fi
  return 1
}

# Prints a TCP port that nothing uses, below the range that the kernel hands out.
free_port() {
  local port
  while port=$((20000 + RANDOM % 10000)); do
    [[ -n $(ss -Htan "sport = :$port") ]] || break
  done
  echo "$port"
}

# Waits up to $1 seconds for the command in the other arguments to succeed, trying it every
# poll_seconds.
wait_for() {
  local deadline=$((SECONDS + $1))
  shift
  until "$@"; do
    if ((SECONDS >= deadline)); then
      echo "gave up waiting for: $*" >&2
      return 1
    fi
    sleep "${poll_seconds:-0.5}"
  done
}

node_is_idle() { [[ $(sinfo -h -o %T 2>/dev/null) == idle ]]; }
queue_is_empty() { [[ -z $(squeue -h --all) ]]; }

# Starts the daemons in the new folder $1, with $2 cores whatever the machine has, in the partition
# "test" and the hidden one "unseen", and arrays of at most two tasks. Slurm's commands in this
# shell then talk to them, whatever the user's profile says.
start_slurm() {
  local home=$1 node address
  node=$(uname -n)
  read -r address _ < <(getent ahostsv4 "$node")
  mkdir -p "$home"/{state,spool}
  (umask 077 && head -c 1024 /dev/urandom >"$home/munge.key")
  unset "${!SBATCH_@}" "${!SQUEUE_@}" "${!SLURM_@}"
  export SLURM_CONF=$home/slurm.conf
  cat >"$SLURM_CONF" <<CONF
ClusterName=horseshoe
SlurmctldHost=${node%%.*}($address)
SlurmctldPort=$(free_port)
SlurmdPort=$(free_port)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
# A requeued job waits until its old credential has expired, which is 2 minutes by default.
AuthInfo=socket=$home/munge.socket,cred_expire=5
StateSaveLocation=$home/state
SlurmdSpoolDir=$home/spool
SlurmctldPidFile=$home/slurmctld.pid
SlurmdPidFile=$home/slurmd.pid
JobCompType=jobcomp/filetxt
JobCompLoc=$home/completed.log
MailProg=/bin/true
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=sched_interval=1,batch_sched_delay=0
SlurmdParameters=config_overrides
KillWait=5
NodeName=${node%%.*} NodeAddr=$address CPUs=$2
MaxArraySize=2
PartitionName=test Nodes=ALL Default=YES
PartitionName=unseen Nodes=ALL Hidden=YES
CONF
  munged --foreground --force --socket="$home/munge.socket" --key-file="$home/munge.key" \
    --pid-file="$home/munge.pid" --seed-file="$home/munge.seed" &>"$home/munged.log" &
  slurm_daemons+=($!)
  wait_for 10 test -S "$home/munge.socket"
  slurmctld -D &>"$home/slurmctld.log" &
  slurm_daemons+=($!)
  slurmd -D -N "${node%%.*}" &>"$home/slurmd.log" &
  slurm_daemons+=($!)
  wait_for 30 node_is_idle
}

# Ends the jobs, and then the daemons that start_slurm started.
stop_slurm() {
  ((${#slurm_daemons[@]})) || return 0
  if ((${#slurm_daemons[@]} == 3)) && timeout 5 scancel --me; then
    wait_for 20 queue_is_empty || true
  fi
  kill "${slurm_daemons[@]}" 2>/dev/null || true
  wait "${slurm_daemons[@]}" || true
  slurm_daemons=()
}
