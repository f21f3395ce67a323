# shellcheck shell=bash
# Sourced. Sets the array tornado_options to the JVM options that the TornadoVM SDK in
# TORNADOVM_HOME needs; they go after horseshoe's own. Without a usable SDK the array is empty and
# TORNADOVM_HOME is unset, which also keeps the GPU back end out of a build.

# Succeeds if there is an SDK, but the jars in the folder $1 were built without one.
tornado_backend_is_missing() {
  local jars=("$1"/horseshoe-hydro2d-tornado-*.jar)
  [[ -n ${TORNADOVM_HOME:-} && ! -f ${jars[0]} ]]
}

# shellcheck disable=SC2034 # the script that sources this one reads tornado_options
find_tornado() {
  tornado_options=()
  local home=${TORNADOVM_HOME:-}
  unset TORNADOVM_HOME
  [[ -n $home ]] || return 0

  # The template holds no paths, so it also serves an SDK that has been moved or never been run.
  local argfile=$home/tornado-argfile.template
  [[ -f $argfile ]] || argfile=$home/tornado-argfile
  local api=("$home"/share/java/tornado/tornado-api-*jdk25*.jar)
  if [[ ! -f $argfile || ! -f ${api[0]} ]]; then
    echo "horseshoe: going on without TornadoVM: TORNADOVM_HOME=$home holds no SDK for JDK 25" >&2
    return 0
  fi

  home=$(CDPATH='' cd -- "$home" && pwd)
  export TORNADOVM_HOME=$home
  # Later options win. The SDK's own put the working folder on the module path, where any stray
  # jar would stop the JVM, and ask for a second garbage collector.
  tornado_options=(
    "@$home/${argfile##*/}"
    "-Djava.library.path=$home/lib"
    "--module-path=$home/share/java/tornado"
    -XX:-UseParallelGC
  )
  if grep -q -e '^--upgrade-module-path' "$argfile"; then
    tornado_options+=("--upgrade-module-path=$home/share/java/graalJars")
  fi
}

find_tornado
