package horseshoe.io.setup;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

/**
 * A setup as it was written: known keys, with values that nothing has looked at yet. Changes are
 * made here, so that they have just the effect of editing the file.
 *
 * @param source the name of the file, for messages
 * @param planets where each planet begins, which is all there is of one without keys
 * @param notes what the changes did that a user might not expect
 */
record Draft(
    String source,
    Map<Address, Entry> entries,
    List<Origin> planets,
    Sweep sweep,
    List<String> notes) {
  static final int MOST_PLANETS = 100;

  /** This draft after assignments such as "disc.alpha=1e-3". Of two for one key, the last holds. */
  Draft withOverrides(List<String> assignments) {
    Map<Address, Entry> changes = new LinkedHashMap<>();
    for (String assignment : assignments) {
      Origin origin = Origin.override(source, assignment);
      int equals = assignment.indexOf('=');
      if (equals < 0) {
        throw origin.problem("expected KEY=VALUE, such as disc.alpha=1e-4");
      }
      changes.put(
          Address.parse(assignment.substring(0, equals).strip(), origin),
          new Entry(unquoted(assignment.substring(equals + 1).strip()), origin));
    }
    return with(changes, sweep.pinnedTo(changes));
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
  Draft with(Map<Address, Entry> changes, Sweep newSweep) {
    Map<Address, Entry> changed = new LinkedHashMap<>(entries);
    List<String> newNotes = new ArrayList<>(notes);
    for (Address address : changes.keySet()) {
      address
          .rival()
          .filter(rival -> changed.remove(rival) != null)
          .ifPresent(rival -> newNotes.add(address.name() + " takes the place of " + rival.name()));
    }
    changed.putAll(changes);

    List<Origin> newPlanets = new ArrayList<>(planets);
    for (Map.Entry<Address, Entry> change : byPlanet(changes)) {
      int planet = change.getKey().planet();
      Origin origin = change.getValue().origin();
      if (planet > newPlanets.size() || planet == MOST_PLANETS) {
        throw origin.problem(
            "there is no planet" + planet + ": the last one is planet" + (newPlanets.size() - 1));
      }
      if (planet == newPlanets.size()) {
        newNotes.add(change.getKey().name() + " adds a planet, since the first one is planet0");
        newPlanets.add(origin);
      }
    }
    return new Draft(source, changed, newPlanets, newSweep, newNotes);
  }

  private static List<Map.Entry<Address, Entry>> byPlanet(Map<Address, Entry> changes) {
    return changes.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(comparingInt(Address::planet)))
        .toList();
  }
}
