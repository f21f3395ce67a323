package horseshoe.plot;

import horseshoe.figure.Axis;
import horseshoe.figure.Numerals;
import java.util.Arrays;

/**
 * The unit in which a picture shows a quantity.
 *
 * @param name empty for a pure number
 * @param factor how many of it make one code unit
 */
public record DisplayUnit(String name, double factor) {
  static final DisplayUnit NONE = new DisplayUnit("", 1);

  String label(String symbol) {
    return name.isEmpty() ? symbol : symbol + " (" + name + ")";
  }

  Axis axis(String symbol) {
    return Axis.linear(label(symbol));
  }

  double[] of(double[] inCodeUnits) {
    return Arrays.stream(inCodeUnits).map(value -> factor * value).toArray();
  }

  /** A value in code units, in this unit and with its name. */
  String text(double inCodeUnits) {
    return (Numerals.brief(factor * inCodeUnits) + " " + name).strip();
  }
}
