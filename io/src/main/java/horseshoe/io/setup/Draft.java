package horseshoe.io.setup;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import horseshoe.core.Setup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

/**
 * A setup as it was written: known keys, with values that nothing has looked at yet. Changes are
 * made here, so that they have just the effect of editing the file.
 *
 * @param source the name of the file, for messages
 * @param blocks where each block of a repeated section begins, which is all there is of one without
 *     keys; a section that is missing has its default blocks
 * @param notes what the changes did that a user might not expect
 */
record Draft(
    String source,
    Map<Address, Entry> entries,
    Map<Section<?>, List<Origin>> blocks,
    SweepBlocks sweep,
    List<String> notes) {
  static final int MOST_BLOCKS = 100;

  /** Where each block of a section begins. */
  List<Origin> blocksOf(Section<?> section) {
    return blocks.getOrDefault(
        section, Collections.nCopies(section.blocksIn(Setup.paper()), Origin.defaultOf(source)));
  }

  /** This draft after assignments such as "disc.alpha=1e-3". Of two for one key, the last holds. */
  Draft withOverrides(List<String> assignments) {
    Map<Address, Entry> changes = new LinkedHashMap<>();
    Draft base = this;
    for (String assignment : assignments) {
      Origin origin = Origin.override(source, assignment);
      int equals = assignment.indexOf('=');
      if (equals < 0) {
        throw origin.problem("expected KEY=VALUE, such as disc.alpha=1e-4");
      }
      String name = assignment.substring(0, equals).strip();
      String value = unquoted(assignment.substring(equals + 1).strip());
      Optional<Section<?>> emptied =
          Keys.section(name).filter(section -> section.isRepeated() && value.matches("\\[ *]"));
      if (emptied.isPresent()) {
        base = base.without(emptied.get());
        changes.keySet().removeIf(address -> address.key().section().equals(emptied.get()));
      } else {
        changes.put(Address.parse(name, origin), new Entry(value, origin));
      }
    }
    return base.with(changes, sweep.pinnedTo(changes));
  }

  private Draft without(Section<?> section) {
    Map<Address, Entry> kept = new LinkedHashMap<>(entries);
    kept.keySet().removeIf(address -> address.key().section().equals(section));
    Map<Section<?>, List<Origin>> fewer = new LinkedHashMap<>(blocks);
    fewer.put(section, List.of());
    return new Draft(source, kept, fewer, sweep, notes);
  }

  /** The shell has usually taken a value's quotes off, but it need not have. */
  private static String unquoted(String value) {
    if (!value.startsWith("\"") && !value.startsWith("'")) {
      return value;
    }
    TomlParseResult parsed = Toml.parse("value = " + value);
    return !parsed.hasErrors() && parsed.get("value") instanceof String text ? text : value;
  }

  /** This draft with other values. Each takes the place of its rival too, as nu does of alpha. */
  Draft with(Map<Address, Entry> changes, SweepBlocks newSweep) {
    Map<Address, Entry> changed = new LinkedHashMap<>(entries);
    List<String> newNotes = new ArrayList<>(notes);
    for (Address address : changes.keySet()) {
      address
          .rival()
          .filter(rival -> changed.remove(rival) != null)
          .ifPresent(rival -> newNotes.add(address.name() + " takes the place of " + rival.name()));
    }
    changed.putAll(changes);

    Map<Section<?>, List<Origin>> newBlocks = new LinkedHashMap<>();
    Keys.SECTIONS.forEach(section -> newBlocks.put(section, new ArrayList<>(blocksOf(section))));
    changes.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(comparingInt(Address::block)))
        .forEach(change -> reach(change.getKey(), change.getValue().origin(), newBlocks, newNotes));
    return new Draft(source, changed, newBlocks, newSweep, newNotes);
  }

  /** Adds the block of an address, if it is the next of its section. */
  private static void reach(
      Address address, Origin origin, Map<Section<?>, List<Origin>> blocks, List<String> notes) {
    Section<?> section = address.key().section();
    List<Origin> existing = requireNonNull(blocks.get(section));
    if (address.block() > existing.size() || address.block() == MOST_BLOCKS) {
      throw origin.problem(
          "there is no %s: the %s"
              .formatted(
                  section.blockName(address.block()),
                  existing.isEmpty()
                      ? "first one is " + section.blockName(0)
                      : "last one is " + section.blockName(existing.size() - 1)));
    }
    if (address.block() == existing.size()) {
      notes.add(
          "%s adds a %s%s"
              .formatted(
                  address.name(),
                  section.name(),
                  existing.isEmpty() ? "" : ", since the first one is " + section.blockName(0)));
      existing.add(origin);
    }
  }
}
