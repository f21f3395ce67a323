package horseshoe.io.setup;

import horseshoe.io.text.Numbers;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** What a user wrote, made short and harmless enough to repeat in a message. */
final class Shown {
  private static final int LONGEST = 80;

  private Shown() {}

  static String text(String text) {
    String start = text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
    return start.replaceAll("\\p{Cc}", " ");
  }

  static String value(Object value) {
    return switch (value) {
      case String text -> '"' + text(text) + '"';
      case Double number -> Numbers.exact(number);
      case TomlArray _ -> "a list";
      case TomlTable _ -> "a table";
      default -> value.toString();
    };
  }
}
