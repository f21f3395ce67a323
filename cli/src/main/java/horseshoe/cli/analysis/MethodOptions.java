package horseshoe.cli.analysis;

import horseshoe.cli.console.NumberOptions;
import horseshoe.validation.AzimuthWindow;
import horseshoe.validation.memory.MeasureOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say how the memory is measured. */
final class MethodOptions {
  @Option(
      names = "--crossing",
      paramLabel = "FROM,TO",
      converter = Window.class,
      description =
          "The azimuths of the crossing gas, in radians ahead of a planet that moves inward; they"
              + " are mirrored if it moves outward. Default: -0.2,-0.1.")
  private @Nullable AzimuthWindow crossing;

  @Option(
      names = "--trapped",
      paramLabel = "FROM,TO[,both]",
      converter = Window.class,
      description =
          "The same for the trapped gas; 'both' takes both sides of the planet. Default:"
              + " 0.4,pi,both, or 0.4,0.6 if the density slope is above 3/2.")
  private @Nullable AzimuthWindow trapped;

  @Option(
      names = "--smoothing",
      paramLabel = "ORBITS",
      converter = NumberOptions.Positive.class,
      description = "The length of the moving average. Default: 100, or a third of a shorter run.")
  private @Nullable Double smoothing;

  @Option(
      names = "--from",
      paramLabel = "ORBITS",
      converter = NumberOptions.NotNegative.class,
      description = "Take the late-time value from this time on. Default: the run's last third.")
  private @Nullable Double from;

  @Option(
      names = "--to",
      paramLabel = "ORBITS",
      converter = NumberOptions.Positive.class,
      description = "End the late stretch, and the comparison of the models, at this time.")
  private @Nullable Double to;

  MeasureOptions chosen() {
    return new MeasureOptions(crossing, trapped, smoothing, from, to);
  }

  /** Reads FROM,TO or FROM,TO,both. */
  static final class Window implements ITypeConverter<AzimuthWindow> {
    @Override
    public AzimuthWindow convert(String text) {
      String[] parts = text.strip().split("\\s*,\\s*", -1);
      boolean bothSides = parts.length == 3 && parts[2].equalsIgnoreCase("both");
      if (parts.length != 2 && !bothSides) {
        throw new TypeConversionException(
            "expected FROM,TO or FROM,TO,both, such as 0.4,pi,both, but found '" + text + "'");
      }
      double from = azimuth(parts[0]);
      double to = azimuth(parts[1]);
      if (from >= to || (bothSides && from < 0)) {
        throw new TypeConversionException(
            "FROM must be below TO, and not negative with 'both', but found '" + text + "'");
      }
      return new AzimuthWindow(from, to, bothSides);
    }

    private static double azimuth(String text) {
      double value =
          switch (text) {
            case "pi" -> Math.PI;
            case "-pi" -> -Math.PI;
            default -> new NumberOptions.Finite().convert(text);
          };
      // 3.1416 and 3.15 are meant as π.
      if (Math.abs(value) > 3.15) {
        throw new TypeConversionException("an azimuth lies between -pi and pi, unlike " + text);
      }
      return Math.clamp(value, -Math.PI, Math.PI);
    }
  }
}
