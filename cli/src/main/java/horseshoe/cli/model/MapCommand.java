package horseshoe.cli.model;

import horseshoe.cli.console.NumberOptions;
import horseshoe.core.BadInputException;
import horseshoe.io.text.Numbers;
import horseshoe.tracks.PhysicalDisc;
import horseshoe.tracks.Reduction;
import horseshoe.tracks.ReductionMap;
import horseshoe.tracks.ReductionMap.Range;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** {@code horseshoe map}. */
@Command(
    name = "map",
    header = "Map how much the dynamical torque slows migration.",
    description =
        "Gives f_red, the migration rate over the static one, against distance and planet mass, as"
            + " CSV, PNG and SVG. With no options it draws the paper's four panels.",
    footer = {
      "%nExamples:",
      "  horseshoe map -o runs/map",
      "  horseshoe map --alpha 1e-4 --beta 0.5 --at 10,10"
    })
public final class MapCommand implements Runnable {
  private static final int MOST_POINTS = 500;
  private static final int MOST_DECIMALS = 10;

  @Spec private CommandSpec command;
  @Mixin private MapPhysicsOptions physics;

  @Option(
      names = "--at",
      paramLabel = "MASS,RADIUS",
      converter = PlaceConverter.class,
      description = "Print f_red alone, for Earth masses and au. Nothing is written.")
  private @Nullable Place place;

  @Option(
      names = "--decimals",
      paramLabel = "N",
      description = "The decimals that --at prints. Default: ${DEFAULT-VALUE}.")
  private int decimals = 3;

  @Option(
      names = "--masses",
      paramLabel = "MIN,MAX",
      converter = RangeConverter.class,
      description = "The range of masses, in Earth masses. Default: 0.1,100.")
  private Range masses = Range.PAPER_MASSES;

  @Option(
      names = "--radii",
      paramLabel = "MIN,MAX",
      converter = RangeConverter.class,
      description = "The range of distances, in au. Default: 0.1,50.")
  private Range radii = Range.PAPER_RADII;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "The points along each axis. Default: 120, and 40 for kinematic.")
  private @Nullable Integer chosenPoints;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description =
          "The folder for map.csv, map.png and map.svg, or a file name with one of those endings."
              + " An earlier map is replaced. Default: ${DEFAULT-VALUE}.")
  private Path output = Path.of("runs", "map");

  @Override
  public void run() {
    int points = chosenPoints == null ? physics.usualPoints() : chosenPoints;
    requireWithin("--points", points, 2, MOST_POINTS);
    requireWithin("--decimals", decimals, 1, MOST_DECIMALS);
    List<Reduction> panels = physics.panels();
    if (place == null) {
      draw(panels, points);
    } else {
      print(panels, place);
    }
  }

  private void draw(List<Reduction> panels, int points) {
    for (Reduction panel : panels) {
      requireRepresentable(panel, masses.max(), radii.min());
      requireRepresentable(panel, masses.max(), radii.max());
    }
    MapFiles files = new MapFiles(output);
    files.requireRoom();
    List<ReductionMap> maps =
        panels.stream().map(panel -> new ReductionMap(panel, radii, masses, points)).toList();
    if (maps.stream().anyMatch(map -> map.isMasked(0, 0) && map.isMasked(points - 1, 0))) {
      warn("every planet of the map is above the thermal mass, so all of it is masked");
    }
    warnOfSelfGravity(panels, radii.min(), radii.max());
    files.write(maps, physics.alphas().size()).forEach(command.commandLine().getOut()::println);
  }

  private void print(List<Reduction> panels, Place at) {
    panels.forEach(panel -> requireRepresentable(panel, at.mass(), at.radius()));
    // The panels differ in α and β only, which the thermal mass does not depend on.
    double thermalMass = panels.getFirst().disc().thermalMass(at.radius());
    if (at.mass() > thermalMass) {
      warn(
          "the planet is above the thermal mass, %s Earth masses there; it starts to open a gap,"
                  .formatted(Numbers.rounded(thermalMass, 3))
              + " which the 1D model does not cover");
    }
    warnOfSelfGravity(panels, at.radius());
    for (Reduction panel : panels) {
      double factor = panel.factor(at.mass(), at.radius());
      String value =
          Double.isNaN(factor)
              ? "runaway"
              : BigDecimal.valueOf(factor).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
      command.commandLine().getOut().println(panels.size() == 1 ? value : title(panel) + value);
    }
  }

  private static String title(Reduction panel) {
    PhysicalDisc disc = panel.disc();
    return "alpha = %s, beta = %s: "
        .formatted(Numbers.exact(disc.alpha()), Numbers.exact(disc.densitySlope()));
  }

  /** Q is a power law of the radius, so it is lowest at one end of a range. */
  private void warnOfSelfGravity(List<Reduction> panels, double... ends) {
    double lowest =
        panels.stream()
            .flatMapToDouble(panel -> Arrays.stream(ends).map(panel.disc()::toomreQ))
            .min()
            .orElseThrow();
    if (lowest < 1) {
      warn(
          "Toomre's Q falls to %s, and the 1D model does not cover a disc that is unstable to its"
                  .formatted(Numbers.rounded(lowest, 3))
              + " own gravity");
    }
  }

  private void warn(String text) {
    command.commandLine().getErr().println("warning: " + text);
  }

  /** Values that are each finite can still overflow once they are raised to a power. */
  private static void requireRepresentable(Reduction panel, double mass, double radius) {
    try {
      panel.factor(mass, radius);
    } catch (IllegalArgumentException overflow) {
      throw new BadInputException(
          "the options give no usable disc at %s au: %s"
              .formatted(Numbers.exact(radius), overflow.getMessage()),
          overflow);
    }
  }

  private static void requireWithin(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw new BadInputException(
          String.format(
              Locale.ROOT, "%s must be from %d to %d, not %d", option, least, most, value));
    }
  }

  private record Place(double mass, double radius) {}

  private static final class PlaceConverter implements ITypeConverter<Place> {
    @Override
    public Place convert(String text) {
      double[] pair = NumberOptions.positivePair(text, "the mass", "the radius");
      return new Place(pair[0], pair[1]);
    }
  }

  private static final class RangeConverter implements ITypeConverter<Range> {
    @Override
    public Range convert(String text) {
      double[] ends = NumberOptions.positivePair(text, "the lower end", "the upper end");
      if (ends[0] >= ends[1]) {
        throw new TypeConversionException(
            "the range " + text + " is empty: its lower end must come first, below its upper end");
      }
      if (Double.isInfinite(ends[1] / ends[0])) {
        throw new TypeConversionException("the range " + text + " is too wide to compute with");
      }
      return new Range(ends[0], ends[1]);
    }
  }
}
