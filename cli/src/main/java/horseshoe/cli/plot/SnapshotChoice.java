package horseshoe.cli.plot;

import horseshoe.core.BadInputException;
import horseshoe.core.RunRecord;
import horseshoe.core.RunRecord.StoredSnapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads {@code --snapshot}. */
final class SnapshotChoice {
  private static final String NUMBER = "-?\\d{1,9}";
  private static final Pattern RANGE =
      Pattern.compile("(%1$s)?:(%1$s)?(?::([1-9]\\d{0,8}))?".formatted(NUMBER));

  private final String name;
  private final List<StoredSnapshot> stored;

  private SnapshotChoice(RunRecord run) {
    name = run.name();
    stored = run.snapshots();
  }

  /** The snapshots that a list such as {@code 0,4:10:2,last} names, in time order. */
  static List<StoredSnapshot> of(RunRecord run, String list) {
    if (run.snapshots().isEmpty()) {
      throw new BadInputException(
          run.name() + " has no snapshots; --view orbit draws what needs none");
    }
    var choice = new SnapshotChoice(run);
    List<StoredSnapshot> chosen = new ArrayList<>();
    for (String item : list.split(",", -1)) {
      chosen.addAll(choice.named(item.strip().toLowerCase(Locale.ROOT)));
    }
    return chosen.stream()
        .distinct()
        .sorted(Comparator.comparingDouble(StoredSnapshot::orbits))
        .toList();
  }

  private List<StoredSnapshot> named(String item) {
    String text =
        switch (item) {
          case "all" -> ":";
          case "first" -> Integer.toString(stored.getFirst().number());
          case "last" -> "-1";
          default -> item;
        };
    Matcher range = RANGE.matcher(text.matches(NUMBER) ? text + ":" + text : text);
    if (!range.matches()) {
      throw new BadInputException(
          "--snapshot takes a number, last, all or FROM:TO:STEP, but is '" + item + "'");
    }
    int from = number(range.group(1), stored.getFirst().number());
    int to = number(range.group(2), Integer.MAX_VALUE);
    int step = number(range.group(3), 1);
    List<StoredSnapshot> found =
        stored.stream()
            .filter(s -> s.number() >= from && s.number() <= to && (s.number() - from) % step == 0)
            .toList();
    if (found.isEmpty()) {
      throw missing(item);
    }
    return found;
  }

  /** A negative number counts from the end. */
  private int number(@Nullable String text, int otherwise) {
    int number = text == null ? otherwise : Integer.parseInt(text);
    if (number < -stored.size()) {
      throw missing(Integer.toString(number));
    }
    return number < 0 ? stored.get(stored.size() + number).number() : number;
  }

  private BadInputException missing(String item) {
    return new BadInputException(
        "%s has no snapshot %s: it has %s, numbered from %s to %s"
            .formatted(
                name, item, stored.size(), stored.getFirst().number(), stored.getLast().number()));
  }
}
