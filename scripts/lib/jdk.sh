# shellcheck shell=bash
# Sourced. Sets JAVA_HOME to a JDK 25, or says how to get one and exits.

is_jdk25() {
  [[ -x $1/bin/java ]] && grep -Eqs '^JAVA_VERSION="25[."]' "$1/release"
}

find_jdk25() {
  local on_path='' home
  if command -v java >/dev/null; then
    on_path=$(dirname "$(dirname "$(readlink -f "$(command -v java)")")")
  fi
  for home in "${JAVA_HOME:-}" "$on_path" /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home; do
    if [[ -n $home ]] && is_jdk25 "$home"; then
      export JAVA_HOME=$home
      return
    fi
  done
  cat >&2 <<'MESSAGE'
horseshoe needs a JDK 25 and found none.
Install one (your system's openjdk-25-jdk package, or Temurin 25 from https://adoptium.net),
and set JAVA_HOME to its folder if it is in an unusual place.
MESSAGE
  exit 1
}

find_jdk25
