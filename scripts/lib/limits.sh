# shellcheck shell=bash
# Sourced. Sets the array limit_options to the JVM options that fit it under a limit on virtual
# memory (ulimit -v), as login nodes have. By default a JVM reserves gigabytes that it never uses.

# shellcheck disable=SC2034 # the script that sources this one reads limit_options
fit_virtual_memory() {
  limit_options=()
  local kilobytes beside_heap=800 least_heap=150
  kilobytes=$(ulimit -v)
  [[ $kilobytes != unlimited ]] || return 0
  local heap=$((kilobytes / 1024 - beside_heap))
  if ((heap < least_heap)); then
    echo "horseshoe: virtual memory is limited to $kilobytes kB here (ulimit -v), and Java needs" \
      "$(((beside_heap + least_heap) * 1024)). Raise the limit, or work on a compute node." >&2
    exit 1
  fi
  # glibc reserves 64 MB for each thread's allocations, and the other collectors start one a core.
  export MALLOC_ARENA_MAX=2
  limit_options=(-XX:+UseSerialGC "-XX:ErgoHeapSizeLimit=${heap}m" -XX:CompressedClassSpaceSize=64m
    -XX:ReservedCodeCacheSize=96m)
}

fit_virtual_memory
