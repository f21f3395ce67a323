package horseshoe.validation.report;

import static horseshoe.figure.Numerals.brief;
import static java.util.stream.Collectors.joining;

import horseshoe.core.Setup;
import horseshoe.core.Viscosity;
import horseshoe.validation.compare.Assessment;
import java.util.List;
import java.util.function.Function;

/** Describes runs by their parameters. */
final class RunLabels {
  private static final List<Function<Setup, String>> PARAMETERS =
      List.of(
          setup -> "β = " + brief(setup.disc().sigmaSlope()),
          setup ->
              switch (setup.disc().viscosity()) {
                case Viscosity.Alpha(double alpha) -> "α = " + brief(alpha);
                case Viscosity.Constant(double nu) -> "ν = " + brief(nu);
              },
          setup -> "Q₀ = " + brief(setup.disc().toomreQ()),
          setup -> "h₀ = " + brief(setup.disc().aspectRatio()),
          setup -> "f = " + brief(setup.disc().flaring()),
          setup -> "q = " + brief(setup.planet().massRatio()),
          setup -> setup.grid().nr() + "×" + setup.grid().nphi() + " cells");

  private RunLabels() {}

  /** All the main parameters. */
  static String parameters(Setup setup) {
    return PARAMETERS.stream().map(parameter -> parameter.apply(setup)).collect(joining(", "));
  }

  /**
   * A run's number and the parameters in which its group differs if they are few, else its name.
   */
  static String within(List<Assessment.Run> group, Assessment.Run run) {
    List<Setup> setups = group.stream().map(each -> each.measurement().setup()).toList();
    List<String> differing =
        PARAMETERS.stream()
            .filter(parameter -> setups.stream().map(parameter).distinct().count() > 1)
            .map(parameter -> parameter.apply(run.measurement().setup()))
            .toList();
    boolean telling = !differing.isEmpty() && differing.size() <= 3;
    return run.number()
        + ": "
        + (telling ? String.join(", ", differing) : run.measurement().name());
  }
}
