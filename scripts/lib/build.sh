# shellcheck shell=bash
# Sourced after jdk.sh and tornado.sh. Keeps the builds of a checkout in .builds/, one folder for
# each state of the sources. A build is made from a clean copy of the sources and never changes
# afterwards, so nothing stale gets into it, and a run that lasts for days keeps its jars whatever
# happens in the checkout.

this_process=$HOSTNAME.$$

# Lists the files that go into the program, relative to the working folder.
build_inputs() {
  find pom.xml .mvn ./*/pom.xml ./*/src/main -type f ! -name '.*' ! -name '*~' -print0 | LC_ALL=C sort -z
}

# Prints a checksum of the names and contents of the inputs in the checkout $1, and after a + one of
# the SDK's place.
fingerprint() {
  local sums
  sums=$(cd "$1" && build_inputs | xargs -0 cksum | cksum)+$(cksum <<<"${TORNADOVM_HOME:-}")
  echo "${sums// /-}"
}

# Succeeds if the process $1 (HOST.PID), which left the file $2, is over. A process on another host
# cannot be asked, and counts as over once the file is $3 minutes old.
has_ended() {
  if [[ ${1%.*} == "$HOSTNAME" ]]; then
    ! kill -0 "${1##*.}" 2>/dev/null && [[ ! -d /proc/${1##*.} ]]
  else
    [[ -n $(find "$2" -maxdepth 0 -mmin "+$3" 2>/dev/null) ]]
  fi
}

# Removes the lock $1 if the process $2 holds it.
remove_lock() {
  [[ $(readlink "$1") != "$2" ]] || rm -f "$1"
}

# Waits until this process holds the lock $1. A lock is a symbolic link to its holder's name, because
# making one is atomic on the network file systems of clusters, where flock is often off.
take_lock() {
  local lock=$1 holder waiting=''
  until ln -s "$this_process" "$lock" 2>/dev/null; do
    if holder=$(readlink "$lock"); then
      if has_ended "$holder" "$lock" 15; then
        # Others may have seen the same, and one of them may hold the lock by now. A second lock keeps
        # them from acting between this process's last look and its removal.
        take_lock "$lock.clearing"
        remove_lock "$lock" "$holder"
        remove_lock "$lock.clearing" "$this_process"
        continue
      fi
      [[ -n $waiting ]] || echo "Waiting for the build by process ${holder##*.} on ${holder%.*} ..." >&2
      waiting=yes
      sleep 1
    elif [[ ! -L $lock ]]; then
      # Either the lock has just been given back, or there can be no links here and we do without.
      ln -s "$this_process" "$lock" 2>/dev/null || [[ -L $lock ]] || return 0
      [[ $(readlink "$lock") != "$this_process" ]] || return 0
    fi
  done
}

# Removes the claims in the build $1 that ended processes have left, of those whose names begin with $2.
remove_ended_claims() {
  local claim ninety_days=129600
  for claim in "$1/users/$2"*; do
    if [[ -e $claim ]] && has_ended "${claim##*/}" "$claim" "$ninety_days"; then
      rm -f "$claim" 2>/dev/null || true
    fi
  done
}

# Removes the builds in $1 of other sources than the build $2 has, unless a process still uses them.
# One that differs only in its SDK stays, since queued jobs may need it.
remove_unused_builds() {
  local old
  for old in "$1"/*; do
    # A dot marks the work folder of a build that did not finish.
    [[ -d $old && ($old != "${2%+*}"+* || ${old##*+} == *.*) ]] || continue
    remove_ended_claims "$old" ''
    [[ -n $(ls "$old/users" 2>/dev/null) ]] || rm -rf "$old" || true
  done
}

# Builds the checkout $1 into the folder $2, which appears whole or not at all.
compile() {
  local work=$2.$this_process output
  mkdir -p "$work/sources" "$work/users"
  : >"$work/users/$this_process"
  (cd "$1" && build_inputs | tar -cf - --null -T -) | tar -xf - -C "$work/sources"
  if ! output=$(cd "$work/sources" && MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${limit_options[*]:-} ${MAVEN_OPTS:-}" \
    mvn -B -q -Dstyle.color=never -Dmaven.test.skip=true -pl cli -am package 2>&1 </dev/null); then
    echo "${output//"$work/sources"/$1}" >&2
    echo "horseshoe: the build failed. The first one needs a network, from which Maven fetches the libraries." >&2
    rm -rf "$work"
    return 1
  fi
  mv "$work/sources/cli/target/lib" "$work/lib"
  mv "$work"/sources/cli/target/horseshoe-cli-*.jar "$work/lib"
  rm -rf "$work/sources"
  [[ -d $2 ]] || mv "$work" "$2"
}

# Saves the classes that a short command loads from the build $1, ready to be mapped by a JVM with the
# options that follow. It shortens every start, and a JVM that it does not fit goes on without it.
archive_classes() {
  local java=("$JAVA_HOME/bin/java" "${@:2}" -cp "$1/lib/*") draft=$1/classes.$this_process
  {
    "${java[@]}" "-XX:DumpLoadedClassList=$draft.list" -Dhorseshoe.stderr=2 \
      horseshoe.cli.Launch check --seconds 0 /dev/null &&
      "${java[@]}" -Xshare:dump "-XX:SharedClassListFile=$draft.list" "-XX:SharedArchiveFile=$draft" &&
      mv "$draft" "$1/classes.jsa"
  } >/dev/null 2>&1 </dev/null || true
  rm -f "$draft" "$draft.list"
}

# Sets the variable build to the folder of an up-to-date build of the checkout $1, whose jars are in
# its lib/, and marks it as used by this process. The JVM's options follow $1.
ensure_build() {
  local builds=$1/.builds
  build=$builds/$(fingerprint "$1")
  if [[ ! -d $build ]]; then
    require_maven
    if ! mkdir -p "$builds" 2>/dev/null || [[ ! -w $builds ]]; then
      echo "horseshoe: $1 needs a build, but cannot be written to. Run it once as its owner." >&2
      exit 1
    fi
    take_lock "$builds/lock"
    # shellcheck disable=SC2064 # the path is wanted as it is now
    trap "remove_lock $(printf '%q ' "$builds/lock" "$this_process")" EXIT
    build=$builds/$(fingerprint "$1")
    if [[ ! -d $build ]]; then
      echo "Building horseshoe ..." >&2
      compile "$1" "$build"
      [[ -n ${TORNADOVM_HOME:-} ]] || archive_classes "$build" "${@:2}"
      remove_unused_builds "$builds" "$build"
    fi
    remove_lock "$builds/lock" "$this_process"
    trap - EXIT
  fi
  remove_ended_claims "$build" "$HOSTNAME."
  # The JVM takes over this process's id. In a read-only checkout nothing is removed either.
  : 2>/dev/null >"$build/users/$this_process" || true
}
