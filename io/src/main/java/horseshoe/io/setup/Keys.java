package horseshoe.io.setup;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Every section of the setup file. Parsing, {@code --set}, sweeps, the resolved copy and the table
 * in docs/setup.md all follow from the declarations of their keys, so a new key is a component of
 * its record and one declaration in {@link DiscKeys}, {@link GridKeys}, {@link PlanetKeys} or
 * {@link RunKeys}.
 */
final class Keys {
  /** In the order of the resolved copy. */
  static final List<Section<?>> SECTIONS =
      List.of(
          RunKeys.TOP,
          RunKeys.UNITS,
          DiscKeys.DISC,
          DiscKeys.INITIAL,
          DiscKeys.GAS,
          DiscKeys.DUST,
          DiscKeys.TRACER,
          DiscKeys.WIND,
          GridKeys.GRID,
          GridKeys.BOUNDARY,
          GridKeys.DAMPING,
          PlanetKeys.PLANET,
          PlanetKeys.GRAVITY,
          GridKeys.NUMERICS,
          RunKeys.RUN,
          RunKeys.MODEL1D);

  /** Keys of physics that people ask for and that the solver lacks. */
  static final Map<String, String> LACKING =
      Map.of(
          "gravity.self", "the disc's self-gravity",
          "gravity.self_smoothing", "the disc's self-gravity",
          "planet.accretion", "accretion onto a planet");

  private Keys() {}

  /** Every key, in the order of the resolved copy. */
  static List<Key<?, ?>> all() {
    return SECTIONS.stream().<Key<?, ?>>flatMap(section -> section.keys().stream()).toList();
  }

  /** The section of a name in any letter case. */
  static Optional<Section<?>> section(String name) {
    return SECTIONS.stream()
        .filter(section -> !name.isEmpty() && section.name().equalsIgnoreCase(name))
        .findFirst();
  }

  /** Whether a section decides what the gas and the planets do. */
  static boolean isPhysics(Section<?> section) {
    return !List.of(RunKeys.TOP, RunKeys.UNITS, RunKeys.RUN, RunKeys.MODEL1D).contains(section);
  }
}
