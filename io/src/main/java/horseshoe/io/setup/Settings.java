package horseshoe.io.setup;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import horseshoe.core.BadInputException;
import horseshoe.core.Damping;
import horseshoe.core.Disc;
import horseshoe.core.Gravity;
import horseshoe.core.Grid;
import horseshoe.core.ModelChoice;
import horseshoe.core.Numerics;
import horseshoe.core.Planet;
import horseshoe.core.RunPlan;
import horseshoe.core.Setup;
import horseshoe.core.Viscosity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Every value of a setup, in code units and within its range.
 *
 * @param entries in the order of {@link Address#all}; a key that may stay unset can be missing
 */
record Settings(Map<Address, Entry> entries, int planets) {

  Setup toSetup() {
    return Setup.paper()
        .withTitle(get(Keys.TITLE))
        .withDisc(disc())
        .withGrid(
            Grid.of(
                get(Keys.R_MIN),
                get(Keys.R_MAX),
                get(Keys.NR),
                get(Keys.NPHI),
                Grid.Spacing.valueOf(get(Keys.SPACING).toUpperCase(Locale.ROOT))))
        .withDamping(
            Damping.of(get(Keys.DAMPING_INNER), get(Keys.DAMPING_OUTER), get(Keys.DAMPING_TIME)))
        .withPlanets(IntStream.range(0, planets).mapToObj(this::planet).toList())
        .withGravity(
            new Gravity(
                get(Keys.SUBTRACT_MEAN_DENSITY),
                get(Keys.INDIRECT_PLANET_ON_DISC),
                get(Keys.INDIRECT_DISC_ON_PLANET),
                get(Keys.INDIRECT_DISC_ON_DISC)))
        .withNumerics(
            Numerics.DEFAULT
                .withCfl(get(Keys.CFL))
                .withFrame(Numerics.Frame.valueOf(get(Keys.FRAME).toUpperCase(Locale.ROOT))))
        .withRun(
            new RunPlan(
                get(Keys.ORBITS),
                get(Keys.STOP_RADIUS),
                get(Keys.SAMPLES_PER_ORBIT),
                get(Keys.SNAPSHOT_ORBITS)))
        .withModel1d(new ModelChoice(get(Keys.MODEL), get(Keys.MEMORY_FACTOR)));
  }

  private Disc disc() {
    double aspectRatio = get(Keys.ASPECT_RATIO);
    return new Disc(
        aspectRatio,
        get(Keys.FLARING),
        get(Keys.SIGMA_SLOPE),
        has(Keys.SIGMA0)
            ? get(Keys.SIGMA0)
            : Disc.sigma0ForToomreQ(aspectRatio, get(Keys.TOOMRE_Q)),
        has(Keys.NU) ? new Viscosity.Constant(get(Keys.NU)) : new Viscosity.Alpha(get(Keys.ALPHA)));
  }

  private Planet planet(int i) {
    return Planet.DEFAULT
        .withMassRatio(get(Keys.MASS_RATIO, i))
        .withRadius(get(Keys.RADIUS, i))
        .withEccentricity(get(Keys.ECCENTRICITY, i))
        .withMigrates(get(Keys.MIGRATES, i))
        .withTaperOrbits(get(Keys.TAPER_ORBITS, i))
        .withSmoothing(get(Keys.SMOOTHING, i))
        .withFeelsPlanets(get(Keys.FEELS_PLANETS, i));
  }

  /** A setup file with every key and its meaning, which reads back to these values exactly. */
  String toToml() {
    var toml = new StringBuilder("# Every key of this setup, in code units.\n");
    Address previous = Address.of(Keys.TITLE);
    for (Address address : entries.keySet()) {
      Key<?> key = address.key();
      if (!key.section().equals(previous.key().section())
          || address.planet() != previous.planet()) {
        toml.append(
            key.perPlanet() ? "\n[[" + key.section() + "]]\n" : "\n[" + key.section() + "]\n");
      }
      toml.append("%-32s # %s\n".formatted(key.name() + " = " + text(address), key.meaning()));
      previous = address;
    }
    return toml.toString();
  }

  boolean has(Key<?> key) {
    return entries.containsKey(Address.of(key));
  }

  boolean isDefault(Key<?> key) {
    return entry(Address.of(key)).origin().layer() == Origin.Layer.DEFAULT;
  }

  <T> T get(Key<T> key) {
    return get(key, 0);
  }

  @SuppressWarnings("unchecked") // A key's value is its default, or was read by its own type.
  private <T> T get(Key<T> key, int planet) {
    return (T) entry(new Address(key, planet)).value();
  }

  /** These settings with another value from the same origin. */
  <T> Settings with(Key<T> key, T value) {
    Map<Address, Entry> changed = new LinkedHashMap<>(entries);
    changed.put(Address.of(key), new Entry(value, entry(Address.of(key)).origin()));
    return new Settings(changed, planets);
  }

  /** A value as TOML. */
  String text(Address address) {
    return ValueType.write(entry(address).value());
  }

  /**
   * A refusal of some values together, which names each with its origin. It begins at the one that
   * was set last, as the likeliest to be at fault.
   */
  BadInputException problem(String cause, List<Address> involved) {
    Origin blamed =
        involved.stream().map(a -> entry(a).origin()).max(comparing(Origin::layer)).orElseThrow();
    return blamed.problem(
        involved.stream()
            .map(a -> "%s = %s (%s)".formatted(a.name(), text(a), entry(a).origin().brief()))
            .collect(joining(", ", cause + ": ", "")));
  }

  Entry entry(Address address) {
    return requireNonNull(entries.get(address));
  }
}
