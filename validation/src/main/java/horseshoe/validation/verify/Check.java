package horseshoe.validation.verify;

/** One measured number, held against the known answer. */
public record Check(String quantity, double expected, double measured, Tolerance tolerance) {

  /** Whether the measurement is within the tolerance. One that is NaN is not. */
  public boolean passed() {
    double shortfall = expected - measured;
    return (tolerance.onlyBelow() ? shortfall : Math.abs(shortfall)) <= tolerance.size();
  }
}
