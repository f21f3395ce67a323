# shellcheck shell=bash
# Sourced. Sets JAVA_HOME to a JDK 25, or says how to get one and exits.

conda_line='conda create -n horseshoe -c conda-forge openjdk=25 maven'

# A runtime without a compiler will not do: it cannot build, and may lack the Vector API.
is_jdk25() {
  [[ -x $1/bin/java && -x $1/bin/javac ]] && grep -Eqs '^JAVA_VERSION="25[-."]' "$1/release"
}

# Takes the first JDK 25 that is one of the folders given, or lies in it as conda, a macOS bundle or
# Homebrew lays it out.
take_jdk25() {
  local folder home
  for folder; do
    [[ -n $folder ]] || continue
    for home in "$folder"{,/lib/jvm,/Contents/Home,/libexec{,/openjdk.jdk/Contents/Home}}; do
      if is_jdk25 "$home"; then
        [[ $home == /* ]] || home=$PWD/$home
        export JAVA_HOME=$home
        return 0
      fi
    done
  done
  return 1
}

# Prints the folder that holds bin/java, for the java on the PATH and each link that leads on from it.
homes_on_path() {
  local java target
  java=$(command -v java) || return 0
  while echo "${java%/bin/java}" && target=$(readlink "$java"); do
    [[ $target == /* ]] || target=${java%/*}/$target
    java=$target
  done
}

# Takes a JDK 25 from the folders that the lines of the input name.
take_listed_jdk25() {
  local folder
  while IFS= read -r folder; do
    ! take_jdk25 "$folder" || return 0
  done
  return 1
}

find_jdk25() {
  local home=${HOME:-}
  take_jdk25 "${JAVA_HOME:-}" ||
    take_listed_jdk25 < <(homes_on_path) ||
    take_jdk25 "${CONDA_PREFIX:-}" /usr/lib{,64}/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
      "$home"/{.sdkman/candidates/java/,.jdks/,jdk}* {"$home",}/Library/Java/JavaVirtualMachines/* \
      {/opt/homebrew,/usr/local,/home/linuxbrew/.linuxbrew}/opt/openjdk* ||
    take_listed_jdk25 < <(cat "$home/.conda/environments.txt" 2>/dev/null) ||
    needs "a JDK 25" "Or install your system's openjdk-25-jdk package, or set JAVA_HOME to a JDK 25."
}

# Makes sure of mvn on the PATH. A conda environment that has the JDK need not be active.
require_maven() {
  local environment=${JAVA_HOME%/lib/jvm}
  command -v mvn >/dev/null && return
  [[ -x $environment/bin/mvn ]] ||
    needs "Maven to build itself" "Or install your system's maven package."
  PATH=$PATH:$environment/bin
}

needs() {
  printf '%s\n' "horseshoe needs $1, and found none. This line needs no root:" "  $conda_line" "$2" >&2
  exit 1
}

find_jdk25
