package horseshoe.io.fargo;

import static java.nio.charset.StandardCharsets.UTF_8;

import horseshoe.core.BadInputException;
import horseshoe.io.text.Excerpt;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The variables of a Makefile, and the expansion of references to them. A value that cannot be had
 * without running something holds a doubt: a word that names the line at fault.
 */
final class MakeVariables {
  /** No text file holds a zero, and hexadecimal digits mean nothing to make. */
  private static final Pattern DOUBT = Pattern.compile("\0([0-9a-f]*)\0");

  private static final Pattern CALL = Pattern.compile("([a-z-]+) (.*)");
  private static final Pattern SUBSTITUTION = Pattern.compile("([^:]*):([^=]*)=(.*)");

  /** A few lines can double a value again and again, so the characters expanded are counted. */
  private static final long MOST_WORK = 4_000_000;

  private static final int DEEPEST = 100;

  private final Map<String, Value> values = new HashMap<>();
  private final Set<String> expanding = new HashSet<>();
  private long work;
  private int depth;

  /** A value is deferred if it is expanded where it is used, and not where it is set. */
  private record Value(String text, boolean deferred, String place) {}

  MakeVariables(Map<String, String> predefined) {
    predefined.forEach((name, text) -> values.put(name, new Value(text, false, "")));
  }

  /** Carries out an assignment, which is uncertain unless {@code doubt} is empty. */
  void assign(String reference, String operator, String text, String doubt, String place) {
    String name = expand(reference, place);
    Value old = values.get(name);
    if (operator.equals("?=") && old != null) {
      return;
    }
    Value before = operator.equals("+=") ? old : null;
    boolean deferred = before == null ? !operator.startsWith(":") : before.deferred();
    String added =
        operator.equals("!=") ? doubt(place, "a command") : deferred ? text : expand(text, place);
    String whole = (before == null ? "" : before.text() + " ") + added + doubt;
    spend(whole.length(), place);
    values.put(name, new Value(whole, deferred, place));
  }

  Set<String> names() {
    return new TreeSet<>(values.keySet());
  }

  String unexpanded(String name) {
    Value value = values.get(name);
    return value == null ? doubtIn(name) : value.text();
  }

  /** The value of a variable, which must not depend on anything unknown. */
  String known(String name) {
    String value = valueOf(name);
    requireKnown(value, name);
    return value;
  }

  private String valueOf(String name) {
    Value value = values.get(name);
    if (value == null || !value.deferred()) {
      return unexpanded(name);
    }
    if (!expanding.add(name)) {
      throw new BadInputException(
          "%s: %s refers to itself, which make refuses; use += or :="
              .formatted(value.place(), Excerpt.of(name)));
    }
    String expanded = expand(value.text(), value.place());
    expanding.remove(name);
    return expanded;
  }

  /** The text with $(NAME), ${NAME}, $N and calls of functions replaced. */
  String expand(String text, String place) {
    if (++depth > DEEPEST) {
      throw new BadInputException(place + ": the variables nest too deeply");
    }
    var expanded = new StringBuilder();
    int at = 0;
    for (int dollar; (dollar = text.indexOf('$', at)) >= 0 && dollar + 1 < text.length(); ) {
      expanded.append(text, at, dollar);
      char next = text.charAt(dollar + 1);
      if (next == '(' || next == '{') {
        at = closing(text, dollar + 1, place) + 1;
        expanded.append(resolve(text.substring(dollar + 2, at - 1), place));
      } else {
        at = dollar + 2;
        expanded.append(next == '$' ? "$" : valueOf(String.valueOf(next)));
      }
      spend(expanded.length(), place);
    }
    depth--;
    return expanded.append(text, at, text.length()).toString();
  }

  private static int closing(String text, int opening, String place) {
    char open = text.charAt(opening);
    char close = open == '(' ? ')' : '}';
    int level = 0;
    for (int i = opening; i < text.length(); i++) {
      level += text.charAt(i) == open ? 1 : text.charAt(i) == close ? -1 : 0;
      if (level == 0) {
        return i;
      }
    }
    throw new BadInputException(place + ": a $" + open + " is never closed");
  }

  private String resolve(String reference, String place) {
    Matcher call = CALL.matcher(reference);
    if (call.matches()) {
      return call.group(1).equals("foreach")
          ? forEach(MakeFunctions.split(call.group(2), 3), place)
          : MakeFunctions.call(call.group(1), call.group(2), text -> expand(text, place), place);
    }
    String name = expand(reference, place);
    Matcher parts = SUBSTITUTION.matcher(name);
    if (!parts.matches()) {
      return valueOf(name);
    }
    String stem = parts.group(2).contains("%") ? "" : "%";
    String value = valueOf(parts.group(1));
    return MakeFunctions.substitute(stem + parts.group(2), stem + parts.group(3), value);
  }

  private String forEach(List<String> arguments, String place) {
    if (arguments.size() < 3) {
      throw new BadInputException(place + ": foreach needs three arguments");
    }
    String name = expand(arguments.get(0), place).strip();
    Value outer = values.get(name);
    var result = new StringBuilder();
    for (String word : MakeFunctions.words(expand(arguments.get(1), place))) {
      values.put(name, new Value(word, false, place));
      result.append(expand(arguments.get(2), place)).append(doubtIn(word)).append(' ');
      spend(result.length(), place);
    }
    values.compute(name, (_, _) -> outer);
    return result.toString().strip();
  }

  private void spend(int characters, String place) {
    work += characters + 1;
    if (work > MOST_WORK) {
      throw new BadInputException(place + ": the variables expand to too much text");
    }
  }

  /** Stands for the result of something that horseshoe does not carry out. */
  static String doubt(String place, String what) {
    return "\0" + HexFormat.of().formatHex((place + "\n" + what).getBytes(UTF_8)) + "\0";
  }

  /** The first doubt in a text, or nothing. */
  static String doubtIn(String text) {
    return DOUBT.matcher(text).results().findFirst().map(MatchResult::group).orElse("");
  }

  static String withoutDoubt(String text) {
    return DOUBT.matcher(text).replaceAll("");
  }

  static void requireKnown(String text, String subject) {
    Matcher doubt = DOUBT.matcher(text);
    if (doubt.find()) {
      String cause = new String(HexFormat.of().parseHex(doubt.group(1)), UTF_8);
      int split = cause.lastIndexOf('\n');
      throw new BadInputException(
          "%s: %s depends on %s, and horseshoe runs nothing; write the result in its place"
              .formatted(cause.substring(0, split), subject, cause.substring(split + 1)));
    }
  }
}
