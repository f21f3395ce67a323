package horseshoe.hydro2d.orbits;

import horseshoe.core.Planet;
import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.layout.Survey;
import horseshoe.hydro2d.scheme.Elementary;

/** The planets as the gas sees them, and the kick that the gas gives them. */
final class Bodies {
  private Bodies() {}

  /** A planet's full mass at a time. */
  static double mass(double[] rules, int planet, double orbits) {
    int at = Rules.planet(planet);
    double first = rules[at + Rules.FIRST_MASS];
    double grown = ramp(orbits, rules[at + Rules.GROWTH_ORBITS]);
    return first + (rules[at + Rules.FINAL_MASS] - first) * grown;
  }

  /** {@link Planet#ramp}, with a sine that a device can take. */
  private static double ramp(double time, double duration) {
    double sine = time < duration ? Elementary.sin(Math.PI / 2 * time / duration) : 1;
    return sine * sine;
  }

  static double radius(double[] clock, int planet) {
    int at = Clock.PHASE + 4 * planet;
    return Math.sqrt(clock[at] * clock[at] + clock[at + 1] * clock[at + 1]);
  }

  /** Writes the planets, and the star's acceleration, as the start of a {@link Step}. */
  static void describeStart(double[] clock, double[] rules, double[] survey, double[] step) {
    step[Step.INDIRECT_X] = rules[Rules.DISC_ON_DISC] * survey[Survey.STAR];
    step[Step.INDIRECT_Y] = rules[Rules.DISC_ON_DISC] * survey[Survey.STAR + 1];
    for (int planet = 0; planet < (int) rules[Rules.PLANETS]; planet++) {
      int body = Step.before(planet);
      describe(clock, rules, planet, step[Step.ORBITS], step, body);
      double r = radius(clock, planet);
      double strength = rules[Rules.PLANET_ON_DISC] * step[body + Step.MASS] / (r * r * r);
      step[Step.INDIRECT_X] += strength * step[body + Step.X];
      step[Step.INDIRECT_Y] += strength * step[body + Step.Y];
    }
  }

  /** Writes the planets and the mesh as the end of a {@link Step}. */
  static void describeEnd(double[] clock, double[] rules, double[] step) {
    step[Step.MEAN_SUBTRACTED] = rules[Rules.MEAN_SUBTRACTED];
    step[Step.SCALE] = clock[Clock.SCALE];
    for (int planet = 0; planet < (int) rules[Rules.PLANETS]; planet++) {
      describe(clock, rules, planet, clock[Clock.ORBITS], step, Step.after(planet));
    }
  }

  private static void describe(
      double[] clock, double[] rules, int planet, double orbits, double[] step, int body) {
    int at = Rules.planet(planet);
    double r = radius(clock, planet);
    double mass = mass(rules, planet, orbits);
    double tapered = mass * ramp(orbits, rules[at + Rules.TAPER_ORBITS]);
    double heights = rules[at + Rules.SMOOTHING] * Rules.aspectRatio(rules, r) * r;
    double hills = rules[at + Rules.SMOOTHING_HILL];
    double softening = heights + hillRadii(hills, r, tapered);
    double pullSoftening = heights + hillRadii(hills, r, mass);
    step[body + Step.X] = clock[Clock.PHASE + 4 * planet];
    step[body + Step.Y] = clock[Clock.PHASE + 4 * planet + 1];
    step[body + Step.MASS] = tapered;
    // A planet of no mass has no Hill sphere, and may sit on a cell's centre.
    step[body + Step.SOFTENING_SQUARED] = Math.max(softening * softening, 1e-60);
    step[body + Step.PULL_SOFTENING_SQUARED] = Math.max(pullSoftening * pullSoftening, 1e-60);
    step[body + Step.EXCLUDED_RADIUS] = hillRadii(rules[at + Rules.EXCLUDES_HILL], r, mass);
  }

  private static double hillRadii(double count, double r, double mass) {
    return count * mass > 0 ? count * r * Elementary.pow(mass / 3, 1.0 / 3) : 0;
  }

  /** Gives each free planet the disc's pull on it, less that on the star. */
  static void kick(double[] clock, double[] rules, double[] survey, double[] step) {
    for (int planet = 0; planet < (int) rules[Rules.PLANETS]; planet++) {
      double time = rules[Rules.planet(planet) + Rules.MIGRATES] * step[Step.DT];
      for (int axis = 0; axis < 2; axis++) {
        double star = rules[Rules.DISC_ON_PLANET] * survey[Survey.STAR + axis];
        clock[Clock.PHASE + 4 * planet + 2 + axis] +=
            time * (survey[Survey.planet(planet) + axis] - star);
      }
    }
  }
}
