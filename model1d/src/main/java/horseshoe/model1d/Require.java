package horseshoe.model1d;

/** Checks of arguments. Each refuses NaN and infinity too. */
final class Require {
  private Require() {}

  static void finite(String name, double value) {
    check(true, name, "a finite number", value);
  }

  static void notNegative(String name, double value) {
    check(value >= 0, name, "a finite number, zero or above", value);
  }

  static void positive(String name, double value) {
    check(value > 0, name, "a finite number above zero", value);
  }

  static void atLeastOne(String name, double value) {
    check(value >= 1, name, "a finite number, one or above", value);
  }

  private static void check(boolean inRange, String name, String expected, double value) {
    if (!inRange || !Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " must be " + expected + ", not " + value);
    }
  }
}
