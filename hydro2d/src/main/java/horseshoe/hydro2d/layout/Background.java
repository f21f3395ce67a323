package horseshoe.hydro2d.layout;

import horseshoe.core.Disc;
import horseshoe.core.Field;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import java.util.Arrays;

/**
 * The disc as it would be without the planet, to which a following mesh is damped. Its initial
 * profile would pin a disc that viscosity reshapes.
 *
 * <p>Σ obeys ∂Σ/∂t = −∂(r Σ u)/(r ∂r), with u = u_w − 3 ∂(ν Σ √r)/(Σ √r ∂r), on knots that are even
 * in ln r and reach far beyond the mesh. It takes one backward-Euler step an orbit, so it depends
 * on the time alone and a restart needs nothing saved. Each profile is kept as a factor on a power
 * law, so interpolation leaves an undisturbed disc exact.
 */
public final class Background {
  private static final int SIGMA = 0;
  private static final int RADIAL = 1;
  private static final int AZIMUTHAL = 2;
  private static final int PROFILES = 3;

  private static final double SPACING = 0.01;
  private static final int KNOTS = 801;

  /** The array holds ln r of the first knot, and then each knot's profiles. */
  private static final int HEADER = 1;

  private final Setup setup;
  private final double[] profiles = new double[HEADER + KNOTS * PROFILES];
  private final double[] radius = new double[KNOTS];

  /** Σ over its initial value. */
  private final double[] growth = new double[KNOTS];

  /** r Σ u between knots k and k + 1 is inner[k] growth[k] + outer[k] growth[k + 1]. */
  private final double[] inner = new double[KNOTS];

  private final double[] outer = new double[KNOTS];

  /** r² Σ₀ dln r, the initial mass round a knot over 2π. */
  private final double[] mass = new double[KNOTS];

  private long orbit = Long.MAX_VALUE;

  /** The background of a setup with a following mesh. */
  public Background(Setup setup) {
    this.setup = setup;
    profiles[0] = StrictMath.log(setup.planet().radius()) - SPACING * (KNOTS - 1) / 2;
    Arrays.setAll(radius, k -> StrictMath.exp(profiles[0] + k * SPACING));
    Arrays.setAll(mass, k -> radius[k] * radius[k] * setup.disc().sigmaAt(radius[k]) * SPACING);
    for (int k = 0; k < KNOTS - 1; k++) {
      double r = Math.sqrt(radius[k] * radius[k + 1]);
      double wind = r * setup.disc().sigmaAt(r) * setup.wind().speedAt(setup.disc(), r);
      inner[k] = 3 * couple(radius[k]) / (Math.sqrt(r) * SPACING) + Math.max(wind, 0);
      outer[k] = -3 * couple(radius[k + 1]) / (Math.sqrt(r) * SPACING) + Math.min(wind, 0);
    }
  }

  /** ν Σ₀ √r. An adiabatic gas has γ times the square of the isothermal sound speed. */
  private double couple(double r) {
    Disc disc = setup.disc();
    double stiffness = setup.gas().adiabatic() ? Math.sqrt(setup.gas().gamma()) : 1;
    return disc.viscosity().at(r, stiffness * disc.soundSpeedAt(r))
        * disc.sigmaAt(r)
        * Math.sqrt(r);
  }

  /** The profile that a field follows. */
  static int profileOf(Field field) {
    return switch (field.kind()) {
      case RADIAL_VELOCITY -> RADIAL;
      case AZIMUTHAL_VELOCITY -> AZIMUTHAL;
      case DENSITY, AMOUNT, FRACTION -> SIGMA;
    };
  }

  /** The power law that a field's profile multiplies. */
  static double unitOf(Field field, double r) {
    return profileOf(field) == SIGMA ? field.start().applyAsDouble(r) : 1 / Math.sqrt(r);
  }

  /**
   * The factor on the target of one slot in one ring, from the array that {@link #at} gives.
   *
   * @param table the {@link Profiles} at a scale of 1
   * @param entries where that slot's entries begin in it
   */
  public static double onTarget(double[] profiles, double[] table, int entries, double logScale) {
    int profile = (int) table[entries + Profiles.BACKGROUND];
    double logRadius = table[entries + Profiles.LOG_RADIUS] + logScale;
    boolean damped = (profile + 1) * table[entries + Profiles.DAMPING_RATE] > 0;
    return damped ? factor(profiles, profile, logRadius) : 1;
  }

  private static double factor(double[] profiles, int profile, double logRadius) {
    double place = Math.min(Math.max((logRadius - profiles[0]) * (1 / SPACING), 0), KNOTS - 1.5);
    int knot = (int) place;
    double below = profiles[HEADER + knot * PROFILES + profile];
    double above = profiles[HEADER + (knot + 1) * PROFILES + profile];
    return below + (place - knot) * (above - below);
  }

  /** The profiles at the last whole orbit, always in the same array. */
  public double[] at(double orbits) {
    long wanted = (long) orbits;
    if (wanted != orbit) {
      if (wanted < orbit) {
        Arrays.fill(growth, 1);
        orbit = 0;
      }
      for (; orbit < wanted; orbit++) {
        evolve();
      }
      for (int k = 0; k < KNOTS; k++) {
        describe(k);
      }
    }
    return profiles;
  }

  /** One orbit, by elimination outwards and substitution inwards. The two ends stay as they are. */
  private void evolve() {
    double[] next = new double[KNOTS];
    for (int k = 1; k < KNOTS - 1; k++) {
      double capacity = mass[k] / Units.ORBIT;
      double pivot = capacity + inner[k] - outer[k - 1] - inner[k - 1] * next[k - 1];
      next[k] = -outer[k] / pivot;
      growth[k] = (capacity * growth[k] + inner[k - 1] * growth[k - 1]) / pivot;
    }
    for (int k = KNOTS - 2; k > 0; k--) {
      growth[k] += next[k] * growth[k + 1];
    }
  }

  /** The rotation balances the pressure: r v² gains h² dln(Σ/Σ₀)/dln r. */
  private void describe(int knot) {
    int k = Math.clamp(knot, 1, KNOTS - 2);
    double r = radius[k];
    double flux = (flux(k - 1) + flux(k)) / 2;
    double steepening = (growth[k + 1] - growth[k - 1]) / (2 * SPACING * growth[k]);
    double h = setup.disc().aspectRatioAt(r);
    double v = setup.disc().rotationSpeedAt(r);
    double squared = r * v * v + h * h * steepening;
    int at = HEADER + knot * PROFILES;
    profiles[at + SIGMA] = growth[k];
    profiles[at + RADIAL] = flux / (Math.sqrt(r) * setup.disc().sigmaAt(r) * growth[k]);
    // Far outside any mesh, a flared disc is too hot to rotate.
    profiles[at + AZIMUTHAL] = squared > 0 ? Math.sqrt(squared) : 0;
  }

  private double flux(int k) {
    return inner[k] * growth[k] + outer[k] * growth[k + 1];
  }
}
