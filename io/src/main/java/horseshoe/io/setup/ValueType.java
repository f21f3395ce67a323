package horseshoe.io.setup;

import horseshoe.io.text.Numbers;
import java.util.List;
import org.tomlj.Toml;

/** The values that a key allows. Every type reads text, which is all that {@code --set} gives. */
sealed interface ValueType<T> {

  /** The value of what the user wrote, or a {@link BadValueException}. */
  T read(Object raw, UnitSystem scale);

  /** The allowed values, in words that follow "must be". */
  String range();

  /** A value as TOML. */
  static String write(Object value) {
    return switch (value) {
      case String text -> "\"" + Toml.tomlEscape(text) + "\"";
      case Double number -> Numbers.exact(number);
      default -> value.toString();
    };
  }

  /** A number between two bounds, each of which may be allowed itself. */
  record Real(double min, boolean minAllowed, double max, boolean maxAllowed, Dimension dimension)
      implements ValueType<Double> {

    static Real from(double min, double max) {
      return new Real(min, true, max, true, Dimension.NONE);
    }

    static Real positiveUpTo(double max) {
      return new Real(0, false, max, true, Dimension.NONE);
    }

    static Real fraction() {
      return new Real(0, true, 1, false, Dimension.NONE);
    }

    Real measuring(Dimension other) {
      return new Real(min, minAllowed, max, maxAllowed, other);
    }

    @Override
    public Double read(Object raw, UnitSystem scale) {
      double value = Quantities.read(raw, dimension, scale);
      if ((minAllowed ? value < min : value <= min) || (maxAllowed ? value > max : value >= max)) {
        throw BadValueException.expected(range(), value);
      }
      return value;
    }

    @Override
    public String range() {
      return (minAllowed ? "at least " : "above ")
          + Numbers.exact(min)
          + (maxAllowed ? " and at most " : " and below ")
          + Numbers.exact(max);
    }
  }

  /** A count, which may be written as 3000, 3e3 or 3000.0. */
  record Whole(int min, int max) implements ValueType<Integer> {
    @Override
    public Integer read(Object raw, UnitSystem scale) {
      double value = Quantities.read(raw, Dimension.NONE, scale);
      if (value != Math.rint(value) || value < min || value > max) {
        throw BadValueException.expected(range(), value);
      }
      return (int) value;
    }

    @Override
    public String range() {
      return "a whole number from " + min + " to " + max;
    }
  }

  /** A switch. */
  record Flag() implements ValueType<Boolean> {
    @Override
    public Boolean read(Object raw, UnitSystem scale) {
      return switch (raw) {
        case Boolean flag -> flag;
        case String text when text.strip().equalsIgnoreCase("true") -> true;
        case String text when text.strip().equalsIgnoreCase("false") -> false;
        default -> throw BadValueException.expected(range(), raw);
      };
    }

    @Override
    public String range() {
      return "true or false";
    }
  }

  /** One of a few names, in any letter case. */
  record Choice(List<String> names) implements ValueType<String> {
    @Override
    public String read(Object raw, UnitSystem scale) {
      return names.stream()
          .filter(name -> raw instanceof String text && text.strip().equalsIgnoreCase(name))
          .findFirst()
          .orElseThrow(() -> BadValueException.expected(range(), raw));
    }

    @Override
    public String range() {
      return "one of " + String.join(", ", names);
    }
  }

  /** Free text. */
  record Text(int longest) implements ValueType<String> {
    @Override
    public String read(Object raw, UnitSystem scale) {
      if (raw instanceof String text && text.length() <= longest) {
        return text;
      }
      throw BadValueException.expected(range(), raw);
    }

    @Override
    public String range() {
      return "text of at most " + longest + " characters";
    }
  }
}
