package horseshoe.validation.verify;

/**
 * How far a measurement may be from the known answer, and why.
 *
 * @param size in the unit of the measurement
 * @param onlyBelow whether any measurement above the expected value is good too
 * @param origin "theory" or "convergence study", and then the reason in a few words
 */
public record Tolerance(double size, boolean onlyBelow, String origin) {

  static Tolerance fromTheory(double size, String reason) {
    return new Tolerance(size, false, "theory: " + reason);
  }

  /** The studies are in docs/verify.md, and {@code --refine} repeats them. */
  static Tolerance fromConvergenceStudy(double size, String reason) {
    return new Tolerance(size, false, "convergence study: " + reason);
  }

  Tolerance orAnyMore() {
    return new Tolerance(size, true, origin);
  }
}
