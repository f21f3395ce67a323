package horseshoe.validation.report;

import static java.util.stream.Collectors.joining;

import horseshoe.core.Setup;
import horseshoe.core.Viscosity;
import horseshoe.figure.Numerals;
import java.util.List;

/** The main parameters of a case, by which runs are described and grouped. */
enum Parameter {
  SLOPE("β", "beta"),
  VISCOSITY("α", "alpha"),
  TOOMRE_Q("Q₀", "Q"),
  ASPECT_RATIO("h₀", "h"),
  FLARING("f", "f"),
  MASS("q", "q");

  static final List<Parameter> ALL = List.of(values());

  private final String symbol;
  private final String ascii;

  Parameter(String symbol, String ascii) {
    this.symbol = symbol;
    this.ascii = ascii;
  }

  /** All of them and the grid, for a heading. */
  static String describe(Setup setup) {
    return labels(ALL, setup) + ", " + setup.grid().nr() + "×" + setup.grid().nphi() + " cells";
  }

  /** Some of them, for a figure. */
  static String labels(List<Parameter> some, Setup setup) {
    return some.stream().map(each -> each.label(setup)).collect(joining(", "));
  }

  /** A case in ASCII, for a sentence: β, the viscosity, and whatever else is not the paper's. */
  static String phrase(Setup setup) {
    return ALL.stream()
        .filter(each -> each == SLOPE || each == VISCOSITY || !each.isAsIn(setup, Setup.paper()))
        .map(
            each ->
                each == VISCOSITY
                    ? phrase(setup.disc().viscosity())
                    : each.ascii + " = " + Words.brief(each.of(setup)))
        .collect(joining(", ", "", setup.wind().speed() == 0 ? "" : " in a wind"));
  }

  static String phrase(Viscosity viscosity) {
    return (viscosity instanceof Viscosity.Alpha ? "alpha = " : "nu = ")
        + Words.brief(size(viscosity));
  }

  /** Its value, rounded so that a Q₀ which went through Σ₀ compares equal. */
  double of(Setup setup) {
    return Words.rounded(
        switch (this) {
          case SLOPE -> setup.disc().sigmaSlope();
          case VISCOSITY -> size(setup.disc().viscosity());
          case TOOMRE_Q -> setup.disc().toomreQ();
          case ASPECT_RATIO -> setup.disc().aspectRatio();
          case FLARING -> setup.disc().flaring();
          case MASS -> setup.planet().massRatio();
        },
        9);
  }

  boolean isAsIn(Setup one, Setup other) {
    return of(one) == of(other);
  }

  String label(Setup setup) {
    boolean uniform = this == VISCOSITY && setup.disc().viscosity() instanceof Viscosity.Constant;
    return (uniform ? "ν" : symbol) + " = " + Numerals.brief(of(setup));
  }

  private static double size(Viscosity viscosity) {
    return switch (viscosity) {
      case Viscosity.Alpha(double alpha) -> alpha;
      case Viscosity.Constant(double nu) -> nu;
    };
  }
}
