package horseshoe.hydro2d.orbits;

import horseshoe.core.Units;
import horseshoe.hydro2d.scheme.Elementary;
import horseshoe.hydro2d.scheme.Potential;

/**
 * Moves the planets under the star and each other, on axes that are centred on the star and do not
 * turn: five equal fifth-order Runge–Kutta steps with the coefficients of Cash &amp; Karp 1990,
 * each divided further during a close encounter.
 *
 * <p>It is written out, rather than taken from a library, so that it runs on a device. After the
 * planets' phase, the clock holds a trial point, the six slopes, the weights and the masses.
 */
final class Drift {
  private static final int SUBSTEPS = 5;
  private static final int STAGES = 6;

  /** Each row weighs the slopes so far to give the next point; the last gives the result. */
  private static final double[][] WEIGHTS = {
    {1.0 / 5},
    {3.0 / 40, 9.0 / 40},
    {3.0 / 10, -9.0 / 10, 6.0 / 5},
    {-11.0 / 54, 5.0 / 2, -70.0 / 27, 35.0 / 27},
    {1631.0 / 55296, 175.0 / 512, 575.0 / 13824, 44275.0 / 110592, 253.0 / 4096},
    {37.0 / 378, 0, 250.0 / 621, 125.0 / 594, 0, 512.0 / 1771}
  };

  /** In an encounter, a step spans this much of the time in which the bodies' distance changes. */
  private static final double RESOLUTION = 0.01;

  /** Two planets are in an encounter within this many of their mutual Hill radii. */
  private static final double CLOSE = 2;

  /**
   * The square of a softening length, below any real planet's radius, for bodies that all but hit.
   * Point masses could come so close that round-off in their places would change their energy.
   */
  private static final double CORE_SQUARED = 1e-12;

  /**
   * Beyond this square of a distance the core would change a pull by under 2·10⁻⁸, and is left out.
   */
  private static final double NEAR_SQUARED = 1e-4;

  private Drift() {}

  static int length(int planets) {
    return masses(planets) + planets - Clock.PHASE;
  }

  private static int slopes(int planets, int stage) {
    return Clock.PHASE + 4 * planets * (2 + stage);
  }

  private static int weights(int planets, int stage) {
    return slopes(planets, STAGES) + STAGES * stage;
  }

  private static int masses(int planets) {
    return weights(planets, STAGES);
  }

  /** Writes the weights into a new clock. */
  static void prepare(double[] clock, int planets) {
    for (int stage = 0; stage < STAGES; stage++) {
      System.arraycopy(WEIGHTS[stage], 0, clock, weights(planets, stage), stage + 1);
    }
  }

  /** Advances the planets over a step that starts at {@code orbits}. */
  static void advance(double[] clock, double[] rules, double orbits, double dt) {
    int planets = (int) rules[Rules.PLANETS];
    for (int planet = 0; planet < planets; planet++) {
      clock[masses(planets) + planet] = Bodies.mass(rules, planet, orbits);
    }
    double untilRelease = rules[Rules.RELEASE_TIME] - orbits * Units.ORBIT;
    double length = dt / SUBSTEPS;
    for (int substep = 0; substep < SUBSTEPS; substep++) {
      double r = Bodies.radius(clock, 0);
      double azimuth =
          untilRelease > 1e-9 ? Elementary.atan2(clock[Clock.PHASE + 1], clock[Clock.PHASE]) : 0;
      double left = length;
      while (left > 0) {
        double piece = Math.min(left, Math.max(longest(clock, rules), 1e-13 * length));
        rungeKutta(clock, rules, piece);
        left -= piece;
      }
      if (untilRelease > 1e-9) {
        double speed = (rules[Rules.RELEASE_RADIUS] - r) / Math.max(untilRelease, length);
        lead(clock, 1 + clock[masses(planets)], r, azimuth, speed, length);
      }
    }
  }

  /** Puts the first planet where a radial speed takes it from r, at the local circular speed. */
  private static void lead(
      double[] clock, double mass, double r, double azimuth, double speed, double time) {
    double next = r + speed * time;
    double angle = azimuth + 2 * time * Math.sqrt(mass / r) / (next + Math.sqrt(r * next));
    double cos = Elementary.cos(angle);
    double sin = Elementary.sin(angle);
    double circular = Math.sqrt(mass / next);
    clock[Clock.PHASE] = next * cos;
    clock[Clock.PHASE + 1] = next * sin;
    clock[Clock.PHASE + 2] = speed * cos - circular * sin;
    clock[Clock.PHASE + 3] = speed * sin + circular * cos;
  }

  /** The longest step that resolves each encounter, and each orbit inside the grid's inner wall. */
  private static double longest(double[] clock, double[] rules) {
    int planets = (int) rules[Rules.PLANETS];
    double longest = Double.MAX_VALUE;
    for (int planet = 0; planet < planets; planet++) {
      double r = Bodies.radius(clock, planet);
      double orbit = r < rules[Rules.INNER_WALL] ? RESOLUTION * r * Math.sqrt(r) : longest;
      longest = Math.min(longest, orbit);
      for (int other = 0; other < planet; other++) {
        longest = Math.min(longest, encounter(clock, rules, planet, other));
      }
    }
    return longest;
  }

  private static double encounter(double[] clock, double[] rules, int one, int other) {
    int masses = masses((int) rules[Rules.PLANETS]);
    int a = Clock.PHASE + 4 * one;
    int b = Clock.PHASE + 4 * other;
    double mass =
        clock[masses + one] * rules[Rules.planet(other) + Rules.FEELS_PLANETS]
            + clock[masses + other] * rules[Rules.planet(one) + Rules.FEELS_PLANETS];
    double distance =
        Math.sqrt(
            Potential.squared(clock[a] - clock[b], clock[a + 1] - clock[b + 1]) + CORE_SQUARED);
    double speedSquared =
        Potential.squared(clock[a + 2] - clock[b + 2], clock[a + 3] - clock[b + 3]);
    double reach = distance / (CLOSE * Bodies.radius(clock, one));
    double time = RESOLUTION * distance / Math.sqrt(speedSquared + mass / distance);
    return 3 * reach * reach * reach < mass ? time : Double.MAX_VALUE;
  }

  private static void rungeKutta(double[] clock, double[] rules, double dt) {
    int planets = (int) rules[Rules.PLANETS];
    int point = Clock.PHASE + 4 * planets;
    for (int k = 0; k < 4 * planets; k++) {
      clock[point + k] = clock[Clock.PHASE + k];
    }
    for (int stage = 0; stage < STAGES; stage++) {
      differentiate(clock, rules, slopes(planets, stage));
      for (int k = 0; k < 4 * planets; k++) {
        double slope = 0;
        for (int earlier = 0; earlier <= stage; earlier++) {
          slope += clock[weights(planets, stage) + earlier] * clock[slopes(planets, earlier) + k];
        }
        clock[point + k] = clock[Clock.PHASE + k] + dt * slope;
      }
    }
    for (int k = 0; k < 4 * planets; k++) {
      clock[Clock.PHASE + k] = clock[point + k];
    }
  }

  /** With the indirect term, the planets accelerate the star and so the axes. */
  private static void differentiate(double[] clock, double[] rules, int slopes) {
    int planets = (int) rules[Rules.PLANETS];
    int point = Clock.PHASE + 4 * planets;
    for (int planet = 0; planet < planets; planet++) {
      int at = point + 4 * planet;
      int slope = slopes + 4 * planet;
      double feels = rules[Rules.planet(planet) + Rules.FEELS_PLANETS];
      clock[slope] = clock[at + 2];
      clock[slope + 1] = clock[at + 3];
      clock[slope + 2] = 0;
      clock[slope + 3] = 0;
      attract(clock, slope, 1, -clock[at], -clock[at + 1]);
      for (int other = 0; other < planets; other++) {
        double mass = clock[masses(planets) + other];
        double x = clock[point + 4 * other];
        double y = clock[point + 4 * other + 1];
        attract(clock, slope, rules[Rules.PLANET_ON_DISC] * mass, -x, -y);
        attract(clock, slope, other == planet ? 0 : feels * mass, x - clock[at], y - clock[at + 1]);
      }
    }
  }

  private static void attract(double[] clock, int slope, double mass, double dx, double dy) {
    double squared = Potential.squared(dx, dy);
    double strength = Potential.pull(mass, squared, squared < NEAR_SQUARED ? CORE_SQUARED : 0);
    clock[slope + 2] += strength * dx;
    clock[slope + 3] += strength * dy;
  }
}
