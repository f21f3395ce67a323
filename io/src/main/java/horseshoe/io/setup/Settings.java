package horseshoe.io.setup;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import horseshoe.core.BadInputException;
import horseshoe.core.DiscTable;
import horseshoe.core.Setup;
import horseshoe.core.SetupBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Every value of a setup, in code units and within its range.
 *
 * @param defaults the setup that these values change
 * @param entries in the order of the declarations; a key that is unset or has no meaning is missing
 * @param blocks how many there are of each section
 */
record Settings(Setup defaults, Map<Address, Entry> entries, Map<Section<?>, Integer> blocks) {

  Setup toSetup() {
    SetupBuilder builder = SetupBuilder.builder(defaults);
    Keys.SECTIONS.forEach(section -> put(section, builder));
    return builder.build();
  }

  private <R> void put(Section<R> section, SetupBuilder builder) {
    section.put(builder, parts(section));
  }

  int blocksOf(Section<?> section) {
    return requireNonNull(blocks.get(section));
  }

  /** The record of a section that is not repeated. */
  <R> R part(Section<R> section) {
    return parts(section).getFirst();
  }

  /** The record of each block of a section. */
  <R> List<R> parts(Section<R> section) {
    return IntStream.range(0, blocksOf(section)).mapToObj(block -> part(section, block)).toList();
  }

  private <R> R part(Section<R> section, int block) {
    R part = section.defaultIn(defaults);
    for (Key<R, ?> key : section.keys()) {
      part = changed(part, key, block);
    }
    return part;
  }

  private <R, T> R changed(R part, Key<R, T> key, int block) {
    return entries.containsKey(new Address(key, block)) ? key.set(part, get(key, block)) : part;
  }

  /** The values to which the rest of their section leaves no meaning. */
  List<Address> inapplicable() {
    return Keys.SECTIONS.stream().flatMap(section -> inapplicableIn(section).stream()).toList();
  }

  private <R> List<Address> inapplicableIn(Section<R> section) {
    List<Address> found = new ArrayList<>();
    List<R> parts = parts(section);
    for (int block = 0; block < parts.size(); block++) {
      for (Key<R, ?> key : section.keys()) {
        if (!key.appliesTo(parts.get(block))) {
          found.add(new Address(key, block));
        }
      }
    }
    return found;
  }

  /** A setup file with every key and its meaning, which reads back to these values exactly. */
  String toToml() {
    var toml = new StringBuilder("# Every key of this setup, in code units.\n");
    for (Section<?> section : Keys.SECTIONS) {
      if (blocksOf(section) == 0 && section.blocksIn(defaults) > 0) {
        toml.append(section.name()).append(" = []\n");
      }
    }
    Address previous = Address.of(RunKeys.TITLE);
    for (Address address : entries.keySet()) {
      Key<?, ?> key = address.key();
      Section<?> section = key.section();
      if (!section.equals(previous.key().section()) || address.block() != previous.block()) {
        toml.append((section.isRepeated() ? "\n[[%s]]\n" : "\n[%s]\n").formatted(section.name()));
      }
      toml.append("%-32s # %s\n".formatted(key.name() + " = " + text(address), key.meaning()));
      previous = address;
    }
    return toml.toString();
  }

  boolean has(Key<?, ?> key) {
    return entries.containsKey(Address.of(key));
  }

  boolean isDefault(Key<?, ?> key) {
    return entry(Address.of(key)).origin().layer() == Origin.Layer.DEFAULT;
  }

  <T> T get(Key<?, T> key) {
    return get(key, 0);
  }

  @SuppressWarnings("unchecked") // A key's value is its default, or was read by its own type.
  private <T> T get(Key<?, T> key, int block) {
    return (T) entry(new Address(key, block)).value();
  }

  /** These settings with another value from the same origin. */
  <T> Settings with(Key<?, T> key, T value) {
    Map<Address, Entry> changed = new LinkedHashMap<>(entries);
    changed.put(Address.of(key), new Entry(value, entry(Address.of(key)).origin()));
    return new Settings(defaults, changed, blocks);
  }

  /** A value as TOML. */
  String text(Address address) {
    return ValueType.write(entry(address).value());
  }

  /**
   * A refusal of some values together, which names each that is set with its origin. It begins at
   * the one that was set last, as the likeliest to be at fault.
   */
  BadInputException problem(String cause, List<Address> involved) {
    List<Address> set = involved.stream().filter(entries::containsKey).distinct().toList();
    Origin blamed =
        set.stream()
            .map(address -> entry(address).origin())
            .max(comparing(Origin::layer))
            .orElse(entry(Address.of(RunKeys.TITLE)).origin());
    return blamed.problem(
        set.isEmpty()
            ? cause
            : set.stream().map(this::cite).collect(joining(", ", cause + ": ", "")));
  }

  /** Refuses these keys' values together, unless the condition holds. */
  void require(boolean holds, String cause, Key<?, ?>... involved) {
    if (!holds) {
      throw problem(cause, Arrays.stream(involved).map(Address::of).toList());
    }
  }

  private String cite(Address address) {
    Entry entry = entry(address);
    String value =
        entry.value() instanceof List<?> || entry.value() instanceof DiscTable
            ? Shown.value(entry.value())
            : text(address);
    return "%s = %s (%s)".formatted(address.name(), value, entry.origin().brief());
  }

  Entry entry(Address address) {
    return requireNonNull(entries.get(address));
  }
}
