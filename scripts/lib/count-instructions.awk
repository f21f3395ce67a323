# Reads Oclgrind's instruction counts for a run, and prints the double-precision instructions of
# each kernel's last launch, over `cells`. Sums, products, fused products, comparisons, minima and
# maxima count 1, and a quotient or a root 8.
/^Instructions executed for kernel/ {
  kernel = $5
  gsub(/[':]/, "", kernel)
  if (!(kernel in count)) order[++kernels] = kernel
  count[kernel] = 0
}
$3 ~ /^f(add|sub|mul|cmp)$/ { count[kernel] += $1 }
$3 == "fdiv" || $4 ~ /sqrt/ { count[kernel] += 8 * $1 }
$3 == "call" && $4 ~ /fma|fmuladd|fmin|isless|isgreater|is(not)?equal/ { count[kernel] += $1 }
END {
  for (k = 1; k <= kernels; k++) {
    # These carry numbers to and from the host, and are no part of a step.
    if (order[k] ~ /^(claim|post|fetch|paste|cut|totals)$/) continue
    printf "%-10s %6.1f\n", order[k], count[order[k]] / cells
    total += count[order[k]] / cells
  }
  printf "%-10s %6.1f\n", "a step", total
}
