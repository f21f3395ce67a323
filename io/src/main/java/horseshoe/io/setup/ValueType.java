package horseshoe.io.setup;

import static java.util.stream.Collectors.joining;

import horseshoe.core.DiscTable;
import horseshoe.io.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Gatherers;
import org.tomlj.Toml;
import org.tomlj.TomlArray;

/** The values that a key allows. Every type reads text, which is all that {@code --set} gives. */
sealed interface ValueType<T> {
  Flag FLAG = new Flag();
  Real RADIUS = Real.from(1e-6, 1e6).measuring(Dimension.LENGTH);
  Real RADIUS_OR_ZERO = Real.from(0, 1e6).measuring(Dimension.LENGTH);

  /** The value of what the user wrote, or a {@link BadValueException}. */
  T read(Object raw, UnitSystem scale);

  /** The allowed values, in words that follow "must be". */
  String range();

  /** A value as TOML. */
  static String write(Object value) {
    return switch (value) {
      case String text -> "\"" + Toml.tomlEscape(text) + "\"";
      case Double number -> Numbers.exact(number);
      case DiscTable table -> "'''\n" + TableReader.write(table) + "'''";
      case List<?> list ->
          list.stream()
              .map(ValueType::write)
              .gather(Gatherers.windowFixed(4))
              .map(row -> "  " + String.join(", ", row) + ",\n")
              .collect(joining("", "[\n", "]"));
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

  /** A list of numbers of one kind. */
  record Reals(Real element, int fewest, boolean rising) implements ValueType<List<Double>> {

    static Reals rising(Real element, int fewest) {
      return new Reals(element, fewest, true);
    }

    @Override
    public List<Double> read(Object raw, UnitSystem scale) {
      List<Double> values = new ArrayList<>();
      for (Object item : items(raw)) {
        String place = "has a value, number " + (values.size() + 1) + ", that ";
        try {
          values.add(element.read(item, scale));
        } catch (BadValueException e) {
          throw new BadValueException(place + e.getMessage());
        }
        if (rising && values.size() > 1 && values.getLast() <= values.get(values.size() - 2)) {
          throw new BadValueException(place + "is not above the one before: " + Shown.value(item));
        }
      }
      if (values.size() < fewest) {
        throw new BadValueException("must be " + range() + ", but has " + values.size());
      }
      return List.copyOf(values);
    }

    private List<?> items(Object raw) {
      return switch (raw) {
        case TomlArray array -> array.toList();
        case List<?> list -> list;
        case String text -> List.of(text.replaceAll("^\\s*\\[|]\\s*$", "").strip().split(","));
        default -> throw BadValueException.expected(range(), raw);
      };
    }

    @Override
    public String range() {
      return "a list of " + fewest + " or more " + (rising ? "rising " : "") + "numbers";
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

  /** A disc's profiles, which {@link NamedFiles} has read from where the setup says. */
  record Table() implements ValueType<DiscTable> {
    @Override
    public DiscTable read(Object raw, UnitSystem scale) {
      if (!(raw instanceof DiscTable table)) {
        throw BadValueException.expected(range(), raw);
      }
      if ((table.columns().size() + 1L) * table.radii().size() > TableReader.MOST_VALUES) {
        throw new BadValueException(
            "has %s, which is more than the limit of %s numbers; give a table of fewer rows"
                .formatted(table, TableReader.MOST_VALUES));
      }
      return table;
    }

    @Override
    public String range() {
      return "the name or the text of a CSV file";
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
