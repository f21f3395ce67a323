package horseshoe.io.setup;

import horseshoe.core.Planet;
import horseshoe.core.Setup;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of one key of the setup file.
 *
 * @param section empty for a key above the first section
 * @param defaultValue null if the key may stay unset
 */
record Key<T>(
    String section,
    String name,
    @Nullable T defaultValue,
    ValueType<T> type,
    Getter<T> getter,
    String meaning) {

  /** Finds a key's value in a {@link Setup}. */
  @FunctionalInterface
  interface Getter<T> {
    /** The value, for this one of the setup's planets; null if the setup does not hold it. */
    @Nullable T from(Setup setup, Planet planet);
  }

  String dottedName() {
    return section.isEmpty() ? name : section + "." + name;
  }

  /** Whether each planet has its own value. */
  boolean perPlanet() {
    return section.equals(Keys.PLANET_SECTION);
  }
}
