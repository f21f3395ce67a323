package horseshoe.validation.verify;

import horseshoe.core.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The problems, in the order in which they run: the cheap ones first. */
public enum Problem {
  EQUILIBRIUM("A disc in equilibrium stays there."),
  CONSERVATION("Mass and angular momentum are conserved between walls."),
  ADVECTION("Each sweep of advection converges at second order."),
  VISCOUS_RING("A viscous ring spreads as the analytic solution says."),
  VISCOUS_DRIFT("A steady viscous disc drifts at -3 nu / 2r."),
  WAVES("Sound waves and epicycles have the right frequency."),
  ADIABATIC_WAVES("Sound is faster by the root of gamma in an adiabatic gas."),
  DUST_DRIFT("Dust drifts through the gas at the steady speed."),
  DUST_DIFFUSION("A ripple in the dust fades at nu k^2 / (1 + Z)."),
  DAMPING("The damping zones absorb a wave."),
  ORBIT("A two-body orbit keeps its elements."),
  TORQUE("The torque at beta = 3/2 agrees with the formula."),
  HORSESHOE_WIDTH("The horseshoe's half-width, from streamlines, is x_s.");

  private final String claim;

  Problem(String claim) {
    this.claim = claim;
  }

  /** The problem of this label. */
  public static Problem named(String label) {
    return Arrays.stream(values())
        .filter(problem -> problem.label().equalsIgnoreCase(label))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "unknown problem '" + label + "': choose from " + String.join(", ", labels())));
  }

  /** Every problem's label. */
  public static List<String> labels() {
    return Arrays.stream(values()).map(Problem::label).toList();
  }

  /** The name by which a user chooses it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** What passing shows, as a sentence. */
  public String claim() {
    return claim;
  }
}
