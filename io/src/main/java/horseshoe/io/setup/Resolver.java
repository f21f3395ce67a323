package horseshoe.io.setup;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads each value of a draft by its key's type, and fills in the defaults. */
final class Resolver {
  private Resolver() {}

  static Settings resolve(Draft draft) {
    Entry length = entry(draft, Address.of(Keys.UNIT_LENGTH), UnitSystem.SUN_AND_AU);
    Entry starMass = entry(draft, Address.of(Keys.STAR_MASS), UnitSystem.SUN_AND_AU);
    var scale =
        new UnitSystem(
            (Double) requireNonNull(starMass).value(),
            length == null ? null : (Double) length.value());

    Map<Address, Entry> entries = new LinkedHashMap<>();
    for (Address address : Address.all(draft.planets().size())) {
      boolean definesScale = address.key().section().equals(Keys.UNITS_SECTION);
      Entry entry = entry(draft, address, definesScale ? UnitSystem.SUN_AND_AU : scale);
      if (entry != null) {
        entries.put(address, entry);
      }
    }
    var settings = new Settings(entries, draft.planets().size());
    for (Address address : entries.keySet()) {
      Address rival = address.rival().filter(entries::containsKey).orElse(null);
      if (rival != null) {
        throw settings.problem(
            "these keys exclude each other, so keep only one", List.of(rival, address));
      }
    }
    return settings;
  }

  /** The written value, or else the default unless its rival is written. */
  private static @Nullable Entry entry(Draft draft, Address address, UnitSystem scale) {
    Entry written = draft.entries().get(address);
    if (written == null) {
      Object value = address.key().defaultValue();
      return value == null || address.rival().filter(draft.entries()::containsKey).isPresent()
          ? null
          : new Entry(value, originOfDefault(draft, address));
    }
    try {
      return new Entry(address.key().type().read(written.value(), scale), written.origin());
    } catch (BadValueException e) {
      throw written.origin().problem(address.name() + " " + e.getMessage());
    }
  }

  /** A later planet is only there because it was written, so its defaults have a place too. */
  private static Origin originOfDefault(Draft draft, Address address) {
    if (address.planet() == 0) {
      return Origin.defaultOf(draft.source());
    }
    Origin planet = draft.planets().get(address.planet());
    return new Origin(planet.layer(), planet.place(), "default");
  }
}
