package horseshoe.cli.console;

import java.math.BigDecimal;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Converters for options that are numbers. picocli adds the option's name to a refusal. */
public final class NumberOptions {
  private NumberOptions() {}

  /** Any finite number. */
  public static final class Finite implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return finite(text, "the value");
    }
  }

  /** Zero or more. */
  public static final class NotNegative implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double value = finite(text, "the value");
      if (value < 0) {
        throw new TypeConversionException("the value must not be negative, but is " + text);
      }
      return value;
    }
  }

  /** More than zero. */
  public static final class Positive implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return positive(text, "the value");
    }
  }

  /** Two positive numbers with a comma between them. */
  public static double[] positivePair(String text, String firstName, String secondName) {
    String[] parts = text.split(",", -1);
    if (parts.length != 2) {
      throw new TypeConversionException(
          "expected %s and %s with one comma between them, but found '%s'"
              .formatted(firstName, secondName, text));
    }
    return new double[] {positive(parts[0], firstName), positive(parts[1], secondName)};
  }

  private static double positive(String text, String name) {
    double value = finite(text, name);
    if (value <= 0) {
      throw new TypeConversionException(name + " must be above zero, but is " + text);
    }
    return value;
  }

  /** BigDecimal, because Double also takes NaN, 1f and 0x1p3. */
  private static double finite(String text, String name) {
    try {
      double value = new BigDecimal(text.strip()).doubleValue();
      if (Double.isFinite(value)) {
        return value;
      }
    } catch (NumberFormatException _) {
      // Refused below, like a number that is too large.
    }
    throw new TypeConversionException(
        name + " must be a finite number such as 0.5 or 1e-4, but is '" + text + "'");
  }
}
