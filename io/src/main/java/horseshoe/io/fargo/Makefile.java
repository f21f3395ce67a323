package horseshoe.io.fargo;

import horseshoe.core.BadInputException;
import horseshoe.io.text.Excerpt;
import horseshoe.io.text.TextFiles;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the variables of a Makefile as GNU make would, but runs nothing. What only a command could
 * tell is marked as unknown, which is an error only in a variable that is asked for.
 */
final class Makefile {
  private static final int MOST_INCLUDES = 50;
  private static final String MODIFIERS = "(?:(?:override|export|private)\\s+)*+";
  private static final Pattern ASSIGNMENT =
      Pattern.compile(MODIFIERS + "([^\\s:=]+?)\\s*(:{0,3}=|[+?!]=)\\s*(.*)");
  private static final Pattern DEFINITION =
      Pattern.compile(MODIFIERS + "define\\s+([^\\s:=]+?)\\s*(:{0,3}=|[+?!]=)?");
  private static final Pattern DIRECTIVE = Pattern.compile("(-?[a-z]+)(?![^\\s(\"'])\\s*(.*)");
  private static final Pattern QUOTED_PAIR = Pattern.compile("([\"'])(.*?)\\1\\s*([\"'])(.*?)\\3");

  private final MakeVariables variables;
  private int includes;

  private record Line(String text, boolean tabbed, String place) {
    BadInputException problem(String cause) {
      return new BadInputException("%s: %s: %s".formatted(place, cause, Excerpt.of(text)));
    }
  }

  /**
   * An open conditional.
   *
   * @param spent whether an earlier branch has been taken, or none may be
   * @param doubt what is unknown about whether this branch is taken
   */
  private record Branch(Line start, boolean taken, boolean spent, String doubt) {}

  private Makefile(Map<String, String> predefined) {
    variables = new MakeVariables(predefined);
  }

  /** The variables at the end of a file, with these set before it. */
  static MakeVariables read(Path file, Map<String, String> predefined) {
    var makefile = new Makefile(predefined);
    makefile.interpret(file, "");
    return makefile.variables;
  }

  private void interpret(Path file, String outerDoubt) {
    Deque<Branch> open = new ArrayDeque<>();
    boolean inRule = false;
    for (Iterator<Line> lines = linesOf(file).iterator(); lines.hasNext(); ) {
      Line line = lines.next();
      if ((inRule && line.tabbed()) || branches(line, open)) {
        continue;
      }
      Matcher definition = DEFINITION.matcher(line.text());
      String body = definition.matches() ? bodyOf(line, lines) : "";
      if (open.stream().allMatch(Branch::taken)) {
        String doubt = open.stream().map(Branch::doubt).reduce(outerDoubt, String::concat);
        if (definition.matches()) {
          String operator = Optional.ofNullable(definition.group(2)).orElse("=");
          variables.assign(definition.group(1), operator, body, doubt, line.place());
        } else {
          inRule = !obey(line, file, doubt);
        }
      }
    }
    if (!open.isEmpty()) {
      throw open.peek().start().problem("this has no endif");
    }
  }

  /** The lines that say something, with those that a backslash continues joined. */
  private static List<Line> linesOf(Path file) {
    List<String> raw = TextFiles.read(file, Parameters.LIMIT_MEBIBYTES).lines().toList();
    List<Line> lines = new ArrayList<>();
    var joined = new StringBuilder();
    int first = 0;
    for (int i = 0; i < raw.size(); i++) {
      String part = raw.get(i).stripTrailing();
      boolean continued = part.endsWith("\\");
      joined.append(part, 0, part.length() - (continued ? 1 : 0)).append(' ');
      if (!continued || i == raw.size() - 1) {
        String text = joined.toString().replaceFirst("(?<!\\\\)#.*", "").replace("\\#", "#");
        text = Word.BLANKS.matcher(text).replaceAll(" ").strip();
        if (!text.isEmpty()) {
          lines.add(new Line(text, joined.charAt(0) == '\t', file + ", line " + (first + 1)));
        }
        joined.setLength(0);
        first = i + 1;
      }
    }
    return lines;
  }

  private static String bodyOf(Line start, Iterator<Line> lines) {
    List<String> body = new ArrayList<>();
    while (lines.hasNext()) {
      String text = lines.next().text();
      if (text.equals("endef")) {
        return String.join(" ", body);
      }
      body.add(text);
    }
    throw start.problem("this has no endef");
  }

  /** Follows the line if it is part of a conditional, and says whether it is. */
  private boolean branches(Line line, Deque<Branch> open) {
    Matcher directive = DIRECTIVE.matcher(line.text());
    if (!directive.matches() || !directive.group(1).matches("ifn?(eq|def)|else|endif")) {
      return false;
    }
    if (directive.group(1).startsWith("if")) {
      boolean skipped = !open.stream().allMatch(Branch::taken);
      open.push(next(new Branch(line, false, skipped, ""), line.text(), line));
      return true;
    }
    if (open.isEmpty()) {
      throw line.problem("this follows no ifeq or ifdef");
    }
    Branch closed = open.pop();
    if (directive.group(1).equals("else")) {
      open.push(next(closed, directive.group(2), line));
    }
    return true;
  }

  /** After a condition that is unknown, every branch counts, and carries the doubt. */
  private Branch next(Branch previous, String condition, Line line) {
    if (previous.spent()) {
      return new Branch(previous.start(), false, true, "");
    }
    List<String> sides = sidesOf(condition, line);
    String doubt = MakeVariables.doubtIn(String.join("", sides));
    boolean holds = sides.get(0).equals(sides.get(1)) != condition.matches("if(neq|def).*");
    return doubt.isEmpty()
        ? new Branch(previous.start(), holds, holds, previous.doubt())
        : new Branch(previous.start(), true, false, doubt);
  }

  /** The two texts that a condition compares. A bare else compares nothing with nothing. */
  private List<String> sidesOf(String condition, Line line) {
    Matcher directive = DIRECTIVE.matcher(condition);
    if (!directive.matches()) {
      return List.of("", "");
    }
    String rest = directive.group(2);
    if (directive.group(1).endsWith("def")) {
      return List.of(variables.unexpanded(variables.expand(rest, line.place())), "");
    }
    Matcher quoted = QUOTED_PAIR.matcher(rest);
    List<String> sides = List.of();
    if (quoted.matches()) {
      sides = List.of(quoted.group(2), quoted.group(4));
    } else if (rest.startsWith("(") && rest.endsWith(")")) {
      sides = MakeFunctions.split(rest.substring(1, rest.length() - 1), 2);
    }
    if (sides.size() != 2) {
      throw line.problem("a condition needs two values, as in ifeq (${GPU}, 1)");
    }
    return sides.stream().map(side -> variables.expand(side, line.place()).strip()).toList();
  }

  /** Carries out any other line, and says whether it is anything but the head of a rule. */
  private boolean obey(Line line, Path file, String doubt) {
    Matcher assignment = ASSIGNMENT.matcher(line.text());
    Matcher directive = DIRECTIVE.matcher(line.text());
    String verb = directive.matches() ? directive.group(1) : "";
    if (assignment.matches()) {
      variables.assign(
          assignment.group(1), assignment.group(2), assignment.group(3), doubt, line.place());
    } else if (verb.matches("[-s]?include")) {
      for (String name : MakeFunctions.words(variables.expand(directive.group(2), line.place()))) {
        include(name, verb.equals("include"), line, file, doubt);
      }
    } else if (verb.equals("undefine")) {
      variables.assign(directive.group(2), "=", "", doubt, line.place());
    } else if (!verb.matches("(un)?export|vpath")) {
      String expanded = variables.expand(line.text(), line.place());
      if (!MakeVariables.withoutDoubt(expanded).isBlank() && !expanded.contains(":")) {
        throw line.problem("make cannot read this line; a comment needs a #");
      }
      return !expanded.contains(":");
    }
    return true;
  }

  /** FARGO3D runs make in bin/, so a path from its top folder begins with "../". */
  private void include(String name, boolean needed, Line line, Path file, String doubt) {
    MakeVariables.requireKnown(name + doubt, "the file to include");
    Optional<Path> target =
        Folders.find(file, name).or(() -> Folders.find(file, name.replaceFirst("^\\.\\./", "")));
    if (target.isEmpty() && needed) {
      throw line.problem("there is no such file " + Folders.SEARCHED);
    }
    if (++includes > MOST_INCLUDES) {
      throw line.problem("the files include each other in a loop");
    }
    target.ifPresent(found -> interpret(found, doubt));
  }
}
