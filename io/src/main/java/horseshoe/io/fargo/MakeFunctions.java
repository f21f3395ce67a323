package horseshoe.io.fargo;

import static java.util.stream.Collectors.joining;

import horseshoe.core.BadInputException;
import horseshoe.io.text.Excerpt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Those of GNU make's functions that work on text alone. Any other gives a doubt. */
final class MakeFunctions {
  private static final int LONGEST_PRODUCT = 4_000_000;

  private record Definition(int arguments, Function<List<String>, String> result) {}

  private static final Map<String, Definition> ON_TEXT =
      Map.ofEntries(
          define("subst", 3, a -> a.get(2).replace(a.get(0), a.get(1))),
          define("patsubst", 3, a -> substitute(a.get(0).strip(), a.get(1), a.get(2))),
          define("strip", 1, a -> join(words(a.get(0)).stream())),
          define("sort", 1, a -> join(words(a.get(0)).stream().sorted().distinct())),
          define("findstring", 2, a -> a.get(1).contains(a.get(0)) ? a.get(0) : ""),
          define("filter", 2, a -> filter(a.get(0), a.get(1), true)),
          define("filter-out", 2, a -> filter(a.get(0), a.get(1), false)),
          define("addprefix", 2, a -> join(words(a.get(1)).stream().map(a.get(0)::concat))),
          define("addsuffix", 2, a -> join(words(a.get(1)).stream().map(w -> w + a.get(0)))),
          define("words", 1, a -> Integer.toString(words(a.get(0)).size())),
          define("word", 2, a -> word(a.get(0).strip(), words(a.get(1)))),
          define("firstword", 1, a -> word("1", words(a.get(0)))),
          define("lastword", 1, a -> word("1", words(a.get(0)).reversed())),
          define("or", Integer.MAX_VALUE, a -> join(a.stream().filter(w -> !w.isBlank()).limit(1))),
          define(
              "and",
              Integer.MAX_VALUE,
              a -> a.stream().anyMatch(String::isBlank) ? "" : a.getLast()));

  private MakeFunctions() {}

  private static Map.Entry<String, Definition> define(
      String name, int arguments, Function<List<String>, String> result) {
    return Map.entry(name, new Definition(arguments, result));
  }

  /** The result of $(name text). */
  static String call(String name, String text, UnaryOperator<String> expand, String place) {
    Definition definition = ON_TEXT.get(name);
    if (definition == null) {
      return switch (name) {
        case "info", "warning", "error" -> "";
        case "if" -> choose(split(text, 3), expand);
        case "eval" -> throw new BadInputException(place + ": horseshoe cannot read $(eval)");
        default -> MakeVariables.doubt(place, "$(" + Excerpt.of(name) + ")");
      };
    }
    List<String> arguments = split(text, definition.arguments()).stream().map(expand).toList();
    if (definition.arguments() <= 3 && arguments.size() < definition.arguments()) {
      throw new BadInputException(
          "%s: %s needs %s arguments".formatted(place, name, definition.arguments()));
    }
    // A result may repeat one argument for each character of the last.
    int others = arguments.stream().mapToInt(String::length).sum() - arguments.getLast().length();
    if ((long) others * arguments.getLast().length() > LONGEST_PRODUCT) {
      throw new BadInputException(place + ": the variables expand to too much text");
    }
    String doubt = MakeVariables.doubtIn(String.join("", arguments));
    return doubt.isEmpty() ? definition.result().apply(arguments) : doubt;
  }

  private static String choose(List<String> arguments, UnaryOperator<String> expand) {
    String condition = expand.apply(arguments.getFirst());
    int branch = condition.isBlank() ? 2 : 1;
    return MakeVariables.doubtIn(condition)
        + (branch < arguments.size() ? expand.apply(arguments.get(branch)) : "");
  }

  /** The text cut at the commas outside brackets, into so many parts at most. */
  static List<String> split(String text, int most) {
    List<String> parts = new ArrayList<>();
    int level = 0;
    int start = 0;
    for (int i = 0; i < text.length() && parts.size() + 1 < most; i++) {
      char c = text.charAt(i);
      level += c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
      if (c == ',' && level == 0) {
        parts.add(text.substring(start, i));
        start = i + 1;
      }
    }
    parts.add(text.substring(start));
    return parts;
  }

  static List<String> words(String text) {
    return Arrays.stream(text.split(" ", -1)).filter(word -> !word.isEmpty()).toList();
  }

  /** Replaces each word that fits a pattern, in which % stands for anything. */
  static String substitute(String pattern, String replacement, String text) {
    return join(
        words(text).stream()
            .map(word -> stem(pattern, word).map(s -> replacement.replace("%", s)).orElse(word)));
  }

  private static String filter(String patterns, String text, boolean keep) {
    List<String> all = words(patterns);
    return join(
        words(text).stream()
            .filter(word -> all.stream().anyMatch(p -> stem(p, word).isPresent()) == keep));
  }

  /** What the % stands for, if the word fits the pattern. */
  private static Optional<String> stem(String pattern, String word) {
    int percent = pattern.indexOf('%');
    if (percent < 0) {
      return pattern.equals(word) ? Optional.of("") : Optional.empty();
    }
    String end = pattern.substring(percent + 1);
    return word.startsWith(pattern.substring(0, percent)) && word.substring(percent).endsWith(end)
        ? Optional.of(word.substring(percent, word.length() - end.length()))
        : Optional.empty();
  }

  private static String word(String number, List<String> words) {
    return number.matches("[1-9]\\d{0,8}")
        ? join(words.stream().skip(Integer.parseInt(number) - 1L).limit(1))
        : "";
  }

  private static String join(Stream<String> words) {
    return words.collect(joining(" "));
  }
}
