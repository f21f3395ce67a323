package horseshoe.io.setup;

import static horseshoe.io.setup.Dimension.LENGTH;
import static horseshoe.io.setup.Dimension.MASS;
import static horseshoe.io.setup.Dimension.SURFACE_DENSITY;
import static horseshoe.io.setup.Dimension.TIME;
import static horseshoe.io.setup.Dimension.VISCOSITY;

import horseshoe.core.Viscosity;
import horseshoe.io.setup.ValueType.Choice;
import horseshoe.io.setup.ValueType.Flag;
import horseshoe.io.setup.ValueType.Real;
import horseshoe.io.setup.ValueType.Text;
import horseshoe.io.setup.ValueType.Whole;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Every key of the setup file: its name, default, range, place in a {@code Setup} and meaning.
 * Parsing, {@code --set}, sweeps, the resolved copy and the table in docs/setup.md all follow from
 * these. A new key needs a line here and an argument in {@link Settings#toSetup}.
 */
final class Keys {
  static final String PLANET_SECTION = "planet";
  static final String UNITS_SECTION = "units";

  /** The sections that decide what the gas and the planets do. */
  static final Set<String> PHYSICS_SECTIONS =
      Set.of("disc", "grid", "damping", PLANET_SECTION, "gravity", "numerics");

  private static final List<Key<?>> ALL = new ArrayList<>();
  private static final Real A_RADIUS = Real.from(1e-6, 1e6).measuring(LENGTH);
  private static final Real A_DURATION = Real.positiveUpTo(1e9).measuring(TIME);
  private static final Whole A_CELL_COUNT = new Whole(1, 1_000_000);
  private static final Flag A_FLAG = new Flag();

  // One key to a line and its meaning to the next reads better than the formatter's column.
  // spotless:off
  static final Key<String> TITLE =
      key("title", "", new Text(1000), (s, _) -> s.title(),
          "Free text for reports");

  static final Key<Double> STAR_MASS =
      key("units.star_mass", 1.0, Real.from(1e-9, 1e12).measuring(MASS), (_, _) -> null,
          "The star's mass in solar masses, for values with units");
  static final Key<Double> UNIT_LENGTH =
      key("units.length", null, Real.from(1e-9, 1e9).measuring(LENGTH), (_, _) -> null,
          "The length of r = 1 in au, for values with units");

  static final Key<Double> ASPECT_RATIO =
      key("disc.aspect_ratio", 0.05, Real.from(1e-6, 1), (s, _) -> s.disc().aspectRatio(),
          "h = H/r at r = 1");
  static final Key<Double> FLARING =
      key("disc.flaring", 0.5, Real.from(-5, 5), (s, _) -> s.disc().flaring(),
          "h grows as r^flaring");
  static final Key<Double> SIGMA_SLOPE =
      key("disc.sigma_slope", 0.5, Real.from(-10, 10), (s, _) -> s.disc().sigmaSlope(),
          "The surface density falls as r^-sigma_slope");
  static final Key<Double> TOOMRE_Q =
      key("disc.toomre_q", 8.0, Real.from(1e-6, 1e30), (_, _) -> null,
          "Toomre's Q at r = 1, which sets sigma0 = h / (pi Q)");
  static final Key<Double> SIGMA0 =
      key("disc.sigma0", null, Real.from(1e-40, 1e6).measuring(SURFACE_DENSITY),
          (s, _) -> s.disc().sigma0(),
          "The surface density at r = 1, in place of toomre_q");
  static final Key<Double> ALPHA =
      key("disc.alpha", 1e-5, Real.from(0, 1),
          (s, _) -> s.disc().viscosity() instanceof Viscosity.Alpha law ? law.alpha() : null,
          "The viscosity is alpha c_s H; 0 is inviscid");
  static final Key<Double> NU =
      key("disc.nu", null, Real.from(0, 1).measuring(VISCOSITY),
          (s, _) -> s.disc().viscosity() instanceof Viscosity.Constant law ? law.nu() : null,
          "A uniform kinematic viscosity, in place of alpha");

  static final Key<Double> R_MIN =
      key("grid.r_min", 0.4, A_RADIUS, (s, _) -> s.grid().rMin(),
          "The inner wall");
  static final Key<Double> R_MAX =
      key("grid.r_max", 2.5, A_RADIUS, (s, _) -> s.grid().rMax(),
          "The outer wall");
  static final Key<Integer> NR =
      key("grid.nr", 782, new Whole(4, A_CELL_COUNT.max()), (s, _) -> s.grid().nr(),
          "Rings");
  static final Key<Integer> NPHI =
      key("grid.nphi", 2346, A_CELL_COUNT, (s, _) -> s.grid().nphi(),
          "Cells around the full circle");
  static final Key<String> SPACING =
      key("grid.spacing", "linear", new Choice(List.of("linear", "log")),
          (s, _) -> nameOf(s.grid().spacing()),
          "Ring edges are evenly spaced in r or in ln r");

  static final Key<Double> DAMPING_INNER =
      key("damping.inner", 0.52, A_RADIUS, (s, _) -> s.damping().inner(),
          "Waves are damped from r_min to here; r_min for no zone");
  static final Key<Double> DAMPING_OUTER =
      key("damping.outer", 1.92, A_RADIUS, (s, _) -> s.damping().outer(),
          "Waves are damped from here to r_max; r_max for no zone");
  static final Key<Double> DAMPING_TIME =
      key("damping.time", 0.3, Real.positiveUpTo(1e30), (s, _) -> s.damping().time(),
          "The damping time at a wall, in units of the local 1/Omega");

  static final Key<Double> MASS_RATIO =
      key("planet.mass_ratio", 1e-5, Real.fraction().measuring(MASS), (_, p) -> p.massRatio(),
          "The planet's mass over the star's");
  static final Key<Double> RADIUS =
      key("planet.radius", 1.0, A_RADIUS, (_, p) -> p.radius(),
          "Its semi-major axis at the start");
  static final Key<Double> ECCENTRICITY =
      key("planet.eccentricity", 0.0, Real.fraction(), (_, p) -> p.eccentricity(),
          "Its eccentricity at the start, when it is at apocentre");
  static final Key<Boolean> MIGRATES =
      key("planet.migrates", true, A_FLAG, (_, p) -> p.migrates(),
          "Whether it feels the disc");
  static final Key<Boolean> FEELS_PLANETS =
      key("planet.feels_planets", true, A_FLAG, (_, p) -> p.feelsPlanets(),
          "Whether it feels the other planets");
  static final Key<Double> TAPER_ORBITS =
      key("planet.taper_orbits", 0.0, Real.from(0, 1e9).measuring(TIME), (_, p) -> p.taperOrbits(),
          "The time over which the gas comes to feel its full mass");
  static final Key<Double> SMOOTHING =
      key("planet.smoothing", 0.6, Real.positiveUpTo(100), (_, p) -> p.smoothing(),
          "Its softening length, in scale heights at the planet");

  static final Key<Boolean> SUBTRACT_MEAN_DENSITY =
      key("gravity.subtract_mean_density", true, A_FLAG,
          (s, _) -> s.gravity().subtractMeanDensity(),
          "Planets do not feel a ring's mean density (Baruteau & Masset 2008)");
  static final Key<Boolean> INDIRECT_PLANET_ON_DISC =
      key("gravity.indirect_planet_on_disc", true, A_FLAG,
          (s, _) -> s.gravity().indirectPlanetOnDisc(),
          "The planets' pull on the star acts on the gas and the orbits");
  static final Key<Boolean> INDIRECT_DISC_ON_PLANET =
      key("gravity.indirect_disc_on_planet", true, A_FLAG,
          (s, _) -> s.gravity().indirectDiscOnPlanet(),
          "The disc's pull on the star acts on the planets");
  static final Key<Boolean> INDIRECT_DISC_ON_DISC =
      key("gravity.indirect_disc_on_disc", false, A_FLAG,
          (s, _) -> s.gravity().indirectDiscOnDisc(),
          "The disc's pull on the star acts on the gas");

  static final Key<Double> CFL =
      key("numerics.cfl", 0.44, Real.from(1e-6, 1), (s, _) -> s.numerics().cfl(),
          "The Courant number");
  static final Key<String> FRAME =
      key("numerics.frame", "guiding_centre", new Choice(List.of("guiding_centre", "inertial")),
          (s, _) -> nameOf(s.numerics().frame()),
          "The grid turns with the first planet's guiding centre, or not at all");

  static final Key<Double> ORBITS =
      key("run.orbits", 3000.0, A_DURATION, (s, _) -> s.run().orbits(),
          "The length of the run, in orbits at r = 1");
  static final Key<Double> STOP_RADIUS =
      key("run.stop_radius", 0.5, Real.from(0, A_RADIUS.max()).measuring(LENGTH),
          (s, _) -> s.run().stopRadius(),
          "The run ends when the first planet has fallen to here; 0 for never");
  static final Key<Integer> SAMPLES_PER_ORBIT =
      key("run.samples_per_orbit", 20, new Whole(1, 100_000), (s, _) -> s.run().samplesPerOrbit(),
          "How often orbits and torques are written; steps land on these times");
  static final Key<Double> SNAPSHOT_ORBITS =
      key("run.snapshot_orbits", 100.0, A_DURATION, (s, _) -> s.run().snapshotOrbits(),
          "The time between snapshots, in orbits");

  static final Key<String> MODEL =
      key("model1d.model", "memory",
          new Choice(List.of("none", "memory", "memory_slow", "mixing", "steady", "steady_full")),
          (s, _) -> s.model1d().model(),
          "The dynamical torque of the 1D model");
  static final Key<Double> MEMORY_FACTOR =
      key("model1d.memory_factor", 0.4, Real.from(0, 1e6), (s, _) -> s.model1d().memoryFactor(),
          "tau_memory over (tau_vis - tau_lib/2)");
  // spotless:on

  /** Pairs of keys that say the same thing in two ways, so that a setup has one of each pair. */
  private static final Map<Key<?>, Key<?>> RIVALS =
      Map.of(TOOMRE_Q, SIGMA0, SIGMA0, TOOMRE_Q, ALPHA, NU, NU, ALPHA);

  private Keys() {}

  /** Every key, in the order of the resolved copy. */
  static List<Key<?>> all() {
    return Collections.unmodifiableList(ALL);
  }

  /** The key that this one excludes. */
  static Optional<Key<?>> rivalOf(Key<?> key) {
    return Optional.ofNullable(RIVALS.get(key));
  }

  private static <T> Key<T> key(
      String dottedName,
      @Nullable T defaultValue,
      ValueType<T> type,
      Key.Getter<T> getter,
      String meaning) {
    int dot = dottedName.indexOf('.');
    String section = dottedName.substring(0, Math.max(dot, 0));
    var key =
        new Key<>(section, dottedName.substring(dot + 1), defaultValue, type, getter, meaning);
    ALL.add(key);
    return key;
  }

  private static String nameOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
