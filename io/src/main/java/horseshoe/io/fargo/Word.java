package horseshoe.io.fargo;

import horseshoe.core.BadInputException;
import horseshoe.io.text.Excerpt;
import java.util.regex.Pattern;

/**
 * One value in a text file.
 *
 * @param name what the value stands for, as messages call it
 * @param place where it stands, such as "fargo.par, line 3"
 */
record Word(String name, String text, String place) {
  /** Any run of blanks, with the no-break ones that come from pasting. */
  static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}]+");

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  /** Unlike C's scanf, this takes the whole word: 1d-5 and 0,05 are errors, not 1 and 0. */
  double number() {
    if (!isNumber()) {
      throw problem("must be a number, such as 0.05 or 1e-5");
    }
    return Double.parseDouble(text);
  }

  boolean isNumber() {
    return NUMBER.matcher(text).matches() && Double.isFinite(Double.parseDouble(text));
  }

  double positive() {
    if (number() <= 0) {
      throw problem("must be above 0");
    }
    return number();
  }

  double notNegative() {
    if (number() < 0) {
      throw problem("must not be negative");
    }
    return number();
  }

  int count() {
    if (positive() != (int) number()) {
      throw problem("must be a whole number up to " + Integer.MAX_VALUE);
    }
    return (int) number();
  }

  boolean startsWithIgnoringCase(String prefix) {
    return text.regionMatches(true, 0, prefix, 0, prefix.length());
  }

  /** Whether the value, whatever its type, asks for nothing: it is zero, "no" or missing. */
  boolean isOff() {
    return isNumber() ? number() == 0 : text.matches("(?i)|no?|none|false|off");
  }

  BadInputException problem(String demand) {
    String found = text.isEmpty() ? "has no value" : "is \"" + Excerpt.of(text) + "\"";
    return new BadInputException(place + ": " + name + " " + demand + ", but " + found);
  }

  /** The name, the value and the place, for a message. */
  String evidence() {
    return cited() + " in " + place;
  }

  /** The name and the value, for a message. */
  String cited() {
    return Excerpt.of(name + " " + text);
  }
}
