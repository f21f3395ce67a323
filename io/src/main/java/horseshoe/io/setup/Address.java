package horseshoe.io.setup;

import static java.util.Comparator.comparingInt;

import horseshoe.core.Setup;
import horseshoe.io.text.Excerpt;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/**
 * One value of a setup: a key and, in a repeated section, which block. Blocks are numbered as their
 * output is, so {@code planet1.radius} is the second planet's and {@code dust1.stokes} the first
 * dust's.
 *
 * @param block counted from 0
 */
record Address(Key<?, ?> key, int block) {
  private static final Pattern NUMBERED = Pattern.compile("([a-z]+)[.\\[]?(\\d{1,6})]?(\\..*)");

  static Address of(Key<?, ?> key) {
    return new Address(key, 0);
  }

  /** Every address of a setup with so many blocks of each section. */
  static List<Address> all(ToIntFunction<Section<?>> blocks) {
    return Keys.SECTIONS.stream()
        .flatMap(section -> allIn(section, blocks.applyAsInt(section)).stream())
        .toList();
  }

  static List<Address> allIn(Section<?> section, int blocks) {
    List<Address> all = new ArrayList<>();
    for (int block = 0; block < blocks; block++) {
      for (Key<?, ?> key : section.keys()) {
        all.add(new Address(key, block));
      }
    }
    return all;
  }

  /** The address of a dotted name in any letter case, which may have a block's number. */
  static Address parse(String name, Origin origin) {
    Matcher numbered = NUMBERED.matcher(name.toLowerCase(Locale.ROOT));
    if (!numbered.matches()
        || Keys.section(numbered.group(1)).filter(Section::isRepeated).isEmpty()) {
      return of(keyNamed(name, origin));
    }
    Key<?, ?> key = keyNamed(numbered.group(1) + numbered.group(3), origin);
    int block = Integer.parseInt(numbered.group(2)) - key.section().firstNumber();
    if (block < 0) {
      throw origin.problem(
          "the first %s is %s".formatted(numbered.group(1), key.section().blockName(0)));
    }
    return new Address(key, block);
  }

  /** The key of a dotted name in any letter case. A refusal names the nearest valid key. */
  static Key<?, ?> keyNamed(String name, Origin origin) {
    for (Key<?, ?> key : Keys.all()) {
      if (key.dottedName().equalsIgnoreCase(name)) {
        return key;
      }
    }
    String lacking = Keys.LACKING.get(name.toLowerCase(Locale.ROOT));
    if (lacking != null) {
      throw origin.problem(name + " asks for " + lacking + ", which horseshoe does not have");
    }
    String shown = Excerpt.of(name);
    throw origin.problem(
        "unknown key " + shown + "; the nearest valid key is " + nearestTo(shown).dottedName());
  }

  /** A right name in the wrong section is nearer than a wrong name in the right one. */
  private static Key<?, ?> nearestTo(String dottedName) {
    String whole = dottedName.toLowerCase(Locale.ROOT);
    String name = whole.substring(whole.lastIndexOf('.') + 1);
    LevenshteinDistance edits = LevenshteinDistance.getDefaultInstance();
    return Keys.all().stream()
        .min(
            comparingInt(
                key -> {
                  boolean partOfIt =
                      name.length() > 2 && (key.name().contains(name) || name.contains(key.name()));
                  int inName = edits.apply(name, key.name());
                  return 4 * (partOfIt ? Math.min(inName, 1) : inName)
                      + Math.min(edits.apply(whole, key.dottedName()) - inName, 3);
                }))
        .orElseThrow();
  }

  /** The address that this one excludes. */
  Optional<Address> rival() {
    return key.rival().map(rival -> new Address(rival, block));
  }

  /** Its value in a setup, or null if the setup does not hold one. */
  @Nullable Object valueIn(Setup setup) {
    return key.valueIn(setup, block);
  }

  /** The name that {@code --set} takes. */
  String name() {
    return block == 0 ? key.dottedName() : key.section().blockName(block) + "." + key.name();
  }
}
