package horseshoe.io.setup;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers, bare or quoted, with or without a unit. */
final class Quantities {
  private static final int LONGEST = 200;

  /** A number, whose exponent may have Fortran's "d", and whatever follows it. */
  private static final Pattern QUANTITY =
      Pattern.compile("([-+]?(?:\\d[\\d_]*\\.?\\d*|\\.\\d+)(?:[eEdD][-+]?\\d{1,4})?)\\s*(.*)");

  private static final Pattern COMMA = Pattern.compile("[-+]?[\\d.]*,\\d.*");

  private Quantities() {}

  /** The value in code units. It is finite. */
  static double read(Object raw, Dimension dimension, UnitSystem scale) {
    double value =
        switch (raw) {
          case Number number -> number.doubleValue();
          case String text when text.length() <= LONGEST -> parse(text, dimension, scale);
          default -> throw BadValueException.expected("a number", raw);
        };
    if (!Double.isFinite(value)) {
      throw BadValueException.expected("a finite number", raw);
    }
    return value == 0 ? 0 : value; // No negative zero: it would not read back.
  }

  /** Whether the text is a number with something after it. */
  static boolean hasUnit(String text) {
    Matcher quantity = QUANTITY.matcher(plain(text));
    return quantity.matches() && !quantity.group(2).isEmpty();
  }

  /** Text copied from a paper has true minus signs and non-breaking spaces. */
  private static String plain(String text) {
    return text.replace('−', '-').replaceAll("\\h", " ").strip();
  }

  private static double parse(String text, Dimension dimension, UnitSystem scale) {
    String plain = plain(text);
    if (COMMA.matcher(plain).matches()) {
      throw new BadValueException(
          "has a comma in "
              + Shown.value(text)
              + ", which is ambiguous: write a decimal point for a decimal comma, and nothing"
              + " between thousands");
    }
    Matcher quantity = QUANTITY.matcher(plain);
    if (!quantity.matches()) {
      throw BadValueException.expected("a number", text);
    }
    var amount = new BigDecimal(quantity.group(1).replace("_", "").replaceAll("[dD]", "e"));
    String name = quantity.group(2);
    if (name.isEmpty() || (dimension == Dimension.TIME && name.matches("(?i)orbits?"))) {
      return amount.doubleValue();
    }
    String allowed =
        dimension == Dimension.NONE
            ? "a plain number"
            : "a number, alone or with a unit (" + Unit.namesFor(dimension) + ")";
    Unit unit =
        Unit.named(name, dimension).orElseThrow(() -> BadValueException.expected(allowed, text));
    return scale.toCodeUnits(amount, unit).doubleValue();
  }
}
