package horseshoe.io.setup;

import horseshoe.core.Setup;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads each value of a draft by its key's type, and fills in the defaults. */
record Resolver(Draft draft, NamedFiles files, List<String> notes) {

  /** The draft's settings. A written key that has no meaning in them is left out, with a note. */
  Settings resolve() {
    Settings all = read();
    for (Address address : all.entries().keySet()) {
      Optional<Address> rival = address.rival().filter(all.entries()::containsKey);
      if (rival.isPresent()) {
        throw all.problem(
            "these keys exclude each other, so keep only one", List.of(rival.get(), address));
      }
    }
    requireRelativeRadii(all);
    Map<Address, Entry> meant = new LinkedHashMap<>(all.entries());
    for (Address address : all.inapplicable()) {
      meant.remove(address);
      if (draft.entries().containsKey(address)) {
        notes.add(address.name() + " is ignored: it applies only " + address.key().condition());
      }
    }
    return new Settings(all.defaults(), meant, all.blocks());
  }

  private Settings read() {
    boolean follows =
        written(Address.of(GridKeys.SPACING), UnitSystem.SUN_AND_AU)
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
        written(address, scale)
            .or(() -> defaultOf(address, defaults))
            .ifPresent(entry -> entries.put(address, entry));
      }
      if (section.equals(RunKeys.UNITS)) {
        scale = settings.part(RunKeys.UNITS);
      }
    }
    return settings;
  }

  private Optional<Entry> written(Address address, UnitSystem scale) {
    return files.written(draft, address, scale, notes).map(raw -> typed(address, raw, scale));
  }

  private static Entry typed(Address address, Entry raw, UnitSystem scale) {
    try {
      return new Entry(address.key().type().read(raw.value(), scale), raw.origin());
    } catch (BadValueException e) {
      throw raw.origin().problem(address.name() + " " + e.getMessage());
    }
  }

  /** The default, unless the key has none or its rival is written. */
  private Optional<Entry> defaultOf(Address address, Setup defaults) {
    Object value = address.key().defaultIn(defaults);
    return value == null || address.rival().filter(draft.entries()::containsKey).isPresent()
        ? Optional.empty()
        : Optional.of(new Entry(value, originOfDefault(address, defaults)));
  }

  /** A further block is only there because it was written, so its defaults have a place too. */
  private Origin originOfDefault(Address address, Setup defaults) {
    Section<?> section = address.key().section();
    if (address.block() < section.blocksIn(defaults)) {
      return Origin.defaultOf(draft.source());
    }
    Origin block = draft.blocksOf(section).get(address.block());
    return new Origin(block.layer(), block.place(), "default");
  }

  /** A length with a unit would be taken for a multiple of the planet's semi-major axis. */
  private void requireRelativeRadii(Settings all) {
    if (!all.defaults().grid().follows()
        || !all.has(PlanetKeys.RADIUS)
        || all.get(PlanetKeys.RADIUS) == 1) {
      return;
    }
    for (Key<?, ?> key :
        List.of(GridKeys.R_MIN, GridKeys.R_MAX, GridKeys.DAMPING_INNER, GridKeys.DAMPING_OUTER)) {
      Entry raw = draft.entries().get(Address.of(key));
      all.require(
          !(raw != null && raw.value() instanceof String text && Quantities.hasUnit(text)),
          "on a following mesh this radius is a multiple of the planet's, and takes no unit",
          key,
          PlanetKeys.RADIUS);
    }
  }
}
