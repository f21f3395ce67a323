package horseshoe.cli.plot;

import horseshoe.cli.console.NumberOptions;
import horseshoe.core.BadInputException;
import horseshoe.figure.ColourScale;
import horseshoe.plot.Reference;
import horseshoe.plot.Request;
import horseshoe.plot.Span;
import horseshoe.plot.View;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of {@code plot} that say what is shown, and how. */
final class ViewOptions {
  @Option(
      names = "--field",
      paramLabel = "NAME",
      description =
          "sigma (the default), vortensity, inverse_vortensity, vr or vphi; and if the run has"
              + " them energy, temperature, tracer1, dust1_sigma, dust1_vr, dust1_vphi,"
              + " dust1_to_gas and so on.")
  private String field = "sigma";

  @Option(
      names = "--view",
      paramLabel = "VIEW",
      split = ",",
      defaultValue = "disc",
      description =
          "disc (the default), polar, horseshoe, profile or orbit. The first three can go side by"
              + " side: disc,horseshoe.")
  private List<View> views;

  @Option(
      names = "--relative",
      description = "Show the change since t = 0: a ratio, or for velocities a difference.")
  private boolean relative;

  @Option(names = "--relative-to-mean", description = "Show the departure from each ring's mean.")
  private boolean relativeToMean;

  @Option(
      names = "--planet",
      paramLabel = "N",
      description = "The planet that the view follows. Default: 0; for orbits, all.")
  private @Nullable Integer planet;

  @Option(
      names = "--inertial",
      description =
          "Hold the disc and polar views still in space; they otherwise turn with the planet.")
  private boolean inertial;

  @Option(
      names = "--radii",
      paramLabel = "LOW,HIGH",
      converter = SpanConverter.class,
      description = "The radii of the disc, polar and profile views, in the picture's unit.")
  private @Nullable Span radii;

  @Option(
      names = "--range",
      paramLabel = "LOW,HIGH",
      converter = SpanConverter.class,
      description = "The ends of the scale, in the picture's unit.")
  private @Nullable Span range;

  @Option(
      names = "--log",
      negatable = true,
      description = "A logarithmic scale. Default: for positive values over a factor of 12 apart.")
  private @Nullable Boolean logarithmic;

  @Option(
      names = {"--colours", "--colors"},
      paramLabel = "NAME",
      description = "magma, viridis, cividis or blue_red.")
  private @Nullable ColourScale colours;

  @Option(names = "--title", paramLabel = "TEXT", description = "Words above the picture.")
  private @Nullable String title;

  /** The request for a run with so many planets. */
  Request request(int planets) {
    List<View> distinct = views.stream().distinct().toList();
    if (distinct.size() != 1 && (distinct.isEmpty() || !distinct.stream().allMatch(View::isMap))) {
      throw new BadInputException("only the views disc, polar and horseshoe can go side by side");
    }
    if (relativeToMean && (relative || distinct.contains(View.PROFILE))) {
      throw new BadInputException(
          "--relative-to-mean goes neither with --relative nor with a profile, which is the mean");
    }
    int chosen = Objects.requireNonNullElse(planet, 0);
    if ((planet != null || distinct.contains(View.HORSESHOE))
        && (chosen < 0 || chosen >= planets)) {
      throw new BadInputException(
          "there is no planet %s: the run has %s, counted from 0".formatted(chosen, planets));
    }
    if (radii != null && radii.low() < 0) {
      throw new BadInputException("--radii must not be negative");
    }
    Reference reference =
        relative ? Reference.START : relativeToMean ? Reference.MEAN : Reference.NONE;
    return new Request(
        field, reference, distinct, chosen, inertial, radii, range, logarithmic, colours, title);
  }

  /** The planets whose orbits are drawn, of so many. */
  List<Integer> orbits(int planets) {
    return planet == null ? IntStream.range(0, planets).boxed().toList() : List.of(planet);
  }

  static final class SpanConverter implements ITypeConverter<Span> {
    @Override
    public Span convert(String text) {
      var number = new NumberOptions.Finite();
      double[] ends = Arrays.stream(text.split(",", -1)).mapToDouble(number::convert).toArray();
      if (ends.length != 2 || ends[0] >= ends[1]) {
        throw new TypeConversionException(
            "expected two rising numbers with one comma between them, but found '" + text + "'");
      }
      return new Span(ends[0], ends[1]);
    }
  }
}
