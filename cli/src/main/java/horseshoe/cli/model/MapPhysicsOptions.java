package horseshoe.cli.model;

import horseshoe.cli.console.NumberOptions.Finite;
import horseshoe.cli.console.NumberOptions.NotNegative;
import horseshoe.cli.console.NumberOptions.Positive;
import horseshoe.core.BadInputException;
import horseshoe.core.Setup;
import horseshoe.tracks.PhysicalDisc;
import horseshoe.tracks.Reduction;
import horseshoe.tracks.ReductionMap;
import horseshoe.tracks.TrackModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The star, the disc and the model of {@code map}. The defaults are the paper's. */
final class MapPhysicsOptions {
  private static final int MOST_PANELS = 16;
  private static final int KINEMATIC_POINTS = 40;
  private static final PhysicalDisc PAPER = PhysicalDisc.paper(0, 0);
  private static final String DEFAULT = " Default: ${DEFAULT-VALUE}.";

  @Option(
      names = "--alpha",
      paramLabel = "A",
      converter = NotNegative.class,
      description = "The viscosity parameter. Repeat it for more columns. Default: 1e-5 and 1e-4.")
  private List<Double> alphas = new ArrayList<>();

  @Option(
      names = "--beta",
      paramLabel = "B",
      converter = Finite.class,
      description = "The density falls as r^-B. Repeat it for more rows. Default: 0.5 and 1.")
  private List<Double> betas = new ArrayList<>();

  @Option(
      names = "--star-mass",
      paramLabel = "M",
      converter = Positive.class,
      description = "In solar masses." + DEFAULT)
  private double starMass = PAPER.starMass();

  @Option(
      names = "--sigma",
      paramLabel = "S",
      converter = Positive.class,
      description = "The surface density at 5 au, in g/cm2." + DEFAULT)
  private double sigma = PAPER.sigmaAt5Au();

  @Option(
      names = "--temperature",
      paramLabel = "T",
      converter = Positive.class,
      description = "The temperature at 1 au, in K." + DEFAULT)
  private double temperature = PAPER.temperatureAt1Au();

  @Option(
      names = "--temperature-slope",
      paramLabel = "Z",
      converter = Finite.class,
      description = "The temperature falls as r^-Z." + DEFAULT)
  private double temperatureSlope = PAPER.temperatureSlope();

  @Option(
      names = "--mu",
      paramLabel = "MU",
      converter = Positive.class,
      description = "The mean molecular weight." + DEFAULT)
  private double molecularWeight = PAPER.molecularWeight();

  @Option(
      names = "--smoothing",
      paramLabel = "L",
      converter = Positive.class,
      description = "The planet's softening length, in scale heights." + DEFAULT)
  private double smoothing = Setup.paper().planet().smoothing();

  @Option(
      names = "--memory-factor",
      paramLabel = "F",
      converter = NotNegative.class,
      description = "tau_memory over (tau_vis - tau_lib/2)." + DEFAULT)
  private double memoryFactor = Setup.paper().model1d().memoryFactor();

  @Option(
      names = "--flow-factor",
      paramLabel = "F",
      converter = NotNegative.class,
      description = "Scales the flow's torque in the kinematic model." + DEFAULT)
  private double flowFactor = Setup.paper().model1d().flowFactor();

  @Option(
      names = "--model",
      paramLabel = "M",
      description =
          "memory_slow, as in the paper's maps, memory for the full law, or kinematic." + DEFAULT)
  private String modelLabel = TrackModel.MEMORY_SLOW.label();

  /** The values of α, one for each column of the figure. */
  List<Double> alphas() {
    return alphas.isEmpty() ? List.of(1e-5, 1e-4) : alphas;
  }

  /** One reduction for each panel, row by row. */
  List<Reduction> panels() {
    List<Double> slopes = betas.isEmpty() ? List.of(0.5, 1.0) : betas;
    if (slopes.size() * alphas().size() > MOST_PANELS) {
      throw new BadInputException("--alpha and --beta may make at most " + MOST_PANELS + " panels");
    }
    TrackModel model = model();
    if (model == TrackModel.KINEMATIC && alphas.stream().anyMatch(alpha -> alpha == 0)) {
      throw new BadInputException(
          "--alpha: without viscosity the kinematic model never forgets its start, so it has no"
              + " map; use migrate");
    }
    double factor = model == TrackModel.KINEMATIC ? flowFactor : memoryFactor;
    List<Reduction> panels = new ArrayList<>();
    for (double beta : slopes) {
      for (double alpha : alphas()) {
        var disc =
            new PhysicalDisc(
                starMass, sigma, beta, temperature, temperatureSlope, molecularWeight, alpha);
        panels.add(new Reduction(disc, model, factor, smoothing));
      }
    }
    return panels;
  }

  /** The points along each axis: fewer where each takes a thousand times as long. */
  int usualPoints() {
    return model() == TrackModel.KINEMATIC ? KINEMATIC_POINTS : ReductionMap.USUAL_POINTS;
  }

  private TrackModel model() {
    return Stream.of(TrackModel.MEMORY_SLOW, TrackModel.MEMORY, TrackModel.KINEMATIC)
        .filter(model -> model.label().equalsIgnoreCase(modelLabel))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--model: a map takes memory_slow, memory or kinematic, not '"
                        + modelLabel
                        + "'"));
  }
}
