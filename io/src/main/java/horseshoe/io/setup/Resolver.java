package horseshoe.io.setup;

import horseshoe.core.Setup;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads each value of a draft by its key's type, and fills in the defaults. */
final class Resolver {
  private Resolver() {}

  /** The draft's settings. A written key that has no meaning in them is left out, with a note. */
  static Settings resolve(Draft draft, List<String> notes) {
    Settings all = read(draft);
    for (Address address : all.entries().keySet()) {
      Optional<Address> rival = address.rival().filter(all.entries()::containsKey);
      if (rival.isPresent()) {
        throw all.problem(
            "these keys exclude each other, so keep only one", List.of(rival.get(), address));
      }
    }
    Map<Address, Entry> meant = new LinkedHashMap<>(all.entries());
    for (Address address : all.inapplicable()) {
      meant.remove(address);
      if (draft.entries().containsKey(address)) {
        notes.add(address.name() + " is ignored: it applies only " + address.key().condition());
      }
    }
    return new Settings(all.defaults(), meant, all.blocks());
  }

  private static Settings read(Draft draft) {
    boolean follows =
        written(draft, Address.of(GridKeys.SPACING), UnitSystem.SUN_AND_AU)
            .filter(spacing -> spacing.value().equals("follow"))
            .isPresent();
    Setup defaults = follows ? Setup.following() : Setup.paper();
    Map<Section<?>, Integer> blocks = new LinkedHashMap<>();
    Keys.SECTIONS.forEach(section -> blocks.put(section, draft.blocksOf(section).size()));
    Map<Address, Entry> entries = new LinkedHashMap<>();
    var settings = new Settings(defaults, entries, blocks);
    UnitSystem scale = UnitSystem.SUN_AND_AU;
    for (Section<?> section : Keys.SECTIONS) {
      for (Address address : Address.allIn(section, settings.blocksOf(section))) {
        written(draft, address, scale)
            .or(() -> defaultOf(draft, address, defaults))
            .ifPresent(entry -> entries.put(address, entry));
      }
      if (section.equals(RunKeys.UNITS)) {
        scale = settings.part(RunKeys.UNITS);
      }
    }
    return settings;
  }

  private static Optional<Entry> written(Draft draft, Address address, UnitSystem scale) {
    Entry raw = draft.entries().get(address);
    if (raw == null) {
      return Optional.empty();
    }
    try {
      return Optional.of(new Entry(address.key().type().read(raw.value(), scale), raw.origin()));
    } catch (BadValueException e) {
      throw raw.origin().problem(address.name() + " " + e.getMessage());
    }
  }

  /** The default, unless the key has none or its rival is written. */
  private static Optional<Entry> defaultOf(Draft draft, Address address, Setup defaults) {
    Object value = address.key().defaultIn(defaults);
    return value == null || address.rival().filter(draft.entries()::containsKey).isPresent()
        ? Optional.empty()
        : Optional.of(new Entry(value, originOfDefault(draft, address, defaults)));
  }

  /** A further block is only there because it was written, so its defaults have a place too. */
  private static Origin originOfDefault(Draft draft, Address address, Setup defaults) {
    Section<?> section = address.key().section();
    if (address.block() < section.blocksIn(defaults)) {
      return Origin.defaultOf(draft.source());
    }
    Origin block = draft.blocksOf(section).get(address.block());
    return new Origin(block.layer(), block.place(), "default");
  }
}
