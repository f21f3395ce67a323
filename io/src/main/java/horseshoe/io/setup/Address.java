package horseshoe.io.setup;

import static java.util.Comparator.comparingInt;

import horseshoe.core.Setup;
import horseshoe.io.text.Excerpt;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/**
 * One value of a setup: a key and, for a planet's key, which planet. Planets count from 0, as their
 * output files do, so {@code planet1.radius} is the second planet's.
 */
record Address(Key<?> key, int planet) {
  private static final Pattern NUMBERED_PLANET =
      Pattern.compile("planet[.\\[]?(\\d{1,6})]?(\\..*)");

  static Address of(Key<?> key) {
    return new Address(key, 0);
  }

  /** Every address of a setup with so many planets, section by section. */
  static List<Address> all(int planets) {
    List<Address> all = new ArrayList<>();
    for (String section : Keys.all().stream().map(Key::section).distinct().toList()) {
      for (int i = 0; i < (section.equals(Keys.PLANET_SECTION) ? planets : 1); i++) {
        for (Key<?> key : Keys.all()) {
          if (key.section().equals(section)) {
            all.add(new Address(key, i));
          }
        }
      }
    }
    return all;
  }

  /** The address of a dotted name in any letter case, which may have a planet's number. */
  static Address parse(String name, Origin origin) {
    Matcher numbered = NUMBERED_PLANET.matcher(name.toLowerCase(Locale.ROOT));
    return numbered.matches()
        ? new Address(
            keyNamed(Keys.PLANET_SECTION + numbered.group(2), origin),
            Integer.parseInt(numbered.group(1)))
        : of(keyNamed(name, origin));
  }

  /** The key of a dotted name in any letter case. A refusal names the nearest valid key. */
  static Key<?> keyNamed(String name, Origin origin) {
    for (Key<?> key : Keys.all()) {
      if (key.dottedName().equalsIgnoreCase(name)) {
        return key;
      }
    }
    String shown = Excerpt.of(name);
    throw origin.problem(
        "unknown key " + shown + "; the nearest valid key is " + nearestTo(shown).dottedName());
  }

  /** A right name in the wrong section is nearer than a wrong name in the right one. */
  private static Key<?> nearestTo(String dottedName) {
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
    return Keys.rivalOf(key).map(Address::of);
  }

  /** Its value in a setup, or null if the setup does not hold one. */
  @Nullable Object valueIn(Setup setup) {
    return planet < setup.planets().size()
        ? key.getter().from(setup, setup.planets().get(planet))
        : null;
  }

  /** The name that {@code --set} takes. */
  String name() {
    return planet == 0 ? key.dottedName() : key.section() + planet + "." + key.name();
  }
}
