package horseshoe.io.fargo;

import horseshoe.core.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/**
 * Something that a FARGO3D set-up asks for and horseshoe lacks.
 *
 * @param evidence the line or the option that asks for it
 * @param remedy an override, such as "boundary.inner=open", with whose key the user can choose what
 *     runs in its place; empty if there is none
 */
record Lack(Bars bars, String physics, String evidence, String remedy) {

  /** What it stands in the way of. Each includes those after it. */
  enum Bars {
    /** Even measuring a finished run. */
    READING,
    /** Going on from a snapshot. */
    RUNNING,
    /** A run from t = 0. */
    STARTING
  }

  /** Names at once all that bars this use and that no override settles, if there is any. */
  static void refuse(Path source, List<Lack> lacks, Bars use, List<String> overrides) {
    List<Lack> open = lacks.stream().filter(lack -> !lack.isSettledBy(overrides)).toList();
    if (open.stream().anyMatch(barring(use))) {
      var text = new StringBuilder(source + " needs what horseshoe lacks:");
      for (Lack lack : open.stream().filter(barring(use)).toList()) {
        text.append("\n  ").append(lack.described());
        text.append(lack.remedy.isEmpty() ? "" : "; to run all the same, --set " + lack.remedy);
      }
      throw new BadInputException(text.toString());
    }
  }

  /** A note on each that an override settles. */
  static List<String> settled(List<Lack> lacks, List<String> overrides) {
    return lacks.stream()
        .filter(lack -> lack.isSettledBy(overrides))
        .map(lack -> "--set " + keyOf(lack.remedy) + " stands in for " + lack.described())
        .toList();
  }

  static Predicate<Lack> barring(Bars use) {
    return lack -> lack.bars.compareTo(use) <= 0;
  }

  String described() {
    return physics + " (" + evidence + ")";
  }

  private boolean isSettledBy(List<String> overrides) {
    return !remedy.isEmpty() && overrides.stream().map(Lack::keyOf).anyMatch(keyOf(remedy)::equals);
  }

  private static String keyOf(String override) {
    return override.replaceFirst("(?s)=.*", "").strip();
  }
}
