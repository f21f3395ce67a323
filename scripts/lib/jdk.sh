# shellcheck shell=bash
# Sourced. Sets JAVA_HOME to a JDK 25, or says how to get one and exits.

# A runtime without a compiler will not do: it cannot build, and may lack the Vector API.
is_jdk25() {
  [[ -x $1/bin/java && -x $1/bin/javac ]] && grep -Eqs '^JAVA_VERSION="25[-."]' "$1/release"
}

find_jdk25() {
  local on_path='' home
  if on_path=$(command -v java); then
    on_path=$(readlink -f -- "$on_path")
  fi
  for home in "${JAVA_HOME:-}" "${on_path%/bin/java}" "${CONDA_PREFIX:-}"/lib/jvm \
    /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* "${HOME:-}"/jdk* \
    {"${HOME:-}",}/Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home; do
    if [[ -n $home ]] && is_jdk25 "$home"; then
      [[ $home == /* ]] || home=$PWD/$home
      export JAVA_HOME=$home
      return
    fi
  done
  cat >&2 <<'MESSAGE'
horseshoe needs a JDK 25 and found none.
Install your system's openjdk-25-jdk package or, without root, unpack Temurin 25 from
https://adoptium.net in your home folder. Set JAVA_HOME to its folder if it is anywhere else.
MESSAGE
  exit 1
}

# Says how to get Maven and exits, unless it is on the PATH.
require_maven() {
  command -v mvn >/dev/null && return
  cat >&2 <<'MESSAGE'
horseshoe needs Maven to build itself and found no mvn on the PATH.
Install your system's maven package or, without root, unpack it from
https://maven.apache.org/download.cgi and add its bin folder to the PATH.
MESSAGE
  exit 1
}

find_jdk25
