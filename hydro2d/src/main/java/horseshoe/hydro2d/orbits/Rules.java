package horseshoe.hydro2d.orbits;

import horseshoe.core.Gravity;
import horseshoe.core.Mesh;
import horseshoe.core.Numerics;
import horseshoe.core.Planet;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import horseshoe.hydro2d.scheme.Elementary;
import java.util.stream.IntStream;

/** The layout of the array of what a setup says about time and the planets. A switch is 0 or 1. */
public final class Rules {
  /** The number of planets. */
  public static final int PLANETS = 0;

  static final int CFL = 1;

  /** Whether the steps between two samples are equal, which keeps a leapfrog second order. */
  static final int EVEN_STEPS = 2;

  static final int TURNS_WITH_PLANET = 3;
  static final int TURNS_WITH_GUIDING_CENTRE = 4;

  /** The rate of a frame that follows no planet. */
  static final int FRAME_RATE = 5;

  /** The most by which the mesh's scale may change in a step, as a fraction; 0 for a fixed mesh. */
  static final int MOST_RESCALING = 6;

  static final int MEAN_SUBTRACTED = 7;
  static final int PLANET_ON_DISC = 8;
  static final int DISC_ON_PLANET = 9;
  static final int DISC_ON_DISC = 10;

  /** Until when, in code time, the first planet is led. */
  static final int RELEASE_TIME = 11;

  static final int RELEASE_RADIUS = 12;

  /** The inner wall at the start. */
  static final int INNER_WALL = 13;

  /** The ln r between the knots of ln h, which begin at the inner wall. */
  private static final int KNOT_SPACING = 14;

  private static final int LOG_ASPECT_RATIOS = 15;
  private static final int KNOTS = 513;

  // Counted from planet().
  static final int FIRST_MASS = 0;
  static final int FINAL_MASS = 1;
  static final int GROWTH_ORBITS = 2;
  static final int TAPER_ORBITS = 3;
  static final int MIGRATES = 4;
  static final int FEELS_PLANETS = 5;
  static final int SMOOTHING = 6;
  static final int SMOOTHING_HILL = 7;
  static final int EXCLUDES_HILL = 8;
  private static final int PER_PLANET = 9;

  /** An edge moves by no more than this part of a ring in a step, whatever the planet does. */
  private static final double MOST_SHIFT = 0.1;

  private Rules() {}

  static int planet(int planet) {
    return LOG_ASPECT_RATIOS + KNOTS + PER_PLANET * planet;
  }

  /** h(r), as a power law between knots and beyond them: exact if the disc is one. */
  static double aspectRatio(double[] rules, double r) {
    double place = Elementary.log(r / rules[INNER_WALL]) / rules[KNOT_SPACING];
    int knot = (int) Math.min(Math.max(place, 0), KNOTS - 2);
    double below = rules[LOG_ASPECT_RATIOS + knot];
    return Elementary.exp(below + (place - knot) * (rules[LOG_ASPECT_RATIOS + knot + 1] - below));
  }

  static double[] of(Setup setup) {
    double[] rules = new double[planet(setup.planets().size())];
    rules[PLANETS] = setup.planets().size();
    numerics(setup, rules);
    mesh(setup, rules);
    Gravity gravity = setup.gravity();
    rules[MEAN_SUBTRACTED] = flag(gravity.subtractMeanDensity());
    rules[PLANET_ON_DISC] = flag(gravity.indirectPlanetOnDisc());
    rules[DISC_ON_PLANET] = flag(gravity.indirectDiscOnPlanet());
    rules[DISC_ON_DISC] = flag(gravity.indirectDiscOnDisc());
    for (int index = setup.planets().size() - 1; index >= 0; index--) {
      describe(setup.planets().get(index), rules, planet(index));
    }
    if (!setup.planets().isEmpty()) {
      rules[RELEASE_TIME] = setup.planet().releaseOrbits() * Units.ORBIT;
      rules[RELEASE_RADIUS] = setup.planet().releaseRadius().orElse(setup.planet().radius());
    }
    return rules;
  }

  private static void numerics(Setup setup, double[] rules) {
    Numerics numerics = setup.numerics();
    boolean planet = !setup.planets().isEmpty();
    boolean guided = planet && numerics.frame() == Numerics.Frame.GUIDING_CENTRE;
    rules[CFL] = numerics.cfl();
    rules[EVEN_STEPS] = flag(numerics.timeOrder() == 2);
    rules[TURNS_WITH_PLANET] =
        flag(guided || (planet && numerics.frame() == Numerics.Frame.PLANET));
    rules[TURNS_WITH_GUIDING_CENTRE] = flag(guided);
    rules[FRAME_RATE] = numerics.frame() == Numerics.Frame.FIXED ? numerics.frameRate() : 0;
  }

  private static void mesh(Setup setup, double[] rules) {
    Mesh mesh = setup.mesh();
    rules[INNER_WALL] = mesh.rMin();
    rules[KNOT_SPACING] = StrictMath.log(mesh.rMax() / mesh.rMin()) / (KNOTS - 1);
    for (int knot = 0; knot < KNOTS; knot++) {
      double r = mesh.rMin() * StrictMath.exp(knot * rules[KNOT_SPACING]);
      rules[LOG_ASPECT_RATIOS + knot] = StrictMath.log(setup.disc().aspectRatioAt(r));
    }
    if (setup.grid().follows()) {
      rules[MOST_RESCALING] =
          IntStream.range(0, mesh.nr())
              .mapToDouble(j -> MOST_SHIFT * mesh.width(j) / mesh.centre(j))
              .min()
              .orElseThrow();
    }
  }

  private static void describe(Planet planet, double[] rules, int at) {
    rules[at + FIRST_MASS] = planet.massRatio();
    rules[at + FINAL_MASS] = planet.finalMassRatio().orElse(planet.massRatio());
    rules[at + GROWTH_ORBITS] = planet.growthOrbits();
    rules[at + TAPER_ORBITS] = planet.taperOrbits();
    rules[at + MIGRATES] = flag(planet.migrates());
    rules[at + FEELS_PLANETS] = flag(planet.feelsPlanets());
    rules[at + SMOOTHING] = planet.smoothingHill().isPresent() ? 0 : planet.smoothing();
    rules[at + SMOOTHING_HILL] = planet.smoothingHill().orElse(0);
    rules[at + EXCLUDES_HILL] = flag(planet.excludeHill());
  }

  private static double flag(boolean on) {
    return on ? 1 : 0;
  }
}
